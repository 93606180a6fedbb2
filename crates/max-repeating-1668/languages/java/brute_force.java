// Add one more copy of the word, for as long as the library still finds the copies. It costs up to
// n / m of the library's searches.

class Solution {
    public int maxRepeating(String sequence, String word) {
        int copies = 0;
        while (sequence.contains(word.repeat(copies + 1))) copies++;
        return copies;
    }
}
