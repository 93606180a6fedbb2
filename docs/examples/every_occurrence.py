def occurrences(haystack: str, needle: str, table: list[int]) -> list[int]:
    starts, matched = [], 0
    for end, character in enumerate(haystack):
        while matched > 0 and character != needle[matched]:
            matched = table[matched - 1]
        if character == needle[matched]:
            matched += 1
        if matched == len(needle):
            starts.append(end + 1 - matched)
            matched = table[matched - 1]
    return starts
