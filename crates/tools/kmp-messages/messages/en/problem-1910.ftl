### Problem 1910.

## The problem

title_1910 = Remove All Occurrences of a Substring
statement_1910 = Cut the leftmost occurrence of part out of s, and close the gap. Do that again for as long as part occurs, and return what is left.

## Its trace

trace_1910_plan = Search as usual, and keep each character on a stack, with the length that is matched after it.
trace_1910_pop = The stack ends with part, so pop that. The character that is then on top was saved with the matched length { $matched }.
trace_1910_pop_all = The whole stack is part, so pop it all.
trace_1910_resume = The gap is closed. Go on with the matched length { $matched }.
trace_1910_end = Every character is read, and the stack is what is left.
lane_s_after_a_removal = new s

## Why an answer is wrong

row_after_removal = after { $count }
why_1910_still_occurs = Your answer still has part in it, at { $start }.
why_1910_absent = There is no occurrence of part in s, so s stays as it is.
why_1910_removals =
    { $count ->
        [one] The leftmost occurrence is at { $starts }, and removing it leaves { $result }.
       *[other] Each time, only the leftmost occurrence goes: those at { $starts }, in turn, which leaves { $result }.
    }

## Known mistakes: a name, which follows "This behaves like", and advice

mistake_replaces_all_at_once = replacing all the occurrences at once
mistake_replaces_all_at_once_advice = A removal can make a new occurrence further left, and that one must go first, as for `aba` in `aabababa`. Remove one at a time, and always the leftmost.
mistake_match_not_resumed = not resuming the match that a removal uncovers
mistake_match_not_resumed_advice = The characters before the gap may already match a prefix of part, as the first `a` of `aabb` does for `ab`. Keep the matched length with each character, and go on from the one that is on top.
mistake_never_looks_back = not going back far enough after a removal
mistake_never_looks_back_advice = A new occurrence can start before the gap, by up to one character less than the length of part. Search again from there, or from the beginning.
mistake_removes_the_rightmost = removing the rightmost occurrence first
mistake_removes_the_rightmost_advice = Occurrences can overlap, and then the order changes what is left. Work from the left.
