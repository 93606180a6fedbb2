### Problem 3036.

## The problem

pattern_is_shorter = pattern 比 nums 短
title_3036 = 匹配模式数组的子数组数目 II
statement_3036 = 数组里相邻两个数之间，要么上升（1），要么持平（0），要么下降（-1）。统计 nums 中升降情况恰好是 pattern 的子数组有多少个。子数组可以重叠。

## Its trace

lane_steps = 升降
trace_3036_no_step = 不足两个数，就没有升降。
trace_3036_down = 从 { $from } 到 { $to } 是下降，记作 -1。
trace_3036_equal = 从 { $from } 到 { $to } 是持平，记作 0。
trace_3036_up = 从 { $from } 到 { $to } 是上升，记作 1。
trace_3036_empty_pattern = 没有升降需要匹配，所以每个数都是一个子数组。
trace_3036_search = 升降序列里只有三种“字符”。统计 pattern 在里面出现了几次。
trace_3036_end = 升降序列读完了，共完整出现 { $found } 次。

## Why an answer is wrong

row_step_after = 之后的升降
why_3036_none = 没有子数组匹配。
why_3036_one = 有一个子数组匹配，起点是 { $start }。
why_3036_several = 有 { $expected } 个子数组匹配，起点是 { $starts }。
why_3036_closest = 不匹配的当中，从 { $start } 开始的走得最远，在从 { $from } 到 { $to } 这一步失败
why_3036_overlaps = 互相重叠的子数组都要计数

## Known mistakes: a name, which follows "This behaves like", and advice

mistake_steps_as_text = 把升降直接拼成字符串
mistake_steps_as_text_advice = 这样表示上升的 `1` 也会匹配到 `-1` 的后半截。要么保持为数字，要么每种升降只用一个字符。
mistake_counts_no_overlaps = 只统计互不重叠的匹配
mistake_counts_no_overlaps_advice = 库函数的 count 会跳过已经找到的匹配，所以 `aaa` 里只数出一个 `aa`。匹配之后，应当从它的下一个字符，或者从它的相等前后缀继续。
mistake_differences = 把差值当成了升降
mistake_differences_advice = 增加 2 和增加 1 一样，都是上升。只需保留差值的符号。

## Facts that a cause may cite

fact_signs = nums 相邻两数之差的符号
