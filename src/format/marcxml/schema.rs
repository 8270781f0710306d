//! What the schema of MARCXML (MARC21slim.xsd) does not allow, though XML can hold it.

use crate::findings::{Findings, Place, reason};
use crate::record::{CodeSet, Field, Leader, Origin, Record, Tag};

/// Logs the leader and each field that would fail. What cannot be written at all is logged elsewhere.
pub fn check(record: &Record, leader: &Leader, findings: &mut Findings) {
    if !leader_fits(leader) {
        let shown = String::from_utf8_lossy(leader);
        findings.add(&reason::AGAINST_SCHEMA, Place::field(Tag::LEADER), Origin::RECORD, &shown);
    }
    let mut follows_data_field = false;
    for field in record.fields() {
        let Some(tag) = field.tag().three() else { continue };
        if field.is_control() {
            let has_control_tag = tag.starts_with(b"00") && tag != *b"000";
            if !has_control_tag || follows_data_field {
                findings.on_field(&reason::AGAINST_SCHEMA, field);
            }
            continue;
        }
        follows_data_field = true;
        if !(data_tag_fits(field, tag) && indicators_fit(field) && codes_fit(field)) {
            let shown = format!("{} {}", field.dotted_indicators(), field.to_text());
            findings.add(&reason::AGAINST_SCHEMA, Place::field(field.tag()), field.origin(), &shown);
        }
    }
}

fn leader_fits(leader: &Leader) -> bool {
    let mut codes = leader[5..9].iter().chain(&leader[17..20]);
    let has_type_of_record = leader[6] != b' ';
    has_type_of_record && codes.all(|&code| code.is_ascii_alphanumeric() || code == b' ')
}

fn data_tag_fits(field: Field, tag: [u8; 3]) -> bool {
    if field.tag().is_of_data_field() {
        return true;
    }
    let mixes_case = tag.iter().any(u8::is_ascii_lowercase) && tag.iter().any(u8::is_ascii_uppercase);
    !tag.starts_with(b"00") && !mixes_case
}

fn indicators_fit(field: Field) -> bool {
    field.indicators().iter().all(|byte| matches!(byte, b' ' | b'0'..=b'9' | b'a'..=b'z'))
}

/// A field needs a subfield. One with a long code is not written, and does not count.
fn codes_fit(field: Field) -> bool {
    if !field.codes().meets(CodeSet::UNUSUAL) {
        return field.codes() != CodeSet::EMPTY;
    }
    let mut has_subfield = false;
    for span in field.spans() {
        match span.code.or_a().byte() {
            0 => {}
            b'@' | b'|' => return false,
            code if code.is_ascii_graphic() => has_subfield = true,
            _ => return false,
        }
    }
    has_subfield
}
