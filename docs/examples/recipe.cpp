class Solution {
public:
    int strStr(string haystack, string needle) {
        const int n = haystack.size(), m = needle.size();
        vector<int> table(m);
        for (int i = 1, j = 0; i < m; ++i) {             // Initialise. (1) From 1.
            while (j > 0 && needle[i] != needle[j])      // Mismatch. (2) while, not if.
                j = table[j - 1];                        // (3) j - 1, not j.
            if (needle[i] == needle[j]) ++j;             // Match.
            table[i] = j;
        }
        for (int i = 0, j = 0; i < n; ++i) {             // Initialise. (1) From 0.
            while (j > 0 && haystack[i] != needle[j])    // Mismatch. (2)
                j = table[j - 1];                        // (3)
            if (haystack[i] == needle[j]) ++j;           // Match.
            if (j == m) return i + 1 - j;
        }
        return -1;
    }
};
