//! The rules that are their own mirror, read from the forward tables, and a few nearly as plain.

use crate::marc21::marks::bare;
use crate::record::{BLANK, Record, Tag};
use crate::rules::bn::{copies, plain, serial, series};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{Input, Item};
use crate::rules::engine::table::{Codes, Ind, Row};

pub(super) fn convert(context: &mut Context, field: Input, is_serial: bool) {
    let number = field.number();
    if field.items().any(Item::is_taken) {
        // A rule over several fields has had this one.
        return;
    }
    let mirror = |rows: &'static [Row]| rows.iter().find(|row| row.to == number);
    if let Some(row) = mirror(serial::INFERRED.rows).filter(|_| is_serial) {
        return inferred(context, field, row);
    }
    let out = &mut *context.out;
    match number {
        // In a serial, 207 is the numbering.
        255 if is_serial => {}
        505 => contents(field, out),
        510 => citation(field, out),
        740 => {
            out.open(Tag::new(500), [nonfiling(field.indicators()[0]), b'1'], field.origin());
            run_together(field, b"anp", b'a', out);
        }
        773 => {
            const HOST: Codes = Codes::new("p>a t>a g>v");
            out.open(Tag::new(240), BLANK, field.origin());
            carry(field, |code| HOST.find(code).map(|pair| pair.to), out);
        }
        800 => {
            out.open(Tag::new(831), field.indicators(), field.origin());
            run_together(field, b"abcd", b't', out);
            carry(field, |code| series::WITH_AUTHOR.source_of(code).filter(|_| code != b'a'), out);
        }
        830 => {
            out.open(Tag::new(830), field.indicators(), field.origin());
            carry(field, |code| b"apv".contains(&code).then_some(code), out);
        }
        923 | 960 => {
            out.open(Tag::new(23), BLANK, field.origin());
            for item in field.items() {
                let renamed = copies::RENAMED_IN_923.source_of(item.code.byte()).filter(|_| number == 923);
                out.add(renamed.map_or(item.code, Into::into), item.take());
            }
        }
        850 => mirror(plain::INFERRED.rows).into_iter().for_each(|row| inferred(context, field, row)),
        _ => {
            let Some(row) = mirror(plain::PUBLISHED.rows) else { return };
            open_mirror(field, row, out);
            carry(field, |code| row.codes.source_of(code), out);
        }
    }
}

pub fn nonfiling(indicator: u8) -> u8 {
    if indicator.is_ascii_digit() { indicator } else { b'0' }
}

fn open_mirror(field: Input, row: &Row, out: &mut Record) {
    let indicators = match row.indicators {
        Ind::Set([b'<', _]) => row.indicators.apply(field.indicators()),
        Ind::IfAny(_) if field.has_indicators() => *b"0 ",
        _ => BLANK,
    };
    out.open(Tag::new(row.from), indicators, field.origin());
}

/// An inferred rule yields to KONWER in this direction too.
fn inferred(context: &mut Context, field: Input, row: &Row) {
    let konwer = context.settings.konwer;
    open_mirror(field, row, context.out);
    carry(
        field,
        |code| row.codes.source_of(code).filter(|_| !konwer.maps(field.tag(), code.into())),
        context.out,
    );
}

/// Moves the subfields that `target` has a code for. Numbers and local fields carry no ISBD marks to take off.
fn carry(field: Input, target: impl Fn(u8) -> Option<u8>, out: &mut Record) {
    let is_punctuated = matches!(field.number(), 100..=689 | 700..=839);
    for (code, item) in field.items().filter_map(|item| Some((target(item.code.byte())?, item))) {
        out.add(code, if is_punctuated { bare(item.take()) } else { item.take() });
    }
}

/// One subfield from several, with the marks between them and none at the end.
pub fn run_together(field: Input, codes: &[u8], target: u8, out: &mut Record) {
    let mut parts = field.items().filter(|item| codes.contains(&item.code.byte()));
    let Some(first) = parts.next() else { return };
    out.add(target, first.take());
    parts.for_each(|part| out.join(NO_MARK, target, part.take()));
    out.shorten_last(|value| bare(value).len());
}

fn contents(field: Input, out: &mut Record) {
    // 8 is only the neutral value that the current profile gives.
    let first = Some(field.indicators()[0]).filter(|&first| first != b'8').unwrap_or(b' ');
    out.open(
        Tag::new(330),
        [first, if field.has(b'a') { field.indicators()[1] } else { b' ' }],
        field.origin(),
    );
    run_together(field, b"agtr", b'a', out);
}

/// Rule 5.39 finds the pages by itself, so only another `b` needs its own subfield.
fn citation(field: Input, out: &mut Record) {
    out.open(Tag::new(800), BLANK, field.origin());
    if field.item(b'b').is_none_or(|pages| pages.peek().starts_with("s.") || pages.peek().starts_with("S.")) {
        run_together(field, b"abc", b'a', out);
    } else {
        field.take_sorted(b"a", |_, source| out.add(b'a', crate::marc21::marks::split_mark(source).0));
        run_together(field, b"bc", b'b', out);
    }
}
