### What all problems share.

## Test groups

group_short = 只含两三种不同元素的所有短输入
group_borders = 围绕相等前后缀和周期构造的输入
group_chains = 相等前后缀链很长的输入
group_alphabet = 覆盖每个字母的输入
group_repeats = 覆盖各种重复次数的输入
group_lengths = 数据范围边界上、2 的幂附近以及你文件中常数附近的长度
group_numbers = 边界上的数、容易混淆的数，以及你文件中出现的数
group_collisions = 多项式哈希值相同的不同字符串
group_worst = 最耗时的情况
group_slowest = 让你的代码工作量增长最快的输入，取数据范围的上限
group_constants = 由你文件中的字符和字符串构成的输入
group_families = 重复的短串、连续相同的字母等，有的带一处改动

## Why an answer is wrong

differs_at = 在下标 { $index } 处，{ $text } 是 { $own }，而 { $pattern } 是 { $wanted }
runs_past_the_end = { $pattern } 超出了 { $text } 的末尾
and_more = { $shown } 以及另外 { $more } 个

## Approaches, starters and names

usually = 通常 { $cost }
automaton_too_large = 对这个模式串，{ $name } 需要 { $cells } 个格子，而上限是 { $max_table_cells }；请改用 kmp
too_many_strings_to_list = { $name } 要枚举超过 { $max_strings_listed } 个字符串；请改用 kmp
approach_is_quadratic = { $name } 是平方级的（{ $time }），输入这么长可能会很慢；kmp 更快
unknown_approach = 未知的解法 { $name }；第 { $number } 题的解法有 { $names }
starter_limits = 数据范围：{ $limits }。
starter_examples = 示例：
starter_example = { $input } 的答案是 { $answer }
cannot_be_traced = { $name } 不能演示；第 { $number } 题可以演示的有：{ $names }
returned_nothing = 它什么都没有返回：有的分支缺少 return。
printed_the_answer = 你把答案打印出来了。要把它返回，打印的内容不算答案。
returned_another_type = 返回值的类型不对；答案应当是{ $kind }。
no_answer_if_empty = { $name } 是空串，这时题目没有答案
unknown_problem = 未知的题目 { $name }；现有的题目是 { $known }

## In several problems

row_yours = 你的答案
mistake_largest_entry = 取了表里最大的一项，而不是最后一项
mistake_largest_entry_advice = 最大的一项对应的是某个前缀。只有最后一项才对应整个串。
row_copy = 第几遍
long_path = { $top }{ $first }.(省略 { $hidden } 层){ $last }
trace_period = 把字符串平移 { $len } - { $border } = { $period } 格，它和自己对得上：这就是最小周期。
fact_block = 重复的片段 { $block }
fact_starts = { $name } 在 s 中的出现位置
