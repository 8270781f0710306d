//! Fields paired by `$6` give the Latin one and an 880, linked both ways.

use std::ops::Range;

use crate::record::{Field, Record, Tag};
use crate::rules::engine::isbd;
use crate::rules::engine::source::SourceField;
use crate::rules::unimarc::work::Work;

/// A script as `$7` names it, and as `$6` of MARC 21 does, with `/r` for right to left.
#[derive(Clone, Copy, Default)]
struct Script {
    unimarc: &'static str,
    marc21: &'static str,
}

const fn script(unimarc: &'static str, marc21: &'static str) -> Script {
    Script { unimarc, marc21 }
}

const LATIN: Script = script("ba", "/(B");
const SCRIPTS: [Script; 10] = [
    LATIN,
    script("ca", "/(N"),   // Cyrillic
    script("da", "/$1"),   // Japanese
    script("db", "/$1"),   // kanji
    script("dc", "/$1"),   // kana
    script("ea", "/$1"),   // Chinese
    script("fa", "/(3/r"), // Arabic
    script("ga", "/(S"),   // Greek
    script("ha", "/(2/r"), // Hebrew
    script("ka", "/$1"),   // Korean
];

/// Numbers the links of one record.
#[derive(Default)]
pub struct Links {
    count: usize,
}

impl Links {
    /// Converts a field and those that repeat it by one rule, and links what comes of them.
    pub fn convert<'a>(
        &mut self,
        work: &mut Work<'_, 'a>,
        first: SourceField<'a>,
        rule: impl Fn(&mut Work<'_, 'a>, SourceField<'a>),
    ) {
        if work.twins.seconds_of(first).is_empty() {
            return rule(work, first);
        }
        let start = work.out.len();
        rule(work, first);
        let of_first = start..work.out.len();
        let count_before = self.count;
        for second in work.twins.seconds_of(first).to_vec() {
            let start = work.out.len();
            rule(work, second);
            self.link_results(work, of_first.clone(), start..work.out.len(), second);
        }
        if self.count > count_before {
            take_link(work, first, LATIN);
        }
    }

    /// Pairs the fields that the two have given, in their order.
    fn link_results(
        &mut self,
        work: &mut Work,
        of_first: Range<usize>,
        of_second: Range<usize>,
        second: SourceField,
    ) {
        let script = script_of(second);
        let mut is_linked = false;
        for (own, other) in of_first.zip(of_second) {
            if are_pair(work.out.field(own), work.out.field(other)) {
                self.link(work.out, own, other, script);
                is_linked = true;
            }
        }
        if is_linked {
            take_link(work, second, script);
        }
    }

    fn link(&mut self, out: &mut Record, own: usize, other: usize, script: Script) {
        if !out.field(own).has(b'6') {
            self.count += 1;
            put_first(own, &format!("880-{:02}", self.count), out);
        }
        let own = out.field(own);
        let dash_and_number = own.get(b'6').and_then(|link| link.get(3..)).unwrap_or_default();
        let link = format!("{}{dash_and_number}{}", own.tag(), script.marc21);
        put_first(other, &link, out);
    }
}

fn script_of(field: SourceField) -> Script {
    let typed = field.subfield(b'7').map_or("", |script| script.peek());
    SCRIPTS.into_iter().find(|script| typed.starts_with(script.unimarc)).unwrap_or_default()
}

fn are_pair(own: Field, other: Field) -> bool {
    own.tag() == other.tag() && !own.spans().is_empty() && !other.spans().is_empty()
}

/// Takes `$6`, and `$7` if it names the script that the result implies.
fn take_link(work: &Work, field: SourceField, script: Script) {
    let subfields = work.free(field);
    if let Some(link) = subfields.first(b'6') {
        link.discard();
    }
    if let Some(named) = subfields.first(b'7')
        && named.peek().get(..2) == Some(script.unimarc)
    {
        named.discard();
    }
}

fn put_first(index: usize, link: &str, out: &mut Record) {
    let spans = out.restart(index);
    out.add(b'6', link);
    out.add_spans(spans);
}

/// The fields in a second script keep their own tags until KONWER has added to them, and become 880 only now.
pub fn retag(out: &mut Record) {
    for index in 0..out.len() {
        let field = out.field(index);
        if let Some(link) = field.get(b'6')
            && let Some((linked_tag, _)) = link.split_once('-')
            && field.number() < 880
            && linked_tag.parse() == Ok(field.number())
        {
            let last = field.subfields().next_back().map_or("", |subfield| subfield.value);
            if isbd::is_closed(field.number()) && !isbd::has_own_ending(field.number(), last.as_bytes()) {
                isbd::close_field(out, index);
            }
            out.set_tag(index, Tag::new(880));
        }
    }
}
