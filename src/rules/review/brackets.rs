//! Brackets with no pair.

use crate::findings::{Findings, reason};
use crate::record::{Field, Record};

pub fn check(record: &Record, findings: &mut Findings) {
    if !needs_a_look(record) {
        return;
    }
    // Under the older rules one pair of square brackets may span title, edition and imprint.
    let mut description = Open::default();
    for field in record.fields().filter(|field| matches!(field.number(), 100..=679 | 700..=830)) {
        let mut own = Open::default();
        let open = if matches!(field.number(), 245 | 250 | 260) { &mut description } else { &mut own };
        let closes_unopened = !open.read(field);
        let has_open_round = std::mem::take(&mut open.round) > 0;
        // An entry repeats its series statement, which is flagged already.
        let is_repeated = field.number() >= 800 && record.first(490).is_some();
        if (closes_unopened || has_open_round || own.square > 0) && !is_repeated {
            findings.on_field(&reason::BRACKETS, field);
        }
    }
    if let Some(field) = description.opened_in.filter(|_| description.square > 0) {
        findings.on_field(&reason::BRACKETS, field);
    }
}

fn needs_a_look(record: &Record) -> bool {
    crate::scan::positions(record.buffer().as_bytes(), *b"()[]").next().is_some()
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
        for (_, value) in field.bytes() {
            for (at, &byte) in
                value.iter().enumerate().filter(|(_, byte)| matches!(byte, b'(' | b')' | b'[' | b']'))
            {
                match byte {
                    b'(' => self.round += 1,
                    b'[' => {
                        self.opened_in = self.opened_in.filter(|_| self.square > 0).or(Some(field));
                        self.square += 1;
                    }
                    b')' if self.round > 0 => self.round -= 1,
                    b']' if self.square > 0 => self.square -= 1,
                    // The items of a list: `a) ... 12) ...`.
                    b')' if matches!(
                        value[..at],
                        [_] | [.., b' ', _] | [.., b' ', b'0'..=b'9', b'0'..=b'9']
                    ) => {}
                    _ => is_paired = false,
                }
            }
        }
        is_paired
    }
}
