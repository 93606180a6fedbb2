### Problem 796.

## The problem

title_796 = Rotate String
statement_796 = Tell whether goal is s with some of its first characters, perhaps none, moved to the back in the same order.

## Its trace

trace_796_empty = Both strings are empty, and so equal.
trace_796_lengths = The lengths differ, and no rotation changes a length.
trace_796_plan = Every rotation of s lies in s + s, so search there for goal.
trace_796_match =
    All of goal is matched: it is s with { $moved ->
        [one] { $moved } character
       *[other] { $moved } characters
    } moved to the back.
trace_796_none = s + s has ended with no whole match, so no rotation is goal.

## Why an answer is wrong

why_796_lengths = A rotation keeps the length, but s has length { $s } and goal { $goal }.
why_796_itself = goal is s itself, which is a rotation by 0.
why_796_moved = Moving { $moved } from the front of s to its back gives goal.
why_796_none = No rotation of s is goal: the one by { $start } gets furthest, and { $difference }.

## Known mistakes: a name, which follows "This behaves like", and advice

mistake_lengths_not_compared = not comparing the lengths
mistake_lengths_not_compared_advice = `s + s` also contains strings that are shorter or longer than s. Only a window of its own length is a rotation.
mistake_no_zero_shift = never trying the shift of zero
mistake_no_zero_shift_advice = Moving no characters is allowed, so a string is a rotation of itself. Try every shift, from 0 on.
mistake_first_place_only = trying only the first place where the first character fits
mistake_first_place_only_advice = The same character can occur in several places, and any of them may be where goal begins. Try them all, or search for goal in `s + s`.
mistake_counts_for_a_rotation = counting characters and ignoring their order
mistake_counts_for_a_rotation_advice = A rotation keeps each character's neighbours, as on a ring. Search for goal in `s + s`.
mistake_least_character = rotating each string to its first least character
mistake_least_character_advice = The least character may occur more than once, and the two strings may then be cut at different ones. Search for goal in `s + s`.
mistake_neighbours_only = comparing only which character follows which
mistake_neighbours_only_advice = Two different rings can have the same pairs of neighbours. Search for goal in `s + s`.

## Facts that a cause may cite

fact_rotation = the rotation of s to the left by { $by }
