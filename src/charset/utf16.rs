//! Telling UTF-16, which must be known before anything else can be read.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

const UNITS_JUDGED: usize = 256;

/// By the byte-order mark, or by a zero in every other byte.
pub fn detect(start: &[u8]) -> Option<&'static Encoding> {
    match start {
        [0xff, 0xfe, ..] => Some(UTF_16LE),
        [0xfe, 0xff, ..] => Some(UTF_16BE),
        _ if is_mostly_latin(start, u16::from_le_bytes) => Some(UTF_16LE),
        _ if is_mostly_latin(start, u16::from_be_bytes) => Some(UTF_16BE),
        _ => None,
    }
}

fn is_mostly_latin(start: &[u8], unit: fn([u8; 2]) -> u16) -> bool {
    let pairs = start.as_chunks::<2>().0;
    let judged = &pairs[..pairs.len().min(UNITS_JUDGED)];
    let latin = judged.iter().filter(|&&pair| matches!(unit(pair), 1..=0xff)).count();
    2 * latin > judged.len()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_byte_order_mark_is_needed() {
        assert_eq!(detect(b"0\x000\x001\x00 \x00"), Some(UTF_16LE));
        assert_eq!(detect(b"\x000\x000\x001\x00 "), Some(UTF_16BE));
        assert_eq!(detect(b"001 "), None);
    }
}
