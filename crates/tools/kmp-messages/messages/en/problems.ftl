### What all problems share.

## Test groups

group_short = every short input with two or three different elements
group_borders = inputs built around borders and periods
group_chains = inputs with long chains of borders
group_alphabet = inputs with each letter of the alphabet
group_repeats = inputs with each number of repeats
group_lengths = lengths at the limits, around the powers of two and around the constants in your file
group_numbers = numbers at the limits, numbers that look alike, and those in your file
group_collisions = different strings with equal polynomial hashes
group_worst = the worst cases for time
group_slowest = the inputs on which your work grows fastest, at the limits
group_constants = inputs made of the characters and strings in your file
group_families = short words repeated, runs and their like, with or without a defect

## Why an answer is wrong

differs_at = { $text } has { $own } at { $index } where { $pattern } has { $wanted }
runs_past_the_end = { $pattern } runs past the end of { $text }
and_more = { $shown } and { $more } more

## Approaches, starters and names

usually = { $cost } usually
automaton_too_large = { $name } needs { $cells } cells for this needle, and the limit is { $max_table_cells }; use kmp
too_many_strings_to_list = { $name } would list more than { $max_strings_listed } strings; use kmp
approach_is_quadratic = { $name } is quadratic, { $time }, and may be slow on input this long; kmp is the faster approach
unknown_approach = unknown approach { $name }; the approaches to { $number } are { $names }
starter_limits = Limits: { $limits }.
starter_examples = Examples:
starter_example = { $input } gives { $answer }
cannot_be_traced = { $name } cannot be traced; for { $number }, these can: { $names }
returned_nothing = It returned nothing: some path has no return.
printed_the_answer = You printed the answer. Return it: what is printed does not count.
returned_another_type = It returned a value of the wrong type; the answer is { $kind }.
no_answer_if_empty = { $name } is empty, and then the problem has no answer
unknown_problem = unknown problem { $name }; the problems are { $known }

## In several problems

row_yours = yours
mistake_largest_entry = taking the largest table entry instead of the last
mistake_largest_entry_advice = The largest entry is the border of some prefix. Only the last is about the whole string.
row_copy = copy
long_path = { $top }{ $first }.({ $hidden } more){ $last }
trace_period = The string agrees with itself shifted by { $len } - { $border } = { $period }: that is its smallest period.
fact_block = the block { $block }
fact_starts = the starts of { $name } in s
