//! Writing mrk in UTF-8.

use super::mnemonics;
use crate::findings::Findings;
use crate::findings::reason::{self, Reason};
use crate::format::{Writer, exchange_code, exchange_tag, indicators_without};
use crate::marc21::leader;
use crate::record::Record;
use crate::scan::Window;

pub struct MrkWriter;

impl Writer for MrkWriter {
    fn write(
        &mut self,
        record: &Record,
        out: &mut Vec<u8>,
        findings: &mut Findings,
    ) -> Result<(), &'static Reason> {
        let shown = |byte: u8| if byte == b' ' { b'\\' } else { byte };
        out.extend_from_slice(b"=LDR  ");
        out.extend_from_slice(&leader::measured(record));
        for field in record.fields() {
            let Some(tag) = exchange_tag(field, findings) else { continue };
            out.extend_from_slice(b"\r\n=");
            out.extend_from_slice(&tag);
            out.extend_from_slice(b"  ");
            if let Some(value) = field.control() {
                for (index, piece) in value.split('\\').enumerate() {
                    out.extend_from_slice(if index == 0 { b"" } else { b"{bsol}" });
                    let start = out.len();
                    mnemonics::encode(piece, out);
                    out[start..].iter_mut().for_each(|byte| *byte = shown(*byte));
                }
                continue;
            }
            out.extend(indicators_without(b'$', field, findings).map(shown));
            for subfield in field.subfields() {
                if subfield.code == b'$' {
                    findings.on_subfield(&reason::UNFIT_NAME, field, subfield.code, subfield.value);
                } else if let Some(code) =
                    exchange_code(field, subfield.code, &Window::of(subfield.value.as_bytes()), findings)
                {
                    out.extend_from_slice(&[b'$', code]);
                    mnemonics::encode(subfield.value, out);
                }
            }
        }
        out.extend_from_slice(b"\r\n\r\n");
        Ok(())
    }
}
