//! Where one MAK record ends and the next begins, even if 001 is doubled, misplaced or missing.
//!
//! A record has one 001, one header (002 or LDR), one 008 and one run of titles (200 or 245). Meeting one of them
//! again is the sign of a new record. Where that is in doubt, the next such field decides, or the empty lines of a
//! file that parts its records so.

use super::dialect::Dialect;
use super::line::{self, LONGEST_HEAD};
use super::regular;
use super::style::Layout;
use crate::format::{Cut, Framer};
use crate::konwer::Konwer;
use crate::record::Tag;
use crate::scan::lines;

/// How far past a doubtful line the framer looks.
const LOOKAHEAD: usize = 32 * 1024;

pub struct MakFramer<'a> {
    pub dialect: &'a Dialect,
    pub konwer: &'a Konwer,
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Id,
    Header(Header),
    /// 008.
    Codes,
    Title,
    Other,
}

/// A converted FIDES record has both.
#[derive(Clone, Copy, PartialEq)]
enum Header {
    Of002,
    Leader,
}

/// What the record holds so far.
#[derive(Default)]
struct Seen<'a> {
    id: Option<&'a [u8]>,
    has_002: bool,
    has_leader: bool,
    has_codes: bool,
    has_title: bool,
    last_line: &'a [u8],
    /// The last line that is neither a 001 nor a header.
    last_of_body: &'a [u8],
}

impl<'a> Seen<'a> {
    fn add(&mut self, text: &'a [u8], role: Role) {
        match role {
            Role::Id => self.id = self.id.or(Some(text)),
            Role::Header(Header::Of002) => self.has_002 = true,
            Role::Header(Header::Leader) => self.has_leader = true,
            Role::Codes => self.has_codes = true,
            Role::Title => self.has_title = true,
            Role::Other if text.starts_with(b" ") => return,
            Role::Other => {}
        }
        if !matches!(role, Role::Id | Role::Header(_)) {
            self.last_of_body = text;
        }
        self.last_line = text;
    }

    fn has(&self, header: Header) -> bool {
        match header {
            Header::Of002 => self.has_002,
            Header::Leader => self.has_leader,
        }
    }

    fn has_header(&self) -> bool {
        self.has_002 || self.has_leader
    }

    fn has_body(&self) -> bool {
        !self.last_of_body.is_empty()
    }
}

/// A line that may start a record.
struct Candidate<'a> {
    text: &'a [u8],
    role: Role,
    after_gap: bool,
    /// The input from this line on, as far as it has been read.
    rest: &'a [u8],
    at_end: bool,
}

/// The first 001, header or title of the lines ahead, before any gap.
struct Ahead {
    role: Role,
    /// No other field stands before it.
    is_next: bool,
}

/// The lines ahead have not been read yet.
struct NeedsMore;

impl Framer for MakFramer<'_> {
    fn cut(&mut self, bytes: &[u8], at_end: bool) -> Cut {
        if self.dialect.layout == Layout::Export
            && self.dialect.separator.is_none()
            && let Some(cut) = regular::frame(bytes)
        {
            return cut;
        }
        self.cut_any(bytes, at_end)
    }

    fn resume(&self, bytes: &[u8]) -> Option<usize> {
        // The first line may be the end of a longer one.
        for found in lines(bytes).skip(1) {
            let text = &bytes[found.range()];
            let is_readable = found.is_whole || text.len() > LONGEST_HEAD;
            if is_readable && matches!(self.role(text), Role::Id | Role::Header(_)) {
                return Some(found.start);
            }
        }
        None
    }
}

impl MakFramer<'_> {
    pub(super) fn cut_any(&self, bytes: &[u8], at_end: bool) -> Cut {
        let mut seen = Seen::default();
        let mut empty_lines = 0;
        let mut has_text = false;
        for (count, found) in (0..).zip(lines(bytes)) {
            if !found.is_whole && !at_end && found.range().len() <= LOOKAHEAD {
                break;
            }
            let text = &bytes[line::trim(bytes, found.range())];
            if text.is_empty() {
                empty_lines += 1;
                continue;
            }
            has_text = true;
            let role = self.role(text);
            let after_gap = self.is_gap(empty_lines);
            empty_lines = 0;
            if seen.last_line.is_empty() {
                // Lines above the first field go with the first record.
                if self.tag(text).is_none() {
                    continue;
                }
            } else if after_gap || !matches!(role, Role::Title | Role::Other) {
                let candidate = Candidate { text, role, after_gap, rest: &bytes[found.start..], at_end };
                match self.starts_record(&seen, &candidate) {
                    Ok(true) => return Cut::Record { length: found.start, lines: count },
                    Ok(false) => {}
                    Err(NeedsMore) => return Cut::More,
                }
            }
            seen.add(text, role);
        }
        if !at_end {
            Cut::More
        } else if has_text {
            Cut::Record { length: bytes.len(), lines: 0 }
        } else {
            Cut::Skip { length: bytes.len(), lines: 0 }
        }
    }

    fn starts_record(&self, seen: &Seen, line: &Candidate) -> Result<bool, NeedsMore> {
        let is_below_gap = line.after_gap && seen.has_body();
        match line.role {
            Role::Id | Role::Header(_) if is_below_gap => Ok(true),
            Role::Id => self.id_starts_record(seen, line),
            // A doubled line is no new record, nor is a leader alone.
            Role::Header(Header::Leader) if seen.id.is_none() && !seen.has_body() => Ok(false),
            Role::Header(header) if seen.has(header) => Ok(seen.has_body() || line.text != seen.last_line),
            Role::Header(_) => self.is_between_titles(seen, line),
            _ if is_below_gap => self.body_starts_record(seen, line),
            Role::Codes if seen.has_codes && self.dialect.separator.is_none() => {
                self.is_between_titles(seen, line)
            }
            Role::Codes | Role::Title | Role::Other => Ok(false),
        }
    }

    fn id_starts_record(&self, seen: &Seen, line: &Candidate) -> Result<bool, NeedsMore> {
        if !seen.has_body() && !seen.has_header() {
            return Ok(line.after_gap && seen.id.is_some_and(|id| id != line.text));
        }
        let follows_own_header = seen.has_header() && (!seen.has_body() || self.dialect.starts_with_leader);
        if seen.id.is_none() && follows_own_header {
            return Ok(false);
        }
        let suits_this_record = match seen.id {
            Some(id) => id == line.text,
            None => seen.has_header(),
        };
        // A late 001 is one that stands within its own record, and not at the start of the next.
        let may_be_late = suits_this_record
            || self.dialect.separator.is_some()
            || self.dialect.starts_with_leader && seen.has_leader;
        let ahead = self.ahead(line)?;
        Ok(match ahead.role {
            Role::Header(header) => !may_be_late || ahead.is_next && (seen.has(header) || seen.has_body()),
            // A leader above and a title below are of one record, whatever stands between.
            Role::Title => seen.has_title || !may_be_late && !seen.has_leader,
            Role::Id | Role::Codes | Role::Other => !may_be_late,
        })
    }

    /// For a field below a gap that is neither a 001 nor a header: the tags start again, and a second title comes.
    fn body_starts_record(&self, seen: &Seen, line: &Candidate) -> Result<bool, NeedsMore> {
        let Some(tag) = self.tag(line.text) else { return Ok(false) };
        let last = self.tag(seen.last_of_body).unwrap_or(Tag::LEADER);
        // The works of one book alternate 200 and 201.
        let is_next_work =
            line.role == Role::Title && seen.has_header() && matches!(last.number(), 200 | 201);
        if tag > last || is_next_work {
            return Ok(false);
        }
        if line.role == Role::Title { Ok(seen.has_title) } else { self.is_between_titles(seen, line) }
    }

    /// A 001 or header ahead opens a record of its own, so only a title speaks for the lines before it.
    fn is_between_titles(&self, seen: &Seen, line: &Candidate) -> Result<bool, NeedsMore> {
        Ok(seen.has_title && self.ahead(line)?.role == Role::Title)
    }

    fn ahead(&self, line: &Candidate) -> Result<Ahead, NeedsMore> {
        let is_complete = line.at_end || line.rest.len() >= LOOKAHEAD;
        let window = &line.rest[..line.rest.len().min(LOOKAHEAD)];
        let mut empty_lines = 0;
        let mut is_next = true;
        for found in lines(window).skip(1).take_while(|found| found.is_whole || is_complete) {
            let text = &window[line::trim(window, found.range())];
            if text.is_empty() {
                empty_lines += 1;
                continue;
            }
            if self.is_gap(empty_lines) {
                return Ok(Ahead { role: Role::Other, is_next });
            }
            match self.role(text) {
                Role::Codes | Role::Other => is_next = false,
                role => return Ok(Ahead { role, is_next }),
            }
            empty_lines = 0;
        }
        if is_complete { Ok(Ahead { role: Role::Other, is_next }) } else { Err(NeedsMore) }
    }

    fn is_gap(&self, empty_lines: u32) -> bool {
        self.dialect.separator.is_some_and(|usual| empty_lines > usual)
    }

    fn tag(&self, text: &[u8]) -> Option<Tag> {
        line::head(text, self.dialect.layout, self.konwer).map(|head| head.tag)
    }

    #[inline(always)]
    fn role(&self, text: &[u8]) -> Role {
        // The first bytes rule out most lines, and spare the reading of their heads.
        let (tag, role) = match text.first_chunk() {
            Some(b"001") => (Tag::new(1), Role::Id),
            Some(b"002") => (Tag::new(2), Role::Header(Header::Of002)),
            Some([b'L' | b'l', _, _]) => (Tag::LEADER, Role::Header(Header::Leader)),
            Some(b"008") => (Tag::new(8), Role::Codes),
            Some(b"200") => (Tag::new(200), Role::Title),
            Some(b"245") => (Tag::new(245), Role::Title),
            _ => return Role::Other,
        };
        if self.tag(text) == Some(tag) { role } else { Role::Other }
    }
}
