//! `--split-volumes`: one source record for each 224, with the common fields and its own copies.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::findings::{Finding, Findings, reason};
use crate::record::{Field, Record};
use crate::rules::limits::{MOST_REPEATED, MOST_SUBFIELDS};

/// Each volume repeats the common fields, so a huge record would make a result that grows with its square.
pub fn can_split(record: &Record, findings: &mut Findings) -> bool {
    let Some(first) = record.first(224) else { return false };
    let common =
        record.fields().filter(|&field| field.number() != 224 && !is_copy(field)).flat_map(Field::spans);
    let (subfields, bytes) =
        common.fold((0usize, 0usize), |(count, bytes), span| (count + 1, bytes + span.len()));
    let repeats = record.all(224).count() - 1;
    let fits =
        subfields.saturating_mul(repeats) <= MOST_SUBFIELDS && bytes.saturating_mul(repeats) <= MOST_REPEATED;
    if !fits {
        findings.on_field(&reason::TOO_MANY_VOLUMES, first);
    }
    fits
}

fn is_copy(field: Field) -> bool {
    matches!(field.number(), 23 | 993)
}

/// How a field finds its volume.
pub struct Sorting {
    /// Whether `T. II` is `T. 2`.
    reads_roman: bool,
    /// Whether a 230 whose qualifier names a volume goes with that one alone.
    parts_isbns: bool,
}

pub const PUBLISHED: Sorting = Sorting { reads_roman: false, parts_isbns: false };
pub const CURRENT: Sorting = Sorting { reads_roman: true, parts_isbns: true };

/// Hands each volume's record and id to `convert`.
pub fn split(
    record: &Record,
    id: &str,
    sorting: &Sorting,
    findings: &mut Findings,
    mut convert: impl FnMut(&Record, &str, &mut Findings),
) {
    let name_in = |field: Field, code| Name::of(field.get(code)?, sorting.reads_roman);
    let mut own: Vec<Vec<Field>> = record.all(224).map(|volume| vec![volume]).collect();
    let (mut by_name, mut by_number) = (FxHashMap::default(), FxHashMap::default());
    for (index, volume) in record.all(224).enumerate() {
        if let Some(name) = name_in(volume, b'x') {
            by_number.entry(name.number.clone()).or_insert(index);
            by_name.entry(name).or_insert(index);
        }
    }
    let find = |name: &Name| {
        let as_number = || match name.initial {
            None => by_number.get(&name.number),
            Some(_) => by_name.get(&Name { initial: None, number: name.number.clone() }),
        };
        by_name.get(name).or_else(as_number).copied()
    };
    let mut common = Vec::new();
    for field in record.fields().filter(|field| field.number() != 224) {
        let name = name_in(field, b'o')
            .filter(|_| is_copy(field) || sorting.parts_isbns && matches!(field.number(), 10 | 230));
        match name.as_ref().and_then(|name| find(name).or_else(|| find(&name.of_whole()))) {
            Some(volume) => own[volume].push(field),
            None if is_copy(field) => {
                if name.is_some() && own.len() > 1 {
                    findings.on_subfield(
                        &reason::COPY_OF_NO_VOLUME,
                        field,
                        b'o',
                        field.get(b'o').unwrap_or_default(),
                    );
                }
                own[0].push(field);
            }
            None => common.push(field),
        }
    }
    let (mut volume, mut logged) = (Record::default(), FxHashSet::default());
    for (number, fields) in (1..).zip(&own) {
        volume.clear();
        common.iter().chain(fields).for_each(|&field| volume.add_copy(field));
        let earlier = findings.len();
        convert(&volume, &format!("{id}-{number}"), findings);
        // What concerns the common fields alone comes out the same for each volume, and is logged once.
        let own: FxHashSet<u32> = fields.iter().map(|field| field.origin().index).collect();
        let key = |finding: Finding| {
            (finding.reason.index, finding.place, finding.origin.index, finding.value.to_owned())
        };
        findings.retain_from(earlier, |finding| {
            own.contains(&finding.origin.index) || !logged.contains(&key(finding))
        });
        logged.extend(findings.iter_from(earlier).map(key));
    }
}

/// One volume of several must not be described as `2 t.`, and only the book tells its own pages.
pub fn check_extent(set: &Record, volume: &Record, findings: &mut Findings) {
    let counts_volumes = |extent: &&str| {
        let unit = extent.trim_start_matches(|digit: char| digit.is_ascii_digit());
        let word = unit.trim_start().split([' ', '.', '(']).next().unwrap_or_default();
        !matches!(&extent[..extent.len() - unit.len()], "1")
            && ["t", "tomy", "tomów", "wol", "vol", "cz", "z"].contains(&word)
    };
    for field in volume.all(300).filter(|_| set.may_repeat(224)) {
        if let Some(extent) = field.get(b'a').filter(counts_volumes) {
            findings.on_subfield(&reason::SET_EXTENT, field, b'a', extent);
        }
    }
}

/// What names a volume. `T. 1`, `t.1`, `[T.] 1` and `Tom 1` are one name.
#[derive(PartialEq, Eq, Hash)]
struct Name {
    /// Of the word before the number.
    initial: Option<char>,
    /// Words and numbers, in lower case, with a space between them.
    number: String,
}

#[rustfmt::skip]
const ROMAN: [&str; 20] = [
    "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii", "xiii", "xiv", "xv", "xvi", "xvii", "xviii", "xix", "xx",
];

impl Name {
    fn of(typed: &str, reads_roman: bool) -> Option<Self> {
        let (mut text, mut previous) = (String::new(), ' ');
        for character in typed.chars().flat_map(char::to_lowercase) {
            let character = match character {
                '/' | '-' => '-',
                _ if character.is_alphanumeric() => character,
                _ => ' ',
            };
            if previous.is_alphabetic() && character.is_ascii_digit() {
                text.push(' ');
            }
            text.push(character);
            previous = character;
        }
        let in_digits = |word: &str| {
            ROMAN
                .iter()
                .position(|roman| reads_roman && *roman == word)
                .map_or(word.into(), |at| (at + 1).to_string())
        };
        let words: Vec<String> = text.split_whitespace().map(in_digits).collect();
        match &words[..] {
            [] => None,
            [word, number @ ..] if !number.is_empty() && word.chars().all(char::is_alphabetic) => {
                Some(Self { initial: word.chars().next(), number: number.join(" ") })
            }
            number => Some(Self { initial: None, number: number.join(" ") }),
        }
    }

    /// `T. 2` for `T. 2 cz. 1`.
    fn of_whole(&self) -> Self {
        Self { initial: self.initial, number: self.number.split(' ').next().unwrap_or_default().into() }
    }
}
