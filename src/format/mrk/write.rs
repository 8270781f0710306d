//! Writing mrk in UTF-8.

use super::mnemonics;
use crate::findings::Findings;
use crate::findings::reason::{self, Reason};
use crate::format::Writer;
use crate::format::names::{exchange_tag, indicators_without};
use crate::marc21::leader;
use crate::record::{Field, Record};

pub struct MrkWriter;

impl Writer for MrkWriter {
    fn write(
        &mut self,
        record: &Record,
        out: &mut Vec<u8>,
        findings: &mut Findings,
    ) -> Result<(), &'static Reason> {
        out.extend_from_slice(b"=LDR  ");
        out.extend_from_slice(&leader::measured(record));
        for field in record.fields() {
            let Some(tag) = exchange_tag(field, findings) else { continue };
            out.extend_from_slice(b"\r\n=");
            out.extend_from_slice(&tag);
            out.extend_from_slice(b"  ");
            match field.control() {
                Some(value) => write_control_value(value, out),
                None => write_subfields(field, out, findings),
            }
        }
        out.extend_from_slice(b"\r\n\r\n");
        Ok(())
    }
}

/// Here a backslash is a blank, so the value's own needs its mnemonic.
fn write_control_value(value: &str, out: &mut Vec<u8>) {
    for (index, piece) in value.split('\\').enumerate() {
        if index > 0 {
            out.extend_from_slice(b"{bsol}");
        }
        let start = out.len();
        mnemonics::encode(piece, out);
        for byte in &mut out[start..] {
            *byte = blank_as_backslash(*byte);
        }
    }
}

fn write_subfields(field: Field, out: &mut Vec<u8>, findings: &mut Findings) {
    out.extend(indicators_without(b'$', field, findings).map(blank_as_backslash));
    for subfield in field.subfields() {
        match subfield.code.or_a().byte() {
            // A long code, or the marker itself.
            0 | b'$' => findings.on_subfield(&reason::UNFIT_NAME, field, subfield.code, subfield.value),
            code => {
                out.extend_from_slice(&[b'$', code]);
                mnemonics::encode(subfield.value, out);
            }
        }
    }
}

fn blank_as_backslash(byte: u8) -> u8 {
    if byte == b' ' { b'\\' } else { byte }
}
