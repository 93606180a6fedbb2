### Help, usage, and what each subcommand says.

## Usage errors, and the words of clap

clap_usage = 用法:
clap_commands = 命令:
clap_arguments = 参数:
clap_options = 选项:
clap_help_command = 显示这条帮助，或者某个命令的帮助
clap_help = 显示帮助
clap_help_of = 要查看哪个命令的帮助
clap_version = 显示版本
clap_default = [默认:
clap_possible_values = [可选值:
usage_missing = 缺少必需的参数：{ $argument }
usage_conflict = '{ $argument }' 不能和 '{ $other }' 同时使用
usage_unknown = 无法识别的参数 '{ $argument }'
usage_invalid = '{ $argument }' 的值 '{ $value }' 无效
usage_no_value = '{ $argument }' 需要一个值
usage_twice = '{ $argument }' 只能写一次
usage_unknown_command = 没有 '{ $argument }' 这个命令
usage_no_command = 缺少命令；可用的命令有 { $names }
usage_similar = 是不是想写 '{ $similar }'？
usage_more = 更多说明请看 '--help'。

## kmp judge

help_judge = 评测你的解答，并解释错在哪里
help_judge_after =
    评测器不是沙箱：它会以你的权限运行这个文件；为了给出提示，还会运行改动过的副本。
    通过时退出码为 0，其他结果为 1，无法评测为 2。
help_file = 你的解答；这个文件不会被改动
help_hint = 观察代码运行，找出第一处出错的地方，并寻找改一处就能通过的那一行
help_show_fix = 没有通过时，寻找这处改动并显示出来
help_watch = 每次保存后重新评测，直到按下 Ctrl-C
help_time_limit = 每个用例的时间限制
help_judge_json = 把结果输出为一个 JSON 对象
time_limit_range = 请给出 { $least } 到 { $most } 之间的数
watch_needs_a_file = --watch 需要一个文件
label_error = 错误
waiting_for_a_save = --- 等待下一次保存；按 Ctrl-C 停止。 ---
label_warning = 警告
own_case_outside_limits = 第 { $line } 行的用例超出了题目的数据范围（{ $limits }），不能用它来判定解答有错

## kmp table

help_table = 显示模式串的各种 next 数组，或者批改你自己算的
help_pattern = 模式串，按原样逐字处理。--quiz 可以不给
help_check = 批改你手算的表，例如 "-1 0 1 0 1 2"；有错时退出码为 1
help_table_trace = 一步一步演示求表的过程
help_convention = 只用这一种写法：{ $names }
view_needs_trace = 这个选项用来演示求表的过程，请再加上 --trace
pattern_keeps_quotes = 模式串按原样逐字处理，引号也算在内
the_table = “{ $name }”
check_is = 这是{ $tables }。
wrong = 错误。
check_is_nearest = 它最接近“{ $name }”。

## kmp trace

help_trace = 用你自己的输入，一步一步演示解法
help_case = 输入里有多个用例时，演示第几个（从 1 开始）
help_code = 改为演示你自己的解答，并标出第一个错误步骤。这会运行该文件
help_code_lang = 该文件的语言；扩展名看不出来时才需要
quiz_reads_standard_input = --quiz 要从标准输入读取答案，请用别的方式给出用例
two_read_standard_input = --code 和 --input 不能都从标准输入读取
choose_a_case = 输入里有 { $seen } 个用例；请用 --case 选择一个，从 1 到 { $seen }
case_is_a_number = 请给出正整数
help_step = 用按键前进和后退
help_quiz = 逐个提问每个表项，以及每读一个字符后的匹配长度。求表或第 28 题不给输入时，会随机出一道新题
help_trace_json = 把答案、比较次数和各个步骤输出为一个 JSON 对象
help_html = 生成一个网页，在浏览器里播放各个步骤
help_svg = 生成可以嵌入 Markdown 的动画
not_an_earlier_trace = 文件已经存在，而且不是以前生成的演示；请换一个文件名
trace_was_edited = 它是之前生成的演示，但后来被修改过；请换一个文件名，或者先删除它
earlier_trace_kept = 之前的演示可能被修改过，所以另存为 { $name }
page_written = 已写入 { $name }；请用浏览器打开

## kmp new

help_new = 生成待填写的文件，供你自己作答
help_new_file = 写到哪里；- 表示标准输出 [默认：strstr_28.rs 之类]
file_exists = { $name } 已经存在，没有改动它；请换一个文件名
starter_written = 已写入 { $name }。写完之后运行：{ $next }

## kmp list

list_approach = 解法
list_time = 时间
list_space = 空间
list_legend =
    n、m：文本串和模式串的长度；d：n 的约数个数；
    k：第 28 题里是模式串中不同字符的个数，其他题里是题目本身的 k

## The other commands, and what they share

help_completions = 输出一段脚本，让 Tab 键能补全 kmp 的命令和选项
help_shell = 为哪一种 shell 生成
help_export = 把参考答案输出为单个文件，可以直接提交到力扣
help_kmp = 学习 KMP 字符串匹配：求解、演示、默写、评测、提交
help_locale = 输出所用的语言：{ $names } [默认：KMP_LOCALE；在终端里则跟随系统]
help_list = 列出题目、各种解法及其复杂度
help_problem = 题号（如 28）、crate 名（如 strstr-28）、题目名称或题目的网址
help_approach = `kmp list` 列出的解法之一
help_input = 从文件读取用例，可以直接从力扣粘贴；- 表示标准输入
help_encoding = 该文件的编码；无法自动识别时才需要
help_values =
    { SYSTEM() ->
        [windows] 直接写出各个值；力扣的格式请用 --input
       *[other] 直接写出各个值，或者用力扣的格式：'haystack = "hello", needle = "ll"'
    }
label_note = 提示
help_lang = { $names }；也可以写扩展名 [默认：由文件的扩展名决定，否则为 rust]
taken_for_rust = 从文件名 { $name } 看不出语言，所以按 Rust 处理；可以用 --lang 另行指定
help_solve = 用你自己的输入求解一道题
no_such_export = 第 { $number } 题没有 { $language } 的 { $approach } 解法；kmp 解法有 { $languages } 版本，rust 则有全部解法
unknown_locale = 未知的语言 { $name }；请选择 { $names }
cannot_catch_interrupts = 无法捕获 Ctrl-C

## The flags that a report points to

offer_a_hint = 加上 --hint，评测器会观察你的代码运行，找出第一处出错的地方。
offer_the_fix = --show-fix 会给出改法。
too_long_to_trace = kmp trace 最多处理 { $most } { $unit }。--json 会给出完整的输入。
