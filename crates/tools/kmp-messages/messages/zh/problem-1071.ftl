### Problem 1071.

## The problem

title_1071 = 字符串的最大公因子
statement_1071 = 找一个最长的串，使 str1 和 str2 都能由它重复一遍或多遍得到。没有这样的串就返回空串。

## Its trace

trace_1071_join = 如果两个串由同一段重复而成，拼起来也一样。先求拼接结果的最小周期。
trace_1071_none = 周期 { $period } 必须同时整除两个长度 { $n } 和 { $m }。它做不到，所以没有哪一段能同时拼出两个串。
trace_1071_block = 周期 { $period } 同时整除 { $n } 和 { $m }。它们的最大公约数是 { $length }，所以最长的一段是 { $block }。

## Why an answer is wrong

row_block = 公因子
row_yours_repeated = 重复后的答案
why_1071_longer = { $block } 比你的答案长，而且能拼出两个串：str1 是它的 { $first } 遍，str2 是它的 { $second } 遍。
why_1071_length = { $name } 长 { $length }，你的答案长 { $yours }，重复几遍都拼不出它。
why_1071_differs = 重复你的答案得不到 { $name }：{ $difference }。

## Known mistakes: a name, which follows "This behaves like", and advice

mistake_longest_common_prefix = 取了最长公共前缀
mistake_longest_common_prefix_advice = 这一段还必须一直重复到两个串的末尾，而 `AAA` 在 `AAAAAB` 里做不到。要检查每个能同时整除两个长度的长度，或者比较 `str1 + str2` 和 `str2 + str1`。
mistake_shortest_block = 取了最短的一段，而不是最长的
mistake_shortest_block_advice = `A` 能拼出 `AAAAAA` 和 `AAAA`，但 `AA` 也能。只要有一段可行，最长的那段的长度就是两个长度的最大公约数。
mistake_one_string_only = 只用其中一个串来检查
mistake_one_string_only_advice = 一段能拼出一个串，又是另一个串的开头，也未必能拼出另一个。要分别重复到两个串的长度，两个都比较。
mistake_lengths_only = 按长度的最大公约数截取前缀，却没有检查它能否重复
mistake_lengths_only_advice = 只有存在能拼出两个串的一段时，这个长度才对。要先检查 `str1 + str2` 是否等于 `str2 + str1`。

## Facts that a cause may cite

fact_is_copies = { $text } 由 { $block } 重复而成
fact_is_not_copies = { $text } 不是由 { $block } 重复而成的
fact_gcd = { $first } 和 { $second } 的最大公约数是 { $gcd }
