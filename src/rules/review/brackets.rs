//! Brackets with no pair.

use wide::u8x16;

use crate::findings::{Findings, reason};
use crate::record::{Field, Record};
use crate::scan::{any_of, for_each_hit};

/// A quick look at a whole record's text, which clears most records.
pub fn are_nested(text: &str) -> bool {
    let mut round = 0i32;
    let mut square = 0i32;
    // Every count so far, joined by `|`: it is negative if any was.
    let mut signs = 0;
    for_each_hit(text.as_bytes(), may_be_bracket, |at| {
        let byte = text.as_bytes()[at];
        round += i32::from(byte == b'(') - i32::from(byte == b')');
        square += i32::from(byte == b'[') - i32::from(byte == b']');
        signs |= round | square;
    });
    round == 0 && square == 0 && signs >= 0
}

/// Two comparisons for four brackets. `(` and `)` differ only in bit 0, and `[` and `]` only in bits 1 and 2, so
/// with those bits set each pair is one byte. `Y` and `_` pass too.
#[inline(always)]
fn may_be_bracket(lane: u8x16) -> u8x16 {
    any_of(lane | u8x16::splat(0b001), *b")") | any_of(lane | u8x16::splat(0b110), *b"_")
}

pub fn check(record: &Record, findings: &mut Findings) {
    let has_series = record.first(490).is_some();
    // Under the older rules one pair of square brackets may span title, edition and imprint.
    let mut description = Open::default();
    for field in record.fields() {
        let (is_paired, reason) = match field.number() {
            245 | 250 | 260 => (description.read(field), &reason::BRACKETS),
            300..=399 | 500..=599 => (is_paired_within(field), &reason::BRACKETS_IN_NOTE),
            // An entry repeats its series statement, which is flagged already.
            800..=830 if has_series => continue,
            100..=679 | 700..=830 => (is_paired_within(field), &reason::BRACKETS),
            _ => continue,
        };
        if !is_paired {
            findings.on_field(reason, field);
        }
    }
    if description.square > 0
        && let Some(field) = description.opened_in
    {
        findings.on_field(&reason::BRACKETS, field);
    }
}

fn is_paired_within(field: Field) -> bool {
    let mut open = Open::default();
    open.read(field) && open.square == 0
}

/// The brackets that are open so far.
#[derive(Default)]
struct Open<'a> {
    round: usize,
    square: usize,
    /// The field of the outermost open square bracket.
    opened_in: Option<Field<'a>>,
}

impl<'a> Open<'a> {
    /// Returns false if a bracket closes with none open, or the field leaves a round one open.
    fn read(&mut self, field: Field<'a>) -> bool {
        self.round = 0;
        let mut is_paired = true;
        for (_, value) in field.windows() {
            value.for_each_hit(
                |lane| any_of(lane, *b"()[]"),
                |at| is_paired &= self.count(field, &value.bytes()[..=at]),
            );
        }
        is_paired && self.round == 0
    }

    /// Counts the bracket that ends `text`. Returns false if it closes none.
    fn count(&mut self, field: Field<'a>, text: &[u8]) -> bool {
        match text {
            [.., b'('] => self.round += 1,
            [.., b'['] => {
                if self.square == 0 {
                    self.opened_in = Some(field);
                }
                self.square += 1;
            }
            [.., b')'] if self.round > 0 => self.round -= 1,
            [.., b']'] if self.square > 0 => self.square -= 1,
            // The points of a list: `a) ... 12) ...`.
            [_, b')'] | [.., b' ', _, b')'] | [.., b' ', b'0'..=b'9', b'0'..=b'9', b')'] => {}
            _ => return false,
        }
        true
    }
}
