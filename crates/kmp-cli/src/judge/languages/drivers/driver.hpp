// Calls a C++ solution on each input. It comes before the solution, with LeetCode's headers.

#if __has_include(<bits/stdc++.h>)
#include <bits/stdc++.h>
#else
#include <algorithm>
#include <array>
#include <bitset>
#include <cassert>
#include <cctype>
#include <chrono>
#include <climits>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <deque>
#include <fstream>
#include <functional>
#include <iomanip>
#include <iostream>
#include <iterator>
#include <limits>
#include <list>
#include <map>
#include <memory>
#include <numeric>
#include <optional>
#include <queue>
#include <random>
#include <regex>
#include <set>
#include <sstream>
#include <stack>
#include <stdexcept>
#include <string>
#include <string_view>
#include <tuple>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>
#if __cplusplus >= 202002L && __has_include(<ranges>)
#include <bit>
#include <ranges>
#include <span>
#endif
#endif

using namespace std;

namespace kmp_judge {

inline void write_json(FILE* replies, int number) { fprintf(replies, "%d", number); }

inline void write_json(FILE* replies, bool flag) { fputs(flag ? "true" : "false", replies); }

inline void write_json(FILE* replies, const string& text) {
    fputc('"', replies);
    for (const char *next = text.data(), *end = next + text.size(); next != end; ++next) {
        const unsigned char letter = static_cast<unsigned char>(*next);
        if (letter < ' ' || letter > '~' || letter == '"' || letter == '\\') {
            fprintf(replies, "\\u%04x", letter);
        } else {
            fputc(letter, replies);
        }
    }
    fputc('"', replies);
}

inline void set_volume(bool is_loud) {
    if (is_loud) {
        setvbuf(stdout, nullptr, _IONBF, 0);
        cout << unitbuf;
        cerr.rdbuf(cout.rdbuf());
    } else {
        // A failed stream formats nothing.
        cout.setstate(ios::badbit);
        cerr.setstate(ios::badbit);
    }
}

// Exceptions are left uncaught: the stack is then still there to name the line that threw.
template <class S, class Call>
void serve(char** arguments, Call call) {
    ifstream inputs(arguments[1]);
    FILE* replies = fopen(arguments[2], "ab");
    set_volume(strcmp(arguments[3], "loud") == 0);
    fputs("ready\n", replies);
    fflush(replies);
    for (string line; getline(inputs, line);) {
        const size_t space = line.find(' ');
        string strings[] = {line.substr(0, space), space == string::npos ? "" : line.substr(space + 1)};
        S* solution = new S();
        const auto began = chrono::steady_clock::now();
        const auto answer = call(*solution, strings);
        const chrono::nanoseconds took = chrono::steady_clock::now() - began;
        delete solution;
        fprintf(replies, "%lld ", static_cast<long long>(took.count()));
        write_json(replies, answer);
        fputc('\n', replies);
        fflush(replies);
    }
}

}  // namespace kmp_judge
