### Problem 3031.

## The problem

k_within_word = k 不超过 word 的长度
title_3031 = 将单词恢复初始状态所需的最短时间 II
statement_3031 = 每一轮，删掉 word 开头的 k 个字符，再在末尾添加任意 k 个字符。至少进行一轮，返回能变回原来的单词所需的最少轮数。

## Its trace

trace_3031_plan = 每一轮删掉一段，每段 { $k } 个字符。剩下的必须是原单词的开头，也就是相等前后缀。
trace_3031_fits = 每轮 { $k } 个，正好是 { $rounds } 轮。
trace_3031_does_not_fit = 这不是 { $k } 的倍数，所以改试下一个更短的相等前后缀。
trace_3031_border = 要剩下相等前后缀 { $border }，得删掉 { $dropped } 个字符。{ $verdict }
trace_3031_none = 没有相等前后缀符合，所以所有字符都要删掉。每轮 { $k } 个，需要 { $rounds } 轮。

## Why an answer is wrong

why_3031_no_round = 至少要进行一轮，所以答案不可能是 { $actual }。
row_dropped_in_round = 第几轮删掉
why_3031_nothing_left = { $after } 轮之后 word 一个字符都不剩，可以全部重写。
row_the_rest = 剩余部分
why_3031_is_a_prefix = { $after } 轮之后剩下的 { $left } 是 word 的前缀，所以添加的字符可以把它补全。
why_3031_is_no_prefix = { $after } 轮之后剩下的 { $left } 不是 word 的前缀：{ $difference }。

## Known mistakes: a name, which follows "This behaves like", and advice

mistake_only_the_longest_border = 只试了最长的相等前后缀
mistake_only_the_longest_border_advice = 要剩下最长的相等前后缀，删掉的字符数未必是 k 的倍数，而短一些的也许正好。要接着看它自己的最长相等前后缀，一直找到符合的为止。
mistake_rounds_down = 轮数向下取整了
mistake_rounds_down_advice = 没有相等前后缀符合时，所有字符都要删掉，而最后一轮可能不足 k 个。长度除以 k 要向上取整。

## Facts that a cause may cite

fact_border_after_rounds = 第 { $rounds } 轮之后剩下的相等前后缀 { $border }
