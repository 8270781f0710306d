//! Rules listed by their source tags. A later list may add to an earlier one, or stand in its place.
//!
//! A record is converted field by field, in the order of the source. For each field, the actions listed for its
//! tag run in turn.

use super::context::Context;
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
    /// Runs before the other rules. If it returns true, they skip this field.
    Ahead(fn(&mut Context, SourceField) -> bool),
    /// Runs for each field that the earlier rules made from this one, and gets that field's index in the result.
    Amend(fn(&mut Context, SourceField, usize)),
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

#[derive(Clone, Copy)]
struct Listed {
    action: Action,
    /// For a rule that treats its first field apart, the one bit that notes it in [`HaveRun`].
    bit: u64,
}

/// The rules that have met their first field in this record.
struct HaveRun(u64);

impl HaveRun {
    /// Notes the rule, and says whether it is new.
    fn insert(&mut self, listed: &Listed) -> bool {
        let is_new = self.0 & listed.bit == 0;
        self.0 |= listed.bit;
        is_new
    }
}

/// The rules of one run.
pub struct Rulebook {
    by_tag: Vec<Vec<Listed>>,
    next_bit: u64,
}

impl Rulebook {
    pub fn new() -> Self {
        Self { by_tag: vec![Vec::new(); usize::from(Tag::NO_NUMBER) + 1], next_bit: 1 }
    }

    pub fn add_rows(&mut self, table: &Table, action: fn(&'static Row) -> Action) {
        for row in table.rows {
            self.add(&[rule(row.rule, std::slice::from_ref(&row.from), action(row))]);
        }
    }

    pub fn add(&mut self, rules: &[Rule]) {
        for rule in rules {
            let listed = Listed { action: rule.action, bit: self.next_bit };
            if matches!(rule.action, Action::Once(_) | Action::FirstAndLater(..)) {
                assert!(self.next_bit != 0, "`HaveRun` has room for 64 rules that treat a first field apart");
                self.next_bit <<= 1;
            }
            for &tag in rule.tags {
                let actions = &mut self.by_tag[usize::from(tag)];
                if rule.replaces {
                    actions.clear();
                }
                match rule.action {
                    Action::Ahead(_) => actions.insert(0, listed),
                    _ => actions.push(listed),
                }
            }
        }
    }

    pub fn apply(&self, context: &mut Context) {
        let mut have_run = HaveRun(0);
        for field in context.source.fields() {
            let first_made = context.out.len();
            for listed in &self.by_tag[usize::from(field.number())] {
                match listed.action {
                    Action::Each(convert) => convert(context, field),
                    Action::Once(convert) => {
                        if have_run.insert(listed) {
                            convert(context, field);
                        }
                    }
                    Action::FirstAndLater(first, later) => {
                        let convert = if have_run.insert(listed) { first } else { later };
                        convert(context, field);
                    }
                    Action::Ahead(convert) => {
                        if convert(context, field) {
                            break;
                        }
                    }
                    Action::Amend(amend) => {
                        for made in first_made..context.out.len() {
                            if is_made_from(context, made, field) {
                                amend(context, field, made);
                            }
                        }
                    }
                    Action::Plain(row) => row.apply(field, context.out),
                    Action::Inferred(row) => apply_inferred(row, context, field),
                }
            }
        }
    }
}

/// A rule that found nothing to take leaves an empty field, which is no result.
fn is_made_from(context: &Context, index: usize, source: SourceField) -> bool {
    let made = context.out.field(index);
    made.origin() == source.origin() && !made.spans().is_empty()
}

fn apply_inferred(row: &Row, context: &mut Context, field: SourceField) {
    row.open(field, context.out);
    for subfield in context.free(field) {
        if let Some(pair) = row.codes.find(subfield.code.byte()) {
            pair.carry(subfield, context.out);
        }
    }
}
