//! Reading the settings file. TOML's tree is walked here, so that each mistake is named in the user's language.

use std::collections::BTreeMap;
use std::fmt::Display;

use toml::Spanned;
use toml::de::{DeTable, DeValue};
use unicode_normalization::UnicodeNormalization;

use super::column::{COLUMNS, Column, Form, Usual, has_at_most};
use super::pattern::Pattern;
use super::settings::{ColumnSource, Filling, LibrarySettings, key_of};
use super::settings_texts as texts;
use crate::charset;
use crate::error::{Error, ErrorKind, Position};
use crate::lang::{Message, Text};
use crate::record::{Code, Tag};

const MOST_CODES: usize = 40;
const MOST_PATTERNS: usize = 20;
const LONGEST_PATTERN: usize = 200;
const LONGEST_AGENCY: usize = 32;
const LONGEST_VALUE: usize = 1000;
/// How much of a faulty line a message repeats, in bytes.
const LONGEST_QUOTED: usize = 80;

const TOP_KEYS: [&str; 4] = ["koha", "agency", "make_barcodes", "items"];
const COLUMN_KEYS: [&str; 4] = ["from", "values", "default", "pattern"];
const FIELD_KEY: &str = "field";

type Value<'a> = Spanned<DeValue<'a>>;

struct Entry<'a> {
    key: &'a str,
    /// The key's offset in the file.
    at: usize,
    value: &'a Value<'a>,
}

/// A cause, at this offset of the file.
struct Fault {
    at: usize,
    cause: Message,
}

impl Fault {
    fn new(at: usize, text: Text, values: &[&dyn Display]) -> Self {
        Self { at, cause: Message::new(text, values) }
    }

    fn in_value(value: &Value, text: Text, values: &[&dyn Display]) -> Self {
        Self::new(value.span().start, text, values)
    }

    fn to_error(&self, file: &str) -> Error {
        let before = &file.as_bytes()[..self.at.min(file.len())];
        let lines_before = memchr::memchr_iter(b'\n', before).count();
        let line = file.split('\n').nth(lines_before).unwrap_or_default().trim();
        let quoted = &line[..line.floor_char_boundary(LONGEST_QUOTED)];
        let number = lines_before as u64 + 1;
        let message = Message::new(texts::AT_LINE, &[&number, &quoted]).with(self.cause.clone());
        Error::from(message).of_kind(ErrorKind::Settings).at(Position::Line(number))
    }
}

impl LibrarySettings {
    /// The size of the largest file that is read, in bytes.
    pub(crate) const LARGEST: usize = 1 << 20;

    /// Reads the bytes of a TOML file of up to 1 MiB, in any character set that Notepad saves.
    ///
    /// # Errors
    ///
    /// Names the faulty line: bad syntax, an unknown key, a wrong type, a bad pattern or tag, or a value that Koha
    /// cannot hold.
    pub fn parse(bytes: &[u8]) -> Result<Self, Error> {
        if bytes.len() > Self::LARGEST {
            return Err(Error::new(texts::TOO_BIG, &[]).of_kind(ErrorKind::Settings));
        }
        let (decoded, is_clean) = charset::decode_from_notepad(bytes);
        let file = tidied(&decoded);
        if !is_clean && let Some(at) = file.find(char::REPLACEMENT_CHARACTER) {
            return Err(Fault::new(at, texts::UNDECODABLE, &[]).to_error(&file));
        }
        let settings = match DeTable::parse(&file) {
            Ok(table) => read_top(table.get_ref()),
            Err(mistake) => Err(explain_syntax(&mistake, &file)),
        };
        settings.map_err(|fault| fault.to_error(&file))
    }
}

/// Text pasted from a web page has no-break spaces, and records are held in NFC.
fn tidied(file: &str) -> String {
    let file = file.replace("\r\n", "\n").replace('\r', "\n");
    let file = file.replace(['\u{feff}', '\x1a'], "").replace('\u{a0}', " ");
    file.nfc().collect()
}

fn explain_syntax(mistake: &toml::de::Error, file: &str) -> Fault {
    let span = mistake.span().unwrap_or(0..0);
    let cause = if is_repeated_key(file, span.clone()) { texts::TWICE } else { texts::SYNTAX };
    Fault::new(span.start, cause, &[])
}

/// Whether the parser stopped at a well-formed key, and goes on if that gets another name.
fn is_repeated_key(file: &str, span: std::ops::Range<usize>) -> bool {
    const OTHER_NAME: &str = "a-key-that-no-file-has";
    let Some(key) = file.get(span.clone()) else { return false };
    if DeTable::parse(&format!("{key} = 1")).is_err() {
        return false;
    }
    let renamed = [&file[..span.start], OTHER_NAME, &file[span.end..]].concat();
    match DeTable::parse(&renamed) {
        Ok(_) => true,
        Err(next) => next.span().is_some_and(|next| next.start > span.start + OTHER_NAME.len()),
    }
}

/// In the order of the file, so that the first mistake is named.
fn entries<'a>(table: &'a DeTable<'a>) -> Vec<Entry<'a>> {
    let mut entries = Vec::new();
    for (key, value) in table {
        entries.push(Entry { key: key.get_ref(), at: key.span().start, value });
    }
    entries.sort_by_key(|entry| entry.at);
    entries
}

fn as_table<'a>(value: &'a Value<'a>) -> Result<Vec<Entry<'a>>, Fault> {
    match value.get_ref() {
        DeValue::Table(table) => Ok(entries(table)),
        _ => Err(Fault::in_value(value, texts::NEEDS_TABLE, &[])),
    }
}

fn as_text<'a>(value: &'a Value) -> Result<&'a str, Fault> {
    match value.get_ref() {
        DeValue::String(text) => Ok(text),
        _ => Err(Fault::in_value(value, texts::NEEDS_TEXT, &[])),
    }
}

fn as_switch(value: &Value) -> Result<bool, Fault> {
    match value.get_ref() {
        DeValue::Boolean(is_on) => Ok(*is_on),
        _ => Err(Fault::in_value(value, texts::NEEDS_SWITCH, &[])),
    }
}

fn unknown_key(entry: &Entry, known: &[&str]) -> Fault {
    Fault::new(entry.at, texts::UNKNOWN_KEY, &[&entry.key, &known.join(", ")])
}

fn read_top(table: &DeTable) -> Result<LibrarySettings, Fault> {
    let mut settings = LibrarySettings::default();
    for entry in entries(table) {
        match entry.key {
            "koha" => settings.koha = Some(read_value(entry.value, Form::Code)?),
            "agency" => settings.agency = Some(read_agency(entry.value)?),
            "make_barcodes" => settings.make_barcodes = as_switch(entry.value)?,
            "items" => read_items(entry.value, &mut settings)?,
            key if key == FIELD_KEY || Column::named(key).is_some() => {
                return Err(Fault::new(entry.at, texts::BELOW_ITEMS, &[&key]));
            }
            _ => return Err(unknown_key(&entry, &TOP_KEYS)),
        }
    }
    Ok(settings)
}

fn read_agency(value: &Value) -> Result<String, Fault> {
    let symbol = as_text(value)?.trim();
    let has_foreign_sign = symbol.contains(|sign: char| sign.is_control() || matches!(sign, '(' | ')'));
    if symbol.is_empty() || !has_at_most(LONGEST_AGENCY, symbol) || has_foreign_sign {
        return Err(Fault::in_value(value, texts::BAD_AGENCY, &[&LONGEST_AGENCY]));
    }
    Ok(symbol.into())
}

fn read_items(items: &Value, settings: &mut LibrarySettings) -> Result<(), Fault> {
    let entries = as_table(items)?;
    // The field comes first, for it decides which columns have a source by default.
    if let Some(field) = entries.iter().find(|entry| entry.key == FIELD_KEY) {
        settings.field = Some(read_tag(field.value)?);
    }
    for entry in entries.iter().filter(|entry| entry.key != FIELD_KEY) {
        if TOP_KEYS.contains(&entry.key) {
            return Err(Fault::new(entry.at, texts::ABOVE_ITEMS, &[&entry.key]));
        }
        let Some(column) = Column::named(entry.key) else {
            let mut known: Vec<&str> = COLUMNS.iter().map(|column| column.name).collect();
            known.push(FIELD_KEY);
            return Err(unknown_key(entry, &known));
        };
        let filling = read_filling(column, entry.value)?;
        if filling.values.is_some() && !has_source(column, &filling, settings.field) {
            return Err(Fault::new(entry.at, texts::NO_SOURCE, &[]));
        }
        settings.columns.insert(column.name, filling);
    }
    Ok(())
}

fn has_source(column: &Column, filling: &Filling, field: Option<Tag>) -> bool {
    if let Some(source) = &filling.source {
        return !source.codes().is_empty();
    }
    match field.map(Tag::number) {
        None | Some(23 | 923 | 960 | 993) => column.from_mak != Usual::Nothing,
        Some(852) => column.from_852 != Usual::Nothing,
        Some(_) => false,
    }
}

/// A control field has no subfields, and a record must not lose its title to an item.
fn read_tag(value: &Value) -> Result<Tag, Fault> {
    let typed = as_text(value)?.trim();
    match Tag::parse(typed.as_bytes()) {
        Some(tag) if !matches!(tag.number(), ..10 | 200 | 245 | Tag::NO_NUMBER) => Ok(tag),
        _ => Err(Fault::in_value(value, texts::BAD_TAG, &[&typed])),
    }
}

fn read_filling(column: &Column, value: &Value) -> Result<Filling, Fault> {
    let mut filling = Filling::default();
    for entry in as_table(value)? {
        match entry.key {
            "from" | "pattern" if filling.source.is_some() => {
                return Err(Fault::new(entry.at, texts::TWO_SOURCES, &[]));
            }
            "from" => filling.source = Some(ColumnSource::From(read_codes(entry.value)?)),
            "pattern" => filling.source = Some(ColumnSource::Patterns(read_patterns(entry.value)?)),
            "values" => filling.values = Some(read_values(entry.value, column.form)?),
            "default" => filling.default = Some(read_value(entry.value, column.form)?),
            _ => return Err(unknown_key(&entry, &COLUMN_KEYS)),
        }
    }
    Ok(filling)
}

fn read_codes(value: &Value) -> Result<Vec<Code>, Fault> {
    let mut codes = Vec::new();
    for word in as_text(value)?.split([' ', ',', '\t']).filter(|word| !word.is_empty()) {
        let Some(code) = Code::typed(word) else {
            return Err(Fault::in_value(value, texts::BAD_CODE, &[&word]));
        };
        codes.push(code);
    }
    if codes.len() > MOST_CODES {
        return Err(Fault::in_value(value, texts::MANY_CODES, &[&MOST_CODES]));
    }
    Ok(codes)
}

fn read_patterns(value: &Value) -> Result<Vec<Pattern>, Fault> {
    match value.get_ref() {
        DeValue::String(_) => Ok(vec![read_pattern(value)?]),
        DeValue::Array(list) if (1..=MOST_PATTERNS).contains(&list.len()) => {
            list.iter().map(read_pattern).collect()
        }
        _ => Err(Fault::in_value(value, texts::NEEDS_PATTERNS, &[&MOST_PATTERNS])),
    }
}

fn read_pattern(value: &Value) -> Result<Pattern, Fault> {
    let typed = as_text(value)?.trim().replace(char::is_control, " ");
    if !has_at_most(LONGEST_PATTERN, &typed) {
        return Err(Fault::in_value(value, texts::LONG_PATTERN, &[&LONGEST_PATTERN]));
    }
    Pattern::parse(&typed).map_err(|cause| Fault { at: value.span().start, cause })
}

fn read_values(value: &Value, form: Form) -> Result<BTreeMap<String, String>, Fault> {
    let mut values = BTreeMap::new();
    for entry in as_table(value)? {
        let result = read_value(entry.value, form)?;
        let earlier = values.insert(key_of(entry.key), result.clone());
        if earlier.is_some_and(|earlier| earlier != result) {
            return Err(Fault::new(entry.at, texts::SAME_VALUE, &[&entry.key]));
        }
    }
    Ok(values)
}

/// The value as an item will hold it. Any but a code may be empty.
fn read_value(value: &Value, form: Form) -> Result<String, Fault> {
    let typed = as_text(value)?.trim().replace(char::is_control, " ");
    let mut clean = String::new();
    if typed.is_empty() && form != Form::Code {
        return Ok(clean);
    }
    for limit in [form, Form::Text(LONGEST_VALUE)] {
        limit.check(&typed).map_err(|cause| Fault { at: value.span().start, cause })?;
    }
    form.clean(&typed, &mut clean);
    Ok(clean)
}
