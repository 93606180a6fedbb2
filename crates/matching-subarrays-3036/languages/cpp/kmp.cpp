// The steps from each number to the next are a text over three symbols. Count the occurrences
// of pattern in it. O(n + m) time, O(m) space.

#include <vector>
using namespace std;

class Solution {
public:
    int countMatchingSubarrays(vector<int>& nums, vector<int>& pattern) {
        const int n = nums.size(), m = pattern.size();
        const vector<int> table = prefixTable(pattern);
        int matched = 0, count = 0;  // The steps read so far end with `matched` of the pattern's.
        for (int i = 1; i < n; ++i) {
            const int step = (nums[i] > nums[i - 1]) - (nums[i] < nums[i - 1]);
            while (matched > 0 && step != pattern[matched]) {
                matched = table[matched - 1];
            }
            if (step == pattern[matched]) ++matched;
            if (matched == m) {
                ++count;
                matched = table[matched - 1];  // Not 0: the next match may begin inside this one.
            }
        }
        return count;
    }

private:
    // Entry i is the length of the longest border of the first i + 1 characters.
    static vector<int> prefixTable(const vector<int>& pattern) {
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
};
