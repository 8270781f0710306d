//! Reading a leader. One that is too short or too long is placed by its content, never shifted.
//!
//! Three landmarks place it: the letters of positions 05 to 07, the `22` of 10 and 11, and the `4500` at the end.
//! The lengths between them are left out, for every writer measures them anew.

use std::ops::Range;

use super::vetted::note;
use crate::findings::reason::{self, Reason};
use crate::findings::{Findings, Place};
use crate::record::{Leader, Origin, Record, Tag};

/// The record's status, type and bibliographic level.
const KIND: Range<usize> = 5..8;
const TYPE_OF_CONTROL: usize = 8;
/// The character set.
pub const CODING: usize = 9;
/// The lengths of the indicators and of a code, the same in every MARC format.
const COUNTS: Range<usize> = 10..12;
const USUAL_COUNTS: &[u8] = b"22";
const ADDRESS_DIGITS: usize = 5;
/// The encoding level, the form of cataloguing and the level of a multipart resource.
const LEVELS: Range<usize> = 17..20;

/// The text as a leader, if nothing in it needs a second look.
#[inline]
pub fn usual_leader(text: &str) -> Option<Leader> {
    let leader = Leader::try_from(text.as_bytes()).ok()?;
    // With no early exit, the test is vectorized.
    let is_printable = leader.iter().fold(true, |all, byte| all & matches!(byte, b' '..=b'~'));
    (is_printable && leader[COUNTS] == *USUAL_COUNTS).then_some(leader)
}

/// Takes the text as the record's leader, unless it has one. What does not fit is logged.
#[inline]
pub fn read_leader(text: &str, origin: Origin, record: &mut Record, findings: &mut Findings) {
    match usual_leader(text) {
        Some(leader) if record.leader.is_none() => record.leader = Some(leader),
        _ => read_odd_leader(text, origin, record, findings),
    }
}

fn read_odd_leader(text: &str, origin: Origin, record: &mut Record, findings: &mut Findings) {
    let typed: Vec<u8> =
        text.chars().map(|typed| if typed.is_ascii_graphic() { typed as u8 } else { b' ' }).collect();
    let (leader, mut fault) = mend(&typed);
    match (record.leader, leader) {
        // Some systems repeat the leader as a field.
        (Some(first), Some(second)) if have_same_codes(&first, &second) => fault = None,
        (Some(_), _) => fault = Some(&reason::FIXED_FIELD),
        (None, _) => record.leader = leader,
    }
    if !text.is_ascii() {
        fault = Some(&reason::FIXED_FIELD);
    }
    if let Some(fault) = fault {
        note(findings, fault, Place::field(Tag::LEADER), origin, text);
    }
}

/// Whether they describe the record alike. Lengths and coding are of one file or another.
fn have_same_codes(first: &Leader, second: &Leader) -> bool {
    let mut positions = KIND.chain([TYPE_OF_CONTROL]).chain(LEVELS);
    positions.all(|at| first[at] == second[at] || may_be_blank(first[at]) && may_be_blank(second[at]))
}

fn may_be_blank(byte: u8) -> bool {
    is_blank(&byte) || matches!(byte, b'-' | b'+')
}

/// The leader, and what to log if it is not as it was typed.
fn mend(typed: &[u8]) -> (Option<Leader>, Option<&'static Reason>) {
    let placed = place(typed);
    if let Ok(leader) = Leader::try_from(typed)
        && !placed.as_ref().is_some_and(|placed| is_shifted(&leader, placed))
    {
        return (Some(leader), None);
    }
    match placed {
        Some(placed) if placed.is_plain => (Some(placed.leader), Some(&reason::LEADER_LENGTH)),
        Some(placed) => (Some(placed.leader), Some(&reason::FIXED_FIELD)),
        None => (None, Some(&reason::FIXED_FIELD)),
    }
}

/// Whether a leader of the right length has both its first landmarks out of their places.
fn is_shifted(leader: &Leader, placed: &Placed) -> bool {
    placed.leader[KIND] != leader[KIND] && placed.has_counts && leader[COUNTS] != *USUAL_COUNTS
}

struct Placed {
    leader: Leader,
    has_counts: bool,
    /// Every code found its place. Any other is left out.
    is_plain: bool,
}

fn is_blank(byte: &u8) -> bool {
    matches!(byte, b' ' | b'#' | b'^' | b'\\')
}

/// `None` if not even the status, type and level of the record can be told.
fn place(typed: &[u8]) -> Option<Placed> {
    /// Two positions stand between the kind and the counts, and a faulty leader has up to this many.
    const MOST_BETWEEN: usize = 4;
    let is_aligned = typed.get(COUNTS) == Some(USUAL_COUNTS) && typed[KIND][1].is_ascii_alphabetic();
    let start = if is_aligned { KIND.start } else { typed.iter().position(u8::is_ascii_alphabetic)? };
    let (kind @ [status, record_type, level], rest) = typed[start..].split_first_chunk()?;
    let counts = rest.windows(2).take(MOST_BETWEEN + 1).position(|pair| pair == USUAL_COUNTS);
    // An authority record has no level, which shows only if the positions after it are all there.
    let has_level = level.is_ascii_alphabetic() || counts == Some(2);
    let has_kind = status.is_ascii_alphabetic() && record_type.is_ascii_alphabetic() && has_level;
    if !is_aligned && !has_kind {
        return None;
    }
    let mut leader = *b"00000     2200000   4500";
    leader[KIND].copy_from_slice(kind);
    let Some(counts) = counts else {
        return Some(Placed { leader, has_counts: false, is_plain: rest.iter().all(is_blank) });
    };
    let is_coding_plain = place_coding(&rest[..counts], &mut leader);
    let levels = levels(without_entry_map(&rest[counts + COUNTS.len()..]));
    if let Some(levels) = levels {
        leader[LEVELS].copy_from_slice(&levels);
    }
    Some(Placed { leader, has_counts: true, is_plain: is_coding_plain && levels.is_some() })
}

/// Fills positions 08 and 09 from what stands between the kind and the counts. Returns whether all found a place.
fn place_coding(typed: &[u8], leader: &mut Leader) -> bool {
    if let [control, coding] = *typed {
        leader[TYPE_OF_CONTROL] = control;
        leader[CODING] = coding;
        return true;
    }
    let is_unicode = typed.contains(&b'a');
    if is_unicode {
        leader[CODING] = b'a';
    }
    let codes = typed.iter().filter(|byte| !is_blank(byte)).count();
    codes == usize::from(is_unicode)
}

/// Takes off `4500`, or what is left of it.
fn without_entry_map(end: &[u8]) -> &[u8] {
    let filling = end.iter().rev().take_while(|byte| **byte == b'0' || is_blank(byte)).count();
    match end[..end.len() - filling].strip_suffix(b"45") {
        Some(before) if before.len() >= LEVELS.len() => before,
        _ => end,
    }
}

/// Positions 17 to 19, from them and the base address before them.
fn levels(typed: &[u8]) -> Option<[u8; 3]> {
    let digits = typed.iter().take_while(|byte| byte.is_ascii_digit()).count();
    if let [ref address @ .., level, form, part] = *typed
        && address.len() == ADDRESS_DIGITS
        && (digits >= ADDRESS_DIGITS || address.iter().all(is_blank))
        && are_in_place(level, form, part)
    {
        return Some([level, form, part]);
    }
    let (address, rest) = typed.split_at(digits);
    let codes: Vec<u8> = rest.iter().copied().filter(|byte| !is_blank(byte)).collect();
    match codes[..] {
        [] => Some([level_in_address(address, rest)?, b' ', b' ']),
        [form] if is_form(form) => Some([level_in_address(address, rest)?, form, b' ']),
        [level] => Some([level, b' ', b' ']),
        [level, form] if is_form(form) && !is_form(level) => Some([level, form, b' ']),
        [level, form, part] if is_form(form) => Some([level, form, part]),
        _ => None,
    }
}

/// A code of position 18.
fn is_form(code: u8) -> bool {
    b"acinpu".contains(&code)
}

/// A code of position 18 beside that position shows a shift. `n` is also an authority record's level.
fn are_in_place(level: u8, form: u8, part: u8) -> bool {
    let is_form_in_level = is_form(level) && level != b'n';
    is_form(form) || !is_form_in_level && !is_form(part)
}

/// The encoding level, where `rest` has none. A last digit of the address is the level if the address is whole
/// without it, and else may be either.
fn level_in_address(address: &[u8], rest: &[u8]) -> Option<u8> {
    let is_beside_form = rest.first().is_some_and(|&code| is_form(code));
    match *address {
        [] | [.., b'0'] => Some(b' '),
        [.., level] if is_beside_form => (address.len() == ADDRESS_DIGITS + 1).then_some(level),
        _ => (address.len() == ADDRESS_DIGITS || rest.len() >= LEVELS.len()).then_some(b' '),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Positions 05-09 and 17-19, and the finding.
    fn read(text: &str) -> String {
        let mut record = Record::default();
        let mut findings = Findings::default();
        read_leader(text, Origin::RECORD, &mut record, &mut findings);
        let codes = record.leader.map(|leader| [&leader[5..10], b"|", &leader[17..20]].concat());
        let reason = findings.iter().next().map_or("", |finding| finding.reason.name);
        format!("{}|{reason}", String::from_utf8(codes.unwrap_or_default()).unwrap())
    }

    #[test]
    fn a_leader_of_24_positions_stays_as_it_is() {
        assert_eq!(read("00000nam a22000007i 4500"), "nam a|7i |");
        assert_eq!(read("     nam                "), "nam  |   |");
        assert_eq!(read("      am                "), " am  |   |");
    }

    #[test]
    fn a_leader_that_lost_or_gained_a_character_gets_its_codes_back() {
        for text in [
            "0000cam a2200145 i 4500",
            "000000cam a2200145 i 4500",
            "cam a22      i 4500",
            " cam a22 i 4500",
            "00000cama2200145 i 4500",
            "00000cam  a2200145 i 4500",
            "00000cam a220145 i 4500",
            "00000cam a2200145 i4500",
            "00000cam a2200145  i 4500",
            "00000cam a2200145 i  4500",
            "00000cam a2200145 i 450",
            "00000cam a2200145 i",
            "\n  00000cam a2200145 i 4500\n ",
            " 00000cam a2200145 i 450",
            "0000cam a2200145 i 4500 ",
        ] {
            assert_eq!(read(text), "cam a| i |leader-length", "{text:?}");
        }
        assert_eq!(read("00000nam 22001457i 4500"), "nam  |7i |leader-length");
        assert_eq!(read("00000nam0 2200145   450"), "nam0 |   |leader-length");
        assert_eq!(read("0000nz  a2200145n  4500"), "nz  a|n  |leader-length");
    }

    #[test]
    fn what_cannot_be_placed_is_left_out_and_to_check() {
        assert_eq!(read("00000nam a2200145i 4500"), "nam a|   |fixed-field");
        assert_eq!(read("00000am a2200145 i 4500"), "|fixed-field");
        assert_eq!(read(""), "|fixed-field");
    }
}
