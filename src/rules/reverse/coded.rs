//! 001, the leader, 008, the national bibliography number and languages.

use std::ops::Range;

use super::kind::Kind;
use crate::marc21::codes::split_languages;
use crate::marc21::fixed_data::{COUNTRY, ENTERED, FIRST_DATE, LANGUAGE, SECOND_DATE, TYPE_OF_DATE};
use crate::marc21::leader::STATUS;
use crate::record::{BLANK, Origin, Record, Tag};
use crate::rules::bn::coded::BIBLIOGRAPHY;
use crate::rules::bn::countries;
use crate::rules::engine::Context;
use crate::rules::engine::positions::is_digits;
use crate::rules::engine::source::{Source, SourceField};
use crate::rules::engine::table::Codes;

static LANGUAGES: Codes = Codes::new("a>a b>b g>c h>o k>p");

/// Rule 5.1.
pub(super) fn id(context: &mut Context) {
    let origin = context.take_id();
    let id = context.id;
    context.out.open(Tag::new(1), BLANK, origin);
    if is_national(id) {
        context.out.add(b'a', &id[..4]);
        context.out.add(b'r', &id[4..6]);
        context.out.add(b'n', &id[6..]);
    } else {
        context.out.add(b'a', id);
    }
}

/// The National Library's ids are four letters, a year and a number: `bnpb97004651`. Those that bnus invents are not.
fn is_national(id: &str) -> bool {
    id.len() == 12
        && id.is_ascii()
        && !id.starts_with("bnus")
        && id[..4].bytes().all(|byte| byte.is_ascii_lowercase())
        && is_digits(&id[4..11], 7)
}

/// Rule 5.2.
pub(super) fn status(context: &mut Context, kind: Kind) {
    let status = match context.source.record.leader {
        Some(leader) if leader[STATUS].is_ascii_alphanumeric() => char::from(leader[STATUS]),
        _ => 'n',
    };
    let out = &mut *context.out;
    out.open(Tag::new(2), BLANK, Origin::RECORD);
    out.add_written(b's', |text| text.push(status));
    out.add(b'p', "a");
    out.add(b'j', "b");
    out.add(b't', if kind == Kind::Serial { "ci" } else { "zw" });
    out.add(b'k', "a");
    out.add(b'f', "a");
    out.add(b'b', "1");
}

/// An 008 in ASCII, of any length.
#[derive(Clone, Copy)]
struct Given008<'a>(&'a str);

impl<'a> Given008<'a> {
    /// These positions, without the blanks and fill characters at their ends.
    fn at(self, positions: Range<usize>) -> &'a str {
        let bytes = self.0.as_bytes();
        let mut start = positions.start.min(bytes.len());
        let mut end = positions.end.min(bytes.len());
        while start < end && matches!(bytes[start], b' ' | b'|') {
            start += 1;
        }
        while start < end && matches!(bytes[end - 1], b' ' | b'|') {
            end -= 1;
        }
        &self.0[start..end]
    }

    fn year(self, positions: Range<usize>) -> Option<&'a str> {
        match self.at(positions) {
            "" | "uuuu" | "9999" => None,
            year => Some(year),
        }
    }

    fn date_type(self) -> &'a str {
        self.at(TYPE_OF_DATE..TYPE_OF_DATE + 1)
    }

    /// The year in which a set was completed, or a serial ceased.
    fn last_year(self, kind: Kind) -> Option<&'a str> {
        match (kind, self.date_type()) {
            (Kind::Book, "m") | (Kind::Serial, "d") => self.year(SECOND_DATE),
            _ => None,
        }
    }

    fn country(self) -> &'a str {
        self.at(COUNTRY)
    }

    fn language(self) -> &'a str {
        self.at(LANGUAGE)
    }

    /// Whether MARC BN's 008 can hold all that the dates say.
    fn has_plain_dates(self, kind: Kind) -> bool {
        let last_year = self.last_year(kind);
        let is_plain_type = match self.date_type() {
            "" | "n" | "s" => true,
            "c" => kind == Kind::Serial,
            _ => last_year.is_some(),
        };
        is_plain_type && self.year(SECOND_DATE) == last_year
    }

    /// Whether positions 18 to 34 say anything. 29 does so only for a conference.
    fn codes_content(self) -> bool {
        let mut codes = self.at(18..29).bytes().chain(self.at(30..35).bytes());
        codes.any(|code| !matches!(code, b' ' | b'|' | b'0')) || self.at(29..30) == "1"
    }
}

/// Rule 5.3. MARC BN has no place for most positions, so an 008 that says more also goes to the log.
pub(super) fn fixed_data(context: &mut Context, kind: Kind) {
    let Some(field) = context.source.first(8) else { return };
    let Some(subfield) = field.filled_subfields().next() else { return };
    if !field.is_control() || !subfield.exact().is_ascii() {
        return;
    }
    let data = Given008(subfield.exact());
    let country = countries::to_marc_bn(data.country());
    let last_year = data.last_year(kind);

    let out = &mut *context.out;
    out.open(Tag::new(8), BLANK, field.origin());
    if is_digits(data.at(ENTERED), 6) {
        out.add(b'a', data.at(ENTERED));
    }
    if let Some(country) = country {
        out.add(b'b', country);
    }
    out.add(b'l', if last_year.is_some() && kind == Kind::Book { "b" } else { "a" });
    add_year(b'm', data.year(FIRST_DATE), out);
    add_year(b'n', last_year, out);
    let has_041 = context.source.first(41).is_some();
    if !has_041 && !data.language().is_empty() {
        out.open(Tag::new(40), *b"pa", field.origin());
        out.add(b'a', data.language());
    }

    if !data.codes_content()
        && data.has_plain_dates(kind)
        && (country.is_some() || matches!(data.country(), "" | "xx"))
        && (!has_041 || data.language().is_empty() || is_in_041(data.language(), context.source))
    {
        subfield.discard();
    }
}

/// MARC BN has `?` for an unknown digit.
fn add_year(code: u8, year: Option<&str>, out: &mut Record) {
    if let Some(year) = year {
        out.add_written(code, |text| {
            text.extend(year.chars().map(|digit| if digit == 'u' { '?' } else { digit }))
        });
    }
}

fn is_in_041(language: &str, source: Source) -> bool {
    let mut listed = source.all(41).flat_map(|field| field.values(b'a'));
    listed.any(|value| split_languages(value).any(|code| value[code].eq_ignore_ascii_case(language)))
}

/// Rule 5.4.
pub(super) fn bibliography_number(context: &mut Context, field: SourceField) {
    context.out.open(Tag::new(20), BLANK, field.origin());
    for subfield in field.all(b'a') {
        if let Some(number) = subfield.peek().strip_prefix(BIBLIOGRAPHY) {
            subfield.discard();
            context.out.add(b'a', number);
        }
    }
}

/// Rule 5.6.
pub(super) fn languages(context: &mut Context, field: SourceField) {
    let indicators = match field.indicators()[0] {
        _ if names_other_original(field) => *b"ta",
        b' ' => BLANK,
        b'0' => *b"pa",
        b'1' => *b"ta",
        other => [other, b'a'],
    };
    context.out.open(Tag::new(40), indicators, field.origin());
    for subfield in field.filled_subfields() {
        if let Some(pair) = LANGUAGES.find(subfield.code.byte()) {
            let value = subfield.take().trim();
            for code in split_languages(value) {
                context.out.add(pair.to, &value[code]);
            }
        }
    }
}

/// An original in a language other than the text's makes a translation, whatever the indicator says.
fn names_other_original(field: SourceField) -> bool {
    field.has(b'h') && !field.values(b'h').eq(field.values(b'a'))
}
