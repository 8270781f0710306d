//! Where an ISO 2709 record ends: at its terminator, so that a wrong length costs nothing.

use memchr::memchr;

use super::layout::{FIELD_END, LEADER_LENGTH, RECORD_END, TELLING, is_leader, stated_length};
use crate::charset::UTF8_MARK;
use crate::charset::marc8::ESCAPE;
use crate::format::{Cut, Framer, noise};

/// Enough to see a line end and the leader after it.
const LOOKAHEAD: usize = "\r\r\n".len() + TELLING;

pub struct Iso2709Framer;

impl Framer for Iso2709Framer {
    fn cut(&mut self, bytes: &[u8], at_end: bool) -> Cut {
        match padding(bytes, at_end) {
            None => Cut::More,
            Some(0) => match record_length(bytes, at_end) {
                Some(length) => Cut::Record { length, lines: 0 },
                None => Cut::More,
            },
            Some(length) => Cut::Skip { length, lines: 0 },
        }
    }

    fn resume(&self, bytes: &[u8]) -> Option<usize> {
        after_terminator(bytes)
    }
}

fn after_terminator(bytes: &[u8]) -> Option<usize> {
    memchr(RECORD_END, bytes).map(|at| at + 1)
}

/// `None` asks for more bytes.
fn record_length(bytes: &[u8], at_end: bool) -> Option<usize> {
    if let Some(stated) = stated_length(bytes)
        && stated > LEADER_LENGTH
    {
        if after_terminator(&bytes[..stated.min(bytes.len())]) == Some(stated) {
            return Some(stated);
        }
        if bytes.len() < stated + LOOKAHEAD && !at_end {
            return None;
        }
        if let Some(length) = believed_length(bytes, stated) {
            return Some(length);
        }
    }
    let length = match after_terminator(bytes) {
        Some(length) => length,
        None if at_end => bytes.len(),
        None => return None,
    };
    // A record that is cut short must not take the next one with it.
    let next_record = (1..length).find(|&at| is_whole_record(&bytes[at..length]));
    Some(next_record.unwrap_or(length))
}

/// The leader's length is believed where it explains a terminator too many, or a missing one.
fn believed_length(bytes: &[u8], stated: usize) -> Option<usize> {
    let claimed = &bytes[..stated.min(bytes.len())];
    match after_terminator(claimed) {
        Some(stray) if !starts_record(bytes, stray) => {
            let second = stray + after_terminator(&claimed[stray..])?;
            (second == stated).then_some(stated)
        }
        // The terminator is gone, or another byte stands for it.
        None if claimed.get(stated - 2) == Some(&FIELD_END) => {
            [stated - 1, stated].into_iter().find(|&at| starts_record(bytes, at))
        }
        _ => None,
    }
}

fn starts_record(bytes: &[u8], at: usize) -> bool {
    let ahead = bytes.get(at..bytes.len().min(at + LOOKAHEAD)).unwrap_or_default().trim_ascii_start();
    stated_length(ahead).is_some() && is_leader(ahead)
}

fn is_whole_record(bytes: &[u8]) -> bool {
    is_leader(bytes) && stated_length(bytes) == Some(bytes.len())
}

/// The length of what files put between records. `None` asks for more bytes.
fn padding(bytes: &[u8], at_end: bool) -> Option<usize> {
    /// Spaces may instead be a leader's length, left unfilled.
    const UNFILLED: &[u8] = b"     ";
    if bytes.starts_with(UTF8_MARK) {
        return Some(UTF8_MARK.len());
    }
    if let Some(length) = noise::length_of_piece(bytes) {
        return Some(length);
    }
    if bytes[0] > b' ' {
        return Some(0);
    }
    // A later escape may start a colour code, which the next call takes whole.
    let length = 1 + bytes[1..].iter().take_while(|&&byte| byte <= b' ' && byte != ESCAPE).count();
    match bytes.get(length) {
        None if !at_end && length <= UNFILLED.len() => None,
        None if !at_end => Some(length - UNFILLED.len()),
        Some(next) if next.is_ascii_alphabetic() && bytes[..length].ends_with(UNFILLED) => {
            Some(length - UNFILLED.len())
        }
        _ => Some(length),
    }
}
