//! ISBD punctuation: putting marks between subfields.
//!
//! A mark "before" a subfield ends the one before it: `,` and `.` directly, the others after a space.

use crate::marc21::fields;
pub use crate::marc21::marks::NO_MARK;
use crate::marc21::marks::unwrapped;
use crate::marc21::numbers::is_hyphen;
use crate::record::{Code, Record, Span, Tag};

/// Punctuated writing to a record's open field.
pub trait Isbd {
    /// Ends the last subfield with a mark, unless there is no subfield yet or the mark is already there.
    fn mark(&mut self, mark: u8);
    /// A new subfield after a mark. A neighbour with the same non-repeatable code is continued instead.
    fn put(&mut self, mark: u8, code: impl Into<Code>, value: &str);
    /// Like [`Isbd::put`], for a value that is in the record's buffer.
    fn put_span(&mut self, mark: u8, span: Span);
    /// Continues the last subfield after a mark. `code` is for a field that is still empty.
    fn join(&mut self, mark: u8, code: u8, value: &str);
    /// Continues the last subfield if it has this code, else starts one.
    fn run_on(&mut self, mark: u8, code: u8, value: &str);
    /// Continues the last subfield with a value in round brackets.
    fn qualify(&mut self, code: u8, value: &str);
}

impl Isbd for Record {
    #[inline(always)]
    fn mark(&mut self, mark: u8) {
        if mark == NO_MARK || self.last().is_none_or(|last| self.last_byte(last) == Some(mark)) {
            return;
        }
        self.extend_last(|text| {
            if !matches!(mark, b',' | b'.') {
                text.push(' ');
            }
            // The mask changes no mark, and tells the compiler that this is one byte of UTF-8.
            text.push(char::from(mark & 0x7f));
        });
    }

    #[inline(always)]
    fn put(&mut self, mark: u8, code: impl Into<Code>, value: &str) {
        let code = code.into();
        self.mark(mark);
        if continues(self, code) {
            self.append(" ");
            self.append(value);
        } else {
            self.add(code, value);
        }
    }

    #[inline(always)]
    fn put_span(&mut self, mark: u8, span: Span) {
        self.mark(mark);
        if continues(self, span.code) {
            continue_with(self, span);
        } else {
            self.add_span(span);
        }
    }

    fn join(&mut self, mark: u8, code: u8, value: &str) {
        if self.last().is_none() {
            return self.add(code, value);
        }
        self.mark(mark);
        self.append(" ");
        self.append(value);
    }

    #[inline]
    fn run_on(&mut self, mark: u8, code: u8, value: &str) {
        if self.last_code() == code { self.join(mark, code, value) } else { self.put(mark, code, value) }
    }

    fn qualify(&mut self, code: u8, value: &str) {
        self.join(NO_MARK, code, "(");
        self.append(unwrapped(value, '(', ')').unwrap_or(value));
        self.append(")");
    }
}

#[cold]
fn continue_with(record: &mut Record, span: Span) {
    record.append(" ");
    record.append_span(span);
}

/// Whether a new subfield with this code would be the neighbour of a non-repeatable one. 080 and 6XX are exempt.
#[inline(always)]
fn continues(record: &Record, code: Code) -> bool {
    let field = record.open_field();
    field.codes().contains(code)
        && fields::stands_once(field.tag(), code)
        && !matches!(field.number(), 80 | 600..=699)
        && record.last().is_some_and(|last| last.code == code)
}

/// The round brackets that a heading's last subfields share: `%n(2 ; %d1975 ; %cŁęgowo)`.
#[derive(Default)]
pub struct Brackets {
    are_open: bool,
}

impl Brackets {
    /// The caller appends the text. `mark` goes before the opening bracket.
    pub fn start_subfield(&mut self, mark: u8, code: u8, out: &mut Record) {
        if self.are_open {
            out.put(b';', code, "");
        } else {
            out.put(mark, code, "(");
            self.are_open = true;
        }
    }

    pub fn close(self, out: &mut Record) {
        if self.are_open {
            out.append(")");
        }
    }
}

/// Dates with a plain hyphen, and a space after it if they are open.
pub fn append_dates(dates: &str, out: &mut Record) {
    if dates.is_ascii() {
        out.append(dates)
    } else {
        out.append(&dates.replace(is_hyphen, "-"))
    }
    if dates.ends_with(is_hyphen) {
        out.append(" ");
    }
}

/// No tag in [`is_closed`] is above the notes.
const LAST_NOTE: u16 = 599;

/// Rule 5.45: the fields that end with a full stop.
pub const fn is_closed(number: u16) -> bool {
    matches!(number, 245 | 250 | 260 | 300 | 500..=502 | 504..=506 | 510 | 521 | 530 | 533..=536 | 561 | 580 | 583 | 585)
}

/// A text that ends in `?`, `!` or an open date such as `2001-` takes no full stop. 245 keeps its own.
pub fn has_own_ending(number: u16, text: &[u8]) -> bool {
    number != 245 && matches!(text, [.., b'?' | b'!'] | [.., b'0'..=b'9' | b']' | b'?', b'-'])
}

/// Gives a full stop to each field that rule 5.45 lists, unless `stays_open` says no for its tag and last text.
/// The record must be in the order of its tags.
pub fn close_fields(record: &mut Record, stays_open: impl Fn(u16, &[u8]) -> bool) {
    for index in 0..record.len() {
        let number = record.field(index).number();
        if (LAST_NOTE + 1..Tag::NO_NUMBER).contains(&number) {
            break;
        }
        if is_closed(number) {
            close_unless(record, index, &stays_open);
        }
    }
}

/// Puts a full stop after the field's last text. Numbered subfields and addresses hold none.
pub fn close_field(record: &mut Record, index: usize) {
    close_unless(record, index, |_, _| false);
}

#[inline(always)]
fn close_unless(record: &mut Record, index: usize, stays_open: impl Fn(u16, &[u8]) -> bool) {
    let field = record.field(index);
    let last_text = field.spans().iter().rposition(|span| !matches!(span.code.byte(), b'0'..=b'9' | b'u'));
    let Some(at) = last_text else { return };
    let text = record.bytes(field.spans()[at]);
    if text.last() != Some(&b'.') && !stays_open(field.number(), text) {
        record.append_to(index, at, ".");
    }
}
