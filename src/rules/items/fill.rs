//! One item from one copy.

use super::plan::{Fill, ItemPlan, Step};
use crate::findings::{Findings, reason};
use crate::holdings::column::{self, Form};
use crate::holdings::settings::key_of;
use crate::konwer::means;
use crate::record::{BLANK, Code, Field, Record, Subfield};

pub fn item(copy: Field, plan: &ItemPlan, item_type: &str, out: &mut Record, findings: &mut Findings) {
    out.open(plan.tag, BLANK, copy.origin());
    for (code, step) in plan.steps(copy.number()) {
        match step {
            Step::Fill(fill) => {
                out.add_written(*code, |text| {
                    if !fill.write(copy, text, findings) {
                        let own_default = if fill.column.name == column::ITEM_TYPE { item_type } else { "" };
                        *text += fill.default.as_deref().unwrap_or(own_default);
                    }
                });
            }
            Step::Again => out.add_spans(out.last().map(|last| last.with_code(*code))),
            Step::Fixed(value) => out.add(*code, value),
            Step::Source => out.add_written(*code, |text| write_whole(copy, text)),
        }
    }
}

/// `023 bb x=ek; a=1981`.
fn write_whole(copy: Field, text: &mut String) {
    let dotted = |indicator: u8| if indicator == b' ' { b'.' } else { indicator };
    text.extend(copy.tag().bytes().chain([b' ']).chain(copy.indicators().map(dotted)).map(char::from));
    for (index, subfield) in filled(copy).enumerate() {
        *text += if index == 0 { " " } else { "; " };
        subfield.code.or_a().write_to(text);
        text.push('=');
        *text += subfield.value;
    }
}

fn filled(copy: Field<'_>) -> impl Iterator<Item = Subfield<'_>> + Clone {
    let trimmed =
        copy.subfields().map(|subfield| Subfield { value: subfield.value.trim_ascii(), ..subfield });
    trimmed.filter(|subfield| !subfield.value.is_empty())
}

impl Fill {
    /// Appends the column's value. Returns false if the copy gives none, and the default is due.
    fn write(&self, copy: Field, text: &mut String, findings: &mut Findings) -> bool {
        if !copy.codes().meets(self.from_any) && !self.from_any.meets(crate::record::CodeSet::UNUSUAL) {
            return false;
        }
        let with_code = |code: Code| filled(copy).filter(move |subfield| means(code, subfield.code));
        let typed = self.from.iter().flat_map(|&code| with_code(code));
        let mut log =
            |reason, subfield: Subfield| findings.on_subfield(reason, copy, subfield.code, subfield.value);
        let is_code = self.form == Form::Code;

        if let Some(values) = &self.values {
            let whole = || typed.clone().map(|subfield| subfield.value).collect::<Vec<_>>().join(" ");
            let found = values
                .get(&key_of(&whole()))
                .or_else(|| typed.clone().find_map(|one| values.get(&key_of(one.value))));
            if found.is_none() && is_code {
                typed.for_each(|subfield| log(&reason::UNKNOWN_ITEM_CODE, subfield));
            }
            return found.inspect(|value| *text += value).is_some();
        }
        let Form::Text(most) = self.form else {
            let unfit = if is_code { &reason::UNKNOWN_ITEM_CODE } else { &reason::ITEM_VALUE };
            return typed.into_iter().any(|subfield| {
                let fits = self.form.clean(subfield.value, text);
                (!fits).then(|| log(unfit, subfield));
                fits
            });
        };

        let (start, is_barcode, mut previous) = (text.len(), self.column.name == column::BARCODE, None);
        for subfield in typed {
            match previous.replace(subfield.code) {
                // Two barcodes run together would be a third, which is on no book.
                Some(same) if is_barcode && same == subfield.code => log(&reason::SECOND_BARCODE, subfield),
                Some(_) => text.extend([" ", subfield.value]),
                None => *text += subfield.value,
            }
        }
        if let Some(code) =
            previous.filter(|_| text.len() - start > most && text[start..].chars().count() > most)
        {
            log(
                if is_barcode { &reason::LONG_BARCODE } else { &reason::ITEM_VALUE },
                Subfield { code, value: &text[start..] },
            );
            text.truncate(start);
        }
        text.len() > start
    }
}
