//! ISBNs: whose a number is, its price, and the numbers that stand outside 230.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::findings::{Place, reason};
use crate::marc21::fixed_data::COUNTRY;
use crate::marc21::{WordList, numbers};
use crate::record::{BLANK, Record, Subfield, Tag};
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
    if numbers::locate(number.value).is_empty() || numbers::is_polish_isbn(number.value) {
        return;
    }
    let fixed_data = context.out.first(8).and_then(|field| field.control()).unwrap_or_default();
    let country = fixed_data.get(COUNTRY).unwrap_or_default();
    let is_polish_book = country == "pl ";
    // A book that was itself published abroad names its own country.
    let may_be_reprint = is_polish_book || country == "xx ";
    let written = context.out.field(made.field_020).get(b'a').unwrap_or_default();
    let mut qualifiers = written[numbers::locate(written).end..].split(['(', ')', ';']).map(folded);
    if qualifiers
        .any(|words| ORIGINAL.contains(&words.as_str()) || may_be_reprint && COUNTRIES.contains(&words))
    {
        context.findings.on_subfield(&reason::REPRINT_ISBN, *number.field, Place::WHOLE, written);
        for index in [made.field_920, made.field_020] {
            context.out.recode(index, |code, _| (code == b'a').then_some(b'z'));
        }
    } else if is_polish_book && numbers::is_isbn(written) {
        context.findings.on_subfield(&reason::FOREIGN_ISBN, *number.field, b'x', written);
    }
}

/// A series has an ISSN where a set has its ISBN.
pub fn is_of_set(value: &str) -> bool {
    value.starts_with("ISBN") || numbers::is_isbn(value)
}

/// The ISBN of a set follows the book's own in 020, for in 490 it would be taken for an ISSN.
pub fn of_sets(context: &mut Context) {
    let mut written: Option<FxHashSet<String>> = None;
    let source = context.source;
    for field in (225..=228).filter(|&tag| source.record.may_have(tag)).flat_map(|tag| source.all(tag)) {
        for subfield in field.all(b'x').chain(field.all(b'y')) {
            if subfield.is_taken() || !is_of_set(subfield.peek()) {
                continue;
            }
            let value = numbers::without_label(subfield.take());
            let written = written.get_or_insert_with(|| numbers_in_020(context.out));
            if written.insert(numbers::bare_number(value)) {
                context.out.open(Tag::new(20), BLANK, field.origin());
                context.out.add(b'a', value);
                if !value.ends_with(')') {
                    context.out.qualify(b'a', WHOLE_SET);
                }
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
    let value = record.field(repeat).get(b'a').unwrap_or_default();
    let qualifiers = &value[numbers::locate(value).end..];
    let known: FxHashSet<&str> = record.field(kept).get(b'a').unwrap_or_default().split(" (").collect();
    let new: String = qualifiers
        .split(" (")
        .filter(|qualifier| !qualifier.is_empty() && !known.contains(qualifier))
        .map(|qualifier| format!(" ({qualifier}"))
        .collect();
    let has: FxHashSet<Subfield> = record.field(kept).subfields().collect();
    let mut more = record.field(repeat).spans()[1..].to_vec();
    more.retain(|&span| !has.contains(&Subfield { code: span.code, value: record.value(span) }));

    record.remove(repeat);
    record.append_to(kept, 0, &new);
    record.reopen(kept);
    record.add_spans(more);
}
