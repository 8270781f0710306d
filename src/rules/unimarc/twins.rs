//! Fields that say the same in several scripts, paired by `$6`.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::record::Origin;
use crate::rules::engine::source::{Source, SourceField};

/// A record has a field in two scripts, seldom in three.
const MOST_SCRIPTS: usize = 8;
/// Edition and imprint. Two of these in two scripts say the same, even with no link.
const STATED_ONCE: [u16; 2] = [205, 210];

/// Groups of fields, the Latin one first.
#[derive(Default)]
pub struct Twins<'a> {
    groups: Vec<SmallVec<[SourceField<'a>; 2]>>,
    /// By the index of a source field.
    group_of: FxHashMap<u32, usize>,
}

impl<'a> Twins<'a> {
    /// Groups the descriptive fields and headings that have one tag and one link, such as `a01`.
    pub fn of(source: Source<'a>) -> Self {
        let (mut twins, mut by_link) = (Self::default(), FxHashMap::default());
        let fields = source.fields().filter(|field| field.has(b'6') && matches!(field.number(), 200..=799));
        for (field, link) in fields.filter_map(|field| Some((field, script_link(field)?))) {
            twins.add(*by_link.entry((field.tag(), link)).or_insert(twins.groups.len()), field);
        }
        for number in STATED_ONCE {
            let mut fields = source.all(number);
            if let (Some(one), Some(other), None) = (fields.next(), fields.next(), fields.next())
                && !one.has(b'6')
                && !other.has(b'6')
                && is_latin(one) != is_latin(other)
            {
                let group = twins.groups.len();
                [one, other].into_iter().for_each(|field| twins.add(group, field));
            }
        }
        twins.groups.iter_mut().for_each(|group| group.sort_by_key(|&field| !is_latin(field)));
        twins
    }

    fn add(&mut self, group: usize, field: SourceField<'a>) {
        if group == self.groups.len() {
            self.groups.push(SmallVec::new());
        }
        if self.groups[group].len() < MOST_SCRIPTS {
            self.groups[group].push(field);
            self.group_of.insert(field.origin().index, group);
        }
    }

    fn group(&self, origin: Origin) -> &[SourceField<'a>] {
        self.group_of.get(&origin.index).map_or(&[], |&at| &self.groups[at])
    }

    pub fn first_of<'f>(&self, field: SourceField<'f>) -> SourceField<'f>
    where
        'a: 'f,
    {
        self.group(field.origin()).first().copied().unwrap_or(field)
    }

    pub fn is_second(&self, field: SourceField) -> bool {
        self.first_of(field).origin() != field.origin()
    }

    /// The fields that repeat this one, which is the first of its group.
    pub fn seconds_of(&self, field: SourceField) -> &[SourceField<'a>] {
        self.group(field.origin()).get(1..).unwrap_or_default()
    }
}

/// The reason and the number. The reason `a` is another script, and `$7` shows that too.
fn script_link(field: SourceField<'_>) -> Option<&str> {
    let link = field.subfield(b'6')?.peek();
    Some(link.get(..3).unwrap_or(link)).filter(|link| link.starts_with('a') || field.has(b'7'))
}

/// By `$7`, or else by the letters of the first a.
fn is_latin(field: SourceField) -> bool {
    let is_of_other_script = |letter: char| {
        letter.is_alphabetic() && !matches!(letter, '\0'..='\u{36f}' | '\u{1e00}'..='\u{1eff}')
    };
    match field.subfield(b'7') {
        Some(script) => script.peek().starts_with("ba"),
        None => !field.subfield(b'a').is_some_and(|first| first.peek().contains(is_of_other_script)),
    }
}
