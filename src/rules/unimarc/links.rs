//! The 4XX block, written with standard subfields or with embedded fields.

use smallvec::SmallVec;

use super::carry::{self, BRACKETED, Items, free, open};
use crate::record::Indicators;
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{Input, Item};
use crate::rules::engine::table::Codes;

/// The subfields of a MARC 21 link, in their usual order.
const ORDER: &[u8] = b"astbdhkgxyzw";

static STANDARD: Codes = Codes::new("0>w a>a t>;t h>.t i>.t o>:t v>g e>b c>;d n>:d d>,d p>h s>k x>x y>z z>y");

/// What the subfields of an embedded field become.
fn embedded_codes(number: u16) -> &'static Codes {
    match number {
        10 => &const { Codes::new("a>z") },
        11 => &const { Codes::new("a>x") },
        40 => &const { Codes::new("a>y") },
        200 => &const { Codes::new("a>;t e>:t h>.t i>.t v>g") },
        205 => &const { Codes::new("a>b") },
        210 => &const { Codes::new("a>;d c>:d d>,d") },
        215 => &const { Codes::new("a>h c>:h d>;h") },
        225 => &const { Codes::new("a>k h>.k i>.k v>g") },
        500 => &const { Codes::new("a>s h>.s i>.s v>g") },
        530 => &const { Codes::new("a>;t b>(t v>g") },
        700 | 720 => &const { Codes::new("a>;a b>,a c>,a d>a f>,a g>(a") },
        710 => &const { Codes::new("a>;a b>.a c>(a d>,a e>,a f>,a") },
        _ => &const { Codes::new("") },
    }
}

/// The tag, its second indicator, and the words for a relationship that MARC 21 has no tag for.
fn target(number: u16) -> Option<(u16, u8, Option<&'static str>)> {
    let plain = |tag| (tag, b' ', None);
    let other = |words| (787, b'8', Some(words));
    Some(match number {
        410 => plain(760),
        411 => plain(762),
        412 => other("Offprint from:"),
        413 => other("Has offprint:"),
        421 => plain(770),
        422 => plain(772),
        423 => plain(777),
        424 => other("Updated by:"),
        425 => other("Updates:"),
        430..=437 => (780, b"01235647"[usize::from(number - 430)], None),
        440..=448 => (785, b"012345678"[usize::from(number - 440)], None),
        451 => plain(775),
        452 => plain(776),
        453 => plain(767),
        454 => plain(765),
        455 => other("Reproduction of:"),
        456 => other("Reproduced as:"),
        461 | 463 => plain(773),
        462 | 464 => plain(774),
        470 => other("Review of:"),
        481 => other("Also bound in this volume:"),
        482 => other("Bound with:"),
        488 => other("Related work:"),
        _ => return None,
    })
}

/// A source subfield on its way to subfield `to` of the link.
struct Part<'a> {
    item: Item<'a>,
    value: &'a str,
    mark: u8,
    to: u8,
}

type Parts<'a> = SmallVec<[Part<'a>; 8]>;

pub fn convert(context: &mut Context, field: Input, traces_series: bool) {
    let Some((tag, kind, words)) = target(field.number()) else { return };
    let items = free(context, field);
    let mut parts = parts(items.clone());
    let is_series = matches!(tag, 760 | 762);
    if !parts.iter().any(|part| matches!(part.to, b's' | b't')) {
        // Real files put a lone title in a, and a series may be given only by its statement.
        let is_standard = items.clone().all(|item| item.code != b'1' || embedded_head(item.peek()).is_none());
        let is_title = |to: u8| to == b'a' && is_standard || to == b'k' && is_series;
        parts.iter_mut().filter(|part| is_title(part.to)).for_each(|part| part.to = b't');
    }
    // The links to a series have no subfield for another series or an ISBN.
    parts.retain(|part| !(is_series && matches!(part.to, b'k' | b'z')));
    parts.sort_by_key(|part| ORDER.iter().position(|&code| code == part.to));
    let starts_with_title = parts.first().is_some_and(|part| matches!(part.to, b's' | b't'));
    if tag == 760 && traces_series && starts_with_title {
        series_entry(context, field, &parts);
    } else if !parts.is_empty() {
        open(context, tag, [if field.indicators()[1] == b'0' { b'1' } else { b'0' }, kind], field);
        words.into_iter().for_each(|words| context.out.add(b'i', words));
        parts.iter().for_each(|part| write(context, part));
    }
    take_heads(items);
}

/// The tag and indicators with which subfield 1 opens an embedded data field.
pub fn embedded_head(value: &str) -> Option<(u16, Indicators)> {
    let (tag, indicators) = value.split_at_checked(3).filter(|_| value.len() <= 5)?;
    let number = tag.parse().ok().filter(|&number| number >= 10)?;
    let mut indicators = indicators.bytes();
    Some((number, std::array::from_fn(|_| indicators.next().unwrap_or(b' '))))
}

fn parts<'a>(items: impl Items<'a>) -> Parts<'a> {
    let (mut parts, mut codes, mut previous) = (Parts::new(), &STANDARD, 0);
    let mut items = items.peekable();
    while let Some(item) = items.next() {
        let (code, value) = (item.code.byte(), item.peek());
        if code == b'1' {
            // No embedded field starts with t, so a short number before one is that of a record.
            let has_subfields = items.peek().is_some_and(|next| !matches!(next.code.byte(), b'1' | b't'));
            let head = embedded_head(value).filter(|_| has_subfields);
            codes = head.map_or(&STANDARD, |(number, _)| embedded_codes(number));
            if let Some(value) = record_number(value).filter(|_| head.is_none()) {
                parts.push(Part { item, value, mark: NO_MARK, to: b'w' });
            }
        } else if let Some(pair) = codes.find(code) {
            let mark = if (previous, code) == (b'h', b'i') { b',' } else { pair.mark };
            parts.push(Part { item, value, mark, to: pair.to });
        }
        previous = code;
    }
    parts
}

/// The value of an embedded 001, or a bare number that stands in its place.
fn record_number(value: &str) -> Option<&str> {
    match value.strip_prefix("001") {
        Some(number) => Some(number.trim_ascii_start()).filter(|number| !number.is_empty()),
        None => Some(value).filter(|_| value.len() > 4 && value.bytes().all(|byte| byte.is_ascii_digit())),
    }
}

fn write(context: &mut Context, part: &Part) {
    part.item.discard();
    let out = &mut *context.out;
    match part.to {
        b'g' | b'w' | b'z' => out.add(part.to, part.value),
        b'x' => out.put(NO_MARK, b'x', carry::issn(part.value)),
        code if out.last_code() != code => out.add(code, part.value),
        code if part.mark == BRACKETED => out.qualify(code, part.value),
        code => out.join(part.mark, code, part.value),
    }
}

/// An 830, from the link's first title. The parts that a series entry has no room for are left.
fn series_entry(context: &mut Context, field: Input, parts: &[Part]) {
    open(context, 830, *b" 0", field);
    let title = parts.first().map_or(0, |part| part.to);
    for part in parts {
        match (part.to, part.item.code.byte()) {
            (to, b'h') if to == title => carry::put(context, b'.', b'n', part.item.take()),
            (to, b'i') if to == title => carry::put(context, b'.', b'p', part.item.take()),
            (to, _) if to == title => {
                let value = part.item.take();
                if part.mark == BRACKETED {
                    context.out.qualify(b'a', value)
                } else {
                    context.out.join(part.mark, b'a', value)
                }
            }
            (b'g', _) => carry::put(context, b';', b'v', part.item.take()),
            (b'w' | b'x', _) => write(context, part),
            _ => {}
        }
    }
}

/// The head of an embedded field stays with any of its subfields that is left, to say what that is.
fn take_heads<'a>(mut items: impl Items<'a>) {
    while let Some(head) = items.find(|item| item.code == b'1') {
        let mut subfields = items.clone().take_while(|item| item.code != b'1');
        if embedded_head(head.peek()).is_some() && subfields.all(Item::is_taken) {
            head.discard();
        }
    }
}
