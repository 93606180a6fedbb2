### Problem 1367.

## The problem

group_lists_and_trees = 所有短链表与小二叉树的组合
title_1367 = 二叉树中的链表
statement_1367 = 判断能否沿着二叉树 root 的某条路径，依次读出链表 head 的全部值。路径可以从任何结点开始，每一步都从父结点走到它的孩子。

## Its trace

lane_path = 路径
trace_1367_empty = 空链表在任何树里都出现。
trace_1367_plan = 从根出发的每条路径都是一个文本串。先走尽量靠左的那一条。
trace_1367_branch = 这条路径走完了。下一条在下标 { $index } 之前和它相同，然后转向右孩子 { $place }。父结点把匹配长度 { $matched } 交给它。
trace_1367_match = 整个链表都匹配了，这条路径从 { $place } 开始。
trace_1367_none = 所有路径都走完了，没有完整的匹配。

## Why an answer is wrong

why_1367_no_value = head 的第一个值是 { $value }，树里没有这个值。
why_1367_node = head 只有一个值，{ $place } 处的结点就是这个值。
why_1367_path = 从 { $from } 向下到 { $to } 的路径，正好是 head 的各个值。
why_1367_no_path = 没有哪条向下的路径包含整个 head：从 { $from } 开始走得最远，能到 { $to }，但它没有值为 { $value } 的孩子。

## Known mistakes: a name, which follows "This behaves like", and advice

mistake_restarts_the_list = 失配后回到链表头，接着往下读
mistake_restarts_the_list_advice = 真正的匹配可能从刚匹配过的那几个结点里开始，比如路径 `2,2,2,1` 里的 `2,2,1`。要把每个结点都当作起点试一次，或者按前缀表回退。
mistake_moves_the_head = 靠移动链表头来自制回退
mistake_moves_the_head_advice = 这会跳过链表和路径上的结点，于是找到并不存在的路径。要把每个结点都当作起点试一次，或者按前缀表回退。
mistake_path_with_gaps = 允许路径跳过结点
mistake_path_with_gaps_advice = 匹配一旦开始，紧接着的结点就必须是下一个值。用一个函数找起点，再用另一个函数沿链表往下比较，失配就失败。
mistake_first_start_only = 遇到值等于链表头的结点后，不再往下找别的起点
mistake_first_start_only_advice = 值可能重复，失败的起点下面也许还有能成功的。在这里匹配不上，就继续到两棵子树里找。

## Facts that a cause may cite

fact_list_has_ended = 链表已经走完，说明全部匹配上了
fact_list_starts_here = 从这个结点往下，有一条路径就是这个链表
fact_list_does_not_start_here = 从这个结点往下，没有哪条路径是这个链表
fact_list_is_a_path = 这棵树里有一条向下的路径就是这个链表
fact_list_is_no_path = 这棵树里没有哪条向下的路径是这个链表
