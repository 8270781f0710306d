//! The rules that are their own mirror, read from the forward tables, and a few nearly as plain.

use crate::marc21::marks::bare;
use crate::record::{BLANK, Code, Record, Tag};
use crate::rules::bn::{copies, plain, serial, series};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::engine::table::{Codes, Ind, Row};

/// A forward table, to be read by its targets. Of several rows with one target, the first leads back.
struct Mirror([Option<&'static Row>; Tag::NO_NUMBER as usize + 1]);

impl Mirror {
    const fn of(mut rows: &'static [Row]) -> Self {
        let mut by_target = [None; _];
        while let [earlier @ .., row] = rows {
            (by_target[row.to as usize], rows) = (Some(row), earlier);
        }
        Self(by_target)
    }

    fn get(&self, target: u16) -> Option<&'static Row> {
        self.0[usize::from(target)]
    }
}

static PUBLISHED: Mirror = Mirror::of(plain::PUBLISHED.rows);
static SERIAL: Mirror = Mirror::of(serial::INFERRED.rows);

pub(super) fn has_mirror(number: u16) -> bool {
    PUBLISHED.get(number).is_some()
}

pub(super) fn convert(context: &mut Context, field: SourceField, is_serial: bool) {
    let number = field.number();
    // The rule for series may have had this field.
    let is_left = || !field.filled_subfields().any(SourceSubfield::is_taken);
    if let Some(row) = SERIAL.get(number).filter(|_| is_serial) {
        open_mirror(field, row, context.out);
        return inferred(context, field, |code| row.codes.source_of(code));
    }
    match number {
        // In a serial, 207 is the numbering.
        255 if is_serial => {}
        691 if field.has(b'x') => classification_path(field, context.out),
        740 => added_title(field, context.out),
        773 => host_item(field, context.out),
        800 if is_left() => series_with_author(field, context.out),
        830 if is_left() => series_entry(field, context.out),
        850 => {
            // Inferred: the libraries that hold the book.
            context.out.open(Tag::new(810), BLANK, field.origin());
            inferred(context, field, |code| (code == b'a').then_some(code));
        }
        923 | 960 => copy(field, context.out),
        _ => {
            let Some(row) = PUBLISHED.get(number).filter(|_| is_left()) else { return };
            open_mirror(field, row, context.out);
            carry(field, |code| row.codes.source_of(code), context.out);
        }
    }
}

/// Rule 5.5.
fn copy(field: SourceField, out: &mut Record) {
    out.open(Tag::new(23), BLANK, field.origin());
    for subfield in field.filled_subfields() {
        let renamed =
            copies::RENAMED_IN_923.source_of(subfield.code.byte()).filter(|_| field.number() == 923);
        out.add(renamed.map_or(subfield.code, Into::into), subfield.take());
    }
}

/// Rule 5.19.
fn host_item(field: SourceField, out: &mut Record) {
    static HOST: Codes = Codes::new("p>a t>a g>v");
    out.open(Tag::new(240), BLANK, field.origin());
    carry(field, |code| HOST.find(code).map(|pair| pair.to), out);
}

/// Rule 5.27.
fn added_title(field: SourceField, out: &mut Record) {
    out.open(Tag::new(500), [nonfiling(field.indicators()[0]), b'1'], field.origin());
    run_together(field, b"anp", b'a', out);
}

/// Rule 5.33, from the `a` and `x` that the `current` profile makes of the levels.
fn classification_path(field: SourceField, out: &mut Record) {
    out.open(Tag::new(666), BLANK, field.origin());
    let levels = field.filled_subfields().filter(|subfield| matches!(subfield.code.byte(), b'a' | b'x'));
    out.add_spans(
        b"123456789abcd".iter().zip(levels).map(|(&code, level)| level.take_span().with_code(code)),
    );
}

/// Rule 5.40.
fn series_entry(field: SourceField, out: &mut Record) {
    out.open(Tag::new(830), field.indicators(), field.origin());
    carry(field, |code| b"apv".contains(&code).then_some(code), out);
}

/// Rule 5.41.
fn series_with_author(field: SourceField, out: &mut Record) {
    out.open(Tag::new(831), field.indicators(), field.origin());
    run_together(field, b"abcd", b't', out);
    carry(field, |code| series::WITH_AUTHOR.source_of(code).filter(|_| code != b'a'), out);
}

pub fn nonfiling(indicator: u8) -> u8 {
    if indicator.is_ascii_digit() { indicator } else { b'0' }
}

fn open_mirror(field: SourceField, row: &Row, out: &mut Record) {
    let indicators = match row.indicators {
        Ind::Set([b'<', _]) => row.indicators.apply(field.indicators()),
        Ind::IfAny(_) if field.has_indicators() => *b"0 ",
        _ => BLANK,
    };
    out.open(Tag::new(row.from), indicators, field.origin());
}

/// An inferred rule yields to KONWER in this direction too.
fn inferred(context: &mut Context, field: SourceField, target: impl Fn(u8) -> Option<u8>) {
    let konwer = context.options.konwer;
    carry(field, |code| target(code).filter(|_| !konwer.maps(field.tag(), code.into())), context.out);
}

/// Moves the subfields that `target` has a code for. Numbers and local fields carry no ISBD marks to take off.
fn carry(field: SourceField, target: impl Fn(u8) -> Option<u8>, out: &mut Record) {
    let is_punctuated = matches!(field.number(), 100..=689 | 700..=839);
    for (code, subfield) in
        field.filled_subfields().filter_map(|subfield| Some((target(subfield.code.byte())?, subfield)))
    {
        if is_punctuated {
            add_bare(code, subfield, out)
        } else {
            out.add_span(subfield.take_span().with_code(code))
        }
    }
}

/// Moves a subfield without the mark that ends it.
pub fn add_bare(code: impl Into<Code>, subfield: SourceSubfield, out: &mut Record) {
    out.add_span(subfield.take_span().with_code(code).part(0..bare(subfield.peek()).len()));
}

/// One subfield from several, with the marks between them and none at the end.
pub fn run_together(field: SourceField, codes: &[u8], target: u8, out: &mut Record) {
    let mut parts = field.filled_subfields().filter(|subfield| codes.contains(&subfield.code.byte()));
    let Some(first) = parts.next() else { return };
    out.add_span(first.take_span().with_code(target));
    parts.for_each(|part| out.join(NO_MARK, target, part.take()));
    out.shorten_last(|value| bare(value).len());
}
