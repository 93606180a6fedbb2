### Problem 3008.

## The problem

k_within_s = k 不超过 s 的长度
title_3008 = 找出数组中的美丽下标 II
statement_3008 = 按从小到大的顺序，列出所有这样的下标：a 在 s 的这个位置出现，并且它与 b 的某个出现位置相距不超过 k。

## Its trace

trace_3008_plan = 两次匹配把 s 变成两个递增的列表：a 的出现位置和 b 的出现位置。
trace_3008_find = 找出 { $name } 的所有出现位置。
trace_3008_starts = 所以 { $name } 出现在 { $starts }。
trace_3008_two_pointers = 用双指针扫描两个列表，保留与某个 b 相距不超过 { $k } 的 a。
trace_3008_keep = 所以保留它。
trace_3008_drop = 所以舍去它。
trace_3008_nearest = 对 { $start } 处的 a，跳过左边距离超过 k 的 b，下一个 b 在 { $other }，相距 { $distance }。{ $verdict }
trace_3008_none_left = 对 { $start } 处的 a，已经没有剩下的 b 了。{ $verdict }

## Why an answer is wrong

why_3008_twice = 下标都对，但是 { $index } 出现了不止一次。
why_3008_order = 下标都对，但是顺序不对：{ $first } 排在了 { $second } 前面。
why_3008_no_index = { $index } 不是 s 的下标。
why_3008_no_a = a 没有出现在 { $start } 处：{ $difference }。
why_3008_no_b = a 出现在 { $start } 处，但是 b 根本没有出现。
why_3008_too_far = a 出现在 { $start } 处，但是最近的 b 在 { $nearest }，相距 { $distance }，而 k 是 { $k }。
why_3008_missing = 漏掉了 { $start }：a 出现在那里，b 出现在 { $other }，距离不超过 k = { $k }。
why_3008_inside_a_match = { $pattern } 在 { $start } 处的这次出现，从 { $other } 处那次出现的内部开始
why_3008_inside_a_partial_match = { $pattern } 在 { $start } 处的这次出现，从 { $other } 处那次部分匹配的内部开始

## Known mistakes: a name, which follows "This behaves like", and advice

mistake_exactly_k = 不接受距离恰好为 k
mistake_exactly_k_advice = 两个位置可以恰好相距 k。两边都要用 `<=` 比较。
mistake_one_side = 只在一侧找 b
mistake_one_side_advice = b 可以在 a 之前，也可以在 a 之后。左右两边都要看 k 个位置。
mistake_finds_no_overlaps = 只找互不重叠的出现
mistake_finds_no_overlaps_advice = 每次从上一次出现的末尾接着找，在 `aaa` 里就只能找到一次 `aa`。应当从它的下一个字符，或者从它的相等前后缀继续。
