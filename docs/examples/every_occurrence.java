static List<Integer> occurrences(String haystack, String needle, int[] table) {
    List<Integer> starts = new ArrayList<>();
    for (int end = 0, matched = 0; end < haystack.length(); end++) {
        char character = haystack.charAt(end);
        while (matched > 0 && character != needle.charAt(matched)) matched = table[matched - 1];
        if (character == needle.charAt(matched)) matched++;
        if (matched == needle.length()) {
            starts.add(end + 1 - matched);
            matched = table[matched - 1];
        }
    }
    return starts;
}
