static vector<int> prefixTable(const string& pattern) {
    const int m = pattern.size();
    vector<int> table(m);
    for (int end = 1, border = 0; end < m; ++end) {
        while (border > 0 && pattern[end] != pattern[border]) {
            border = table[border - 1];
        }
        if (pattern[end] == pattern[border]) ++border;
        table[end] = border;
    }
    return table;
}
