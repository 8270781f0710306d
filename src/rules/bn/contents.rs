//! Rules 5.19, 5.26 and 5.39, and the inferred rules for further titles and contained works.

use smallvec::SmallVec;

use super::names::append_dates;
use crate::findings::reason;
use crate::record::{BLANK, Record, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{Input, Item};

pub const ORIGINAL_TITLE: &str = "Tyt. oryg.:";

/// Rule 5.19.
pub(super) fn host_item(context: &mut Context, field: Input) {
    let out = &mut *context.out;
    out.open(Tag::new(773), BLANK, field.origin());
    for item in field.items() {
        match item.code.byte() {
            b'a' => out.put(NO_MARK, b'p', item.take()),
            b'v' | b'r' | b'd' | b'n' | b's' if out.last_code() == b'g' => out.append(item.take()),
            b'v' | b'r' | b'd' | b'n' | b's' => out.add(b'g', item.take()),
            _ => {}
        }
    }
    context.findings.on_field(&reason::HOST_ITEM, *field);
}

/// Rule 5.26.
pub(super) fn original_title(context: &mut Context, field: Input) {
    if field.has(b'a') {
        context.out.open(Tag::new(246), *b"1 ", field.origin());
        context.out.add(b'i', ORIGINAL_TITLE);
        field.take_sorted(b"a", |_, title| context.out.put(NO_MARK, b'a', title));
    }
}

/// Rule 5.39.
pub(super) fn citation(context: &mut Context, field: Input) {
    context.out.open(Tag::new(510), BLANK, field.origin());
    for item in field.items().filter(|item| matches!(item.code.byte(), b'a' | b'b')) {
        let value = item.take();
        let pages = value
            .as_bytes()
            .windows(3)
            .position(|three| three.eq_ignore_ascii_case(b" s."))
            .filter(|_| item.code == b'a');
        context.out.put(NO_MARK, item.code, value[..pages.unwrap_or(value.len())].trim_ascii_end());
        if let Some(at) = pages {
            context.out.put(NO_MARK, b'b', &value[at + 1..]);
        }
        context.findings.on_subfield(&reason::CITATION, *field, item.code, value);
    }
}

/// Inferred: 200/s is another form of the title.
pub(super) fn other_titles(context: &mut Context, field: Input) {
    if field.number() == 200 && context.infers(field, b's') {
        field.take_sorted(b"s", |_, title| {
            context.out.open(Tag::new(246), *b"3 ", field.origin());
            context.out.add(b'a', title);
        });
    }
}

/// Inferred: 500/e continues the title in the 740 that rule 5.27 has just opened.
pub(super) fn subtitle(context: &mut Context, field: Input) {
    if context.infers(field, b'e') && field.has(b'a') {
        field.take_sorted(b"e", |_, subtitle| context.out.join(b':', b'a', subtitle));
    }
}

/// Inferred: in 300 and 330, `f` is the title of a contained work and `b` its author.
pub(super) fn works(context: &mut Context, field: Input) {
    if !context.infers(field, b'f') {
        return;
    }
    let has_authors = context.infers(field, b'b');
    let is_part = |item: &Item| item.code == b'f' || has_authors && item.code == b'b';
    let parts: SmallVec<[Item; 4]> = field.items().filter(is_part).collect();
    // Authors stand before their titles, or after them throughout the field.
    let leading = parts[0].code;
    for group in parts.chunk_by(|one, next| one.code == leading || next.code != leading) {
        let (first, second) = group.split_at(group.partition_point(|item| item.code == leading));
        let (authors, titles) = if leading == b'b' { (first, second) } else { (second, first) };
        for at in 0..authors.len().max(titles.len()) {
            match (nth_or_only(authors, at), nth_or_only(titles, at)) {
                (Some(author), Some(title)) => work(context, field, author, title.take()),
                (None, Some(title)) => {
                    context.out.open(Tag::new(740), *b"02", field.origin());
                    context.out.add(b'a', title.take());
                }
                (_, None) => {}
            }
        }
    }
}

/// One author may have several titles, and one title several authors. A value too long for either is not repeated.
fn nth_or_only<'a>(items: &[Item<'a>], at: usize) -> Option<Item<'a>> {
    const LONGEST_REPEATED: usize = 500;
    match items {
        [only] if only.peek().len() <= LONGEST_REPEATED => Some(*only),
        _ => items.get(at).copied(),
    }
}

fn work(context: &mut Context, field: Input, author: Item, title: &str) {
    if !author.is_taken() {
        context.findings.on_subfield(&reason::GUESSED_NAME, *field, b'b', author.peek());
    }
    for name in split_names(author.take()) {
        context.out.open(Tag::new(700), *b"12", field.origin());
        name_heading(name, context.out);
        context.out.put(b'.', b't', title);
    }
}

/// `Lis Anna, Kot Jan` names two people, and `Lis, Anna` one.
fn split_names(names: &str) -> impl Iterator<Item = &str> {
    const MOST: usize = 8;
    let is_list = names.split(", ").all(|name| name.contains(' ') && name.contains(char::is_uppercase));
    names.splitn(if is_list { MOST } else { 1 }, ", ")
}

/// Free text such as `Lis Anna (1950- )`, as the subfields of a heading.
pub fn name_heading(text: &str, out: &mut Record) {
    let dated = text.strip_suffix(')').and_then(|text| text.rsplit_once(" ("));
    let dated = dated.filter(|(_, dates)| dates.contains(|digit: char| digit.is_ascii_digit()));
    let name = dated.map_or(text, |(name, _)| name);
    match surname_end(name) {
        Some(end) => {
            out.add(b'a', &name[..end]);
            out.join(b',', b'a', name[end..].trim_ascii_start());
        }
        None => out.add(b'a', name),
    }
    if let Some((_, dates)) = dated {
        out.add(b'd', "(");
        append_dates(dates.trim_ascii(), out);
        out.append(")");
    }
}

/// Where the comma belongs in `Lis Anna` or `de Gaulle Charles`. A pope or king with a numeral takes none.
fn surname_end(name: &str) -> Option<usize> {
    let is_numeral = |word: &str| word.len() > 1 && word.bytes().all(|letter| b"IVX".contains(&letter));
    if name.contains(',') || name.rsplit(' ').next().is_some_and(is_numeral) {
        return None;
    }
    let surname = name.find(char::is_uppercase)?;
    let end = surname + name[surname..].find(' ')?;
    // `Politycy i żołnierze` is a title typed in the wrong subfield.
    name[end..].split(' ').any(|word| word.starts_with(char::is_uppercase)).then_some(end)
}
