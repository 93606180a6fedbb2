### Traces, tables and the quiz.

## The quiz

quiz_has_no_questions = These steps have no entry and no match to ask for. Try a longer pattern, by kmp.
quiz_opening =
    { $count ->
        [one] { $count } question
       *[other] { $count } questions
    }. Type each number and press Enter; q stops.
quiz_wrong = No: it is { $answer }, not { $given }. Here is why.
quiz_known_mistake = A known mistake gives that answer: { $name }. { $advice }
quiz_stopped =
    You stopped with { $left ->
        [one] { $left } question
       *[other] { $left } questions
    } left.
quiz_no_number = { $word } is no whole number. Try again, or type q.
question_heading = Question { $number } of { $questions }: { $doing }
ask_entry_before_nextval = In the plain table, which nextval is made from, what is { $name }, the entry for { $prefix }?
ask_entry_for_a_mismatch = In nextval, what is { $name }, the entry for a mismatch on { $character }?
ask_entry = What is { $name }, the entry for { $prefix }?
ask_invariant = The search has read { $read }. How long is the longest prefix of { $pattern } that ends here?

## In the terminal

step_needs_a_terminal = --step needs a terminal; without it, every step is printed
step_keys = → or space: next   ←: back   Home, End: first, last   q: quit
step_key_for_wrong = w: first wrong step
legend_of_own_code = | taken as matched, = equal, x different, [entry read], (written)
legend = | matched, = equal, x different, ~ border or block, [entry read], (written)
first_wrong_step_is = The first wrong step is step { $number }.
only_steps_near_the_wrong_one = Only the steps around it are shown, and the last. --step and --html have them all.

## Building the table

building_title = Building the { $name } table
convention_label = { $name }
approach_label = { $name }
lane_pattern = pattern
lane_haystack = haystack
lane_needle = needle
lane_index = index
# Scripts read the English grid, so this cannot become "character".
lane_character = letter
lane_read = read
lane_shifted = shifted
last_entry_missing = With no entry to read, the longest border counts as 0.
last_entry_zero = The last entry is 0: the whole string has no border.
last_entry = The last entry is { $border }: the whole string's longest border is { $text }.
empty_table = An empty string has an empty table.
shift_along_itself = Shift the string along itself to find each prefix's longest border: its longest proper prefix that is also a suffix.
opening_nextval = Now take out each retry that would face the same character again. { $first } stays { $none }.
opening_shifted_alone = No character comes before the first, so { $first } = { $none }.
# $slide is shift_along_itself.
opening_shifted = { $slide } Each goes in the next entry, after { $first } = { $none } and { $second } = { $next }.
opening_unshifted = { $slide } One character has none, so { $first } = { $none }.
# Here and in the search, $verdict is are_equal or are_different.
border_grows = { $verdict }, so { $read } has the border { $border }: { $entry }.
no_border_left = { $verdict }, and no shorter border is left to try, so { $read } has none: { $entry }.
border_cannot_grow = { $verdict }, so the border { $border } cannot grow; the next to try is its own longest border, { $shorter } ({ $entry } = { $value }).
retry_must_fail = A mismatch at { $at } would retry at { $retry_at }. { $verdict }, so that retry must fail too: { $entry } = { $other } = { $value }.
retry_may_succeed = A mismatch at { $at } would retry at { $retry_at }. { $verdict }, so that retry may succeed: { $entry } stays { $value }.

## Searching

are_equal = { $above } equals { $below }
are_different = { $above } is not { $below }
whole_match = A whole match, at { $start }. The next may begin inside it, so keep its longest border, { $border } (table[{ $index }] = { $kept }).
opening_brute_force = Try each start in turn, comparing from the needle's first character.
start_fails = { $verdict }, so start { $start } fails: move on by one place.
start_fails_after_a_match = { $verdict }, so start { $start } fails: forget the matched { $matched }, and move on by one place.
match_grows =
    { $verdict }, so the match grows to { $length ->
        [one] { $length } character
       *[other] { $length } characters
    }.
mismatch_at_the_start = { $verdict }, and nothing is matched, so move on to the next character.
mismatch_at_the_start_by_entry = { $verdict }, and nothing is matched ({ $entry }), so move on to the next character.
mismatch_skips_all = { $verdict }; every retry would need { $failed } again ({ $entry }), so move on to the next character.
mismatch_skips_some =
    { $verdict }; the longer borders of { $matched } would need { $failed } again ({ $entry }), so keep { $kept ->
        [one] { $kept } character
       *[other] { $kept } characters
    } and compare again.
mismatch_keeps_nothing = { $verdict }; the matched { $matched } has no border ({ $entry }), so keep nothing and compare again.
mismatch_keeps_a_border =
    { $verdict }; the longest border of the matched { $matched } is { $border } ({ $entry }), so keep { $kept ->
        [one] { $kept } character
       *[other] { $kept } characters
    } and compare again.

## Checking a table

check_wrong_length =
    A table has one entry a character: the pattern has { $characters ->
        [one] { $characters } character
       *[other] { $characters } characters
    }, and you gave { $numbers ->
        [one] { $numbers } number
       *[other] { $numbers } numbers
    }.
check_wrong_entry = Entry { $index } (counting from { $first }) should be { $right }, not { $given }.
check_first_entry = No character comes before the first, so a { $name } table always begins with { $entry }.
check_has_no_border = It is about { $prefix }, which has no border.
check_has_a_border = It is about { $prefix }, whose longest border is { $border }.
check_skips = But { $name } skips each border, even the empty one, that leads to { $character } again.
check_none_is_left = None is left, which is written { $entry }.
check_is_one_less = The entry is that length, { $length }, less one.
check_is_the_length = The entry is that length, { $length }.
check_is_one_more = The entry is that length, { $length }, plus one.
check_longest_left = The longest that is not skipped has length { $length }.
check_no_number = a table's entries are whole numbers, but found { $word }
check_number_without_index = a number has no index, though the others have one
check_index_out_of_turn = entry { $wanted } should come next, but found entry { $index }

## The player

page_race = The race counts the search alone. KMP also pays for its table, so on a short haystack it can lose in all. It wins by far where long partial matches keep failing, as aaaaaaaaab does in a long run of a.
page_needs_script = This page needs JavaScript. The same steps are in the terminal and in --svg.
page_playback = Playback
page_back = ← Back
page_play = Play
page_next = Next →
page_step = Step
page_speed = Speed
page_first_wrong_step = First wrong step
page_quiz = Quiz me
page_check = Check
page_matched = matched
page_equal = equal
page_different = different
page_border = border, or the part in question
page_consulted = entry read
page_entry_written = written
page_keys = Keys: ← and → step, space plays and pauses, Home and End go to the ends.
page_code = The code
page_counts_from_one = The picture counts from 1, as the textbooks do, and the code's arrays count from 0. So the picture's table[3] is the code's table[2].
page_pause = Pause
page_wrong_guess = No: it is { $answer }, not { $given }.
page_skipped = Skipped. It is { $answer }.
page_partial_score = Score: { $right } of { $asked }, with { $left } not answered.
step_is_wrong = Wrong: { $correction }
page_file = { $path }, line { $line }
page_baseline = The same search by { $name }
page_compared = { $count } compared

## The animation

animation_too_large = this trace has { $steps } steps, and an animation of more than { $max_steps } is too large for a browser; use --html, or a shorter input
key_moment = The key moment. { $heading }

## Steps, rows and limits

next_is_ambiguous = six different tables go by the name "next"; choose { $names }. `kmp table PATTERN` shows them side by side
choose_one_of = choose { $names }
string_too_long_to_trace = a trace takes up to { $most } characters a string, and this one has { $length }
tree_too_large_to_trace = a trace takes up to { $most } nodes a tree, and this one has { $length }
list_too_long_to_trace = a trace takes up to { $most } numbers a list, and this one has { $length }
cost_of_the_search =
    It took { $search ->
        [one] { $search } comparison
       *[other] { $search } comparisons
    }.
cost_of_the_table =
    It took { $table ->
        [one] { $table } comparison
       *[other] { $table } comparisons
    } for the table.
cost_of_both =
    It took { $search ->
        [one] { $search } comparison
       *[other] { $search } comparisons
    } in the search and { $table } for the table.
cost_of_brute_force = Brute force makes { $count }.
the_answer_is = The answer is { $answer }.
own_wrong_step_heading = Step { $number } of { $steps }: line { $line }, the first wrong step
own_step_heading = Step { $number } of { $steps }: line { $line }
tally = table { $table }, search { $search }
phase_rewrite = changing its form
phase_table = building the table
phase_search = searching
phase_answer = the answer
step_heading = Step { $number } of { $steps }: { $doing } (comparisons: { $tally })
page_language = Programming language
