//! Tags and subfield codes, each packed into one integer.

use std::fmt::{self, Debug, Display};

/// A field's name: up to six ASCII letters or digits. Tags order as their text does.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tag(u64);

impl Tag {
    pub const LONGEST: usize = 6;
    /// What [`Tag::number`] gives for a tag that is not three digits.
    pub const NO_NUMBER: u16 = 1000;
    pub const LEADER: Self = Self::pack(b"LDR");
    /// Stands for the record as a whole.
    pub const NONE: Self = Self::pack(b"-");

    pub const fn new(number: u16) -> Self {
        let (hundreds, tens, units) = (number as u64 / 100, number as u64 / 10 % 10, number as u64 % 10);
        Self((0x30_30_30 + (hundreds << 16 | tens << 8 | units)) << 40 | number as u64)
    }

    #[inline(always)]
    pub fn parse(name: &[u8]) -> Option<Self> {
        name.try_into().ok().and_then(Self::of_digits).or_else(|| Self::parse_other(name))
    }

    #[inline(always)]
    pub fn of_digits([hundreds, tens, units]: [u8; 3]) -> Option<Self> {
        let text = u32::from_le_bytes([hundreds, tens, units, 0]);
        let digits = text ^ 0x30_3030;
        let number = u64::from((digits & 0xff) * 100 + (digits >> 8 & 0xff) * 10 + (digits >> 16));
        ((digits | digits.wrapping_add(0x06_0606)) & 0xf0_f0f0 == 0)
            .then_some(Self(u64::from(text).swap_bytes() | number))
    }

    #[cold]
    fn parse_other(name: &[u8]) -> Option<Self> {
        let valid = (3..=Self::LONGEST).contains(&name.len()) && name.iter().all(u8::is_ascii_alphanumeric);
        valid.then(|| Self::pack(name))
    }

    const fn pack(name: &[u8]) -> Self {
        let (mut packed, mut at) = (Self::NO_NUMBER as u64, 0);
        while at < name.len() {
            packed |= (name[at] as u64) << (56 - 8 * at);
            at += 1;
        }
        Self(packed)
    }

    #[inline]
    pub const fn number(self) -> u16 {
        self.0 as u16
    }

    /// The tag as the exchange formats hold it, if it has three characters.
    #[inline]
    pub fn three(self) -> Option<[u8; 3]> {
        let [first, second, third, fourth, ..] = self.0.to_be_bytes();
        (third != 0 && fourth == 0).then_some([first, second, third])
    }

    pub fn bytes(self) -> impl Iterator<Item = u8> {
        self.0.to_be_bytes().into_iter().take(Self::LONGEST).take_while(|&byte| byte != 0)
    }
}

/// A subfield's name: one character, or in MAK up to four letters or digits.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Code(u32);

impl Code {
    pub const LONGEST: usize = 4;
    /// The code of a control field's one value.
    pub const NONE: Self = Self(0);

    pub const fn new(ascii: u8) -> Self {
        Self(ascii as u32)
    }

    pub fn parse(name: &str) -> Option<Self> {
        let valid = (1..=Self::LONGEST).contains(&name.len()) && !name.contains(char::is_control);
        valid.then(|| Self(name.bytes().rev().fold(0, |packed, byte| packed << 8 | u32::from(byte))))
    }

    /// A code as a person names it: letters or digits, perhaps after `%` or `$`.
    pub fn typed(word: &str) -> Option<Self> {
        let name = word.trim_start_matches(['%', '$']);
        Self::parse(name).filter(|_| name.bytes().all(|byte| byte.is_ascii_alphanumeric()))
    }

    /// The codes that a typed one names. A file typed in capitals still names the usual ones.
    pub fn spellings(self) -> impl Iterator<Item = Self> {
        [self].into_iter().chain(Some(self.to_lowercase()).filter(|&lower| lower != self))
    }

    #[inline]
    pub fn write_to(self, text: &mut String) {
        match self.byte() {
            0 => *text += &self.to_string(),
            ascii => text.push(char::from(ascii)),
        }
    }

    /// The code as one ASCII byte, or 0 if it is anything else.
    #[inline]
    pub const fn byte(self) -> u8 {
        if self.0 < 128 { self.0 as u8 } else { 0 }
    }

    pub fn bytes(self) -> impl Iterator<Item = u8> {
        self.0.to_le_bytes().into_iter().take_while(|&byte| byte != 0)
    }

    pub fn to_lowercase(self) -> Self {
        Self(u32::from_le_bytes(self.0.to_le_bytes().map(|byte| byte.to_ascii_lowercase())))
    }

    /// MAK, KONWER and the log all call a control field's value `a`.
    pub fn or_a(self) -> Self {
        if self == Self::NONE { Self::new(b'a') } else { self }
    }
}

/// A set of subfield codes. It is exact for lower-case letters and digits; all other codes share one member.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CodeSet(u64);

impl CodeSet {
    pub const EMPTY: Self = Self(0);
    pub const ALL: Self = Self(u64::MAX);
    /// Every code that is neither a lower-case letter, a digit, nor a control field's.
    pub const UNUSUAL: Self = Self(1 << 63);
    /// Every code that is neither a lower-case letter nor a digit.
    pub const NOT_PLAIN: Self = Self::UNUSUAL.with(Self::one(Code::NONE));

    #[inline(always)]
    pub const fn one(code: Code) -> Self {
        const MEMBERS: [u64; 257] = {
            let (mut members, mut code) = ([CodeSet::UNUSUAL.0; 257], 0);
            while code < 128 {
                members[code as usize] = match code {
                    b'a'..=b'z' => 1 << (code - b'a'),
                    b'0'..=b'9' => 1 << (26 + code - b'0'),
                    0 => 1 << 36,
                    _ => CodeSet::UNUSUAL.0,
                };
                code += 1;
            }
            members
        };
        Self(MEMBERS[if code.0 < 256 { code.0 as usize } else { 256 }])
    }

    #[inline(always)]
    pub const fn of(codes: &[u8]) -> Self {
        let (mut set, mut at) = (Self::EMPTY, 0);
        while at < codes.len() {
            set = set.with(Self::one(Code::new(codes[at])));
            at += 1;
        }
        set
    }

    #[inline(always)]
    pub const fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    #[inline(always)]
    pub const fn shared_with(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    #[inline(always)]
    pub const fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    #[inline(always)]
    pub const fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    #[inline(always)]
    pub fn contains(self, code: impl Into<Code>) -> bool {
        self.meets(Self::one(code.into()))
    }
}

impl From<u8> for Code {
    fn from(ascii: u8) -> Self {
        Self::new(ascii)
    }
}

impl PartialEq<u8> for Code {
    fn eq(&self, ascii: &u8) -> bool {
        self.0 == u32::from(*ascii)
    }
}

macro_rules! shown_as_text {
    ($($format:ident for $name:ty),*) => {$(
        impl $format for $name {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.write_str(&String::from_utf8_lossy(&self.bytes().collect::<Vec<_>>()))
            }
        }
    )*};
}
shown_as_text!(Display for Tag, Debug for Tag, Display for Code, Debug for Code);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tags_order_as_their_text_does() {
        let mut tags = ["LDR", "310", "3010", "300", "008"].map(|name| Tag::parse(name.as_bytes()).unwrap());
        tags.sort();
        assert_eq!(tags.map(|tag| tag.to_string()), ["008", "300", "3010", "310", "LDR"]);
    }

    #[test]
    fn a_tag_made_from_a_number_equals_the_parsed_one() {
        for number in 0..1000 {
            assert_eq!(Tag::parse(format!("{number:03}").as_bytes()), Some(Tag::new(number)));
        }
    }
}
