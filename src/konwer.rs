//! The KONWER file (section 7 of the rules): a library's own fields, and where they go.
//!
//! Its first part declares fields, a line for each. A lone `*` ends it, and each line after that is a mapping.

use std::collections::{BTreeMap, BTreeSet};

use crate::charset;
use crate::error::{Error, ErrorKind, Position};
use crate::lang::{Message, Text};
use crate::record::{Code, Tag};

const AT_LINE: Text = Text::new("line {}: {}", "wiersz {}: {}");
const NO_STAR: Text = Text::new(
    "no line holds a lone *; put one between the declarations and the mappings",
    "brak wiersza z samym znakiem *; wstaw go między deklaracje a reguły",
);
const MAPPING_ABOVE: Text = Text::new(
    "this is a mapping; put it below a line that holds a lone *",
    "to jest reguła; umieść ją pod wierszem z samym znakiem *",
);
const SECOND_STAR: Text = Text::new("a second *; keep only one", "drugi znak *; zostaw tylko jeden");
const NOT_FILLED_IN: Text = Text::new(
    "this line is not filled in; put the new tag for ??? and the new code for ?",
    "ten wiersz nie jest wypełniony; wpisz nowe pole zamiast ???, a nowe podpole zamiast ?",
);
const LONG_TAG: Text = Text::new(
    "\"{}\" is too long for a field's name, of which bnus reads up to 6 characters; rename the field in the base and here, or start a comment with ;",
    "\"{}\" to za długa nazwa pola, bo bnus czyta nazwy do 6 znaków; zmień ją w bazie i tutaj albo zacznij komentarz od ;",
);
const BAD_TAG: Text = Text::new(
    "\"{}\" is no field's name, which has only digits and the letters A to Z; rename the field in the base and here, or start a comment with ;",
    "\"{}\" nie jest nazwą pola, bo ta ma tylko cyfry i litery od A do Z; zmień ją w bazie i tutaj albo zacznij komentarz od ;",
);
const BAD_CODE: Text = Text::new(
    "\"{}\" is no subfield code; a code has 1 to 4 digits or letters from A to Z, and a comment starts with ;",
    "\"{}\" nie jest nazwą podpola; nazwa ma od 1 do 4 cyfr lub liter od A do Z, a komentarz zaczyna się od ;",
);
const NO_PAIRS: Text = Text::new(
    "a mapping needs two tags and at least one pair of codes, as in: 810 852 a b",
    "reguła wymaga dwóch nazw pól i co najmniej jednej pary podpól, na przykład: 810 852 a b",
);
const ODD_CODES: Text = Text::new(
    "an odd number of codes; each source code needs a target code after it",
    "nieparzysta liczba podpól; po każdym podpolu źródłowym musi stać wynikowe",
);
const FIXED_TARGET: Text = Text::new(
    "the rules alone build {}; choose another target",
    "pole {} budują wyłącznie reguły programu; wybierz inne pole wynikowe",
);

/// A parsed KONWER file. The default one adds nothing.
#[derive(Clone, Debug, Default)]
pub struct Konwer {
    /// By their names in capitals.
    fields: BTreeMap<Tag, Known>,
    has_long_codes: bool,
    most_targets: usize,
}

/// What KONWER says of one tag. A code typed in capitals is listed in lower case too.
#[derive(Clone, Debug, Default)]
pub(crate) struct Known {
    declared: BTreeSet<Code>,
    /// The codes of more than one character.
    long_codes: BTreeSet<Code>,
    mappings: BTreeMap<Code, Vec<Mapping>>,
}

/// Where a line of the second part sends a subfield.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Mapping {
    pub line: usize,
    pub tag: Tag,
    pub to: Code,
}

/// Where in the file a line stands.
#[derive(Clone, Copy, PartialEq)]
enum Part {
    /// Above the first sure declaration, where people put a title.
    Top,
    Declarations,
    Mappings,
}

impl Konwer {
    /// Reads the file's bytes, in any character set that MAK text may have.
    ///
    /// # Errors
    ///
    /// Names the first faulty line.
    pub fn parse(bytes: &[u8]) -> Result<Self, Error> {
        let text =
            charset::decode_saved_text(bytes).replace("\r\n", "\n").replace(['\u{feff}', '\x1a', '\0'], "");
        let mut konwer = Self::default();
        let mut part = Part::Top;
        let mut last_line = None;
        for (line, content) in (1..).zip(text.split(['\n', '\r'])) {
            let before_comment = content.split(';').next().unwrap_or_default();
            let words: Vec<&str> = before_comment.split_whitespace().collect();
            if !words.is_empty() {
                part = konwer.read_line(line, &words, part).map_err(|cause| at_line(line, cause))?;
                last_line = Some(line);
            }
        }
        if let Some(line) = last_line
            && part != Part::Mappings
        {
            return Err(at_line(line, Message::new(NO_STAR, &[])));
        }
        konwer.finish();
        Ok(konwer)
    }

    /// Returns the part in which the next line stands.
    fn read_line(&mut self, line: usize, words: &[&str], part: Part) -> Result<Part, Message> {
        match (part, words) {
            (Part::Mappings, ["*"]) => Err(Message::new(SECOND_STAR, &[])),
            (_, ["*"]) => Ok(Part::Mappings),
            (Part::Mappings, _) => self.map(line, words).map(|()| Part::Mappings),
            _ if is_mapping(words) => Err(Message::new(MAPPING_ABOVE, &[])),
            (Part::Top, _) if may_be_title(words) => {
                // If it reads as a declaration it is one too, which does a title no harm.
                self.declare(words).ok();
                Ok(Part::Top)
            }
            _ => self.declare(words).map(|()| Part::Declarations),
        }
    }

    fn declare(&mut self, words: &[&str]) -> Result<(), Message> {
        let tag = parse_tag(words[0])?;
        let codes = parse_codes(&words[1..])?;
        let known = self.known(tag);
        for code in codes {
            known.note_if_long(code);
            known.declared.extend(code.spellings());
        }
        Ok(())
    }

    fn map(&mut self, line: usize, words: &[&str]) -> Result<(), Message> {
        let [source, target, codes @ ..] = words else { return Err(Message::new(NO_PAIRS, &[])) };
        let source = parse_tag(source)?;
        let target = parse_tag(target)?;
        let codes = parse_codes(codes)?;
        if codes.is_empty() {
            return Err(Message::new(NO_PAIRS, &[]));
        }
        let (pairs, []) = codes.as_chunks() else { return Err(Message::new(ODD_CODES, &[])) };
        if target.to_uppercase() == Tag::LEADER || matches!(target.number(), 1 | 8) {
            return Err(Message::new(FIXED_TARGET, &[&target]));
        }
        for &[from, to] in pairs {
            let mapping = Mapping { line, tag: target, to: to.to_lowercase() };
            self.known(target).note_if_long(mapping.to);
            let known = self.known(source);
            known.note_if_long(from);
            for code in from.spellings() {
                known.mappings.entry(code).or_default().push(mapping);
            }
        }
        Ok(())
    }

    fn known(&mut self, tag: Tag) -> &mut Known {
        self.fields.entry(tag.to_uppercase()).or_default()
    }

    /// Drops the mappings that repeat an earlier one, and notes what is asked for each record.
    fn finish(&mut self) {
        self.has_long_codes = self.fields.values().any(Known::has_long_codes);
        for targets in self.fields.values_mut().flat_map(|known| known.mappings.values_mut()) {
            let mut seen = BTreeSet::new();
            targets.retain(|mapping| seen.insert((mapping.tag, mapping.to)));
            self.most_targets = self.most_targets.max(targets.len());
        }
    }

    #[inline(always)]
    pub(crate) fn get(&self, tag: Tag) -> Option<&Known> {
        if self.is_empty() { None } else { self.search(tag) }
    }

    fn search(&self, tag: Tag) -> Option<&Known> {
        self.fields.get(&tag.to_uppercase())
    }

    /// The tag with this name, if either part of the file names it, in any case.
    pub(crate) fn declared_tag(&self, name: &[u8]) -> Option<Tag> {
        let tag = Tag::named(name)?;
        let is_declared = self.get(tag).is_some() && tag.to_uppercase() != Tag::LEADER;
        is_declared.then_some(tag)
    }

    pub(crate) fn has_long_codes(&self) -> bool {
        self.has_long_codes
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.fields.is_empty()
    }

    /// The most places that one subfield is sent to.
    pub(crate) fn most_targets(&self) -> usize {
        self.most_targets
    }

    #[inline]
    pub(crate) fn mappings(&self, tag: Tag, code: Code) -> &[Mapping] {
        let Some(known) = self.get(tag) else { return &[] };
        known.mappings.get(&code.or_a()).map_or(&[], Vec::as_slice)
    }

    #[inline]
    pub(crate) fn maps(&self, tag: Tag, code: Code) -> bool {
        !self.mappings(tag, code).is_empty()
    }

    #[inline]
    pub(crate) fn declares(&self, tag: Tag, code: Code) -> bool {
        self.get(tag).is_some_and(|known| known.declared.contains(&code.or_a()))
    }
}

impl Known {
    fn note_if_long(&mut self, code: Code) {
        self.long_codes.extend(code.spellings().filter(|code| code.byte() == 0));
    }

    pub fn has_long_codes(&self) -> bool {
        !self.long_codes.is_empty()
    }

    /// The longest long code that a short code and its value start with, and how much of the value it takes.
    pub fn long_code(&self, first: u8, value: &str) -> Option<(Code, usize)> {
        let mut name = [first; Code::LONGEST];
        for taken in (1..Code::LONGEST).rev() {
            let Some(start) = value.get(..taken) else { continue };
            name[1..=taken].copy_from_slice(start.as_bytes());
            let code = str::from_utf8(&name[..=taken]).ok().and_then(Code::parse);
            if let Some(code) = code.filter(|code| self.long_codes.contains(code)) {
                return Some((code, taken));
            }
        }
        None
    }
}

fn at_line(line: usize, cause: Message) -> Error {
    let message = Message::new(AT_LINE, &[&line]).with(cause);
    Error::from(message).of_kind(ErrorKind::Konwer).at(Position::Line(line as u64))
}

/// Read as a declaration, a mapping would make the values that it names vanish.
fn is_mapping(words: &[&str]) -> bool {
    let [source, target, codes @ ..] = words else { return false };
    let has_numbered_target = target.len() >= 3 && target.bytes().all(|byte| byte.is_ascii_digit());
    // `Baza 2024 r` is a title.
    let is_word = source.len() != 3 && !source.contains(|character: char| character.is_ascii_digit());
    let reads_as_title = is_word && !(codes.len() % 2 == 0 && are_short_codes(codes));
    has_numbered_target
        && !reads_as_title
        && !codes.is_empty()
        && parse_tag(source).is_ok()
        && parse_codes(codes).is_ok()
}

/// Anything but a number with a code after it, or a word with only the shortest codes.
fn may_be_title(words: &[&str]) -> bool {
    let codes = &words[1..];
    if words[0].starts_with(|first: char| first.is_ascii_digit()) {
        return codes.first().is_some_and(|code| Code::typed(code).is_none());
    }
    // `Biblioteka 2` is a title too.
    let has_letter_code = codes.iter().any(|code| code.ends_with(char::is_alphabetic));
    !(words[0].starts_with(char::is_alphabetic) && has_letter_code && are_short_codes(codes))
}

/// One or two letters or digits each, and no capital, as `Wersja B` has.
fn are_short_codes(words: &[&str]) -> bool {
    let mut codes = words.iter().map(|word| word.trim_start_matches(['%', '$']));
    codes.all(|code| code.len() <= 2 && code.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9')))
}

fn parse_tag(word: &str) -> Result<Tag, Message> {
    if word == "???" {
        return Err(Message::new(NOT_FILLED_IN, &[]));
    }
    match Tag::named(word.as_bytes()) {
        Some(tag) => Ok(tag),
        None if word.bytes().all(|byte| byte.is_ascii_alphanumeric()) => {
            Err(Message::new(LONG_TAG, &[&word]))
        }
        None => Err(Message::new(BAD_TAG, &[&word])),
    }
}

fn parse_codes(words: &[&str]) -> Result<Vec<Code>, Message> {
    words.iter().map(|word| Code::typed(word).ok_or_else(|| Message::new(BAD_CODE, &[word]))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn titles_above_and_padding_below_change_nothing() {
        for (above, below) in [
            ("Moj plik\n====\n", ""),
            ("2024 konwersja bazy\n", ""),
            ("Baza 2024 r\nBiblioteka 2\n", ""),
            ("", "\x1a\0\0\0"),
        ] {
            let konwer =
                Konwer::parse(format!("{above}998 c\n*\n890 590 a a\r\n{below}").as_bytes()).unwrap();
            assert!(konwer.maps(Tag::new(890), b'a'.into()) && konwer.declares(Tag::new(998), b'c'.into()));
        }
    }

    #[test]
    fn a_mapping_above_the_star_is_refused() {
        let refusal = Konwer::parse(b"998 c\n890 590 a a\n*\n").unwrap_err().to_string();
        assert!(refusal.starts_with("line 2: this is a mapping"), "{refusal}");
    }
}
