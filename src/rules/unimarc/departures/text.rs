//! Passes over all the text of a record.

use super::typed;
use crate::findings::reason;
use crate::record::Record;
use crate::rules::unimarc::nonsorting;
use crate::rules::unimarc::work::Work;

/// Copied from a web page with the text. Invisible, it hides the end of a value from rules and from searches.
const LEFT_TO_RIGHT: char = '\u{200e}';
const RING: char = '\u{30a}';
/// ISO 5426 has no degree sign, so a ring above a space stands for it.
const LONE_RING: &str = " \u{30a}";

/// Flags a subfield code that was typed as text, as in `Annuel$b1990-`.
pub fn find_typed_codes(work: &mut Work) {
    let record = work.source.record;
    if memchr::memchr(b'$', record.buffer().as_bytes()).is_none() {
        return;
    }
    for field in record.fields().filter(|field| matches!(field.number(), 200..=799)) {
        for subfield in field.subfields() {
            if has_typed_code(subfield.value) {
                work.findings.on_subfield(&reason::TYPED_CODE, field, subfield.code, subfield.value);
            }
        }
    }
}

fn has_typed_code(value: &str) -> bool {
    value.as_bytes().windows(2).any(|pair| matches!(pair, [b'$', b'a'..=b'z']))
}

/// In a heading, `Roma <prov.>` is `Roma (prov.)`.
pub fn round_qualifiers(out: &mut Record) {
    if memchr::memchr(b'<', out.buffer().as_bytes()).is_none() {
        return;
    }
    out.rewrite_values_with(['<'], |field, _, value, mended| {
        let is_heading = matches!(field.number(), 100..=240 | 600..=730 | 800..=830);
        if is_heading && let Some((name, qualifier, mark)) = typed::split_angled(value) {
            mended.extend([name, " (", qualifier, ")", mark]);
        } else {
            mended.push_str(value);
        }
    });
}

/// Filing must skip a space after the marks too.
pub fn resolve_marks(out: &mut Record) {
    nonsorting::resolve(out, |marked, rest| {
        let has_space_after = !marked.is_empty() && rest.starts_with(' ');
        marked.chars().count() + usize::from(has_space_after)
    });
}

pub fn mend_signs(out: &mut Record) {
    if out.is_plain {
        return;
    }
    out.rewrite_values_with([LEFT_TO_RIGHT, RING], |_, _, value, mended| write_mended(value, mended));
}

fn write_mended(value: &str, mended: &mut String) {
    // Beside text that runs from right to left the mark does its job, and alone it keeps a subfield.
    let keeps_mark = value.contains(is_right_to_left) || value.trim_matches(LEFT_TO_RIGHT).is_empty();
    for (at, piece) in value.split(LONE_RING).enumerate() {
        if at > 0 {
            mended.push('°');
        }
        if keeps_mark {
            mended.push_str(piece);
        } else {
            mended.extend(piece.split(LEFT_TO_RIGHT));
        }
    }
}

fn is_right_to_left(letter: char) -> bool {
    matches!(letter, '\u{590}'..='\u{8ff}')
}
