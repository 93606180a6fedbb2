### Lists, the space between sentences, and what several parts say.

cannot_write = cannot write { $name }
list_or = {" "}or{" "}
at_line = line { $line }
unit_characters = characters
right = Right.
list_and = {" "}and{" "}
quiz_score = Score: { $right } of { $asked }.
labelled = { $kind }: { $text }
group_examples = the examples
list_separator = ,{" "}
note_needs_a_class = LeetCode needs the method inside `{ $heading }`.
progress_compiling = Compiling
group_own_cases = your own cases
trace_title = { $title }, by { $name }
sentence_gap = {" "}
clause_separator = ;{" "}
empty_string = the empty string
