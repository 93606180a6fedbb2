### Causes, and the trace of the learner's code.

## The report

field_cause = 起因
field_checked = 已检查

## Causes

cause_index_origin = { $name } 是在第 { $line } 行被设为 { $value } 的。
cause_bounds = 第 { $line } 行，{ $subscript } 的下标是 { $index }，而 { $sequence } 的长度是 { $length }。{ $origin }
cause_unset = 第 { $line } 行的 { $subscript } 读了 `{ $name }`，可这一项从未写入过。第 { $declared } 行的数组没有初始化，里面是内存中残留的值。
helper_is_right = 在观察到的每一次调用里，`{ $name }` 的结果都是对的。
cause_wrong_result = { $call } 在第 { $line } 行返回了 { $result }，可实际上，{ $reason }。
cause_no_result = { $call } 什么都没有返回，可实际上，{ $reason }。
cause_rejected = `{ $name }` 是 { $candidate } 时，本该找到：{ $meaning }。可是第 { $line } 行的 { $condition } 不成立。
values_there = 此时 { $values }。
cause_never_reached = 第 { $own_line } 行从未执行，所以漏掉了：{ $meaning }。
cause_untried = 第 { $own_line } 行试了 `{ $name }` = { $tried }，却从未试过 { $wanted }，所以漏掉了：{ $meaning }。
cause_tries_no_other = 第 { $own_line } 行只试了 `{ $name }` = { $tried }，所以漏掉了：{ $meaning }。
cause_exit_comes_first = 第 { $line } 行的 `{ $keyword }` 先执行了。
cause_endless = 第 { $line } 行的循环永远不会结束。
cause_endless_once = 一旦 { $values }，第 { $line } 行的循环就永远不会结束。
endless_runs =
    { $count ->
        [0] 它不执行任何语句，各个变量又回到原来的值。
       *[other] 它执行第 { $lines } 行，各个变量又回到原来的值。
    }
comparisons_are_linear = 比较字符的那些循环是线性的。
cause_hot_slice = 输入变为 { $ratio } 倍长时，第 { $line } 行复制的元素变为 { $times } 倍：从 { $lesser } 个到 { $greater } 个。输入是 { $input }。
cause_hot_call = 输入变为 { $ratio } 倍长时，第 { $line } 行的 `{ $name }` 的调用次数变为 { $times } 倍：从 { $lesser } 次到 { $greater } 次。输入是 { $input }。
cause_hot_library = 输入变为 { $ratio } 倍长时，第 { $line } 行的 `{ $name }` 要处理的元素变为 { $times } 倍：从 { $lesser } 个到 { $greater } 个。输入是 { $input }。
cause_hidden_cost = 你自己写的代码，工作量只和输入成正比。剩下的只有第 { $line } 行的库函数 `{ $name }`。
cause_hot_line = 输入变为 { $ratio } 倍长时，第 { $line } 行的执行次数变为 { $times } 倍：从 { $lesser } 次到 { $greater } 次。输入是 { $input }。
cause_hot_at_once = 输入只有 { $input } 这么短，第 { $line } 行就执行了 { $greater } 次。
count_was_cut_short = 计数到这里就停止了，实际的次数更多。
cause_wrong_list = `{ $name }` 是 { $value }，但 { $meaning }应当是 { $right }。最后写入它的是第 { $line } 行。
cursor_is_right = 在第 { $line } 行的循环里，每比较一个字符，`{ $name }` 所表示的已匹配长度都是对的。
stands_for_a_length = { $value }（表示长度 { $length }）
cause_wrong_border = 读完 { $read } 时，`{ $name }` 是 { $value }，可 { $read } 的最长相等前后缀的长度是 { $right }。
cause_wrong_at_the_start = 还没读任何字符时，`{ $name }` 就是 { $value }，可这时什么都还没有匹配。
cause_wrong_after_a_match = 读完 { $read } 时，`{ $name }` 是 { $value }，可已读部分的结尾最多能对上 { $pattern } 的前 { $right } 个字符（整个串不算）。
cause_wrong_length = 读完 { $read } 时，`{ $name }` 是 { $value }，可已读部分的结尾最多能对上 { $pattern } 的前 { $right } 个字符。
fell_back_too_far = 第 { $line } 行回退得太多，退到了 { $to }。
was_set = 它是在第 { $line } 行被赋值的。
was_left_over = 第 { $line } 行的循环一开始，它还是前一个循环在第 { $earlier } 行留下的值。
was_set_from_a_negative_index = 它是在第 { $line } 行被赋值的，那时 { $subscript } 的下标是 { $index }。
was_set_and_not_compared_again = 失配之后它在第 { $line } 行被赋值，而那个 { $character } 没有再比较一次。
was_set_and_stayed = 它在第 { $line } 行被赋值，随后 { $character } 失配，它却没有再回退。
progress_watching = 正在观察代码运行
cause_serialised_alike = { $one } 和 { $other } 是两棵不同的树，`{ $name }` 却都得到 { $form }。
cause_serialises = `{ $name }` 把 { $tree } 序列化为 { $form }，把 { $other_tree } 序列化为 { $other_form }。
serialisation_occurs = 后者出现在前者里，却不对应其中任何一棵子树。
serialisation_does_not_occur = 后一棵树是前一棵的子树，它的序列却没有出现在前者里。
cause_state = { $name } 在用例之间被保留了下来：一开始里面就有前面的用例留下的内容。
cause_state_with_values = { $name } 在用例之间被保留了下来：这里它一开始是 { $kept }，而单独运行这个用例时是 { $fresh }。
leetcode_shares_a_process = 力扣也是在同一个进程里运行所有用例的。
table_is_right = 对 { $patterns }，`{ $name }` 这张表是对的。
table_is_right_from = 对 { $patterns }，`{ $name }` 这张表从下标 { $first } 起是对的。
entry_was_written = 它是第 { $line } 行写入的。
entry_was_not_written = 第 { $line } 行的循环没有写这一项。
cause_wrong_entry = 对 { $pattern }，`{ $name }[{ $index }]` 是 { $own }，应当是 { $right }。{ $origin }换成正确的表，你其余的代码就能通过这个用例。
cause_never_called = 从来没有对 { $meaning }调用 `{ $name }`。
cause_finds_unequal = 比较两棵子树时，{ $call } 返回了 { $result }，可这两棵树并不相同。
cause_children_untried = 在 { $call } 里，第 { $line } 行返回了 { $result }，没有再到第一棵树的左右子树里找，可第二棵树就在其中。
asks_the_wrong_question = { $call } 问的是“是否包含”，而这里要问的是“是否相同”。请另写一个函数来比较两棵树，不相同就继续往下找。
cause_unread = 它从未读取 { $name }[{ $index }]，可答案取决于这个字符：输入是 { $input } 时，答案是 { $answer }。
answer_comes_from = 答案来自 { $call } 这次调用。
line_returns = 第 { $line } 行返回了 { $value }。
ends_with_no_return = `{ $name }` 执行完第 { $line } 行就结束了，没有返回值。
because_of = 因为 { $condition } 是 { $truth }。
was_set_last = { $name } 最后一次是在第 { $line } 行由 { $statement } 赋值的。
gets_there_because = 走到那里是因为第 { $line } 行的 { $condition } 是 { $truth }。
last_test_was = 在那之前的最后一个 `if` 里，第 { $line } 行的 { $condition } 是 { $truth }。
loop_has_nothing = 第 { $line } 行的循环体一次也没有执行，因为 { $iterable } 是空的。
loop_ends_at_once = 第 { $line } 行的循环体一次也没有执行，因为 { $condition } 一开始就不成立。
only_failing_runs = 在观察到的运行里，有 { $failing } 次答错的走到了第 { $line } 行的 { $statement }，而 { $passing } 次答对的都没有。请检查这条语句，以及通向它的条件。
has_the_value = { $name } = { $value }
elements_not_shown = （{ $size } 个元素）

## Facts that a cause may cite

fact_longest_border = { $text } 的最长相等前后缀长 { $length }
fact_does_not_occur = { $pattern } 没有出现在 { $text } 里
fact_occurs = { $pattern } 在 { $text } 里出现在 { $starts }
fact_is_a_palindrome = { $text } 是回文串
fact_is_no_palindrome = { $text } 不是回文串

## The trace of the learner's code

cannot_be_watched = 这个文件不能演示：评测器无法给它插入探针。`kmp judge` 不需要探针
trace_outside_limits = 你的代码只能在题目数据范围之内的输入上运行：{ $limits }
trace_does_not_compile =
    { $path } 无法编译
    { $errors }
trace_does_not_load = { $path } 在加载时就出错了；`kmp judge` 会给出详情
step_repeats = 第 { $line } 行的循环回到了之前某一轮的状态，所以永远不会结束。演示到此为止。
steps_are_cut = 演示在 { $steps } 步之后停止。{ $ending }
own_answer_is_right = 你的答案是 { $expected }，正确。
own_answer_is_wrong = 你的答案是 { $actual }，正确答案是 { $expected }。
own_code_crashes = 你的代码崩溃了：{ $error }
own_code_out_of_memory = 你的代码耗尽了内存。
own_code_out_of_time = 你的代码超时了。
step_calls = 调用 `{ $name }`。
step_returns = 返回 { $value }。
step_is_true = { $condition } 成立。
step_is_false = { $condition } 不成立。
step_iterates = 循环开始新的一轮。
step_loop_ends = 循环结束。
step_writes = { $name } 现在是 { $value }。
