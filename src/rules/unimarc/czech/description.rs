//! The Czech table's 205, 207 and 210.

use smallvec::SmallVec;

use crate::record::{BLANK, CodeSet, Record};
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::unimarc::subfields::{Subfields, marked, without_equals_sign};
use crate::rules::unimarc::work::{holds, last_text, open};

/// 205 gives 250, whose b is opened by the first d or f.
pub fn edition(field: SourceField, out: &mut Record) {
    open(250, BLANK, field, out);
    for subfield in Subfields::filled(field).iter() {
        edition_part(subfield, out);
    }
}

pub fn edition_part(subfield: SourceSubfield, out: &mut Record) {
    match subfield.code.byte() {
        b'a' => out.join(NO_MARK, b'a', subfield.take()),
        b'b' => out.join(b',', b'a', subfield.take()),
        b'd' if holds(b'b', out) => out.join(NO_MARK, b'b', subfield.take()),
        b'd' => out.put(b'=', b'b', without_equals_sign(subfield.take())),
        b'f' => out.run_on(b'/', b'b', subfield.take()),
        b'g' => out.join(b';', b'b', subfield.take()),
        _ => {}
    }
}

/// 207 gives 362. Its second indicator becomes the first, which is 1 if there is none.
pub fn numbering(field: SourceField, out: &mut Record) {
    let is_formatted = field.indicators()[1] == b'0';
    open(362, if is_formatted { *b"0 " } else { *b"1 " }, field, out);
    for sequence in Subfields::filled(field).coded(b'a') {
        // The table has no space before this semicolon.
        if !last_text(out).ends_with(';') {
            out.append(";");
        }
        out.join(NO_MARK, b'a', sequence.take());
    }
}

/// 210 gives 260, where e to h share one pair of brackets.
pub fn imprint(field: SourceField, out: &mut Record) {
    open(260, BLANK, field, out);
    let subfields = converted_imprint(field);
    let first = subfields.iter().position(is_of_manufacture);
    let last = subfields.iter().rposition(is_of_manufacture);
    let has_typed_brackets = first.is_some_and(|first| subfields[first].peek().starts_with('('))
        && last.is_some_and(|last| subfields[last].peek().ends_with(')'));
    for (at, subfield) in subfields.iter().enumerate() {
        let opens_manufacture = first == Some(at);
        // With no code, the value runs on in the subfield before.
        let (usual_mark, code) = match subfield.code.byte() {
            b'a' if holds(b'a', out) => (b';', Some(b'a')),
            b'a' => (NO_MARK, Some(b'a')),
            b'b' => {
                out.qualify(b'a', subfield.take());
                continue;
            }
            b'c' => (b':', Some(b'b')),
            b'd' => (b',', Some(b'c')),
            b'e' | b'f' if opens_manufacture => (NO_MARK, Some(b'e')),
            b'e' if holds(b'e', out) => (b';', None),
            b'e' => (b';', Some(b'e')),
            b'f' => (b',', None),
            b'g' => (b':', Some(b'f')),
            _ => (b',', Some(b'g')),
        };
        let (mark, value) = marked(usual_mark, subfield.take());
        let opening = if opens_manufacture && !has_typed_brackets { "(" } else { "" };
        match code {
            Some(code) => out.put(mark, code, opening),
            None => out.join(mark, b'e', opening),
        }
        out.append(value);
        if last == Some(at) && !has_typed_brackets {
            out.append(")");
        }
    }
}

/// Of f, g and h only the first is converted.
fn converted_imprint(field: SourceField<'_>) -> SmallVec<[SourceSubfield<'_>; 8]> {
    let mut converted = SmallVec::new();
    let mut seen = CodeSet::EMPTY;
    for subfield in Subfields::filled(field).among(|code| matches!(code, b'a'..=b'h')) {
        let is_left_out = seen.contains(subfield.code) && b"fgh".contains(&subfield.code.byte());
        if !is_left_out {
            converted.push(subfield);
        }
        seen = seen.with(CodeSet::one(subfield.code));
    }
    converted
}

fn is_of_manufacture(subfield: &SourceSubfield) -> bool {
    matches!(subfield.code.byte(), b'e'..=b'h')
}
