//! The Czech table's 205, 207 and 210.

use smallvec::SmallVec;

use crate::record::{BLANK, CodeSet, Record};
use crate::rules::engine::isbd::{Isbd, NO_MARK};
use crate::rules::engine::source::{SourceField, SourceSubfield};
use crate::rules::unimarc::parts::{Parts, parallel, without_equals_sign};
use crate::rules::unimarc::work::{holds, last_text, open};

/// 205 gives 250, whose b is opened by the first d or f.
pub fn edition(field: SourceField, out: &mut Record) {
    open(250, BLANK, field, out);
    Parts::filled(field).iter().for_each(|subfield| edition_part(subfield, out));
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
    open(362, [if field.indicators()[1] == b'0' { b'0' } else { b'1' }, b' '], field, out);
    for sequence in Parts::filled(field).coded(b'a') {
        // The table has no space before this semicolon.
        if !last_text(out).ends_with(';') {
            out.append(";");
        }
        out.join(NO_MARK, b'a', sequence.take());
    }
}

/// 210 gives 260. Of f, g and h only the first is converted, and e to h share one pair of brackets.
pub fn imprint(field: SourceField, out: &mut Record) {
    open(260, BLANK, field, out);
    let mut seen = CodeSet::EMPTY;
    let is_converted = |subfield: &SourceSubfield| {
        let is_repeat = seen.contains(subfield.code);
        seen = seen.with(CodeSet::one(subfield.code));
        !(is_repeat && b"fgh".contains(&subfield.code.byte()))
    };
    let subfields: SmallVec<[SourceSubfield; 8]> =
        Parts::filled(field).among(|code| matches!(code, b'a'..=b'h')).filter(is_converted).collect();
    let is_manufacture = |subfield: &SourceSubfield| subfield.code.byte() >= b'e';
    let (first, last) =
        (subfields.iter().position(is_manufacture), subfields.iter().rposition(is_manufacture));
    let has_brackets = first.zip(last).is_some_and(|(first, last)| {
        subfields[first].peek().starts_with('(') && subfields[last].peek().ends_with(')')
    });
    for (at, subfield) in subfields.iter().enumerate() {
        let (value, opens_manufacture) = (subfield.take(), first == Some(at));
        // With no code, the value runs on in the subfield before.
        let (mark, code) = match subfield.code.byte() {
            b'a' => (if holds(b'a', out) { b';' } else { NO_MARK }, Some(b'a')),
            b'b' => {
                out.qualify(b'a', value);
                continue;
            }
            b'c' => (b':', Some(b'b')),
            b'd' => (b',', Some(b'c')),
            b'e' | b'f' if opens_manufacture => (NO_MARK, Some(b'e')),
            b'e' => (b';', Some(b'e').filter(|_| !holds(b'e', out))),
            b'f' => (b',', None),
            b'g' => (b':', Some(b'f')),
            _ => (b',', Some(b'g')),
        };
        let (mark, value) = parallel(value).map_or((mark, value), |rest| (b'=', rest));
        let opening = if opens_manufacture && !has_brackets { "(" } else { "" };
        match code {
            Some(code) => out.put(mark, code, opening),
            None => out.join(mark, b'e', opening),
        }
        out.append(value);
        if last == Some(at) && !has_brackets {
            out.append(")");
        }
    }
}
