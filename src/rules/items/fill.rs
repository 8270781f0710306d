//! One item from one copy.

use smallvec::SmallVec;

use super::plan::{Fill, ItemPlan, Step};
use crate::findings::{Findings, reason};
use crate::holdings::column::{self, Form};
use crate::holdings::settings::key_of;
use crate::record::{BLANK, Code, Field, Record, Subfield, dotted};

pub fn item(copy: Field, plan: &ItemPlan, item_type: &str, out: &mut Record, findings: &mut Findings) {
    let mut subfields = SmallVec::<[Subfield; 16]>::new();
    for Subfield { code, value } in
        copy.subfields().filter(|subfield| !subfield.value.trim_ascii().is_empty())
    {
        subfields.push(Subfield { code: code.or_a(), value: value.trim_ascii() });
    }
    out.open(plan.tag, BLANK, copy.origin());
    for (code, step) in plan.steps(copy.number()) {
        match step {
            Step::Fill(fill) => {
                out.add_written(*code, |text| {
                    if !fill.write(copy, &subfields, text, findings) {
                        let own_default = if fill.column.name == column::ITEM_TYPE { item_type } else { "" };
                        *text += fill.default.as_deref().unwrap_or(own_default);
                    }
                });
            }
            Step::Again => out.add_spans(out.last().map(|last| last.with_code(*code))),
            Step::Fixed(value) => out.add(*code, value),
            Step::Source => out.add_written(*code, |text| write_whole(copy, &subfields, text)),
        }
    }
}

/// `023 bb x=ek; a=1981`.
fn write_whole(copy: Field, subfields: &[Subfield], text: &mut String) {
    copy.tag()
        .bytes()
        .chain([b' '])
        .chain(dotted(copy.indicators()))
        .for_each(|byte| text.push(char::from(byte)));
    for (index, subfield) in subfields.iter().enumerate() {
        if index > 0 {
            text.push(';');
        }
        text.push(' ');
        subfield.code.write_to(text);
        text.push('=');
        *text += subfield.value;
    }
}

impl Fill {
    /// Appends the column's value. Returns false if the copy gives none, and the default is due.
    fn write(&self, copy: Field, subfields: &[Subfield], text: &mut String, findings: &mut Findings) -> bool {
        if !copy.codes().meets(self.from_any) {
            return false;
        }
        let with_code = |code: Code| subfields.iter().copied().filter(move |subfield| subfield.code == code);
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
        typed.for_each(|subfield| {
            match previous.replace(subfield.code) {
                // Two barcodes run together would be a third, which is on no book.
                Some(same) if is_barcode && same == subfield.code => log(&reason::SECOND_BARCODE, subfield),
                Some(_) if is_barcode => {}
                Some(_) => text.extend([" ", subfield.value]),
                None => *text += subfield.value,
            }
        });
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
