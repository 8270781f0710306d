//! In 300 and 330, `f` is the title of a contained work and `b` its author.

use smallvec::SmallVec;

use super::set_author::replace_name;
use crate::findings::reason;
use crate::record::{Field, Tag};
use crate::rules::current::name::{self, Name, Order};
use crate::rules::current::people::KnownPeople;
use crate::rules::engine::Context;
use crate::rules::engine::isbd::Isbd;
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::engine::text::{around, first_word, words};
use crate::rules::limits;

/// Authors stand before their titles, or after them throughout the field. So the field is a row of groups, each
/// with a run of one code and then a run of the other.
pub fn convert(context: &mut Context, field: SourceField) {
    if !context.has_free(field, b'f') {
        return;
    }
    let parts: SmallVec<[SourceSubfield; 4]> =
        context.free(field).filter(|subfield| matches!(subfield.code.byte(), b'b' | b'f')).collect();
    let leading = parts[0].code;
    for group in parts.chunk_by(|one, next| one.code == leading || next.code != leading) {
        let (first, second) = group.split_at(group.partition_point(|subfield| subfield.code == leading));
        let (authors, titles) = if leading == b'b' { (first, second) } else { (second, first) };
        for at in 0..authors.len().max(titles.len()) {
            let Some(title) = nth_or_only(titles, at) else { break };
            match nth_or_only(authors, at) {
                Some(author) => add_work(context, field, author, title),
                None => {
                    context.out.open(Tag::new(740), *b"02", field.origin());
                    context.out.add(b'a', title.take());
                }
            }
            if limits::has_outgrown(context.out, context.source.record) {
                return context.findings.on_field(&reason::OVER_LIMIT, *field);
            }
        }
    }
}

/// One author may have several titles, and one title several authors.
fn nth_or_only<'a>(subfields: &[SourceSubfield<'a>], at: usize) -> Option<SourceSubfield<'a>> {
    match subfields {
        [only] => Some(*only),
        _ => subfields.get(at).copied(),
    }
}

fn add_work(context: &mut Context, field: SourceField, author: SourceSubfield, title: SourceSubfield) {
    // A title may read like a name too, as `Pan Tadeusz` does, so a person has to see these.
    let is_swapped = is_no_name(author.peek()) && Name::parse(title.peek()).has_known_forenames();
    let (author, title) = if is_swapped { (title, author) } else { (author, title) };
    if !author.is_taken() {
        let is_sure = !is_swapped && split_names(author.peek()).all(|name| name.is_sure);
        let reason = if is_sure { &reason::GUESSED_NAME } else { &reason::DOUBTFUL_NAME };
        context.findings.on_subfield(reason, *field, author.code, author.peek());
    }
    for name in split_names(author.take()) {
        if limits::has_outgrown(context.out, context.source.record) {
            return;
        }
        context.out.open(Tag::new(700), [name.order.indicator(), b'2'], field.origin());
        name.write(context.out);
        context.out.put(b'.', b't', title.take());
    }
}

fn is_no_name(text: &str) -> bool {
    let name = Name::parse(text);
    !name.is_sure && name.order == Order::Forename
}

/// `Lis Anna, Kot Jan` names two people, and `Lis, Anna` or `Monte Verde, Ana Maria` one.
fn split_names(text: &str) -> impl Iterator<Item = Name<'_>> {
    let is_list = text.split(", ").all(is_whole_name) && !has_compound_surname(text);
    let most = if is_list { usize::MAX } else { 1 };
    text.splitn(most, ", ").map(Name::parse)
}

fn is_whole_name(text: &str) -> bool {
    let name = around(text, " (").map_or(text, |(name, _)| name);
    name.contains(' ') && name::starts_like_a_name(name)
}

/// Whether the forenames start only after the first comma.
fn has_compound_surname(text: &str) -> bool {
    let Some((surname, forenames)) = around(text, ", ") else { return false };
    name::is_forename_or_initial(first_word(forenames))
        && !words(surname, []).any(name::is_forename_or_initial)
}

/// The author of a contained work gets the dates and full name that the record's own heading has.
pub fn authors_as_headings(context: &mut Context) {
    if !context.source.all(300).chain(context.source.all(330)).any(|field| field.has(b'b')) {
        return;
    }
    let before = context.out.clone();
    let people = KnownPeople::of(&before, is_own_heading, context.findings);
    for (index, field) in before.fields().enumerate() {
        if is_contained_work(field)
            && let Some(typed) = Name::of_heading(field)
            && let Some(known) = people.find(&typed)
        {
            replace_name(context.out, index, &known.name);
        }
    }
}

fn is_own_heading(field: Field) -> bool {
    matches!(field.number(), 100 | 700) && !field.has(b't')
}

fn is_contained_work(field: Field) -> bool {
    field.number() == 700 && field.indicators()[1] == b'2'
}
