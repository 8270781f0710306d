//! Names: the 7XX block, and the names within subjects.

use super::code_lists;
use super::subfields::Subfields;
use super::work::{Role, Work, holds, put_bracketed};
use crate::record::{Indicators, Origin};
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::SourceField;
use crate::rules::engine::table::Codes;

// The first tags of the blocks of MARC 21 that hold names.
pub const MAIN_ENTRY: u16 = 100;
pub const SUBJECT: u16 = 600;
pub const ADDED_ENTRY: u16 = 700;

static FAMILY: Codes = Codes::new("a>a c>(c d>(c f>,d");
/// A meeting's number, place and date.
static OCCASION: Codes = Codes::new("d>n e>c f>d");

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
    pub fn form(self, [_, form]: Indicators, subfields: Subfields) -> u8 {
        match self {
            Self::Family => b'3',
            Self::Person if b"01".contains(&form) => form,
            Self::Person if subfields.has(b'b') => b'1',
            Self::Person => b'0',
            Self::Body | Self::Meeting if b"012".contains(&form) => form,
            Self::Body | Self::Meeting => b'2',
        }
    }

    pub fn write(self, work: &mut Work, subfields: Subfields) {
        match self {
            Self::Person => person(work, subfields),
            Self::Family => family(work, subfields),
            Self::Body => corporate(work, subfields, b'b'),
            Self::Meeting => corporate(work, subfields, b'e'),
        }
    }

    /// The subfield for a role in words.
    pub fn role_code(self) -> u8 {
        if self == Self::Meeting { b'j' } else { b'e' }
    }
}

pub fn is_named(subfields: Subfields) -> bool {
    subfields.has(b'a') || subfields.has(b'b')
}

/// The first 700, 710 or 720: the one field that becomes a 1XX.
pub fn main_entry(work: &Work) -> Option<Origin> {
    let mut earliest: Option<Origin> = None;
    for number in [700, 710, 720] {
        if let Some(field) = work.all(number).find(|&field| is_named(work.free(field)))
            && earliest.is_none_or(|earliest| field.origin().index < earliest.index)
        {
            earliest = Some(field.origin());
        }
    }
    earliest
}

/// 700 to 722 give 1XX or 7XX, and 730 gives 720.
pub fn convert(work: &mut Work, field: SourceField) {
    let subfields = work.free(field);
    if !is_named(subfields) {
        return;
    }
    if let Some(kind) = Kind::of(field.number(), field.indicators()) {
        heading(work, field, kind);
        work.carry_authority_numbers(subfields);
    } else if field.number() == 730 {
        let kind = match field.indicators()[0] {
            coded @ (b'1' | b'2') => coded,
            _ => b' ',
        };
        work.open(720, [kind, b' '], field);
        surname_first(work, subfields);
        roles(work, subfields, b'e');
    }
}

/// The name and its roles, as a main or an added entry. Returns the index of that field.
pub fn heading(work: &mut Work, field: SourceField, kind: Kind) -> usize {
    let subfields = work.free(field);
    let index =
        work.open(kind.tag(block(work, field)), [kind.form(field.indicators(), subfields), b' '], field);
    kind.write(work, subfields);
    roles(work, subfields, kind.role_code());
    index
}

pub fn block(work: &Work, field: SourceField) -> u16 {
    if work.stands_for(field, work.leading.main_entry) { MAIN_ENTRY } else { ADDED_ENTRY }
}

fn surname_first(work: &mut Work, subfields: Subfields) {
    for entry in subfields.coded(b'a') {
        work.out.join(NO_MARK, b'a', entry.take());
    }
    let mut mark = b',';
    for rest in subfields.coded(b'b') {
        work.out.join(mark, b'a', (work.style.name_part)(rest.take()));
        mark = NO_MARK;
    }
}

fn person(work: &mut Work, subfields: Subfields) {
    let style = work.style;
    surname_first(work, subfields);
    for numeral in subfields.coded(b'd') {
        work.out.put(NO_MARK, b'b', (style.name_part)(numeral.take()));
    }
    for fuller_form in subfields.coded(b'g') {
        put_bracketed(b'q', (style.name_part)(fuller_form.take()), work.out);
    }
    for addition in subfields.coded(b'c') {
        work.put(b',', b'c', (style.name_part)(addition.take()));
    }
    for dates in subfields.coded(b'f') {
        work.put(b',', b'd', (style.life_dates)(dates.take()));
    }
    for affiliation in subfields.coded(b'p') {
        work.out.put(NO_MARK, b'u', affiliation.take());
    }
}

fn family(work: &mut Work, subfields: Subfields) {
    for subfield in subfields.iter() {
        if let Some(pair) = FAMILY.find(subfield.code.byte()) {
            work.put(pair.mark, pair.to, (work.style.name_part)(subfield.take()));
        }
    }
}

fn is_of_occasion(code: u8) -> bool {
    OCCASION.find(code).is_some()
}

/// `unit_code` is the subfield for a subordinate unit.
fn corporate(work: &mut Work, subfields: Subfields, unit_code: u8) {
    // Number, place and date share one pair of brackets, unless the cataloguer typed them.
    let adds_brackets = work.style.adds_customary_marks
        && !subfields.among(is_of_occasion).any(|subfield| subfield.peek().starts_with('('));
    let mut is_in_brackets = false;
    for subfield in subfields.among(|code| matches!(code, b'a'..=b'h' | b'p')) {
        let code = subfield.code.byte();
        let value = if code == b'a' { subfield.take() } else { (work.style.name_part)(subfield.take()) };
        if let Some(pair) = OCCASION.find(code) {
            if is_in_brackets {
                work.out.put(b':', pair.to, value);
            } else if adds_brackets {
                work.out.put(NO_MARK, pair.to, "(");
                work.out.append(value);
                is_in_brackets = true;
            } else {
                work.out.put(NO_MARK, pair.to, subfield.peek());
            }
            continue;
        }
        if is_in_brackets {
            work.out.append(")");
            is_in_brackets = false;
        }
        match code {
            b'a' if !holds(b'a', work.out) => work.out.add(b'a', value),
            b'a' | b'b' => work.put(b'.', unit_code, value),
            b'c' | b'g' => (work.style.qualify)(value, work.out),
            b'h' => work.out.join(NO_MARK, b'a', value),
            _ => work.out.put(NO_MARK, b'u', value),
        }
    }
    if is_in_brackets {
        work.out.append(")");
    }
}

/// A `$4` is a code of the relator list, or else words. A number that MARC 21 lacks is neither.
pub fn role(typed: &str) -> Role<'_> {
    match code_lists::relator(typed) {
        None if typed.contains(char::is_alphabetic) => Role { code: None, words: Some(typed) },
        code => Role { code, words: None },
    }
}

/// Words go to subfield `role_code`, and then codes to subfield 4.
fn roles(work: &mut Work, subfields: Subfields, role_code: u8) {
    for subfield in subfields.coded(b'4') {
        if let Some(words) = (work.style.role)(subfield.peek()).words {
            subfield.discard();
            work.put(b',', role_code, words);
        }
    }
    for subfield in subfields.coded(b'4') {
        if let Some(code) = (work.style.role)(subfield.peek()).code {
            subfield.discard();
            work.out.add(b'4', code);
        }
    }
}
