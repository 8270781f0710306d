//! What nobody took: counted if it is bookkeeping, else logged and perhaps kept in field 886.

use super::context::{Context, RuleOptions};
use super::source::{SourceField, SourceSubfield};
use crate::findings::Findings;
use crate::findings::reason::{self, Reason};
use crate::options::Mode;
use crate::record::{Code, CodeSet, Field, Indicators, Origin, Record, Tag, dotted};

/// A row of the values that are only counted.
pub struct Counted {
    tag: u16,
    codes: CodeSet,
    when: When,
}

#[derive(Clone, Copy)]
pub enum When {
    Always,
    If(fn(&str) -> bool),
}

pub const fn counted(tag: u16, codes: &str, when: When) -> Counted {
    Counted { tag, codes: CodeSet::of(codes.as_bytes()), when }
}

pub const fn counted_but(tag: u16, codes: &str, when: When) -> Counted {
    Counted { tag, codes: CodeSet::ALL.without(CodeSet::of(codes.as_bytes())), when }
}

/// Such rows, found by their tag.
pub struct CountedTable([Option<&'static Counted>; Tag::NO_NUMBER as usize + 1]);

impl CountedTable {
    pub const fn new(mut rows: &'static [Counted]) -> Self {
        let mut by_tag = [None; _];
        while let [row, later @ ..] = rows {
            assert!(by_tag[row.tag as usize].is_none(), "two rows have one tag");
            by_tag[row.tag as usize] = Some(row);
            rows = later;
        }
        Self(by_tag)
    }

    /// The row for this place, whatever the value.
    #[inline(always)]
    pub fn get(&self, tag: u16, code: Code) -> Option<&'static Counted> {
        self.0[usize::from(tag)].filter(|row| row.codes.contains(code))
    }

    #[inline(always)]
    pub fn covers(&self, tag: u16, subfield: SourceSubfield) -> bool {
        match self.get(tag, subfield.code).map(|row| row.when) {
            None => false,
            Some(When::Always) => true,
            Some(When::If(holds)) => holds(subfield.peek()),
        }
    }
}

/// `is_bookkeeping` says whether a value under this tag is only counted.
pub fn report(context: &mut Context, is_bookkeeping: impl Fn(u16, SourceSubfield) -> bool) {
    for field in context.source.fields() {
        if !field.is_all_taken() {
            report_field(context, field, &is_bookkeeping);
        }
    }
}

// Most fields have nothing left, and the loop over them stays small.
#[inline(never)]
fn report_field(
    context: &mut Context,
    field: SourceField,
    is_bookkeeping: &impl Fn(u16, SourceSubfield) -> bool,
) {
    let mut has_886 = false;
    for subfield in field.filled_subfields() {
        if subfield.is_taken() || subfield.is_blank() {
            continue;
        }
        if is_bookkeeping(field.number(), subfield)
            || context.options.konwer.declares(field.tag(), subfield.code)
        {
            context.findings.count(field.tag(), subfield.code);
            continue;
        }
        context.findings.on_subfield(&reason::UNMAPPED, *field, subfield.code, subfield.exact());
        if context.options.keep_unmapped {
            if !has_886 {
                Foreign::of(*field, context.options.mode).open(context.out);
                has_886 = true;
            }
            keep(subfield.code, subfield.exact(), context.out);
        }
    }
}

/// Takes subfields out of a finished record, to the log and perhaps to field 886.
pub fn set_aside(
    record: &mut Record,
    index: usize,
    is_unfit: impl Fn(Code) -> bool,
    reason: &'static Reason,
    options: &RuleOptions,
    findings: &mut Findings,
) {
    let field = record.field(index);
    let mut unfit: Vec<(Code, String)> = Vec::new();
    for subfield in field.subfields().filter(|subfield| is_unfit(subfield.code)) {
        findings.on_subfield(reason, field, subfield.code, subfield.value);
        unfit.push((subfield.code, subfield.value.to_owned()));
    }
    if unfit.is_empty() {
        return;
    }
    let foreign = Foreign::of(field, options.mode);
    let spans = record.restart(index);
    record.add_spans(spans.into_iter().filter(|span| !is_unfit(span.code)));
    if options.keep_unmapped {
        foreign.open(record);
        for (code, value) in unfit {
            keep(code, &value, record);
        }
    }
}

/// The head of a field 886, which carries a field of another MARC format.
struct Foreign {
    format: &'static str,
    tag: Tag,
    /// `None` for a control field.
    indicators: Option<Indicators>,
    origin: Origin,
}

impl Foreign {
    fn of(field: Field, mode: Mode) -> Self {
        let format = match mode {
            Mode::Books | Mode::Serials | Mode::Fides => "marcbn",
            Mode::Unimarc => "unimarc",
            Mode::Reverse | Mode::ReverseSerials | Mode::Marc21 => "marc21",
        };
        let indicators = if field.is_control() { None } else { Some(dotted(field.indicators())) };
        Self { format, tag: field.tag(), indicators, origin: field.origin() }
    }

    fn open(&self, out: &mut Record) {
        out.open(Tag::new(886), if self.indicators.is_some() { *b"2 " } else { *b"1 " }, self.origin);
        out.add(b'2', self.format);
        out.add_written(b'a', |text| text.extend(self.tag.bytes().map(char::from)));
        if let Some(indicators) = self.indicators {
            out.add_written(b'b', |text| text.extend(indicators.map(char::from)));
        }
    }
}

/// Adds a subfield to the open 886. A code that MARC 21 cannot hold travels as text in `x`.
fn keep(code: Code, value: &str, out: &mut Record) {
    match code.byte() {
        _ if code == Code::NONE => out.add(b'b', value),
        b'a'..=b'z' | b'0'..=b'9' => out.add(code, value),
        _ => out.add(b'x', &format!("{code}: {value}")),
    }
}
