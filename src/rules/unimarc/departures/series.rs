//! Series as they are stated and traced today: 490, with an entry in 8XX.

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::rules::engine::isbd::Isbd;
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::unimarc::czech::series::{is_title_part, title_part};
use crate::rules::unimarc::links::{self, Piece, Target};
use crate::rules::unimarc::subfields::{Subfields, issn};
use crate::rules::unimarc::work::Work;

/// The first indicator of a 225 that is in the established form.
const ESTABLISHED: u8 = b'2';

/// The 225s and 410s of a monograph that are about one series.
#[derive(Default)]
pub struct Traced<'a> {
    /// Of those fields in the source.
    indexes: FxHashSet<u32>,
    /// The entry words of the record's 700 and 710, either of which may be the author of a series too.
    person: Option<&'a str>,
    body: Option<&'a str>,
}

/// A source field by its index, and the letters of its title.
struct Titled {
    index: u32,
    title: String,
}

impl<'a> Traced<'a> {
    /// Pairs them by title, and then in order.
    pub fn of(work: &Work<'_, 'a>) -> Self {
        let mut traced = Self::default();
        if !work.is_monograph() || work.source.first(410).is_none() {
            return traced;
        }
        traced.person = work.source.subfield(700, b'a').map(SourceSubfield::peek);
        traced.body = work.source.subfield(710, b'a').map(SourceSubfield::peek);
        let entries = titled_links(work, 410);
        let others = traced.pair_by_title(work, &entries);
        traced.pair_in_order(work, &entries, others);
        traced
    }

    fn pair_in_order(&mut self, work: &Work, entries: &[Titled], statements: Vec<(SourceField, String)>) {
        let sets = titled_links(work, 461);
        let set_titles: FxHashSet<&str> = sets.iter().map(|set| set.title.as_str()).collect();
        let mut left: VecDeque<&Titled> =
            entries.iter().filter(|entry| !self.indexes.contains(&entry.index)).collect();
        for (statement, title) in statements {
            let Some(entry) = left.front() else { break };
            // A 225 may state the set of a 461 instead, and one in the established form is its own entry.
            let states_set = set_titles.contains(title.as_str())
                || sets.first().is_some_and(|set| are_alike(&set.title, &title));
            let needs_entry = !states_set && statement.indicators()[0] != ESTABLISHED;
            if needs_entry || are_alike(&entry.title, &title) {
                self.indexes.extend([statement.origin().index, entry.index]);
                left.pop_front();
            }
        }
    }

    /// Returns the 225s that no entry has the title of, each with the letters of its own.
    fn pair_by_title(&mut self, work: &Work<'_, 'a>, entries: &[Titled]) -> Vec<(SourceField<'a>, String)> {
        let mut by_title: FxHashMap<&str, VecDeque<u32>> = FxHashMap::default();
        for entry in entries {
            by_title.entry(&entry.title).or_default().push_back(entry.index);
        }
        let mut others = Vec::new();
        for statement in work.all(225) {
            let title = letters(statement.subfield(b'a').map_or("", SourceSubfield::peek));
            match by_title.get_mut(title.as_str()).and_then(VecDeque::pop_front) {
                Some(entry) => self.indexes.extend([statement.origin().index, entry]),
                None => others.push((statement, title)),
            }
        }
        others
    }

    fn has(&self, work: &Work, field: SourceField) -> bool {
        self.indexes.contains(&work.twins.first_of(field).origin().index)
    }
}

fn titled_links(work: &Work, number: u16) -> Vec<Titled> {
    let mut titled = Vec::new();
    for link in work.all(number) {
        let pieces = links::pieces(work, link, Target::SERIES, &links::CODES);
        if let Some(title) = pieces.iter().find(|piece| piece.is_title()) {
            titled.push(Titled { index: link.origin().index, title: letters(title.value) });
        }
    }
    titled
}

fn letters(title: &str) -> String {
    title.chars().filter(|letter| letter.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// `Folio`, beside `Collection Folio` or `Folio (Paris)`.
fn are_alike(one: &str, other: &str) -> bool {
    one.starts_with(other) || one.ends_with(other) || other.starts_with(one) || other.ends_with(one)
}

/// 225 gives 490, which is traced if a 410 gives its entry, or if it is in the established form itself.
pub fn statement(work: &mut Work, field: SourceField, traced: &Traced) {
    let has_link = traced.has(work, field);
    let is_own_entry = !has_link && work.twins.first_of(field).indicators()[0] == ESTABLISHED;
    work.open(490, if has_link || is_own_entry { *b"1 " } else { *b"0 " }, field);
    let mut previous_code = 0;
    // A subseries opens its own a, after the number of the main series.
    for subfield in Subfields::filled(field).iter() {
        if is_title_part(subfield.code.byte()) {
            title_part(subfield, previous_code, work.out);
            previous_code = subfield.code.byte();
        } else {
            number(work, subfield);
        }
    }
    if is_own_entry {
        work.open(830, *b" 0", field);
        for subfield in Subfields::filled(field).iter() {
            match subfield.code.byte() {
                b'a' => work.put(b'.', b'a', subfield.take()),
                b'h' => work.put(b'.', b'n', subfield.take()),
                b'i' => work.put(b'.', b'p', subfield.take()),
                _ => number(work, subfield),
            }
        }
    }
}

fn number(work: &mut Work, subfield: SourceSubfield) {
    match subfield.code.byte() {
        b'v' => work.out.run_on(b';', b'v', subfield.take()),
        b'x' => work.out.put(b',', b'x', issn(subfield.take())),
        _ => {}
    }
}

/// A monograph's 410 gives 830, or with an author 800 or 810. With no 225 it states the series too.
pub fn entry<'a>(work: &mut Work<'_, 'a>, field: SourceField<'a>, traced: &Traced) {
    let pieces = links::pieces(work, field, Target::SERIES, &links::CODES);
    let Some(title_start) = pieces.iter().position(Piece::is_title) else { return };
    let (author, series) = pieces.split_at(title_start);
    if !traced.has(work, field) {
        state(work, field, series);
    }
    if author.is_empty() {
        work.open(830, *b" 0", field);
    } else if is_personal(work.free(field), author[0].value, traced) {
        work.open(800, *b"1 ", field);
    } else {
        work.open(810, *b"2 ", field);
    }
    for piece in author {
        piece.run_on(b'a', work.out);
    }
    links::series_entry(work, series, if author.is_empty() { b'a' } else { b't' });
    links::take_heads(work, field);
}

/// A 490 with the link's first title and its numbers.
fn state(work: &mut Work, field: SourceField, series: &[Piece]) {
    work.open(490, *b"1 ", field);
    for piece in series {
        if piece.to == series[0].to {
            piece.run_on(b'a', work.out);
        } else if piece.to == b'g' {
            work.out.run_on(b';', b'v', piece.value);
        }
    }
}

/// An embedded field says so by its tag. Else the record's main entry may be this author, and failing that only the
/// comma after a surname tells.
fn is_personal(link: Subfields, author: &str, traced: &Traced) -> bool {
    if let Some(name) = link.embedded(|number| matches!(number, 700 | 710 | 720)) {
        return name.number != 710;
    }
    starts_with_name(author, traced.person) || author.contains(", ") && !starts_with_name(author, traced.body)
}

fn starts_with_name(author: &str, name: Option<&str>) -> bool {
    name.is_some_and(|name| !name.is_empty() && author.starts_with(name))
}
