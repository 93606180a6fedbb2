// All that matters about a prefix is how many characters of evil it ends with. The table makes
// that an automaton, so count the prefixes in each state: a digit DP. O(26nm) time, O(26m) space.

#include <array>
#include <numeric>
#include <string>
#include <vector>
using namespace std;

class Solution {
public:
    int findGoodStrings(int /*n*/, string s1, string s2, string evil) {
        const vector<int> table = prefixTable(evil);
        Automaton next(evil.size());  // next[matched][character] is the state after that character.
        for (size_t matched = 0; matched < evil.size(); ++matched) {
            // A mismatch goes wherever the same character goes from the border.
            if (matched > 0) next[matched] = next[table[matched - 1]];
            next[matched][evil[matched] - 'a'] = matched + 1;
        }
        const bool lastIsGood = s2.find(evil) == string::npos;
        const long long upToLast = countBelow(s2, next) + lastIsGood;
        return (upToLast + MODULUS - countBelow(s1, next)) % MODULUS;
    }

private:
    using Automaton = vector<array<int, 26>>;
    static constexpr long long MODULUS = 1'000'000'007;

    static long long countBelow(const string& bound, const Automaton& next) {
        const int whole = next.size();  // The state in which evil has occurred. Nothing leaves it.
        vector<long long> below(whole + 1);  // By state, the prefixes less than the bound's.
        int tight = 0;                       // The state of the tight prefix: the bound's own.
        for (const char limit : bound) {
            vector<long long> longer(whole + 1);
            for (int from = 0; from < whole; ++from) {
                for (const int state : next[from]) {
                    longer[state] += below[from] % MODULUS;
                }
            }
            if (tight < whole) {
                for (int character = 0; character < limit - 'a'; ++character)
                    ++longer[next[tight][character]];
                tight = next[tight][limit - 'a'];
            }
            below = longer;
        }
        return accumulate(below.begin(), below.end() - 1, 0LL) % MODULUS;
    }

    // Entry i is the length of the longest border of the first i + 1 characters.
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
};
