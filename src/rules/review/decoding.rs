//! Text that was decoded in a wrong character set, now or before it reached this file.

use crate::charset::garbled::{looks_garbled, may_show_garbling};
use crate::charset::repertoire::{Repertoire, repertoire};
use crate::findings::{Findings, reason};
use crate::record::Record;

pub fn check_decoding(record: &Record, findings: &mut Findings) {
    if record.is_plain || repertoire(record.buffer().as_bytes()) < Repertoire::Any {
        return;
    }
    for field in record.fields() {
        for ((code, window), &span) in field.windows().zip(field.spans()) {
            if window.any(may_show_garbling) && looks_garbled(record.value(span)) {
                findings.on_subfield(&reason::MISDECODED, field, code, record.value(span));
            }
        }
    }
}
