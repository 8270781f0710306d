//! The Czech table's 200, and the key title.

use smallvec::SmallVec;

use super::carry::{self, Items, filled, free, last_text, open, parallel};
use crate::record::Record;
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{Input, Item};
use crate::rules::engine::table::Codes;

pub fn convert(context: &mut Context) {
    let mut fields = context.source.all(200).filter(|&field| filled(field).any(is_converted));
    let Some(field) = fields.next() else { return };
    let has_main_entry = context.source.fields().any(|other| match other.number() {
        700 | 710 | 720 => true,
        500 => other.indicators()[1] == b'1',
        _ => false,
    });
    open(context, 245, [if has_main_entry { b'1' } else { b'0' }, typed_count(context, field)], field);
    write(context, filled(field), b'c');
    for part in filled(field).coded(b'i') {
        open(context, 246, *b"30", field);
        context.out.add(b'a', parallel(part.peek()).unwrap_or(part.peek()));
    }
    // The same title in another script. 246 has no statement of responsibility.
    for other in fields {
        open(context, 246, *b"3 ", other);
        write(context, free(context, other), b'g');
    }
}

pub fn key_title(context: &mut Context, field: Input) {
    open(context, 222, [b' ', typed_count(context, field)], field);
    carry::text(context, free(context, field), &const { Codes::new("a>a b>(b") });
}

/// Some catalogues use no marks, and keep MARC 21's count in the undefined second indicator.
fn typed_count(context: &Context, field: Input) -> u8 {
    let digit = field.indicators()[1];
    let ends_a_word = |title: Item| {
        let mut rest = title.peek().chars().skip(usize::from(digit - b'1'));
        matches!(rest.next(), Some(' ' | '\'' | '’')) && rest.next().is_some()
    };
    let is_count =
        context.is_current() && matches!(digit, b'2'..=b'9') && field.item(b'a').is_some_and(ends_a_word);
    if is_count { digit } else { b'0' }
}

fn is_converted(item: Item) -> bool {
    matches!(item.code.byte(), b'a'..=b'i')
}

fn write<'a>(context: &mut Context, items: impl Items<'a>, responsibility: u8) {
    let mut items: SmallVec<[Item; 16]> = items.filter(|&item| is_converted(item)).collect();
    let is_current = context.is_current();
    if is_current {
        put_in_order(&mut items);
    }
    let mut statement = Statement { out: context.out, is_current, responsibility, previous: 0, titles: 0 };
    items.into_iter().for_each(|item| statement.add(item.code.byte(), item.take()));
}

/// MARC 21 wants the title first, and the material designation straight after the title proper.
fn put_in_order(items: &mut [Item]) {
    let first = |items: &[Item], code: u8| items.iter().position(|item| item.code == code);
    if let Some(title) = first(items, b'a').or_else(|| items.iter().position(|item| item.code != b'b')) {
        items[..=title].rotate_right(1);
    }
    let proper = 1 + items.iter().skip(1).take_while(|item| matches!(item.code.byte(), b'h' | b'i')).count();
    if let Some(designation) = first(items, b'b').filter(|&at| at > proper) {
        items[proper..=designation].rotate_right(1);
    }
}

/// A title statement being written. What a subfield becomes depends on the one before it.
struct Statement<'a> {
    out: &'a mut Record,
    is_current: bool,
    responsibility: u8,
    previous: u8,
    titles: usize,
}

impl Statement<'_> {
    fn add(&mut self, code: u8, value: &str) {
        self.titles += usize::from(code == b'a');
        let follows = |codes: &[u8]| codes.contains(&self.previous);
        let is_responsible = self.has(self.responsibility);
        // Nothing may follow 245 c in a valid record.
        let opens_part = follows(b"abhi") && !(self.is_current && is_responsible);
        match code {
            _ if self.is_current && self.previous == 0 => self.out.add(b'a', value),
            b'a' if self.titles == 1 => self.out.add(b'a', value),
            b'a' => self.remainder(self.titles == 2 && follows(b"ab"), b';', value),
            b'b' => self.designation(value),
            b'c' if self.is_current && self.out.last_code() == b'h' => self.remainder(true, b';', value),
            b'c' if self.is_current || self.previous == 0 => self.out.join(b'.', b'a', value),
            b'c' => {
                self.out.join(b'.', b'a', " ");
                self.out.append(value);
            }
            b'd' if self.is_current || follows(b"ahi") && self.may_open_remainder() => {
                self.remainder(follows(b"ahi"), b'=', parallel(value).unwrap_or(value));
            }
            b'd' => self.out.join(NO_MARK, b'b', value),
            b'e' => self.remainder(follows(b"a"), b':', value),
            b'f' | b'g' if !is_responsible && self.is_current => {
                // A slash typed with no space before it would pass for the mark.
                self.out.shorten_last(|text| text.strip_suffix('/').map_or(text, str::trim_ascii_end).len());
                self.out.put(b'/', self.responsibility, value);
            }
            b'f' if !is_responsible => self.out.put(b'/', self.responsibility, value),
            b'f' => self.run_on(b'/', value),
            b'g' => self.run_on(b';', value),
            b'h' if opens_part => self.out.put(b'.', b'n', value),
            b'i' if opens_part => self.out.put(if follows(b"h") { b',' } else { b'.' }, b'p', value),
            b'i' if follows(b"h") => self.run_on(b',', value),
            _ => self.run_on(b'.', value),
        }
        self.previous = code;
    }

    fn has(&self, code: u8) -> bool {
        self.out.open_field().codes().contains(code)
    }

    fn may_open_remainder(&self) -> bool {
        !self.has(b'b') && !self.has(self.responsibility)
    }

    /// Opens subfield b where the table says so, and today also after the material designation.
    fn remainder(&mut self, opens: bool, mark: u8, value: &str) {
        if (opens || self.is_current && self.out.last_code() == b'h') && self.may_open_remainder() {
            let (mark, value) = self.typed_parallel(mark, value);
            self.out.put(mark, b'b', value);
        } else {
            self.run_on(mark, value);
        }
    }

    fn run_on(&mut self, mark: u8, value: &str) {
        let (mark, value) = self.typed_parallel(mark, value);
        self.out.join(mark, b'a', value);
    }

    /// An equals sign typed on either side of the border takes the place of the usual mark.
    fn typed_parallel<'v>(&self, mark: u8, value: &'v str) -> (u8, &'v str) {
        match parallel(value) {
            Some(rest) if self.is_current => (b'=', rest),
            None if self.is_current && last_text(self.out).ends_with(" =") => (b'=', value),
            _ => (mark, value),
        }
    }

    fn designation(&mut self, value: &str) {
        if self.has(b'h') {
            self.out.append(" [")
        } else {
            self.out.add(b'h', "[")
        }
        if self.is_current {
            // Brackets that the cataloguer typed, in whole or in part, give way to the one pair.
            let (inside, rest) = value.split_once(']').unwrap_or((value, ""));
            inside.split('[').for_each(|words| self.out.append(words));
            self.out.append("]");
            self.out.append(rest);
        } else {
            self.out.append(value);
            self.out.append("]");
        }
    }
}
