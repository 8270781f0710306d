//! Values with fixed positions.

#[inline(always)]
pub fn is_digits(text: &str, count: usize) -> bool {
    text.len() == count && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Fills fixed positions with the start of a value, padded with blanks.
#[inline(always)]
pub fn fill(positions: &mut [u8], value: &str) {
    if value.len() == positions.len() && is_printable_ascii(value) {
        positions.copy_from_slice(value.as_bytes());
    } else {
        fill_by_character(positions, value);
    }
}

/// With no early exit, the compiler tests many bytes at once.
#[inline(always)]
fn is_printable_ascii(value: &str) -> bool {
    value.bytes().fold(true, |all, byte| all & matches!(byte, b' '..=b'~'))
}

/// A position is one byte, so a character that is not plain ASCII becomes `?`.
fn fill_by_character(positions: &mut [u8], value: &str) {
    positions.fill(b' ');
    for (position, character) in positions.iter_mut().zip(value.chars()) {
        *position = if matches!(character, ' '..='~') { character as u8 } else { b'?' };
    }
}
