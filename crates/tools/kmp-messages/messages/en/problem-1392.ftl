### Problem 1392.

## The problem

title_1392 = Longest Happy Prefix
statement_1392 = Return the longest proper prefix of s that is also its suffix. The two may overlap, and the answer may be empty.

## Why an answer is wrong

why_1392_no_prefix = Your answer is no prefix of s: { $difference }.
why_1392_whole = Your answer is the whole of s, and it must be shorter.
why_1392_no_suffix = Your answer is no suffix of s: { $difference }.
row_border = border
why_1392_longer = { $border } is both a prefix and a suffix of s, and is longer than your answer.

## Known mistakes: a name, which follows "This behaves like", and advice

mistake_shortest_border = stopping at the shortest border
mistake_shortest_border_advice = A string can have several borders, as `aaa` has `a` and `aa`. Try the longest first, or keep the last that fits.

## Facts that a cause may cite

fact_border = the border { $border }
