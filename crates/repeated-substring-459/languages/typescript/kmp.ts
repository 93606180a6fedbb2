// The length minus the longest border is the smallest period. The string is one block repeated
// when it has a border and that period divides its length. O(n) time and space.

function repeatedSubstringPattern(s: string): boolean {
    const border = prefixTable(s).at(-1) ?? 0;
    const period = s.length - border;
    return border > 0 && s.length % period === 0;
}

// Entry i is the length of the longest border of the first i + 1 characters.
function prefixTable(pattern: string): number[] {
    const table = new Array<number>(pattern.length).fill(0);
    for (let end = 1, border = 0; end < pattern.length; end++) {
        while (border > 0 && pattern[end] !== pattern[border]) border = table[border - 1];
        if (pattern[end] === pattern[border]) border++;
        table[end] = border;
    }
    return table;
}
