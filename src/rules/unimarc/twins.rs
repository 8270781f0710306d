//! Fields that say the same in several scripts, paired by `$6`.

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

use crate::record::{Origin, Tag};
use crate::rules::engine::source::{Source, SourceField};

/// Edition and imprint. Two of these in two scripts may say the same, even with no link.
const STATED_ONCE: [u16; 3] = [205, 210, 214];

type Group<'a> = SmallVec<[SourceField<'a>; 2]>;

/// Groups of fields, the Latin one first.
#[derive(Default)]
pub struct Twins<'a> {
    groups: Vec<Group<'a>>,
    /// By the index of a source field.
    group_of: FxHashMap<u32, usize>,
}

impl<'a> Twins<'a> {
    pub fn of(source: Source<'a>) -> Self {
        let mut groups = linked_groups(source);
        let has_links = !groups.is_empty();
        for number in STATED_ONCE {
            if let Some([one, other]) = unlinked_in_two_scripts(source, number)
                && (has_links || have_same_number(one, other))
            {
                groups.push(smallvec![one, other]);
            }
        }
        let mut group_of = FxHashMap::default();
        for (at, group) in groups.iter_mut().enumerate() {
            group.sort_by_cached_key(|&field| !is_latin(field));
            for field in group {
                group_of.insert(field.origin().index, at);
            }
        }
        Self { groups, group_of }
    }

    fn group(&self, origin: Origin) -> &[SourceField<'a>] {
        if self.groups.is_empty() {
            return &[];
        }
        match self.group_of.get(&origin.index) {
            Some(&at) => &self.groups[at],
            None => &[],
        }
    }

    pub fn first_of<'f>(&self, field: SourceField<'f>) -> SourceField<'f>
    where
        'a: 'f,
    {
        self.group(field.origin()).first().copied().unwrap_or(field)
    }

    pub fn is_second(&self, field: SourceField) -> bool {
        self.group(field.origin()).first().is_some_and(|first| first.origin() != field.origin())
    }

    /// The fields that repeat this one, which is the first of its group.
    pub fn seconds_of(&self, field: SourceField) -> &[SourceField<'a>] {
        self.group(field.origin()).get(1..).unwrap_or_default()
    }
}

/// The descriptive fields and headings that have one tag and one link, such as `a01`.
fn linked_groups(source: Source<'_>) -> Vec<Group<'_>> {
    let mut groups: Vec<Group> = Vec::new();
    let mut by_link: FxHashMap<(Tag, &str), usize> = FxHashMap::default();
    for field in source.fields() {
        if field.has(b'6')
            && matches!(field.number(), 200..=799)
            && let Some(link) = script_link(field)
        {
            let at = *by_link.entry((field.tag(), link)).or_insert(groups.len());
            if at == groups.len() {
                groups.push(Group::new());
            }
            groups[at].push(field);
        }
    }
    groups
}

fn unlinked_in_two_scripts(source: Source<'_>, number: u16) -> Option<[SourceField<'_>; 2]> {
    let mut fields = source.all(number);
    let one = fields.next()?;
    let other = fields.next()?;
    let is_unlinked_pair = fields.next().is_none() && !one.has(b'6') && !other.has(b'6');
    if is_unlinked_pair && one.indicators() == other.indicators() && is_latin(one) != is_latin(other) {
        Some([one, other])
    } else {
        None
    }
}

/// The same year or edition, where both have one. Two editions of a book may well be in two scripts.
fn have_same_number(one: SourceField, other: SourceField) -> bool {
    match (first_number(one), first_number(other)) {
        (Some(one), Some(other)) => one == other,
        _ => true,
    }
}

fn first_number(field: SourceField<'_>) -> Option<&str> {
    let text = field.get(if field.number() == 205 { b'a' } else { b'd' })?;
    text.split(|character: char| !character.is_ascii_digit()).find(|digits| !digits.is_empty())
}

/// The reason and the number. The reason `a` is another script, and `$7` shows that too.
fn script_link(field: SourceField<'_>) -> Option<&str> {
    let link = field.subfield(b'6')?.peek();
    if link.starts_with('a') || field.has(b'7') { Some(link.get(..3).unwrap_or(link)) } else { None }
}

/// By `$7`, or else by the letters of the first a.
fn is_latin(field: SourceField) -> bool {
    match field.subfield(b'7') {
        Some(script) => script.peek().starts_with("ba"),
        None => !field.subfield(b'a').is_some_and(|first| first.peek().contains(is_of_other_script)),
    }
}

fn is_of_other_script(letter: char) -> bool {
    let is_in_latin_blocks = matches!(letter, '\0'..='\u{36f}' | '\u{1e00}'..='\u{1eff}');
    letter.is_alphabetic() && !is_in_latin_blocks
}
