//! What nobody took: counted if it is bookkeeping, else logged and perhaps kept in field 886.

use super::Context;
use super::source::Item;
use crate::findings::reason;
use crate::options::Mode;
use crate::record::{Code, Field, Record, Tag};

/// Whether a value under this tag is only counted.
pub type IsBookkeeping = fn(u16, Item) -> bool;

#[inline(never)]
pub fn report(context: &mut Context, is_bookkeeping: IsBookkeeping) {
    let source = context.source;
    for field in source.record.fields().filter(|&field| !source.input(field).is_all_taken()) {
        report_field(context, field, is_bookkeeping);
    }
}

#[inline(never)]
fn report_field<'a>(context: &mut Context<'a>, field: Field<'a>, is_bookkeeping: IsBookkeeping) {
    let (mode, field) = (context.settings.mode, context.source.input(field));
    let mut is_kept = false;
    for item in field.items().filter(|item| !item.is_taken() && !item.is_blank()) {
        if is_bookkeeping(field.number(), item) || context.settings.konwer.declares(field.tag(), item.code) {
            context.findings.count(field.tag(), item.code);
            continue;
        }
        context.findings.on_subfield(&reason::UNMAPPED, *field, item.code, item.exact());
        if context.settings.keep_unmapped {
            if !std::mem::replace(&mut is_kept, true) {
                Foreign::of(*field, mode).open(context.out);
            }
            keep(item.code, item.exact(), context.out);
        }
    }
}

/// The head of a field 886, which carries a field of another MARC format.
pub struct Foreign {
    format: &'static str,
    tag: Tag,
    /// `None` for a control field.
    indicators: Option<String>,
    origin: crate::record::Origin,
}

impl Foreign {
    pub fn of(field: Field, mode: Mode) -> Self {
        let format = match mode {
            Mode::Books | Mode::Serials | Mode::Fides => "marcbn",
            Mode::Unimarc => "unimarc",
            Mode::Reverse | Mode::ReverseSerials | Mode::Marc21 => "marc21",
        };
        let indicators = (!field.is_control()).then(|| field.dotted_indicators());
        Self { format, tag: field.tag(), indicators, origin: field.origin() }
    }

    pub fn open(&self, out: &mut Record) {
        out.open(Tag::new(886), if self.indicators.is_some() { *b"2 " } else { *b"1 " }, self.origin);
        out.add(b'2', self.format);
        out.add(b'a', &self.tag.to_string());
        if let Some(indicators) = &self.indicators {
            out.add(b'b', indicators);
        }
    }
}

/// Adds a subfield to the open 886. A code that MARC 21 cannot hold travels as text in `x`.
pub fn keep(code: Code, value: &str, out: &mut Record) {
    match code.byte() {
        _ if code == Code::NONE => out.add(b'b', value),
        b'a'..=b'z' | b'0'..=b'9' => out.add(code, value),
        _ => out.add(b'x', &format!("{code}: {value}")),
    }
}
