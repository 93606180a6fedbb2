// Take the fewest copies that are as long as b, and then one more. It costs two of the library's
// searches, and O(n + m) space.

class Solution {
    public int repeatedStringMatch(String a, String b) {
        if (a.isEmpty() || b.isEmpty()) return b.isEmpty() ? 0 : -1;
        int least = (b.length() + a.length() - 1) / a.length();
        for (int copies = least; copies <= least + 1; copies++) {
            if (a.repeat(copies).contains(b)) return copies;
        }
        return -1;
    }
}
