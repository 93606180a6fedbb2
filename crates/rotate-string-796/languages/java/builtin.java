// Every rotation of s lies in s + s. It costs what the library's search costs, and O(n) space.

class Solution {
    public boolean rotateString(String s, String goal) {
        return s.length() == goal.length() && (s + s).contains(goal);
    }
}
