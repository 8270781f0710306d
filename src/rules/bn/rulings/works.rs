//! In 300 and 330, `f` is the title of a contained work and `b` its author.

use smallvec::SmallVec;

use crate::findings::reason;
use crate::record::Tag;
use crate::rules::current::name::{self, Name};
use crate::rules::current::people::People;
use crate::rules::engine::Context;
use crate::rules::engine::isbd::Isbd;
use crate::rules::engine::source::{SourceField, SourceSubfield};

pub fn convert(context: &mut Context, field: SourceField) {
    if !context.has_free(field, b'f') {
        return;
    }
    let parts: SmallVec<[SourceSubfield; 4]> =
        context.free(field).filter(|subfield| matches!(subfield.code.byte(), b'b' | b'f')).collect();
    // Authors stand before their titles, or after them throughout the field.
    let leading = parts[0].code;
    for group in parts.chunk_by(|one, next| one.code == leading || next.code != leading) {
        let (first, second) = group.split_at(group.partition_point(|subfield| subfield.code == leading));
        let (authors, titles) = if leading == b'b' { (first, second) } else { (second, first) };
        for at in 0..authors.len().max(titles.len()) {
            match (nth_or_only(authors, at), nth_or_only(titles, at)) {
                (Some(author), Some(title)) if are_swapped(author, title) => {
                    work(context, field, title, author.take())
                }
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
fn nth_or_only<'a>(subfields: &[SourceSubfield<'a>], at: usize) -> Option<SourceSubfield<'a>> {
    const LONGEST_REPEATED: usize = 500;
    match subfields {
        [only] if only.peek().len() <= LONGEST_REPEATED => Some(*only),
        _ => subfields.get(at).copied(),
    }
}

fn are_swapped(author: SourceSubfield, title: SourceSubfield) -> bool {
    !Name::parse(author.peek()).is_sure && Name::parse(title.peek()).has_known_forenames()
}

fn work(context: &mut Context, field: SourceField, author: SourceSubfield, title: &str) {
    let is_new = !author.is_taken();
    let names = split_names(author.take()).map(Name::parse);
    if is_new {
        let reason = if names.clone().all(|name| name.is_sure) {
            &reason::GUESSED_NAME
        } else {
            &reason::DOUBTFUL_NAME
        };
        context.findings.on_subfield(reason, *field, author.code, author.peek());
    }
    for name in names {
        context.out.open(Tag::new(700), [name.order.indicator(), b'2'], field.origin());
        name.write(context.out);
        context.out.put(b'.', b't', title);
    }
}

/// The author of a contained work gets the dates and full name that the record's own heading has.
pub fn authors_as_headings(context: &mut Context) {
    if !context.source.all(300).chain(context.source.all(330)).any(|field| field.has(b'b')) {
        return;
    }
    let (record, out) = (context.out.clone(), &mut *context.out);
    let people = People::of(&record, |field| matches!(field.number(), 100 | 700) && !field.has(b't'));
    for (index, field) in record
        .fields()
        .enumerate()
        .filter(|(_, field)| field.number() == 700 && field.indicators()[1] == b'2')
    {
        if let Some((_, name)) = Name::of_heading(field).and_then(|typed| people.find(&typed)) {
            let rest = out.restart(index).into_iter().skip_while(|span| span.code != b't');
            name.write(out);
            out.mark(b'.');
            out.add_spans(rest);
        }
    }
}

/// `Lis Anna, Kot Jan` names two people, and `Lis, Anna` one.
fn split_names(names: &str) -> impl Iterator<Item = &str> + Clone {
    const MOST: usize = 8;
    let is_list = names.split(", ").all(|name| name.contains(' ') && name::starts_like_a_name(name));
    names.splitn(if is_list { MOST } else { 1 }, ", ")
}
