//! Rule 5.18: ISBN and publisher's number.

use crate::findings::reason;
use crate::marc21::numbers::{self, is_hyphen};
use crate::record::{BLANK, Record, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{Input, Item};

const LABEL: &str = "zn. wydawn. ";

/// Words, in lower case, by which a qualifier names another country's edition or the original.
#[rustfmt::skip]
const REPRINTED: &[&str] = &[
    "anglia", "australia", "austria", "belgia", "berlin", "bryt", "brytania", "czechosłowacja", "czechy", "dania",
    "finlandia", "francja", "hiszpania", "holandia", "irlandia", "izrael", "kanada", "litwa", "niemcy", "norwegia",
    "nrd", "oryg", "oryginał", "oryginału", "rfn", "rosja", "słowacja", "szwajcaria", "szwecja", "ukraina", "usa",
    "watykan", "węgry", "włochy", "zjednoczone", "zsrr",
];

/// `number_codes` are the subfields that hold an ISBN.
pub(super) fn convert(context: &mut Context, field: Input, number_codes: &[u8]) {
    let isbns = field.items().filter(|item| number_codes.contains(&item.code.byte()) && !item.is_taken());
    let count = isbns.clone().count();
    for (index, item) in isbns.enumerate() {
        // Sorted as the rule says, the qualifiers follow the last number.
        isbn(context, field, item, index + 1 == count);
    }
    if count == 0 {
        context.out.open(Tag::new(20), BLANK, field.origin());
    }
    field.take_sorted(b"y", |_, wrong| {
        context.out.add(b'z', "");
        append_number(wrong, "", context.out);
    });
    if context.infers(field, b'c') {
        field.take_sorted(b"c", |_, price| context.out.put(NO_MARK, b'c', price));
    }
    field.all(b'm').filter(|_| count > 0).for_each(|item| publisher_number(context, field, item));
}

/// Writes the 920, then leaves the 020 open.
fn isbn(context: &mut Context, field: Input, item: Item, with_qualifiers: bool) {
    let value = item.take();
    let qualifiers = with_qualifiers.then(|| field.all(b'o')).into_iter().flatten().map(Item::peek);
    let is_reprinted = context.is_current()
        && qualifiers.chain([&value[numbers::locate(value).end..]]).any(names_other_edition);
    if is_reprinted {
        context.findings.on_field(&reason::REPRINT_ISBN, *field);
    }
    for (number, code, hyphen) in [(920, b'a', "-"), (20, if is_reprinted { b'z' } else { b'a' }, "")] {
        context.out.open(Tag::new(number), BLANK, field.origin());
        context.out.add(code, "");
        append_number(value, hyphen, context.out);
        field.take_sorted(if with_qualifiers { b"ob" } else { b"" }, |_, qualifier| {
            context.out.qualify(code, qualifier)
        });
    }
}

fn names_other_edition(qualifier: &str) -> bool {
    let mut words =
        qualifier.split(|character: char| !character.is_alphabetic()).filter(|word| word.len() > 2);
    words.any(|word| REPRINTED.contains(&word.to_lowercase().as_str()))
}

/// Appends a value, with `hyphen` for each hyphen or dash of its number.
pub fn append_number(value: &str, hyphen: &str, out: &mut Record) {
    let number = numbers::locate(value);
    out.append(&value[..number.start]);
    for (index, group) in value[number.clone()].split(is_hyphen).enumerate() {
        out.append(if index == 0 { "" } else { hyphen });
        out.append(group);
    }
    out.append(&value[number.end..]);
}

fn publisher_number(context: &mut Context, field: Input, item: Item) {
    let value = item.peek();
    let kept = if value.starts_with("zn") {
        value.char_indices().nth(LABEL.len()).map(|(at, _)| &value[at..])
    } else {
        Some(value)
    };
    let Some(number) = kept else { return };
    item.discard();
    if number.len() < value.len() && !value.starts_with(LABEL) {
        context.findings.on_subfield(&reason::PUBLISHER_NUMBER, *field, b'm', value);
    }
    context.out.open(Tag::new(28), BLANK, field.origin());
    context.out.add(b'a', number.trim_ascii_start());
}
