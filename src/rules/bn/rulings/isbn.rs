//! ISBNs: whose a number is, its price, and the numbers that stand outside 230.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::findings::{Place, reason};
use crate::marc21::fixed_data::COUNTRY;
use crate::marc21::{WordList, numbers};
use crate::record::{BLANK, Field, Record, Subfield, Tag};
use crate::rules::bn::isbn::{self, Made, Number};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::engine::text::folded;

static COUNTRIES: WordList = WordList::of_phrases(include_str!("lists/countries.txt"));

/// The qualifiers that name the original edition, in lower case and without marks.
#[rustfmt::skip]
const ORIGINAL: [&str; 9] = [
    "oryg", "oryginał", "oryginału", "wyd oryg", "wydanie oryginalne", "ed oryg", "edycja oryginalna", "isbn oryg",
    "isbn oryginału",
];
const WHOLE_SET: &str = "całość";

pub fn convert(context: &mut Context, field: SourceField) {
    let rest = isbn::convert_and_amend(context, field, amend_number);
    if context.has_free(field, b'c') {
        // A price with no ISBN joins the wrong numbers, or stands alone.
        context.out.reopen(rest);
        add_prices(field.all(b'c').filter(|price| !price.is_taken()), context.out);
    }
}

fn amend_number(context: &mut Context, number: &Number, made: Made) {
    judge_foreign_number(context, number, made);
    if context.has_free(number.field, b'c') {
        context.out.reopen(made.field_020);
        add_prices(number.own(b'c'), context.out);
    }
}

fn add_prices<'a>(prices: impl Iterator<Item = SourceSubfield<'a>>, out: &mut Record) {
    for price in prices {
        out.put_span(NO_MARK, price.take_span());
    }
}

/// A foreign number is that of the edition reprinted, and goes to `z`, only where a qualifier says just that.
fn judge_foreign_number(context: &mut Context, number: &Number, made: Made) {
    if numbers::is_polish_isbn(number.value) || numbers::locate(number.value).is_empty() {
        return;
    }
    let fixed_data = context.out.first(8).and_then(|field| field.control()).unwrap_or_default();
    let country = fixed_data.get(COUNTRY).unwrap_or_default();
    let is_polish_book = country == "pl ";
    // A book that was itself published abroad names its own country.
    let may_be_reprint = is_polish_book || country == "xx ";
    let written = context.out.field(made.field_020).get(b'a').unwrap_or_default();
    if names_original(written, may_be_reprint) {
        context.findings.on_subfield(&reason::REPRINT_ISBN, *number.field, Place::WHOLE, written);
        for index in [made.field_920, made.field_020] {
            context.out.recode(index, |code, _| (code == b'a').then_some(b'z'));
        }
    } else if is_polish_book && numbers::is_isbn(written) {
        context.findings.on_subfield(&reason::FOREIGN_ISBN, *number.field, b'x', written);
    }
}

/// Whether a qualifier after the number names the original edition, or the country that a reprint is from.
fn names_original(value: &str, may_be_reprint: bool) -> bool {
    let qualifiers = &value[numbers::locate(value).end..];
    for qualifier in qualifiers.split(['(', ')', ';']) {
        let words = folded(qualifier);
        if ORIGINAL.contains(&words.as_str()) || may_be_reprint && COUNTRIES.contains(&words) {
            return true;
        }
    }
    false
}

/// A series has an ISSN where a set has its ISBN.
pub fn is_of_set(value: &str) -> bool {
    value.starts_with("ISBN") || numbers::is_isbn(value)
}

/// The ISBN of a set follows the book's own in 020, for in 490 it would be taken for an ISSN.
pub fn of_sets(context: &mut Context) {
    let mut written: Option<FxHashSet<String>> = None;
    for tag in 225..=228 {
        for field in context.source.all(tag) {
            add_numbers_of_set(field, &mut written, context.out);
        }
    }
}

/// `written` holds the numbers in 020, once a set has needed them.
fn add_numbers_of_set(field: SourceField, written: &mut Option<FxHashSet<String>>, out: &mut Record) {
    for subfield in field.all(b'x').chain(field.all(b'y')) {
        if subfield.is_taken() || !is_of_set(subfield.peek()) {
            continue;
        }
        let value = numbers::without_label(subfield.take());
        let written = written.get_or_insert_with(|| numbers_in_020(out));
        if written.insert(numbers::bare_number(value)) {
            out.open(Tag::new(20), BLANK, field.origin());
            out.add(b'a', value);
            if !value.ends_with(')') {
                out.qualify(b'a', WHOLE_SET);
            }
        }
    }
}

fn numbers_in_020(record: &Record) -> FxHashSet<String> {
    record.all(20).filter_map(|field| field.get(b'a')).map(numbers::bare_number).collect()
}

/// FIDES may have one ISBN in both 010 and 230. It is written once, with what either says of it.
pub fn once_each(context: &mut Context) {
    if context.source.first(10).is_none() {
        return;
    }
    let origins: FxHashSet<u32> = context.source.all(10).map(|field| field.origin().index).collect();
    let record = &mut *context.out;
    let mut from_010: FxHashMap<(Tag, String), usize> = FxHashMap::default();
    let mut others = Vec::new();
    for (index, field) in record.fields().enumerate() {
        if matches!(field.number(), 20 | 920)
            && let Some(first) = field.subfields().next()
            && first.code == b'a'
        {
            let key = (field.tag(), numbers::bare_number(first.value));
            if origins.contains(&field.origin().index) {
                from_010.insert(key, index);
            } else {
                others.push((key, index));
            }
        }
    }
    for (key, repeat) in others {
        if let Some(kept) = from_010.remove(&key) {
            merge(record, kept, repeat);
        }
    }
}

fn merge(record: &mut Record, kept: usize, repeat: usize) {
    let qualifiers = missing_qualifiers(record.field(kept), record.field(repeat));
    let known: FxHashSet<Subfield> = record.field(kept).subfields().collect();
    let mut missing = record.field(repeat).spans()[1..].to_vec();
    missing.retain(|&span| !known.contains(&Subfield { code: span.code, value: record.value(span) }));

    record.remove(repeat);
    record.append_to(kept, 0, &qualifiers);
    record.reopen(kept);
    record.add_spans(missing);
}

/// Those that only the repeat has, as they would follow the number: ` (t. 1) (opr.)`.
fn missing_qualifiers(kept: Field, repeat: Field) -> String {
    const OPENING: &str = " (";
    let known: FxHashSet<&str> = kept.get(b'a').unwrap_or_default().split(OPENING).collect();
    let value = repeat.get(b'a').unwrap_or_default();
    let mut missing = String::new();
    for qualifier in value[numbers::locate(value).end..].split(OPENING) {
        if !qualifier.is_empty() && !known.contains(qualifier) {
            missing += OPENING;
            missing += qualifier;
        }
    }
    missing
}
