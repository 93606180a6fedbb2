// Read the haystack once. On a mismatch, keep the longest border of what has matched: those
// characters are known to match again. O(n + m) time, O(m) space.

/**
 * @param {string} haystack
 * @param {string} needle
 * @return {number}
 */
function strStr(haystack, needle) {
    if (needle === "") return 0;
    const table = prefixTable(needle);
    let matched = 0; // The characters read so far end with this many of the needle's.
    for (let end = 0; end < haystack.length; end++) {
        while (matched > 0 && haystack[end] !== needle[matched]) matched = table[matched - 1];
        if (haystack[end] === needle[matched]) matched++;
        if (matched === needle.length) return end + 1 - matched;
    }
    return -1;
}

/**
 * Entry i is the length of the longest border of the first i + 1 characters.
 * @param {string} pattern
 * @return {number[]}
 */
function prefixTable(pattern) {
    const table = new Array(pattern.length).fill(0);
    for (let end = 1, border = 0; end < pattern.length; end++) {
        while (border > 0 && pattern[end] !== pattern[border]) border = table[border - 1];
        if (pattern[end] === pattern[border]) border++;
        table[end] = border;
    }
    return table;
}
