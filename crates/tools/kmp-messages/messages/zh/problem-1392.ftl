### Problem 1392.

## The problem

title_1392 = 最长快乐前缀
statement_1392 = 返回 s 的最长的、同时也是后缀的真前缀。两者可以重叠，答案可以为空。

## Why an answer is wrong

why_1392_no_prefix = 你的答案不是 s 的前缀：{ $difference }。
why_1392_whole = 你的答案是整个 s，而它必须比 s 短。
why_1392_no_suffix = 你的答案不是 s 的后缀：{ $difference }。
row_border = 相等前后缀
why_1392_longer = { $border } 既是 s 的前缀又是后缀，而且比你的答案长。

## Known mistakes: a name, which follows "This behaves like", and advice

mistake_shortest_border = 找到最短的相等前后缀就停下
mistake_shortest_border_advice = 一个串可以有好几个相等前后缀，比如 `aaa` 有 `a` 和 `aa`。要从最长的试起，或者保留最后一个符合的。

## Facts that a cause may cite

fact_border = 相等前后缀 { $border }
