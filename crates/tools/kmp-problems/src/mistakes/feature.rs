//! What a file must be seen to do before a mistake is named. The judge looks for these.

/// Two mistakes can give the same answers, but not show the same features.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Feature {
    /// It fills a sequence with numbers.
    Table,
    /// `j = table[…]`, directly under an `if`.
    FallbackUnderIf,
    /// `j = table[j]`.
    FallbackAtSameIndex,
    /// `j = 0` or `j = -1`, in a loop.
    ResetInLoop,
    /// `j -= 1`, in a loop.
    StepBack,
    /// A loop that fills a table shows no 1 to start from.
    CountsFromZero,
    /// One variable falls back in two loops of a function, and is not set between them.
    SharesItsLength,
    /// Two different strings are put end to end.
    Join,
    /// A word that holds one of these, in any case, or one of these operators.
    Any(&'static [&'static str]),
    Not(&'static Feature),
}
