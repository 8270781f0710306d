//! Subfield 6, which pairs a field with its twin in another script (880).

use rustc_hash::FxHashMap;

use crate::findings::{Findings, reason};
use crate::record::{Field, Record, Tag};
use crate::rules::engine::RuleOptions;
use crate::rules::engine::leftovers::set_aside;

/// The occurrence number of an 880 that has no twin.
const UNPAIRED: u32 = 0;

/// The tag and the occurrence number in `880-01` or `245-01/(N`.
fn link(field: Field) -> Option<(Tag, u32)> {
    let (tag, rest) = field.get(b'6')?.split_once('-')?;
    let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
    Some((
        Tag::parse(tag.trim_start_matches(['\u{200e}', '\u{200f}']).as_bytes())?,
        rest[..digits].parse().ok()?,
    ))
}

/// An 880 follows its twin to a new tag, and a link that leads nowhere is taken out.
pub fn mend(record: &mut Record, options: &RuleOptions, findings: &mut Findings) {
    let (mut by_number, mut by_link) = (FxHashMap::default(), FxHashMap::default());
    for (index, field) in record.fields().enumerate() {
        if let Some((_, number)) = link(field).filter(|(tag, _)| tag.number() == 880 && field.number() != 880)
        {
            by_number.entry(number).or_insert(index);
            by_link.entry((field.tag(), number)).or_insert(index);
        }
    }
    let (fields, mut is_paired) = (record.len(), vec![false; record.len()]);
    for index in 0..fields {
        let field = record.field(index);
        let Some((tag, number)) = link(field).filter(|_| field.number() == 880) else { continue };
        let has_moved = |twin: &&usize| may_become(tag.number(), record.field(**twin).number());
        match by_link.get(&(tag, number)).or_else(|| by_number.get(&number).filter(has_moved)).copied() {
            Some(twin) if number != UNPAIRED => {
                is_paired[twin] = true;
                if record.field(twin).tag() != tag {
                    relink(record, index, record.field(twin).tag(), number, record.field(twin).indicators());
                }
            }
            _ => {
                if number != UNPAIRED {
                    findings.on_subfield(
                        &reason::BROKEN_LINK,
                        field,
                        b'6',
                        field.get(b'6').unwrap_or_default(),
                    );
                }
                let (new_tag, indicators) =
                    if tag.number() == 440 { (Tag::new(490), *b"0 ") } else { (tag, field.indicators()) };
                if (new_tag, UNPAIRED) != (tag, number) {
                    relink(record, index, new_tag, UNPAIRED, indicators);
                }
            }
        }
    }
    for index in (0..fields).filter(|&index| !is_paired[index]) {
        // The codes of 886 and of local fields are not MARC 21's.
        let is_local =
            matches!(record.field(index).number(), 90..=99 | 590..=599 | 690..=699 | 880 | 886 | 900..);
        if !is_local && record.field(index).has(b'6') {
            set_aside(record, index, |code| code == b'6', &reason::BROKEN_LINK, options, findings);
        }
    }
    record.tidy();
}

/// The moves that this pass makes.
fn may_become(old: u16, new: u16) -> bool {
    matches!((old, new), (440, 490) | (245, 246) | (240 | 243, 730)) || old / 100 == 1 && new == old + 600
}

fn relink(record: &mut Record, index: usize, tag: Tag, number: u32, indicators: [u8; 2]) {
    record.set_indicators(index, indicators);
    for span in record.restart(index) {
        match span.code.byte() {
            b'6' => {
                let script = record.value(span).find('/').map(|slash| span.part(slash..span.len()));
                record.add(b'6', &format!("{tag}-{number:02}"));
                script.inspect(|&script| record.append_span(script));
            }
            b'n' | b'p' if tag.number() == 490 => super::titles::continue_statement(record, span),
            b'c' if tag.number() == 246 => record.add_span(span.with_code(b'g')),
            _ => record.add_span(span),
        }
    }
}
