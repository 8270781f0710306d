//! Subject headings, and the Dewey number.

use super::carry::{self, Items, free, open};
use super::links::embedded_head;
use super::names::Kind;
use super::uniform;
use crate::record::Indicators;
use crate::rules::engine::Context;
use crate::rules::engine::source::{Input, Item};
use crate::rules::engine::table::Codes;

/// The formats have places and periods in each other's subfields.
static SUBDIVISIONS: Codes = Codes::new("j>v x>x y>z z>y");
static TERM: Codes = Codes::new("a>a");

/// The thesauri that have an indicator of their own.
const THESAURI: [(&str, u8); 6] =
    [("lc", b'0'), ("lcch", b'1'), ("mesh", b'2'), ("nal", b'3'), ("cae", b'5'), ("caf", b'6')];
const UNNAMED: u8 = b'4';
const NAMED_IN_2: u8 = b'7';

pub fn convert(context: &mut Context, field: Input) {
    let (items, indicators) = (free(context, field), field.indicators());
    let system = items.first(b'2');
    let thesaurus = system.map_or(UNNAMED, |system| {
        let known = THESAURI.iter().find(|known| known.0.eq_ignore_ascii_case(system.peek()));
        known.map_or(NAMED_IN_2, |known| known.1)
    });
    if field.number() == 615 {
        open(context, 72, *b" 7", field);
        carry::all(context, items.clone(), &const { Codes::new("n>a m>x 2>2") });
    }
    let name = |context: &mut Context, kind: Kind| {
        open(context, kind.tag(600), [kind.form(indicators, &items), thesaurus], field);
        kind.write(context, items.clone());
    };
    let term = |context: &mut Context, number: u16, first: u8, codes: &Codes| {
        open(context, number, [first, thesaurus], field);
        carry::text(context, items.clone(), codes);
    };
    match field.number() {
        600 => name(context, Kind::Person),
        601 => name(context, Kind::corporate(indicators)),
        602 => name(context, Kind::Family),
        604 => name_and_title(context, field, thesaurus),
        605 => term(context, 630, b'0', &uniform::TITLE),
        607 => term(context, 651, b' ', &TERM),
        608 => term(context, 655, b' ', &TERM),
        _ => term(context, 650, b' ', &TERM),
    }
    if matches!(field.number(), 600..=604) {
        carry::text(context, items.clone(), &const { Codes::new("t>.t") });
    }
    carry::text(context, items.clone(), &SUBDIVISIONS);
    if thesaurus == NAMED_IN_2 {
        carry::numbered(context, system.into_iter(), b'2');
    } else if context.out.last().is_some() {
        system.into_iter().for_each(Item::discard);
    }
    carry::numbered(context, items.coded(b'3'), b'0');
}

/// 604 has its name in plain subfields, or embeds a name field and then a uniform title.
fn name_and_title(context: &mut Context, field: Input, thesaurus: u8) {
    let items = free(context, field);
    let head = |item: Item| if item.code == b'1' { embedded_head(item.peek()) } else { None };
    let embedded = |is_wanted: fn(u16) -> bool| {
        let mut rest = items.clone();
        let (opening, (number, indicators)) =
            rest.find_map(|item| Some((item, head(item).filter(|found| is_wanted(found.0))?)))?;
        opening.discard();
        Some((number, indicators, rest.take_while(|item| item.code != b'1')))
    };
    let name = embedded(|number| Kind::of(number, *b"  ").is_some());
    if let Some((number, indicators, name)) = name
        && let Some(kind) = Kind::of(number, indicators)
    {
        open(context, kind.tag(600), [kind.form(indicators, &name), thesaurus], field);
        kind.write(context, name);
    } else {
        let name = items.clone().take_while(|item| item.code != b'1');
        let is_inverted = name.first(b'a').is_some_and(|entry| entry.peek().contains(','));
        let indicators: Indicators = if is_inverted { *b" 1" } else { field.indicators() };
        open(context, 600, [Kind::Person.form(indicators, &name), thesaurus], field);
        Kind::Person.write(context, name);
    }
    if let Some((_, _, title)) = embedded(|number| matches!(number, 500 | 501)) {
        carry::text(context, title.clone(), &const { Codes::new("a>.t") });
        carry::text(context, title.filter(|item| item.code != b'a'), &uniform::TITLE);
    }
}

/// UNIMARC marks an abridged edition with an `a` after its number.
pub fn dewey(context: &mut Context, field: Input) {
    let is_abridged = field.item(b'v').is_some_and(|edition| edition.peek().ends_with('a'));
    open(context, 82, [if is_abridged { b'1' } else { b'0' }, b'4'], field);
    carry::all(context, free(context, field), &const { Codes::new("a>a v>2") });
}
