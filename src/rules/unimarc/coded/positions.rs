//! Coded data, position by position. A rule *carries* each position that it converts, and the rest is logged.

use std::ops::RangeInclusive;

use crate::findings::{Findings, reason};
use crate::rules::engine::positions::fill;
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::unimarc::parts::Parts;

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
        const fn plain(code: u8) -> u8 {
            if code == b'#' { b' ' } else { code }
        }
        let (mut targets, mut rest) = ([0; 128], written.as_bytes());
        loop {
            match rest {
                [] => return Self(targets),
                [b' ', later @ ..] => rest = later,
                [from, b'>', to, later @ ..] => (targets[plain(*from) as usize], rest) = (plain(*to), later),
                [kept, later @ ..] => (targets[plain(*kept) as usize], rest) = (plain(*kept), later),
            }
        }
    }

    pub fn get(&self, code: u8) -> Option<u8> {
        self.0.get(usize::from(code)).copied().filter(|&target| target != 0)
    }
}

/// One row of a table: where the codes stand in UNIMARC, where they go in MARC 21, and their pairs.
pub struct Place {
    from: RangeInclusive<usize>,
    to: usize,
    pairs: Pairs,
    is_list: bool,
}

/// One position. A code with no pair leaves the target as it was.
pub const fn at(from: usize, to: usize, pairs: &str) -> Place {
    each(from..=from, to, pairs)
}

/// Neighbouring positions, each as [`at`].
pub const fn each(from: RangeInclusive<usize>, to: usize, pairs: &str) -> Place {
    Place { from, to, pairs: Pairs::new(pairs), is_list: false }
}

/// A list of codes. They stand to the left, once each.
pub const fn list(from: RangeInclusive<usize>, to: usize, pairs: &str) -> Place {
    Place { from, to, pairs: Pairs::new(pairs), is_list: true }
}

/// The positions of a value. Some catalogues type `-` or `#` for a blank.
pub fn positions<const COUNT: usize>(value: &str) -> [u8; COUNT] {
    let mut codes = [b' '; COUNT];
    fill(&mut codes[..value.len().min(COUNT)], value);
    codes.map(|code| if matches!(code, b'-' | b'#') { b' ' } else { code.to_ascii_lowercase() })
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
        let has_odd_code = subfield.exact().trim_ascii_end().len() > LONGEST;
        Self {
            field,
            codes: positions(subfield.exact()),
            subfield,
            is_carried: [false; LONGEST],
            has_odd_code,
        }
    }

    /// The first subfield with this code, unless it is too long to be one of `length` positions.
    pub fn read(field: SourceField<'a>, parts: Parts<'a>, code: u8, length: usize) -> Option<Self> {
        let subfield =
            parts.first(code).filter(|subfield| subfield.exact().trim_ascii_end().len() <= length)?;
        Some(Self::new(field, subfield))
    }

    /// The codes at these positions, which the caller must put in the result.
    pub fn take(&mut self, from: RangeInclusive<usize>) -> &[u8] {
        self.is_carried[from.clone()].fill(true);
        &self.codes[from]
    }

    pub fn carry(&mut self, places: &[Place], result: &mut [u8]) {
        for Place { from, to, pairs, is_list } in places {
            let codes = self.take(from.clone());
            let targets = &mut result[*to..][..codes.len()];
            if !is_list {
                for (target, &code) in targets.iter_mut().zip(codes) {
                    *target = pairs.get(code).unwrap_or(*target);
                }
            } else if codes.iter().any(|&code| code != FILL) {
                targets.fill(b' ');
                for code in codes.iter().filter_map(|&code| pairs.get(code)) {
                    let room = targets.iter_mut().find(|held| **held == b' ' || **held == code);
                    room.into_iter().for_each(|room| *room = code);
                }
            }
            self.has_odd_code |= codes.iter().any(|&code| !is_indefinite(code) && pairs.get(code).is_none());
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
        let is_left = |&at: &usize| !self.is_carried[at] && !says_nothing(self.codes[at]);
        if let Some(text) = with_positions(self.subfield.exact(), (0..LONGEST).filter(is_left)) {
            findings.on_subfield(&reason::UNPLACED_CODES, *self.field, self.subfield.code, &text);
        }
    }
}

/// `VALUE (17, 34-35)`, if there is any such position.
pub fn with_positions(value: &str, positions: impl Iterator<Item = usize>) -> Option<String> {
    let mut positions = positions.peekable();
    positions.peek()?;
    let (mut text, mut opening) = (String::with_capacity(2 * LONGEST), " (");
    let write = |text: &mut String, before: &str, position: usize| {
        text.push_str(before);
        text.extend([position / 10, position % 10].map(|digit| char::from(b'0' + digit as u8)));
    };
    text.push_str(value);
    while let Some(first) = positions.next() {
        write(&mut text, std::mem::replace(&mut opening, ", "), first);
        let run = (first + 1..).take_while(|next| positions.next_if_eq(next).is_some());
        run.last().into_iter().for_each(|last| write(&mut text, "-", last));
    }
    text.push(')');
    Some(text)
}
