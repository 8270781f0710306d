//! Language codes that have been replaced.

use crate::marc21::codes::{self, todays_language};
use crate::record::Record;

/// In 041, unless it names another list, and in 008/35-37.
pub fn update_languages(record: &mut Record) {
    for index in 0..record.len() {
        let field = record.field(index);
        let coded = match field.number() {
            8 => 35..38,
            41 if field.indicators()[1] != b'7' => 0..usize::MAX,
            42.. => break,
            _ => continue,
        };
        for (slot, at) in field.slots().zip(0..) {
            let value = record.value(record.field(index).spans()[at]);
            let Some(text) = value.get(coded.start..coded.end.min(value.len())) else { continue };
            let mut old =
                codes::split_languages(text).filter(|code| todays_language(&text[code.clone()]).is_some());
            if !codes::is_language(text) && old.next().is_some() {
                let codes = codes::split_languages(text)
                    .map(|code| todays_language(&text[code.clone()]).unwrap_or(&text[code]));
                let updated =
                    [&value[..coded.start], &codes.collect::<String>(), &value[coded.start + text.len()..]]
                        .concat();
                record.rewrite_slot(slot, |_, _, value| *value += &updated);
            }
        }
    }
}
