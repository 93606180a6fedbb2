### Problem 686.

## The problem

title_686 = 重复叠加字符串匹配
statement_686 = 把 a 重复若干遍，使 b 成为结果的子串。返回最少的遍数；做不到则返回 -1。

## Its trace

trace_686_empty = b 是空串，重复零遍即可。
trace_686_plan = 循环地读 a。第一次出现的起点一定在第一遍之内，所以读 { $a } + { $b } 个字符就够了。
trace_686_match = 读完 { $read } 个字符时匹配结束。每遍 a 有 { $each } 个字符，所以答案是 { $copies }。
trace_686_none = 第一遍里的起点都不行，而后面各遍只是它的重复。

## Why an answer is wrong

row_a_repeated = 重复的 a
why_686_never = b 在第一遍的每个起点都匹配失败，所以在哪一遍都不行：从 { $start } 开始走得最远，但是{ $difference }。
why_686_occurs = b 第一次出现在 { $start } 处，在第 { $copies } 遍 a 里结束。

## Known mistakes: a name, which follows "This behaves like", and advice

mistake_no_extra_copy = 长度刚够 b 就不再重复
mistake_no_extra_copy_advice = 匹配如果从第一遍的靠后位置开始，就会伸进多出的一遍。放弃之前要再多试一遍。
mistake_one_copy_too_few = 少试了一遍
mistake_one_copy_too_few_advice = 匹配可以从第一遍的最后一个字符开始，到另一遍的第一个字符结束。要把 `len b / len a` 向上取整，再多试一遍。
mistake_longest_overlap = 只试了 a 的后缀与 b 的前缀最长的那种重叠
mistake_longest_overlap_advice = 最长的重叠不行时，短一些的也许可以。每种重叠都要试，或者直接在重复后的 a 里查找 b。
mistake_cuts_copies_out = 把 a 从 b 里删掉，再检查剩下的部分
mistake_cuts_copies_out_advice = 删掉之后剩下的字符，原来在 b 里并不相邻，比如从 `aabb` 里删掉 `ab`。应当在重复后的 a 里查找 b。
mistake_subsequence_of_copies = 把 b 当作子序列来找
mistake_subsequence_of_copies_advice = b 的字符必须连续出现。失配之后，已匹配的部分就不能全都算数了。

## Facts that a cause may cite

fact_occurrence_in_repeats = a 重复 { $copies } 遍后，b 从下标 { $start } 开始的那次匹配
