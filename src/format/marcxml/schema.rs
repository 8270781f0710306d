//! What the schema of MARCXML (MARC21slim.xsd) does not allow, though XML can hold it.

use crate::findings::{Findings, Place, reason};
use crate::record::{CodeSet, Field, Leader, Origin, Record, Tag};

/// Logs the leader and each field that would fail. What cannot be written at all is logged elsewhere.
pub fn check(record: &Record, leader: &Leader, findings: &mut Findings) {
    let is_code = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b' ';
    if leader[6] == b' ' || !leader[5..9].iter().chain(&leader[17..20]).all(is_code) {
        let shown = String::from_utf8_lossy(leader);
        findings.add(&reason::AGAINST_SCHEMA, Place::field(Tag::LEADER), Origin::RECORD, &shown);
    }
    let mut has_data_field = false;
    for field in record.fields() {
        let Some(tag) = field.tag().three() else { continue };
        let fits = if field.is_control() {
            matches!(tag, [b'0', b'0', last] if last != b'0') && !has_data_field
        } else {
            has_data_field = true;
            fits_data_field(field, tag)
        };
        if !fits {
            let indicators = if field.is_control() { String::new() } else { field.dotted_indicators() + " " };
            findings.add(
                &reason::AGAINST_SCHEMA,
                Place::field(field.tag()),
                field.origin(),
                &(indicators + &field.to_text()),
            );
        }
    }
}

fn fits_data_field(field: Field, tag: [u8; 3]) -> bool {
    let mixes_case = || tag.iter().any(u8::is_ascii_lowercase) && tag.iter().any(u8::is_ascii_uppercase);
    let has_tag = (10..Tag::NO_NUMBER).contains(&field.number()) || !tag.starts_with(b"00") && !mixes_case();
    let has_indicators =
        field.indicators().iter().all(|byte| matches!(byte, b' ' | b'0'..=b'9' | b'a'..=b'z'));
    let has_codes = || {
        let mut written =
            field.spans().iter().map(|span| span.code.or_a().byte()).filter(|&code| code != 0).peekable();
        written.peek().is_some() && written.all(|code| code.is_ascii_graphic() && !b"@|".contains(&code))
    };
    has_tag
        && has_indicators
        && field.codes() != CodeSet::EMPTY
        && (!field.codes().meets(CodeSet::UNUSUAL) || has_codes())
}
