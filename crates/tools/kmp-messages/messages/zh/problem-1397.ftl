### Problem 1397.

## The problem

bounds_in_order = s1 和 s2 的长度都是 n，且 s1 不大于 s2
title_1397 = 找到所有好字符串
statement_1397 = 统计长度为 n、字典序介于 s1 和 s2 之间（含两端）、并且不含子串 evil 的字符串有多少个。答案对 1000000007 取模。
only_letters = { $name } 只能包含小写字母
bound_has_another_length = { $name } 的长度必须是 n = { $n }，实际是 { $length }
evil_too_long = evil 的长度超过了 { $most_evil_letters } 的上限

## Its trace

trace_1397_empty_evil = 任何字符串都包含空的 evil。
trace_1397_no_range = s1 比 s2 大，所以两者之间没有字符串。
trace_1397_states = 对每个前缀，只记它的结尾对上了 evil 的几个字符。这样共有 { $states } 个状态，再用一张表记下每个状态读入每个字符后到哪里。
trace_1397_subtract = 这些要减掉。
trace_1397_good_bound = s2 本身是好字符串，再加 1。
trace_1397_evil_bound = s2 本身含有 evil。
trace_1397_digit_dp = 对 { $name } 做数位 DP，按状态统计已经比它小的前缀。小于 { $name } 的好字符串有 { $below } 个。{ $itself }
lane_on = 读入 { $character }
trace_1397_first_state = 状态 0 表示什么都没匹配。只有读入 { $character } 才前进到 { $next }；其他字符都留在 0。
trace_1397_state = 状态 { $state } 表示已匹配 { $matched }。它的最长相等前后缀长 { $border }，所以照抄第 { $border } 列；只是读入 { $character } 时前进到 { $next }。

## Why an answer is wrong

row_in_range = s1 到 s2
row_contain_evil = 含有 evil
row_good = 好字符串
why_1397_modulo = 这些计数都对 { $modulus } 取了模
why_1397_remainder = 对 { $modulus } 取模之后你的计数是对的，但答案必须是 0 到 { $most } 之间的数。
why_1397_all = 你把全部 { $all } 个字符串都数上了，其中有 { $bad } 个含有 evil。
why_1397_count = 含两端共 { $all } 个，去掉含有 evil 的 { $bad } 个，还剩 { $expected } 个，而你数出了 { $yours } 个。
why_1397_remainders = 范围内的字符串去掉含有 evil 的，得到 { $expected }，而你数出了 { $yours }。

## Known mistakes: a name, which follows "This behaves like", and advice

mistake_leaves_s1_out = 漏掉了 s1
mistake_leaves_s1_out_advice = 用“不超过 s2 的个数”减去“不超过 s1 的个数”，把 s1 也减掉了。如果它是好字符串，要加回来。
mistake_counts_an_evil_bound = 给含有 evil 的端点也加了 1
mistake_counts_an_evil_bound_advice = 端点不含 evil 才能计数。要像其他字符串一样检查它。

## Facts that a cause may cite

fact_completions = 从那里往后补成好字符串的方法有 { $ways } 种
fact_count_up_to = 不超过 { $bound } 且不含 evil 的字符串有 { $count } 个
fact_count_before = 小于 { $bound } 且不含 evil 的字符串有 { $count } 个
fact_next_state = { $read } 的结尾能对上的 evil 的最长前缀，长度是 { $length }
group_modulus = 答案紧挨着模数倍数的输入
