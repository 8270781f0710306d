//! Name authority records from the other forms that MARC BN keeps beside a person's name.

use std::collections::{BTreeMap, HashSet};

use rustc_hash::FxHashMap;

use crate::findings::log::short_id;
use crate::headings::form::{self, Kind, Part};
use crate::headings::sheet::HeadingSheet;
use crate::marc21::marks::{bare, without_full_stop};
use crate::record::{BLANK, Field, Origin, Record, Tag};
use crate::rules::current::name;
use crate::rules::engine::Context;
use crate::rules::engine::isbd::{Isbd, append_dates};
use crate::rules::headings::is_inverted;
use crate::stable_hash::stable_hash;

/// Pseudonym, cryptonym, real name, Polish spelling, and three kinds of variant.
const OTHER_FORMS: &[u8] = b"pkwsrmo";
const CRYPTONYM: u8 = b'k';
/// In characters, where a title is cited as the source of a name.
const LONGEST_CITED_TITLE: usize = 200;

/// What one field says of a person.
pub struct Person {
    /// The first indicator.
    order: u8,
    /// As the sheet of headings shows it.
    pub heading: String,
    pub other_names: Vec<OtherName>,
    /// The id and title of the record.
    citation: String,
}

pub struct OtherName {
    pub text: String,
    is_cryptonym: bool,
}

pub(in crate::rules) fn gather(context: &mut Context, people: &mut Vec<Person>) {
    let mut headings = None;
    for field in context.source.fields() {
        if !matches!(field.number(), 100 | 700 | 701) || !field.has_any(OTHER_FORMS) {
            continue;
        }
        let headings = headings.get_or_insert_with(|| headings_by_source(context.out));
        let Some(&made) = headings.get(&field.origin().index) else { continue };
        let mut other_names = Vec::new();
        field.take_sorted(OTHER_FORMS, |code, text| {
            other_names.push(OtherName { text: text.into(), is_cryptonym: code == CRYPTONYM });
        });
        let citation = citation(context.source.record, context.id);
        people.push(Person { order: made.indicators()[0], heading: name_in(made), other_names, citation });
    }
}

/// The result's headings for people, which the authority records must match.
fn headings_by_source(result: &Record) -> FxHashMap<u32, Field<'_>> {
    let mut headings = FxHashMap::default();
    for field in result.fields() {
        if matches!(field.number(), 100 | 600 | 700) && field.has(b'a') {
            headings.entry(field.origin().index).or_insert(field);
        }
    }
    headings
}

fn name_in(field: Field) -> String {
    let mut parts = Vec::new();
    for subfield in field.subfields().take_while(|subfield| b"abcd".contains(&subfield.code.byte())) {
        parts.push(Part { code: subfield.code.byte(), value: subfield.value.into() });
    }
    let text = form::to_text(&parts);
    if field.has(b'e') { without_full_stop(&text).into() } else { text }
}

fn citation(source: &Record, id: &str) -> String {
    let title = source.all(200).find_map(|field| field.get(b'a')).unwrap_or_default();
    let title: String = bare(title.trim()).chars().take(LONGEST_CITED_TITLE).collect();
    let id = short_id(id);
    if title.is_empty() { id.to_owned() } else { format!("{title} ({id})") }
}

impl Person {
    /// A name that the sheet has replaced is one of the person's other names, if it differs in more than dates or marks.
    pub(in crate::rules) fn renamed(from: &[Part], to: &[Part], source: &Record, id: &str) -> Option<Self> {
        if letters_of_name(from) == letters_of_name(to) {
            return None;
        }
        let words: Vec<&str> = from.iter().map(|part| part.value.as_str()).collect();
        let other_names = vec![OtherName { text: words.join(" "), is_cryptonym: false }];
        Some(Self {
            order: order_of(to),
            heading: form::to_text(to),
            other_names,
            citation: citation(source, id),
        })
    }

    fn follow(&mut self, sheet: &HeadingSheet) {
        if let Some(change) = sheet.change(Kind::Person, &self.heading) {
            self.order = order_of(&change.parts());
            self.heading = change.to.into();
        }
    }
}

fn letters_of_name(parts: &[Part]) -> String {
    let mut letters = String::new();
    for part in parts.iter().filter(|part| part.code != b'd') {
        letters.extend(part.value.to_lowercase().chars().filter(|sign| sign.is_alphanumeric()));
    }
    letters
}

fn order_of(parts: &[Part]) -> u8 {
    if parts.first().is_some_and(|name| is_inverted(&name.value)) { b'1' } else { b'0' }
}

/// The people of a whole run. Unlike the rest of a run, this grows with the file.
#[derive(Clone, Default)]
pub struct People {
    /// Its changes make one person of several.
    sheet: HeadingSheet,
    /// By the words of the heading.
    entries: BTreeMap<Box<str>, Entry>,
    /// By the number of a person and the text of another of their names.
    other_names: BTreeMap<(usize, Box<str>), FirstSeen>,
}

#[derive(Clone)]
struct Entry {
    number: usize,
    order: u8,
    heading: Box<str>,
}

/// The first record that has a name.
#[derive(Clone)]
struct FirstSeen {
    is_cryptonym: bool,
    citation: Box<str>,
}

impl People {
    pub fn new(sheet: HeadingSheet) -> Self {
        Self { sheet, ..Self::default() }
    }

    pub fn add(&mut self, mut person: Person) {
        person.follow(&self.sheet);
        let new = Entry {
            number: self.entries.len(),
            order: person.order,
            heading: person.heading.as_str().into(),
        };
        let number = self.entries.entry(key_of(&person.heading).into()).or_insert(new).number;
        for name in person.other_names {
            let first_seen =
                FirstSeen { is_cryptonym: name.is_cryptonym, citation: person.citation.as_str().into() };
            self.other_names.entry((number, name.text.into())).or_insert(first_seen);
        }
    }

    /// One MARC 21 authority record for each person, in the order of their headings.
    pub fn records(&self, today: [u8; 6]) -> impl Iterator<Item = Record> {
        self.entries.iter().map(move |(key, entry)| self.record(key, entry, today))
    }

    fn record(&self, key: &str, entry: &Entry, today: [u8; 6]) -> Record {
        let mut record = Record::default();
        // A new, incomplete authority record in Unicode.
        record.leader = Some(*b"00000nz  a2200000o  4500");
        record.add_control(Tag::new(1), Origin::RECORD, &format!("bnus{:016x}", stable_hash(key)));
        // An established, provisional heading for a person, fit for main, added and subject entries.
        record.add_control(Tag::new(8), Origin::RECORD, &String::from_utf8_lossy(&today));
        record.append("nn azznnaabn          |a aac     u");
        record.open(Tag::new(100), [entry.order, b' '], Origin::RECORD);
        for part in form::parse(&entry.heading) {
            record.add(part.code, &part.value);
        }
        self.add_references(entry.number, &mut record);
        evaluate_references(&mut record);
        record
    }

    /// A 400 for each other name of the person, and a 670 for each record that they were found in. The 100 is open.
    fn add_references(&self, person: usize, record: &mut Record) {
        let mut known = HashSet::from([record.open_field().to_text()]);
        let mut found_in: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
        let own_names = (person, Box::from(""))..(person + 1, Box::from(""));
        for ((_, text), first_seen) in self.other_names.range(own_names) {
            found_in.entry(&first_seen.citation).or_default().push(text);
            let reference = reference(text, first_seen.is_cryptonym);
            if known.insert(reference.field(0).to_text()) {
                record.add_copy(reference.field(0));
            }
        }
        for (citation, names) in found_in {
            record.open(Tag::new(670), BLANK, Origin::RECORD);
            record.add(b'a', citation);
            record.put(b':', b'b', &format!("({})", names.join(" ; ")));
        }
    }
}

/// The words of a heading. A person's id is made of them, so this must never change.
fn key_of(heading: &str) -> String {
    let parts = form::parse(heading);
    let words: Vec<&str> = parts
        .iter()
        .flat_map(|part| part.value.split([' ', ',', '.']))
        .filter(|word| !word.is_empty())
        .collect();
    words.join(" ").replace(" )", ")")
}

/// A record with the one field 400 for this name.
fn reference(text: &str, is_cryptonym: bool) -> Record {
    let mut reference = Record::default();
    reference.open(Tag::new(400), BLANK, Origin::RECORD);
    let is_initials = text.split([' ', '.']).all(|word| word.chars().count() < 2);
    if is_cryptonym || is_initials {
        reference.add(b'a', text);
    } else {
        name_heading(text, &mut reference);
    }
    let has_surname = reference.field(0).get(b'a').is_some_and(|name| name.contains(','));
    reference.set_indicators(0, if has_surname { *b"1 " } else { *b"0 " });
    reference
}

/// The id that bnus gave the person, in 001 or, for Koha, in 035.
pub fn id_of(record: &Record) -> Option<&str> {
    let in_001 = record.all(1).filter_map(Field::control);
    let in_035 = record.all(35).filter_map(|field| field.get(b'a')?.rsplit(')').next());
    in_001.chain(in_035).find(|id| id.starts_with("bnus"))
}

/// Adds to a person's earlier record the references that only the new one has. Returns whether there were any.
pub fn merge(earlier: &mut Record, new: &Record) -> bool {
    if add_missing(400, earlier, new) == 0 {
        return false;
    }
    add_missing(670, earlier, new);
    evaluate_references(earlier);
    earlier.tidy();
    true
}

/// Returns how many fields with this tag it added.
fn add_missing(tag: u16, earlier: &mut Record, new: &Record) -> usize {
    let known: HashSet<String> = earlier.all(tag).map(Field::to_text).collect();
    let before = earlier.len();
    for field in new.all(tag) {
        if !known.contains(&field.to_text()) {
            earlier.add_copy(field);
        }
    }
    earlier.len() - before
}

/// 008/29 is `a` where references are traced, and `n` with none.
fn evaluate_references(record: &mut Record) {
    const AT: usize = 29;
    let Some(fixed) = record.first(8) else { return };
    if !matches!(fixed.control().and_then(|data| data.get(AT..=AT)), Some("a" | "n")) {
        return;
    }
    let code = if record.first(400).is_some() { "a" } else { "n" };
    record.rewrite_slot(fixed.slots().start, |_, data, out| out.extend([&data[..AT], code, &data[AT + 1..]]));
}

/// Free text such as `Lis Anna (1950- )`, as the subfields of a heading.
fn name_heading(text: &str, out: &mut Record) {
    let (name, dates) = split_dates(text);
    match surname_end(name) {
        Some(end) => {
            out.add(b'a', &name[..end]);
            out.join(b',', b'a', name[end..].trim_ascii_start());
        }
        None => out.add(b'a', name),
    }
    if let Some(dates) = dates {
        out.add(b'd', "(");
        append_dates(dates.trim_ascii(), out);
        out.append(")");
    }
}

fn split_dates(text: &str) -> (&str, Option<&str>) {
    match text.strip_suffix(')').and_then(|text| text.rsplit_once(" (")) {
        Some((name, dates)) if dates.contains(|sign: char| sign.is_ascii_digit()) => (name, Some(dates)),
        _ => (text, None),
    }
}

/// Where the comma belongs in `Lis Anna` or `de Gaulle Charles`. A pope or king with a numeral takes none.
fn surname_end(name: &str) -> Option<usize> {
    let last_word = name.rsplit(' ').next().unwrap_or_default();
    if name.contains(',') || last_word.len() > 1 && name::is_numeral(last_word) {
        return None;
    }
    let surname = name.find(char::is_uppercase)?;
    let end = surname + name[surname..].find(' ')?;
    // `Politycy i żołnierze` is a title typed in the wrong subfield.
    let has_forename = name[end..].split(' ').any(|word| word.starts_with(char::is_uppercase));
    has_forename.then_some(end)
}
