//! The KONWER file (section 7 of the rules): a library's own fields, and where they go.

use std::collections::{BTreeMap, BTreeSet};

use crate::charset;
use crate::error::Error;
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
const BAD_TAG: Text = Text::new(
    "\"{}\" is no tag; a tag has 3 to 6 digits or letters, and a comment starts with ;",
    "\"{}\" nie jest nazwą pola; nazwa ma od 3 do 6 cyfr lub liter, a komentarz zaczyna się od ;",
);
const BAD_CODE: Text = Text::new(
    "\"{}\" is no subfield code; a code has 1 to 4 letters or digits, and a comment starts with ;",
    "\"{}\" nie jest nazwą podpola; nazwa ma od 1 do 4 liter lub cyfr, a komentarz zaczyna się od ;",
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

impl Konwer {
    /// Reads the file's bytes, in any character set that MAK text may have.
    ///
    /// # Errors
    ///
    /// Names the first faulty line.
    pub fn parse(bytes: &[u8]) -> Result<Self, Error> {
        let text =
            charset::decode_saved_text(bytes).replace("\r\n", "\n").replace(['\u{feff}', '\x1a', '\0'], "");
        let at_line = |line: usize, cause| Error::from(Message::new(AT_LINE, &[&line]).with(cause));
        let (mut konwer, mut second_part, mut last) = (Self::default(), false, 0);
        let mut is_at_top = true;
        for (line, content) in (1..).zip(text.split(['\n', '\r'])) {
            let words: Vec<&str> = content.split(';').next().unwrap_or_default().split_whitespace().collect();
            let Some(&first) = words.first() else { continue };
            last = line;
            let outcome = match words[1..] {
                [] if first == "*" && second_part => Err(Message::new(SECOND_STAR, &[])),
                [] if first == "*" => {
                    second_part = true;
                    Ok(())
                }
                _ if second_part => konwer.map(line, &words),
                _ if is_mapping(&words) => Err(Message::new(MAPPING_ABOVE, &[])),
                _ if is_at_top && may_be_title(&words) => konwer.declare(first, &words[1..]).or(Ok(())),
                _ => {
                    is_at_top = false;
                    konwer.declare(first, &words[1..])
                }
            };
            outcome.map_err(|cause| at_line(line, cause))?;
        }
        if last > 0 && !second_part {
            return Err(at_line(last, Message::new(NO_STAR, &[])));
        }
        konwer.has_long_codes = konwer.fields.values().any(Known::has_long_codes);
        for targets in konwer.fields.values_mut().flat_map(|known| known.mappings.values_mut()) {
            let mut seen = BTreeSet::new();
            targets.retain(|mapping| seen.insert((mapping.tag, mapping.to)));
            konwer.most_targets = konwer.most_targets.max(targets.len());
        }
        Ok(konwer)
    }

    fn declare(&mut self, name: &str, codes: &[&str]) -> Result<(), Message> {
        let (tag, codes) = (parse_tag(name)?, parse_codes(codes)?);
        let known = self.fields.entry(tag).or_default();
        codes.iter().for_each(|&code| known.learn(code));
        known.declared.extend(codes.into_iter().flat_map(Code::spellings));
        Ok(())
    }

    fn map(&mut self, line: usize, words: &[&str]) -> Result<(), Message> {
        let [source, target, codes @ ..] = words else { return Err(Message::new(NO_PAIRS, &[])) };
        let (source, tag, codes) = (parse_tag(source)?, parse_tag(target)?, parse_codes(codes)?);
        if codes.is_empty() || codes.len() % 2 == 1 {
            return Err(Message::new(if codes.is_empty() { NO_PAIRS } else { ODD_CODES }, &[]));
        }
        if tag == Tag::LEADER || matches!(tag.number(), 1 | 8) {
            return Err(Message::new(FIXED_TARGET, &[&tag]));
        }
        for pair in codes.chunks_exact(2) {
            let (from, to) = (pair[0], pair[1].to_lowercase());
            self.fields.entry(tag).or_default().learn(to);
            let known = self.fields.entry(source).or_default();
            known.learn(from);
            from.spellings()
                .for_each(|from| known.mappings.entry(from).or_default().push(Mapping { line, tag, to }));
        }
        Ok(())
    }

    #[inline(always)]
    pub(crate) fn get(&self, tag: Tag) -> Option<&Known> {
        if self.is_empty() { None } else { self.fields.get(&tag) }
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
        self.get(tag).and_then(|known| known.mappings.get(&code.or_a())).map_or(&[], Vec::as_slice)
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
    fn learn(&mut self, code: Code) {
        self.long_codes.extend(code.spellings().filter(|code| code.byte() == 0));
    }

    pub fn has_long_codes(&self) -> bool {
        !self.long_codes.is_empty()
    }

    /// The longest long code that a short code and its value start with, and how much of the value it takes.
    pub fn long_code(&self, first: u8, value: &str) -> Option<(Code, usize)> {
        let mut name = [first; Code::LONGEST];
        (1..Code::LONGEST).rev().find_map(|taken| {
            name[1..=taken].copy_from_slice(value.as_bytes().get(..taken)?);
            let code = Code::parse(str::from_utf8(&name[..=taken]).ok()?)?;
            self.long_codes.contains(&code).then_some((code, taken))
        })
    }
}

/// Read as a declaration, a mapping would make the values that it names vanish.
fn is_mapping(words: &[&str]) -> bool {
    let is_numbered = |word: &str| word.len() >= 3 && word.bytes().all(|byte| byte.is_ascii_digit());
    matches!(words, [source, target, codes @ ..]
        if parse_tag(source).is_ok() && is_numbered(target) && !codes.is_empty() && parse_codes(codes).is_ok())
}

/// Anything but a number with a code after it.
fn may_be_title(words: &[&str]) -> bool {
    !words[0].starts_with(|start: char| start.is_ascii_digit())
        || parse_codes(&words[1..words.len().min(2)]).is_err()
}

fn parse_tag(word: &str) -> Result<Tag, Message> {
    let like_a_tag = word.len() == 3 || word.contains(|digit: char| digit.is_ascii_digit());
    let tag = Tag::parse(word.to_ascii_uppercase().as_bytes()).filter(|_| like_a_tag);
    tag.ok_or_else(|| Message::new(BAD_TAG, &[&word]))
}

fn parse_codes(words: &[&str]) -> Result<Vec<Code>, Message> {
    words.iter().map(|word| Code::typed(word).ok_or_else(|| Message::new(BAD_CODE, &[word]))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn titles_above_and_padding_below_change_nothing() {
        for (above, below) in [("Moj plik\n====\n", ""), ("2024 konwersja bazy\n", ""), ("", "\x1a\0\0\0")] {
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
