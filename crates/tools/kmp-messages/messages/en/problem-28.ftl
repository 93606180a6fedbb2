### Problem 28.

## The problem

title_28 = Find the Index of the First Occurrence in a String
statement_28 = Return the lowest index at which needle occurs in haystack as a substring, counting from 0. If it does not occur, return -1.

## Its trace

trace_28_empty = An empty needle is found at 0.
trace_28_too_long = The needle is longer than the haystack.
trace_28_plan = Read the haystack once, from left to right, and never go back.
trace_28_match = The whole needle is matched, and it starts at { $start }.
trace_28_none = The haystack has ended with no whole match.
trace_28_no_room = No later start leaves room for the needle.

## Why an answer is wrong

why_28_false_match = The needle does not occur at { $actual }: { $difference }.
why_28_no_index = The needle occurs nowhere, and { $actual } is no index of the haystack.
why_28_inside = The needle first occurs at { $start }, inside the partial match that starts at { $from } and fails at { $to }.
why_28_earlier = The needle does occur at { $later }, but it occurs first at { $start }.
why_28_occurs = The needle occurs at { $start }.

## Known mistakes: a name, which follows "This behaves like", and advice

mistake_misses_the_end = missing a match that ends on the last character
mistake_misses_the_end_advice = The last start that leaves room for the needle must be tried too. So must a match that the last character completes.
mistake_n_minus_m = subtracting the lengths when the needle is longer
mistake_n_minus_m_advice = The subtraction wraps round, and the search reads past the end. Compare the lengths first, or add the needle's length to the start instead.
mistake_runs_off_the_end = letting a partial match run off the end
mistake_runs_off_the_end_advice = A start near the end can match every character that is left, and then read one more. Try only the starts that leave room for the whole needle.
mistake_joined_unseparated = one table of needle + haystack with no separator
mistake_joined_unseparated_advice = A border can then straddle the join, and look like a match. Put a character between them that neither contains, or search in a loop of its own.
mistake_start_too_small = returning a start that is one too small
mistake_start_too_small_advice = Subtracting the needle's length from the index of the match's last character lands just before the match. Add 1.
mistake_subsequence = looking for a subsequence
mistake_subsequence_advice = The needle's characters must be next to each other. After a mismatch, what was matched so far no longer counts in full.
mistake_window_unordered = comparing a window's characters and ignoring their order
mistake_window_unordered_advice = A sum or a count is the same for `ab` and `ba`. Compare the window with the needle before you accept it.

## Facts that a cause may cite

fact_occurrence = the occurrence at { $start }
