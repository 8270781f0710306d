//! The leader's lengths, and the positions that describe the record's encoding.

use crate::record::{Leader, Record};

pub const LONGEST_RECORD: usize = 99_999;
pub const LONGEST_FIELD: usize = 9_999;
/// A new record of a printed book, as rule 5.2 has it.
pub const BOOK: Leader = *b"     nam  22      i     ";

/// The leader for this record in UTF-8, with the lengths that it has in ISO 2709.
pub fn measured(record: &Record) -> Leader {
    let data: usize = (record.fields())
        .map(|field| {
            let values: usize = field.spans().iter().map(|span| span.len()).sum();
            values + 1 + if field.is_control() { 0 } else { 2 + 2 * field.spans().len() }
        })
        .sum();
    let base = 24 + 12 * record.len() + 1;
    if base + data < LONGEST_RECORD {
        with_lengths(record, base + data + 1, base)
    } else {
        with_lengths(record, 0, 0)
    }
}

pub fn with_lengths(record: &Record, length: usize, base: usize) -> Leader {
    let mut leader = record.leader.unwrap_or(BOOK);
    write_digits(&mut leader[..5], length);
    leader[9..12].copy_from_slice(b"a22");
    write_digits(&mut leader[12..17], base);
    leader[20..].copy_from_slice(b"4500");
    leader
}

/// Fills four to eight digits with a number that fits them.
#[inline(always)]
pub fn write_digits(digits: &mut [u8], number: usize) {
    static FOUR_DIGITS: [[u8; 4]; 10_000] = {
        let (mut table, mut number) = ([[0; 4]; 10_000], 0);
        while number < table.len() {
            let digits = [number / 1000, number / 100 % 10, number / 10 % 10, number % 10];
            table[number] = [
                b'0' + digits[0] as u8,
                b'0' + digits[1] as u8,
                b'0' + digits[2] as u8,
                b'0' + digits[3] as u8,
            ];
            number += 1;
        }
        table
    };
    let (high, low) = digits.split_at_mut(digits.len() - 4);
    let (above, below) =
        if number < 10_000 { (0, number) } else { (number / 10_000 % 10_000, number % 10_000) };
    high.copy_from_slice(&FOUR_DIGITS[above][4 - high.len()..]);
    low.copy_from_slice(&FOUR_DIGITS[below]);
}

/// Authority, holdings and the other formats of MARC 21 have no title, and another 008.
pub fn is_of_other_format(record: &Record) -> bool {
    record.leader.is_some_and(|leader| matches!(leader[6], b'q' | b'u'..=b'z')) && record.first(245).is_none()
}

pub fn is_authority(record: &Record) -> bool {
    record.leader.is_some_and(|leader| leader[6] == b'z')
}

/// Whether 008/18-34 describes a continuing resource.
pub fn is_serial(leader: &Leader) -> bool {
    leader[6] == b'a' && matches!(leader[7], b'b' | b'i' | b's')
}

/// Whether 008/18-34 describes a book.
pub fn is_book(leader: &Leader) -> bool {
    matches!(leader[6], b'a' | b't') && !is_serial(leader)
}

/// Whether leader/18 says that the description has the marks of ISBD.
pub fn has_isbd_marks(leader: &Leader) -> bool {
    matches!(leader[18], b'a' | b'i')
}
