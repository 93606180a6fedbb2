### Problem 28.

## The problem

title_28 = 找出字符串中第一个匹配项的下标
statement_28 = 返回模式串 needle 在文本串 haystack 中第一次出现的下标（从 0 开始）；没有出现则返回 -1。

## Its trace

trace_28_empty = 空的模式串出现在 0 处。
trace_28_too_long = 模式串比文本串还长。
trace_28_plan = 从左到右把文本串读一遍，从不后退。
trace_28_match = 模式串完整匹配，起点是 { $start }。
trace_28_none = 文本串读完了，没有完整匹配。
trace_28_no_room = 后面的起点都放不下模式串了。

## Why an answer is wrong

why_28_false_match = 模式串没有出现在 { $actual } 处：{ $difference }。
why_28_no_index = 模式串根本没有出现，而且 { $actual } 不是文本串的下标。
why_28_inside = 模式串第一次出现在 { $start } 处，就在从 { $from } 开始、到 { $to } 失配的那次部分匹配的内部。
why_28_earlier = 模式串确实出现在 { $later } 处，但第一次出现是在 { $start } 处。
why_28_occurs = 模式串出现在 { $start } 处。

## Known mistakes: a name, which follows "This behaves like", and advice

mistake_misses_the_end = 漏掉了在最后一个字符处结束的匹配
mistake_misses_the_end_advice = 刚好还放得下模式串的最后一个起点也必须试到。读完最后一个字符才完成的匹配也不能漏掉。
mistake_n_minus_m = 模式串更长时仍然把两个长度相减
mistake_n_minus_m_advice = 减法会下溢，于是读到了末尾之外。要先比较长度，或者改成给起点加上模式串的长度再比较。
mistake_runs_off_the_end = 让部分匹配越过了末尾
mistake_runs_off_the_end_advice = 靠近末尾的起点可能匹配完剩下的所有字符，然后再多读一个。只需尝试放得下整个模式串的起点。
mistake_joined_unseparated = 把模式串和文本串直接拼接求表，没有分隔符
mistake_joined_unseparated_advice = 这样相等前后缀会跨过拼接处，看起来像一次匹配。要在中间加一个两个串里都没有的字符，或者另写一个匹配的循环。
mistake_start_too_small = 返回的起点小了一
mistake_start_too_small_advice = 匹配的最后一个字符的下标减去模式串的长度，得到的是起点的前一个位置。要再加 1。
mistake_subsequence = 把模式串当作子序列来找
mistake_subsequence_advice = 模式串的字符必须连续出现。失配之后，已匹配的部分就不能全都算数了。
mistake_window_unordered = 比较窗口里的字符时不管顺序
mistake_window_unordered_advice = 无论求和还是计数，`ab` 和 `ba` 的结果都一样。接受之前，要把窗口和模式串比较一遍。

## Facts that a cause may cite

fact_occurrence = 从下标 { $start } 开始的那次匹配
