### Problem 686.

## The problem

title_686 = Repeated String Match
statement_686 = Write copies of a end to end. Return the fewest that it takes for b to occur in the result as a substring, or -1 if no number of copies will do.

## Its trace

trace_686_empty = An empty b takes no copies.
trace_686_plan = Read a round and round. A first match starts in the first copy, so { $a } + { $b } characters are enough.
trace_686_match = The match ends after { $read } characters. A copy of a has { $each }, so the answer is { $copies }.
trace_686_none = No start in the first copy works, and later copies only repeat it.

## Why an answer is wrong

row_a_repeated = a repeated
why_686_never = b fails at every start in the first copy, and so in any. The best start is { $start }, and even there { $difference }.
why_686_occurs = b first occurs at { $start }, and ends in copy { $copies } of a.

## Known mistakes: a name, which follows "This behaves like", and advice

mistake_no_extra_copy = stopping as soon as the copies are as long as b
mistake_no_extra_copy_advice = A match that starts late in the first copy spills into one more. Try one extra copy before giving up.
mistake_one_copy_too_few = trying one copy too few
mistake_one_copy_too_few_advice = A match can begin on the last character of the first copy, and end on the first character of another. Round `len b / len a` up, and try one copy more than that.
mistake_longest_overlap = committing to the longest suffix of a that starts b
mistake_longest_overlap_advice = A shorter overlap can succeed where the longest fails. Try every overlap, or search for b in the copies of a.
mistake_cuts_copies_out = cutting copies of a out of b, and testing the rest
mistake_cuts_copies_out_advice = What is left of b after cutting was not side by side in it, as with `ab` cut out of `aabb`. Search for b in the copies of a instead.
mistake_subsequence_of_copies = looking for b as a subsequence of the copies
mistake_subsequence_of_copies_advice = The characters of b must be next to each other. After a mismatch, what was matched so far no longer counts in full.

## Facts that a cause may cite

fact_occurrence_in_repeats =
    the occurrence of b at { $start }, in { $copies ->
        [one] { $copies } repeat
       *[other] { $copies } repeats
    } of a
