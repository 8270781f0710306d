//! Brackets with no pair.

use wide::u8x16;

use crate::findings::{Findings, reason};
use crate::record::{Field, Record};
use crate::scan::{any_of, for_each_hit};

/// A quick look at a whole record's text, which clears most records.
pub fn are_nested(text: &str) -> bool {
    let (mut round, mut square, mut lowest) = (0i32, 0i32, 0);
    // Two comparisons for four brackets let `Y` and `_` through too.
    let may_be_bracket =
        |lane: u8x16| any_of(lane | u8x16::splat(1), *b")") | any_of(lane | u8x16::splat(6), *b"_");
    for_each_hit(text.as_bytes(), may_be_bracket, |at| {
        let bracket = text.as_bytes()[at];
        round += i32::from(bracket == b'(') - i32::from(bracket == b')');
        square += i32::from(bracket == b'[') - i32::from(bracket == b']');
        lowest = lowest.min(round | square);
    });
    (round, square, lowest) == (0, 0, 0)
}

pub fn check(record: &Record, findings: &mut Findings) {
    // Under the older rules one pair of square brackets may span title, edition and imprint.
    let (mut description, has_series) = (Open::default(), record.first(490).is_some());
    for field in record.fields().filter(|field| matches!(field.number(), 100..=679 | 700..=830)) {
        let mut own = Open::default();
        let open = if matches!(field.number(), 245 | 250 | 260) { &mut description } else { &mut own };
        let closes_unopened = !open.read(field);
        let has_open_round = std::mem::take(&mut open.round) > 0;
        // An entry repeats its series statement, which is flagged already.
        let is_repeated = field.number() >= 800 && has_series;
        if (closes_unopened || has_open_round || own.square > 0) && !is_repeated {
            let is_note = matches!(field.number(), 300..=399 | 500..=599);
            findings.on_field(if is_note { &reason::BRACKETS_IN_NOTE } else { &reason::BRACKETS }, field);
        }
    }
    if let Some(field) = description.opened_in.filter(|_| description.square > 0) {
        findings.on_field(&reason::BRACKETS, field);
    }
}

#[derive(Default)]
struct Open<'a> {
    round: usize,
    square: usize,
    /// The field of the outermost open square bracket.
    opened_in: Option<Field<'a>>,
}

impl<'a> Open<'a> {
    /// Returns false if a bracket closes with none open.
    fn read(&mut self, field: Field<'a>) -> bool {
        let mut is_paired = true;
        for (_, value) in field.windows() {
            value.for_each_hit(
                |lane| any_of(lane, *b"()[]"),
                |at| is_paired &= self.count(field, &value.bytes()[..=at]),
            );
        }
        is_paired
    }

    /// Counts the bracket that ends `text`.
    fn count(&mut self, field: Field<'a>, text: &[u8]) -> bool {
        match text {
            [.., b'('] => self.round += 1,
            [.., b'['] => {
                self.opened_in = self.opened_in.filter(|_| self.square > 0).or(Some(field));
                self.square += 1;
            }
            [.., b')'] if self.round > 0 => self.round -= 1,
            [.., b']'] if self.square > 0 => self.square -= 1,
            // The items of a list: `a) ... 12) ...`.
            [_, b')'] | [.., b' ', _, b')'] | [.., b' ', b'0'..=b'9', b'0'..=b'9', b')'] => {}
            _ => return false,
        }
        true
    }
}
