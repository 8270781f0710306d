//! Content, media and carrier: 181 to 183 and 203 give 336 to 338.
//!
//! A record may give each twice, in the codes of ISBD and in those of RDA. ISBD's are put into RDA's, which MARC 21
//! uses, and each result is written once.

use std::collections::BTreeSet;

use smallvec::SmallVec;

use crate::record::BLANK;
use crate::rules::engine::isbd::Isbd;
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::unimarc::coded::positions::positions;
use crate::rules::unimarc::subfields::Subfields;
use crate::rules::unimarc::work::Work;

const CONTENT: u16 = 336;
const MEDIA: u16 = 337;
const CARRIER: u16 = 338;

/// The link that the first description of a record has. It says nothing until there is a second.
const FIRST_LINK: &str = "z01";

/// A code for a field of the result, and the name of its list.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Term<'a> {
    number: u16,
    code: &'a str,
    list: Option<&'a str>,
}

impl<'a> Term<'a> {
    fn of_rda(number: u16, code: &'a str) -> Self {
        let list = match number {
            CONTENT => "rdacontent",
            MEDIA => "rdamedia",
            _ => "rdacarrier",
        };
        Self { number, code, list: Some(list) }
    }
}

type Terms<'a> = SmallVec<[Term<'a>; 2]>;

pub fn convert(work: &mut Work) {
    let mut written = BTreeSet::new();
    for number in 181..=183 {
        for field in work.source.all(number) {
            for term in take_terms(number, work.free(field)) {
                if written.insert(term) {
                    write(work, field, b'b', term);
                }
            }
        }
    }
    if written.is_empty() {
        for field in work.source.all(203) {
            in_words(work, field);
        }
    }
}

fn write(work: &mut Work, field: SourceField, code: u8, term: Term) {
    work.open(term.number, BLANK, field);
    work.out.add(code, term.code);
    if let Some(list) = term.list {
        work.out.add(b'2', list);
    }
}

fn take_terms(number: u16, subfields: Subfields<'_>) -> Terms<'_> {
    let mut terms = Terms::new();
    let list = subfields.first(b'2');
    let list_name = list.map(SourceSubfield::peek);
    let target = match number {
        181 => {
            terms.extend(isbd_content(subfields));
            CONTENT
        }
        182 => {
            terms.extend(isbd_media(subfields));
            MEDIA
        }
        _ => {
            terms.extend(subfields.coded(b'a').map(|code| carrier(code.take(), list_name)));
            CARRIER
        }
    };
    for code in subfields.coded(b'c') {
        terms.push(Term { number: target, code: code.take(), list: list_name });
    }
    if !terms.is_empty() {
        let link = subfields.coded(b'6').find(|link| link.peek() == FIRST_LINK);
        for subfield in list.into_iter().chain(link) {
            subfield.discard();
        }
    }
    terms
}

/// 181 a has the form. b has the type, the motion and the dimensions, and then up to three senses.
fn isbd_content(subfields: Subfields<'_>) -> Option<Term<'_>> {
    const NOTATED: u8 = b'a';
    const PERFORMED: u8 = b'b';
    const CARTOGRAPHIC: u8 = b'c';
    const MOVING: u8 = b'a';
    const TACTILE: u8 = b'd';
    let typed_form = subfields.first(b'a')?;
    let qualifiers = subfields.first(b'b');
    let [form] = positions(typed_form.exact());
    let [kind, motion, dimensions, senses @ ..] =
        positions::<6>(qualifiers.map_or("", SourceSubfield::exact));
    let is_tactile = senses.contains(&TACTILE);
    let code = match (form, kind) {
        (b'a', CARTOGRAPHIC) => "crd",
        (b'a', _) => "cod", // dataset
        (b'b', CARTOGRAPHIC) if motion == MOVING => "crm",
        (b'b', CARTOGRAPHIC) if is_tactile => "crt",
        (b'b', CARTOGRAPHIC) => "cri",
        (b'b', _) if motion == MOVING && dimensions == b'3' => "tdm",
        (b'b', _) if motion == MOVING => "tdi",
        (b'b', _) if is_tactile => "tci",
        (b'b', _) if motion == b'b' => "sti", // still image
        (b'c', NOTATED) if is_tactile => "tcn",
        (b'c', NOTATED) => "ntv", // movement
        (b'd', NOTATED) if is_tactile => "tcm",
        (b'd', NOTATED) => "ntm", // music
        (b'd', PERFORMED) => "prm",
        (b'e', CARTOGRAPHIC) if is_tactile => "crn",
        (b'e', CARTOGRAPHIC) => "crf",
        (b'e', _) if is_tactile => "tcf",
        (b'e', _) => "tdf", // object
        (b'f', _) => "cop", // program
        (b'g', _) => "snd", // sounds
        (b'h', _) => "spw", // spoken word
        (b'i', _) if is_tactile => "tct",
        (b'i', _) => "txt", // text
        (b'z', _) => "xxx", // other
        _ => return None,
    };
    typed_form.discard();
    if let Some(qualifiers) = qualifiers {
        qualifiers.discard();
    }
    Some(Term::of_rda(CONTENT, code))
}

fn isbd_media(subfields: Subfields<'_>) -> Option<Term<'_>> {
    let typed = subfields.first(b'a')?;
    let code = match typed.peek() {
        "a" => "s", // audio
        "b" => "c", // electronic
        "c" => "h", // microform
        "d" => "p", // microscopic
        "e" => "g", // projected
        "f" => "e", // stereographic
        "g" => "v", // video
        "n" => "n", // unmediated
        "z" => "x", // other
        _ => return None,
    };
    typed.discard();
    Some(Term::of_rda(MEDIA, code))
}

/// French catalogues have a finer list of their own. Any code of it but these two stays, with the name of that list.
fn carrier<'a>(code: &'a str, list: Option<&'a str>) -> Term<'a> {
    match code {
        "nga" => Term::of_rda(CARRIER, "nc"), // volume
        "ceb" => Term::of_rda(CARRIER, "cr"), // online resource
        _ => Term { number: CARRIER, code, list },
    }
}

/// 203 has ISBD's terms in words: the form in a, its qualifiers in b, and the media in c.
fn in_words(work: &mut Work, field: SourceField) {
    let subfields = work.free(field);
    if subfields.has(b'a') {
        work.open(CONTENT, BLANK, field);
        for subfield in subfields.among(|code| matches!(code, b'a' | b'b')) {
            if subfield.code == b'a' {
                work.out.add(b'a', subfield.take());
            } else {
                work.out.qualify(b'a', subfield.take());
            }
        }
        work.out.add(b'2', "isbdcontent");
    }
    for media in subfields.coded(b'c') {
        write(work, field, b'a', Term { number: MEDIA, code: media.take(), list: Some("isbdmedia") });
    }
}
