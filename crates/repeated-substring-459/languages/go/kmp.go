// The length minus the longest border is the smallest period. The string is one block repeated
// when it has a border and that period divides its length. O(n) time and space.

func repeatedSubstringPattern(s string) bool {
	if s == "" {
		return false
	}
	border := prefixTable(s)[len(s)-1]
	period := len(s) - border
	return border > 0 && len(s)%period == 0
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
