//! KMP for speed: rule out 64 starts at a time, leap over what cannot match, and build only as much
//! of the table as a long partial match calls for. Learn `kmp` first; this is not for a whiteboard.

const BLOCK: usize = 64; // Starts that are tested together, in loops that compile to SIMD.
const REREAD: usize = 32; // Passing over one start pays for comparing this many bytes again.

/// Where `needle` first occurs in `haystack`. An empty needle is found at 0.
///
/// O(n + m) time and O(m) space. The filter does bounded work for each block, leap and attempt.
/// Each attempt moves `start` forward, and as in KMP compares only new bytes, except where a match
/// was forgotten: 2(n + m) bytes by choice, and `REREAD` for each start passed over.
#[allow(unsafe_code)]
pub fn find(haystack: &[u8], needle: &[u8]) -> Option<usize> {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        #[target_feature(enable = "avx2")]
        fn with_avx2(haystack: &[u8], needle: &[u8]) -> Option<usize> {
            search::<true>(haystack, needle)
        }
        // SAFETY: it asks only that the processor has AVX2, which has just been checked.
        return unsafe { with_avx2(haystack, needle) };
    }
    search::<false>(haystack, needle)
}

#[doc(hidden)]
#[inline(always)] // `AVX2` only makes a separate copy, which gets its caller's instructions.
pub fn search<const AVX2: bool>(haystack: &[u8], needle: &[u8]) -> Option<usize> {
    let (len, starts) = (needle.len(), haystack.len().checked_sub(needle.len())? + 1);
    // Glancing: brute force, where it is over sooner than the filter is set up.
    let glanced = if starts < BLOCK { starts } else { 12 };
    let mut hopes = (0..glanced).filter(|&at| haystack[at..at + len].last() == needle.last());
    let early = hopes.find(|&at| common_prefix::<AVX2>(&haystack[at..], needle) == len);
    if early.is_some() || glanced == starts {
        return early;
    }
    let (mut filter, mut shifts, mut period) = (Filter::<AVX2>::default(), Vec::new(), 1);
    (filter.haystack, filter.needle) = (haystack, needle);
    let (mut start, mut matched, mut forgotten) = (0, 0, 0);
    loop {
        matched += common_prefix::<AVX2>(&haystack[start + matched..], &needle[matched..]);
        if matched == len {
            return Some(start);
        }
        let failed = matched;
        if forgotten + matched <= 2 * (start + len) {
            // Forgetting: start afresh, after the byte that failed if the needle lacks it so far.
            let differs = |all, &byte: &u8| all & (byte != haystack[start + matched]);
            let is_foreign = needle[..matched].iter().fold(true, differs);
            start += if is_foreign { matched + 1 } else { 1 };
            (forgotten, matched) = (forgotten + matched, 0);
        } else {
            period = extend(&mut shifts, period, &needle[..=matched]);
            let shift = shifts[matched];
            (start, matched) = (start + shift, matched.saturating_sub(shift));
        }
        let candidate = filter.first_of(start, starts, failed)?;
        if candidate - start >= matched.div_ceil(REREAD) {
            (start, matched) = (candidate, 0);
        }
    }
}

#[derive(Default)]
struct Filter<'a, const AVX2: bool> {
    haystack: &'a [u8],
    needle: &'a [u8],
    stops: usize,          // How often scanning has stopped,
    stalls: usize,         // and how often in a row it has got nowhere.
    holds: Vec<[bool; 2]>, // The needle's bytes, and the hashes of its runs of 8.
    end: usize,            // Where the latest block ends.
    alive: u64,            // Bit `i` is set if the start `end + i - BLOCK` is not ruled out.
}

impl<const AVX2: bool> Filter<'_, AVX2> {
    /// The first of the starts that is not ruled out. Where one attempt `failed`, others will too.
    #[inline(always)]
    fn first_of(&mut self, mut start: usize, starts: usize, failed: usize) -> Option<usize> {
        let (last, mut passed) = (self.needle.len() - 1, 0);
        let probes = [last, if failed < last { failed } else { 0 }, last / 2];
        while start < starts {
            if start >= self.end {
                let is_paid_for = last > 4 && 24 * self.stops + start / 16 >= last;
                if is_paid_for && (self.stalls % 4 == 2 || last >= 2 * BLOCK) {
                    start = self.leap(start, passed).min(starts);
                }
                let blocks = ((starts - start) / BLOCK).min(512);
                let rest = |at: usize| self.haystack[start + at..].as_chunks().0;
                let at = |at: usize| (&rest(at)[..blocks], self.needle[at]);
                let [a, b, c] = [at(probes[0]), at(probes[1]), at(probes[2])];
                passed = if self.stalls > 2 && !self.stalls.is_multiple_of(16) {
                    0
                } else if self.stops > 2 + start / 1024 {
                    // Widening: once three probes prove too few, as with four characters, use
                    // eight.
                    let [d, e, f] = [at(last / 8), at(last / 4), at(last / 3)];
                    Self::scan([a, b, c, d, e, f, at(last * 3 / 4), at(last.max(1) - 1)])
                } else {
                    Self::scan([a, b, c])
                };
                self.stalls = if passed == 0 { self.stalls + 1 } else { 0 };
                self.stops += 1;
                self.end = starts.min(start + (passed + 1) * BLOCK); // The last block overlaps.
                self.alive = self.sift(self.end - BLOCK, probes);
            }
            start = start.max(self.end - BLOCK);
            let alive = self.alive.unbounded_shr((start + BLOCK - self.end) as u32);
            start = self.end.min(start + alive.trailing_zeros() as usize);
            if start < self.end && self.haystack[start + failed] == self.needle[failed] {
                return Some(start);
            }
            start += usize::from(start < self.end);
        }
        None
    }

    /// Scanning: how many whole blocks the probes rule out. Most of the time is spent here.
    #[inline(always)]
    fn scan<const K: usize>(lanes: [(&[[u8; BLOCK]], u8); K]) -> usize {
        let fits = |k: usize, block: usize, i: usize| lanes[k].0[block][i] == lanes[k].1;
        let is_left = |block, i| (0..K).fold(true, |all, k| all & fits(k, block, i));
        let is_empty = |&block: &usize| !(0..BLOCK).fold(false, |any, i| any | is_left(block, i));
        (0..lanes[0].0.len()).take_while(is_empty).count()
    }

    /// Sifting: the starts of one block at which the probes and the needle's first 32 bytes match.
    #[inline(always)]
    fn sift(&self, base: usize, probes: [usize; 3]) -> u64 {
        let mut wrong = [0; BLOCK];
        let mut probe = |lane: &[u8], byte| (0..BLOCK).for_each(|i| wrong[i] |= lane[i] ^ byte);
        for at in probes {
            probe(&self.haystack[base + at..][..BLOCK], self.needle[at]);
        }
        let lanes = self.haystack[base..].windows(BLOCK);
        for (lane, &byte) in lanes.zip(self.needle).take(32) {
            probe(lane, byte);
        }
        if (0..BLOCK).fold(true, |all, i| all & (wrong[i] != 0)) {
            return 0;
        }
        // The product gathers the low bits of 8 bytes in its top byte.
        let gather = |word| u64::from_le_bytes(word).wrapping_mul(0x0102_0408_1020_4080) >> 56;
        let flags = wrong.map(|difference| u8::from(difference == 0));
        (flags.as_chunks().0.iter()).rfold(0, |bits, &word| bits << 8 | gather(word))
    }

    /// Leaping: no match covers a byte that the needle lacks, or a run of 8 that it lacks.
    fn leap(&mut self, mut start: usize, passed: usize) -> usize {
        let word = |run: &[u8]| run.try_into().map_or(0, u64::from_le_bytes);
        let hash = |run| (word(run).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 56) as usize;
        let (haystack, needle, len) = (self.haystack, self.needle, self.needle.len());
        if self.holds.is_empty() {
            self.holds = vec![[false; 2]; 256];
            for (at, &byte) in needle.iter().enumerate() {
                self.holds[usize::from(byte)][0] = true;
                self.holds[hash(&needle[at..len.min(at + 8)])][1] = true;
            }
        }
        let holds = &self.holds[..256];
        let lacks = |&byte: &u8| !holds[usize::from(byte)][0];
        let looks = self.stops.is_multiple_of(1 + len / 130) || 8 * passed > len; // When paid for.
        let window = &haystack[start..start + if looks { len } else { 0 }];
        start += window.iter().rposition(lacks).map_or(0, |at| at + 1);
        loop {
            start += match haystack.get(start..start + len) {
                Some([.., last]) if lacks(last) => len,
                Some(window) if len >= 32 && !holds[hash(&window[len - 8..])][1] => len - 7,
                _ => return start,
            };
        }
    }
}

#[inline(always)]
fn common_prefix<const AVX2: bool>(text: &[u8], pattern: &[u8]) -> usize {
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
    shifts.resize(prefix.len().max(known), 1);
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
