//! Name authority records from the other forms that MARC BN keeps beside a person's name.

use std::collections::{BTreeMap, HashSet};

use super::contents::name_heading;
use super::names::{self, Person as Place};
use crate::findings::log::short_id;
use crate::marc21::marks::bare;
use crate::record::{BLANK, Origin, Record, Tag};
use crate::rules::engine::Context;
use crate::rules::engine::isbd::Isbd;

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
    let title = context.source.item(200, b'a').map_or("", |title| title.peek());
    let first_author = context.source.first(100).map(|field| field.origin());
    for field in context.source.fields().filter(|field| matches!(field.number(), 100 | 700 | 701)) {
        let is_converted =
            field.items().any(|item| matches!(item.code.byte(), b'1' | b'2') && item.is_taken());
        if !field.has_any(OTHER_FORMS) || !is_converted || field.number() == 701 && !context.is_current() {
            continue;
        }
        let place = match field.number() {
            100 if Some(field.origin()) == first_author => Place::FirstAuthor,
            100 => Place::LaterAuthor,
            _ => Place::Added,
        };
        let (mut heading, mut forms) = (Record::default(), Vec::new());
        heading.open(Tag::new(100), [names::name_order(field), b' '], Origin::RECORD);
        names::heading(field, place, &mut heading);
        field.take_sorted(OTHER_FORMS, |code, form| forms.push((code, form.to_owned())));
        let title: String = bare(title).chars().take(200).collect();
        let id = short_id(context.id);
        let citation = if title.is_empty() { id.to_owned() } else { format!("{title} ({id})") };
        people.push(Person { heading, forms, citation });
    }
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
        record
    }
}

/// The ids that an earlier run gave to the people in this file, whatever its format.
pub fn ids_in(mut file: Vec<u8>) -> HashSet<Vec<u8>> {
    // For UTF-16.
    file.retain(|&byte| byte != 0);
    let ids = memchr::memmem::find_iter(&file, "bnus").filter_map(|at| file.get(at..at + "bnus".len() + 16));
    ids.map(<[u8]>::to_vec).collect()
}

/// FNV-1a, so that a person keeps one id from run to run and from release to release.
fn stable_hash(text: &str) -> u64 {
    text.bytes()
        .fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3))
}
