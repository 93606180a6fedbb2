### Problem 572.

## The problem

group_small_trees = every small pair of trees
title_572 = Subtree of Another Tree
statement_572 = Tell whether some node of root, taken with all its descendants, has the same shape and the same values as subRoot.

## Its trace

trace_572_serialise = Serialise { $name }, { $tree }, in preorder: a node's value, then its left subtree, then its right. `#` marks a missing child.
trace_572_subtrees = After the { $value } comes its left subtree, { $left }, and then its right, { $right }. Every subtree is a subarray.
trace_572_search = Search for the one sequence in the other.
trace_572_match = The whole sequence is matched, and no other tree is serialised so.
trace_572_none = The sequence of root has ended with no whole match.

## Why an answer is wrong

no_node = no node
why_572_equal = The subtree at { $place } equals subRoot.
why_572_no_value = No node of root has the value { $value }, which is at the root of subRoot.
why_572_differs = No subtree equals subRoot: the one at { $place } gets furthest, and has { $own } where { $path } is { $wanted }.
node_is_missing = missing

## Known mistakes: a name, which follows "This behaves like", and advice

mistake_no_separator = serialising with no separator before a value
mistake_no_separator_advice = Then `2` matches the end of `12`. Put a separator before each value, or compare whole values and not text.
mistake_no_null_marker = serialising with no null marker
mistake_no_null_marker_advice = Then a left child reads like a right one, and the top of a tree like the whole. Write a null marker wherever a child is missing.
mistake_more_below = accepting a node that has more below it
mistake_more_below_advice = A subtree has all the descendants of its root. Where subRoot has no child, root must have none either.
mistake_first_node_only = trying only the first node with the right value
mistake_first_node_only_advice = Values can repeat, so a later node may match where the first does not. If the trees differ there, go on looking.
mistake_search_as_comparison = using the search itself to compare the children
mistake_search_as_comparison_advice = Once the roots match, the children must be equal, and not just hold a match further down. Compare them with a second function, which does not search.

## Facts that a cause may cite

fact_subtree = the subtree at { $place }, which equals subRoot
fact_trees_are_equal = the two trees are equal
fact_roots_differ = their roots differ: the first has { $one }, and the second { $other }
fact_left_children_differ = their left children differ: the first has { $one }, and the second { $other }
fact_right_children_differ = their right children differ: the first has { $one }, and the second { $other }
fact_trees_differ = the two trees differ at { $path }: the first has { $one }, and the second { $other }
fact_is_a_subtree = the second tree is a subtree of the first
fact_is_no_subtree = the second tree is no subtree of the first
