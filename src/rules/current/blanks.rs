//! `#` and `^`, which some systems write for a blank.

use crate::record::Record;

fn is_sign(byte: u8) -> bool {
    matches!(byte, b'#' | b'^')
}

fn has_sign(data: &str) -> bool {
    memchr::memchr2(b'#', b'^', data.as_bytes()).is_some()
}

/// In the leader, the indicators, and the coded fields 006 to 008.
pub fn restore(record: &mut Record) {
    let blank = |byte: u8| if is_sign(byte) { b' ' } else { byte };
    record.leader = record.leader.map(|leader| leader.map(blank));
    for index in 0..record.len() {
        let field = record.field(index);
        if matches!(field.number(), 6..=8) && field.control().is_some_and(has_sign) {
            record
                .rewrite_slot(field.slots().start, |_, typed, data| *data += &typed.replace(['#', '^'], " "));
        } else if field.indicators().into_iter().any(is_sign) {
            record.set_indicators(index, field.indicators().map(blank));
        }
    }
}
