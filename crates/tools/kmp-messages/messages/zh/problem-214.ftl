### Problem 214.

## The problem

title_214 = 最短回文串
statement_214 = 在 s 前面添加尽量少的字符，使它成为回文串，返回结果。

## Its trace

lane_answer = 答案
lane_reverse = 反转串
trace_214_plan = 在 s 的反转串里查找 s，看读完时匹配了多长。
trace_214_prefix = 反转串以 { $prefix } 结尾，所以它就是 s 的最长回文前缀。
trace_214_palindrome = s 本来就是回文串。
trace_214_mirror = 把 s 剩下的部分反转，放到前面：{ $added }。

## Why an answer is wrong

why_214_shorter = 你的答案比 s 还短，而它必须以 s 结尾。
why_214_other_ending = 你的答案不以 s 结尾：{ $difference }。
row_its_reverse = 它的反转串
why_214_no_palindrome = 你的答案不是回文串：{ $difference }。
why_214_already = s 本来就是回文串，不需要添加字符。
why_214_longer_prefix = s 以回文串 { $prefix } 开头，所以只需把剩下的 { $rest } 反转后放到前面。
row_palindrome = 回文前缀

## Known mistakes: a name, which follows "This behaves like", and advice

mistake_reverse_unseparated = 把 s 和它的反转串直接拼接，没有分隔符
mistake_reverse_unseparated_advice = 这样相等前后缀会跨过拼接处，甚至比 s 还长。要在中间加一个 s 里没有的字符，或者在反转串里查找 s。
mistake_reverse_in_s = 在 s 里查找反转串
mistake_reverse_in_s_advice = 这样得到的是 s 结尾的最长回文，可字符只能加在前面。要的是前缀：应当在反转串里查找 s。
mistake_rest_not_reversed = 把 s 剩下的部分放到前面时没有反转
mistake_rest_not_reversed_advice = 结果必须正反读都一样，所以加在前面的是剩余部分的镜像。要先反转。
mistake_both_ends_once = 从两端只扫一遍，就保留匹配上的部分
mistake_both_ends_once_advice = 跳过失配得到的前缀只是反转串的子序列，不一定是回文串。要对这个前缀递归处理，或者在反转串里查找 s。
mistake_inserts_inside = 在 s 的内部插入字符
mistake_inserts_inside_advice = 字符只能加在前面。要保留最长的回文前缀，再把其余部分反转后放到它前面。

## Facts that a cause may cite

fact_palindromic_prefix = 回文前缀 { $prefix }
