//! A guess at which of the needle's bytes are rare in the haystack. A wrong guess costs only time.

/// The commonest characters of English and source code, and of Russian, commonest first. Each is
/// ranked by its last byte.
const COMMON_CHARACTERS: [&str; 2] = [
    " etaoinsrlhdcu\nmpf.gy,wb_()v/k-:'\"=;01I",
    "оеаинтсрвлкмдпуяыьгзбч",
];
/// In UTF-8 the characters of one script share a few lead bytes, so those are commonest of all.
const FIRST_LEAD_BYTE: usize = 0xc0;
/// The bytes after the lead spread over 64 values. In Chinese, each is about as common as `b` is
/// in English.
const CONTINUATION_RANK: u8 = 24;

/// 0 is the commonest. ASCII that is not listed, such as most capitals, is the rarest.
const RANKS: [u8; 256] = {
    let mut ranks = [u8::MAX; 256];
    let mut byte = 0x80;
    while byte < ranks.len() {
        ranks[byte] = if byte < FIRST_LEAD_BYTE {
            CONTINUATION_RANK
        } else {
            0
        };
        byte += 1;
    }
    ranked(ranked(ranks, COMMON_CHARACTERS[0]), COMMON_CHARACTERS[1])
};

const fn ranked(mut ranks: [u8; 256], characters: &str) -> [u8; 256] {
    let (mut at, mut rank) = (0, 1);
    while at < characters.len() {
        if characters.is_char_boundary(at + 1) {
            ranks[characters.as_bytes()[at] as usize] = rank;
            rank += 1;
        }
        at += 1;
    }
    ranks
}

/// The one of `offsets` at which the needle has its rarest byte. Of equals, it is the last.
#[inline]
pub(super) fn rarest(needle: &[u8], offsets: impl Iterator<Item = usize>) -> usize {
    let rank = |&offset: &usize| RANKS[usize::from(needle[offset])];
    offsets.max_by_key(rank).unwrap_or(0)
}
