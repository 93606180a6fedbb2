//! Random inputs. A crate for this would lengthen the build of a solution's tests.

pub(super) struct Rng(pub(super) u64);

impl Rng {
    pub(super) fn below(&mut self, bound: usize) -> usize {
        self.0 = self
            .0
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1);
        (self.0 >> 33) as usize % bound
    }

    pub(super) fn character(&mut self) -> u8 {
        [0, 0, 0x80, 0xff][self.below(4)]
    }

    /// Periodic, but for a flaw or two.
    pub(super) fn needle(&mut self, len: usize) -> Vec<u8> {
        let longest_block = [2, 5, 40][self.below(3)];
        let block = Vec::from_iter((0..=self.below(longest_block)).map(|_| self.character()));
        let mut needle = Vec::from_iter(block.into_iter().cycle().take(len));
        for _ in 0..self.below(3) {
            needle[self.below(len)] = self.character();
        }
        needle
    }

    /// Prefixes of the needle, and stray characters.
    pub(super) fn near_matches(&mut self, needle: &[u8], len: usize) -> Vec<u8> {
        let mut haystack = Vec::new();
        while haystack.len() < len {
            haystack.extend(&needle[..self.below(needle.len())]);
            haystack.extend(
                (0..self.below(2)).map(|_| self.character() ^ u8::from(self.below(9) == 0)),
            );
        }
        haystack.truncate(len);
        haystack
    }
}
