// Read the haystack once. On a mismatch, keep the longest border of what has matched: those
// characters are known to match again. O(n + m) time, O(m) space.

func strStr(haystack string, needle string) int {
	if needle == "" {
		return 0
	}
	table := prefixTable(needle)
	matched := 0 // The characters read so far end with needle[:matched].
	for end, character := range []byte(haystack) {
		for matched > 0 && character != needle[matched] {
			matched = table[matched-1]
		}
		if character == needle[matched] {
			matched++
		}
		if matched == len(needle) {
			return end + 1 - matched
		}
	}
	return -1
}

// Entry i is the length of the longest border of the first i + 1 characters.
func prefixTable(pattern string) []int {
	table := make([]int, len(pattern))
	for end, border := 1, 0; end < len(pattern); end++ {
		for border > 0 && pattern[end] != pattern[border] {
			border = table[border-1]
		}
		if pattern[end] == pattern[border] {
			border++
		}
		table[end] = border
	}
	return table
}
