//! One record on its way, and the moving of subfields under the rules that KONWER outranks.

use smallvec::SmallVec;

use super::parts::Parts;
use super::twins::Twins;
use crate::findings::Findings;
use crate::konwer::Konwer;
use crate::marc21::marks::unwrapped;
use crate::record::{Indicators, Origin, Record, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{Source, SourceField, SourceSubfield};
use crate::rules::engine::table::{Codes, Row};

/// In place of a mark: the value goes in round brackets.
pub const BRACKETED: u8 = b'(';

/// What the reconstructed rules leave to the profile.
pub struct Options {
    /// Whether to write the marks that no source names, but that a record of today has.
    pub adds_customary_marks: bool,
    /// A person's dates, from what was typed.
    pub life_dates: fn(&str) -> &str,
    /// Continues the name of a body with a qualifier.
    pub qualify: fn(&str, &mut Record),
    /// The MARC 21 code and the words that a `$4` stands for.
    pub role: fn(&str) -> (Option<&'static str>, Option<&str>),
}

/// Which of several source fields gives the one that MARC 21 allows only once.
#[derive(Default)]
pub struct Roles {
    pub title: Option<Origin>,
    pub main_entry: Option<Origin>,
    pub uniform_title: Option<Origin>,
    pub collective_title: Option<Origin>,
    pub frequency: Option<Origin>,
    /// Whether a 410 is the entry for a series, and not a link to it.
    pub traces_series: bool,
    /// Each 225 that a 410 traces, and that 410.
    pub traced_series: SmallVec<[(Origin, Origin); 2]>,
}

/// What an authority number in `$3` becomes in `$0`.
#[derive(Clone, Copy)]
pub enum Authority<'a> {
    Bare,
    /// `(agency)number`. With no agency, only a number that names its own source is converted.
    Of(Option<&'a str>),
}

pub struct Work<'w, 'a> {
    pub source: Source<'a>,
    pub out: &'w mut Record,
    pub findings: &'w mut Findings,
    pub options: &'static Options,
    pub roles: Roles,
    pub twins: Twins<'a>,
    pub authority: Authority<'a>,
    konwer: &'a Konwer,
}

impl<'w, 'a> Work<'w, 'a> {
    pub fn new(context: &'w mut Context<'a>, options: &'static Options) -> Self {
        let Context { source, out, findings, options: run, .. } = context;
        let (roles, twins, authority) = (Roles::default(), Twins::default(), Authority::Bare);
        Self { source: *source, out, findings, options, roles, twins, authority, konwer: run.konwer }
    }

    /// The fields with this tag, less those that repeat another in a second script.
    pub fn all(&self, number: u16) -> impl Iterator<Item = SourceField<'a>> + Clone {
        self.source.all(number).filter(|&field| !self.twins.is_second(field))
    }

    pub fn is_monograph(&self) -> bool {
        self.out.leader.is_some_and(|leader| leader[7] == b'm')
    }

    /// A field in a second script has the role of the one that it repeats.
    pub fn plays(&self, field: SourceField, role: Option<Origin>) -> bool {
        role == Some(self.twins.first_of(field).origin())
    }

    /// The subfields that KONWER leaves to a rule outside the Czech table.
    pub fn free<'f>(&self, field: SourceField<'f>) -> Parts<'f>
    where
        'a: 'f,
    {
        Parts::left_by(self.konwer, field)
    }

    /// The free subfields with this code in all fields with this tag.
    pub fn free_in_all(
        &self,
        number: u16,
        code: u8,
    ) -> impl Iterator<Item = (SourceField<'a>, SourceSubfield<'a>)> + Clone + use<'a> {
        let konwer = self.konwer;
        let subfields =
            move |field| Parts::left_by(konwer, field).coded(code).map(move |subfield| (field, subfield));
        self.source.all(number).flat_map(subfields)
    }

    pub fn open(&mut self, number: u16, indicators: Indicators, field: SourceField) {
        open(number, indicators, field, self.out);
    }

    /// A new subfield, or more of a non-repeatable one, after a customary mark.
    pub fn put(&mut self, mark: u8, code: u8, value: &str) {
        let out = &mut *self.out;
        match mark {
            _ if !self.options.adds_customary_marks => out.put(NO_MARK, code, value),
            BRACKETED => put_bracketed(code, value, out),
            b'.' if code == b'p' && out.last_code() == b'n' => out.put(b',', code, value),
            b',' if value.starts_with('(') => out.put(NO_MARK, code, value),
            b',' | b'.' if ends_in_open_date(last_text(out)) => out.put(NO_MARK, code, value),
            _ => out.put(mark, code, value),
        }
    }

    /// Moves the listed text to the open field, in the source's order.
    pub fn carry_text(&mut self, parts: Parts, codes: &Codes) {
        let target = |code| codes.find(code).filter(|pair| !pair.to.is_ascii_digit());
        for subfield in parts.iter() {
            match target(subfield.code.byte()) {
                Some(pair) if pair.mark == NO_MARK => pair.carry(subfield, self.out),
                Some(pair) => self.put(pair.mark, pair.to, subfield.take()),
                None => {}
            }
        }
    }

    /// Moves the listed subfields. Numbered ones come last.
    pub fn carry(&mut self, parts: Parts, codes: &Codes) {
        self.carry_text(parts, codes);
        for pair in codes.pairs().iter().filter(|pair| pair.to.is_ascii_digit()) {
            if pair.to == b'0' {
                self.carry_authority_numbers(parts);
            } else {
                self.carry_qualifiers(parts, pair.from, pair.to);
            }
        }
    }

    /// Moves subfields that only say something about others, if the open field has those.
    pub fn carry_qualifiers(&mut self, parts: Parts, from: u8, to: u8) {
        if self.out.last().is_some() {
            parts
                .coded(from)
                .for_each(|subfield| self.out.put_span(NO_MARK, subfield.take_span().with_code(to)));
        }
    }

    pub fn carry_authority_numbers(&mut self, parts: Parts) {
        if self.out.last().is_none() {
            return;
        }
        for number in parts.coded(b'3') {
            let names_its_source = number.peek().starts_with('(') || number.peek().starts_with("http");
            match self.authority {
                Authority::Of(Some(agency)) if !names_its_source => {
                    self.out.add(b'0', "(");
                    [agency, ")", number.take()].iter().for_each(|text| self.out.append(text));
                }
                Authority::Of(None) if !names_its_source => {}
                _ => self.out.add(b'0', number.take()),
            }
        }
    }

    pub fn apply(&mut self, row: &Row, field: SourceField) {
        row.open(field, self.out);
        self.carry(self.free(field), &row.codes);
    }

    pub fn copy(&mut self, field: SourceField) {
        self.out.open(field.tag(), field.indicators(), field.origin());
        self.free(field).iter().for_each(|subfield| self.out.add_span(subfield.take_span()));
    }
}

pub fn open(number: u16, indicators: Indicators, field: SourceField, out: &mut Record) {
    out.open(Tag::new(number), indicators, field.origin());
}

pub fn put_bracketed(code: u8, value: &str, out: &mut Record) {
    out.put(NO_MARK, code, "(");
    out.append(unwrapped(value, '(', ')').unwrap_or(value));
    out.append(")");
}

/// `1950-` or `19..-`, but not a name that ends in `al-`.
fn ends_in_open_date(text: &str) -> bool {
    text.strip_suffix('-').is_some_and(|start| !start.ends_with(char::is_alphabetic))
}

pub fn last_text(out: &Record) -> &str {
    out.last().map_or("", |last| out.value(last))
}

/// Whether the open field has this subfield already.
pub fn holds(code: u8, out: &Record) -> bool {
    out.open_field().has(code)
}
