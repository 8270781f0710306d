//! Names: the 7XX block, and the names within subjects.

use super::carry::{self, Items, free, open};
use super::code_lists;
use crate::record::{Indicators, Origin};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{Input, Item};
use crate::rules::engine::table::Codes;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Person,
    Family,
    Body,
    Meeting,
}

impl Kind {
    /// By a tag of the 7XX block.
    pub fn of(number: u16, indicators: Indicators) -> Option<Self> {
        match number {
            700..=702 => Some(Self::Person),
            710..=712 => Some(Self::corporate(indicators)),
            720..=722 => Some(Self::Family),
            _ => None,
        }
    }

    pub fn corporate(indicators: Indicators) -> Self {
        if indicators[0] == b'1' { Self::Meeting } else { Self::Body }
    }

    /// The MARC 21 tag in the block that starts at `block`.
    pub fn tag(self, block: u16) -> u16 {
        match self {
            Self::Person | Self::Family => block,
            Self::Body => block + 10,
            Self::Meeting => block + 11,
        }
    }

    /// MARC 21's first indicator, which is UNIMARC's second where that is coded.
    pub fn form<'a>(self, [_, form]: Indicators, items: &impl Items<'a>) -> u8 {
        match (self, form) {
            (Self::Family, _) => b'3',
            (Self::Person, b'0' | b'1') | (Self::Body | Self::Meeting, b'0'..=b'2') => form,
            (Self::Person, _) if items.first(b'b').is_some() => b'1',
            (Self::Person, _) => b'0',
            _ => b'2',
        }
    }

    pub fn write<'a>(self, context: &mut Context, items: impl Items<'a>) {
        match self {
            Self::Person => person(context, items),
            Self::Family => carry::text(context, items, &const { Codes::new("a>a c>(c d>(c f>,d") }),
            Self::Body => corporate(context, items, b'b'),
            Self::Meeting => corporate(context, items, b'e'),
        }
    }
}

fn is_named<'a>(items: &impl Items<'a>) -> bool {
    items.clone().any(|item| matches!(item.code.byte(), b'a' | b'b'))
}

/// The one field that becomes a 1XX.
pub fn main_entry(context: &Context) -> Option<Origin> {
    let mut primary = context.source.fields().filter(|field| matches!(field.number(), 700 | 710 | 720));
    primary.find(|&field| is_named(&free(context, field))).map(|field| field.origin())
}

pub fn convert(context: &mut Context, field: Input, is_main: bool) {
    let (items, indicators) = (free(context, field), field.indicators());
    if !is_named(&items) {
        return;
    }
    if let Some(kind) = Kind::of(field.number(), indicators) {
        open(
            context,
            kind.tag(if is_main { 100 } else { 700 }),
            [kind.form(indicators, &items), b' '],
            field,
        );
        kind.write(context, items.clone());
        roles(context, &items, if kind == Kind::Meeting { b'j' } else { b'e' });
        carry::numbered(context, items.coded(b'3'), b'0');
    } else if field.number() == 730 {
        open(
            context,
            720,
            [if matches!(indicators[0], b'1' | b'2') { indicators[0] } else { b' ' }, b' '],
            field,
        );
        surname_first(context, &items);
        roles(context, &items, b'e');
    }
}

fn surname_first<'a>(context: &mut Context, items: &impl Items<'a>) {
    items.coded(b'a').for_each(|entry| context.out.join(NO_MARK, b'a', entry.take()));
    for (at, rest) in items.coded(b'b').enumerate() {
        context.out.join(if at == 0 { b',' } else { NO_MARK }, b'a', rest.take());
    }
}

fn person<'a>(context: &mut Context, items: impl Items<'a>) {
    surname_first(context, &items);
    items.coded(b'd').for_each(|numeral| context.out.put(NO_MARK, b'b', numeral.take()));
    items.coded(b'g').for_each(|fuller| carry::put_bracketed(context.out, b'q', fuller.take()));
    items.coded(b'c').for_each(|addition| carry::put(context, b',', b'c', addition.take()));
    items.coded(b'f').for_each(|dates| carry::put(context, b',', b'd', dates.take()));
    items.coded(b'p').for_each(|affiliation| context.out.put(NO_MARK, b'u', affiliation.take()));
}

fn corporate<'a>(context: &mut Context, items: impl Items<'a>, unit: u8) {
    let meeting_code = |item: &Item| match item.code.byte() {
        b'd' => Some(b'n'),
        b'e' => Some(b'c'),
        b'f' => Some(b'd'),
        _ => None,
    };
    // A meeting's number, date and place share one pair of brackets, unless the cataloguer typed them.
    let adds_brackets = context.is_current()
        && !items.clone().any(|item| meeting_code(&item).is_some() && item.peek().starts_with('('));
    let mut is_open = false;
    let mut items = items.filter(|item| matches!(item.code.byte(), b'a'..=b'h' | b'p')).peekable();
    while let Some(item) = items.next() {
        let value = item.take();
        match (item.code.byte(), meeting_code(&item)) {
            (_, Some(code)) if adds_brackets => {
                if is_open {
                    context.out.put(b':', code, "")
                } else {
                    context.out.put(NO_MARK, code, "(")
                }
                context.out.append(value);
                is_open = items.peek().and_then(meeting_code).is_some();
                context.out.append(if is_open { "" } else { ")" });
            }
            (_, Some(code)) => context.out.put(NO_MARK, code, value),
            (b'a', _) if !context.out.open_field().codes().contains(b'a') => context.out.add(b'a', value),
            (b'a' | b'b', _) => carry::put(context, b'.', unit, value),
            (b'c' | b'g', _) => context.out.qualify(b'a', value),
            (b'h', _) => context.out.join(NO_MARK, b'a', value),
            _ => context.out.put(NO_MARK, b'u', value),
        }
    }
}

/// A role in words goes to `term`, and a code to subfield 4. A number with no MARC 21 code is left.
fn roles<'a>(context: &mut Context, items: &impl Items<'a>, term: u8) {
    let is_current = context.is_current();
    let roles = items.coded(b'4').map(|role| (role, code_lists::relator(role.peek(), is_current)));
    for (role, code) in roles.clone() {
        if code.is_none() && role.peek().contains(char::is_alphabetic) {
            carry::put(context, b',', term, role.take());
        }
    }
    for (role, code) in roles {
        if let Some(code) = code {
            role.discard();
            context.out.add(b'4', code);
        }
    }
}
