### Problem 459.

## The problem

title_459 = Repeated Substring Pattern
statement_459 = Tell whether s is one substring repeated two or more times.

## Its trace

trace_459_no_border = A repeated string has a border, so this is not one.
trace_459_divides = { $len } = { $copies } × { $period } + { $rest }, so the period divides the length.
trace_459_does_not_divide = { $len } = { $copies } × { $period } + { $rest }, so the period does not divide the length.
trace_459_blocks = The length, { $len }, minus the border's length, { $border }, gives the period, { $period }. Cut into such blocks, the string is { $block } { $copies } times, with nothing left over.
trace_459_left_over =
    Cut into blocks of { $block }, it leaves { $rest ->
        [one] { $rest } character
       *[other] { $rest } characters
    } over; and where the smallest period fails, every longer block fails too.

## Why an answer is wrong

why_459_one_character = One character cannot be cut into two pieces.
why_459_copies = s is { $copies } copies of the block { $block }.
row_repeated = repeated
why_459_no_block = No block whose length divides { $length } ({ $divisors }) repeats to the end: { $block } gets furthest, and fails at { $end }.

## Known mistakes: a name, which follows "This behaves like", and advice

mistake_border_may_be_zero = not testing that the border is above 0
mistake_border_may_be_zero_advice = With no border the period is the whole length, which always divides itself. One block is no repetition, so require a border above 0.
mistake_half_border = accepting any border of at least half the length
mistake_half_border_advice = A long border gives a short period, but the last block may be cut off, as in `ababa`. Test that the period, which is the length minus the border, divides the length.
mistake_any_border = accepting any border
mistake_any_border_advice = A border shows only that the string ends as it begins, as `aba` does. The period, which is the length minus the border, must also divide the length.
mistake_border_divides = dividing the length by the border
mistake_border_divides_advice = The block that repeats is the period, which is the length minus the border: in `ababab` the border is 4, and the period 2. It is the period that must divide the length.
mistake_first_two_blocks = comparing only the first two blocks
mistake_first_two_blocks_advice = A later block can still differ. Compare every block with the first.
mistake_first_and_last_block = comparing only the first block and the last
mistake_first_and_last_block_advice = A block in the middle can still differ. Compare every block with the first.
mistake_odd_lengths = rejecting odd lengths
mistake_odd_lengths_advice = The number of copies can be odd, as in `aaa`. Any divisor of the length may be the block's.
mistake_two_halves = trying only the two halves
mistake_two_halves_advice = There can be more than two copies, as in `ababab`. Any divisor of the length may be the block's.
mistake_trims_one_end = trimming `s + s` at one end only
mistake_trims_one_end_advice = Then one of the two plain copies of s is still there, and is always found. Drop both the first character and the last.
mistake_shifted_last_entry = taking the shifted table's last entry for the border
mistake_shifted_last_entry_advice = That entry is about the string without its last character. Use the prefix table, or give the shifted one an entry more.
mistake_counts_for_blocks = counting characters and ignoring their order
mistake_counts_for_blocks_advice = `aabb` has the counts of `abab`, but is no repetition. The blocks themselves must be compared.
mistake_first_character_again = ending the block where the first character comes again
mistake_first_character_again_advice = The block may have its first character twice, as in `aabaab`. Try every length that divides the length of the string.
