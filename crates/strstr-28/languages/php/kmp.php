// Read the haystack once. On a mismatch, keep the longest border of what has matched: those
// characters are known to match again. O(n + m) time, O(m) space.

class Solution
{
    public function strStr(string $haystack, string $needle): int
    {
        $n = strlen($haystack);
        $m = strlen($needle);
        if ($m === 0) {
            return 0;
        }
        $table = $this->prefixTable($needle);
        $matched = 0; // The characters read so far end with this many of the needle's.
        for ($end = 0; $end < $n; $end++) {
            while ($matched > 0 && $haystack[$end] !== $needle[$matched]) {
                $matched = $table[$matched - 1];
            }
            if ($haystack[$end] === $needle[$matched]) {
                $matched++;
            }
            if ($matched === $m) {
                return $end + 1 - $m;
            }
        }
        return -1;
    }

    /**
     * Entry i is the length of the longest border of the first i + 1 characters.
     *
     * @return array<int, int>
     */
    private function prefixTable(string $pattern): array
    {
        $m = strlen($pattern);
        $table = array_fill(0, $m, 0);
        for ($end = 1, $border = 0; $end < $m; $end++) {
            while ($border > 0 && $pattern[$end] !== $pattern[$border]) {
                $border = $table[$border - 1];
            }
            if ($pattern[$end] === $pattern[$border]) {
                $border++;
            }
            $table[$end] = $border;
        }
        return $table;
    }
}
