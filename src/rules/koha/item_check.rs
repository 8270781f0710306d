//! Items that bnus did not make, or not alone: those of the input, and those that KONWER adds to.

use crate::findings::{Findings, reason};
use crate::holdings::column::{COLUMNS, Form};
use crate::record::{CodeSet, Field, Record};

pub fn check(record: &Record, findings: &mut Findings) {
    record
        .all(952)
        .filter(|&item| !is_fit(item))
        .for_each(|item| findings.on_field(&reason::UNFIT_ITEM, item));
}

fn is_fit(item: Field) -> bool {
    let mut clean = String::new();
    let mut is_as_koha_stores_it = |form: Form, value: &str| {
        clean.clear();
        form.clean(value, &mut clean)
            && (clean == value || value.parse::<f64>().is_ok_and(|amount| clean.parse() == Ok(amount)))
    };
    item.has(b'a')
        && item.repeated() == CodeSet::EMPTY
        && COLUMNS.iter().all(|column| {
            column
                .in_952
                .iter()
                .filter_map(|&code| item.get(code))
                .all(|value| is_as_koha_stores_it(column.form, value))
        })
}
