### Causes, and the trace of the learner's code.

## The report

field_cause = Cause
field_checked = Checked

## Causes

cause_index_origin = { $name } was set to { $value } on line { $line }.
cause_bounds = On line { $line }, { $subscript } has the index { $index }, but { $sequence } has length { $length }.{ $origin }
cause_unset = On line { $line }, { $subscript } reads `{ $name }`, which was never written. The array from line { $declared } starts with whatever was in its memory.
helper_is_right = `{ $name }` gave the right result in every call that was watched.
cause_wrong_result = { $call } returned { $result } on line { $line }, but { $reason }.
cause_no_result = { $call } returned nothing, but { $reason }.
cause_rejected = When `{ $name }` is { $candidate }, it should find { $meaning }. But { $condition } on line { $line } is false.
values_there = There, { $values }.
# In a cause, $meaning and $reason are messages whose ids begin with fact_.
cause_never_reached = The test on line { $own_line } is never reached, so the code misses { $meaning }.
cause_untried = Line { $own_line } tries `{ $name }` = { $tried }, but never { $wanted }, and so misses { $meaning }.
cause_tries_no_other = Line { $own_line } tries `{ $name }` = { $tried }, but no other, and so misses { $meaning }.
cause_exit_comes_first = The `{ $keyword }` on line { $line } comes first.
cause_endless = The loop on line { $line } never ends.
cause_endless_once = The loop on line { $line } never ends once { $values }.
endless_runs =
    { $count ->
        [0] It runs no statement, and comes back to the same values.
        [one] It runs line { $lines }, and comes back to the same values.
       *[other] It runs lines { $lines }, and comes back to the same values.
    }
comparisons_are_linear = The loops that compare characters are linear.
cause_hot_slice = Line { $line } copies { $times } times as many elements on an input { $ratio } times as long: { $lesser } becomes { $greater }, for { $input }.
cause_hot_call = `{ $name }` on line { $line } is called { $times } times as often on an input { $ratio } times as long: { $lesser } becomes { $greater }, for { $input }.
cause_hot_library = `{ $name }` on line { $line } is given { $times } times as many elements to go through on an input { $ratio } times as long: { $lesser } becomes { $greater }, for { $input }.
cause_hidden_cost = Your own code does work only in proportion to the input. That leaves the library call `{ $name }` on line { $line }.
cause_hot_line = Line { $line } runs { $times } times as often on an input { $ratio } times as long: { $lesser } becomes { $greater }, for { $input }.
cause_hot_at_once = Line { $line } runs { $greater } times on an input as short as { $input }.
count_was_cut_short = The count stopped there, so the true one is greater.
cause_wrong_list = `{ $name }` is { $value }, but { $meaning } are { $right }. Line { $line } wrote it last.
cursor_is_right = In the loop on line { $line }, `{ $name }` follows the matched length rightly, at every character that is compared.
stands_for_a_length = { $value }, which stands for a length of { $length }
cause_wrong_border = After { $read }, `{ $name }` is { $value }, but the longest border of that has length { $right }.
cause_wrong_at_the_start = Before any character is read, `{ $name }` is { $value }, but nothing has matched.
cause_wrong_after_a_match = After { $read }, `{ $name }` is { $value }, but the longest proper prefix of { $pattern } that ends here has length { $right }.
cause_wrong_length = After { $read }, `{ $name }` is { $value }, but the longest prefix of { $pattern } that ends here has length { $right }.
fell_back_too_far = Line { $line } fell back too far, to { $to }.
was_set = It was set on line { $line }.
was_left_over = The loop on line { $line } does not reset it, so it still holds what line { $earlier } wrote in an earlier loop.
was_set_from_a_negative_index = It was set on line { $line }, where { $subscript } had the index { $index }.
was_set_and_not_compared_again = It was set on line { $line } after a mismatch, and that { $character } was not compared again.
was_set_and_stayed = The variable was set on line { $line }, and did not fall back when { $character } then failed to match.
progress_watching = Watching your code run
cause_serialised_alike = `{ $name }` gives { $form } for both { $one } and { $other }, which are different trees.
cause_serialises = `{ $name }` serialises { $tree } as { $form }, and { $other_tree } as { $other_form }.
serialisation_occurs = The second occurs in the first, though it is not that of any subtree there.
serialisation_does_not_occur = The second does not occur in the first, though the tree is a subtree of the other.
cause_state = { $name } is kept from one case to the next: it begins with what the earlier cases left in it.
cause_state_with_values = { $name } is kept from one case to the next: it begins as { $kept } here, and as { $fresh } when this case runs alone.
leetcode_shares_a_process = LeetCode runs all its cases in one process too.
table_is_right = `{ $name }` is the right table for { $patterns }.
table_is_right_from = From index { $first } on, `{ $name }` is the right table for { $patterns }.
entry_was_written = Line { $line } wrote it.
entry_was_not_written = The loop on line { $line } did not write it.
cause_wrong_entry = For { $pattern }, `{ $name }[{ $index }]` is { $own } and should be { $right }. { $origin } With the right table, the rest of your code passes this case.
cause_never_called = `{ $name }` is never called on { $meaning }.
cause_finds_unequal = For two children, { $call } returns { $result }, though those trees differ.
cause_children_untried = In { $call }, line { $line } returns { $result }, and the children of the first tree are never searched, though one of them holds the second.
asks_the_wrong_question = { $call } asks whether one tree contains the other, where "equals" is meant. Compare the trees with a second function, and search on if they differ.
cause_unread = It never reads { $name }[{ $index }], but the answer depends on that character: for { $input }, the right answer is { $answer }.
answer_comes_from = The answer comes from the call { $call }.
line_returns = Line { $line } returns { $value }.
ends_with_no_return = `{ $name }` ends after line { $line } without returning a value.
because_of = That is because { $condition } is { $truth }.
was_set_last = { $name } was last set on line { $line }, by { $statement }.
gets_there_because = It gets there because { $condition } on line { $line } is { $truth }.
last_test_was = The last `if` before that found { $condition } on line { $line } to be { $truth }.
loop_has_nothing = The loop on line { $line } never runs its body, since { $iterable } is empty.
loop_ends_at_once = The loop on line { $line } never runs its body, since { $condition } is false from the start.
only_failing_runs = Of the runs that were watched, { $failing } wrong ones get to { $statement } on line { $line }, and none of the { $passing } right ones does. So look at that statement, and at the test that leads there.
has_the_value = { $name } is { $value }
elements_not_shown =
    { $size ->
        [one] (a collection of { $size } element)
       *[other] (a collection of { $size } elements)
    }

## Facts that a cause may cite

fact_longest_border = the longest border of { $text } has length { $length }
fact_does_not_occur = { $pattern } does not occur in { $text }
fact_occurs = { $pattern } occurs in { $text } at { $starts }
fact_is_a_palindrome = { $text } is a palindrome
fact_is_no_palindrome = { $text } is no palindrome

## The trace of the learner's code

cannot_be_watched = this file cannot be traced: the judge could not add its probes to it. `kmp judge` does not need them
trace_outside_limits = your code is run only on inputs within the problem's limits: { $limits }
trace_does_not_compile =
    { $path } does not compile
    { $errors }
trace_does_not_load = { $path } fails as it is loaded; `kmp judge` says how
step_repeats = The loop on line { $line } is now as it was an iteration or more ago, so it never ends. The trace stops here.
steps_are_cut = The trace stops here, after { $steps } steps. { $ending }
own_answer_is_right = Your answer is { $expected }, which is right.
own_answer_is_wrong = Your answer is { $actual }, and the right one is { $expected }.
own_code_crashes = Your code crashes: { $error }
own_code_out_of_memory = Your code runs out of memory.
own_code_out_of_time = Your code runs out of time.
step_calls = `{ $name }` is called.
step_returns = It returns { $value }.
step_is_true = { $condition } is true.
step_is_false = { $condition } is false.
step_iterates = The loop begins an iteration.
step_loop_ends = The loop is over.
step_writes = { $name } is now { $value }.
