//! Subject headings, and the Dewey number.

use super::names::{Kind, SUBJECT};
use super::subfields::Subfields;
use super::uniform;
use super::work::Work;
use crate::record::{BLANK, Indicators};
use crate::rules::engine::source::SourceField;
use crate::rules::engine::table::Codes;

/// The formats have places and periods in each other's subfields.
static SUBDIVISIONS: Codes = Codes::new("j>v x>x y>z z>y");
static TERM: Codes = Codes::new("a>a");
static TITLE_AFTER_NAME: Codes = Codes::new("t>.t");
static CATEGORY: Codes = Codes::new("n>a m>x 2>2");
static DEWEY: Codes = Codes::new("a>a v>2");

/// The thesauri that have an indicator of their own.
const THESAURI: [(&str, u8); 6] =
    [("lc", b'0'), ("lcch", b'1'), ("mesh", b'2'), ("nal", b'3'), ("cae", b'5'), ("caf", b'6')];
const UNNAMED: u8 = b'4';
const NAMED_IN_2: u8 = b'7';

/// 600 to 615 give a heading, then its subdivisions, its thesaurus and its authority numbers.
pub fn convert(work: &mut Work, field: SourceField) {
    let subfields = work.free(field);
    let indicators = field.indicators();
    if field.number() == 615 {
        work.open(72, *b" 7", field);
        work.carry(subfields, &CATEGORY);
    }
    let subject = Subject::of(work, field);
    match field.number() {
        600 => subject.name(work, Kind::Person, indicators, subfields),
        601 => subject.name(work, Kind::corporate(indicators), indicators, subfields),
        602 => subject.name(work, Kind::Family, indicators, subfields),
        604 => subject.name_and_title(work),
        605 => subject.term(work, 630, b'0', &uniform::TITLE),
        607 => subject.term(work, 651, b' ', &TERM),
        608 => subject.term(work, 655, b' ', &TERM),
        _ => subject.term(work, 650, b' ', &TERM),
    }
    if matches!(field.number(), 600..=604) {
        work.carry_text(subfields, &TITLE_AFTER_NAME);
    }
    subject.finish(work);
}

/// A source field, and the second indicator that its `$2` gives.
pub struct Subject<'a> {
    field: SourceField<'a>,
    thesaurus: u8,
}

impl<'a> Subject<'a> {
    pub fn of(work: &Work, field: SourceField<'a>) -> Self {
        let Some(system) = work.free(field).first(b'2') else {
            return Self { field, thesaurus: UNNAMED };
        };
        match THESAURI.iter().find(|(name, _)| name.eq_ignore_ascii_case(system.peek())) {
            Some(&(_, thesaurus)) => Self { field, thesaurus },
            None => Self { field, thesaurus: NAMED_IN_2 },
        }
    }

    pub fn term(&self, work: &mut Work, number: u16, first_indicator: u8, codes: &Codes) {
        work.open(number, [first_indicator, self.thesaurus], self.field);
        work.carry_text(work.free(self.field), codes);
    }

    fn name(&self, work: &mut Work, kind: Kind, indicators: Indicators, subfields: Subfields) {
        work.open(kind.tag(SUBJECT), [kind.form(indicators, subfields), self.thesaurus], self.field);
        kind.write(work, subfields);
    }

    /// 604 has its name in plain subfields, or embeds a name field and then a uniform title.
    fn name_and_title(&self, work: &mut Work) {
        let subfields = work.free(self.field);
        if let Some(name) = subfields.embedded(|number| Kind::of(number, BLANK).is_some())
            && let Some(kind) = Kind::of(name.number, name.indicators)
        {
            name.head.discard();
            self.name(work, kind, name.indicators, name.subfields);
        } else {
            let own = subfields.unembedded();
            let is_inverted = own.first(b'a').is_some_and(|entry| entry.peek().contains(','));
            let indicators = if is_inverted { *b" 1" } else { self.field.indicators() };
            self.name(work, Kind::Person, indicators, own);
        }
        if let Some(title) = subfields.embedded(|number| matches!(number, 500 | 501)) {
            title.head.discard();
            uniform::after_name(work, title.subfields);
        }
    }

    /// The subdivisions, the thesaurus and the authority numbers.
    pub fn finish(&self, work: &mut Work) {
        let subfields = work.free(self.field);
        work.carry_text(subfields, &SUBDIVISIONS);
        if work.out.last().is_some()
            && let Some(system) = subfields.first(b'2')
        {
            if self.thesaurus == NAMED_IN_2 {
                work.out.add(b'2', system.take());
            } else {
                system.discard();
            }
        }
        work.carry_authority_numbers(subfields);
    }
}

/// 676 gives 082. UNIMARC marks an abridged edition with an `a` after its number.
pub fn dewey(work: &mut Work, field: SourceField) {
    let is_abridged = field.subfield(b'v').is_some_and(|edition| edition.peek().ends_with('a'));
    work.open(82, if is_abridged { *b"14" } else { *b"04" }, field);
    work.carry(work.free(field), &DEWEY);
}
