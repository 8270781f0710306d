//! 001, the leader, 008, the national bibliography number and languages.

use crate::findings::{Place, reason};
use crate::marc21::codes::split_languages;
use crate::marc21::leader;
use crate::record::{BLANK, Leader, Origin, Record, Tag};
use crate::rules::bn::coded::BIBLIOGRAPHY;
use crate::rules::bn::countries;
use crate::rules::engine::Context;
use crate::rules::engine::positions::is_digits;
use crate::rules::engine::source::SourceField;
use crate::rules::engine::table::Codes;

static LANGUAGES: Codes = Codes::new("a>a b>b g>c h>o k>p");

/// Rule 5.1. The National Library's ids are four letters, a year and a number: `bnpb97004651`.
pub(super) fn id(context: &mut Context) {
    let (origin, id) = (context.take_id(), context.id);
    context.out.open(Tag::new(1), BLANK, origin);
    let is_national = id.len() == 12 && id.is_ascii() && !id.starts_with("bnus");
    if is_national && id[..4].bytes().all(|byte| byte.is_ascii_lowercase()) && is_digits(&id[4..11], 7) {
        [(b'a', &id[..4]), (b'r', &id[4..6]), (b'n', &id[6..])]
            .into_iter()
            .for_each(|(code, part)| context.out.add(code, part));
    } else {
        context.out.add(b'a', id);
    }
}

/// Leader/06 of music, maps, film, sound, pictures, computer files, kits, mixed materials and objects.
const OTHER_MATERIALS: &[u8] = b"cdefgijkmopr";
/// Leader/07 of a part of a book or of a serial.
const ARTICLES: &[u8] = b"ab";

pub(super) fn is_serial(record: &Record) -> bool {
    record.leader.is_some_and(|leader| leader::is_serial(&leader) && !ARTICLES.contains(&leader[7]))
}

/// Field 002 is written for printed text, as a book or a serial. Any other leader goes to the log.
fn log_other_kind(context: &mut Context, leader: &Leader) {
    let [kind, level] = [leader[6], leader[7]];
    let mut log = |reason| {
        let text = String::from_utf8_lossy(leader);
        context.findings.add(reason, Place::field(Tag::LEADER), Origin::RECORD, &text);
    };
    if !b"a ".contains(&kind) || !b"ms ".contains(&level) {
        log(&reason::UNMAPPED);
    }
    if OTHER_MATERIALS.contains(&kind) || ARTICLES.contains(&level) {
        log(&reason::NOT_A_BOOK);
    }
}

/// Rule 5.2.
pub(super) fn status(context: &mut Context, is_serial: bool) {
    let leader = context.source.record.leader;
    leader.iter().for_each(|leader| log_other_kind(context, leader));
    let status = leader.map(|leader| leader[5]).filter(u8::is_ascii_alphanumeric);
    context.out.open(Tag::new(2), BLANK, Origin::RECORD);
    context.out.add(b's', char::from(status.unwrap_or(b'n')).encode_utf8(&mut [0; 4]));
    for (code, value) in [
        (b'p', "a"),
        (b'j', "b"),
        (b't', if is_serial { "ci" } else { "zw" }),
        (b'k', "a"),
        (b'f', "a"),
        (b'b', "1"),
    ] {
        context.out.add(code, value);
    }
}

/// Rule 5.3.
pub(super) fn fixed_data(context: &mut Context, is_serial: bool) {
    let Some(field) = context.source.first(8) else { return };
    let Some(subfield) =
        field.filled_subfields().next().filter(|subfield| field.is_control() && subfield.exact().is_ascii())
    else {
        return;
    };
    let data = subfield.exact();
    let at = |start: usize, end: usize| {
        data.get(start..end.min(data.len())).unwrap_or_default().trim_matches([' ', '|'])
    };
    let year = |start| Some(at(start, start + 4)).filter(|year| !matches!(*year, "" | "uuuu" | "9999"));
    let (country, language) = (countries::to_marc_bn(at(15, 18)), at(35, 38));
    let end = year(11).filter(|_| at(6, 7) == if is_serial { "d" } else { "m" });

    let out = &mut *context.out;
    out.open(Tag::new(8), BLANK, field.origin());
    let entered = Some(at(0, 6)).filter(|date| is_digits(date, 6));
    let kind = Some(if end.is_some() && !is_serial { "b" } else { "a" });
    [(b'a', entered), (b'b', country), (b'l', kind)]
        .into_iter()
        .for_each(|(code, value)| value.into_iter().for_each(|value| out.add(code, value)));
    for (code, year) in [(b'm', year(7)), (b'n', end)] {
        year.into_iter().for_each(|year| out.add(code, &year.replace('u', "?")));
    }
    if context.source.first(41).is_none() && !language.is_empty() {
        out.open(Tag::new(40), *b"pa", field.origin());
        out.add(b'a', language);
    }
    // MARC BN has no place for the other positions. If they say anything, the whole 008 goes to the log.
    let says_more =
        at(18, 29).bytes().chain(at(30, 35).bytes()).any(|byte| !matches!(byte, b' ' | b'|' | b'0'))
            || at(29, 30) == "1";
    let keeps_kind = match at(6, 7) {
        "" | "n" | "s" => true,
        "c" => is_serial,
        _ => end.is_some(),
    };
    let mut listed = context.source.all(41).flat_map(|field| field.values(b'a'));
    let keeps_language = language.is_empty()
        || context.source.first(41).is_none()
        || listed.any(|value| split_languages(value).any(|code| value[code].eq_ignore_ascii_case(language)));
    if !says_more
        && keeps_kind
        && keeps_language
        && year(11) == end
        && (country.is_some() || matches!(at(15, 18), "" | "xx"))
    {
        subfield.discard();
    }
}

/// Rule 5.4.
pub(super) fn bibliography_number(context: &mut Context, field: SourceField) {
    context.out.open(Tag::new(20), BLANK, field.origin());
    for subfield in field.all(b'a').filter(|subfield| subfield.peek().starts_with(BIBLIOGRAPHY)) {
        context.out.add(b'a', &subfield.take()[BIBLIOGRAPHY.len()..]);
    }
}

/// Rule 5.6.
pub(super) fn languages(context: &mut Context, field: SourceField) {
    let indicators = match field.indicators()[0] {
        b' ' => BLANK,
        b'0' => *b"pa",
        b'1' => *b"ta",
        other => [other, b'a'],
    };
    context.out.open(Tag::new(40), indicators, field.origin());
    for (pair, subfield) in field
        .filled_subfields()
        .filter_map(|subfield| Some((LANGUAGES.find(subfield.code.byte())?, subfield)))
    {
        let value = subfield.take();
        split_languages(value).for_each(|code| context.out.add(pair.to, &value[code]));
    }
}
