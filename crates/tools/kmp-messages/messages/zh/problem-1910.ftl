### Problem 1910.

## The problem

title_1910 = 删除一个字符串中所有出现的给定子字符串
statement_1910 = 把 s 中最靠左的 part 删掉，两边接起来。只要 part 还出现，就继续这样做。返回最后剩下的串。

## Its trace

trace_1910_plan = 照常匹配，同时把每个字符和读完它之后的匹配长度一起压栈。
trace_1910_pop = 栈顶正好是 part，把它弹出。露出来的那个字符记着的匹配长度是 { $matched }。
trace_1910_pop_all = 整个栈正好是 part，全部弹出。
trace_1910_resume = 缺口已经接上，从匹配长度 { $matched } 继续。
trace_1910_end = 所有字符都读完了，栈里的就是剩下的串。
lane_s_after_a_removal = 新的 s

## Why an answer is wrong

row_after_removal = 删 { $count } 次后
why_1910_still_occurs = 你的答案里还有 part，在 { $start } 处。
why_1910_absent = s 里没有 part，所以 s 保持不变。
why_1910_removals = 每次只删最靠左的一个，共删 { $count } 次，起点依次是 { $starts }，最后剩下 { $result }。

## Known mistakes: a name, which follows "This behaves like", and advice

mistake_replaces_all_at_once = 一次替换掉所有出现位置
mistake_replaces_all_at_once_advice = 删掉一个之后，更靠左的地方可能拼出新的一个，必须先删它，比如 `aabababa` 里的 `aba`。每次只删一个，而且总是最靠左的。
mistake_match_not_resumed = 删除之后没有接着之前的匹配继续
mistake_match_not_resumed_advice = 缺口前面的字符可能已经匹配了 part 的一个前缀，比如在 `aabb` 里删 `ab` 时的第一个 `a`。要给每个字符记下匹配长度，删除后从栈顶的那个继续。
mistake_never_looks_back = 删除之后往回退得不够远
mistake_never_looks_back_advice = 新的出现位置可能在缺口之前，最多比缺口早“part 的长度减一”个字符。要从那里或者从头重新查找。
mistake_removes_the_rightmost = 先删了最靠右的
mistake_removes_the_rightmost_advice = 出现位置可能重叠，这时先删哪个会影响结果。要从左往右处理。
