//! Values from the subfields of one field.

use rustc_hash::FxHashSet;

use super::row::Codes;
use super::text::{self, trimmed, unclosed, without_marks};
use super::values::Values;
use crate::marc21::codes::split_languages;
use crate::marc21::marks::{balance, split_mark, unwrapped};
use crate::record::{Code, Field};

const NONE: Codes = "";
const SUBDIVISIONS: Codes = "vxyz";
/// The printer's place, name and date, which 260 puts in round brackets.
const MANUFACTURE: Codes = "efg";

pub struct Subfields<'a> {
    pub field: Field<'a>,
    /// For each subfield, whether a row has taken it.
    pub used: &'a mut [bool],
    pub values: &'a mut Values,
}

fn is_among(code: Code, codes: Codes) -> bool {
    codes.as_bytes().contains(&code.byte())
}

impl<'a> Subfields<'a> {
    pub fn joined(&mut self, codes: Codes) {
        self.join(NONE, |_, code| is_among(code, codes));
    }

    pub fn name(&mut self, codes: Codes) {
        let title = self.title_start();
        self.join(NONE, |at, code| at < title && is_among(code, codes));
    }

    pub fn work(&mut self, codes: Codes) {
        let title = self.title_start();
        self.join(NONE, |at, code| at >= title && is_among(code, codes));
    }

    pub fn heading(&mut self, codes: Codes) {
        // Where the title is left out, its numbers and dates must not pass for the name's.
        let end = if codes.contains('t') { usize::MAX } else { self.title_start() };
        self.join(SUBDIVISIONS, |at, code| {
            is_among(code, SUBDIVISIONS) || (at < end && is_among(code, codes))
        });
    }

    pub fn hierarchy(&mut self, codes: Codes) {
        self.join(codes, |_, code| is_among(code, codes));
    }

    fn title_start(&self) -> usize {
        self.field.subfields().position(|subfield| subfield.code == b't').unwrap_or(usize::MAX)
    }

    /// One value of the wanted subfields, with a dash before those that are `dashed`.
    fn join(&mut self, dashed: Codes, is_wanted: impl Fn(usize, Code) -> bool) {
        let mut left_out = "";
        for (at, subfield) in self.field.subfields().enumerate() {
            let value = trimmed(subfield.value);
            if !is_wanted(at, subfield.code) || without_marks(value).is_empty() {
                if subfield.code.byte().is_ascii_lowercase() {
                    left_out = value;
                }
                continue;
            }
            if self.values.is_open() && is_among(subfield.code, dashed) {
                self.values.shorten(unclosed);
                self.values.push(" -- ");
            } else if self.values.is_open() {
                self.take_over_mark(left_out);
                self.values.push(" ");
            }
            self.values.push(value);
            self.used[at] = true;
            left_out = "";
        }
        self.values.shorten(unclosed);
        self.values.close();
    }

    /// A mark introduces what follows it, so the next subfield's mark is at the end of the one left out.
    fn take_over_mark(&mut self, left_out: &str) {
        let (before_mark, _) = split_mark(left_out);
        let mark = &left_out[before_mark.len()..];
        if !mark.is_empty() {
            self.values.shorten(without_marks);
            self.values.push(mark);
        } else if unclosed(left_out).len() < left_out.len() {
            self.values.shorten(|value| without_marks(value).trim_end_matches('.'));
            self.values.push(".");
        }
    }

    /// A value for each subfield of which `part` gives one.
    pub fn each(&mut self, codes: Codes, part: fn(&str) -> Option<&str>) {
        for (subfield, used) in self.field.subfields().zip(&mut *self.used) {
            if is_among(subfield.code, codes)
                && let Some(value) = part(trimmed(subfield.value))
                && !value.is_empty()
            {
                self.values.add(value);
                *used = true;
            }
        }
    }

    pub fn unbracketed(&mut self, codes: Codes) {
        self.each(codes, |value| {
            let value = unclosed(value);
            match unwrapped(value, '[', ']') {
                Some(inside) => Some(without_marks(trimmed(inside))),
                None => Some(value),
            }
        });
    }

    pub fn listed_codes(&mut self, codes: Codes) {
        // Repeats would go in the end anyway, but until then each would take eight times its own size.
        let mut seen = FxHashSet::default();
        for (subfield, used) in self.field.subfields().zip(&mut *self.used) {
            if is_among(subfield.code, codes) {
                let value = unclosed(trimmed(subfield.value));
                for range in split_languages(value) {
                    let listed = &value[range];
                    if seen.insert(listed) {
                        self.values.add_code(listed);
                    }
                }
                if !value.is_empty() {
                    *used = true;
                }
            }
        }
    }

    pub fn period(&mut self, from: u8, to: u8) {
        let from = self.take_first(from);
        let to = self.take_first(to);
        self.values.add_range(from, to);
    }

    /// The first subfield with this code, or nothing.
    fn take_first(&mut self, code: u8) -> &'a str {
        for (at, subfield) in self.field.subfields().enumerate() {
            if subfield.code == code {
                self.used[at] = true;
                return unclosed(trimmed(subfield.value));
            }
        }
        ""
    }

    /// In `[S.l. : s.n.]` both parts are supplied by the cataloguer, so each gets a pair of brackets.
    pub fn imprint(&mut self, codes: Codes) {
        // A bracket that nothing closes is a slip, and must not spread.
        let last_closing =
            self.field.subfields().rposition(|subfield| text::closes_earlier_bracket(subfield.value));
        // Whether an earlier subfield has opened a bracket that is still open.
        let mut is_supplied = false;
        for (at, subfield) in self.field.subfields().enumerate() {
            let mut value = unclosed(trimmed(subfield.value));
            if is_among(subfield.code, MANUFACTURE) {
                value = text::outside_round_brackets(value);
            }
            let (unopened, opened) = balance(value, '[', ']');
            let lacks_opening = unopened > 0 || (is_supplied && !value.starts_with('['));
            let lacks_closing = opened > 0 || (lacks_opening && unopened == 0);
            let stays_open = lacks_closing || (is_supplied && unopened == 0);
            is_supplied = stays_open && last_closing.is_some_and(|last| at < last);
            if is_among(subfield.code, codes) && !value.is_empty() {
                if lacks_opening {
                    self.values.push("[");
                }
                self.values.push(value);
                if lacks_closing {
                    self.values.push("]");
                }
                self.values.close();
                self.used[at] = true;
            }
        }
    }
}
