### Problem 3008.

## The problem

k_within_s = k is at most the length of s
title_3008 = Find Beautiful Indices in the Given Array II
statement_3008 = List, in ascending order, each index at which a starts in s and which is at most k away from some index at which b starts.

## Its trace

trace_3008_plan = Two searches turn s into two ascending lists: the starts of a, and the starts of b.
trace_3008_find = Find every start of { $name }.
trace_3008_starts = So the starts of { $name } are { $starts }.
trace_3008_two_pointers = Go through the two lists with two pointers, keeping each start of a within { $k } of a start of b.
trace_3008_keep = So keep it.
trace_3008_drop = So drop it.
# $verdict is trace_3008_keep or trace_3008_drop.
trace_3008_nearest = For the a at { $start }, the first b that is not too far left is at { $other }. That is { $distance } away. { $verdict }
trace_3008_none_left = For the a at { $start }, no b is left. { $verdict }

## Why an answer is wrong

why_3008_twice = These are the right indices, but { $index } is listed more than once.
why_3008_order = These are the right indices in the wrong order: { $first } comes before { $second }.
why_3008_no_index = { $index } is no index of s.
why_3008_no_a = a does not occur at { $start }: { $difference }.
why_3008_no_b = a occurs at { $start }, but b occurs nowhere.
why_3008_too_far = a occurs at { $start }, but the nearest b is at { $nearest }, which is { $distance } away, and k is { $k }.
why_3008_missing = { $start } is missing: a occurs there and b at { $other }, within k = { $k }.
why_3008_inside_a_match = the occurrence of { $pattern } at { $start } starts inside the one at { $other }
why_3008_inside_a_partial_match = the occurrence of { $pattern } at { $start } starts inside the partial match at { $other }

## Known mistakes: a name, which follows "This behaves like", and advice

mistake_exactly_k = refusing a distance of exactly k
mistake_exactly_k_advice = The two starts may be exactly k apart. Compare with `<=`, on both sides.
mistake_one_side = looking for b on one side only
mistake_one_side_advice = It may occur before a, or after it. Look up to k places on each side.
mistake_finds_no_overlaps = finding only matches that do not overlap
mistake_finds_no_overlaps_advice = A search that goes on from the end of each match finds `aa` in `aaa` only once. Go on from the match's next character, or from its border.
