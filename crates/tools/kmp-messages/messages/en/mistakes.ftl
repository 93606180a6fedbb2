### Known mistakes.

## The diagnosis

hash_separator = ; and{" "}
trusts_these_hashes =
    { $hashes ->
        [one] This trusts a hash: { $pieces } differ, but have the same hash ({ $constants }), and it takes them for equal.
       *[other] This trusts a hash: { $pieces } differ, but have the same two hashes ({ $constants }), and it takes them for equal.
    }
hash_advice = When two hashes are equal, compare the substrings themselves before you trust the hit; or use KMP, which cannot collide. LeetCode's own tests may let this through, since they are not made for your constants.
trusts_a_hash = This trusts a hash: { $pieces } differ, but it takes them for equal.
behaves_like = This behaves like { $mistake }: { $advice }
also_behaves_like = It also behaves like { $mistake }: { $advice }
two_values = { $first } and { $second }
two_substrings = two substrings of { $length } characters
two_subarrays = two subarrays of { $length } numbers
hash_constants = base { $base }, modulo { $modulus }

## Mistakes in any problem: a name, which follows "This behaves like", and advice

mistake_in_the_table = { $name } in building the table
mistake_in_the_search = { $name } in the search
mistake_in_both_loops = { $name } in both loops
mistake_if_for_while = `if` where `while` is needed
mistake_if_for_while_advice = After one fallback, the shorter border can fail on the same character. Keep falling back until the character matches or nothing is matched.
mistake_to_zero = going to 0 on a mismatch and dropping the character
mistake_to_zero_advice = A border of what was matched may still continue with this character. Fall back to the longest such border, and compare the same character again.
mistake_to_zero_and_retry = going to 0 on a mismatch and retrying only that character
mistake_to_zero_and_retry_advice = A match may begin among the characters that were already matched. Fall back to their longest border, which keeps them, instead of to 0.
mistake_no_retry = moving to the next character after a fallback
mistake_no_retry_advice = The character that failed has not been compared with the shorter border yet. Stay on it until it matches or nothing is matched.
mistake_one_shorter = falling back by one character
mistake_one_shorter_advice = One character fewer is not known to match; only a border is. Fall back to the longest border of what has matched.
mistake_wrong_entry = falling back to `table[matched]` instead of `table[matched - 1]`
mistake_wrong_entry_advice = `matched` is a length, so the last character that matches has the index `matched - 1`, and its entry holds the border. `table[matched]` is right only with the shifted table.
mistake_if_and_no_write = `if` where `while` is needed, and writing an entry only on a match
mistake_if_and_no_write_advice = The running length then stays above 0 while the entry is 0, and spoils later entries. Fall back in a loop, and write every entry.
mistake_no_overlap = not letting prefix and suffix overlap
mistake_no_overlap_advice = They may overlap: the longest border of `aaa` is `aa`. Only the whole string is ruled out.
mistake_from_zero = starting the table's loop at 0
mistake_from_zero_advice = The first character then matches itself, and every prefix becomes its own border. Entry 0 is always 0, so start at 1.
mistake_no_reset = not setting the matched length back to 0 before the search
mistake_no_reset_advice = It still holds the needle's last border, so characters that were never read count as matched. Start the search with `matched = 0`.
mistake_restart_after_a_match = going to 0 after a whole match
mistake_restart_after_a_match_advice = The next match may begin inside this one, as `aa` does in `aaa`. Fall back to the pattern's longest border, as after a mismatch.
