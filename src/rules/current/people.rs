//! Finding a typed name among a record's headings.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

use super::name::{Name, Order};
use crate::findings::{Findings, reason};
use crate::record::{Field, Record};
use crate::rules::engine::text::words;

/// A name is compared with each heading that has its first word, so their number is limited.
const MOST_NAMESAKES: usize = 32;

/// The headings of a record's people, to look typed names up in.
pub struct KnownPeople<'a> {
    record: &'a Record,
    /// Sorted, so that namesakes stand together.
    headings: SmallVec<[Heading; 8]>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Heading {
    /// A hash of the first word.
    key: u64,
    index: usize,
}

/// A person whom the record has a heading for.
pub struct Known<'a> {
    /// With every part that the typed name or any of the headings has.
    pub name: Name<'a>,
    pub fields: SmallVec<[usize; 2]>,
}

impl<'a> KnownPeople<'a> {
    pub fn of(record: &'a Record, is_person: impl Fn(Field) -> bool, findings: &mut Findings) -> Self {
        let mut headings: SmallVec<[Heading; 8]> = SmallVec::new();
        for (index, field) in record.fields().enumerate() {
            if is_person(field)
                && let Some(name) = field.get(b'a')
            {
                headings.push(Heading { key: key_of(name), index });
            }
        }
        headings.sort_unstable();
        let mut kept = SmallVec::new();
        for namesakes in headings.chunk_by(|one, next| one.key == next.key) {
            if namesakes.len() > MOST_NAMESAKES {
                findings.on_field(&reason::OVER_LIMIT, record.field(namesakes[0].index));
            } else {
                kept.extend_from_slice(namesakes);
            }
        }
        Self { record, headings: kept }
    }

    /// Two people who both fit leave it open which is meant.
    pub fn find(&self, typed: &Name<'a>) -> Option<Known<'a>> {
        let key = key_of(typed.surname);
        let first = self.headings.partition_point(|heading| heading.key < key);
        let mut fields = SmallVec::new();
        let mut found: Option<Name> = None;
        for heading in self.headings[first..].iter().take_while(|heading| heading.key == key) {
            let name = Name::of_heading(self.record.field(heading.index))?;
            if !may_be_one_person(typed, &name) {
                continue;
            }
            found = match found {
                None => Some(name),
                Some(earlier) if may_be_one_person(&earlier, &name) => Some(completed(earlier, &name)),
                Some(_) => return None,
            };
            fields.push(heading.index);
        }
        Some(Known { name: completed(found?, typed), fields })
    }
}

fn key_of(name: &str) -> u64 {
    FxBuildHasher.hash_one(words(name, *b",.").next())
}

fn may_be_one_person(typed: &Name, heading: &Name) -> bool {
    let may_be_born_together =
        typed.dates.is_empty() || heading.dates.is_empty() || year_of_birth(typed) == year_of_birth(heading);
    words_agree(typed, heading)
        && typed.numeral == heading.numeral
        && (typed.order == Order::Family) == (heading.order == Order::Family)
        && may_be_born_together
}

/// Whether one's words, or their initials, start the other's.
fn words_agree(typed: &Name, heading: &Name) -> bool {
    if typed.surname == heading.surname && typed.forenames == heading.forenames {
        return true;
    }
    let typed_count = words_of(typed).count();
    let heading_count = words_of(heading).count();
    let may_lack_forenames = typed_count.min(heading_count) > 1 && heading.order == Order::Surname;
    if typed_count != heading_count && !may_lack_forenames {
        return false;
    }
    let mut pairs = words_of(typed).zip(words_of(heading));
    let is_one_surname = pairs.next().is_none_or(|(one, other)| one == other);
    is_one_surname
        && pairs.all(|(one, other)| one == other || is_initial_of(one, other) || is_initial_of(other, one))
}

fn words_of<'a>(name: &Name<'a>) -> impl Iterator<Item = &'a str> + use<'a> {
    words(name.surname, *b".").chain(words(name.forenames, *b"."))
}

fn is_initial_of(initial: &str, word: &str) -> bool {
    initial.chars().count() == 1 && word.starts_with(initial)
}

fn year_of_birth<'a>(name: &Name<'a>) -> &'a str {
    name.dates.split(['-', '–']).next().unwrap_or_default().trim()
}

/// The heading, with what only the other form of the name has.
fn completed<'a>(heading: Name<'a>, other: &Name<'a>) -> Name<'a> {
    let other_forenames = if other.surname == heading.surname { other.forenames } else { "" };
    Name {
        forenames: longer(heading.forenames, other_forenames),
        addition: longer(heading.addition, other.addition),
        dates: longer(heading.dates, other.dates),
        ..heading
    }
}

fn longer<'a>(one: &'a str, other: &'a str) -> &'a str {
    if other.len() > one.len() { other } else { one }
}
