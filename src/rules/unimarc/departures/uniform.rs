//! Uniform titles and form headings as MARC 21 catalogues have them today.

use rustc_hash::FxHashMap;

use super::names::LONGEST_REPEATED;
use crate::findings::reason;
use crate::marc21::leader::TYPE;
use crate::record::Origin;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::SourceField;
use crate::rules::unimarc::names::Kind;
use crate::rules::unimarc::uniform;
use crate::rules::unimarc::work::Work;

/// A 500 that is not marked as the main entry stands for the whole only if it is the one 500, and the record has
/// an author or is a text. On a recording or in a film it names a work that is performed.
pub fn of_the_whole(work: &Work, main_entry: Option<Origin>) -> Option<Origin> {
    let leading = uniform::leading(work)?;
    let is_text = work.out.leader.is_some_and(|leader| b"at".contains(&leader[TYPE]));
    let is_only = work.all(500).nth(1).is_none() && (is_text || main_entry.is_some());
    if is_only || work.all(500).any(uniform::is_primary) { Some(leading) } else { None }
}

/// The National Library of France ties a contained work to its author with equal `$9`, such as `a001000`.
///
/// Koha and Italian catalogues keep authority numbers there, which start with a digit or a capital.
pub struct TiedAuthors<'a>(FxHashMap<&'a str, SourceField<'a>>);

impl<'a> TiedAuthors<'a> {
    pub fn of(work: &mut Work<'_, 'a>) -> Self {
        let mut by_tie = FxHashMap::default();
        if work.source.subfield(500, b'9').is_none() {
            return Self(by_tie);
        }
        for author in work.source.all(701) {
            if !author.has(b'9') || !work.free(author).has(b'a') {
                continue;
            }
            if name_length(author) > LONGEST_REPEATED {
                work.findings.on_field(&reason::NOT_REPEATED, *author);
                continue;
            }
            for tie in author.all(b'9') {
                if tie.peek().starts_with(|first: char| first.is_ascii_lowercase()) {
                    by_tie.entry(tie.peek()).or_insert(author);
                }
            }
        }
        Self(by_tie)
    }

    fn of_title(&self, title: SourceField) -> Option<SourceField<'a>> {
        self.0.get(title.subfield(b'9')?.peek()).copied()
    }
}

/// A tie counts as one byte, for an author has as many as works.
fn name_length(author: SourceField) -> usize {
    author.spans().iter().map(|span| if span.code == b'9' { 1 } else { 1 + span.len() }).sum()
}

/// A contained work and its author make one entry.
pub fn title<'a>(work: &mut Work<'_, 'a>, field: SourceField<'a>, authors: &TiedAuthors<'a>) {
    let title = work.free(field);
    if let Some(author) = authors.of_title(field)
        && title.has(b'a')
        && !work.stands_for(field, work.leading.uniform_title)
    {
        let name = work.free(author);
        work.open(700, [Kind::Person.form(author.indicators(), name), b'2'], field);
        Kind::Person.write(work, name);
        uniform::after_name(work, title);
        work.carry_authority_numbers(title);
    } else {
        uniform::title(work, field);
    }
}

/// 503 gives 730, with whom, where and when in one pair of brackets: `Exposition (Paris ; Grand Palais ; 2002)`.
pub fn form_heading(work: &mut Work, field: SourceField) {
    const SURNAME: u8 = b'e';
    const FORENAME: u8 = b'f';
    let subfields = work.free(field);
    if !subfields.has(b'a') {
        return;
    }
    work.open(730, *b"0 ", field);
    for heading in subfields.coded(b'a').chain(subfields.coded(b'b')) {
        work.out.join(b'.', b'a', heading.take());
    }
    let mut previous_code = None;
    for qualifier in subfields.among(|code| b"defhjklmno".contains(&code)) {
        match (previous_code, qualifier.code.byte()) {
            (None, _) => {
                work.out.join(NO_MARK, b'a', "(");
                work.out.append(qualifier.take());
            }
            (Some(SURNAME), FORENAME) => work.out.join(b',', b'a', qualifier.take()),
            _ => work.out.join(b';', b'a', qualifier.take()),
        }
        previous_code = Some(qualifier.code.byte());
    }
    if previous_code.is_some() {
        work.out.append(")");
    }
    for part in subfields.coded(b'i') {
        work.put(b'.', b'p', part.take());
    }
    work.carry_authority_numbers(subfields);
}
