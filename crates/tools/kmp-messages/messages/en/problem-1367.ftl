### Problem 1367.

## The problem

group_lists_and_trees = every short list in every small tree
title_1367 = Linked List in Binary Tree
statement_1367 = Tell whether the values of the linked list head can be read along some path in the tree root. The path may start at any node, and goes from parent to child at every step.

## Its trace

lane_path = path
trace_1367_empty = An empty list is in every tree.
trace_1367_plan = Each path from the root is a haystack. Begin with the one that goes left wherever it can.
trace_1367_branch = That path has ended. The next shares the nodes before index { $index }, and then takes the right child, { $place }. Its parent hands it the matched length { $matched }.
trace_1367_match = The whole list is matched, along a path that begins at { $place }.
trace_1367_none = Every path has ended with no whole match.

## Why an answer is wrong

why_1367_no_value = No node of the tree has the value { $value }, which head begins with.
why_1367_node = The node at { $place } has the one value of head.
why_1367_path = The path from { $from } down to { $to } has the values of head.
why_1367_no_path = No downward path has all of head: the one from { $from } gets furthest, as far as { $to }, which has no child with the value { $value }.

## Known mistakes: a name, which follows "This behaves like", and advice

mistake_restarts_the_list = going back to the head of the list on a mismatch, and reading on
mistake_restarts_the_list_advice = A match may begin among the nodes that have just matched, as `2,2,1` does on the path `2,2,2,1`. Try each node as a fresh start, or fall back with a prefix table.
mistake_moves_the_head = moving the head of the list as a home-made fallback
mistake_moves_the_head_advice = That skips nodes of the list and of the path, so it finds paths that are not there. Try each node as a fresh start, or fall back with a prefix table.
mistake_path_with_gaps = letting the path skip nodes
mistake_path_with_gaps_advice = Once a match has begun, the very next node must have the next value. Search for a start with one function, and follow the list with a second, which fails on a mismatch.
mistake_first_start_only = giving up below a node that has the first value
mistake_first_start_only_advice = Values can repeat, so a match may begin further down than one that fails. If the list does not fit there, go on looking in both subtrees.

## Facts that a cause may cite

fact_list_has_ended = the list has ended, so all of it is matched
fact_list_starts_here = that list lies along a path from that node
fact_list_does_not_start_here = that list lies along no path from that node
fact_list_is_a_path = that list lies along a downward path of that tree
fact_list_is_no_path = that list lies along no downward path of that tree
