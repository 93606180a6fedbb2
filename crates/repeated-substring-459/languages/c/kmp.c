// The length minus the longest border is the smallest period. The string is one block repeated
// when it has a border and that period divides its length. O(n) time and space.

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

// Entry i is the length of the longest border of the first i + 1 characters. The caller frees it.
static int* prefixTable(const char* pattern, int m) {
    int* table = calloc(m, sizeof(int));
    for (int end = 1, border = 0; end < m; ++end) {
        while (border > 0 && pattern[end] != pattern[border]) border = table[border - 1];
        if (pattern[end] == pattern[border]) ++border;
        table[end] = border;
    }
    return table;
}

bool repeatedSubstringPattern(char* s) {
    const int n = strlen(s);
    if (n == 0) return false;
    int* table = prefixTable(s, n);
    const int border = table[n - 1], period = n - border;
    free(table);
    return border > 0 && n % period == 0;
}
