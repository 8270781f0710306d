//! What a rule sees: the run's options, the source, and the result so far.

use super::source::{Source, SourceField, SourceSubfield};
use crate::findings::{Findings, Place, reason};
use crate::konwer::Konwer;
use crate::marc21::timestamp::Timestamp;
use crate::options::{Copies, Mode, Profile};
use crate::record::{Code, Origin, Record, Tag};

/// What the rules need to know of a run.
#[derive(Clone, Copy)]
pub struct RuleOptions<'a> {
    pub mode: Mode,
    pub profile: Profile,
    pub copies: Copies,
    pub konwer: &'a Konwer,
    pub konwer_first: bool,
    pub keep_unmapped: bool,
    pub split_volumes: bool,
    /// `--marc21` to a MARC format writes every record, of whatever kind.
    pub keeps_any_record: bool,
    pub writes_mak: bool,
    pub now: Timestamp,
}

/// One record on its way through the rules.
pub struct Context<'a> {
    pub options: &'a RuleOptions<'a>,
    pub source: Source<'a>,
    pub id: &'a str,
    pub out: &'a mut Record,
    pub findings: &'a mut Findings,
}

impl<'a> Context<'a> {
    /// Whether KONWER leaves this place to an inferred rule.
    pub fn is_free(&self, field: SourceField, code: u8) -> bool {
        !self.options.konwer.maps(field.tag(), code.into())
    }

    /// The subfields that KONWER leaves to an inferred rule.
    pub fn free<'f>(
        &self,
        field: SourceField<'f>,
    ) -> impl Iterator<Item = SourceSubfield<'f>> + Clone + use<'a, 'f> {
        let konwer = self.options.konwer;
        field.filled_subfields().filter(move |subfield| !konwer.maps(field.tag(), subfield.code))
    }

    /// Whether the field has this subfield, and KONWER leaves it to an inferred rule.
    pub fn has_free(&self, field: SourceField, code: u8) -> bool {
        field.has(code) && self.is_free(field, code)
    }

    /// Takes what [`identify`] made the record's id from, and logs a doubled 001.
    pub fn take_id(&mut self) -> Origin {
        let mut fields = self.source.all(1);
        let Some(first) = fields.next() else { return Origin::RECORD };
        for subfield in first.filled_subfields().filter(|subfield| is_id_part(subfield.code)) {
            subfield.discard();
        }
        for second in fields {
            self.findings.on_field(&reason::SECOND_ID, *second);
            for subfield in second.filled_subfields() {
                subfield.discard();
            }
        }
        first.origin()
    }
}

fn is_id_part(code: Code) -> bool {
    matches!(code.or_a().byte(), b'a' | b'r' | b'n')
}

/// Rule 5.1: the record's 001 as one string. A record with none gets one, unless only its file format changes.
pub fn identify(record: &Record, number: u64, mode: Mode, id: &mut String, findings: &mut Findings) {
    id.clear();
    if let Some(field) = record.first(1) {
        for &part in field.spans().iter().filter(|part| is_id_part(part.code)) {
            id.push_str(record.value(record.trimmed(part)));
        }
    }
    if id.is_empty() && mode != Mode::Marc21 {
        *id = invented_id(number);
        findings.add(&reason::NO_ID, Place::field(Tag::new(1)), Origin::RECORD, id);
    }
}

/// For the record with this number in its file.
pub fn invented_id(number: u64) -> String {
    format!("bnus{number:08}")
}
