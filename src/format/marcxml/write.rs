//! Writing MARCXML, one field on each line.

use super::schema;
use crate::findings::Findings;
use crate::findings::reason::{self, Reason};
use crate::format::Writer;
use crate::format::names::{exchange_code, exchange_tag, log_value};
use crate::format::xml::{DECLARATION, Markup, escape, escape_content};
use crate::marc21::leader;
use crate::record::{Code, Field, Record};
use crate::scan::Window;

const CONTROL_FIELD: Markup<25, 3> = Markup::new(br#" <controlfield tag="???">"#);
const DATA_FIELD: Markup<40, 5> = Markup::new(br#" <datafield tag="???" ind1="?" ind2="?">"#);
const SUBFIELD: Markup<19, 1> = Markup::new(br#"<subfield code="?">"#);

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
        let leader = leader::measured(record);
        schema::check(record, &leader, findings);
        out.extend_from_slice(b"<record>\n <leader>");
        escape(&leader, out);
        out.extend_from_slice(b"</leader>\n");
        for field in record.fields() {
            let Some(tag) = exchange_tag(field, findings) else { continue };
            if field.is_control() {
                write_control_field(field, tag, out, findings);
            } else {
                write_data_field(field, tag, out, findings);
            }
        }
        out.extend_from_slice(b"</record>\n");
        Ok(())
    }

    fn ending(&self) -> &'static str {
        "</collection>\n"
    }
}

#[inline(always)]
fn write_control_field(field: Field, tag: [u8; 3], out: &mut Vec<u8>, findings: &mut Findings) {
    CONTROL_FIELD.push(tag, out);
    for (code, value) in field.windows() {
        write_value(field, code, &value, out, findings);
    }
    out.extend_from_slice(b"</controlfield>\n");
}

#[inline(always)]
fn write_data_field(field: Field, tag: [u8; 3], out: &mut Vec<u8>, findings: &mut Findings) {
    let [first, second] = field.indicators();
    DATA_FIELD.push([tag[0], tag[1], tag[2], first, second], out);
    for (code, value) in field.windows() {
        let Some(byte) = exchange_code(field, code, &value, findings) else { continue };
        SUBFIELD.push([byte], out);
        write_value(field, code, &value, out, findings);
        out.extend_from_slice(b"</subfield>");
    }
    out.extend_from_slice(b"</datafield>\n");
}

#[inline(always)]
fn write_value(field: Field, code: Code, value: &Window, out: &mut Vec<u8>, findings: &mut Findings) {
    let is_exact = escape_content(value, out);
    if !is_exact {
        log_value(&reason::REPLACED, field, code, value.bytes(), findings);
    }
}
