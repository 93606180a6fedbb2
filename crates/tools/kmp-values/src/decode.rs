//! Turns a file's bytes into text, whichever way it was saved.

use anyhow::{Context, Result, bail, ensure};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{EUC_KR, Encoding, GBK, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use kmp_messages::message;

/// With fewer bytes outside ASCII than this, their statistics say too little.
const ENOUGH_EVIDENCE: usize = 8;

pub(crate) struct Decoded {
    /// Every line ends in `\n` alone.
    pub text: String,
    pub detected: Option<Detected>,
}

/// A legacy code page. Nothing in a file marks one, so it is worked out from the bytes.
#[derive(Clone, Copy)]
pub(crate) struct Detected {
    pub encoding: &'static Encoding,
    pub is_clear: bool,
}

pub fn encoding_by_name(name: &str) -> Result<&'static Encoding> {
    Encoding::for_label_no_replacement(name.as_bytes()).context(message!(unknown_encoding))
}

/// A byte-order mark wins over `stated`, which wins over detection.
pub(crate) fn decode(bytes: &[u8], stated: Option<&'static Encoding>) -> Result<Decoded> {
    let (decoded, damaged) = decode_lossily(bytes, stated)?;
    if let Some(encoding) = damaged {
        let before = decoded.text.split(char::REPLACEMENT_CHARACTER).next();
        let line = before.unwrap_or("").split('\n').count();
        bail!(message!(invalid_encoding, line, encoding = encoding.name()));
    }
    Ok(decoded)
}

/// In code, only comments and messages are outside ASCII, so a doubtful byte does no harm. The
/// spaces that come with code from a web page become plain ones.
pub fn decode_code(bytes: &[u8]) -> Result<String> {
    let text = decode_lossily(bytes, None)?.0.text;
    let spaces = [
        '\u{a0}', '\u{2002}', '\u{2003}', '\u{2007}', '\u{202f}', '\u{3000}',
    ];
    Ok(text
        .replace(spaces, " ")
        .replace(['\u{200b}', '\u{feff}'], ""))
}

/// Also gives the encoding, if some bytes were not valid in it.
fn decode_lossily(
    bytes: &[u8],
    stated: Option<&'static Encoding>,
) -> Result<(Decoded, Option<&'static Encoding>)> {
    let is_utf32 = bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff");
    ensure!(!is_utf32, message!(saved_as_utf32));
    let (marked, bytes) = match Encoding::for_bom(bytes) {
        Some((encoding, mark)) => (Some(encoding), &bytes[mark..]),
        None => (None, bytes),
    };
    let (encoding, detected) = match marked.or(stated).or_else(|| unmarked_unicode(bytes)) {
        Some(encoding) => (encoding, None),
        None => {
            let detected = detect_legacy(bytes);
            (detected.encoding, Some(detected))
        }
    };
    let (text, is_damaged) = encoding.decode_without_bom_handling(bytes);
    let text = unify_line_ends(&text);
    Ok((Decoded { text, detected }, is_damaged.then_some(encoding)))
}

pub(crate) fn unify_line_ends(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

fn unmarked_unicode(bytes: &[u8]) -> Option<&'static Encoding> {
    // In UTF-16, each quote, space and line break has a zero byte, always on the same side.
    let zeros = |side: usize| bytes.chunks_exact(2).filter(|unit| unit[side] == 0).count();
    let (first, second) = (zeros(0), zeros(1));
    let is_wide = first.max(second) >= 2 && first.max(second) > bytes.len() / 16;
    if is_wide && bytes.len().is_multiple_of(2) {
        return Some(if first > second { UTF_16BE } else { UTF_16LE });
    }
    match str::from_utf8(bytes) {
        Ok(_) => Some(UTF_8),
        // UTF-8 with a damaged byte must not be taken for a code page.
        Err(_) => {
            let wide = |chunk: std::str::Utf8Chunk| {
                chunk
                    .valid()
                    .chars()
                    .filter(|character| !character.is_ascii())
                    .count()
            };
            let sound: usize = bytes.utf8_chunks().map(wide).sum();
            (sound >= 2 * bytes.utf8_chunks().count()).then_some(UTF_8)
        }
    }
}

fn detect_legacy(bytes: &[u8]) -> Detected {
    let high = || bytes.iter().copied().filter(|byte| !byte.is_ascii());
    let clearly = |encoding| Detected {
        encoding,
        is_clear: true,
    };
    // No-break spaces and curly quotes alone: text copied from a web page.
    if high().all(|byte| matches!(byte, 0xa0 | 0x91..=0x94)) {
        return clearly(WINDOWS_1252);
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    // The detector is slow, and a sample is as telling as the whole.
    let start = Encoding::ascii_valid_up_to(bytes).saturating_sub(16);
    let end = bytes.len().min(start + (1 << 18));
    detector.feed(&bytes[start..end], end == bytes.len());
    let encoding = detector.guess(None, Utf8Detection::Deny);
    if encoding != EUC_KR && is_everyday_gbk(bytes) {
        return clearly(GBK);
    }
    // A few bytes that are no two-byte text count the same in every one-byte code page.
    let may_be_two_byte = !GBK.decode_without_bom_handling(bytes).1;
    Detected {
        encoding,
        is_clear: high().count() >= ENOUGH_EVIDENCE || !may_be_two_byte,
    }
}

/// Whether all that is not ASCII is Chinese punctuation or one of the 3,755 common characters.
fn is_everyday_gbk(bytes: &[u8]) -> bool {
    let mut rest = bytes.iter();
    while let Some(lead) = rest.find(|byte| !byte.is_ascii()) {
        if !matches!(
            (lead, rest.next()),
            (0xa1 | 0xa3 | 0xb0..=0xd7, Some(0xa1..=0xfe))
        ) {
            return false;
        }
    }
    true
}

#[cfg(test)]
mod tests {
    use super::*;
    use encoding_rs::{BIG5, SHIFT_JIS, WINDOWS_1251};
    use pretty_assertions::assert_eq;
    use rstest::rstest;

    #[rstest]
    #[case::short_gbk(GBK, "\"你好世界\"\n\"世界\"")]
    #[case::one_gbk_character(GBK, "\"好\"")]
    #[case::gbk_labels(GBK, "示例 1：\n输入：s = “abab”")]
    #[case::big5(BIG5, "輸入：s = \"這是一個測試\"")]
    #[case::shift_jis(SHIFT_JIS, "\"こんにちは世界\"")]
    #[case::korean(EUC_KR, "\"안녕하세요 세계입니다\"")]
    #[case::cyrillic(WINDOWS_1251, "\"привет мир\"")]
    #[case::accent(WINDOWS_1252, "\"un café\"")]
    #[case::web_page(WINDOWS_1252, "s\u{a0}\u{a0}= “abab”")]
    fn detects_a_code_page(#[case] encoding: &'static Encoding, #[case] text: &str) {
        let decoded = decode(&encoding.encode(text).0, None).unwrap();
        assert_eq!(decoded.text, text);
        assert!(decoded.detected.unwrap().is_clear);
    }

    #[rstest]
    fn reads_utf16(
        #[values("", "\u{feff}")] mark: &str,
        #[values(u16::to_le_bytes, u16::to_be_bytes)] order: fn(u16) -> [u8; 2],
    ) {
        let bytes = Vec::from_iter(format!("{mark}\"世界\"\r\n").encode_utf16().flat_map(order));
        assert_eq!(decode(&bytes, None).unwrap().text, "\"世界\"\n");
    }

    #[test]
    fn two_accents_or_one_rare_chinese_letter_is_unclear() {
        assert!(
            !decode(b"\"\xe9\xe9\"", None)
                .unwrap()
                .detected
                .unwrap()
                .is_clear
        );
    }

    #[test]
    fn damaged_utf8_is_an_error_with_its_line() {
        let bytes = ["\"你好世界\"\n\"".as_bytes(), b"\xe4\xb8\""].concat();
        let error = decode(&bytes, None).err().unwrap();
        assert_eq!(
            error.to_string(),
            "line 2: not valid UTF-8; save it as UTF-8"
        );
    }
}
