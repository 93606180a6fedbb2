private static int[] prefixTable(String pattern) {
    int[] table = new int[pattern.length()];
    for (int end = 1, border = 0; end < pattern.length(); end++) {
        while (border > 0 && pattern.charAt(end) != pattern.charAt(border)) {
            border = table[border - 1];
        }
        if (pattern.charAt(end) == pattern.charAt(border)) border++;
        table[end] = border;
    }
    return table;
}
