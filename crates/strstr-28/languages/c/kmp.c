// Read the haystack once. On a mismatch, keep the longest border of what has matched: those
// characters are known to match again. O(n + m) time, O(m) space.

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

int strStr(char* haystack, char* needle) {
    const int n = strlen(haystack), m = strlen(needle);
    if (m == 0) return 0;
    int* table = prefixTable(needle, m);
    int end = 0, matched = 0;  // The characters read so far end with `matched` of the needle's.
    for (; end < n && matched < m; ++end) {
        while (matched > 0 && haystack[end] != needle[matched]) matched = table[matched - 1];
        if (haystack[end] == needle[matched]) ++matched;
    }
    free(table);
    return matched == m ? end - m : -1;
}
