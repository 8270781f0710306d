//! Reading the settings file, and naming its faults in the user's language.

use std::collections::BTreeMap;
use std::ops::Range;

use serde::Deserialize;
use toml::Spanned;
use unicode_normalization::UnicodeNormalization;

use super::column::{COLUMNS, Column, Form};
use super::settings::{Filling, LibrarySettings, key_of};
use crate::charset;
use crate::error::Error;
use crate::lang::{Message, Text};
use crate::record::Code;

const TOO_BIG: Text =
    Text::new("a settings file has at most 1 MiB", "plik ustawień może mieć najwyżej 1 MiB");
const AT_LINE: Text = Text::new("line {} ({}): {}", "wiersz {} ({}): {}");
const SYNTAX: Text = Text::new(
    "this cannot be read; write key = \"value\" with straight quotes, quote a key with spaces or Polish letters too, close each { on its line, and start a comment with #",
    "nie można tego odczytać; pisz klucz = \"wartość\" w prostych cudzysłowach, klucz ze spacją lub polską literą także w cudzysłowie, zamknij każdy nawias {, a komentarz zacznij od #",
);
const UNDECODABLE: Text = Text::new(
    "a character here is damaged; type it again, and save the file as UTF-8",
    "jeden ze znaków jest uszkodzony; wpisz go ponownie i zapisz plik w kodowaniu UTF-8",
);
const TWICE: Text = Text::new("this key is given twice; keep one", "ten klucz podano dwa razy; zostaw jeden");
const UNKNOWN_KEY: Text =
    Text::new("unknown key \"{}\"; the keys here are: {}", "nieznany klucz \"{}\"; tutaj można użyć: {}");
const ABOVE_ITEMS: Text =
    Text::new("\"{}\" belongs above [items]", "klucz \"{}\" musi stać nad wierszem [items]");
const BELOW_ITEMS: Text =
    Text::new("\"{}\" belongs below [items]", "klucz \"{}\" musi stać pod wierszem [items]");
const NEEDS_TEXT: Text = Text::new(
    "this value must be text in quotes, as in \"1\"",
    "ta wartość musi być tekstem w cudzysłowie, na przykład \"1\"",
);
const NEEDS_TABLE: Text = Text::new(
    "this value must stand in braces, as in { from = \"n\" } or values = { F1 = \"FILIA1\" }",
    "ta wartość musi stać w nawiasach klamrowych, na przykład { from = \"n\" } albo values = { F1 = \"FILIA1\" }",
);
const BAD_CODE: Text = Text::new(
    "\"{}\" is no subfield code; give codes with spaces between them, as in \"f s k\"",
    "\"{}\" nie jest kodem podpola; podaj kody rozdzielone spacjami, na przykład \"f s k\"",
);
const MANY_CODES: Text =
    Text::new("a column takes at most {} subfields", "kolumna może czerpać najwyżej z {} podpól");
const SAME_VALUE: Text = Text::new(
    "\"{}\" is given twice, for values ignore case and outer spaces",
    "wartość \"{}\" podano dwa razy, bo wielkość liter i skrajne spacje nie mają znaczenia",
);
const NO_SOURCE: Text = Text::new(
    "values needs from, to name the subfield that holds them",
    "klucz values wymaga klucza from, który wskazuje podpole z tymi wartościami",
);
const BAD_AGENCY: Text = Text::new(
    "the agency is a symbol of 1 to {} characters, with no round brackets",
    "siglum biblioteki ma od 1 do {} znaków i nie zawiera nawiasów okrągłych",
);

const MOST_CODES: usize = 40;
const LONGEST_AGENCY: usize = 32;
const LONGEST_VALUE: usize = 1000;
const TOP_KEYS: [&str; 3] = ["koha", "agency", "items"];

type Typed = Spanned<String>;
/// A cause, at these bytes of the file.
type Fault = (Range<usize>, Message);

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    koha: Option<Typed>,
    agency: Option<Typed>,
    #[serde(default)]
    items: BTreeMap<Typed, FileColumn>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct FileColumn {
    from: Option<Typed>,
    values: Option<BTreeMap<Typed, Typed>>,
    default: Option<Typed>,
}

pub fn parse(bytes: &[u8]) -> Result<LibrarySettings, Error> {
    if bytes.len() > LibrarySettings::LARGEST {
        return Err(Error::new(TOO_BIG, &[]));
    }
    let (text, is_clean) = charset::decode_from_notepad(bytes);
    let text = text.replace("\r\n", "\n").replace(['\u{feff}', '\x1a'], "");
    // Text pasted from a web page has no-break spaces, and records are held in NFC.
    let text: String = text.replace('\r', "\n").replace('\u{a0}', " ").nfc().collect();
    let file = match text.find(char::REPLACEMENT_CHARACTER).filter(|_| !is_clean) {
        Some(at) => Err((at..at, Message::new(UNDECODABLE, &[]))),
        None => toml::from_str(&text).map_err(|mistake| explain(&mistake, &text)),
    };
    file.and_then(settings).map_err(|(at, cause)| {
        let number =
            text.as_bytes()[..at.start.min(text.len())].iter().filter(|&&byte| byte == b'\n').count();
        let line = text.split('\n').nth(number).unwrap_or_default().trim();
        Message::new(AT_LINE, &[&(number + 1), &&line[..line.floor_char_boundary(80)]]).with(cause).into()
    })
}

/// The parser words its mistakes in English only, so they are told apart by how serde starts them.
fn explain(mistake: &toml::de::Error, text: &str) -> Fault {
    let (words, at) = (mistake.message(), mistake.span().unwrap_or(0..0));
    let mut quoted = words.split('`').skip(1).step_by(2);
    let key_on_line = || text.get(..at.start)?.rsplit('\n').next()?.split('=').next().map(str::trim);
    let cause = if words.starts_with("unknown field") {
        match quoted.next().unwrap_or_default() {
            key if COLUMNS.iter().any(|column| column.name == key) => Message::new(BELOW_ITEMS, &[&key]),
            key => Message::new(UNKNOWN_KEY, &[&key, &quoted.collect::<Vec<_>>().join(", ")]),
        }
    } else if words.starts_with("duplicate") {
        Message::new(TWICE, &[])
    } else if !words.starts_with("invalid type") && !words.starts_with("invalid length") {
        Message::new(SYNTAX, &[])
    } else if words.ends_with("a string") {
        Message::new(NEEDS_TEXT, &[])
    } else if let Some(key) = key_on_line().filter(|key| TOP_KEYS[..2].contains(key)) {
        Message::new(ABOVE_ITEMS, &[&key])
    } else {
        Message::new(NEEDS_TABLE, &[])
    };
    (at, cause)
}

fn settings(file: File) -> Result<LibrarySettings, Fault> {
    let koha = file.koha.as_ref().map(|code| checked(code, Form::Code)).transpose()?;
    let agency = file.agency.as_ref().map(agency).transpose()?;
    let mut items: Vec<_> = file.items.iter().collect();
    items.sort_by_key(|(name, _)| name.span().start);
    let columns = items.into_iter().map(|(name, typed)| {
        let column = COLUMNS.iter().find(|column| column.name == name.get_ref()).ok_or_else(|| {
            let names = COLUMNS.each_ref().map(|column| column.name).join(", ");
            (name.span(), Message::new(UNKNOWN_KEY, &[name.get_ref(), &names]))
        })?;
        Ok((column.name, filling(column, typed, name.span())?))
    });
    Ok(LibrarySettings { koha, agency, columns: columns.collect::<Result<_, Fault>>()? })
}

fn agency(typed: &Typed) -> Result<String, Fault> {
    let symbol = typed.get_ref().trim();
    let is_foreign = |sign: char| sign.is_control() || matches!(sign, '(' | ')');
    if !(1..=LONGEST_AGENCY).contains(&symbol.chars().count()) || symbol.contains(is_foreign) {
        return Err((typed.span(), Message::new(BAD_AGENCY, &[&LONGEST_AGENCY])));
    }
    Ok(symbol.into())
}

fn filling(column: &Column, typed: &FileColumn, at: Range<usize>) -> Result<Filling, Fault> {
    let from = typed.from.as_ref().map(codes).transpose()?;
    if typed.values.is_some() && from.as_ref().map_or(column.from.is_empty(), Vec::is_empty) {
        return Err((at, Message::new(NO_SOURCE, &[])));
    }
    let values = typed.values.as_ref().map(|pairs| {
        let mut values = BTreeMap::new();
        for (key, value) in pairs {
            let value = checked(value, column.form)?;
            if values.insert(key_of(key.get_ref()), value.clone()).is_some_and(|earlier| earlier != value) {
                return Err((key.span(), Message::new(SAME_VALUE, &[key.get_ref()])));
            }
        }
        Ok(values)
    });
    let default = typed.default.as_ref().map(|default| checked(default, column.form));
    Ok(Filling { from, values: values.transpose()?, default: default.transpose()? })
}

fn codes(typed: &Typed) -> Result<Vec<Code>, Fault> {
    let words: Vec<&str> = typed.get_ref().split([' ', ',', '\t']).filter(|word| !word.is_empty()).collect();
    if words.len() > MOST_CODES {
        return Err((typed.span(), Message::new(MANY_CODES, &[&MOST_CODES])));
    }
    let code = |word: &&str| Code::typed(word).ok_or_else(|| (typed.span(), Message::new(BAD_CODE, &[word])));
    words.iter().map(code).collect()
}

/// The value as an item will hold it. Any but a code may be empty.
fn checked(typed: &Typed, form: Form) -> Result<String, Fault> {
    let (value, mut clean) = (typed.get_ref().trim().replace(char::is_control, " "), String::new());
    if !value.is_empty() || form == Form::Code {
        form.check(&value)
            .and(Form::Text(LONGEST_VALUE).check(&value))
            .map_err(|cause| (typed.span(), cause))?;
        form.clean(&value, &mut clean);
    }
    Ok(clean)
}
