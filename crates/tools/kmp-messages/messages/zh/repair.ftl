### Repairs, and the bugs that they fix.

## The hint and the fix

field_stuck = 卡住了？
on_these_lines =
    { $count ->
       *[other] 第 { $lines } 行
    }
a_change_passes = 在{ $place }做一点小改动，就能通过所有用例。
a_change_ends_the_wrong_answers = 在{ $place }做一点小改动，所有短用例就都对了。
first_of_several_bugs = 先在{ $place }做一点小改动。找到的改法里还有 { $others } 处改动，改完再来要提示。
repair_is_superlinear = 不过改后的代码比线性慢。
repair_is_too_slow = 不过这个方法还是太慢，会在长用例上超时。
field_hint = 提示
search_out_of_time = 还没找完可能的小改动，时间就用完了。请在机器不那么忙的时候再试。
search_skipped = 没有尝试小改动：{ $why }。
search_found_nothing = 没有找到能让它通过的小改动。
the_bug_at_line = 第 { $line } 行的问题：{ $bug }。
field_fix = 改法
changed_so_it_passes = 这样改过之后，它能通过所有用例。
changed_so_it_is_right = 这样改过之后，所有短用例就都对了。

## Kinds of bug

bug_branch = `if` 和 `else if` 用混了
bug_if_for_a_loop = 该用循环的地方用了 `if`
bug_loop_for_an_if = 该用 `if` 的地方用了循环
bug_extra_term = 和式里多了一项
bug_missing_term = 和式里少了一项
bug_no_wrapping = 下标没有取模
bug_number_for_a_variable = 该用变量的地方写了常数
bug_extra_statement = 多了一条语句
bug_step_order = 先自增还是先取值弄反了
bug_extra_step = 多走了一步
bug_negative_remainder = 对负数取 `%`，结果是负的
bug_direction = 方向反了
bug_missing_guard = 少了一个判断
bug_extra_test = 多了一个判断
bug_missing_reset = 少了一次重置
bug_missing_step = 少走了一步
bug_missing_assignment = 少了一次赋值
bug_missing_else = 少了 `else`
bug_missing_break = 少了 `break`
bug_missing_continue = 少了 `continue`
bug_missing_fallback = 少了回退
bug_unwritten_entry = 有的表项从未写入
bug_missing_first_entry = 没有设置第一项
bug_no_terminator = 字符串没有结束符
bug_order = 两条语句的顺序反了
bug_block = 语句放错了代码块
bug_place = 语句放错了位置
bug_one_too_few = 某个值或边界小了 1
bug_one_too_many = 某个值或边界大了 1
bug_sign = 正负号错了
bug_opposite = 意思写反了
bug_rounding = 取整的方向错了
bug_operator = 运算符用错了
bug_neighbouring_comparison = 比较时多算或少算了一个值
bug_range = 区间多了或少了一个元素
bug_connective = “与”和“或”用反了
bug_comparison = 比较运算用错了
bug_value = 赋的值错了
bug_missing_remainder = 少了一次取模
bug_variable = 变量用错了
bug_entry_for_its_index = 该用下标里的变量，却用了表项
bug_function = 调用了错误的函数
bug_exchanged = 两者的位置写反了
bug_formula = 公式写错了
bug_not_the_last_entry = 该取表的最后一项，却用了别的值
bug_only_the_longest_border = 只试了最长的相等前后缀，没有试更短的
bug_missing_separator = 少了分隔符
bug_marker = 表示空节点的标记是空的，或者本身就是合法的节点值
bug_past_the_window = 复制来的值超出了窗口的右端
bug_not_returned = 结果没有返回
bug_absolute_difference = 两个余数之差可能是负数，这时要加上模数，而不是取绝对值

## Kinds of bug in one language

bug_local_array = 局部数组在函数返回后就失效了
bug_unset_local_array = 局部数组没有初始化，而且函数返回后就失效了
bug_unset_memory = 内存没有初始化就使用了，比如字符串的结束符
bug_unsigned_length = 长度是无符号数，永远不会小于 0
bug_int_overflow = 乘积超出了 `int` 的范围
bug_narrow_type = 类型的范围太小
bug_unsigned_comparison = 长度是无符号数，会把负数变成极大的数
bug_signed_type = 有符号类型不允许溢出
bug_copy = 该传引用的地方传了副本
bug_reversed_range = 区间的终点小于起点，Swift 不会把它当作空区间
bug_shadowing = `:=` 声明了新变量，遮住了原来的
bug_loose_comparison = 用了宽松比较，它把 0 和 `false`、`null` 看作相等
bug_same_object = 对字符串用 `==`，比较的是它们是不是同一个对象
bug_precision = 乘积超过了 2^53，末几位丢失了
bug_fraction = `/` 得到的是小数
bug_undefined_entries = 数组的元素一开始是 undefined
bug_slice_end = 切片取错了一端
bug_untrimmed = 字符串没有去掉首尾
bug_overflow = 乘积溢出了

## The search

skipped_wrong_method = 问题出在方法本身，诊断里说了该怎么做
skipped_unreadable = 评测器自己的语法分析器读不懂这个文件
skipped_too_long = 解答太长，可能的小改动试不过来
skipped_time_unexplained = 统计步数没能看出时间花在哪里
progress_trying = 正在尝试小改动：已试 { $tried } 个
progress_checking = 正在用全部用例检验一处改动
