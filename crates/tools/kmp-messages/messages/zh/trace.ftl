### Traces, tables and the quiz.

## The quiz

quiz_has_no_questions = 这些步骤里没有表项，也没有匹配长度可问。请换一个更长的模式串，并使用 kmp 解法。
quiz_opening = 共 { $count } 题。输入数字后按回车；输入 q 结束。
quiz_wrong = 不对：应该是 { $answer }，不是 { $given }。原因如下。
quiz_known_mistake = 有一种常见错误正好得出这个答案：{ $name }。{ $advice }
quiz_stopped = 还有 { $left } 题没有作答。
quiz_no_number = { $word } 不是整数。请重新输入，或者输入 q。
question_heading = 第 { $number } 题，共 { $questions } 题：{ $doing }
ask_entry_before_nextval = 先求普通的表，再由它求 nextval。普通的表里，{ $prefix } 对应的表项 { $name } 是多少？
ask_entry_for_a_mismatch = nextval 里，在 { $character } 处失配时要查的表项 { $name } 是多少？
ask_entry = { $prefix } 对应的表项 { $name } 是多少？
ask_invariant = 已经读了 { $read }。它的结尾最多能对上“{ $pattern }”开头的几个字符？

## In the terminal

step_needs_a_terminal = --step 需要终端；不加它，会打印出所有步骤
step_keys = → 或空格：下一步   ←：上一步   Home、End：开头、结尾   q：退出
step_key_for_wrong = w：第一个错误步骤
legend_of_own_code = | 代码认为已匹配，= 相同，x 不同，[读取的表项]，(写入的表项)
legend = | 已匹配，= 相同，x 不同，~ 相等前后缀或片段，[读取的表项]，(写入的表项)
first_wrong_step_is = 第一个错误步骤是第 { $number } 步。
only_steps_near_the_wrong_one = 这里只显示它前后的几步和最后一步。--step 和 --html 里有全部步骤。

## Building the table

building_title = 求“{ $name }”
convention_label =
    { $name ->
        [prefix] 前缀表
        [minus-one] 统一减一表
        [shifted] 右移表
        [nextval] nextval 表
        [textbook] 教材 next 表
       *[textbook-nextval] 教材 nextval 表
    }
approach_label =
    { $name ->
        [brute-force] 暴力法
        [kmp] KMP
        [kmp-minus-one] KMP：统一减一表
        [kmp-shifted] KMP：右移表
        [kmp-nextval] KMP：nextval 表
        [kmp-textbook] KMP：教材 next 表
        [kmp-textbook-nextval] KMP：教材 nextval 表
       *[other] { $name }
    }
lane_pattern = 模式串
lane_haystack = 文本串
lane_needle = 模式串
lane_index = 下标
lane_character = 字符
lane_read = 已读
lane_shifted = 平移后
last_entry_missing = 没有表项可读，最长相等前后缀的长度算作 0。
last_entry_zero = 最后一项是 0：整个串没有相等前后缀。
last_entry = 最后一项是 { $border }：整个串的最长相等前后缀是 { $text }。
empty_table = 空串的表也是空的。
shift_along_itself = 把字符串和它自己错开对齐，求出每个前缀的最长相等前后缀（既是真前缀又是后缀的最长一段）。
opening_nextval = 现在去掉那些又会遇到同一个字符的比较。{ $first } 仍然是 { $none }。
opening_shifted_alone = 第一个字符前面没有字符，所以 { $first } = { $none }。
opening_shifted = { $slide }每个结果都写在下一项里；开头是 { $first } = { $none }，{ $second } = { $next }。
opening_unshifted = { $slide }单个字符没有相等前后缀，所以 { $first } = { $none }。
border_grows = { $verdict }，所以 { $read } 的最长相等前后缀是 { $border }：{ $entry }。
no_border_left = { $verdict }，也没有更短的可试，所以 { $read } 没有相等前后缀：{ $entry }。
border_cannot_grow = { $verdict }，所以 { $border } 延长不了；改试它自己的最长相等前后缀：{ $shorter }（{ $entry } = { $value }）。
retry_must_fail = 在下标 { $at } 失配后会回退到下标 { $retry_at }。{ $verdict }，所以那次比较注定失败：{ $entry } = { $other } = { $value }。
retry_may_succeed = 在下标 { $at } 失配后会回退到下标 { $retry_at }。{ $verdict }，所以那次比较有可能成功：{ $entry } 仍然是 { $value }。

## Searching

are_equal = { $above } 等于 { $below }
are_different = { $above } 不等于 { $below }
whole_match = 在 { $start } 处完整匹配。下一次出现可能从它内部开始，所以保留它的最长相等前后缀：{ $border }（table[{ $index }] = { $kept }）。
opening_brute_force = 依次尝试每个起点，每次都从模式串的第一个字符比起。
start_fails = { $verdict }，起点 { $start } 不行：往后挪一格。
start_fails_after_a_match = { $verdict }，起点 { $start } 不行：丢掉已匹配的 { $matched }，往后挪一格。
match_grows = { $verdict }，已匹配的长度增加到 { $length }。
mismatch_at_the_start = { $verdict }，而且还没有匹配任何字符，所以直接读下一个字符。
mismatch_at_the_start_by_entry = { $verdict }，而且还没有匹配任何字符（{ $entry }），所以直接读下一个字符。
mismatch_skips_all = { $verdict }；无论回退到哪里，要比的都还是 { $failed }（{ $entry }），所以直接读下一个字符。
mismatch_skips_some = { $verdict }；{ $matched } 的较长的相等前后缀后面都还是 { $failed }（{ $entry }），所以保留 { $kept } 个字符，再比一次。
mismatch_keeps_nothing = { $verdict }；已匹配的 { $matched } 没有相等前后缀（{ $entry }），所以回退到 0，再比一次。
mismatch_keeps_a_border = { $verdict }；已匹配的 { $matched } 的最长相等前后缀是 { $border }（{ $entry }），所以保留 { $kept } 个字符，再比一次。

## Checking a table

check_wrong_length = 每个字符对应一项：模式串有 { $characters } 个字符，而你给了 { $numbers } 个数。
check_wrong_entry = 第 { $index } 项（从 { $first } 数起）应该是 { $right }，不是 { $given }。
check_first_entry = 第一个字符前面没有字符，所以“{ $name }”总是以 { $entry } 开头。
check_has_no_border = 这一项对应 { $prefix }，它没有相等前后缀。
check_has_a_border = 这一项对应 { $prefix }，它的最长相等前后缀是 { $border }。
check_skips = 但是，如果某个相等前后缀（包括空串）的下一个字符也是 { $character }，“{ $name }”就会跳过它。
check_none_is_left = 一个也不剩，记作 { $entry }。
check_is_one_less = 长度是 { $length }，这一项要再减一。
check_is_the_length = 这一项记的就是它的长度 { $length }。
check_is_one_more = 长度是 { $length }，这一项要再加一。
check_longest_left = 没被跳过的当中，最长的长度是 { $length }。
check_no_number = 表的每一项都是整数，却遇到了 { $word }
check_number_without_index = 别的数都写了下标，有一个数却没有
check_index_out_of_turn = 接下来应该是第 { $wanted } 项，却遇到了第 { $index } 项

## The player

page_race = 这里只比较匹配阶段。KMP 还要付出求表的代价，所以文本串很短时，总数可能反而更多。如果“匹配了很长才失败”反复发生，比如在一长串 a 里找 aaaaaaaaab，它就遥遥领先。
page_needs_script = 这个页面需要 JavaScript。同样的步骤也可以在终端里或用 --svg 查看。
page_playback = 播放控制
page_back = ← 上一步
page_play = 播放
page_next = 下一步 →
page_step = 步骤
page_speed = 速度
page_first_wrong_step = 第一个错误步骤
page_quiz = 考考我
page_check = 提交
page_matched = 已匹配
page_equal = 相同
page_different = 不同
page_border = 相等前后缀或片段
page_consulted = 读取的表项
page_entry_written = 写入的表项
page_keys = 按键：← 和 → 单步，空格播放或暂停，Home 和 End 跳到开头和结尾。
page_code = 代码
page_counts_from_one = 图里和教材一样从 1 数起，代码里的数组从 0 数起。所以图里的 table[3] 就是代码里的 table[2]。
page_pause = 暂停
page_wrong_guess = 不对：应该是 { $answer }，不是 { $given }。
page_skipped = 已跳过。答案是 { $answer }。
page_partial_score = 得分：{ $asked } 题答对 { $right } 题，另有 { $left } 题没有作答。
step_is_wrong = 错误：{ $correction }
page_file = { $path }，第 { $line } 行
page_baseline = 同样的匹配，换用“{ $name }”
page_compared = 已比较 { $count } 次

## The animation

animation_too_large = 这个演示有 { $steps } 步，而超过 { $max_steps } 步的动画浏览器放不下；请改用 --html，或者换一个短一些的输入
key_moment = 关键的一步。{ $heading }

## Steps, rows and limits

next_is_ambiguous = 有六种不同的表都叫“next 数组”；请选择 { $names }。`kmp table PATTERN` 会把它们并排列出
choose_one_of = 请选择 { $names }
string_too_long_to_trace = 演示时每个字符串最多 { $most } 个字符，而这个有 { $length } 个
tree_too_large_to_trace = 演示时每棵树最多 { $most } 个结点，而这棵有 { $length } 个
list_too_long_to_trace = 演示时每个列表最多 { $most } 个数，而这个有 { $length } 个
cost_of_the_search = 共比较 { $search } 次。
cost_of_the_table = 求表共比较 { $table } 次。
cost_of_both = 匹配比较了 { $search } 次，求表比较了 { $table } 次。
cost_of_brute_force = 暴力法要比较 { $count } 次。
the_answer_is = 答案是 { $answer }。
own_wrong_step_heading = 第 { $number } 步，共 { $steps } 步：第 { $line } 行，第一个错误步骤
own_step_heading = 第 { $number } 步，共 { $steps } 步：第 { $line } 行
tally = 求表 { $table }，匹配 { $search }
phase_rewrite = 转换形式
phase_table = 求表
phase_search = 匹配
phase_answer = 答案
step_heading = 第 { $number } 步，共 { $steps } 步：{ $doing }（比较：{ $tally }）
page_language = 编程语言
