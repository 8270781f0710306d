//! The 4XX block, written with standard subfields or with embedded fields.

use smallvec::SmallVec;

use super::parts::{Parts, issn};
use super::work::{BRACKETED, Work};
use crate::record::{Indicators, Record};
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::engine::table::Codes;

/// The subfields of a MARC 21 link, in their usual order.
const ORDER: &[u8] = b"astbdhkgxyzw";

pub static STANDARD: Codes =
    Codes::new("0>w a>a t>;t h>.t i>.t o>:t v>g e>b c>;d n>:d d>,d p>h s>k x>x y>z z>y");

/// What the subfields of an embedded field become.
fn embedded_codes(number: u16) -> &'static Codes {
    match number {
        10 => const { &Codes::new("a>z") },
        11 => const { &Codes::new("a>x") },
        40 => const { &Codes::new("a>y") },
        200 => const { &Codes::new("a>;t e>:t h>.t i>.t v>g") },
        205 => const { &Codes::new("a>b") },
        210 => const { &Codes::new("a>;d c>:d d>,d") },
        215 => const { &Codes::new("a>h c>:h d>;h") },
        225 => const { &Codes::new("a>k h>.k i>.k v>g") },
        500 => const { &Codes::new("a>s h>.s i>.s v>g") },
        530 => const { &Codes::new("a>;t b>(t v>g") },
        700 | 720 => const { &Codes::new("a>;a b>,a c>,a d>a f>,a g>(a") },
        710 => const { &Codes::new("a>;a b>.a c>(a d>,a e>,a f>,a") },
        _ => const { &Codes::new("") },
    }
}

/// The tag, its second indicator, and the words for a relationship that MARC 21 has no tag for.
fn target(number: u16) -> Option<(u16, u8, Option<&'static str>)> {
    let plain = |tag| (tag, b' ', None);
    let earlier = |kind| (780, kind, None);
    let other = |words| (787, b'8', Some(words));
    Some(match number {
        410 => plain(760),
        411 => plain(762),
        412 => other("Offprint from:"),
        413 => other("Has offprint:"),
        421 => plain(770),
        422 => plain(772),
        423 => plain(777),
        424 => other("Updated by:"),
        425 => other("Updates:"),
        430 => earlier(b'0'), // continues
        431 => earlier(b'1'), // continues in part
        432 => earlier(b'2'), // supersedes
        433 => earlier(b'3'), // supersedes in part
        434 => earlier(b'5'), // absorbed
        435 => earlier(b'6'), // absorbed in part
        436 => earlier(b'4'), // formed by a merger
        437 => earlier(b'7'), // separated from
        // The later titles are in MARC 21's order.
        440..=448 => (785, b'0' + (number - 440) as u8, None),
        451 => plain(775),
        452 => plain(776),
        453 => plain(767),
        454 => plain(765),
        455 => other("Reproduction of:"),
        456 => other("Reproduced as:"),
        461 | 463 => plain(773),
        462 | 464 => plain(774),
        470 => other("Review of:"),
        481 => other("Also bound in this volume:"),
        482 => other("Bound with:"),
        488 => other("Related work:"),
        _ => return None,
    })
}

/// A source subfield on its way to subfield `to` of the link.
pub struct Piece<'a> {
    pub subfield: SourceSubfield<'a>,
    pub value: &'a str,
    mark: u8,
    pub to: u8,
}

impl Piece<'_> {
    pub fn is_title(&self) -> bool {
        matches!(self.to, b's' | b't')
    }

    /// Continues the last subfield, which has this code if there is none yet.
    pub fn run_on(&self, code: u8, out: &mut Record) {
        self.subfield.discard();
        if self.mark == BRACKETED {
            out.qualify(code, self.value)
        } else {
            out.join(self.mark, code, self.value)
        }
    }

    fn write(&self, out: &mut Record) {
        self.subfield.discard();
        match self.to {
            b'g' | b'w' | b'z' => out.add(self.to, self.value),
            b'x' => out.put(NO_MARK, b'x', issn(self.value)),
            code if out.last_code() != code => out.add(code, self.value),
            code => self.run_on(code, out),
        }
    }
}

pub type Pieces<'a> = SmallVec<[Piece<'a>; 6]>;

/// Whether this is a monograph with a 490 that promises an entry for its series.
pub fn traces_series(work: &Work) -> bool {
    work.is_monograph() && work.all(225).any(|field| field.indicators()[0] == b'0')
}

/// The note indicator moves and flips. `standard` says what the standard subfields become.
pub fn convert(work: &mut Work, field: SourceField, standard: &Codes) {
    let Some((tag, kind, words)) = target(field.number()) else { return };
    let pieces = pieces(work.free(field), standard, matches!(tag, 760 | 762));
    if tag == 760 && work.roles.traces_series && pieces.first().is_some_and(Piece::is_title) {
        work.open(830, *b" 0", field);
        series_entry(work, &pieces, b'a');
    } else if !pieces.is_empty() {
        work.open(tag, [if field.indicators()[1] == b'0' { b'1' } else { b'0' }, kind], field);
        words.into_iter().for_each(|words| work.out.add(b'i', words));
        pieces.iter().for_each(|piece| piece.write(work.out));
    }
    take_heads(work.free(field));
}

/// The tag and indicators with which subfield 1 opens an embedded data field.
pub fn embedded_head(value: &str) -> Option<(u16, Indicators)> {
    let (tag, indicators) = value.split_at_checked(3).filter(|_| value.len() <= 5)?;
    let number = tag.parse().ok().filter(|&number| number >= 10)?;
    let mut indicators = indicators.bytes();
    Some((number, std::array::from_fn(|_| indicators.next().unwrap_or(b' '))))
}

/// The subfields that have a place in a link, in that link's order.
pub fn pieces<'a>(parts: Parts<'a>, standard: &Codes, is_series: bool) -> Pieces<'a> {
    let mut pieces = unpack(parts, standard);
    if !pieces.iter().any(Piece::is_title) {
        // Real files put a lone title in a, and a series may be given only by its statement.
        let is_standard = parts.coded(b'1').all(|subfield| embedded_head(subfield.peek()).is_none());
        let is_title = |to: u8| to == b'a' && is_standard || to == b'k' && is_series;
        pieces.iter_mut().filter(|piece| is_title(piece.to)).for_each(|piece| piece.to = b't');
    }
    // The links to a series have no subfield for another series or an ISBN.
    pieces.retain(|piece| !(is_series && matches!(piece.to, b'k' | b'z')));
    pieces.sort_by_key(|piece| ORDER.iter().position(|&code| code == piece.to));
    pieces
}

fn unpack<'a>(parts: Parts<'a>, standard: &Codes) -> Pieces<'a> {
    let (mut pieces, mut codes, mut previous) = (Pieces::new(), standard, 0);
    let mut subfields = parts.iter().peekable();
    while let Some(subfield) = subfields.next() {
        let (code, value) = (subfield.code.byte(), subfield.peek());
        if code == b'1' {
            // No embedded field starts with t, so a short number before one is that of a record.
            let has_subfields = subfields.peek().is_some_and(|next| !matches!(next.code.byte(), b'1' | b't'));
            let head = embedded_head(value).filter(|_| has_subfields);
            codes = head.map_or(standard, |(number, _)| embedded_codes(number));
            if let Some(value) = record_number(value).filter(|_| head.is_none()) {
                pieces.push(Piece { subfield, value, mark: NO_MARK, to: b'w' });
            }
        } else if let Some(pair) = codes.find(code) {
            let names_numbered_part = previous == b'h' && code == b'i';
            pieces.push(Piece {
                subfield,
                value,
                mark: if names_numbered_part { b',' } else { pair.mark },
                to: pair.to,
            });
        }
        previous = code;
    }
    pieces
}

/// The value of an embedded 001, or a bare number that stands in its place.
fn record_number(value: &str) -> Option<&str> {
    match value.strip_prefix("001") {
        Some(number) => Some(number.trim_ascii_start()).filter(|number| !number.is_empty()),
        None => Some(value).filter(|_| value.len() > 4 && value.bytes().all(|byte| byte.is_ascii_digit())),
    }
}

/// The link's first title as subfield `code` of the open 8XX. What a series entry has no room for is left.
pub fn series_entry(work: &mut Work, pieces: &[Piece], code: u8) {
    let title = pieces.first().map_or(0, |piece| piece.to);
    for (at, piece) in pieces.iter().enumerate() {
        let is_title = piece.to == title;
        match piece.subfield.code.byte() {
            b'h' if is_title => work.put(b'.', b'n', piece.subfield.take()),
            b'i' if is_title => work.put(b'.', b'p', piece.subfield.take()),
            _ if at == 0 && piece.mark != BRACKETED => work.put(b'.', code, piece.subfield.take()),
            _ if is_title => piece.run_on(code, work.out),
            _ if piece.to == b'g' => work.put(b';', b'v', piece.subfield.take()),
            _ if matches!(piece.to, b'w' | b'x') => piece.write(work.out),
            _ => {}
        }
    }
}

/// The head of an embedded field stays with any of its subfields that is left, to say what that is.
pub fn take_heads(parts: Parts) {
    let mut subfields = parts.iter();
    while let Some(head) = subfields.find(|subfield| subfield.code == b'1') {
        let mut subfields = subfields.clone().take_while(|subfield| subfield.code != b'1');
        if embedded_head(head.peek()).is_some() && subfields.all(SourceSubfield::is_taken) {
            head.discard();
        }
    }
}
