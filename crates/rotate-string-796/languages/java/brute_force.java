// Cut s at every place, and see whether its two parts, swapped, make goal. O(n * n) time.

class Solution {
    public boolean rotateString(String s, String goal) {
        for (int cut = 0; cut <= s.length(); cut++) {
            if (goal.equals(s.substring(cut) + s.substring(0, cut))) return true;
        }
        return false;
    }
}
