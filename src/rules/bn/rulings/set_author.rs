//! Who a set is by. Its statement of responsibility (f) is free text, with the forenames first or last, and may
//! name a body, an editor or several people.

use crate::findings::reason;
use crate::marc21::WordList;
use crate::marc21::marks::bare;
use crate::record::{Field, Record, Tag};
use crate::rules::current::name::{self, Name, Order, is_forename_or_initial};
use crate::rules::current::people::KnownPeople;
use crate::rules::current::vocabulary::{BODIES, Named, what_is_named};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::Isbd;
use crate::rules::engine::text::{around, first_word, words};

static EDITING: WordList = WordList::of_words(include_str!("lists/editing.txt"));

const BETWEEN_NAMES: [&str; 6] = [", ", " i ", " oraz ", " and ", " und ", " & "];
const AND_OTHERS: [&str; 3] = ["et al", " i in.", " i inni"];

/// The first statement; the later ones name those who helped.
pub fn first_statement(text: &str) -> &str {
    around(text, " ; ").map_or(text, |(first, _)| first)
}

/// An editor, or several people, are no heading and no qualifier.
pub fn names_author(statement: &str) -> bool {
    starts_with_body(statement) || !names_editor(statement) && !names_several(statement)
}

/// An author who cannot be told to be a body counts as a person.
pub fn is_body(author: &str) -> bool {
    starts_with_body(author) || what_is_named(author) != Named::Unknown && plain_name(author).is_none()
}

fn starts_with_body(statement: &str) -> bool {
    BODIES.contains(first_word(statement).trim_end_matches('.'))
}

fn names_editor(statement: &str) -> bool {
    words(statement, *b"(),").any(|word| EDITING.contains(&word.to_lowercase()))
}

fn names_several(statement: &str) -> bool {
    if AND_OTHERS.iter().any(|words| statement.contains(words)) {
        return true;
    }
    for marks in BETWEEN_NAMES {
        let Some((one, other)) = around(statement, marks) else { continue };
        // `Kos, Ewa Maria` is one person, and `Ewa Kos, Jan Gil` or `Ewa i Jan Kosowie` two.
        let is_whole_name = one.contains(' ') || marks != ", ";
        let is_person = plain_name(one).is_some() || is_forename_or_initial(first_word(one));
        if is_whole_name && is_person && other.contains(' ') && other.starts_with(char::is_uppercase) {
            return true;
        }
    }
    false
}

/// Without `ks.`, `św.` or `prof.`
fn without_honorifics(statement: &str) -> &str {
    let mut rest = statement;
    while let Some((first, later)) = around(rest, " ")
        && (first.ends_with('.') || first.starts_with(char::is_lowercase))
        && name::is_honorific(first)
    {
        rest = later;
    }
    rest
}

/// The name, if it is plain where its surname stands.
fn plain_name(statement: &str) -> Option<Name<'_>> {
    let text = without_honorifics(statement);
    let name = Name::parse(text);
    let starts_with_forename = is_forename_or_initial(first_word(text));
    match name.order {
        Order::Family => None,
        // `Jan Paweł II`, `Tomasz z Akwinu`.
        Order::Forename if name.is_sure && starts_with_forename && name.surname.contains(' ') => Some(name),
        Order::Forename if !name.numeral.is_empty() && starts_with_forename => Some(name),
        // `Kos, Ewa`, `Kos Ewa`, `Herbert Z.`
        Order::Surname if text.contains(", ") && !name.surname.contains(' ') => Some(name),
        Order::Surname
            if name.has_known_forenames() && (!starts_with_forename || name::is_initials(name.forenames)) =>
        {
            Some(name)
        }
        _ => with_forenames_first(text),
    }
}

/// `Ewa Kos`, `E. M. Kos`, `Johann Wolfgang von Goethe`: every word but the last is known to be no surname.
fn with_forenames_first(text: &str) -> Option<Name<'_>> {
    let (forenames, surname) = text.rsplit_once(' ')?;
    let is_surname = surname.starts_with(char::is_uppercase) && !is_forename_or_initial(surname);
    let are_forenames = is_forename_or_initial(first_word(forenames))
        && words(forenames, []).all(|word| is_forename_or_initial(word) || name::is_particle(word));
    (is_surname && are_forenames).then_some(Name::inverted(surname, forenames))
}

/// The record's own heading for this person, whichever way round the name was typed.
fn known_name<'a>(statement: &'a str, people: &KnownPeople<'a>) -> Option<Name<'a>> {
    /// As in `García Márquez` or `Baudouin de Courtenay`.
    const MOST_WORDS_OF_SURNAME: usize = 3;
    let text = without_honorifics(statement);
    if let Some(known) = people.find(&Name::parse(text)) {
        return Some(known.name);
    }
    for (space, _) in text.rmatch_indices(' ').take(MOST_WORDS_OF_SURNAME) {
        if let Some(known) = people.find(&Name::inverted(&text[space + 1..], &text[..space])) {
            return Some(known.name);
        }
    }
    None
}

/// Gives the author in each 800 the form of a heading, so that the set files with the person's other books.
pub fn make_headings(context: &mut Context) {
    if !context.out.may_have(800) {
        return;
    }
    let before = context.out.clone();
    let people = KnownPeople::of(&before, |field| matches!(field.number(), 100 | 700), context.findings);
    for (index, field) in before.fields().enumerate() {
        let Some(author) = typed_author(field) else { continue };
        if let Some(name) = known_name(author, &people).or_else(|| plain_name(author)) {
            replace_name(context.out, index, &name);
        } else if names_author(author) && is_body(author) {
            context.out.set_tag(index, Tag::new(810));
            context.out.set_indicators(index, *b"2 ");
        } else {
            context.findings.on_subfield(&reason::DOUBTFUL_NAME, field, b'a', author);
        }
    }
}

fn typed_author(field: Field<'_>) -> Option<&str> {
    let first = field.subfields().next()?;
    let is_typed = field.number() == 800 && first.code == b'a' && field.has(b't') && !field.has(b'd');
    if is_typed { Some(bare(first.value)) } else { None }
}

/// For an entry that has a name and then a title.
pub fn replace_name(out: &mut Record, index: usize, name: &Name) {
    out.set_indicators(index, [name.order.indicator(), out.field(index).indicators()[1]]);
    let old = out.restart(index);
    name.write(out);
    out.mark(b'.');
    out.add_spans(old.into_iter().skip_while(|span| b"abcd".contains(&span.code.byte())));
}
