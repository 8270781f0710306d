//! Writing ISO 2709 in UTF-8.

use super::{DELIMITER, ENTRY_LENGTH, FIELD_END, LEADER_LENGTH, RECORD_END};
use crate::findings::Findings;
use crate::findings::reason::{self, Reason};
use crate::format::{Writer, exchange_code, exchange_tag};
use crate::marc21::leader::{self, LONGEST_FIELD, LONGEST_RECORD, write_digits};
use crate::record::{Record, Tag};
use crate::scan::{any_of, block_at};

pub struct Iso2709Writer;

impl Writer for Iso2709Writer {
    fn write(
        &mut self,
        record: &Record,
        out: &mut Vec<u8>,
        findings: &mut Findings,
    ) -> Result<(), &'static Reason> {
        let start = out.len();
        let written = match write_record(record, out, findings) {
            Ok(separators) if count_separators(&out[start..]) != separators => {
                out.truncate(start);
                write_record(&without_separators(record, findings), out, &mut Findings::default())
            }
            other => other,
        };
        written.map(drop).inspect_err(|_| out.truncate(start))
    }
}

/// Returns how many delimiters and terminators it wrote.
fn write_record(
    record: &Record,
    out: &mut Vec<u8>,
    findings: &mut Findings,
) -> Result<usize, &'static Reason> {
    let start = out.len();
    let unfit = record.all(Tag::NO_NUMBER).filter(|field| field.tag().three().is_none());
    let count = record.len() - unfit.count();
    let base = LEADER_LENGTH + ENTRY_LENGTH * count + 1;
    out.resize(start + base, FIELD_END);
    let (mut entry, mut separators) = (start + LEADER_LENGTH, count + 2);
    for field in record.fields() {
        let Some(tag) = exchange_tag(field, findings) else { continue };
        let field_start = out.len();
        if let Some(value) = field.control() {
            out.extend_from_slice(value.as_bytes());
        } else {
            out.extend_from_slice(&field.indicators());
            for (code, value) in field.windows() {
                let Some(code) = exchange_code(field, code, &value, findings) else { continue };
                out.extend_from_slice(&[DELIMITER, code]);
                value.copy_to(out);
                separators += 1;
            }
        }
        out.push(FIELD_END);
        let length = out.len() - field_start;
        if length > LONGEST_FIELD || out.len() - start >= LONGEST_RECORD {
            return Err(&reason::TOO_LONG);
        }
        let slot = &mut out[entry..entry + ENTRY_LENGTH];
        slot[..3].copy_from_slice(&tag);
        write_digits(&mut slot[3..7], length);
        write_digits(&mut slot[7..], field_start - start - base);
        entry += ENTRY_LENGTH;
    }
    out.push(RECORD_END);
    let leader = leader::with_lengths(record, out.len() - start, base);
    out[start..start + LEADER_LENGTH].copy_from_slice(&leader);
    Ok(separators)
}

fn is_separator(byte: u8) -> bool {
    (RECORD_END..=DELIMITER).contains(&byte)
}

fn count_separators(bytes: &[u8]) -> usize {
    // Sums of bytes vectorize, and a fixed length leaves no tail to count one by one.
    let in_block =
        |block: &[u8; 64]| usize::from(block.iter().map(|&byte| u8::from(is_separator(byte))).sum::<u8>());
    (0..bytes.len()).step_by(64).map(|at| in_block(&block_at(bytes, at))).sum()
}

fn without_separators(record: &Record, findings: &mut Findings) -> Record {
    let mut cleaned = record.clone();
    cleaned.rewrite_values(
        |lane| any_of(lane, [RECORD_END, FIELD_END, DELIMITER]),
        |field, code, value, plain| {
            findings.on_subfield(&reason::REPLACED, field, code, value);
            *plain = value.replace(['\x1d', '\x1e', '\x1f'], " ");
        },
    );
    cleaned
}
