### Problem 796.

## The problem

title_796 = 旋转字符串
statement_796 = 判断把 s 开头的若干个字符（可以是零个）按原顺序移到末尾，能否得到 goal。

## Its trace

trace_796_empty = 两个串都是空串，所以相等。
trace_796_lengths = 两个串长度不同，而旋转不会改变长度。
trace_796_plan = s 的每个旋转结果都在 s + s 里，所以在那里查找 goal。
trace_796_match = goal 完整匹配：它就是把 s 的前 { $moved } 个字符移到末尾的结果。
trace_796_none = s + s 读完了也没有完整匹配，所以 goal 不是旋转结果。

## Why an answer is wrong

why_796_lengths = 旋转不改变长度，可 s 的长度是 { $s }，goal 的是 { $goal }。
why_796_itself = goal 就是 s 本身，也就是旋转 0 位。
why_796_moved = 把 { $moved } 从 s 的开头移到末尾，就得到 goal。
why_796_none = s 的旋转结果都不是 goal：旋转 { $start } 位的最接近，但是{ $difference }。

## Known mistakes: a name, which follows "This behaves like", and advice

mistake_lengths_not_compared = 没有比较长度
mistake_lengths_not_compared_advice = `s + s` 里也有比 s 短或比 s 长的子串。只有和 s 等长的才是旋转。
mistake_no_zero_shift = 没有试旋转 0 位
mistake_no_zero_shift_advice = 一个字符都不移动也是允许的，所以字符串是它自己的旋转。要从 0 开始试。
mistake_first_place_only = 只试了首字符第一次对得上的位置
mistake_first_place_only_advice = 同一个字符可以出现在好几处，每一处都可能是 goal 的起点。要么全都试，要么在 `s + s` 里查找 goal。
mistake_counts_for_a_rotation = 只统计每种字符的个数，不管顺序
mistake_counts_for_a_rotation_advice = 旋转不改变每个字符在环上的邻居。应当在 `s + s` 里查找 goal。
mistake_least_character = 把两个串都旋转到第一个最小字符处
mistake_least_character_advice = 最小的字符可能出现不止一次，两个串就可能从不同的那个切开。应当在 `s + s` 里查找 goal。
mistake_neighbours_only = 只比较了哪个字符跟在哪个后面
mistake_neighbours_only_advice = 两个不同的环，相邻的字符对可以完全相同。应当在 `s + s` 里查找 goal。

## Facts that a cause may cite

fact_rotation = 把 s 向左旋转 { $by } 位的情况
