### Problem 3031.

## The problem

k_within_word = k is at most the length of word
title_3031 = Minimum Time to Revert Word to Initial State II
statement_3031 = In one round, drop the first k characters of word and append any k characters that you like. Return the fewest rounds, at least 1, after which it can be the word that you began with.

## Its trace

trace_3031_plan = Each round drops one of these blocks of { $k }. What is left must be the word's own beginning, so it is a border.
trace_3031_fits =
    That is { $rounds ->
        [one] { $rounds } whole round
       *[other] { $rounds } whole rounds
    } of { $k }.
trace_3031_does_not_fit = That is no multiple of { $k }, so try this border's own border.
# $verdict is trace_3031_fits or trace_3031_does_not_fit.
trace_3031_border =
    To leave the border { $border }, drop { $dropped ->
        [one] { $dropped } character
       *[other] { $dropped } characters
    }. { $verdict }
trace_3031_none =
    No border fits, so every character must go. At { $k } a round, that takes { $rounds ->
        [one] { $rounds } round
       *[other] { $rounds } rounds
    }.

## Why an answer is wrong

why_3031_no_round = At least one round must be played, so { $actual } is never the answer.
row_dropped_in_round = dropped in round
why_3031_nothing_left =
    After { $after ->
        [one] { $after } round
       *[other] { $after } rounds
    } nothing of word is left, so all of it can be written anew.
row_the_rest = the rest
why_3031_is_a_prefix =
    After { $after ->
        [one] { $after } round
       *[other] { $after } rounds
    } the rest, { $left }, is a prefix of word, so what is appended can complete it.
why_3031_is_no_prefix =
    After { $after ->
        [one] { $after } round
       *[other] { $after } rounds
    } the rest, { $left }, is no prefix of word: { $difference }.

## Known mistakes: a name, which follows "This behaves like", and advice

mistake_only_the_longest_border = trying only the longest border
mistake_only_the_longest_border_advice = A round removes k characters, so no number of rounds may remove just enough to leave the longest border. A shorter border may still fit: go on to that border's own longest border, and so on.
mistake_rounds_down = rounding the rounds down
mistake_rounds_down_advice = If no border fits, every character must go, and the last round may have fewer than k to drop. Divide the length by k, and round up.

## Facts that a cause may cite

fact_border_after_rounds = the border { $border }, left after round { $rounds }
