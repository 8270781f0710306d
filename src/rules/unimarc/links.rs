//! The 4XX block, written with standard subfields or with embedded fields.
//!
//! Either way a link is first unpacked into *pieces*, each a source subfield with its target code. The pieces are then
//! put in MARC 21's order and written.

use smallvec::SmallVec;

use super::subfields::{Subfields, embedded_head, issn};
use super::work::{BRACKETED, Work};
use crate::record::Record;
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::engine::table::Codes;

/// The subfields of a MARC 21 link, in their usual order.
const ORDER: &[u8] = b"astbdhkgxyzw";

/// What the subfields of a link become, where the profiles differ.
pub struct LinkCodes {
    pub standard: Codes,
    pub embedded_200: Codes,
}

pub static CODES: LinkCodes = LinkCodes {
    standard: Codes::new("0>w a>a t>;t h>.t i>.t o>:t v>g e>b c>;d n>:d d>,d p>h s>k x>x y>z z>y"),
    embedded_200: Codes::new("a>;t e>:t h>.t i>.t v>g"),
};

impl LinkCodes {
    /// What the subfields of an embedded field become.
    fn embedded(&self, number: u16) -> &Codes {
        match number {
            10 => const { &Codes::new("a>z") },
            11 => const { &Codes::new("a>x") },
            40 => const { &Codes::new("a>y") },
            200 => &self.embedded_200,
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
}

/// The MARC 21 field that a link becomes.
#[derive(Clone, Copy)]
pub struct Target {
    tag: u16,
    second_indicator: u8,
    /// The words for a relationship that MARC 21 has no tag for.
    relationship: Option<&'static str>,
}

impl Target {
    pub const SERIES: Self = Self::plain(760);
    pub const HOST: Self = Self::plain(773);
    pub const CONSTITUENT: Self = Self::plain(774);

    const fn plain(tag: u16) -> Self {
        Self { tag, second_indicator: b' ', relationship: None }
    }

    const fn earlier(kind: u8) -> Self {
        Self { tag: 780, second_indicator: kind, relationship: None }
    }

    const fn later(kind: u8) -> Self {
        Self { tag: 785, second_indicator: kind, relationship: None }
    }

    const fn other(words: &'static str) -> Self {
        Self { tag: 787, second_indicator: b'8', relationship: Some(words) }
    }

    fn is_series(self) -> bool {
        matches!(self.tag, 760 | 762)
    }

    pub fn of(number: u16) -> Option<Self> {
        Some(match number {
            410 => Self::SERIES,
            411 => Self::plain(762),
            412 => Self::other("Offprint from:"),
            413 => Self::other("Has offprint:"),
            421 => Self::plain(770),
            422 => Self::plain(772),
            423 => Self::plain(777),
            424 => Self::other("Updated by:"),
            425 => Self::other("Updates:"),
            430 => Self::earlier(b'0'), // continues
            431 => Self::earlier(b'1'), // continues in part
            432 => Self::earlier(b'2'), // supersedes
            433 => Self::earlier(b'3'), // supersedes in part
            434 => Self::earlier(b'5'), // absorbed
            435 => Self::earlier(b'6'), // absorbed in part
            436 => Self::earlier(b'4'), // formed by a merger
            437 => Self::earlier(b'7'), // separated from
            // The later titles are in MARC 21's order.
            440..=448 => Self::later(b'0' + (number - 440) as u8),
            451 => Self::plain(775),
            452 => Self::plain(776),
            453 => Self::plain(767),
            454 => Self::plain(765),
            455 => Self::other("Reproduction of:"),
            456 => Self::other("Reproduced as:"),
            461 | 463 => Self::HOST,
            462 | 464 => Self::CONSTITUENT,
            470 => Self::other("Review of:"),
            481 => Self::other("Also bound in this volume:"),
            482 => Self::other("Bound with:"),
            488 => Self::other("Related work:"),
            _ => return None,
        })
    }
}

/// A source subfield on its way to subfield `to` of the link.
pub struct Piece<'a> {
    pub subfield: SourceSubfield<'a>,
    pub value: &'a str,
    mark: u8,
    pub to: u8,
}

pub type Pieces<'a> = SmallVec<[Piece<'a>; 6]>;

impl Piece<'_> {
    pub fn is_title(&self) -> bool {
        matches!(self.to, b's' | b't')
    }

    /// Continues the last subfield, which has this code if there is none yet.
    pub fn run_on(&self, code: u8, out: &mut Record) {
        self.subfield.discard();
        if self.mark == BRACKETED {
            out.qualify(code, self.value);
        } else {
            out.join(self.mark, code, self.value);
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

/// Whether this is a monograph with a 490 that promises an entry for its series.
pub fn traces_series(work: &Work) -> bool {
    work.is_monograph() && work.all(225).any(|field| field.indicators()[0] == b'0')
}

pub fn convert(work: &mut Work, field: SourceField) {
    let Some(target) = Target::of(field.number()) else { return };
    let pieces = pieces(work, field, target, &CODES);
    if field.number() == 410 && work.traces_series && pieces.first().is_some_and(Piece::is_title) {
        work.open(830, *b" 0", field);
        series_entry(work, &pieces, b'a');
    } else {
        write(work, field, target, &pieces);
    }
    take_heads(work, field);
}

/// The note indicator moves and flips.
pub fn write(work: &mut Work, field: SourceField, target: Target, pieces: &[Piece]) {
    if pieces.is_empty() {
        return;
    }
    let note_indicator = if field.indicators()[1] == b'0' { b'1' } else { b'0' };
    work.open(target.tag, [note_indicator, target.second_indicator], field);
    if let Some(words) = target.relationship {
        work.out.add(b'i', words);
    }
    for piece in pieces {
        piece.write(work.out);
    }
}

/// The subfields that have a place in a link, in that link's order.
pub fn pieces<'f, 'a: 'f>(
    work: &Work<'_, 'a>,
    field: SourceField<'f>,
    target: Target,
    codes: &LinkCodes,
) -> Pieces<'f> {
    let subfields = work.free(field);
    let mut pieces = unpack(subfields, codes);
    if !pieces.iter().any(Piece::is_title) {
        // Real files put a lone title in a, and a series may be given only by its statement.
        let is_standard = subfields.coded(b'1').all(|subfield| embedded_head(subfield.peek()).is_none());
        for piece in &mut pieces {
            if piece.to == b'a' && is_standard || piece.to == b'k' && target.is_series() {
                piece.to = b't';
            }
        }
    }
    if target.is_series() {
        // These links have no subfield for another series or an ISBN.
        pieces.retain(|piece| !matches!(piece.to, b'k' | b'z'));
    }
    for piece in &mut pieces {
        if piece.to == b'a' && piece.subfield.code != b'a' {
            piece.value = (work.style.name_part)(piece.value);
        }
    }
    pieces.sort_by_key(|piece| ORDER.iter().position(|&code| code == piece.to));
    pieces
}

fn unpack<'a>(subfields: Subfields<'a>, link_codes: &LinkCodes) -> Pieces<'a> {
    let mut pieces = Pieces::new();
    let mut codes = &link_codes.standard;
    let mut previous_code = 0;
    let mut subfields = subfields.iter().peekable();
    while let Some(subfield) = subfields.next() {
        let code = subfield.code.byte();
        let value = subfield.peek();
        if code == b'1' {
            let has_subfields = subfields.peek().is_some_and(|&next| may_follow_head(next));
            if has_subfields && let Some((number, _)) = embedded_head(value) {
                codes = link_codes.embedded(number);
            } else {
                codes = &link_codes.standard;
                if let Some(value) = record_number(value) {
                    pieces.push(Piece { subfield, value, mark: NO_MARK, to: b'w' });
                }
            }
        } else if let Some(pair) = codes.find(code) {
            let names_numbered_part = previous_code == b'h' && code == b'i';
            let mark = if names_numbered_part { b',' } else { pair.mark };
            pieces.push(Piece { subfield, value, mark, to: pair.to });
        }
        previous_code = code;
    }
    pieces
}

/// No embedded field starts with t, so a short number before one may be that of a record.
fn may_follow_head(next: SourceSubfield) -> bool {
    !matches!(next.code.byte(), b'1' | b't')
}

/// The value of an embedded 001, or a bare number that stands in its place.
fn record_number(value: &str) -> Option<&str> {
    match value.strip_prefix("001").map(str::trim_ascii_start) {
        Some("") => None,
        Some(number) => Some(number),
        None if value.len() > 4 && value.bytes().all(|byte| byte.is_ascii_digit()) => Some(value),
        None => None,
    }
}

/// The link's first title as subfield `code` of the open 8XX. What a series entry has no room for is left.
pub fn series_entry(work: &mut Work, pieces: &[Piece], code: u8) {
    let Some(first) = pieces.first() else { return };
    for (at, piece) in pieces.iter().enumerate() {
        if piece.to == first.to {
            match piece.subfield.code.byte() {
                b'h' => work.put(b'.', b'n', piece.subfield.take()),
                b'i' => work.put(b'.', b'p', piece.subfield.take()),
                _ if at == 0 && piece.mark != BRACKETED => work.put(b'.', code, piece.subfield.take()),
                _ => piece.run_on(code, work.out),
            }
        } else if piece.to == b'g' {
            work.put(b';', b'v', piece.subfield.take());
        } else if matches!(piece.to, b'w' | b'x') {
            piece.write(work.out);
        }
    }
}

/// The head of an embedded field stays with any of its subfields that is left, to say what that is. A `$1` that
/// heads nothing stays too, for it may be a short record number.
pub fn take_heads(work: &Work, field: SourceField) {
    let free = work.free(field);
    if !free.has(b'1') {
        return;
    }
    // A subfield that KONWER converts still shows that a head is one.
    let mut rest = field.filled_subfields();
    while let Some(head) = rest.find(|subfield| subfield.code == b'1') {
        let has_subfields = rest.clone().next().is_some_and(may_follow_head);
        let mut embedded = rest.clone().take_while(|subfield| subfield.code != b'1');
        if has_subfields
            && embedded_head(head.peek()).is_some()
            && embedded.all(|subfield| subfield.is_taken() || !free.is_available(subfield))
        {
            head.discard();
        }
    }
}
