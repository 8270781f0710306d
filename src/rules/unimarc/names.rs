//! Names: the 7XX block, and the names within subjects.

use super::code_lists;
use super::parts::Parts;
use super::work::{Work, holds, put_bracketed};
use crate::record::{Indicators, Origin, Record};
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::engine::table::Codes;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Person,
    Family,
    Body,
    Meeting,
}

impl Kind {
    /// By a tag of the 7XX block.
    pub fn of(number: u16, indicators: Indicators) -> Option<Self> {
        match number {
            700..=702 => Some(Self::Person),
            710..=712 => Some(Self::corporate(indicators)),
            720..=722 => Some(Self::Family),
            _ => None,
        }
    }

    pub fn corporate(indicators: Indicators) -> Self {
        if indicators[0] == b'1' { Self::Meeting } else { Self::Body }
    }

    /// The MARC 21 tag in the block that starts at `block`.
    pub fn tag(self, block: u16) -> u16 {
        match self {
            Self::Person | Self::Family => block,
            Self::Body => block + 10,
            Self::Meeting => block + 11,
        }
    }

    /// MARC 21's first indicator, which is UNIMARC's second where that is coded.
    pub fn form(self, [_, form]: Indicators, parts: Parts) -> u8 {
        match self {
            Self::Family => b'3',
            Self::Person if b"01".contains(&form) => form,
            Self::Person if parts.has(b'b') => b'1',
            Self::Person => b'0',
            Self::Body | Self::Meeting if b"012".contains(&form) => form,
            Self::Body | Self::Meeting => b'2',
        }
    }

    pub fn write(self, work: &mut Work, parts: Parts) {
        match self {
            Self::Person => person(work, parts),
            Self::Family => work.carry_text(parts, const { &Codes::new("a>a c>(c d>(c f>,d") }),
            Self::Body => corporate(work, parts, b'b'),
            Self::Meeting => corporate(work, parts, b'e'),
        }
    }
}

fn is_named(parts: Parts) -> bool {
    parts.has(b'a') || parts.has(b'b')
}

/// The first 700, 710 or 720: the one field that becomes a 1XX.
pub fn main_entry(work: &Work) -> Option<Origin> {
    let first_named = |number| work.all(number).find(|&field| is_named(work.free(field)));
    let primary = [700, 710, 720].into_iter().filter_map(first_named);
    primary.map(|field| field.origin()).min_by_key(|origin| origin.index)
}

/// 700 to 722 give 1XX or 7XX, and 730 gives 720.
pub fn convert(work: &mut Work, field: SourceField) {
    let (parts, indicators) = (work.free(field), field.indicators());
    if !is_named(parts) {
        return;
    }
    if let Some(kind) = Kind::of(field.number(), indicators) {
        let block = if work.plays(field, work.roles.main_entry) { 100 } else { 700 };
        work.open(kind.tag(block), [kind.form(indicators, parts), b' '], field);
        kind.write(work, parts);
        roles(work, parts, if kind == Kind::Meeting { b'j' } else { b'e' });
        work.carry_authority_numbers(parts);
    } else if field.number() == 730 {
        work.open(720, [if b"12".contains(&indicators[0]) { indicators[0] } else { b' ' }, b' '], field);
        surname_first(parts, work.out);
        roles(work, parts, b'e');
    }
}

fn surname_first(parts: Parts, out: &mut Record) {
    parts.coded(b'a').for_each(|entry| out.join(NO_MARK, b'a', entry.take()));
    for (at, rest) in parts.coded(b'b').enumerate() {
        out.join(if at == 0 { b',' } else { NO_MARK }, b'a', rest.take());
    }
}

fn person(work: &mut Work, parts: Parts) {
    surname_first(parts, work.out);
    parts.coded(b'd').for_each(|numeral| work.out.put(NO_MARK, b'b', numeral.take()));
    parts.coded(b'g').for_each(|fuller| put_bracketed(b'q', fuller.take(), work.out));
    parts.coded(b'c').for_each(|addition| work.put(b',', b'c', addition.take()));
    parts.coded(b'f').for_each(|dates| work.put(b',', b'd', (work.options.life_dates)(dates.take())));
    parts.coded(b'p').for_each(|affiliation| work.out.put(NO_MARK, b'u', affiliation.take()));
}

/// `unit` is the code of a subordinate unit.
fn corporate(work: &mut Work, parts: Parts, unit: u8) {
    /// A meeting's number, place and date.
    static MEETING: Codes = Codes::new("d>n e>c f>d");
    let meeting_code = |subfield: &SourceSubfield| MEETING.find(subfield.code.byte()).map(|pair| pair.to);
    // Those share one pair of brackets, unless the cataloguer typed them.
    let adds_brackets = work.options.adds_customary_marks
        && !parts.among(|code| MEETING.find(code).is_some()).any(|subfield| subfield.peek().starts_with('('));
    let mut is_open = false;
    let mut subfields = parts.among(|code| matches!(code, b'a'..=b'h' | b'p')).peekable();
    while let Some(subfield) = subfields.next() {
        let value = subfield.take();
        if let Some(code) = meeting_code(&subfield) {
            work.out.put(
                if is_open { b':' } else { NO_MARK },
                code,
                if adds_brackets && !is_open { "(" } else { "" },
            );
            work.out.append(value);
            is_open = adds_brackets && subfields.peek().and_then(meeting_code).is_some();
            work.out.append(if adds_brackets && !is_open { ")" } else { "" });
            continue;
        }
        match subfield.code.byte() {
            b'a' if !holds(b'a', work.out) => work.out.add(b'a', value),
            b'a' | b'b' => work.put(b'.', unit, value),
            b'c' | b'g' => (work.options.qualify)(value, work.out),
            b'h' => work.out.join(NO_MARK, b'a', value),
            _ => work.out.put(NO_MARK, b'u', value),
        }
    }
}

/// A `$4` is a code of the relator list, or else words. A number that MARC 21 lacks is neither.
pub fn role(typed: &str) -> (Option<&'static str>, Option<&str>) {
    let code = code_lists::relator(typed);
    (code, Some(typed).filter(|words| code.is_none() && words.contains(char::is_alphabetic)))
}

/// Words go to `term`, and then codes to subfield 4.
fn roles(work: &mut Work, parts: Parts, term: u8) {
    let role = work.options.role;
    let roles = parts.coded(b'4').map(|subfield| (subfield, role(subfield.peek())));
    for (subfield, words) in roles.clone().filter_map(|(subfield, (_, words))| Some((subfield, words?))) {
        subfield.discard();
        work.put(b',', term, words);
    }
    for (subfield, code) in roles.filter_map(|(subfield, (code, _))| Some((subfield, code?))) {
        subfield.discard();
        work.out.add(b'4', code);
    }
}
