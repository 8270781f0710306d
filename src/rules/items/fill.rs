//! One item from one copy.

use std::borrow::Cow;
use std::collections::BTreeMap;

use smallvec::SmallVec;

use super::copies::{self, Subfields};
use super::layout::Layout;
use super::plan::{ColumnPlan, Content, ItemPlan};
use super::tally::CopyTally;
use crate::findings::Findings;
use crate::findings::reason::{self, Reason};
use crate::holdings::barcode;
use crate::holdings::column::{self, Form, has_at_most};
use crate::holdings::pattern::Pattern;
use crate::holdings::settings::{ColumnSource, key_of};
use crate::record::{BLANK, Code, CodeSet, Field, Record, Subfield, dotted};

/// Makes the items of one record.
pub(super) struct Filler<'a> {
    pub plan: &'a ItemPlan,
    /// The record's, for an item that gets no other.
    pub item_type: &'a str,
    pub findings: &'a mut Findings,
    pub tally: &'a mut CopyTally,
}

/// A copy field, read once for all columns.
struct CopyValues<'a> {
    field: Field<'a>,
    subfields: Subfields<'a>,
    codes: CodeSet,
}

impl Filler<'_> {
    pub fn write_item(&mut self, field: Field, layout: Layout, out: &mut Record) {
        let mut copy = CopyValues { field, subfields: copies::filled_subfields(field), codes: field.codes() };
        let subfield_count = copy.subfields.len();
        if self.plan.reads_indicators {
            copies::add_indicators(field, &mut copy.subfields);
            copy.codes = copy.codes.with(CodeSet::UNUSUAL);
        }
        if layout.is_maks() && holds_several_copies(&copy) {
            self.findings.on_field(&reason::SEVERAL_COPIES, field);
        }
        out.open(self.plan.tag, BLANK, field.origin());
        for subfield in self.plan.subfields(layout) {
            let code = subfield.code;
            match &subfield.content {
                Content::Column(column) => {
                    out.add_written(code, |text| self.write_column(column, &copy, text))
                }
                Content::Again => out.add_spans(out.last().map(|last| last.with_code(code))),
                Content::Fixed(value) => out.add(code, value),
                Content::WholeCopy => {
                    out.add_written(code, |text| write_whole(field, &copy.subfields[..subfield_count], text));
                }
            }
        }
    }

    fn write_column(&mut self, plan: &ColumnPlan, copy: &CopyValues, text: &mut String) {
        if copy.codes.meets(plan.codes) && self.write_from_copy(plan, copy, text) {
            return;
        }
        if let Some(default) = &plan.default {
            text.push_str(default);
        } else if plan.column.name == column::ITEM_TYPE {
            text.push_str(self.item_type);
        }
    }

    /// Appends the column's value. Returns false if the copy gives none.
    fn write_from_copy(&mut self, plan: &ColumnPlan, copy: &CopyValues, text: &mut String) -> bool {
        let start = text.len();
        let is_plain_text = plan.values.is_none() && matches!(plan.form, Form::Text(_));
        let last_code = match &plan.source {
            ColumnSource::From(codes) if !is_plain_text => {
                return self.write_translated(plan, copy, &subfields_with(codes, copy), text);
            }
            ColumnSource::From(codes) if plan.column.name == column::BARCODE => {
                write_first(codes, copy, text)
            }
            ColumnSource::From(codes) => write_joined(codes, copy, text),
            ColumnSource::Patterns(patterns) => write_by_pattern(patterns, copy, text),
        };
        let Some(code) = last_code else { return false };
        if !is_plain_text {
            let value = text.split_off(start);
            return self.write_translated(plan, copy, &[Subfield { code, value: &value }], text);
        }
        if plan.column.name == column::BARCODE {
            self.log_further_barcodes(plan, copy);
        }
        tidy_text(plan, start, text);
        if let Form::Text(most) = plan.form
            && !has_at_most(most, &text[start..])
        {
            self.log_unfit(plan, copy, Subfield { code, value: &text[start..] });
            text.truncate(start);
        }
        text.len() > start
    }

    /// A value that `values` lists, or else the first that is a code, date, price or status.
    fn write_translated(
        &mut self,
        plan: &ColumnPlan,
        copy: &CopyValues,
        typed: &[Subfield],
        text: &mut String,
    ) -> bool {
        if let Some(values) = &plan.values {
            if let Some(value) = look_up(typed, values) {
                text.push_str(value);
                return true;
            }
            if plan.form == Form::Code {
                for &subfield in typed {
                    self.log_unfit(plan, copy, subfield);
                }
            }
            return false;
        }
        for &subfield in typed {
            if plan.form.clean(subfield.value, text) {
                return true;
            }
            self.log_unfit(plan, copy, subfield);
        }
        false
    }

    fn log_unfit(&mut self, plan: &ColumnPlan, copy: &CopyValues, subfield: Subfield) {
        let reason: &'static Reason = match plan.form {
            Form::Code if plan.has_own_default => {
                return self.tally.count_defaulted(plan.column.name, subfield.value);
            }
            Form::Code => &reason::UNKNOWN_ITEM_CODE,
            _ if plan.column.name == column::BARCODE => &reason::LONG_BARCODE,
            _ => &reason::ITEM_VALUE,
        };
        self.findings.on_subfield(reason, copy.field, subfield.code, subfield.value);
    }

    /// Two barcodes run together would be a third, which is on no book. So an item gets only the first.
    fn log_further_barcodes(&mut self, plan: &ColumnPlan, copy: &CopyValues) {
        if !copy.field.repeated().meets(plan.codes) {
            return;
        }
        let codes = plan.source.codes();
        let mut seen = Vec::new();
        for subfield in &copy.subfields {
            if seen.contains(&subfield.code) {
                self.findings.on_subfield(&reason::SECOND_BARCODE, copy.field, subfield.code, subfield.value);
            } else if codes.contains(&subfield.code) {
                seen.push(subfield.code);
            }
        }
    }
}

/// One copy has one shelf mark, inventory number and accession number.
fn holds_several_copies(copy: &CopyValues) -> bool {
    const ONE_EACH: &[u8] = b"snb";
    if !copy.field.repeated().meets(CodeSet::of(ONE_EACH)) {
        return false;
    }
    ONE_EACH.iter().any(|&code| copy.subfields.iter().filter(|subfield| subfield.code == code).count() > 1)
}

/// In the order of the codes.
fn subfields_with<'a>(codes: &[Code], copy: &CopyValues<'a>) -> SmallVec<[Subfield<'a>; 3]> {
    let mut found = SmallVec::new();
    for &code in codes {
        for &subfield in &copy.subfields {
            if subfield.code == code {
                found.push(subfield);
            }
        }
    }
    found
}

// Each of these three appends a text, and returns the code of the last subfield in it.

fn write_first(codes: &[Code], copy: &CopyValues, text: &mut String) -> Option<Code> {
    let first = *subfields_with(codes, copy).first()?;
    text.push_str(first.value);
    Some(first.code)
}

fn write_joined(codes: &[Code], copy: &CopyValues, text: &mut String) -> Option<Code> {
    let mut last = None;
    for subfield in subfields_with(codes, copy) {
        if last.is_some() {
            text.push(' ');
        }
        text.push_str(subfield.value);
        last = Some(subfield.code);
    }
    last
}

fn write_by_pattern(patterns: &[Pattern], copy: &CopyValues, text: &mut String) -> Option<Code> {
    patterns.iter().find_map(|pattern| pattern.fill(&copy.subfields, text))
}

/// Tidies the column's text, which begins at `start`.
fn tidy_text(plan: &ColumnPlan, start: usize, text: &mut String) {
    let typed = &text[start..];
    if plan.column.name == column::BARCODE
        && let Cow::Owned(clean) = barcode::clean(typed)
    {
        text.replace_range(start.., &clean);
    } else if plan.column.name == column::VOLUME
        && let Some(volume) = typed.strip_prefix('!')
    {
        let mark_length = typed.len() - volume.trim_start().len();
        text.replace_range(start..start + mark_length, "");
    }
}

/// The subfields together, and then each alone.
fn look_up<'a>(typed: &[Subfield], values: &'a BTreeMap<String, String>) -> Option<&'a String> {
    let each: Vec<&str> = typed.iter().map(|subfield| subfield.value).collect();
    if each.is_empty() {
        return None;
    }
    if let Some(value) = values.get(&key_of(&each.join(" "))) {
        return Some(value);
    }
    each.iter().find_map(|one| values.get(&key_of(one)))
}

/// `023 bb x=ek; a=1981`.
fn write_whole(copy: Field, subfields: &[Subfield], text: &mut String) {
    text.extend(copy.tag().bytes().map(char::from));
    text.push(' ');
    text.extend(dotted(copy.indicators()).map(char::from));
    for (index, subfield) in subfields.iter().enumerate() {
        if index > 0 {
            text.push(';');
        }
        text.push(' ');
        subfield.code.write_to(text);
        text.push('=');
        text.push_str(subfield.value);
    }
}
