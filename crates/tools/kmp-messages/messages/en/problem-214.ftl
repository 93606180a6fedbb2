### Problem 214.

## The problem

title_214 = Shortest Palindrome
statement_214 = Add as few characters as you can to the front of s, so that it is a palindrome. Return the result.

## Its trace

lane_answer = answer
lane_reverse = reverse
trace_214_plan = Search for s in its own reverse, to see how much is matched at the end.
trace_214_prefix = The reverse ends with { $prefix }, so that is the longest prefix of s that is a palindrome.
trace_214_palindrome = s is a palindrome already.
trace_214_mirror = Mirror the rest of s, and put that in front: { $added }.

## Why an answer is wrong

why_214_shorter = Your answer is shorter than s, and it must end with s.
why_214_other_ending = Your answer does not end with s: { $difference }.
row_its_reverse = its reverse
why_214_no_palindrome = Your answer is no palindrome: { $difference }.
why_214_already = s is a palindrome already, so nothing need be added.
why_214_longer_prefix = s begins with the palindrome { $prefix }, so only the rest, { $rest }, need be mirrored in front.
row_palindrome = palindrome

## Known mistakes: a name, which follows "This behaves like", and advice

mistake_reverse_unseparated = joining s and its reverse with no separator
mistake_reverse_unseparated_advice = A border can then reach across the join, and be longer than s. Put a character between them that s lacks, or search for s in its reverse.
mistake_reverse_in_s = searching for the reverse in s
mistake_reverse_in_s_advice = That gives the longest palindrome at the end of s, but characters may go only in front. The prefix must come first: search for s in its reverse.
mistake_rest_not_reversed = putting the rest of s in front without reversing it
mistake_rest_not_reversed_advice = The result must read the same backwards, so what goes in front is the mirror of the rest. Reverse it first.
mistake_both_ends_once = matching from both ends once, and keeping what matched
mistake_both_ends_once_advice = Skipping a mismatch finds a prefix that is only a subsequence of the reverse, and need not be a palindrome. Repeat on that prefix, or search for s in its reverse.
mistake_inserts_inside = inserting characters inside s
mistake_inserts_inside_advice = Characters may go only in front. Keep the longest palindromic prefix, and put the reverse of the rest before it.

## Facts that a cause may cite

fact_palindromic_prefix = the palindromic prefix { $prefix }
