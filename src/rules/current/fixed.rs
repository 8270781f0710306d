//! The leader and 008.

use crate::findings::{Findings, Place, reason};
use crate::marc21::leader::{self, BOOK};
use crate::record::{BLANK, Code, Origin, Record, Tag};
use crate::rules::engine::positions::fill;

const UNKNOWN: &[u8; 40] = b"      nuuuuuuuuxx |||||||||||||||||und d";

pub fn leader(record: &mut Record, findings: &mut Findings) {
    const ALLOWED: [(usize, &[u8]); 4] = [(5, b"ncdap"), (6, b"acdefgijkmoprt"), (7, b"msabcdi"), (8, b" a")];
    let old = record.leader.unwrap_or(BOOK);
    let mut new = old;
    for (position, _) in ALLOWED.iter().filter(|(position, allowed)| !allowed.contains(&old[*position])) {
        new[*position] = BOOK[*position];
    }
    if new != old {
        findings.add(
            &reason::FIXED_FIELD,
            Place::field(Tag::LEADER),
            Origin::RECORD,
            &String::from_utf8_lossy(&old),
        );
    }
    record.leader = Some(new);
}

pub fn fixed_data(record: &mut Record, today: [u8; 6], findings: &mut Findings) {
    let mut data = *UNKNOWN;
    let found = record.fields().position(|field| field.number() == 8);
    if let Some(index) = found {
        let field = record.field(index);
        match field.control().unwrap_or_default() {
            whole if whole.len() == data.len() && whole.is_ascii() => data.copy_from_slice(whole.as_bytes()),
            // Some systems add a part of the leader after the 40 positions.
            long if long.is_ascii()
                && long.len() > data.len()
                && repeats_leader(&long[data.len()..], record) =>
            {
                fill(&mut data, long);
                findings.on_field(&reason::LEADER_IN_008, field);
            }
            other => {
                fill(&mut data, other);
                if other.trim_end().len() > data.len() || !other.is_ascii() || !field.is_control() {
                    findings.on_field(&reason::FIXED_FIELD, field);
                }
            }
        }
        if !data[..6].iter().all(u8::is_ascii_digit) && data[..6] != *b"      " {
            findings.on_field(&reason::FIXED_FIELD, field);
        }
        record.restart(index);
    } else {
        record.open(Tag::new(8), BLANK, Origin::RECORD);
    }
    if !data[..6].iter().all(u8::is_ascii_digit) {
        data[..6].copy_from_slice(&today);
    }
    dates(&mut data);
    if !data[15..18].iter().all(|&byte| matches!(byte, b'a'..=b'z' | b' ' | b'|')) || data[15] == b' ' {
        data[15..18].make_ascii_lowercase();
        if !data[15..17].iter().all(u8::is_ascii_lowercase) || !matches!(data[17], b'a'..=b'z' | b' ') {
            data[15..18].copy_from_slice(b"xx ");
        }
    }
    if record.leader.as_ref().is_some_and(leader::is_book) {
        for (position, valid) in [(29, &b"01"[..]), (30, b"01"), (31, b"01"), (33, b"01defhijmpsu")] {
            if !valid.contains(&data[position]) {
                data[position] = b'|';
            }
        }
    }
    record.add(Code::NONE, str::from_utf8(&data).unwrap_or_default());
}

fn repeats_leader(tail: &str, record: &Record) -> bool {
    tail.len() <= 6 && record.leader.is_some_and(|leader| tail.as_bytes().get(1..3) == Some(&leader[6..8]))
}

fn dates(data: &mut [u8; 40]) {
    if !b"bcdeikmnpqrstu|".contains(&data[6]) {
        data[6] = if data[7].is_ascii_digit() { b's' } else { b'n' };
    }
    let kind = data[6];
    // Whether each date may be wholly blank. A detailed date (e) may also lack its day.
    let may_be_blank = [matches!(kind, b'b' | b'|'), matches!(kind, b'b' | b's' | b'e' | b'|')];
    for (date, may_be_blank) in data[7..15].chunks_exact_mut(4).zip(may_be_blank) {
        let stays = may_be_blank
            && (date == b"    "
                || kind == b'e' && date[..2].iter().all(u8::is_ascii_digit) && date[2..] == *b"  ");
        if !stays && date != b"||||" {
            date.iter_mut().filter(|digit| !digit.is_ascii_digit()).for_each(|digit| *digit = b'u');
        }
    }
}
