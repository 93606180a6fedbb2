fn prefix_table(pattern: &[u8]) -> Vec<usize> {
    let mut table = vec![0; pattern.len()];
    let mut border = 0;
    for end in 1..pattern.len() {
        while border > 0 && pattern[end] != pattern[border] {
            border = table[border - 1];
        }
        if pattern[end] == pattern[border] {
            border += 1;
        }
        table[end] = border;
    }
    table
}
