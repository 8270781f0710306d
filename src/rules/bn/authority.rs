//! Name authority records from the other forms that MARC BN keeps beside a person's name.

use std::collections::{BTreeMap, HashSet};

use rustc_hash::FxHashMap;

use crate::findings::log::short_id;
use crate::marc21::marks::{bare, without_full_stop};
use crate::record::{BLANK, Field, Origin, Record, Tag};
use crate::rules::current::name;
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, append_dates};

/// Pseudonym, cryptonym, real name, Polish spelling, and three kinds of variant.
const OTHER_FORMS: &[u8] = b"pkwsrmo";
const CRYPTONYM: u8 = b'k';

/// What one field says of a person.
pub struct Person {
    /// Holds the heading as its one field.
    heading: Record,
    forms: Vec<(u8, String)>,
    /// The id and title of the record.
    citation: String,
}

pub(in crate::rules) fn gather(context: &mut Context, people: &mut Vec<Person>) {
    let title = context.source.subfield(200, b'a').map_or("", |title| title.peek());
    let mut headings = None;
    let people_fields = context.source.fields().filter(|field| matches!(field.number(), 100 | 700 | 701));
    for field in people_fields.filter(|field| field.has_any(OTHER_FORMS)) {
        let Some(made) =
            headings.get_or_insert_with(|| headings_by_source(context.out)).get(&field.origin().index)
        else {
            continue;
        };
        let (mut heading, mut forms) = (Record::default(), Vec::new());
        heading.open(Tag::new(100), [made.indicators()[0], b' '], Origin::RECORD);
        for part in made.subfields().take_while(|part| b"abcd".contains(&part.code.byte())) {
            heading.add(part.code, part.value);
        }
        if made.has(b'e') {
            heading.shorten_last(|last| without_full_stop(last).len());
        }
        field.take_sorted(OTHER_FORMS, |code, form| forms.push((code, form.to_owned())));
        let title: String = bare(title).chars().take(200).collect();
        let id = short_id(context.id);
        let citation = if title.is_empty() { id.to_owned() } else { format!("{title} ({id})") };
        people.push(Person { heading, forms, citation });
    }
}

/// The result's headings for people, which the authority records must match.
fn headings_by_source(result: &Record) -> FxHashMap<u32, Field<'_>> {
    let people =
        result.fields().rev().filter(|field| matches!(field.number(), 100 | 600 | 700) && field.has(b'a'));
    people.map(|field| (field.origin().index, field)).collect()
}

struct Entry {
    heading: Record,
    /// Each form, with whether it is a cryptonym and the first record that has it.
    forms: BTreeMap<String, (bool, String)>,
}

/// The people of a whole run. Unlike the rest of a run, this grows with the file.
#[derive(Default)]
pub struct People(BTreeMap<String, Entry>);

impl People {
    pub fn add(&mut self, Person { heading, forms, citation }: Person) {
        let words = heading
            .fields()
            .flat_map(|field| field.subfields())
            .flat_map(|subfield| subfield.value.split([' ', ',', '.']));
        let key = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ").replace(" )", ")");
        let entry = self.0.entry(key).or_insert(Entry { heading, forms: BTreeMap::new() });
        for (code, form) in forms {
            entry.forms.entry(form).or_insert_with(|| (code == CRYPTONYM, citation.clone()));
        }
    }

    /// One MARC 21 authority record for each person, in the order of their headings.
    pub fn records(&self, today: [u8; 6]) -> impl Iterator<Item = Record> {
        self.0.iter().map(move |(key, entry)| entry.to_record(key, today))
    }
}

/// The id that bnus gave the person, in 001 or, for Koha, in 035.
pub fn id_of(record: &Record) -> Option<&str> {
    let in_035 = record.all(35).filter_map(|field| field.get(b'a')?.rsplit(')').next());
    record.all(1).filter_map(|field| field.control()).chain(in_035).find(|id| id.starts_with("bnus"))
}

/// Adds to a person's earlier record the references that only the new one has. Returns whether there were any.
pub fn merge(earlier: &mut Record, new: &Record) -> bool {
    let lacks = |earlier: &Record, number| -> Vec<Field> {
        let known: HashSet<String> = earlier.all(number).map(Field::to_text).collect();
        new.all(number).filter(|field| !known.contains(&field.to_text())).collect()
    };
    let (references, sources) = (lacks(earlier, 400), lacks(earlier, 670));
    if references.is_empty() {
        return false;
    }
    references.into_iter().chain(sources).for_each(|field| earlier.add_copy(field));
    evaluate_references(earlier);
    earlier.tidy();
    true
}

/// 008/29 is `a` where references are traced, and `n` with none.
fn evaluate_references(record: &mut Record) {
    let (old, new) = if record.first(400).is_some() { ("n", "a") } else { ("a", "n") };
    let fixed =
        record.first(8).filter(|field| field.control().is_some_and(|data| data.get(29..30) == Some(old)));
    if let Some(slot) = fixed.map(|field| field.slots().start) {
        record.rewrite_slot(slot, |_, data, out| out.extend([&data[..29], new, &data[30..]]));
    }
}

impl Entry {
    fn to_record(&self, key: &str, today: [u8; 6]) -> Record {
        let mut record = Record::default();
        // A new, incomplete authority record in Unicode.
        record.leader = Some(*b"00000nz  a2200000o  4500");
        record.add_control(Tag::new(1), Origin::RECORD, &format!("bnus{:016x}", stable_hash(key)));
        // An established, provisional heading for a person, fit for main, added and subject entries.
        record.add_control(Tag::new(8), Origin::RECORD, &String::from_utf8_lossy(&today));
        record.append("nn azznnaabn          |a aac     u");
        self.heading.fields().for_each(|field| record.add_copy(field));
        let mut found_in: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
        let mut references = HashSet::from([record.open_field().to_text()]);
        for (form, (is_cryptonym, citation)) in &self.forms {
            found_in.entry(citation).or_default().push(form);
            let mut reference = Record::default();
            reference.open(Tag::new(400), BLANK, Origin::RECORD);
            let is_initials = form.split([' ', '.']).all(|word| word.chars().count() < 2);
            if *is_cryptonym || is_initials {
                reference.add(b'a', form)
            } else {
                name_heading(form, &mut reference)
            }
            let has_surname = reference.field(0).get(b'a').is_some_and(|name| name.contains(','));
            reference.set_indicators(0, if has_surname { *b"1 " } else { *b"0 " });
            if references.insert(reference.field(0).to_text()) {
                record.add_copy(reference.field(0));
            }
        }
        for (citation, forms) in found_in {
            record.open(Tag::new(670), BLANK, Origin::RECORD);
            record.add(b'a', citation);
            record.put(b':', b'b', &format!("({})", forms.join(" ; ")));
        }
        evaluate_references(&mut record);
        record
    }
}

/// Free text such as `Lis Anna (1950- )`, as the subfields of a heading.
fn name_heading(text: &str, out: &mut Record) {
    let dated = text.strip_suffix(')').and_then(|text| text.rsplit_once(" ("));
    let dated = dated.filter(|(_, dates)| dates.contains(|digit: char| digit.is_ascii_digit()));
    let name = dated.map_or(text, |(name, _)| name);
    match surname_end(name) {
        Some(end) => {
            out.add(b'a', &name[..end]);
            out.join(b',', b'a', name[end..].trim_ascii_start());
        }
        None => out.add(b'a', name),
    }
    if let Some((_, dates)) = dated {
        out.add(b'd', "(");
        append_dates(dates.trim_ascii(), out);
        out.append(")");
    }
}

/// Where the comma belongs in `Lis Anna` or `de Gaulle Charles`. A pope or king with a numeral takes none.
fn surname_end(name: &str) -> Option<usize> {
    let is_numeral = |word: &str| word.len() > 1 && name::is_numeral(word);
    if name.contains(',') || name.rsplit(' ').next().is_some_and(is_numeral) {
        return None;
    }
    let surname = name.find(char::is_uppercase)?;
    let end = surname + name[surname..].find(' ')?;
    // `Politycy i żołnierze` is a title typed in the wrong subfield.
    name[end..].split(' ').any(|word| word.starts_with(char::is_uppercase)).then_some(end)
}

/// FNV-1a, so that a person keeps one id from run to run and from release to release.
fn stable_hash(text: &str) -> u64 {
    text.bytes()
        .fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3))
}
