//! Reading a leader. One that is too short or too long is placed by its content, never shifted.

use super::vetted::note;
use crate::findings::{Findings, Place, reason};
use crate::record::{Leader, Origin, Record, Tag};

/// Positions 10 and 11, the same in every MARC format.
const COUNTS: &[u8] = b"22";

/// Takes the text as the record's leader, unless it has one. What does not fit is logged.
#[inline]
pub fn read_leader(text: &str, origin: Origin, record: &mut Record, findings: &mut Findings) {
    let is_printable =
        |leader: &Leader| leader.iter().fold(true, |all, byte| all & matches!(byte, b' '..=b'~'));
    match Leader::try_from(text.as_bytes()) {
        Ok(leader) if record.leader.is_none() && is_printable(&leader) && &leader[10..12] == COUNTS => {
            record.leader = Some(leader);
        }
        _ => read_odd_leader(text, origin, record, findings),
    }
}

fn read_odd_leader(text: &str, origin: Origin, record: &mut Record, findings: &mut Findings) {
    let typed: Vec<u8> =
        text.chars().map(|typed| if typed.is_ascii_graphic() { typed as u8 } else { b' ' }).collect();
    let (leader, reason) = match (Leader::try_from(&typed[..]), place(&typed)) {
        (Ok(leader), Some(placed)) if placed.leader[5..8] == leader[5..8] => (Some(leader), None),
        (Ok(leader), None) => (Some(leader), None),
        (Ok(leader), Some(placed)) if !placed.has_counts || &leader[10..12] == COUNTS => (Some(leader), None),
        (_, Some(placed)) if placed.is_plain => (Some(placed.leader), Some(&reason::LEADER_LENGTH)),
        (_, placed) => (placed.map(|placed| placed.leader), Some(&reason::FIXED_FIELD)),
    };
    let is_unfit = record.leader.is_some() || !text.is_ascii();
    if let Some(reason) = is_unfit.then_some(&reason::FIXED_FIELD).or(reason) {
        note(findings, reason, Place::field(Tag::LEADER), origin, text);
    }
    record.leader = record.leader.or(leader);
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
    let is_aligned = typed.get(10..12) == Some(COUNTS) && typed[6].is_ascii_alphabetic();
    let start = if is_aligned { 5 } else { typed.iter().position(u8::is_ascii_alphabetic)? };
    let (kind, rest) = typed[start..].split_first_chunk::<3>()?;
    let counts = rest.windows(2).take(5).position(|pair| pair == COUNTS);
    // An authority record has no level, which shows only if the positions after it are all there.
    let has_kind =
        kind[..2].iter().all(u8::is_ascii_alphabetic) && (kind[2].is_ascii_alphabetic() || counts == Some(2));
    if !is_aligned && !has_kind {
        return None;
    }
    let mut leader = *b"00000     2200000   4500";
    leader[5..8].copy_from_slice(kind);
    let Some(counts) = counts else {
        return Some(Placed { leader, has_counts: false, is_plain: rest.iter().all(is_blank) });
    };
    let is_coding_plain = match rest[..counts] {
        [control, coding] => {
            (leader[8], leader[9]) = (control, coding);
            true
        }
        ref others => {
            leader[9] = if others.contains(&b'a') { b'a' } else { b' ' };
            others.iter().filter(|byte| !is_blank(byte)).count() == usize::from(leader[9] == b'a')
        }
    };
    let levels = levels(without_entry_map(&rest[counts + 2..]));
    leader[17..20].copy_from_slice(&levels.unwrap_or([b' '; 3]));
    Some(Placed { leader, has_counts: true, is_plain: is_coding_plain && levels.is_some() })
}

/// Takes off `4500`, or what is left of it.
fn without_entry_map(end: &[u8]) -> &[u8] {
    let map =
        end.iter().rposition(|byte| *byte != b'0' && !is_blank(byte)).map_or(&[][..], |last| &end[..=last]);
    map.strip_suffix(b"45").filter(|before| before.len() >= 3).unwrap_or(end)
}

/// Positions 17 to 19, from them and the base address before them.
fn levels(typed: &[u8]) -> Option<[u8; 3]> {
    let digits = typed.iter().take_while(|byte| byte.is_ascii_digit()).count();
    let is_form = |byte: &u8| b"acinpu".contains(byte);
    if let [ref address @ .., level, form, part] = *typed
        && address.len() == 5
        && (digits >= 5 || address.iter().all(is_blank))
        && (is_form(&form) || (level == b'n' || !is_form(&level)) && !is_form(&part))
    {
        return Some([level, form, part]);
    }
    let codes: Vec<(usize, u8)> =
        (digits..).zip(typed[digits..].iter().copied()).filter(|code| !is_blank(&code.1)).collect();
    // A last digit is the encoding level if the address is whole without it, and else may be either.
    let digit = |is_beside_form: bool| match typed[..digits] {
        [] | [.., b'0'] => Some(b' '),
        [.., level] if digits == 6 && is_beside_form => Some(level),
        _ => (!is_beside_form && (digits == 5 || typed.len() - digits >= 3)).then_some(b' '),
    };
    match codes[..] {
        [] => Some([digit(false)?, b' ', b' ']),
        [(at, form)] if is_form(&form) => Some([digit(at == digits)?, form, b' ']),
        [(_, level)] => Some([level, b' ', b' ']),
        [(_, level), (_, form)] if is_form(&form) && !is_form(&level) => Some([level, form, b' ']),
        [(_, level), (_, form), (_, part)] if is_form(&form) => Some([level, form, part]),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Positions 05-09 and 17-19, and the finding.
    fn read(text: &str) -> String {
        let (mut record, mut findings) = (Record::default(), Findings::default());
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
