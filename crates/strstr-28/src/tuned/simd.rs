//! The few vector operations that the search needs, for each processor. All the `unsafe` is here.
//!
//! An intrinsic is safe on a processor that has its instructions, and a value of a `Simd` type is
//! the proof of that. A load also needs `LANES` bytes, so it cuts its slice to that length first.
#![allow(unsafe_code)]

#[cfg(target_arch = "aarch64")]
pub(super) use self::arm::Neon as Baseline;
#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
pub(super) use self::portable::Portable as Baseline;
#[cfg(target_arch = "x86_64")]
pub(super) use self::x86::{Avx2, Sse2 as Baseline};

pub(super) trait Simd: Copy {
    /// The bytes in a vector.
    const LANES: usize;
    type Vector: Copy;

    /// The first `LANES` of `bytes`.
    fn load(self, bytes: &[u8]) -> Self::Vector;
    /// `byte` in every lane.
    fn splat(self, byte: u8) -> Self::Vector;
    /// All ones in the lanes that are equal, and zero in the others.
    fn equal(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn and(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn or(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// The result of comparisons as bits: bit `i` is lane `i`.
    fn mask(self, lanes: Self::Vector) -> u32;

    /// Calls `work` in a function of its own that may use these instructions. Only what is inlined
    /// there gets them, which is why all that takes a `Simd` is `#[inline(always)]`.
    #[inline(never)]
    fn call<R>(self, work: impl FnOnce() -> R) -> R {
        work()
    }
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::*;

    /// Every x86-64 processor has SSE2.
    #[derive(Clone, Copy)]
    pub(crate) struct Sse2;

    impl super::Simd for Sse2 {
        const LANES: usize = 16;
        type Vector = __m128i;

        #[inline(always)]
        fn load(self, bytes: &[u8]) -> __m128i {
            unsafe { _mm_loadu_si128(bytes[..Self::LANES].as_ptr().cast()) }
        }
        #[inline(always)]
        fn splat(self, byte: u8) -> __m128i {
            unsafe { _mm_set1_epi8(byte as i8) }
        }
        #[inline(always)]
        fn equal(self, a: __m128i, b: __m128i) -> __m128i {
            unsafe { _mm_cmpeq_epi8(a, b) }
        }
        #[inline(always)]
        fn and(self, a: __m128i, b: __m128i) -> __m128i {
            unsafe { _mm_and_si128(a, b) }
        }
        #[inline(always)]
        fn or(self, a: __m128i, b: __m128i) -> __m128i {
            unsafe { _mm_or_si128(a, b) }
        }
        #[inline(always)]
        fn mask(self, lanes: __m128i) -> u32 {
            unsafe { _mm_movemask_epi8(lanes) as u32 }
        }
    }

    /// The field is private, so that only `detect` can make one.
    #[derive(Clone, Copy)]
    pub(crate) struct Avx2(());

    impl Avx2 {
        #[inline(always)]
        pub(crate) fn detect() -> Option<Self> {
            is_x86_feature_detected!("avx2").then_some(Self(()))
        }
    }

    impl super::Simd for Avx2 {
        const LANES: usize = 32;
        type Vector = __m256i;

        #[inline(always)]
        fn load(self, bytes: &[u8]) -> __m256i {
            unsafe { _mm256_loadu_si256(bytes[..Self::LANES].as_ptr().cast()) }
        }
        #[inline(always)]
        fn splat(self, byte: u8) -> __m256i {
            unsafe { _mm256_set1_epi8(byte as i8) }
        }
        #[inline(always)]
        fn equal(self, a: __m256i, b: __m256i) -> __m256i {
            unsafe { _mm256_cmpeq_epi8(a, b) }
        }
        #[inline(always)]
        fn and(self, a: __m256i, b: __m256i) -> __m256i {
            unsafe { _mm256_and_si256(a, b) }
        }
        #[inline(always)]
        fn or(self, a: __m256i, b: __m256i) -> __m256i {
            unsafe { _mm256_or_si256(a, b) }
        }
        #[inline(always)]
        fn mask(self, lanes: __m256i) -> u32 {
            unsafe { _mm256_movemask_epi8(lanes) as u32 }
        }
        #[inline(never)]
        fn call<R>(self, work: impl FnOnce() -> R) -> R {
            #[target_feature(enable = "avx2")]
            fn with_avx2<R>(work: impl FnOnce() -> R) -> R {
                work()
            }
            unsafe { with_avx2(work) }
        }
    }
}

#[cfg(target_arch = "aarch64")]
mod arm {
    use std::arch::aarch64::*;

    /// Every 64-bit Arm processor has NEON.
    #[derive(Clone, Copy)]
    pub(crate) struct Neon;

    impl super::Simd for Neon {
        const LANES: usize = 16;
        type Vector = uint8x16_t;

        #[inline(always)]
        fn load(self, bytes: &[u8]) -> uint8x16_t {
            unsafe { vld1q_u8(bytes[..Self::LANES].as_ptr()) }
        }
        #[inline(always)]
        fn splat(self, byte: u8) -> uint8x16_t {
            unsafe { vdupq_n_u8(byte) }
        }
        #[inline(always)]
        fn equal(self, a: uint8x16_t, b: uint8x16_t) -> uint8x16_t {
            unsafe { vceqq_u8(a, b) }
        }
        #[inline(always)]
        fn and(self, a: uint8x16_t, b: uint8x16_t) -> uint8x16_t {
            unsafe { vandq_u8(a, b) }
        }
        #[inline(always)]
        fn or(self, a: uint8x16_t, b: uint8x16_t) -> uint8x16_t {
            unsafe { vorrq_u8(a, b) }
        }
        /// NEON has no such instruction. So each lane keeps its own bit, and each half is summed.
        #[inline(always)]
        fn mask(self, lanes: uint8x16_t) -> u32 {
            const BITS: [u8; 16] = [1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128];
            let bits = self.and(lanes, self.load(&BITS));
            let halves = unsafe { [vaddv_u8(vget_low_u8(bits)), vaddv_u8(vget_high_u8(bits))] };
            u16::from_le_bytes(halves).into()
        }
    }
}

/// For any other processor, and for WebAssembly: the lanes are the bytes of an integer.
#[cfg_attr(any(target_arch = "x86_64", target_arch = "aarch64"), allow(dead_code))]
pub(super) mod portable {
    #[derive(Clone, Copy)]
    pub(crate) struct Portable;

    impl super::Simd for Portable {
        const LANES: usize = 16;
        type Vector = u128;

        fn load(self, bytes: &[u8]) -> u128 {
            u128::from_le_bytes(*bytes.first_chunk().expect("a whole vector"))
        }
        fn splat(self, byte: u8) -> u128 {
            u128::from_le_bytes([byte; Self::LANES])
        }
        fn equal(self, a: u128, b: u128) -> u128 {
            let differences = (a ^ b).to_le_bytes();
            u128::from_le_bytes(differences.map(|bits| if bits == 0 { u8::MAX } else { 0 }))
        }
        fn and(self, a: u128, b: u128) -> u128 {
            a & b
        }
        fn or(self, a: u128, b: u128) -> u128 {
            a | b
        }
        fn mask(self, lanes: u128) -> u32 {
            let lanes = lanes.to_le_bytes().into_iter();
            lanes.rfold(0, |mask, lane| mask << 1 | u32::from(lane & 1))
        }
    }
}
