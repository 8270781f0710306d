//! Where a record ends, by a walk over all its markup.
//!
//! Other vocabularies have a `record` too, around MARC's (OAI-PMH, SRU) or within it. MARC's is the one nearest
//! to the fields.

use memchr::memchr;

use super::markup::{self, DEEPEST};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Extent {
    /// The element has no field of its own.
    NotMarc,
    /// Its end tag ends here.
    Closed(usize),
    /// It has no end tag, and the next record starts here.
    Unclosed(usize),
    /// The bytes end first. The walk can be taken up again from `walked`.
    Unfinished { walked: usize, fields: Fields },
}

/// Whether the walk has met a field of the record.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fields {
    Met,
    NotMet,
}

/// `at` is an offset within the record's element, and outside any markup.
pub fn of_record(bytes: &[u8], mut at: usize, mut fields: Fields) -> Extent {
    // How many other `record` elements are open, and where the outermost of them starts.
    let mut inner = 0;
    let mut inner_start = 0;
    loop {
        at = memchr(b'<', &bytes[at..]).map_or(bytes.len(), |distance| at + distance);
        let Some(markup) = markup::at(bytes, at) else {
            let walked = if inner > 0 { inner_start } else { at };
            return Extent::Unfinished { walked, fields };
        };
        at = markup.end;
        let is_another_record = inner == DEEPEST || inner > 0 && markup.is_marc_content();
        let is_own_end = inner == 0 && markup.closes_record();
        match fields {
            Fields::NotMet if is_another_record || is_own_end => return Extent::NotMarc,
            Fields::Met if is_another_record => return Extent::Unclosed(inner_start),
            Fields::Met if is_own_end => return Extent::Closed(markup.end),
            _ => {}
        }
        if markup.is_marc_content() {
            fields = Fields::Met;
        } else if markup.closes_record() {
            inner -= 1;
        } else if markup.opens_record() {
            if inner == 0 {
                inner_start = markup.start;
            }
            inner += 1;
        }
    }
}
