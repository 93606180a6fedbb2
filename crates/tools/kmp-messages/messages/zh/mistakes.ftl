### Known mistakes.

## The diagnosis

hash_separator = ；以及
trusts_these_hashes =
    { $hashes ->
        [1] 它轻信了哈希值：{ $pieces } 并不相同，但哈希值（{ $constants }）一样，于是被当成了相同。
       *[other] 它轻信了哈希值：{ $pieces } 并不相同，但两个哈希值（{ $constants }）都一样，于是被当成了相同。
    }
hash_advice = 两个哈希值相等时，要再比较子串本身；或者改用不会碰撞的 KMP。力扣的测试数据不是针对你的常数构造的，所以可能让它通过。
trusts_a_hash = 它轻信了哈希值：{ $pieces } 并不相同，却被当成了相同。
behaves_like = 它的表现符合这种错误：{ $mistake }。{ $advice }
also_behaves_like = 它的表现也符合这种错误：{ $mistake }。{ $advice }
two_values = { $first } 和 { $second }
two_substrings = 两个长为 { $length } 的子串
two_subarrays = 两个长为 { $length } 的子数组
hash_constants = 基数 { $base }，模 { $modulus }

## Mistakes in any problem: a name, which follows "This behaves like", and advice

mistake_in_the_table = 求前缀表时，{ $name }
mistake_in_the_search = 在匹配阶段，{ $name }
mistake_in_both_loops = 两个循环里，{ $name }
mistake_if_for_while = 该用 `while` 的地方用了 `if`
mistake_if_for_while_advice = 回退一次之后，更短的相等前后缀可能在同一个字符上再次失配。要一直回退，直到字符匹配或者退到 0。
mistake_to_zero = 失配后归零，并且跳过了这个字符
mistake_to_zero_advice = 已匹配部分的某个相等前后缀也许还能接上这个字符。应当回退到已匹配部分的最长相等前后缀，再比较同一个字符。
mistake_to_zero_and_retry = 失配后归零，只重试这一个字符
mistake_to_zero_and_retry_advice = 真正的匹配可能从刚匹配过的那几个字符里开始。应当回退到它们的最长相等前后缀来保留它们，而不是归零。
mistake_no_retry = 回退之后就去读下一个字符
mistake_no_retry_advice = 失配的那个字符还没有和更短的相等前后缀比较过。要停在它上面，直到匹配或者退到 0。
mistake_one_shorter = 回退时只减一，而不是退到相等前后缀
mistake_one_shorter_advice = 少一个字符并不保证仍然匹配，只有相等前后缀才能保证。应当回退到已匹配部分的最长相等前后缀。
mistake_wrong_entry = 回退到 `table[matched]`，而不是 `table[matched - 1]`
mistake_wrong_entry_advice = 匹配了 `matched` 个字符时，最后一个的下标是 `matched - 1`，要查的是它那一项。`table[matched]` 只适用于右移的表。
mistake_if_and_no_write = 该用 `while` 的地方用了 `if`，而且只在匹配时才写表项
mistake_if_and_no_write_advice = 这样表项是 0，当前长度却还大于 0，后面的表项就错了。要循环回退，并且每一项都写。
mistake_no_overlap = 不允许前缀和后缀重叠
mistake_no_overlap_advice = 两者可以重叠：`aaa` 的最长相等前后缀是 `aa`。只有整个串不算。
mistake_from_zero = 求表的循环从 0 开始
mistake_from_zero_advice = 这样第一个字符会和自己匹配，每个前缀都成了自己的相等前后缀。第 0 项总是 0，所以要从 1 开始。
mistake_no_reset = 进入匹配阶段之前，没有把已匹配的长度清零
mistake_no_reset_advice = 它还是求表结束时的值，于是没读过的字符也被算作已匹配。匹配开始时要令 `matched = 0`。
mistake_restart_after_a_match = 完整匹配之后直接归零
mistake_restart_after_a_match_advice = 下一次出现可能从这一次的内部开始，比如 `aaa` 里的 `aa`。应当像失配时那样，回退到模式串的最长相等前后缀。
