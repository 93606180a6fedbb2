### Lists, the space between sentences, and what several parts say.

cannot_write = 无法写入 { $name }
list_or = {" "}或{" "}
at_line = 第 { $line } 行
unit_characters = 个字符
right = 正确。
list_and = {" "}和{" "}
quiz_score = 得分：{ $asked } 题答对 { $right } 题。
labelled = { $kind }：{ $text }
group_examples = 示例
list_separator = 、
note_needs_a_class = 力扣要求这个方法写在 `{ $heading }` 里面。
progress_compiling = 正在编译
group_own_cases = 你自己的用例
trace_title = { $title }（{ $name }）
sentence_gap = {""}
clause_separator = ；
empty_string = 空串
