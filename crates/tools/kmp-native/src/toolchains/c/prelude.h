// What LeetCode gives a C solution, and C's side of the driver.

#include <assert.h>
#include <ctype.h>
#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <stddef.h>
#include <stdint.h>

// The block is exactly as long as the string. It is never freed, since the solution may have.
static inline char* kmp_read_string(const char* field) {
    const size_t size = strlen(field) + 1;
    return memcpy(malloc(size), field, size);
}

__attribute__((noinline, unused)) static void kmp_put_string(const char* text) {
    if (!text) {
        fputs(
            "runtime error: it returned a null pointer, which is also what gcc makes of a pointer "
            "to a local array\n",
            stderr);
        _Exit(1);
    }
    kmp_put_text(text, strlen(text));
}

int main(int count, char** arguments) { return count > KMP_MAX_ELEMENTS ? kmp_main(arguments) : 1; }
