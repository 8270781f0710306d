//! The rules that are their own mirror, read from the forward tables, and a few nearly as plain.

use super::carry::{add_bare, is_untouched, run_together};
use super::kind::Kind;
use crate::marc21::marks::bare;
use crate::record::{BLANK, Record, Tag};
use crate::rules::bn::{copies, plain, serial, series};
use crate::rules::engine::Context;
use crate::rules::engine::source::SourceField;
use crate::rules::engine::table::{Codes, Ind, Row};

/// A forward table, to be read by its targets. Of several rows with one target, the first leads back.
struct Mirror([Option<&'static Row>; Tag::NO_NUMBER as usize + 1]);

impl Mirror {
    const fn of(mut rows: &'static [Row]) -> Self {
        let mut by_target = [None; _];
        while let [earlier @ .., row] = rows {
            by_target[row.to as usize] = Some(row);
            rows = earlier;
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

pub(super) fn convert(context: &mut Context, field: SourceField, kind: Kind) {
    if kind == Kind::Serial
        && let Some(row) = SERIAL.get(field.number())
    {
        open_mirror(field, row, context.out);
        return inferred(context, field, |code| row.codes.source_of(code));
    }
    match field.number() {
        // In a serial, 207 is the numbering.
        255 if kind == Kind::Serial => {}
        690..=699 | 900..=999 if is_of_other_system(field) => {}
        691 if field.has(b'x') => classification_path(field, context.out),
        773 => host(field, context.out),
        // The rule for series may have had these.
        800 | 830 if !is_untouched(field) => {}
        800 => series_with_author(field, context.out),
        830 => series_entry(field, context.out),
        850 => holders(context, field),
        923 | 960 => copy(field, context.out),
        _ => mirror(field, context.out),
    }
}

/// By the forward row that leads to the field's tag, if there is one.
pub(super) fn mirror(field: SourceField, out: &mut Record) {
    if let Some(row) = PUBLISHED.get(field.number())
        && is_untouched(field)
    {
        open_mirror(field, row, out);
        carry(field, |code| row.codes.source_of(code), out);
    }
}

/// The National Library's system marks its local fields so. Its 960 is its own copy, not one of the library that
/// downloads the record.
pub(super) fn is_of_other_system(field: SourceField) -> bool {
    field.values(b'9').any(|mark| mark.trim_ascii().eq_ignore_ascii_case("local"))
}

/// Inferred: the libraries that hold the book.
fn holders(context: &mut Context, field: SourceField) {
    static HOLDERS: Codes = Codes::new("a>a");
    context.out.open(Tag::new(810), BLANK, field.origin());
    inferred(context, field, |code| HOLDERS.source_of(code));
}

/// Rule 5.5.
fn copy(field: SourceField, out: &mut Record) {
    out.open(Tag::new(23), BLANK, field.origin());
    for subfield in field.filled_subfields() {
        match copies::RENAMED_IN_923.source_of(subfield.code.byte()) {
            Some(code) if field.number() == 923 => out.add(code, subfield.take()),
            _ => out.add(subfield.code, subfield.take()),
        }
    }
}

/// Rule 5.19. Some catalogues type the dash that parts the title from the issue.
fn host(field: SourceField, out: &mut Record) {
    static HOST: Codes = Codes::new("p>a t>a g>v");
    out.open(Tag::new(240), BLANK, field.origin());
    for subfield in field.filled_subfields() {
        if let Some(pair) = HOST.find(subfield.code.byte()) {
            let text = subfield.take();
            out.add(pair.to, bare(text.strip_suffix(" -").unwrap_or(text)));
        }
    }
}

/// Rule 5.33, from the `a` and `x` that the `current` profile makes of the levels.
fn classification_path(field: SourceField, out: &mut Record) {
    out.open(Tag::new(666), BLANK, field.origin());
    let levels = field.filled_subfields().filter(|subfield| matches!(subfield.code.byte(), b'a' | b'x'));
    for (&code, level) in b"123456789abcd".iter().zip(levels) {
        out.add_span(level.take_span().with_code(code));
    }
}

/// Rule 5.40. MARC BN has no subfield for the number of a subseries, which stays with its name.
fn series_entry(field: SourceField, out: &mut Record) {
    out.open(Tag::new(830), field.indicators(), field.origin());
    for title in field.all(b'a') {
        add_bare(b'a', title, out);
    }
    if field.has(b'n') {
        run_together(field, b"np", b'p', out);
    }
    for subfield in field.filled_subfields() {
        if matches!(subfield.code.byte(), b'p' | b'v') && !subfield.is_taken() {
            add_bare(subfield.code.byte(), subfield, out);
        }
    }
}

/// Rule 5.41.
fn series_with_author(field: SourceField, out: &mut Record) {
    out.open(Tag::new(831), field.indicators(), field.origin());
    run_together(field, b"abcd", b't', out);
    carry(field, |code| if code == b'a' { None } else { series::WITH_AUTHOR.source_of(code) }, out);
}

fn open_mirror(field: SourceField, row: &Row, out: &mut Record) {
    let indicators = match row.indicators {
        Ind::Set([b'<', _]) => row.indicators.apply(field.indicators()),
        // The rule asks only whether there is an indicator, so any value brings the same result back.
        Ind::IfAny(_) if field.has_indicators() => *b"0 ",
        _ => BLANK,
    };
    out.open(Tag::new(row.from), indicators, field.origin());
}

/// An inferred rule yields to KONWER in this direction too.
fn inferred(context: &mut Context, field: SourceField, target: impl Fn(u8) -> Option<u8>) {
    let konwer = context.options.konwer;
    carry(field, |code| if konwer.maps(field.tag(), code.into()) { None } else { target(code) }, context.out);
}

/// Moves the subfields that `target` has a code for. Numbers and local fields carry no ISBD marks to take off.
fn carry(field: SourceField, target: impl Fn(u8) -> Option<u8>, out: &mut Record) {
    let is_punctuated = matches!(field.number(), 100..=689 | 700..=839);
    for subfield in field.filled_subfields() {
        let Some(code) = target(subfield.code.byte()) else { continue };
        if is_punctuated {
            add_bare(code, subfield, out);
        } else {
            out.add_span(subfield.take_span().with_code(code));
        }
    }
}
