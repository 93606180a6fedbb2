//! KMP for speed: rule out 64 starts at a time, compare 8 bytes at a time, and build only as much
//! of the table as a long partial match calls for. Learn `kmp` first; this is not for a whiteboard.

/// The starts that are tested together. The compiler turns loops of this length into SIMD.
const BLOCK: usize = 64;
/// A crowded block is tested on this many of the needle's first bytes, so that attempts get far.
const HEAD: usize = 16;
/// Skipping one start pays for comparing this many bytes again.
const REREAD: usize = 32;

/// Where `needle` first occurs in `haystack`. An empty needle is found at 0.
///
/// O(n + m) time and O(m) space. The filter does bounded work for each block and each attempt.
/// Each attempt moves `start` forward, and as in KMP compares only new bytes, except where a match
/// was forgotten: at most n + m bytes before the table is built, and at most `REREAD` bytes for
/// each start that is skipped.
pub fn find(haystack: &[u8], needle: &[u8]) -> Option<usize> {
    let starts = haystack.len().checked_sub(needle.len())? + 1;
    // A short needle often turns up sooner than the filter is set up.
    let is_at = |&start: &usize| haystack[start..].iter().zip(needle).all(|(a, b)| a == b);
    if needle.len() < HEAD
        && let Some(start) = (0..starts.min(32)).find(is_at)
    {
        return Some(start);
    }
    let mut filter = Filter {
        haystack,
        needle,
        starts,
        ..Filter::default()
    };
    let (mut shifts, mut period) = (Vec::new(), 1);
    let (mut start, mut forgotten) = (0, 0);
    let mut matched = common_prefix(haystack, needle);
    // Here haystack[start..] begins with needle[..matched], and with no more of it.
    while matched < needle.len() {
        if shifts.is_empty() && forgotten + matched <= start + needle.len() {
            // No match covers a byte that the needle lacks up to there. Folds are vectorised.
            let differs = |all, &byte: &u8| all & (byte != haystack[start + matched]);
            let is_foreign = needle[..matched].iter().fold(true, differs);
            let shift = if is_foreign { matched + 1 } else { 1 };
            filter.learn(matched, shift);
            (start, forgotten, matched) = (start + shift, forgotten + matched, 0);
        } else {
            if shifts.len() <= matched {
                period = extend(&mut shifts, period, &needle[..=matched]);
            }
            let shift = shifts[matched];
            filter.learn(matched, shift);
            (start, matched) = (start + shift, matched.saturating_sub(shift));
        }
        let candidate = filter.first_from(start)?;
        if candidate - start >= matched.div_ceil(REREAD) {
            (start, matched) = (candidate, 0);
        }
        matched += common_prefix(&haystack[start + matched..], &needle[matched..]);
    }
    Some(start)
}

/// Rules out starts by three of the needle's bytes, and turns wide once those prove too few.
#[derive(Default)]
struct Filter<'a> {
    haystack: &'a [u8],
    needle: &'a [u8],
    starts: usize,
    /// The index at which the last attempt failed: the likeliest to fail again.
    failed: usize,
    /// How often skipping has stopped, and how often in a row it has got nowhere.
    stops: usize,
    stalls: usize,
    is_wide: bool,
    /// Bit `i` of `alive` is set if the start `end + i - BLOCK` is not ruled out.
    end: usize,
    alive: u64,
}

impl Filter<'_> {
    fn learn(&mut self, failed: usize, shift: usize) {
        // Failing in one place after tiny shifts: settle the rest of the block at once.
        if failed == self.failed && shift < 8 && self.end >= BLOCK {
            self.alive &= self.test(self.end - BLOCK, &[failed], 0);
        }
        self.failed = failed;
    }

    /// The first start from `start` on that is not ruled out.
    fn first_from(&mut self, mut start: usize) -> Option<usize> {
        while start < self.starts {
            if self.starts < BLOCK {
                return Some(start);
            }
            if start >= self.end {
                self.next_block(start);
            }
            start = start.max(self.end - BLOCK);
            match self.alive >> (start + BLOCK - self.end) {
                0 => start = self.end,
                alive => return Some(start + alive.trailing_zeros() as usize),
            }
        }
        None
    }

    fn next_block(&mut self, start: usize) {
        let last = self.needle.len() - 1;
        // Two probes on one byte would waste one.
        let moving = if self.failed == last { 0 } else { self.failed };
        let probes = [last, moving, last / 2];
        // Where skipping keeps getting nowhere, it is tried only now and then.
        let skipped = if self.stalls > 2 && !self.stalls.is_multiple_of(16) {
            0
        } else if self.is_wide {
            let [a, b, c, d] = [1, 2, 3, 6].map(|eighths| last * eighths / 8);
            self.skip(start, [last, moving, last / 2, last.max(1) - 1, a, b, c, d])
        } else {
            self.skip(start, probes)
        };
        // The last block overlaps the one before it.
        let base = (start + skipped * BLOCK).min(self.starts - BLOCK);
        self.stalls = if skipped == 0 { self.stalls + 1 } else { 0 };
        self.stops += 1;
        self.is_wide |= self.stops > 5 + base / 1024;
        // A short needle that keeps nearly matching is cheaper to test whole than to attempt.
        let is_whole = last <= HEAD && (self.is_wide || skipped == 0);
        self.alive = self.test(base, &probes, if is_whole { last } else { last.min(5) });
        self.end = base + BLOCK;
        if !is_whole && self.alive.count_ones() > 4 {
            self.alive &= self.test(base, &[], last.min(HEAD));
        }
    }

    /// How many whole blocks from `start` on the probes rule out. Most of the time is spent here.
    #[inline(never)]
    fn skip<const K: usize>(&self, start: usize, probes: [usize; K]) -> usize {
        let blocks = (self.starts - start) / BLOCK;
        let lanes = probes.map(|at| &self.haystack[start + at..].as_chunks::<BLOCK>().0[..blocks]);
        let bytes = probes.map(|at| self.needle[at]);
        let survives = |block: usize| {
            let fits =
                |i: usize| (0..K).fold(true, |all, k| all & (lanes[k][block][i] == bytes[k]));
            (0..BLOCK).fold(false, |any, i| any | fits(i))
        };
        (0..blocks).position(survives).unwrap_or(blocks)
    }

    /// The starts of a block at which the probes and the needle's first `head` bytes match.
    fn test(&self, base: usize, probes: &[usize], head: usize) -> u64 {
        let mut differences = [0; BLOCK];
        let mut probe =
            |lane: &[u8], byte: u8| (0..BLOCK).for_each(|i| differences[i] |= lane[i] ^ byte);
        for &at in probes {
            probe(&self.haystack[base + at..][..BLOCK], self.needle[at]);
        }
        for (lane, &byte) in self.haystack[base..]
            .windows(BLOCK)
            .zip(&self.needle[..head])
        {
            probe(lane, byte);
        }
        let flags = differences.map(|difference| u8::from(difference == 0));
        // The product gathers the low bits of 8 bytes in its top byte.
        let gather =
            |word: [u8; 8]| u64::from_le_bytes(word).wrapping_mul(0x0102_0408_1020_4080) >> 56;
        flags
            .as_chunks()
            .0
            .iter()
            .rfold(0, |bits, &word| bits << 8 | gather(word))
    }
}

#[inline]
fn common_prefix(text: &[u8], pattern: &[u8]) -> usize {
    let chunks = text.as_chunks::<32>().0.iter().zip(pattern.as_chunks().0);
    let mut len = 32 * chunks.take_while(|(a, b)| a == b).count();
    while let (Some(&a), Some(&b)) = (text[len..].first_chunk(), pattern[len..].first_chunk()) {
        match u64::from_le_bytes(a) ^ u64::from_le_bytes(b) {
            0 => len += 8,
            difference => return len + difference.trailing_zeros() as usize / 8,
        }
    }
    let rest = text[len..].iter().zip(&pattern[len..]);
    len + rest.take_while(|(a, b)| a == b).count()
}

/// Grows the nextval table to cover `prefix`. It holds distances: entry `i` is `i - nextval[i]`.
/// `period` is the smallest period of the part that is covered, before and after.
fn extend(shifts: &mut Vec<usize>, mut period: usize, prefix: &[u8]) -> usize {
    let known = shifts.len().max(1);
    shifts.resize(prefix.len(), 1);
    for end in known..prefix.len() {
        if prefix[end] == prefix[end - period] {
            shifts[end] = period + shifts[end - period];
        } else {
            shifts[end] = period;
            while period <= end && prefix[end] != prefix[end - period] {
                period += shifts[end - period];
            }
        }
    }
    period
}
