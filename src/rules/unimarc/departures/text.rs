//! Passes over all the text of a record.

use crate::findings::reason;
use crate::record::Record;
use crate::rules::unimarc::nonsorting;
use crate::rules::unimarc::work::Work;
use crate::scan::any_of;

/// Copied from a web page with the text. Invisible, it hides the end of a value from rules and from searches.
const LEFT_TO_RIGHT: char = '\u{200e}';
/// ISO 5426 has no degree sign, so a ring above a space stands for it.
const LONE_RING: &str = " \u{30a}";

/// Flags a subfield code that was typed as text, as in `Annuel$b1990-`.
pub fn find_typed_codes(work: &mut Work) {
    let record = work.source.record;
    if memchr::memchr(b'$', record.buffer().as_bytes()).is_none() {
        return;
    }
    let has_code = |value: &str| {
        value.split('$').skip(1).any(|rest| rest.starts_with(|code: char| code.is_ascii_lowercase()))
    };
    for field in record.fields().filter(|field| matches!(field.number(), 200..=799)) {
        for subfield in field.subfields().filter(|subfield| has_code(subfield.value)) {
            work.findings.on_subfield(&reason::TYPED_CODE, field, subfield.code, subfield.value);
        }
    }
}

/// Filing must skip a space after the marks too.
pub fn resolve_marks(out: &mut Record) {
    nonsorting::resolve(out, |marked, rest| {
        marked.chars().count() + usize::from(!marked.is_empty() && rest.starts_with(' '))
    });
}

pub fn mend_signs(out: &mut Record) {
    if out.is_plain {
        return;
    }
    let is_right_to_left = |letter: char| matches!(letter, '\u{590}'..='\u{8ff}');
    // In UTF-8 the two signs end with these bytes.
    out.rewrite_values(
        |lane| any_of(lane, [0x8e, 0x8a]),
        |_, _, value, mended| {
            // Beside text that runs from right to left the mark does its job, and alone it keeps a subfield.
            let keeps_mark = value.contains(is_right_to_left) || value.trim_matches(LEFT_TO_RIGHT).is_empty();
            for (at, piece) in value.split(LONE_RING).enumerate() {
                mended.extend((at > 0).then_some('°'));
                mended.extend(piece.split(|character| character == LEFT_TO_RIGHT && !keeps_mark));
            }
        },
    );
}
