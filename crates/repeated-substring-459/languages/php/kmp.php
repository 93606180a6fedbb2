// The length minus the longest border is the smallest period. The string is one block repeated
// when it has a border and that period divides its length. O(n) time and space.

class Solution
{
    public function repeatedSubstringPattern(string $s): bool
    {
        $n = strlen($s);
        $border = $n === 0 ? 0 : $this->prefixTable($s)[$n - 1];
        $period = $n - $border;
        return $border > 0 && $n % $period === 0;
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
