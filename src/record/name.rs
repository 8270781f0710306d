//! Tags and subfield codes, each packed into one integer.

use std::fmt::{self, Debug, Display};

/// A field's name: up to six ASCII letters or digits.
///
/// The text is in the six high bytes, so that tags order as their text does, and [`Tag::number`] in the two low ones.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tag(u64);

const THREE_ZEROS: u32 = u32::from_le_bytes(*b"000\0");

impl Tag {
    pub const LONGEST: usize = 6;
    /// What [`Tag::number`] gives for a tag that is not three digits.
    pub const NO_NUMBER: u16 = 1000;
    pub const LEADER: Self = Self::pack(b"LDR");
    /// Stands for the record as a whole.
    pub const NONE: Self = Self::pack(b"-");

    pub const fn new(number: u16) -> Self {
        let hundreds = number as u64 / 100;
        let tens = number as u64 / 10 % 10;
        let units = number as u64 % 10;
        let text = THREE_ZEROS as u64 + (hundreds << 16 | tens << 8 | units);
        Self(text << 40 | number as u64)
    }

    /// A name of three characters or more, as any format may have it.
    #[inline(always)]
    pub fn parse(name: &[u8]) -> Option<Self> {
        if name.len() < 3 { None } else { Self::named(name) }
    }

    /// Any name that MAK allows, and so also one shorter than three characters.
    #[inline(always)]
    pub fn named(name: &[u8]) -> Option<Self> {
        name.try_into().ok().and_then(Self::of_digits).or_else(|| Self::of_other_name(name))
    }

    #[inline(always)]
    pub fn of_digits([hundreds, tens, units]: [u8; 3]) -> Option<Self> {
        let text = u32::from_le_bytes([hundreds, tens, units, 0]);
        // Each byte is now a digit's value, if it was a digit.
        let digits = text ^ THREE_ZEROS;
        // A byte is above 9 if it has one of the high four bits, by itself or with 6 added.
        let above_nine = (digits | digits.wrapping_add(0x06_06_06)) & 0xf0_f0_f0;
        let number = (digits & 0xff) * 100 + (digits >> 8 & 0xff) * 10 + (digits >> 16);
        (above_nine == 0).then_some(Self(u64::from(text).swap_bytes() | u64::from(number)))
    }

    #[cold]
    fn of_other_name(name: &[u8]) -> Option<Self> {
        let is_valid =
            (1..=Self::LONGEST).contains(&name.len()) && name.iter().all(u8::is_ascii_alphanumeric);
        is_valid.then(|| Self::pack(name))
    }

    const fn pack(name: &[u8]) -> Self {
        let mut packed = Self::NO_NUMBER as u64;
        let mut at = 0;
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

    /// From 010 to 999.
    #[inline]
    pub fn is_of_data_field(self) -> bool {
        (10..Self::NO_NUMBER).contains(&self.number())
    }

    #[inline]
    pub fn to_uppercase(self) -> Self {
        if self.number() < Self::NO_NUMBER {
            return self;
        }
        let mut bytes = self.0.to_be_bytes();
        bytes[..Self::LONGEST].make_ascii_uppercase();
        Self(u64::from_be_bytes(bytes))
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
        if !(1..=Self::LONGEST).contains(&name.len()) || name.contains(char::is_control) {
            return None;
        }
        let mut bytes = [0; Self::LONGEST];
        bytes[..name.len()].copy_from_slice(name.as_bytes());
        Some(Self(u32::from_le_bytes(bytes)))
    }

    /// A code as a person names it: letters or digits, perhaps after `%` or `$`.
    pub fn typed(word: &str) -> Option<Self> {
        let name = word.trim_start_matches(['%', '$']);
        if name.bytes().all(|byte| byte.is_ascii_alphanumeric()) { Self::parse(name) } else { None }
    }

    /// The codes that a typed one names. A file typed in capitals still names the usual ones.
    pub fn spellings(self) -> impl Iterator<Item = Self> {
        let lowercase = self.to_lowercase();
        std::iter::once(self).chain((lowercase != self).then_some(lowercase))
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
        /// A bit for each of 26 letters, 10 digits and a control field's value. The last is for the long codes.
        const MEMBERS: [u64; 257] = {
            let mut members = [CodeSet::UNUSUAL.0; 257];
            let mut code = 0;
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
        let mut set = Self::EMPTY;
        let mut at = 0;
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
