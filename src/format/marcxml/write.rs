//! Writing MARCXML, one field on each line.

use super::schema;
use crate::findings::Findings;
use crate::findings::reason::{self, Reason};
use crate::format::xml::{DECLARATION, escape, escape_byte, escape_content};
use crate::format::{Writer, exchange_code, exchange_tag, log_value};
use crate::marc21::leader;
use crate::record::{Code, Field, Record};
use crate::scan::Window;

pub struct MarcXmlWriter;

impl Writer for MarcXmlWriter {
    fn begin(&self, out: &mut Vec<u8>) {
        out.extend_from_slice(DECLARATION.as_bytes());
        out.extend_from_slice(b"<collection xmlns=\"http://www.loc.gov/MARC21/slim\">\n");
    }

    fn write(
        &mut self,
        record: &Record,
        out: &mut Vec<u8>,
        findings: &mut Findings,
    ) -> Result<(), &'static Reason> {
        out.extend_from_slice(b"<record>\n <leader>");
        let leader = leader::measured(record);
        schema::check(record, &leader, findings);
        escape(&leader, out);
        out.extend_from_slice(b"</leader>\n");
        for field in record.fields() {
            let Some(tag) = exchange_tag(field, findings) else { continue };
            if field.is_control() {
                out.extend_from_slice(b" <controlfield tag=\"");
                out.extend_from_slice(&tag);
                out.extend_from_slice(b"\">");
                field.windows().for_each(|(code, value)| write_value(field, code, &value, out, findings));
                out.extend_from_slice(b"</controlfield>\n");
                continue;
            }
            out.extend_from_slice(b" <datafield tag=\"");
            out.extend_from_slice(&tag);
            out.extend_from_slice(b"\" ind1=\"");
            escape_byte(field.indicators()[0], out);
            out.extend_from_slice(b"\" ind2=\"");
            escape_byte(field.indicators()[1], out);
            out.extend_from_slice(b"\">");
            for (code, value) in field.windows() {
                let Some(byte) = exchange_code(field, code, &value, findings) else { continue };
                out.extend_from_slice(b"<subfield code=\"");
                escape_byte(byte, out);
                out.extend_from_slice(b"\">");
                write_value(field, code, &value, out, findings);
                out.extend_from_slice(b"</subfield>");
            }
            out.extend_from_slice(b"</datafield>\n");
        }
        out.extend_from_slice(b"</record>\n");
        Ok(())
    }

    fn ending(&self) -> &'static str {
        "</collection>\n"
    }
}

#[inline(always)]
fn write_value(field: Field, code: Code, value: &Window, out: &mut Vec<u8>, findings: &mut Findings) {
    if !escape_content(value, out) {
        log_value(&reason::REPLACED, field, code, value.bytes(), findings);
    }
}
