// Push the characters on a stack, and pop part whenever the stack ends with it. O(n * m) time,
// O(n) space.

class Solution {
    public String removeOccurrences(String s, String part) {
        StringBuilder kept = new StringBuilder();
        for (char character : s.toCharArray()) {
            kept.append(character);
            int start = kept.length() - part.length();
            if (start >= 0 && kept.substring(start).equals(part)) kept.setLength(start);
        }
        return kept.toString();
    }
}
