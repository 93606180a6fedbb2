// Push the characters on a stack, each with the matched length after it. A whole match is popped,
// and the search goes on from the length that is then on top. O(n + m) time and space.

class Solution {
    public String removeOccurrences(String s, String part) {
        int[] table = prefixTable(part);
        StringBuilder kept = new StringBuilder();
        // lengths[count] is what was matched when kept had `count` characters.
        int[] lengths = new int[s.length() + 1];
        for (char character : s.toCharArray()) {
            int matched = lengths[kept.length()];
            while (matched > 0 && character != part.charAt(matched)) {
                matched = table[matched - 1];
            }
            if (character == part.charAt(matched)) matched++;
            kept.append(character);
            lengths[kept.length()] = matched;
            if (matched == part.length()) kept.setLength(kept.length() - matched);
        }
        return kept.toString();
    }

    // Entry i is the length of the longest border of the first i + 1 characters.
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
}
