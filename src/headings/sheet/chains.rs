//! Following the rows that say yes, from each heading to the end of its chain.

use rustc_hash::FxHashMap;

use super::row::{Decision, Row, mistake};
use super::texts;
use crate::error::Error;
use crate::headings::form::{self, Kind, Part};

/// Every heading that a yes names is a node, and the row an arrow between two.
#[derive(Debug, Default)]
pub struct Chains {
    /// For each kind, by the heading's identity.
    by_identity: [FxHashMap<Box<str>, usize>; Kind::ALL.len()],
    nodes: Vec<Node>,
}

#[derive(Debug)]
struct Node {
    text: String,
    arrows: Vec<Arrow>,
    /// The node at the end of its chain, once that is known.
    end: Option<usize>,
}

#[derive(Clone, Copy, Debug)]
struct Arrow {
    row: usize,
    to: usize,
}

/// What a heading becomes.
pub struct Change<'a> {
    /// The same for every field with that heading.
    pub number: usize,
    pub to: &'a str,
}

impl Change<'_> {
    pub fn parts(&self) -> Vec<Part> {
        form::parse(self.to)
    }
}

impl Chains {
    pub fn follow(rows: &[Row]) -> Result<Self, Error> {
        let mut chains = Self::default();
        for (index, row) in rows.iter().enumerate() {
            if row.decision != Decision::Yes {
                continue;
            }
            let to = chains.node(row.kind, &row.to.text);
            let from = chains.node(row.kind, &row.from.text);
            // A row whose sides differ in a closing mark at most changes nothing.
            if from != to {
                chains.nodes[from].arrows.push(Arrow { row: index, to });
            }
        }
        let mut is_on_path = vec![false; chains.nodes.len()];
        for start in 0..chains.nodes.len() {
            chains.find_ends(start, rows, &mut is_on_path)?;
        }
        chains.refuse_contradictions(rows)?;
        chains.add_forms_with_plain_spaces(rows);
        Ok(chains)
    }

    fn node(&mut self, kind: Kind, text: &str) -> usize {
        let known = &mut self.by_identity[kind as usize];
        if let Some(&node) = known.get(form::identity(text)) {
            return node;
        }
        known.insert(form::identity(text).into(), self.nodes.len());
        self.nodes.push(Node {
            text: form::without_closing_mark(text).into(),
            arrows: Vec::new(),
            end: None,
        });
        self.nodes.len() - 1
    }

    /// A walk in depth, with its own stack, for a chain may be as long as the sheet.
    fn find_ends(&mut self, start: usize, rows: &[Row], is_on_path: &mut [bool]) -> Result<(), Error> {
        struct Visit {
            node: usize,
            arrows_followed: usize,
        }
        let mut path = vec![Visit { node: start, arrows_followed: 0 }];
        while let Some(visit) = path.last_mut() {
            let node = visit.node;
            is_on_path[node] = true;
            let next = self.nodes[node].arrows.get(visit.arrows_followed).copied();
            visit.arrows_followed += 1;
            match next {
                Some(arrow) if is_on_path[arrow.to] => {
                    return Err(mistake(
                        rows[arrow.row].number,
                        texts::CIRCLE,
                        &[&self.nodes[arrow.to].text],
                    ));
                }
                Some(arrow) if self.nodes[arrow.to].end.is_none() => {
                    path.push(Visit { node: arrow.to, arrows_followed: 0 });
                }
                Some(_) => {}
                None => {
                    self.nodes[node].end = Some(self.common_end(node, rows)?);
                    is_on_path[node] = false;
                    path.pop();
                }
            }
        }
        Ok(())
    }

    /// Where all the node's arrows lead. Their own ends are known.
    fn common_end(&self, node: usize, rows: &[Row]) -> Result<usize, Error> {
        let Some((first, others)) = self.nodes[node].arrows.split_first() else { return Ok(node) };
        let end = self.end_of(first.to);
        for other in others {
            let other_end = self.end_of(other.to);
            if other_end != end {
                let nodes = &self.nodes;
                return Err(mistake(
                    rows[other.row].number,
                    texts::TWO_TARGETS,
                    &[&nodes[node].text, &nodes[other_end].text, &rows[first.row].number, &nodes[end].text],
                ));
            }
        }
        Ok(end)
    }

    /// A heading may have a no for one target and a yes for another, but not both for one.
    fn refuse_contradictions(&self, rows: &[Row]) -> Result<(), Error> {
        for row in rows.iter().filter(|row| row.decision == Decision::No) {
            let known = &self.by_identity[row.kind as usize];
            if let Some(&from) = known.get(form::identity(&row.from.text))
                && let Some(&to) = known.get(form::identity(&row.to.text))
                && let Some(yes) = self.nodes[from].arrows.iter().find(|arrow| arrow.to == to)
            {
                return Err(mistake(row.number, texts::YES_AND_NO, &[&rows[yes.row].number]));
            }
        }
        Ok(())
    }

    /// A `from` that was pasted with no-break spaces matches plain ones too. But a sheet that also names the form
    /// with plain spaces tells the two apart, as it must in order to join them.
    fn add_forms_with_plain_spaces(&mut self, rows: &[Row]) {
        for kind in Kind::ALL {
            let known = &mut self.by_identity[kind as usize];
            let mut plain_forms: FxHashMap<Box<str>, usize> = FxHashMap::default();
            for row in rows {
                if row.kind == kind
                    && row.decision == Decision::Yes
                    && let Some(plain) = form::with_plain_spaces(&row.from.text)
                {
                    let node = known[form::identity(&row.from.text)];
                    plain_forms.entry(form::identity(&plain).into()).or_insert(node);
                }
            }
            for row in rows {
                if row.kind == kind {
                    plain_forms.remove(form::identity(&row.from.text));
                    plain_forms.remove(form::identity(&row.to.text));
                }
            }
            known.extend(plain_forms);
        }
    }

    fn end_of(&self, node: usize) -> usize {
        self.nodes[node].end.unwrap_or(node)
    }

    pub fn change(&self, kind: Kind, text: &str) -> Option<Change<'_>> {
        let node = *self.by_identity[kind as usize].get(form::identity(text))?;
        let end = self.end_of(node);
        if end == node {
            return None;
        }
        Some(Change { number: node, to: &self.nodes[end].text })
    }

    pub fn rows_used_by(&self, changes: impl Iterator<Item = usize>, row_count: usize) -> Vec<bool> {
        let mut is_used = vec![false; row_count];
        let mut is_reached = vec![false; self.nodes.len()];
        let mut to_visit: Vec<usize> = changes.collect();
        while let Some(node) = to_visit.pop() {
            if is_reached[node] {
                continue;
            }
            is_reached[node] = true;
            for arrow in &self.nodes[node].arrows {
                is_used[arrow.row] = true;
                to_visit.push(arrow.to);
            }
        }
        is_used
    }
}
