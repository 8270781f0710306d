//! What MARC-8, ISO 5426 and ISO 6937 share: a diacritic stands before its letter, and Unicode wants it after.

/// What a code stands for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sign {
    /// Written where it stands. It takes the diacritics before it, unless it is a control character.
    Base(char),
    /// A diacritic, which waits for its letter.
    Mark(char),
    /// An escape sequence, or the second half of a double diacritic.
    Silent,
    /// A code with no meaning.
    Unknown,
}

/// The non-sort marks, as bytes 0x88 and 0x89 decode in these sets.
pub const NON_SORT_BEGIN: char = '\u{98}';
/// See [`NON_SORT_BEGIN`].
pub const NON_SORT_END: char = '\u{9c}';

/// The non-sort mark for which a byte stands in the sets of ISO, where 0x80 to 0x9F are controls.
pub fn non_sort_mark(byte: u8) -> Option<char> {
    match byte {
        0x88 | 0x98 => Some(NON_SORT_BEGIN),
        0x89 | 0x9c => Some(NON_SORT_END),
        _ => None,
    }
}

/// Carries a diacritic that has no letter, which would otherwise change the letter before it.
const NO_LETTER: char = '\u{a0}';

/// Bytes of diacritics that a non-sort mark may step over. The limit keeps the work linear; past it they stay
/// in the text, with no letter.
const MOST_STEPPED_OVER: usize = 16;

/// Appends signs to a string, in the order of Unicode.
pub struct Composer<'a> {
    out: &'a mut String,
    /// Where the waiting diacritics start. They are in `out` already, so they need no buffer.
    waiting: Option<usize>,
    is_clean: bool,
}

impl<'a> Composer<'a> {
    /// Leaves alone what `out` holds already.
    pub fn new(out: &'a mut String) -> Self {
        Self { out, waiting: None, is_clean: true }
    }

    /// Appends one sign.
    pub fn push(&mut self, sign: Sign) {
        match sign {
            Sign::Base(base) => self.base(base),
            Sign::Mark(mark) => {
                self.waiting.get_or_insert(self.out.len());
                self.out.push(mark);
            }
            Sign::Silent => {}
            Sign::Unknown => {
                self.is_clean = false;
                self.base(char::REPLACEMENT_CHARACTER);
            }
        }
    }

    /// Appends text that is in the order of Unicode already.
    pub fn push_str(&mut self, text: &str) {
        let mut rest = text.chars();
        while self.waiting.is_some()
            && let Some(base) = rest.next()
        {
            self.base(base);
        }
        self.out.push_str(rest.as_str());
    }

    /// Copies the ASCII at the start of `bytes`, up to a byte that `stops`, and returns the rest.
    pub fn copy_ascii<'b>(&mut self, bytes: &'b [u8], stops: impl Fn(u8) -> bool) -> &'b [u8] {
        const BLOCK: usize = 16;
        let mut length = 0;
        for block in bytes.as_chunks::<BLOCK>().0 {
            // With no early exit, the block is tested in one vector instruction.
            if block.iter().fold(false, |ends, &byte| ends | !byte.is_ascii() | stops(byte)) {
                break;
            }
            length += BLOCK;
        }
        length += bytes[length..].iter().take_while(|&&byte| byte.is_ascii() && !stops(byte)).count();
        let (run, rest) = bytes.split_at(length);
        self.push_str(str::from_utf8(run).unwrap_or_default());
        rest
    }

    /// Ends the text, and tells whether every sign was known.
    pub fn finish(mut self) -> bool {
        if self.waiting.is_some() {
            self.base(NO_LETTER);
        }
        self.is_clean
    }

    fn base(&mut self, base: char) {
        let Some(start) = self.waiting.take() else { return self.out.push(base) };
        if !base.is_control() {
            self.out.insert(start, base);
        } else if matches!(base, NON_SORT_BEGIN | NON_SORT_END) && self.out.len() - start <= MOST_STEPPED_OVER
        {
            self.out.insert(start, base);
            self.waiting = Some(start + base.len_utf8());
        } else {
            self.out.insert(start, NO_LETTER);
            self.out.push(base);
        }
    }
}

/// A set of 94 characters, by the low seven bits of the byte.
pub type Table = [Sign; 128];

/// The set that opens with `[name]` in a file of `tables/`.
pub fn table(file: &str, name: u8) -> Table {
    let heading = [b'[', name, b']'];
    let lines = file.lines().skip_while(|line| !line.as_bytes().starts_with(&heading)).skip(1);
    let mut table = [Sign::Unknown; 128];
    for (code, sign) in entries(lines.take_while(|line| !line.starts_with('['))) {
        if let Some(entry) = table.get_mut(code as usize) {
            *entry = sign;
        }
    }
    table
}

/// The codes in these lines of a file of `tables/`, each with its meaning.
pub fn entries<'a>(lines: impl Iterator<Item = &'a str>) -> Vec<(u32, Sign)> {
    let mut entries = Vec::new();
    for line in lines {
        if let Some((first, words)) = line.split_once(':')
            && let Some(first) = hexadecimal(first.as_bytes())
        {
            entries.extend((first..).zip(words.split_ascii_whitespace().map(sign_of)));
        }
    }
    entries
}

fn sign_of(word: &str) -> Sign {
    match word.as_bytes() {
        b"-" => Sign::Silent,
        [b'+', digits @ ..] => code_point(digits).map_or(Sign::Unknown, Sign::Mark),
        digits => code_point(digits).map_or(Sign::Unknown, Sign::Base),
    }
}

/// The value of one to six hexadecimal digits.
pub fn hexadecimal(digits: &[u8]) -> Option<u32> {
    if !(1..=6).contains(&digits.len()) {
        return None;
    }
    let mut value = 0;
    for &digit in digits {
        value = value * 16 + char::from(digit).to_digit(16)?;
    }
    Some(value)
}

/// The character with this hexadecimal number.
pub fn code_point(digits: &[u8]) -> Option<char> {
    char::from_u32(hexadecimal(digits)?)
}

#[cfg(test)]
mod tests {
    use super::Sign::{Base, Mark};
    use super::*;

    fn composed(signs: &[Sign]) -> String {
        let mut out = String::new();
        let mut composer = Composer::new(&mut out);
        for &sign in signs {
            composer.push(sign);
        }
        composer.finish();
        out
    }

    #[test]
    fn diacritics_follow_their_letter_in_their_own_order() {
        assert_eq!(composed(&[Mark('\u{302}'), Mark('\u{301}'), Base('e'), Base('t')]), "e\u{302}\u{301}t");
    }

    #[test]
    fn a_diacritic_without_a_letter_leaves_the_letter_before_it_alone() {
        assert_eq!(composed(&[Base('c'), Mark('\u{301}')]), "c\u{a0}\u{301}");
        assert_eq!(composed(&[Base('c'), Mark('\u{301}'), Base('\n'), Base('e')]), "c\u{a0}\u{301}\ne");
    }

    #[test]
    fn a_diacritic_finds_its_letter_beyond_a_non_sort_mark() {
        assert_eq!(composed(&[Mark('\u{301}'), Base(NON_SORT_END), Base('e')]), "\u{9c}e\u{301}");
    }

    #[test]
    fn an_ascii_run_ends_at_the_right_byte_wherever_that_falls_in_a_block() {
        for length in 0..50 {
            let run = "x".repeat(length);
            let mut out = String::new();
            let bytes = format!("{run}&{run}").into_bytes();
            assert_eq!(Composer::new(&mut out).copy_ascii(&bytes, |byte| byte == b'&'), &bytes[length..]);
            assert_eq!(out, run);
        }
    }
}
