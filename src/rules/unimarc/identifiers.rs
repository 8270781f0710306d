//! Numbers and codes: 005, the 0XX block of MARC 21, and 856.

use super::carry::{self, Items, free, open};
use super::{code_lists, fixed};
use crate::findings::reason;
use crate::marc21::numbers;
use crate::record::{BLANK, Code, Origin, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{Input, Item};

/// The fields that MARC 21 allows once, however many source fields feed them.
pub fn merged_fields(context: &mut Context) {
    if let Some(field) = context.source.first(5)
        && let Some(stamp) = free(context, field).find(|item| item.code == Code::NONE)
    {
        context.out.add_control(Tag::new(5), field.origin(), stamp.take());
    }
    cataloguing_source(context);
    countries(context);
    areas(context);
    open_merged(context, 661, 45);
    free_in_all(context, 661, b'a').for_each(|(_, period)| context.out.add(b'a', period.take()));
}

fn open_merged(context: &mut Context, from: u16, to: u16) {
    let origin = context.source.first(from).map_or(Origin::RECORD, |field| field.origin());
    context.out.open(Tag::new(to), BLANK, origin);
}

fn free_in_all<'c>(
    context: &Context<'c>,
    number: u16,
    code: u8,
) -> impl Iterator<Item = (Input<'c>, Item<'c>)> + Clone + use<'c> {
    let konwer = context.settings.konwer;
    let fields = context.source.all(number).filter(move |field| !konwer.maps(field.tag(), code.into()));
    fields
        .flat_map(move |field| field.all(code).filter(|item| !item.is_blank()).map(move |item| (field, item)))
}

/// Adds a subfield, unless it would only repeat the one before.
fn add_once(context: &mut Context, code: u8, value: &str) {
    if context.out.last_code() != code || carry::last_text(context.out) != value {
        context.out.add(code, value);
    }
}

fn cataloguing_source(context: &mut Context) {
    open_merged(context, 801, 40);
    let agencies = free_in_all(context, 801, b'b');
    let first_with = |function: u8| agencies.clone().find(|(field, _)| field.indicators()[1] == function);
    if let Some((_, original)) = first_with(b'0') {
        context.out.add(b'a', original.take());
    }
    if let Some(general) = context.source.first(100).and_then(fixed::general_data)
        && general[22..25].iter().all(u8::is_ascii_lowercase)
    {
        context.out.add(b'b', str::from_utf8(&general[22..25]).unwrap_or_default());
    }
    for (_, rules) in free_in_all(context, 801, b'g').filter(|(_, rules)| !rules.is_taken()) {
        add_once(context, b'e', rules.take());
    }
    if let Some((_, transcribing)) = first_with(b'1') {
        context.out.add(b'c', transcribing.take());
    }
    for (_, other) in agencies.filter(|(_, agency)| !agency.is_taken()) {
        add_once(context, b'd', other.take());
    }
}

/// 008 holds the first country, so 044 is needed only for several.
fn countries(context: &mut Context) {
    let listed = free_in_all(context, 102, b'a');
    for (field, iso) in listed.clone() {
        if code_lists::country(iso.take()).is_none() {
            context.findings.on_subfield(&reason::UNKNOWN_COUNTRY, *field, b'a', iso.peek());
        }
    }
    let first = context.source.item(102, b'a').map_or("", Item::peek);
    let known = listed.filter_map(|(_, iso)| Some((iso.peek(), code_lists::country(iso.peek())?)));
    if known.clone().any(|(iso, _)| !iso.eq_ignore_ascii_case(first)) {
        open_merged(context, 102, 44);
        known.clone().for_each(|(_, code)| add_once(context, b'a', code));
        known.for_each(|(iso, _)| add_once(context, b'c', iso));
    }
}

fn areas(context: &mut Context) {
    open_merged(context, 660, 43);
    for (_, area) in free_in_all(context, 660, b'a') {
        if let Some(padding) = "-------".get(area.peek().len()..)
            && area.peek().bytes().all(|byte| byte.is_ascii_alphabetic() || byte == b'-')
        {
            context.out.add(b'a', "");
            context.out.extend_last(|text| {
                text.extend(area.take().chars().map(|letter| letter.to_ascii_lowercase()))
            });
            context.out.append(padding);
        }
    }
}

pub fn isbn(context: &mut Context, field: Input) {
    open(context, 20, BLANK, field);
    for item in free(context, field) {
        match item.code.byte() {
            code @ (b'a' | b'z') => {
                let value = item.take();
                let number = numbers::locate(value);
                let is_further = code == b'a' && context.out.open_field().codes().contains(b'a');
                if is_further {
                    open(context, 20, BLANK, field);
                }
                context.out.add(code, "");
                value[number.clone()].split(numbers::is_hyphen).for_each(|digits| context.out.append(digits));
                context.out.append(if number.is_empty() { value } else { &value[number.end..] });
            }
            b'b' => context.out.add(b'q', item.take()),
            b'd' => context.out.put(NO_MARK, b'c', item.take()),
            _ => {}
        }
    }
}

/// 017 must name the agency after the number, and UNIMARC gives only its country.
pub fn legal_deposit(context: &mut Context, field: Input) {
    open(context, 17, BLANK, field);
    let items = free(context, field);
    for (from, to) in [(b'b', b'a'), (b'z', b'z')] {
        items.coded(from).for_each(|number| context.out.add(to, number.take()));
    }
    carry::numbered(context, items.coded(b'a'), b'b');
}

pub fn languages(context: &mut Context, field: Input) {
    let translation = match field.indicators()[0] {
        b'0' => b'0',
        b'1' | b'2' => b'1',
        _ => b' ',
    };
    let items = free(context, field);
    let list = items.first(b'2');
    open(context, 41, [translation, if list.is_some() { b'7' } else { b' ' }], field);
    let is_code =
        |value: &str| value.len().is_multiple_of(3) && value.bytes().all(|byte| byte.is_ascii_alphabetic());
    for item in items.filter(|item| list.is_some() || is_code(item.peek())) {
        let code = match item.code.byte() {
            b'a' => b'a',
            b'b' => b'k',
            b'c' => b'h',
            b'd' => b'b',
            b'e' => b'f',
            b'h' => b'e',
            b'i' => b'g',
            b'j' => b'j',
            _ => continue,
        };
        context.out.add(code, item.take());
    }
    carry::numbered(context, list.into_iter(), b'2');
}

/// The formats have the link text and the access method in each other's subfields.
pub fn location(context: &mut Context, field: Input) {
    let method = Some(field.indicators()[0]).filter(|method| b"012347".contains(method)).unwrap_or(b' ');
    open(context, 856, [method, b' '], field);
    for item in free(context, field) {
        let code = match item.code.byte() {
            b'2' => b'y',
            b'y' if method == b'7' => b'2',
            code @ (b'a'..=b'd' | b'f' | b'h'..=b'z') => code,
            _ => continue,
        };
        context.out.put(NO_MARK, code, item.take());
    }
}
