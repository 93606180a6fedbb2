### Verdicts and notes.

## The report

field_input = 输入
field_expected = 预期结果
field_actual = 实际输出
field_why = 为什么错
field_details = 详情
field_printed = 打印内容
passes_alone = 单独运行这个用例时，它是对的。是不是在多次调用之间保留了什么，或者读了没有初始化的内存？
note_outside_limits = 这个输入超出了题目的数据范围（{ $limits }），所以不要求答对。
field_note = 注意
field_diagnosis = 诊断
field_test_group = 测试分组
field_watch_it = 单步查看
never_ends = 看起来是死循环：这个用例很小，运行了 { $limit } 却还没有结束。
too_slow = 到目前为止答案都对，但是太慢：这个用例的运行时间超过了 { $limit }。
out_of_time = 这个用例的运行时间超过了 { $limit }。
out_of_time_loading = 加载文件用了超过 { $limit }。
too_slow_in_all = 到目前为止答案都对，但是太慢：所有用例加起来超过了整次评测的时限 { $limit }。
out_of_memory = 这个用例用了超过 { $limit } MiB 的内存。
out_of_memory_loading = 加载文件时用了超过 { $limit } MiB 的内存。
right_so_far = 更小的用例（{ $passed } 个）都是对的。
stuck_in_this_loop = 它卡在这个循环里：
work_grows_here = 工作量增长最快的是这一行：
output_cut = …（只显示前 { $most } 行）
output_left_out = …（中间略去 { $count } 行）
verdict_accepted = 通过
verdict_wrong_answer = 解答错误
verdict_runtime_error = 执行出错
verdict_time_limit = 超出时间限制
verdict_memory_limit = 超出内存限制
verdict_compile_error = 编译出错
field_complexity = 复杂度
right_on_all_cases = { $verdict }：全部 { $cases } 个用例都正确。
complexity_linear = 在试过的所有输入上都是线性的。
complexity_superlinear = 比线性慢；面试官会要求更好的解法。
complexity_unclear = 无法确定。
a_library_does_the_work = 这里的活是库函数干的，面试官会让你手写一遍。
complexity_families = 在 { $families } 类输入上统计了步数。
complexity_steps = 规模从 { $lesser } 增加到 { $greater } { $unit }，步数从 { $first } 变为 { $second }，是原来的 { $ratio } 倍（线性约为 4 倍，平方级约为 16 倍）；输入是 { $input }。
complexity_times = 规模从 { $lesser } 增加到 { $greater } { $unit }，用时从 { $first } 变为 { $second }，是原来的 { $ratio } 倍（线性约为 4 倍，平方级约为 16 倍）；输入是 { $input }。
work_grows_on_line = 工作量增长最快的是第 { $line } 行。
complexity_too_quick = 在 { $greater } { $unit }的规模下，用时不到 { $time }，太短了，这里的时钟测不出倍数。
complexity_untimed = 无法在 { $greater } { $unit }的规模下计时。
complexity_past_limits = 题目的数据范围太小，看不出复杂度，所以这里用了超出范围的输入。

## Notes on an accepted solution

debug_build_panics_at = 输入是 { $input } 时，调试构建会在第 { $line } 行 panic：{ $error }。
debug_build_panics = 输入是 { $input } 时，调试构建会 panic：{ $error }。
overflow_advice = 力扣编译时不做溢出检查，所以在那里能通过。请先加后减；确实需要回绕时，用 wrapping_*。
empty_input_differs = 输入是 { $input } 时，它得到 { $actual }，而参考答案是 { $expected }。
empty_input_crashes_at = 输入是 { $input } 时，它在第 { $line } 行崩溃（{ $error }），而参考答案是 { $expected }。
empty_input_crashes = 输入是 { $input } 时，它会崩溃（{ $error }），而参考答案是 { $expected }。
empty_input_never_ends = 输入是 { $input } 时，它不会结束，而参考答案是 { $expected }。
empty_input_advice = 现在的数据范围不包含空输入，但面试官会问。

## Notes on preprocessing

note_fence = 只评测了 Markdown 代码块里的内容。提交到力扣时要去掉代码块的标记。
note_duplicate = `{ $name }` 定义了不止一次，评测的是最后一个。提交到力扣时只保留这一个。
note_missing_import = { $lines }导入的东西这里没有，所以评测时去掉了它。提交到力扣时也请去掉。
note_missing_supertype = 第 { $line } 行的类所继承的类型不在这个文件里，所以评测时去掉了它。提交到力扣时也要去掉。
note_code_left_out = 所以评测时去掉了从{ $lines }开始的代码。提交到力扣时也请去掉。
file_fails_on_a_line = 这个文件原样运行时，在第 { $line } 行出错（{ $error }）。
file_does_not_compile = 不做改动的话，这个文件无法编译。
file_does_not_finish_loading = 不做改动的话，这个文件加载时会一直运行。
file_fails_to_load = 不做改动的话，这个文件无法加载。
these_lines =
    { $count ->
       *[other] 第 { $lines } 行
    }
note_other_class = 评测的是 `{ $class }`。力扣要求它是 `{ $heading }`。
note_needs_a_function = 力扣要求的是普通函数，而不是 `{ $class }` 的方法。

## Compiling

-temporary-variable =
    { SYSTEM() ->
        [windows] TMP
       *[other] TMPDIR
    }
no_temporary_folder = 无法创建临时文件夹；请把 { -temporary-variable } 设为可写的文件夹
cannot_write_temporary_files = 无法写入临时文件夹
try_an_ascii_folder = 请把 { -temporary-variable } 设为名称只含 ASCII 字符的文件夹；如果还不行，{ $advice }
tools_do_not_work = { $name } 的工具连我们自己生成的空白文件都无法编译运行，所以不是你的文件的问题；{ $advice }
tool_did_not_finish = { $tool } 在 { $compile_limit } 内没有结束
needs_another_file =
    这个文件还需要别的文件，或者外部的 crate 或包。
    评测器只接受单个文件，以及力扣提供的那些库。
lacks_the_method =
    评测器找不到可以调用的方法。它需要这一个：
    { $heading }
node_is_provided = { $name } 已经提供：{ $fields }。
progress_recompiling = 正在不带溢出检查重新编译
tool_is_too_old = 这个文件需要 { $tool } { $since } 或更高版本（`{ $feature }`），而这台机器上是 { $here }，所以无法在这里评测。力扣用的是 { $on_leetcode }；请安装这个版本，或者不要使用这个新特性
tool_is_older = 这台机器上是 { $tool } { $here }，力扣用的是 { $tool } { $on_leetcode }。如果文件用到了比 { $here } 更新的特性，在力扣上仍然可能正常运行。
tool_is_missing = PATH 里没有 { $names }；{ $advice }

## Running

progress_explaining = 正在分析错误
progress_measuring = 正在测量复杂度
cannot_run_in_the_temporary_folder = 无法在临时文件夹 { $folder } 里运行程序；请把 { -temporary-variable } 设为允许运行程序的文件夹
cannot_run = 无法运行 { $program }
ended_without_an_answer = 程序没有给出答案就结束了（{ $status }）
progress_case = 用例 { $number } / { $all }
stack_overflow = 栈溢出：递归太深，或者永远不会结束
too_busy_to_time = 这台机器越来越慢，评测器无法判断你的代码是否超时。请等机器空闲一些再试。
too_deep_for_this_stack = 输入是 { $input } 时，递归的深度超过了浏览器的限制。力扣允许的深度大得多，所以你的代码可能是对的。请把这部分改成循环，或者用 `kmp` 命令评测。
too_deep_while_loading = 加载文件时，递归的深度超过了浏览器的限制。力扣允许的深度大得多，所以你的代码可能是对的。请把这部分改成循环，或者用 `kmp` 命令评测。
