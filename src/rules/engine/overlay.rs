//! Applying KONWER to the subfields that no published rule took, or that were kept from the rules.

use std::collections::BTreeSet;

use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;

use super::context::Context;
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

/// A subfield for the result's field with this index.
struct Addition<'a> {
    index: usize,
    code: Code,
    value: &'a str,
}

pub fn apply(context: &mut Context, overruled: &mut BTreeSet<Overruled>) {
    let konwer = context.options.konwer;
    if konwer.is_empty() {
        return;
    }
    let mut targets: Option<Targets> = None;
    let mut additions: SmallVec<[Addition; 32]> = SmallVec::new();
    for field in context.source.fields().filter(|field| konwer.get(field.tag()).is_some()) {
        for subfield in field.filled_subfields() {
            let was_taken = subfield.is_taken();
            for mapping in konwer.mappings(field.tag(), subfield.code) {
                if was_taken {
                    overruled.insert(Overruled {
                        line: mapping.line,
                        place: Place::new(field.tag(), subfield.code),
                    });
                    continue;
                }
                let targets = targets.get_or_insert_with(|| Targets::of(context.out));
                let index = targets.find_or_open(field, mapping.tag, context.out);
                additions.push(Addition { index, code: mapping.to, value: subfield.take() });
            }
        }
    }
    // Each target is reopened once, however many source fields feed it.
    additions.sort_by_key(|addition| addition.index);
    for Addition { index, code, value } in additions {
        context.out.reopen(index);
        // MARC BN has subfields even there.
        let is_control = context.out.field(index).number() < 10 && !context.options.mode.is_reverse();
        if is_control {
            context.out.join(NO_MARK, Code::NONE.byte(), value);
        } else {
            context.out.put(NO_MARK, code, value);
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum MadeFrom {
    /// The source field with this index.
    Field(u32),
    /// Several, as 245 and 260 are.
    Merged,
}

/// The index of the first result field with each source and tag.
struct Targets(FxHashMap<(MadeFrom, Tag), usize>);

impl Targets {
    fn of(out: &Record) -> Self {
        let mut first = FxHashMap::with_capacity_and_hasher(2 * out.len(), FxBuildHasher);
        for (index, field) in out.fields().enumerate().rev() {
            first.insert((MadeFrom::Field(field.origin().index), field.tag()), index);
            if matches!(field.number(), 245 | 260) {
                first.insert((MadeFrom::Merged, field.tag()), index);
            }
        }
        Self(first)
    }

    /// The field that a rule made from this source with this tag, or else a new one.
    fn find_or_open(&mut self, source: SourceField, tag: Tag, out: &mut Record) -> usize {
        let own = MadeFrom::Field(source.origin().index);
        let fallback = match (source.number(), tag.number()) {
            (200 | 201 | 224, 245) | (210, 260) => (MadeFrom::Merged, tag),
            // A later 100 has become a 700, and its additions go with it.
            (100..=120, heading @ 100..=111) => (own, Tag::new(heading + 600)),
            _ => (own, tag),
        };
        if let Some(&index) = self.0.get(&(own, tag)).or_else(|| self.0.get(&fallback)) {
            return index;
        }
        let index = out.len();
        out.open(tag, source.indicators(), source.origin());
        self.0.insert((own, tag), index);
        index
    }
}
