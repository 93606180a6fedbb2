// Read the haystack once. On a mismatch, keep the longest border of what has matched: those
// characters are known to match again. O(n + m) time, O(m) space.

class Solution {
    func strStr(_ haystack: String, _ needle: String) -> Int {
        let pattern = Array(needle.utf8)  // A String cannot be indexed in constant time.
        guard !pattern.isEmpty else { return 0 }
        let table = prefixTable(pattern)
        var matched = 0  // The characters read so far end with pattern[..<matched].
        for (end, character) in haystack.utf8.enumerated() {
            while matched > 0 && character != pattern[matched] {
                matched = table[matched - 1]
            }
            if character == pattern[matched] { matched += 1 }
            if matched == pattern.count { return end + 1 - matched }
        }
        return -1
    }

    /// Entry i is the length of the longest border of the first i + 1 characters.
    private func prefixTable(_ pattern: [UInt8]) -> [Int] {
        var table = [Int](repeating: 0, count: pattern.count)
        var border = 0
        for end in pattern.indices.dropFirst() {
            while border > 0 && pattern[end] != pattern[border] {
                border = table[border - 1]
            }
            if pattern[end] == pattern[border] { border += 1 }
            table[end] = border
        }
        return table
    }
}
