// The headers that nearly every C++ solution needs, and C++'s side of the driver.

#include <algorithm>
#include <cassert>
#include <cctype>
#include <climits>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <iostream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

using namespace std;

using kmp_Integer = int;
using kmp_Boolean = bool;
using kmp_Text = std::string;
using kmp_List = std::vector<int>;

inline kmp_Text kmp_read_Text(char* field) { return field; }

inline int kmp_read_Integer(char* field) { return static_cast<int>(strtol(field, nullptr, 10)); }

inline kmp_List kmp_read_List(char* field) {
    int size = 0;
    int* numbers = kmp_read_list(field, &size);
    kmp_List list(numbers, numbers + size);
    free(numbers);
    return list;
}

inline void kmp_put_Text(const kmp_Text& text) { kmp_put_text(text.data(), text.size()); }

inline void kmp_put_List(const kmp_List& list) {
    kmp_put_numbers(list.data(), static_cast<int>(list.size()));
}

int main(int /*count*/, char** arguments) {
    if (*arguments[KMP_KEEPS_OUTPUT] == '1') {
        std::cout << std::unitbuf;
        std::cerr.rdbuf(std::cout.rdbuf());
    } else {
        // A failed stream formats nothing.
        std::cout.setstate(std::ios::badbit);
        std::cerr.setstate(std::ios::badbit);
    }
    return kmp_main(arguments);
}
