### Problem 572.

## The problem

group_small_trees = 两棵小树的所有组合
title_572 = 另一棵树的子树
statement_572 = 判断 root 中是否有一个结点，连同它的全部后代，与 subRoot 的结构和取值完全相同。

## Its trace

trace_572_serialise = 把 { $name }（{ $tree }）按先序序列化：先写结点的值，再写左子树，最后写右子树。`#` 表示空孩子。
trace_572_subtrees = { $value } 后面是它的左子树 { $left }，再后面是右子树 { $right }。每棵子树都是连续的一段。
trace_572_search = 在一个序列里查找另一个。
trace_572_match = 整个序列都匹配了，而别的树不会得到同样的序列。
trace_572_none = root 的序列读完了，没有完整匹配。

## Why an answer is wrong

no_node = null
why_572_equal = { $place } 处的子树与 subRoot 相同。
why_572_no_value = root 里没有值为 { $value } 的结点，而 subRoot 的根是 { $value }。
why_572_differs = 没有子树与 subRoot 相同：{ $place } 处的最接近，但 { $path } 是 { $wanted }，它那里却是 { $own }。
node_is_missing = null

## Known mistakes: a name, which follows "This behaves like", and advice

mistake_no_separator = 序列化时，值的前面没有分隔符
mistake_no_separator_advice = 这样 `2` 会匹配到 `12` 的后半截。要么在每个值前面加分隔符，要么整个值比较，而不是比较文本。
mistake_no_null_marker = 序列化时没有标记空孩子
mistake_no_null_marker_advice = 这样左孩子和右孩子写出来一样，树的上半部分和整棵树也分不清。每个空孩子都要写一个标记。
mistake_more_below = subRoot 已经到底，root 下面还有结点，却判为相同
mistake_more_below_advice = 子树包含它的根的全部后代。subRoot 没有孩子的地方，root 也不能有。
mistake_first_node_only = 只试了第一个值相同的结点
mistake_first_node_only_advice = 值可以重复，第一个不行，后面的也许可以。那里两棵树不同时，要继续找。
mistake_search_as_comparison = 用查找函数本身来比较孩子
mistake_search_as_comparison_advice = 根相同之后，孩子必须完全相同，而不只是在更深处含有匹配。要另写一个只比较、不查找的函数。

## Facts that a cause may cite

fact_subtree = { $place } 处那棵与 subRoot 相同的子树
fact_trees_are_equal = 这两棵树是相同的
fact_roots_differ = 它们的根不同：第一棵是 { $one }，第二棵是 { $other }
fact_left_children_differ = 它们的左孩子不同：第一棵是 { $one }，第二棵是 { $other }
fact_right_children_differ = 它们的右孩子不同：第一棵是 { $one }，第二棵是 { $other }
fact_trees_differ = 两棵树在 { $path } 处不同：第一棵是 { $one }，第二棵是 { $other }
fact_is_a_subtree = 第二棵树是第一棵的子树
fact_is_no_subtree = 第二棵树不是第一棵的子树
