//! One record on its way, and the moving of subfields under the rules that KONWER outranks.

use super::subfields::Subfields;
use super::twins::Twins;
use crate::findings::Findings;
use crate::konwer::Konwer;
use crate::marc21::leader::LEVEL;
use crate::marc21::marks::unwrapped;
use crate::record::{Indicators, Origin, Record, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{Source, SourceField, SourceSubfield};
use crate::rules::engine::table::{Codes, Row};

/// In place of a mark: the value goes in round brackets.
pub const BRACKETED: u8 = b'(';

/// The rules of one profile.
pub struct Crosswalk {
    pub style: Style,
    pub convert: fn(&mut Work),
    /// Runs after KONWER and field 886 have added to the result.
    pub finish: fn(&mut Record),
}

/// What the reconstructed rules leave to the profile.
pub struct Style {
    /// Whether to write the marks that no source names, but that a record of today has.
    pub adds_customary_marks: bool,
    /// A part of a name, from what was typed.
    pub name_part: fn(&str) -> &str,
    /// A person's dates, from what was typed.
    pub life_dates: fn(&str) -> &str,
    /// Continues the name of a body with a qualifier.
    pub qualify: fn(&str, &mut Record),
    pub role: fn(&str) -> Role<'_>,
}

/// What a `$4` stands for.
pub struct Role<'a> {
    /// Of MARC 21.
    pub code: Option<&'static str>,
    pub words: Option<&'a str>,
}

/// Which of several source fields gives the one that MARC 21 allows only once.
#[derive(Default)]
pub struct Leading {
    pub title: Option<Origin>,
    pub main_entry: Option<Origin>,
    pub uniform_title: Option<Origin>,
    pub collective_title: Option<Origin>,
    pub frequency: Option<Origin>,
}

/// What an authority number in `$3` becomes in `$0`. One that names its own source is always kept as it is.
#[derive(Clone, Copy)]
pub enum Authority<'a> {
    Bare,
    /// `(agency)number`.
    Of(&'a str),
    /// The number is left to the log.
    Unknown,
}

pub struct Work<'w, 'a> {
    pub source: Source<'a>,
    pub out: &'w mut Record,
    pub findings: &'w mut Findings,
    pub konwer: &'a Konwer,
    pub style: &'static Style,
    pub leading: Leading,
    /// Whether a 410 is the entry for a series, and not a link to it.
    pub traces_series: bool,
    pub twins: Twins<'a>,
    pub authority: Authority<'a>,
}

impl<'w, 'a> Work<'w, 'a> {
    pub fn new(context: &'w mut Context<'a>, style: &'static Style) -> Self {
        Self {
            source: context.source,
            out: context.out,
            findings: context.findings,
            konwer: context.options.konwer,
            style,
            leading: Leading::default(),
            traces_series: false,
            twins: Twins::default(),
            authority: Authority::Bare,
        }
    }

    /// The fields with this tag, less those that repeat another in a second script.
    pub fn all(&self, number: u16) -> impl Iterator<Item = SourceField<'a>> + Clone {
        self.source.all(number).filter(|&field| !self.twins.is_second(field))
    }

    pub fn is_monograph(&self) -> bool {
        self.out.leader.is_some_and(|leader| leader[LEVEL] == b'm')
    }

    /// Whether this is the leading field, or repeats it in a second script.
    pub fn stands_for(&self, field: SourceField, leading: Option<Origin>) -> bool {
        leading == Some(self.twins.first_of(field).origin())
    }

    /// The subfields that KONWER leaves to a rule outside the Czech table.
    pub fn free<'f>(&self, field: SourceField<'f>) -> Subfields<'f>
    where
        'a: 'f,
    {
        Subfields::left_by(self.konwer, field)
    }

    /// The free subfields with this code in all fields with this tag, each with its field.
    pub fn free_in_all(
        &self,
        number: u16,
        code: u8,
    ) -> impl Iterator<Item = (SourceField<'a>, SourceSubfield<'a>)> + Clone + use<'a> {
        let konwer = self.konwer;
        self.source.all(number).flat_map(move |field| {
            Subfields::left_by(konwer, field).coded(code).map(move |subfield| (field, subfield))
        })
    }

    /// Starts a field of the result, and returns its index.
    pub fn open(&mut self, number: u16, indicators: Indicators, field: SourceField) -> usize {
        open(number, indicators, field, self.out)
    }

    /// A new subfield, or more of a non-repeatable one, after a customary mark.
    pub fn put(&mut self, mark: u8, code: u8, value: &str) {
        let out = &mut *self.out;
        match mark {
            _ if !self.style.adds_customary_marks => out.put(NO_MARK, code, value),
            BRACKETED => put_bracketed(code, value, out),
            b'.' if code == b'p' && out.last_code() == b'n' => out.put(b',', code, value),
            b',' if value.starts_with('(') => out.put(NO_MARK, code, value),
            b',' | b'.' if ends_in_open_date(last_text(out)) => out.put(NO_MARK, code, value),
            _ => out.put(mark, code, value),
        }
    }

    /// Moves the listed text to the open field, in the source's order.
    pub fn carry_text(&mut self, subfields: Subfields, codes: &Codes) {
        for subfield in subfields.iter() {
            let Some(pair) = codes.find(subfield.code.byte()) else { continue };
            if pair.to.is_ascii_digit() {
                continue;
            }
            if pair.mark == NO_MARK {
                pair.carry(subfield, self.out);
            } else {
                self.put(pair.mark, pair.to, subfield.take());
            }
        }
    }

    /// Moves the listed subfields. Numbered ones come last.
    pub fn carry(&mut self, subfields: Subfields, codes: &Codes) {
        self.carry_text(subfields, codes);
        for pair in codes.pairs() {
            match pair.to {
                b'0' => self.carry_authority_numbers(subfields),
                b'1'..=b'9' => self.carry_qualifiers(subfields, pair.from, pair.to),
                _ => {}
            }
        }
    }

    /// Moves subfields that only say something about others, if the open field has those.
    pub fn carry_qualifiers(&mut self, subfields: Subfields, from: u8, to: u8) {
        if self.out.last().is_none() {
            return;
        }
        for subfield in subfields.coded(from) {
            self.out.put_span(NO_MARK, subfield.take_span().with_code(to));
        }
    }

    pub fn carry_authority_numbers(&mut self, subfields: Subfields) {
        if self.out.last().is_none() {
            return;
        }
        for number in subfields.coded(b'3') {
            let names_its_source = number.peek().starts_with('(') || number.peek().starts_with("http");
            match self.authority {
                Authority::Of(agency) if !names_its_source => {
                    add_number_of(agency, number.take(), self.out);
                }
                Authority::Unknown if !names_its_source => {}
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
        for subfield in self.free(field).iter() {
            self.out.add_span(subfield.take_span());
        }
    }
}

/// Starts a field of the result, and returns its index.
pub fn open(number: u16, indicators: Indicators, field: SourceField, out: &mut Record) -> usize {
    out.open(Tag::new(number), indicators, field.origin());
    out.len() - 1
}

/// `$0(agency)number`.
pub fn add_number_of(agency: &str, number: &str, out: &mut Record) {
    out.add_written(b'0', |text| text.extend(["(", agency, ")", number]));
}

pub fn put_bracketed(code: u8, value: &str, out: &mut Record) {
    out.put(NO_MARK, code, "(");
    out.append(unwrapped(value, '(', ')').unwrap_or(value));
    out.append(")");
}

/// Changes the subfields with these codes.
pub fn rewrite(out: &mut Record, index: usize, codes: &[u8], change: fn(&str) -> String) {
    for span in out.restart(index) {
        if codes.contains(&span.code.byte()) {
            out.add(span.code, &change(out.value(span)));
        } else {
            out.add_span(span);
        }
    }
}

/// `1950-` or `19..-`, but not a name that ends in `al-`.
pub fn ends_in_open_date(text: &str) -> bool {
    text.strip_suffix('-').is_some_and(|start| !start.ends_with(char::is_alphabetic))
}

pub fn last_text(out: &Record) -> &str {
    out.last().map_or("", |last| out.value(last))
}

/// Whether the open field has this subfield already.
pub fn holds(code: u8, out: &Record) -> bool {
    out.open_field().has(code)
}
