### Problem 1397.

## The problem

bounds_in_order = s1 and s2 have n characters each, and s1 is not after s2
title_1397 = Find All Good Strings
statement_1397 = Count the strings of length n that lie from s1 to s2 in lexicographic order, both included, and in which evil does not occur. Return the count modulo 1000000007.
only_letters = { $name } may hold only the letters a to z
bound_has_another_length = { $name } must have n = { $n } characters, and has { $length }
evil_too_long = evil is longer than the limit of { $most_evil_letters } characters

## Its trace

trace_1397_empty_evil = Every string contains an empty evil.
trace_1397_no_range = s1 comes after s2, so no string lies between them.
trace_1397_states =
    Of a prefix, remember only how many characters of evil it ends with. That makes { $states ->
        [one] { $states } state
       *[other] { $states } states
    }, and a table says where each character leads from each.
trace_1397_subtract = These are subtracted.
trace_1397_good_bound = s2 itself is good, and adds 1.
trace_1397_evil_bound = s2 itself contains evil.
# $itself is trace_1397_subtract, trace_1397_good_bound or trace_1397_evil_bound.
trace_1397_digit_dp = Run the digit DP on { $name }, counting by state the free prefixes, which are already less than it. The good strings before { $name } come to { $below }. { $itself }
lane_on = on { $character }
trace_1397_first_state = In state 0 nothing is matched. Only { $character } leads on to { $next }; every other character stays at 0.
trace_1397_state = In state { $state }, { $matched } is matched. Its border has length { $border }, so copy column { $border }; but { $character } leads on to { $next }.

## Why an answer is wrong

row_in_range = from s1 to s2
row_contain_evil = contain evil
row_good = good
why_1397_modulo = these counts are modulo { $modulus }
why_1397_remainder = Your count is right modulo { $modulus }, but it must be given as a number from 0 to { $most }.
why_1397_all = You counted all { $all } strings, with the { $bad } that contain evil.
why_1397_count = The strings from s1 to s2 number { $all }, with both bounds. Evil is in { $bad } of them, which leaves { $expected }, and you counted { $yours }.
why_1397_remainders = The strings in the range, minus those with evil, come to { $expected }, and you counted { $yours }.

## Known mistakes: a name, which follows "This behaves like", and advice

mistake_leaves_s1_out = leaving s1 out
mistake_leaves_s1_out_advice = Taking the count up to s1 from the count up to s2 takes s1 away too. Add it back if it is good.
mistake_counts_an_evil_bound = adding 1 for a bound that contains evil
mistake_counts_an_evil_bound_advice = A bound counts only if evil is not in it. Test it like any other string.

## Facts that a cause may cite

fact_completions = the number of good ways to finish the string from there is { $ways }
fact_count_up_to = the number of strings up to { $bound } that avoid evil is { $count }
fact_count_before = the number of strings before { $bound } that avoid evil is { $count }
fact_next_state = the longest prefix of evil that ends { $read } has length { $length }
group_modulus = answers next to a multiple of the modulus
