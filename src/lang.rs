//! The languages that bnus speaks. Every text is written in all of them, or it does not compile.

use std::fmt::Display;

/// The language of messages, the log and the report.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Lang {
    /// English.
    #[default]
    English,
    /// Polish.
    Polish,
}

impl Lang {
    pub(crate) fn code(self) -> &'static str {
        Text::new("en", "pl").get(self)
    }
}

/// One text in every language. Each `{}` is a slot, filled in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Text {
    english: &'static str,
    polish: &'static str,
}

impl Text {
    pub const fn new(english: &'static str, polish: &'static str) -> Self {
        assert!(!english.is_empty() && !polish.is_empty(), "a translation is missing");
        assert!(slots(english) == slots(polish), "a translation has other slots");
        Self { english, polish }
    }

    pub fn get(self, lang: Lang) -> &'static str {
        match lang {
            Lang::English => self.english,
            Lang::Polish => self.polish,
        }
    }

    pub fn fill(self, lang: Lang, values: &[&dyn Display]) -> String {
        let mut pieces = self.get(lang).split("{}");
        let mut filled = String::from(pieces.next().unwrap_or_default());
        for (piece, value) in pieces.zip(values) {
            filled += &value.to_string();
            filled += piece;
        }
        filled
    }
}

const fn slots(text: &str) -> usize {
    let bytes = text.as_bytes();
    let mut count = 0;
    let mut at = 1;
    while at < bytes.len() {
        if bytes[at - 1] == b'{' && bytes[at] == b'}' {
            count += 1;
        }
        at += 1;
    }
    count
}

/// A text with its slots filled, still in no particular language.
#[derive(Clone, Debug)]
pub(crate) enum Message {
    Plain(String),
    Filled(Text, Vec<Message>),
}

impl Message {
    pub fn new(text: Text, values: &[&dyn Display]) -> Self {
        Self::Filled(text, values.iter().map(|value| Self::Plain(value.to_string())).collect())
    }

    /// Fills the next slot with a message that is itself translated.
    pub fn with(mut self, inner: Self) -> Self {
        if let Self::Filled(_, values) = &mut self {
            values.push(inner);
        }
        self
    }

    pub fn get(&self, lang: Lang) -> String {
        match self {
            Self::Plain(text) => text.clone(),
            Self::Filled(text, values) => {
                let values: Vec<String> = values.iter().map(|value| value.get(lang)).collect();
                let shown: Vec<&dyn Display> = values.iter().map(|value| value as &dyn Display).collect();
                text.fill(lang, &shown)
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_that_looks_like_a_slot_stays_text() {
        let text = Text::new("{} and {}", "{} i {}");
        assert_eq!(text.fill(Lang::Polish, &[&"{}", &2]), "{} i 2");
    }

    #[test]
    #[should_panic(expected = "other slots")]
    fn a_translation_that_drops_a_slot_is_refused() {
        Text::new("file {}", "plik");
    }
}
