// The length minus the longest border is the smallest period. The string is one block repeated
// when it has a border and that period divides its length. O(n) time and space.

class Solution {
    func repeatedSubstringPattern(_ s: String) -> Bool {
        let text = Array(s.utf8)  // A String cannot be indexed in constant time.
        let border = prefixTable(text).last ?? 0
        let period = text.count - border
        return border > 0 && text.count % period == 0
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
