//! Links as a record of today has them, and which way those within a set point.

use crate::marc21::leader::LEVEL;
use crate::marc21::marks::unwrapped;
use crate::rules::engine::source::SourceField;
use crate::rules::engine::table::Codes;
use crate::rules::unimarc::coded::HIERARCHY;
use crate::rules::unimarc::links::{self, LinkCodes, Target};
use crate::rules::unimarc::work::{Work, rewrite};

/// A link keeps its qualifier, its parallel title and its statements of responsibility.
static CODES: LinkCodes = LinkCodes {
    standard: Codes::new(
        "0>w a>a t>;t h>.t i>.t b>(t l>=t o>:t f>/t g>;t v>g e>b c>;d n>:d d>,d p>h s>k x>x y>z z>y",
    ),
    embedded_200: Codes::new("a>;t d>=t e>:t f>/t g>;t h>.t i>.t v>g"),
};

/// Where a record stands in a set. 462 names a subset and 463 a piece, which may be above it or below.
#[derive(Clone, Copy)]
pub enum Level {
    /// A set or a subset, with volumes below it.
    Set,
    /// A volume, or an article or chapter within one.
    Part,
    Unknown,
}

impl Level {
    pub fn of(work: &Work) -> Self {
        const ANALYTIC: u8 = b'a';
        const HIGHEST: u8 = b'1';
        const BELOW_HIGHEST: u8 = b'2';
        let leader = work.source.record.leader.unwrap_or([b' '; 24]);
        let linked_pieces = work.all(463).count();
        match (leader[LEVEL], leader[HIERARCHY]) {
            (ANALYTIC, _) => Self::Part,
            // A collection and a serial are no part of a piece.
            (b'c' | b's', _) | (_, HIGHEST) => Self::Set,
            (_, BELOW_HIGHEST) if linked_pieces == 0 => Self::Part,
            (_, BELOW_HIGHEST) if work.source.first(461).is_some() => Self::Set,
            _ if linked_pieces > 1 => Self::Set,
            _ => Self::Unknown,
        }
    }
}

pub fn convert<'a>(work: &mut Work<'_, 'a>, field: SourceField<'a>, level: Level) {
    let target = match (field.number(), level) {
        (462, Level::Part) => Some(Target::HOST),
        (463, Level::Set) => Some(Target::CONSTITUENT),
        (number, _) => Target::of(number),
    };
    let Some(target) = target else { return };
    let pieces = links::pieces(work, field, target, &CODES);
    let index = work.out.len();
    links::write(work, field, target, &pieces);
    links::take_heads(work, field);
    if !pieces.is_empty() && work.out.field(index).values(b'x').any(|issn| issn.starts_with('(')) {
        rewrite(work.out, index, b"x", |issn| unwrapped(issn, '(', ')').unwrap_or(issn).to_owned());
    }
}
