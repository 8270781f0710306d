//! Where one MAK record ends and the next begins, even if 001 is doubled, misplaced or missing.
//!
//! A record has one 001, one header (002 or LDR) and one run of titles (200 or 245).
//! Meeting one of them again is the sign of a new record.

use super::line::{self, LONGEST_HEAD};
use super::{Dialect, Layout, regular};
use crate::format::{Cut, Framer};
use crate::konwer::Konwer;
use crate::record::Tag;
use crate::scan::{Line, lines};

/// How far past a doubtful line the framer looks.
const LOOKAHEAD: usize = 32 * 1024;

pub struct MakFramer<'a> {
    pub dialect: &'a Dialect,
    pub konwer: &'a Konwer,
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Id,
    /// 0 for 002, 1 for LDR: a converted FIDES record has both.
    Header(usize),
    Title,
    Other,
}

/// What the record holds so far.
#[derive(Default)]
struct Seen<'a> {
    id: Option<&'a [u8]>,
    headers: [bool; 2],
    title: bool,
    last_line: &'a [u8],
    /// The last line that is neither a 001 nor a header.
    last_of_body: &'a [u8],
}

impl Seen<'_> {
    fn has_body(&self) -> bool {
        !self.last_of_body.is_empty()
    }

    fn has_header(&self) -> bool {
        self.headers != [false; 2]
    }
}

/// The first 001, header or title of the lines ahead, before any gap.
struct Ahead {
    role: Role,
    /// No other field stands before it.
    is_next: bool,
}

impl MakFramer<'_> {
    fn tag(&self, text: &[u8]) -> Option<Tag> {
        line::head(text, self.dialect.layout, self.konwer).map(|head| head.tag)
    }

    #[inline(always)]
    fn role(&self, text: &[u8]) -> Role {
        if !matches!(
            text,
            [b'0', b'0', b'1' | b'2', ..]
                | [b'2', b'0', b'0', ..]
                | [b'2', b'4', b'5', ..]
                | [b'L' | b'l', ..]
        ) {
            return Role::Other;
        }
        match self.tag(text) {
            Some(Tag::LEADER) => Role::Header(1),
            Some(tag) if tag.number() == 1 => Role::Id,
            Some(tag) if tag.number() == 2 => Role::Header(0),
            Some(tag) if matches!(tag.number(), 200 | 245) => Role::Title,
            _ => Role::Other,
        }
    }

    fn is_gap(&self, empty_lines: u32) -> bool {
        self.dialect.separator.is_some_and(|usual| empty_lines > usual)
    }

    /// Looks past the first line of `rest`. `None` asks for more bytes.
    fn ahead(&self, rest: &[u8], at_end: bool) -> Option<Ahead> {
        let is_complete = at_end || rest.len() >= LOOKAHEAD;
        let window = &rest[..rest.len().min(LOOKAHEAD)];
        let (mut empty_lines, mut is_next) = (0, true);
        for found in lines(window).skip(1).take_while(|found| found.is_whole || is_complete) {
            let text = &window[line::trim(window, found.start..found.end)];
            if text.is_empty() {
                empty_lines += 1;
                continue;
            }
            let role = self.role(text);
            if self.is_gap(std::mem::take(&mut empty_lines)) {
                return Some(Ahead { role: Role::Other, is_next });
            } else if role != Role::Other {
                return Some(Ahead { role, is_next });
            }
            is_next = false;
        }
        is_complete.then_some(Ahead { role: Role::Other, is_next })
    }

    /// Whether the line `text`, with which `rest` starts, begins a new record. `None` asks for more bytes.
    fn starts_record(
        &self,
        seen: &Seen,
        text: &[u8],
        role: Role,
        after_gap: bool,
        ahead: impl Fn() -> Option<Ahead>,
    ) -> Option<bool> {
        let repeats = |role: Role| match role {
            Role::Id => seen.id.is_some(),
            Role::Header(which) => seen.headers[which],
            Role::Title => seen.title,
            Role::Other => false,
        };
        Some(match role {
            Role::Id | Role::Header(_) if after_gap && seen.has_body() => true,
            Role::Header(_) if repeats(role) => seen.has_body() || text != seen.last_line,
            Role::Header(_) => seen.has_body() && seen.title && ahead()?.role == Role::Title,
            Role::Id if !seen.has_body() && !seen.has_header() => {
                after_gap && seen.id.is_some_and(|id| id != text)
            }
            Role::Id
                if seen.id.is_none()
                    && seen.has_header()
                    && (!seen.has_body() || self.dialect.starts_with_leader) =>
            {
                false
            }
            Role::Id => {
                let ahead = ahead()?;
                let may_be_late = self.dialect.separator.is_some()
                    || self.dialect.starts_with_leader && seen.headers[1]
                    || seen.id.map_or(seen.has_header(), |id| id == text);
                match ahead.role {
                    Role::Header(_) => {
                        ahead.is_next && (repeats(ahead.role) || seen.has_body()) || !may_be_late
                    }
                    // A leader above and a title below are of one record, whatever stands between.
                    Role::Title => seen.title || !may_be_late && !seen.headers[1],
                    Role::Id | Role::Other => !may_be_late,
                }
            }
            Role::Title | Role::Other => {
                let Some(tag) = self.tag(text).filter(|_| after_gap && seen.has_body()) else {
                    return Some(false);
                };
                let last = self.tag(seen.last_of_body).unwrap_or(Tag::LEADER);
                // The works of one book alternate 200 and 201.
                let is_next_work =
                    role == Role::Title && seen.has_header() && matches!(last.number(), 200 | 201);
                tag <= last
                    && !is_next_work
                    && (repeats(role) || repeats(ahead().map(|ahead| ahead.own_role())?))
            }
        })
    }
}

impl Ahead {
    /// A 001 or header ahead opens a record of its own, so only a title speaks for the lines before it.
    fn own_role(&self) -> Role {
        if self.role == Role::Title { Role::Title } else { Role::Other }
    }
}

impl Framer for MakFramer<'_> {
    fn cut(&mut self, bytes: &[u8], at_end: bool) -> Cut {
        let is_export = self.dialect.layout == Layout::Export && self.dialect.separator.is_none();
        match is_export.then(|| regular::frame(bytes)).flatten() {
            Some((length, lines)) => Cut::Record { length, lines },
            None => self.cut_any(bytes, at_end),
        }
    }

    fn resume(&self, bytes: &[u8]) -> Option<usize> {
        let opens = |found: &Line| {
            let is_readable = found.is_whole || found.end - found.start > LONGEST_HEAD;
            is_readable && matches!(self.role(&bytes[found.start..found.end]), Role::Id | Role::Header(_))
        };
        lines(bytes).skip(1).find(opens).map(|found| found.start)
    }
}

impl MakFramer<'_> {
    pub(super) fn cut_any(&self, bytes: &[u8], at_end: bool) -> Cut {
        let (mut seen, mut empty_lines) = (Seen::default(), 0);
        for (count, found) in (0..).zip(lines(bytes)) {
            if !found.is_whole && !at_end && found.end - found.start <= LOOKAHEAD {
                break;
            }
            let text = &bytes[line::trim(bytes, found.start..found.end)];
            if text.is_empty() {
                empty_lines += 1;
                continue;
            }
            let (role, after_gap) = (self.role(text), self.is_gap(std::mem::take(&mut empty_lines)));
            if seen.last_line.is_empty() {
                // Lines above the first field go with the first record.
                if self.tag(text).is_none() {
                    continue;
                }
            } else if after_gap || matches!(role, Role::Id | Role::Header(_)) {
                match self
                    .starts_record(&seen, text, role, after_gap, || self.ahead(&bytes[found.start..], at_end))
                {
                    Some(true) => return Cut::Record { length: found.start, lines: count },
                    Some(false) => {}
                    None => return Cut::More,
                }
            }
            match role {
                Role::Id => seen.id = seen.id.or(Some(text)),
                Role::Header(which) => seen.headers[which] = true,
                Role::Title => (seen.title, seen.last_of_body) = (true, text),
                Role::Other if text[0] == b' ' => continue,
                Role::Other => seen.last_of_body = text,
            }
            seen.last_line = text;
        }
        match at_end {
            false => Cut::More,
            true if lines(bytes).all(|found| line::trim(bytes, found.start..found.end).is_empty()) => {
                Cut::Skip { length: bytes.len(), lines: 0 }
            }
            true => Cut::Record { length: bytes.len(), lines: 0 },
        }
    }
}
