//! Series as they are stated and traced today: 490, with an entry in 8XX.

use smallvec::SmallVec;

use crate::record::Origin;
use crate::rules::engine::isbd::Isbd;
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::unimarc::czech::series::title_part;
use crate::rules::unimarc::links::{self, Piece};
use crate::rules::unimarc::parts::{Parts, issn};
use crate::rules::unimarc::work::Work;

/// A record has a few series, so no more than these are compared.
const MOST_COMPARED: usize = 16;
/// The first indicator of a 225 that is in the established form.
const ESTABLISHED: u8 = b'2';

/// The pieces of a link to a series: those of its author, and those from its title on.
fn pieces<'a>(work: &Work<'_, 'a>, link: SourceField<'a>) -> (links::Pieces<'a>, Option<usize>) {
    let pieces = links::pieces(work.free(link), &links::STANDARD, true);
    let title = pieces.iter().position(Piece::is_title);
    (pieces, title)
}

/// Pairs each 410 of a monograph with the 225 that states its series: by title, and then in order.
pub fn traced(work: &Work) -> SmallVec<[(Origin, Origin); 2]> {
    let mut pairs = SmallVec::new();
    if !work.is_monograph() || work.source.first(410).is_none() {
        return pairs;
    }
    let titled = |number| -> Vec<(Origin, String)> {
        let title = |link| match pieces(work, link) {
            (pieces, Some(at)) => Some((link.origin(), letters(pieces[at].value))),
            (_, None) => None,
        };
        work.all(number).take(MOST_COMPARED).filter_map(title).collect()
    };
    let (mut entries, sets, mut others) = (titled(410), titled(461), Vec::new());
    for statement in work.all(225).take(MOST_COMPARED) {
        let stated = letters(statement.subfield(b'a').map_or("", SourceSubfield::peek));
        let is_named = |(_, title): &(Origin, String)| title.contains(&stated) || stated.contains(title);
        let same = entries.iter().position(|(_, title)| *title == stated);
        match same.or_else(|| entries.iter().position(is_named)) {
            Some(at) => pairs.push((statement.origin(), entries.remove(at).0)),
            // A 225 may state the set of a 461 instead, and one in the established form is its own entry.
            None if sets.iter().any(is_named) || statement.indicators()[0] == ESTABLISHED => {}
            None => others.push(statement.origin()),
        }
    }
    pairs.extend(others.into_iter().zip(entries.into_iter().map(|(entry, _)| entry)));
    pairs
}

/// The start of a title, to compare it by.
fn letters(title: &str) -> String {
    title.chars().filter(|letter| letter.is_alphanumeric()).take(200).flat_map(char::to_lowercase).collect()
}

/// 225 gives 490, which is traced if a 410 gives its entry, or if it is in the established form itself.
pub fn statement(work: &mut Work, field: SourceField) {
    let has_link = work.roles.traced_series.iter().any(|pair| work.plays(field, Some(pair.0)));
    let is_own_entry = !has_link && work.twins.first_of(field).indicators()[0] == ESTABLISHED;
    work.open(490, if has_link || is_own_entry { *b"1 " } else { *b"0 " }, field);
    let mut previous = 0;
    // A subseries opens its own a, after the number of the main series.
    for subfield in Parts::filled(field).iter() {
        title_part(subfield, &mut previous, work.out);
        number(work, subfield);
    }
    if is_own_entry {
        work.open(830, *b" 0", field);
        for subfield in Parts::filled(field).iter() {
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
pub fn entry<'a>(work: &mut Work<'_, 'a>, field: SourceField<'a>) {
    let (pieces, Some(title)) = pieces(work, field) else { return };
    let (author, pieces) = pieces.split_at(title);
    if !work.roles.traced_series.iter().any(|pair| work.plays(field, Some(pair.1))) {
        work.open(490, *b"1 ", field);
        let stated = pieces.iter().filter(|piece| piece.to == pieces[0].to);
        stated.for_each(|piece| piece.run_on(b'a', work.out));
        for piece in pieces.iter().filter(|piece| piece.to == b'g') {
            work.out.run_on(b';', b'v', piece.value);
        }
    }
    if author.is_empty() {
        work.open(830, *b" 0", field);
    } else if is_personal(work.free(field), author) {
        work.open(800, *b"1 ", field);
    } else {
        work.open(810, *b"2 ", field);
    }
    author.iter().for_each(|piece| piece.run_on(b'a', work.out));
    links::series_entry(work, pieces, if author.is_empty() { b'a' } else { b't' });
    links::take_heads(work.free(field));
}

/// An embedded field says so by its tag. In a standard subfield only the comma after a surname does.
fn is_personal(parts: Parts, author: &[Piece]) -> bool {
    let embeds = |tag: &str| parts.coded(b'1').any(|head| head.peek().starts_with(tag));
    embeds("700") || embeds("720") || !embeds("710") && author[0].value.contains(", ")
}
