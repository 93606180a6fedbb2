### Problem 1071.

## The problem

title_1071 = Greatest Common Divisor of Strings
statement_1071 = Return the longest block such that str1 and str2 are each one or more copies of it, end to end. Return the empty string if there is none.

## Its trace

trace_1071_join = If both strings are copies of one block, then so are the two, joined. Find the smallest period of that.
trace_1071_none = The period, { $period }, must divide both lengths, { $n } and { $m }. It does not, so no block makes both strings.
trace_1071_block = The period, { $period }, divides both { $n } and { $m }. Their gcd is { $length }, so the longest block is { $block }.

## Why an answer is wrong

row_block = block
row_yours_repeated = yours, repeated
why_1071_longer = The block { $block } is longer than your answer, and makes both strings: str1 is { $block } × { $first }, and str2 is { $block } × { $second }.
why_1071_length = { $name } has length { $length }, so it is not whole copies of your answer, which has length { $yours }.
why_1071_differs = Copies of your answer do not make { $name }: { $difference }.

## Known mistakes: a name, which follows "This behaves like", and advice

mistake_longest_common_prefix = taking the longest common prefix
mistake_longest_common_prefix_advice = A block must also repeat to the very end of both strings, which `AAA` does not in `AAAAAB`. Test each length that divides both, or compare `str1 + str2` with `str2 + str1`.
mistake_shortest_block = taking the shortest block instead of the longest
mistake_shortest_block_advice = `A` makes both `AAAAAA` and `AAAA`, but so does `AA`. If any block works, the longest is as long as the gcd of the two lengths.
mistake_one_string_only = testing the block against one string only
mistake_one_string_only_advice = A block can make one string, and begin the other, without making that too. Repeat it to the length of each, and compare both.
mistake_lengths_only = cutting a prefix at the gcd of the lengths, without testing that it repeats
mistake_lengths_only_advice = That gives the right length only if some block makes both strings. Test that first: `str1 + str2` must equal `str2 + str1`.

## Facts that a cause may cite

fact_is_copies = { $text } is whole copies of { $block }
fact_is_not_copies = { $text } is not whole copies of { $block }
fact_gcd = the gcd of { $first } and { $second } is { $gcd }
