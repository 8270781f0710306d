//! Coded data, position by position. A rule *carries* each position that it converts, and the rest is logged.

use std::ops::RangeInclusive;

use smallvec::SmallVec;

use crate::findings::{Findings, reason};
use crate::rules::engine::positions::fill;
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::unimarc::work::Work;

pub const FILL: u8 = b'|';
/// The length of 100 a, the longest coded subfield.
const LONGEST: usize = 36;

/// Not given, unknown, none, other.
fn is_indefinite(code: u8) -> bool {
    matches!(code, b' ' | FILL | b'u' | b'y' | b'z')
}

/// Also "not applicable" and "no".
fn says_nothing(code: u8) -> bool {
    is_indefinite(code) || matches!(code, b'x' | b'0')
}

/// Codes written `a>c b #>|`: UNIMARC's a is MARC 21's c, b stays, and `#` is a blank.
pub struct Pairs([u8; 128]);

impl Pairs {
    pub const fn new(written: &str) -> Self {
        const fn unescaped(code: u8) -> u8 {
            if code == b'#' { b' ' } else { code }
        }
        let mut targets = [0; 128];
        let mut rest = written.as_bytes();
        loop {
            rest = match rest {
                [] => return Self(targets),
                [b' ', later @ ..] => later,
                [from, b'>', to, later @ ..] => {
                    targets[unescaped(*from) as usize] = unescaped(*to);
                    later
                }
                [kept, later @ ..] => {
                    targets[unescaped(*kept) as usize] = unescaped(*kept);
                    later
                }
            };
        }
    }

    pub fn get(&self, code: u8) -> Option<u8> {
        self.0.get(usize::from(code)).copied().filter(|&target| target != 0)
    }
}

/// One row of a table: where the codes stand in UNIMARC, where they go in MARC 21, and their pairs.
pub struct CodeRow {
    from: RangeInclusive<usize>,
    to: usize,
    pairs: Pairs,
    is_list: bool,
}

/// One position. A code with no pair leaves the target as it was.
pub const fn at(from: usize, to: usize, pairs: &str) -> CodeRow {
    each(from..=from, to, pairs)
}

/// Neighbouring positions, each as [`at`].
pub const fn each(from: RangeInclusive<usize>, to: usize, pairs: &str) -> CodeRow {
    CodeRow { from, to, pairs: Pairs::new(pairs), is_list: false }
}

/// A list of codes. They stand to the left, once each.
pub const fn list(from: RangeInclusive<usize>, to: usize, pairs: &str) -> CodeRow {
    CodeRow { from, to, pairs: Pairs::new(pairs), is_list: true }
}

/// The positions of a value. Some catalogues type `-` or `#` for a blank.
pub fn positions<const COUNT: usize>(value: &str) -> [u8; COUNT] {
    let mut codes = [b' '; COUNT];
    fill(&mut codes, value);
    codes.make_ascii_lowercase();
    for code in &mut codes {
        *code = if matches!(code, b'-' | b'#') { b' ' } else { *code };
    }
    codes
}

/// A coded subfield.
pub struct Coded<'a> {
    pub field: SourceField<'a>,
    pub codes: [u8; LONGEST],
    subfield: SourceSubfield<'a>,
    is_carried: [bool; LONGEST],
    /// A position has its place, but MARC 21 lacks its code.
    has_odd_code: bool,
}

impl<'a> Coded<'a> {
    pub fn new(field: SourceField<'a>, subfield: SourceSubfield<'a>) -> Self {
        Self {
            field,
            codes: positions(subfield.exact()),
            subfield,
            is_carried: [false; LONGEST],
            has_odd_code: subfield.exact().trim_ascii_end().len() > LONGEST,
        }
    }

    /// The first free subfield with this code, unless it is too long to be one of `length` positions.
    pub fn read(work: &Work<'_, 'a>, field: SourceField<'a>, code: u8, length: usize) -> Option<Self> {
        let subfield = work.free(field).first(code)?;
        if subfield.exact().trim_ascii_end().len() > length {
            return None;
        }
        Some(Self::new(field, subfield))
    }

    /// The codes at these positions, which the caller must put in the result.
    pub fn take(&mut self, from: RangeInclusive<usize>) -> &[u8] {
        self.is_carried[from.clone()].fill(true);
        &self.codes[from]
    }

    pub fn carry(&mut self, rows: &[CodeRow], result: &mut [u8]) {
        for row in rows {
            let codes = self.take(row.from.clone());
            let targets = &mut result[row.to..row.to + codes.len()];
            if row.is_list {
                carry_list(codes, &row.pairs, targets);
            } else {
                carry_each(codes, &row.pairs, targets);
            }
            if codes.iter().any(|&code| !is_indefinite(code) && row.pairs.get(code).is_none()) {
                self.has_odd_code = true;
            }
        }
    }

    /// Two positions that hold one code, which both formats may have. `shared` lists those that they do.
    pub fn carry_shared(&mut self, from: usize, shared: &str, result: &mut [u8]) {
        let code = &self.codes[from..from + 2];
        if shared.split(' ').any(|known| known.as_bytes() == code) {
            result.copy_from_slice(self.take(from..=from + 1));
        }
    }

    /// Takes the subfield, and logs its positions that have no place. With an odd code it stays unmapped instead.
    pub fn finish(&self, findings: &mut Findings) {
        if self.has_odd_code {
            return;
        }
        self.subfield.discard();
        let mut left = SmallVec::<[usize; LONGEST]>::new();
        for at in 0..LONGEST {
            if !self.is_carried[at] && !says_nothing(self.codes[at]) {
                left.push(at);
            }
        }
        if !left.is_empty() {
            let text = with_positions(self.subfield.exact(), &left);
            findings.on_subfield(&reason::UNPLACED_CODES, *self.field, self.subfield.code, &text);
        }
    }
}

fn carry_each(codes: &[u8], pairs: &Pairs, targets: &mut [u8]) {
    for (target, &code) in targets.iter_mut().zip(codes) {
        if let Some(paired) = pairs.get(code) {
            *target = paired;
        }
    }
}

fn carry_list(codes: &[u8], pairs: &Pairs, targets: &mut [u8]) {
    if codes.iter().all(|&code| code == FILL) {
        return;
    }
    targets.fill(b' ');
    for &code in codes {
        if let Some(paired) = pairs.get(code)
            && let Some(room) = targets.iter_mut().find(|held| **held == b' ' || **held == paired)
        {
            *room = paired;
        }
    }
}

/// `VALUE (17, 34-35)`.
pub fn with_positions(value: &str, positions: &[usize]) -> String {
    let mut text = String::with_capacity(2 * LONGEST);
    text.push_str(value);
    let mut before = " (";
    for run in positions.chunk_by(|one, next| one + 1 == *next) {
        text.push_str(before);
        push_two_digits(run[0], &mut text);
        if let [_, .., last] = *run {
            text.push('-');
            push_two_digits(last, &mut text);
        }
        before = ", ";
    }
    text.push(')');
    text
}

fn push_two_digits(number: usize, text: &mut String) {
    text.push(char::from(b'0' + (number / 10) as u8));
    text.push(char::from(b'0' + (number % 10) as u8));
}
