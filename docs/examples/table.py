def prefix_table(pattern: str) -> list[int]:
    table = [0] * len(pattern)
    border = 0
    for end in range(1, len(pattern)):
        while border > 0 and pattern[end] != pattern[border]:
            border = table[border - 1]
        if pattern[end] == pattern[border]:
            border += 1
        table[end] = border
    return table
