//! Applying KONWER to the subfields that no published rule took, or that were kept from the rules.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::Context;
use super::isbd::{Isbd, NO_MARK};
use super::source::SourceField;
use crate::findings::Place;
use crate::record::{Code, Record, Tag};

/// A line of KONWER, and the place on it that a published rule converts instead.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Overruled {
    pub line: usize,
    pub place: Place,
}

pub fn apply(context: &mut Context, overruled: &mut BTreeSet<Overruled>) {
    let konwer = context.options.konwer;
    if konwer.is_empty() {
        return;
    }
    let mut targets: Option<Targets> = None;
    let mut additions: SmallVec<[(usize, Code, &str); 32]> = SmallVec::new();
    for field in context.source.fields().filter(|field| konwer.get(field.tag()).is_some()) {
        for subfield in field.filled_subfields() {
            let was_taken = subfield.is_taken();
            for mapping in konwer.mappings(field.tag(), subfield.code) {
                if was_taken {
                    overruled.insert(Overruled {
                        line: mapping.line,
                        place: Place::new(field.tag(), subfield.code),
                    });
                } else {
                    let targets = targets.get_or_insert_with(|| Targets::of(context.out));
                    additions.push((
                        targets.find(field, mapping.tag, context.out),
                        mapping.to,
                        subfield.take(),
                    ));
                }
            }
        }
    }
    // Each target is reopened once, however many source fields feed it.
    additions.sort_by_key(|addition| addition.0);
    for (index, code, value) in additions {
        context.out.reopen(index);
        if context.out.field(index).number() < 10 && !context.options.mode.is_reverse() {
            context.out.join(NO_MARK, 0, value);
        } else {
            context.out.put(NO_MARK, code, value);
        }
    }
}

/// The first result field for each source field and tag.
struct Targets(FxHashMap<(u32, Tag), usize>);

impl Targets {
    /// Stands for the source of a field that is made from several.
    const MERGED: u32 = u32::MAX - 1;

    fn of(out: &Record) -> Self {
        let mut first = FxHashMap::with_capacity_and_hasher(2 * out.len(), rustc_hash::FxBuildHasher);
        for (index, field) in out.fields().enumerate().rev() {
            first.insert((field.origin().index, field.tag()), index);
            if matches!(field.number(), 245 | 260) {
                first.insert((Self::MERGED, field.tag()), index);
            }
        }
        Self(first)
    }

    /// The field that a rule made from this source with this tag, or else a new one.
    fn find(&mut self, source: SourceField, tag: Tag, out: &mut Record) -> usize {
        let own = source.origin().index;
        let fallback = match (source.number(), tag.number()) {
            (200 | 201 | 224, 245) | (210, 260) => (Self::MERGED, tag),
            // A later 100 has become a 700, and its additions go with it.
            (100..=120, heading @ 100..=111) => (own, Tag::new(heading + 600)),
            _ => (own, tag),
        };
        if let Some(&index) = self.0.get(&(own, tag)).or_else(|| self.0.get(&fallback)) {
            return index;
        }
        out.open(tag, source.indicators(), source.origin());
        self.0.insert((own, tag), out.len() - 1);
        out.len() - 1
    }
}
