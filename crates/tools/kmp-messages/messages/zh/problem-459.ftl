### Problem 459.

## The problem

title_459 = 重复的子字符串
statement_459 = 判断 s 是不是由某个子串重复两次或更多次得到的。

## Its trace

trace_459_no_border = 重复串一定有相等前后缀，所以它不是重复串。
trace_459_divides = { $len } = { $copies } × { $period } + { $rest }，所以周期能整除串长。
trace_459_does_not_divide = { $len } = { $copies } × { $period } + { $rest }，所以周期不能整除串长。
trace_459_blocks = 串长 { $len } 减去相等前后缀的长度 { $border }，得到周期 { $period }。按这个长度切开，正好是 { $copies } 个 { $block }，没有剩余。
trace_459_left_over = 按 { $block } 的长度分段，会剩下 { $rest } 个字符；而最小周期不行，更长的段也都不行。

## Why an answer is wrong

why_459_one_character = 一个字符没法切成两段。
why_459_copies = s 是 { $block } 重复 { $copies } 次。
row_repeated = 重复之后
why_459_no_block = 长度能整除 { $length } 的段（{ $divisors }）都不能重复到结尾：{ $block } 走得最远，在 { $end } 处失败。

## Known mistakes: a name, which follows "This behaves like", and advice

mistake_border_may_be_zero = 没有检查相等前后缀的长度大于 0
mistake_border_may_be_zero_advice = 没有相等前后缀时，周期就是串长，总能整除自己。只有一段不算重复，所以相等前后缀的长度必须大于 0。
mistake_half_border = 只要相等前后缀达到串长的一半就接受
mistake_half_border_advice = 相等前后缀长，周期就短，但最后一段可能不完整，比如 `ababa`。要检查周期（串长减去相等前后缀的长度）能否整除串长。
mistake_any_border = 只要有相等前后缀就接受
mistake_any_border_advice = 这只说明开头和结尾相同，比如 `aba`。周期（串长减去相等前后缀的长度）还必须整除串长。
mistake_border_divides = 用相等前后缀的长度去除串长
mistake_border_divides_advice = 重复的那一段的长度是周期，也就是串长减去相等前后缀的长度：`ababab` 的相等前后缀长 4，周期是 2。必须整除串长的是周期。
mistake_first_two_blocks = 只比较了前两段
mistake_first_two_blocks_advice = 后面的某一段仍然可能不同。每一段都要和第一段比较。
mistake_first_and_last_block = 只比较了第一段和最后一段
mistake_first_and_last_block_advice = 中间的某一段仍然可能不同。每一段都要和第一段比较。
mistake_odd_lengths = 排除了奇数长度
mistake_odd_lengths_advice = 重复次数可以是奇数，比如 `aaa`。串长的任何约数都可能是每段的长度。
mistake_two_halves = 只试了分成两半
mistake_two_halves_advice = 重复可以不止两次，比如 `ababab`。串长的任何约数都可能是每段的长度。
mistake_trims_one_end = `s + s` 只去掉了一端
mistake_trims_one_end_advice = 这样两个完整的 s 还剩下一个，总能找到。首尾的字符都要去掉。
mistake_shifted_last_entry = 把右移的表的最后一项当成了相等前后缀的长度
mistake_shifted_last_entry_advice = 那一项对应的是去掉最后一个字符的串。要么用前缀表，要么给右移的表多开一项。
mistake_counts_for_blocks = 只统计每种字符的个数，不管顺序
mistake_counts_for_blocks_advice = `aabb` 和 `abab` 里每种字符的个数都相同，但 `aabb` 不是重复串。必须比较各段本身。
mistake_first_character_again = 在首字符再次出现的地方切段
mistake_first_character_again_advice = 首字符可以在一段里再次出现，比如 `aabaab`。要尝试每个能整除串长的长度。
