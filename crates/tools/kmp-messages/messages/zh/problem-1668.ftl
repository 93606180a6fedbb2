### Problem 1668.

## The problem

title_1668 = 最大重复子字符串
statement_1668 = 把 word 首尾相接地重复若干遍，结果仍要是 sequence 的子串。返回最多的遍数；word 没有出现则返回 0。

## Its trace

trace_1668_plan = 先找出 word 的所有出现位置，互相重叠的也要。
trace_1668_starts = word 的起点是 { $starts }。
trace_1668_new_run = { $start } 处的这一遍前面没有紧挨着的，所以到它为止是连续 1 遍。
trace_1668_longer_run = 恰好在 { $start } 之前有连续的几遍，接上 { $start } 处的这一遍，就是连续 { $copies } 遍。
trace_1668_most = 每个字符下面是在那里结束的连续遍数，取最大的。

## Why an answer is wrong

why_1668_run = 从下标 { $start } 起，sequence 里有连续 { $copies } 遍 word。
why_1668_no_more = { $name } 没有出现：从 { $start } 开始走得最远，但是{ $difference }。

## Known mistakes: a name, which follows "This behaves like", and advice

mistake_counts_every_occurrence = 数了 word 一共出现几次
mistake_counts_every_occurrence_advice = 只有首尾相接的才算，所以 `abxab` 里 `ab` 只算一遍。这一遍恰好从上一遍结束的地方开始，才能累加。
mistake_jumps_past_a_match = 每匹配一次就整个跳过去，不再看它的内部
mistake_jumps_past_a_match_advice = 最长的连续几遍可能从前一次匹配的内部开始，比如 `ababaaba` 里的 `aba`。每个起点都要试，或者把重叠的出现位置也找出来。
mistake_first_run_only = 只从第一次出现的位置开始数
mistake_first_run_only_advice = 后面可能有更长的连续几遍。要从每个出现位置开始数，取最大值。

## Facts that a cause may cite

fact_run_of_copies = 从下标 { $start } 开始的连续 { $copies } 遍 word
