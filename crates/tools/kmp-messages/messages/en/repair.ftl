### Repairs, and the bugs that they fix.

## The hint and the fix

field_stuck = Stuck?
on_these_lines =
    { $count ->
        [one] on line { $lines }
       *[other] on lines { $lines }
    }
a_change_passes = A small change { $place } makes it pass every case.
a_change_ends_the_wrong_answers = A small change { $place } makes it right on every short case.
first_of_several_bugs =
    { $others ->
        [one] Start with a small change { $place }. The fix that was found has one more, so ask again after that.
       *[other] Start with a small change { $place }. The fix that was found has { $others } more, so ask again after that.
    }
repair_is_superlinear = The changed file is slower than linear.
repair_is_too_slow = But the method is still too slow: it runs out of time on a long case.
field_hint = Hint
search_out_of_time = Time ran out before the search for a small change had finished. Try again when the machine is less busy.
search_skipped = No small change was tried: { $why }.
search_found_nothing = No small change was found that makes it pass.
the_bug_at_line = The bug at line { $line }: { $bug }.
field_fix = Fix
changed_so_it_passes = Changed so, it passes every case.
changed_so_it_is_right = Changed so, it is right on every short case.

## Kinds of bug

bug_branch = `if` for `else if`, or the reverse
bug_if_for_a_loop = `if` where a loop is needed
bug_loop_for_an_if = a loop where `if` is needed
bug_extra_term = a term of a sum too many
bug_missing_term = a term of a sum left out
bug_no_wrapping = an index that does not wrap round
bug_number_for_a_variable = a number where a variable is needed
bug_extra_statement = a statement too many
bug_step_order = stepping before the value is used, or after
bug_extra_step = a step too many
bug_negative_remainder = `%` of a negative number, which is negative
bug_direction = the wrong direction
bug_missing_guard = a guard left out
bug_extra_test = a test too many
bug_missing_reset = a reset left out
bug_missing_step = a step left out
bug_missing_assignment = an assignment left out
bug_missing_else = an `else` left out
bug_missing_break = a `break` left out
bug_missing_continue = a `continue` left out
bug_missing_fallback = a fallback left out
bug_unwritten_entry = an entry that is never written
bug_missing_first_entry = the first entry left out
bug_no_terminator = a string with no terminator
bug_order = two statements in the wrong order
bug_block = a statement in the wrong block
bug_place = a statement in the wrong place
bug_one_too_few = a value or a bound that is one too small
bug_one_too_many = a value or a bound that is one too large
bug_sign = the wrong sign
bug_opposite = the opposite of what is meant
bug_rounding = rounding the wrong way
bug_operator = the wrong operator
bug_neighbouring_comparison = a comparison that lets one value too many or too few through
bug_range = a range that is one too long or too short
bug_connective = `and` for `or`, or the reverse
bug_comparison = the wrong comparison
bug_value = the wrong value
bug_missing_remainder = a remainder that is not taken
bug_variable = the wrong variable
bug_entry_for_its_index = an entry of the table, where the variable in its index is meant
bug_function = a call of the wrong function
bug_exchanged = two things exchanged
bug_formula = the wrong formula
bug_not_the_last_entry = another value, where the table's last entry is needed
bug_only_the_longest_border = only the longest border is tried, and no shorter one
bug_missing_separator = a separator left out
bug_marker = a marker for a missing node that is empty, or is a legal value
bug_past_the_window = a copied entry that reaches past the end of the window
bug_not_returned = a result that is not returned
bug_absolute_difference = a difference of remainders can be negative, and then needs the modulus added, not its sign dropped

## Kinds of bug in one language

bug_local_array = a local array, which is gone once its function returns
bug_unset_local_array = a local array, which starts unset and is gone once its function returns
bug_unset_memory = memory that is used before it is set, such as a string's terminator
bug_unsigned_length = an unsigned length, which is never below 0
bug_int_overflow = a product that overflows `int`
bug_narrow_type = a type that is too narrow
bug_unsigned_comparison = an unsigned length, which turns a negative number into a huge one
bug_signed_type = a signed type, which may not overflow
bug_copy = a copy, where a reference is needed
bug_reversed_range = a range that ends before it starts, which Swift does not take for an empty one
bug_shadowing = `:=`, which makes a new variable that hides the old one
bug_loose_comparison = a loose comparison, which takes 0 for `false` or `null`
bug_same_object = `==` on strings, which asks whether they are one object
bug_precision = a product above 2^53, where numbers lose their last digits
bug_fraction = `/`, which gives a fraction
bug_undefined_entries = an array whose entries start undefined
bug_slice_end = the wrong end of a slice
bug_untrimmed = a string that is not trimmed
bug_overflow = a product that overflows

## The search

skipped_wrong_method = the method itself is at fault, and the diagnosis says what to do
skipped_unreadable = the judge's own parser could not read this file
skipped_too_long = the solution is too long to try its small changes
skipped_time_unexplained = counting its steps did not show where the time goes
progress_trying = Trying small changes: { $tried } so far
progress_checking = Checking a change on every case
