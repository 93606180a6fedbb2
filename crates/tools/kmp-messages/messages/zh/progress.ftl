### The record, progress and review.

## The record

record_is_none = 这不是学习记录；请用 kmp progress --export 或在网站上导出一份
record_is_damaged = 第 { $line } 行已损坏；请重新导出，或者删掉那一行
record_is_newer = 它是由更新的版本写入的，所以保持原样；请使用那个版本
record_has_no_folder = 当前用户没有数据目录；请设置 KMP_DATA_DIR
record_is_kept = 你的学习记录保存在 { $name }，不会上传；用 kmp progress 可以查看
record_is_empty = 还没有学习记录；以后会保存在 { $name }
record_not_saved = 学习记录没有保存：{ $reason }
record_is_full = 记录会超过 { $limit_mib } MiB
record_skips_lines = { $name } 里有 { $count } 行已损坏，已跳过；第一处在第 { $line } 行，可以删掉
record_imported = 文件里有 { $all } 条记录，新增了 { $new } 条。
record_exported = 已把 { $count } 条记录写入 { $name }。
export_would_replace_a_file = 它已经存在，而且不是导出的记录；请换一个文件名
export_would_lose_entries = 它里面有本机记录中没有的内容；请先导入它，或者换一个文件名

## The interview

interview_is_no_date = 请按年月日的顺序写日期，例如 { $today }；取消请写 none
interview_has_passed = { $date } 已经过去了，今天是 { $today }
interview_is_stuck = 记录里有一个在 9999 年底设置的日期；请删掉那一行
interview_in_days =
    { $days ->
        [0] { $date }，就是今天。
       *[other] { $date }，还有 { $days } 天。
    }
interview_effect = 学过的内容都会在面试前再出现一次。

## Progress

progress_label_solved = 已通过
progress_label_due = 待复习
progress_label_interview = 面试
progress_label_mistakes = 常犯错误
progress_solved = { $solved } 题，共 { $all } 题。
progress_mistake = { $name }（犯过 { $times } 次）
due_nothing_yet = 暂时没有。复习会从基础开始。
due_later_today = 现在没有，今天晚些时候有。
due_nothing_until = 现在没有，下次复习在 { $date }。
due_now = { $cards }。
due_quizzes = { $count } 组手算
due_mistakes = { $count } 个错误
due_questions = { $count } 道问答
due_problems = { $count } 道要重写的题（{ $numbers }）
next_start = 第 { $day } 天：{ $title }
next_finish = 第 { $day } 天：做完 { $title }
next_review = 复习到期的内容
next_nothing = 一周的内容都完成了，也没有要复习的。

## A review

review_length = 共 { $count } 项练习，大约 { $minutes } 分钟。
review_all_new = 没有到期的内容，所以都是新的。
review_some_new = 其中 { $new } 项是新的，其余是到期要复习的。

## The steps and the cards

step_quiz = 自测
step_kmp_or_not = 该不该用 KMP？
step_interview = 面试问答
review_table = 手算前缀表
review_search = 手算匹配过程
review_interview_question = 面试题
review_find_the_bug = 找错误
review_explain_a_mistake = 解释一个错误
review_write_again = 重写一遍：{ $title }
review_which_method = 你会用什么方法？是题目里的哪几个字提醒了你？
review_hash_name = 哈希值相等就不再比较字符
review_why_is_it_wrong = 你的代码犯过这个错误：{ $name }。它为什么不对？想一个能暴露它的输入。
review_returns = 输入 `{ $input }` 时，它返回 `{ $actual }`，正确答案是 `{ $expected }`。
review_crashes = 输入 `{ $input }` 时，它会崩溃或者死循环，正确答案是 `{ $expected }`。
review_bug_is = 错误在于：{ $name }。{ $advice }

## kmp progress

help_progress = 查看做过哪些题、该复习什么、下一步做什么
help_progress_json = 把各题的提交情况输出为一个 JSON 对象
help_progress_export = 把学习记录写入文件，供浏览器或另一台电脑导入；- 表示标准输出
help_progress_import = 把这样的文件合并进你的记录；- 表示标准输入
progress_label_next = 下一步
progress_optional = （选做）
progress_part = （已答 { $passed }/{ $all }）
progress_quiz_left = （还差：{ $title }）
progress_attempts = （提交 { $count } 次）
next_read_then_run = 先读 docs/zh/{ $page }.md 或网站上的同一页，再运行：
next_get_a_hint = 卡住了就运行：kmp judge { $number } 文件名 --hint

## kmp review

help_review = 花十分钟，复习快要忘记的内容
help_interview = 设置面试日期（年月日），none 表示取消。学过的内容都会在那之前再出现一次
interview_has_no_date = 现在没有设置日期。
review_how_to_stop = 输入 s 跳过一项，输入 q 随时结束。
review_heading = 第 { $number } 项，共 { $count } 项：{ $title }
review_out_of_range = 请输入 { $least } 到 { $most } 之间的数，或者输入 q。
review_which_line = 哪一行错了？请输入行号；看不出来就输入 0。
review_bug_is_here = 请看第 { $line } 行。
review_bug_is_elsewhere = 不对。请看第 { $line } 行。
review_answer_aloud = 先自己说一遍，再按回车。
review_grade_yourself = 答得怎么样？1：{ $again }。2：{ $hard }。3：{ $good }。
grade_again = 不会
grade_hard = 只答出一部分
grade_good = 会
review_offer_a_file = 按回车，会在当前目录生成一个新的空白文件，原来的文件不变。新文件评测之后，这次复习才算完成。

## On the site

site_review = 复习
site_done = 已完成
site_continue = 继续
site_record_is_off = 这个浏览器无法保存数据，所以学习记录没有保存。
site_record_is_newer = 你的学习记录是由更新版本的网站写入的，所以保持原样。刷新页面可以得到那个版本。
site_how_did_you_do = 答得怎么样？
site_graded = 已记下，复习时会再问你。
site_start_the_review = 开始
site_skip_the_exercise = 跳过
site_next_exercise = 下一项
site_review_is_finished = 这次复习结束了。
site_which_line = 请点击有错的那一行。
site_cannot_tell_the_line = 看不出来
site_answer_aloud = 先自己说一遍。
site_show_the_answer = 看答案
site_open_a_blank_editor = 打开空白的编辑器
site_draft_is_kept = 原来的代码会留在“以前的草稿”里。提交之后，这次复习才算完成。
site_interview_date = 我的面试日期
site_set_the_date = 设置日期
site_clear_the_date = 取消日期
site_export = 导出我的记录
site_import = 导入记录
site_cannot_import = 没有导入 { $name }：{ $error }
