//! What changes over a serial's life: its publisher and its frequency.

use smallvec::SmallVec;

use crate::marc21::CodedList;
use crate::marc21::fixed_data::FixedData;
use crate::marc21::years::{self, Year};
use crate::record::{BLANK, Tag};
use crate::rules::bn::description;
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{Source, SourceField};
use crate::rules::engine::text::folded;

static FREQUENCIES: CodedList = CodedList::new(include_str!("lists/frequencies.tsv"));

/// Publishers with different dates follow each other, and each gets a 260. Others publish together, as in rule 5.15.
pub fn publishers(context: &mut Context, first: SourceField) {
    let fields: SmallVec<[SourceField; 2]> = context.source.all(first.number()).collect();
    let mut periods = split_periods(&fields);
    if periods.len() == 1 {
        return description::imprint(context, first);
    }
    if periods.iter().all(|period| first_year(period).is_some()) {
        periods.sort_by_cached_key(|period| first_year(period));
    }
    for (at, period) in periods.iter().enumerate() {
        // The earliest, one between, and the latest.
        let sequence = match at {
            0 => b' ',
            _ if at + 1 < periods.len() => b'2',
            _ => b'3',
        };
        context.out.open(Tag::new(260), [sequence, b' '], period[0].origin());
        description::add_merged_imprints(period.iter().copied(), context.out);
    }
}

/// A period starts with each publisher whose date differs from the one before.
fn split_periods<'f, 'a>(fields: &'f [SourceField<'a>]) -> SmallVec<[&'f [SourceField<'a>]; 2]> {
    let mut periods = SmallVec::new();
    let mut start = 0;
    let mut date_of_period = None;
    for (at, field) in fields.iter().enumerate() {
        let Some(date) = field.get(b'd') else { continue };
        if date_of_period.is_some_and(|earlier| earlier != date) && field.has_any(b"ac") {
            periods.push(&fields[start..at]);
            start = at;
        }
        date_of_period = Some(date);
    }
    periods.push(&fields[start..]);
    periods
}

fn first_year(period: &[SourceField]) -> Option<Year> {
    period.iter().filter_map(|field| field.get(b'd')).flat_map(years::all).next()
}

/// How late a frequency held, by its dates (b).
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Recency {
    Until(Year),
    Undated,
    Since(Option<Year>),
}

fn recency(field: SourceField) -> Recency {
    let dates = field.get(b'b').or(field.get(b'a')).unwrap_or_default();
    let last_year = years::all(dates).last();
    if years::is_open(dates) || dates.starts_with("od ") {
        Recency::Since(last_year)
    } else {
        last_year.map_or(Recency::Undated, Recency::Until)
    }
}

fn latest_recency(source: Source) -> Option<Recency> {
    source.all(326).map(recency).max()
}

/// The latest frequency is 310 and each earlier one 321, with their dates.
pub fn frequencies(context: &mut Context, first: SourceField) {
    if !context.is_free(first, b'a') {
        return;
    }
    let latest = latest_recency(context.source);
    for field in context.source.all(first.number()).filter(|field| field.has(b'a')) {
        let tag = if Some(recency(field)) == latest { 310 } else { 321 };
        context.out.open(Tag::new(tag), BLANK, field.origin());
        for frequency in field.all(b'a') {
            context.out.put(NO_MARK, b'a', frequency.take());
        }
        if context.has_free(field, b'b') {
            for dates in field.all(b'b') {
                context.out.put(b',', b'b', dates.take());
            }
        }
    }
}

/// 008/18-19, if one frequency is the latest and its words are known.
pub fn code_frequency(context: &mut Context, data: &mut FixedData) {
    const FREQUENCY: usize = 18;
    const REGULARITY: usize = 19;
    let latest = latest_recency(context.source);
    let mut current = context.source.all(326).filter(|&field| Some(recency(field)) == latest);
    let Some(field) = current.next() else { return };
    if current.next().is_some() {
        return;
    }
    let typed = field.get(b'a').unwrap_or_default();
    let (words, remark) = typed.split_once(['(', ',']).unwrap_or((typed, ""));
    match FREQUENCIES.code_of(&folded(words)).map(str::as_bytes) {
        Some(b"x") => {
            data[FREQUENCY] = b' ';
            data[REGULARITY] = b'x';
        }
        Some(&[code]) => {
            data[FREQUENCY] = code;
            // Words after the frequency may name exceptions to it.
            if !remark.contains(char::is_alphabetic) {
                data[REGULARITY] = b'r';
            }
        }
        _ => {}
    }
}
