//! Rules listed by their source tags. A later list may add to an earlier one, or stand in its place.

use smallvec::SmallVec;

use super::Context;
use super::source::SourceField;
use super::table::{Row, Table};
use crate::record::Tag;

pub type Convert = fn(&mut Context, SourceField);

#[derive(Clone, Copy)]
pub enum Action {
    /// Runs for every field with one of the rule's tags.
    Each(Convert),
    /// Runs for the first such field, and finds the others itself.
    Once(Convert),
    /// One function for the first such field, and one for the later.
    FirstAndLater(Convert, Convert),
    /// Runs before the other rules, and says whether it leaves them nothing to do.
    Ahead(fn(&mut Context, SourceField) -> bool),
    Plain(&'static Row),
    /// A row that takes only what KONWER leaves to it.
    Inferred(&'static Row),
}

#[derive(Clone, Copy)]
pub struct Rule {
    /// A published rule's number, or the name of a ruling, as the docs have it.
    #[cfg_attr(not(test), expect(dead_code))]
    pub name: &'static str,
    tags: &'static [u16],
    action: Action,
    replaces: bool,
}

/// Takes the place of the rules listed earlier for these tags.
pub const fn rule(name: &'static str, tags: &'static [u16], action: Action) -> Rule {
    Rule { name, tags, action, replaces: true }
}

/// Runs as well as the rules listed earlier for these tags.
pub const fn also(name: &'static str, tags: &'static [u16], action: Action) -> Rule {
    Rule { name, tags, action, replaces: false }
}

/// The rules of one run.
pub struct Rulebook {
    /// Each action with the bit that marks its first run in a record.
    by_tag: Vec<SmallVec<[(Action, u64); 1]>>,
    bits_given: u32,
}

impl Rulebook {
    pub fn new() -> Self {
        Self { by_tag: vec![SmallVec::new(); usize::from(Tag::NO_NUMBER) + 1], bits_given: 0 }
    }

    pub fn add_rows(&mut self, table: &Table, action: fn(&'static Row) -> Action) {
        for row in table.rows {
            self.add(&[rule(row.rule, std::slice::from_ref(&row.from), action(row))]);
        }
    }

    pub fn add(&mut self, rules: &[Rule]) {
        for rule in rules {
            let bit = 1 << self.bits_given;
            self.bits_given += u32::from(matches!(rule.action, Action::Once(_) | Action::FirstAndLater(..)));
            for &tag in rule.tags {
                let actions = &mut self.by_tag[usize::from(tag)];
                if rule.replaces {
                    actions.clear();
                }
                let place = if matches!(rule.action, Action::Ahead(_)) { 0 } else { actions.len() };
                actions.insert(place, (rule.action, bit));
            }
        }
    }

    /// Converts the source's fields in their order.
    pub fn apply(&self, context: &mut Context) {
        let mut have_run = 0;
        let mut is_first = |bit: u64| {
            let earlier = have_run;
            have_run |= bit;
            earlier != have_run
        };
        for field in context.source.fields() {
            for &(action, bit) in &self.by_tag[usize::from(field.number())] {
                match action {
                    Action::Each(convert) => convert(context, field),
                    Action::Once(convert) | Action::FirstAndLater(convert, _) if is_first(bit) => {
                        convert(context, field)
                    }
                    Action::Once(_) => {}
                    Action::FirstAndLater(_, later) => later(context, field),
                    Action::Ahead(convert) if convert(context, field) => break,
                    Action::Ahead(_) => {}
                    Action::Plain(row) => row.apply(field, context.out),
                    Action::Inferred(row) => {
                        row.open(field, context.out);
                        for subfield in context.free(field) {
                            row.codes
                                .find(subfield.code.byte())
                                .inspect(|pair| pair.carry(subfield, context.out));
                        }
                    }
                }
            }
        }
    }
}
