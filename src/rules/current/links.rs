//! Subfield 6, which pairs a field with its twin in another script (880).
//!
//! The field has `880-01`, and its 880 has `245-01`: the twin's tag and a number that both share. An 880 follows
//! its twin to a new tag, and a link that leads nowhere is taken out.

use rustc_hash::FxHashMap;

use super::titles::continue_statement;
use crate::findings::{Findings, reason};
use crate::marc21::fields;
use crate::record::{Field, Indicators, Record, Tag};
use crate::rules::engine::RuleOptions;
use crate::rules::engine::leftovers::set_aside;

/// The number of an 880 that has no twin.
const UNPAIRED: u32 = 0;
const DIRECTION_MARKS: [char; 2] = ['\u{200e}', '\u{200f}'];

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Link {
    tag: Tag,
    number: u32,
}

impl Link {
    /// Of `880-01` or `245-01/(N`.
    fn of(field: Field) -> Option<Self> {
        let (tag, rest) = field.get(b'6')?.split_once('-')?;
        let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
        let tag = Tag::parse(tag.trim_start_matches(DIRECTION_MARKS).as_bytes())?;
        Some(Self { tag, number: rest[..digits].parse().ok()? })
    }
}

/// The indexes of the fields that point to an 880.
#[derive(Default)]
struct Twins {
    /// By the link that their 880 should have.
    by_link: FxHashMap<Link, usize>,
    by_number: FxHashMap<u32, usize>,
}

impl Twins {
    fn of(record: &Record) -> Self {
        let mut twins = Self::default();
        for (index, field) in record.fields().enumerate() {
            if field.number() != 880
                && let Some(Link { tag, number }) = Link::of(field)
                && tag.number() == 880
                && number != UNPAIRED
            {
                twins.by_link.entry(Link { tag: field.tag(), number }).or_insert(index);
                twins.by_number.entry(number).or_insert(index);
            }
        }
        twins
    }

    fn find(&self, link: Link, record: &Record) -> Option<usize> {
        if let Some(&twin) = self.by_link.get(&link) {
            return Some(twin);
        }
        let &twin = self.by_number.get(&link.number)?;
        may_become(link.tag.number(), record.field(twin).number()).then_some(twin)
    }
}

/// The moves that the `current` pass makes.
fn may_become(old: u16, new: u16) -> bool {
    let is_demoted_main_entry = (100..200).contains(&old) && new == old + 600;
    is_demoted_main_entry || matches!((old, new), (440, 490) | (245, 246) | (240 | 243, 730))
}

pub fn mend(record: &mut Record, options: &RuleOptions, findings: &mut Findings) {
    let twins = Twins::of(record);
    let mut is_paired = vec![false; record.len()];
    for index in 0..record.len() {
        if record.field(index).number() != 880 {
            continue;
        }
        let Some(link) = Link::of(record.field(index)) else { continue };
        let Some(twin) = twins.find(link, record) else {
            unpair(record, index, link, findings);
            continue;
        };
        is_paired[twin] = true;
        let twin = record.field(twin);
        if twin.tag() != link.tag {
            relink(record, index, Link { tag: twin.tag(), ..link }, twin.indicators());
        }
    }
    for (index, is_paired) in is_paired.into_iter().enumerate() {
        let field = record.field(index);
        if field.has(b'6') && !is_paired && field.number() != 880 && !fields::is_local(field.number()) {
            set_aside(record, index, |code| code == b'6', &reason::BROKEN_LINK, options, findings);
        }
    }
    record.tidy();
}

/// For an 880 that has no twin.
fn unpair(record: &mut Record, index: usize, link: Link, findings: &mut Findings) {
    let field = record.field(index);
    if link.number != UNPAIRED {
        findings.on_subfield(&reason::BROKEN_LINK, field, b'6', field.get(b'6').unwrap_or_default());
    }
    if link.tag.number() == 440 {
        relink(record, index, Link { tag: Tag::new(490), number: UNPAIRED }, *b"0 ");
    } else if link.number != UNPAIRED {
        relink(record, index, Link { number: UNPAIRED, ..link }, field.indicators());
    }
}

fn relink(record: &mut Record, index: usize, link: Link, indicators: Indicators) {
    record.set_indicators(index, indicators);
    for span in record.restart(index) {
        match span.code.byte() {
            b'6' => {
                record.add(b'6', &format!("{}-{:02}", link.tag, link.number));
                if let Some(script) = record.value(span).find('/') {
                    record.append_span(span.part(script..span.len()));
                }
            }
            b'n' | b'p' if link.tag.number() == 490 => continue_statement(record, span),
            b'c' if link.tag.number() == 246 => record.add_span(span.with_code(b'g')),
            _ => record.add_span(span),
        }
    }
}
