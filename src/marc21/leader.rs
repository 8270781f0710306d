//! The leader: the lengths that it holds, and what it says of the kind of record.

use crate::record::{Field, Leader, Record};

pub const LONGEST_RECORD: usize = 99_999;
pub const LONGEST_FIELD: usize = 9_999;
/// A new record of a printed book, as rule 5.2 has it.
pub const BOOK: Leader = *b"     nam  22      i     ";

pub const STATUS: usize = 5;
pub const TYPE: usize = 6;
pub const LEVEL: usize = 7;
const CATALOGUING_FORM: usize = 18;
/// In bytes, for the directory, each field and the record.
const TERMINATOR: usize = 1;

/// The leader for this record in UTF-8, with the lengths that it has in ISO 2709. Both are zero if it does not fit.
pub fn measured(record: &Record) -> Leader {
    const DIRECTORY_ENTRY: usize = 12;
    let base = BOOK.len() + DIRECTORY_ENTRY * record.len() + TERMINATOR;
    let length = base + record.fields().map(length_of).sum::<usize>() + TERMINATOR;
    if length <= LONGEST_RECORD { with_lengths(record, length, base) } else { with_lengths(record, 0, 0) }
}

fn length_of(field: Field) -> usize {
    const INDICATORS: usize = 2;
    const DELIMITER_AND_CODE: usize = 2;
    let values: usize = field.spans().iter().map(|span| span.len()).sum();
    if field.is_control() {
        values + TERMINATOR
    } else {
        INDICATORS + DELIMITER_AND_CODE * field.spans().len() + values + TERMINATOR
    }
}

/// `base` is where the data start. The leader also says that they are Unicode, and how the directory is built.
pub fn with_lengths(record: &Record, length: usize, base: usize) -> Leader {
    let mut leader = record.leader.unwrap_or(BOOK);
    write_digits(&mut leader[..5], length);
    leader[9..12].copy_from_slice(b"a22");
    write_digits(&mut leader[12..17], base);
    leader[20..].copy_from_slice(b"4500");
    leader
}

/// The digits of each number below 10,000. A directory has two numbers for each field, and this spares the divisions.
static FOUR_DIGITS: [[u8; 4]; 10_000] = {
    let mut table = [[0; 4]; 10_000];
    let mut number = 0;
    while number < table.len() {
        table[number] = [
            last_digit(number / 1000),
            last_digit(number / 100),
            last_digit(number / 10),
            last_digit(number),
        ];
        number += 1;
    }
    table
};

const fn last_digit(number: usize) -> u8 {
    b'0' + (number % 10) as u8
}

/// Fills four to eight digits with a number that fits them.
#[inline(always)]
pub fn write_digits(digits: &mut [u8], number: usize) {
    let (high, low) = digits.split_at_mut(digits.len() - 4);
    // Nearly every number is small, and needs no division.
    let (above, below) =
        if number < 10_000 { (0, number) } else { (number / 10_000 % 10_000, number % 10_000) };
    high.copy_from_slice(&FOUR_DIGITS[above][4 - high.len()..]);
    low.copy_from_slice(&FOUR_DIGITS[below]);
}

/// Authority, holdings and the other formats of MARC 21 have no title, and another 008.
pub fn is_of_other_format(record: &Record) -> bool {
    record.leader.is_some_and(|leader| matches!(leader[TYPE], b'q' | b'u'..=b'z'))
        && record.first(245).is_none()
}

pub fn is_authority(record: &Record) -> bool {
    record.leader.is_some_and(|leader| leader[TYPE] == b'z')
}

/// Whether 008/18-34 describes a continuing resource.
pub fn is_serial(leader: &Leader) -> bool {
    leader[TYPE] == b'a' && matches!(leader[LEVEL], b'b' | b'i' | b's')
}

/// Whether 008/18-34 describes a book.
pub fn is_book(leader: &Leader) -> bool {
    matches!(leader[TYPE], b'a' | b't') && !is_serial(leader)
}

/// Whether leader/18 says that the description has the marks of ISBD.
pub fn has_isbd_marks(leader: &Leader) -> bool {
    matches!(leader[CATALOGUING_FORM], b'a' | b'i')
}
