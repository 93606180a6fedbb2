class Solution {
public:
    int strStr(string haystack, string needle) {
        const int n = haystack.size(), m = needle.size();
        vector<int> table(m);
        for (int i = 1, j = 0; i < m; ++i) {             // 初始化。(1) 从 1 开始。
            while (j > 0 && needle[i] != needle[j])      // 失配。(2) 用 while，不用 if。
                j = table[j - 1];                        // (3) 是 j - 1，不是 j。
            if (needle[i] == needle[j]) ++j;             // 匹配。
            table[i] = j;
        }
        for (int i = 0, j = 0; i < n; ++i) {             // 初始化。(1) 从 0 开始。
            while (j > 0 && haystack[i] != needle[j])    // 失配。(2)
                j = table[j - 1];                        // (3)
            if (haystack[i] == needle[j]) ++j;           // 匹配。
            if (j == m) return i + 1 - j;
        }
        return -1;
    }
};
