def strStr(self, haystack: str, needle: str) -> int:
    table = prefix_table(needle)
    matched = 0
    for end, character in enumerate(haystack):
        while matched > 0 and character != needle[matched]:
            matched = table[matched - 1]
        if character == needle[matched]:
            matched += 1
        if matched == len(needle):
            return end + 1 - matched
    return -1
