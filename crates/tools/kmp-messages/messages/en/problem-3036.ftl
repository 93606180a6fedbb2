### Problem 3036.

## The problem

pattern_is_shorter = pattern is shorter than nums
title_3036 = Number of Subarrays That Match a Pattern II
statement_3036 = From one number to the next, an array goes up (1), stays equal (0) or goes down (-1). Count the subarrays of nums whose steps are exactly those in pattern. Subarrays may overlap.

## Its trace

lane_steps = steps
trace_3036_no_step = With fewer than two numbers there is no step.
trace_3036_down = From { $from } to { $to } is down, so write -1.
trace_3036_equal = From { $from } to { $to } is no change, so write 0.
trace_3036_up = From { $from } to { $to } is up, so write 1.
trace_3036_empty_pattern = With no steps to match, each number is a subarray.
trace_3036_search = The steps are a text over three symbols. Count the occurrences of the pattern in it.
trace_3036_end =
    The steps have ended, after { $found ->
        [one] { $found } whole occurrence
       *[other] { $found } whole occurrences
    }.

## Why an answer is wrong

row_step_after = the step after
why_3036_none = No subarray matches.
why_3036_one = One subarray matches, at { $start }.
why_3036_several = { $expected } subarrays match, at { $starts }.
why_3036_closest = of the failures, the one at { $start } gets furthest, and fails on the step from { $from } to { $to }
why_3036_overlaps = subarrays that overlap all count

## Known mistakes: a name, which follows "This behaves like", and advice

mistake_steps_as_text = joining the steps into text as they are written
mistake_steps_as_text_advice = Then the `1` of a step up also matches the end of `-1`. Keep the steps as numbers, or give each one character.
mistake_counts_no_overlaps = counting only matches that do not overlap
mistake_counts_no_overlaps_advice = A library's count passes over each match that it finds, so `aa` is in `aaa` only once. After a match, go on from its next character, or from its border.
mistake_differences = taking the differences for the steps
mistake_differences_advice = Going up by 2 is as much a step up as going up by 1. Keep only the sign of each difference.

## Facts that a cause may cite

fact_signs = the signs of the differences in nums
