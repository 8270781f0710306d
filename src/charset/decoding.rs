//! The character set of one record, from the verdict on its file, its leader and its own bytes.

use std::borrow::Cow;

use super::detect::{self, Hints, Verdict};
use super::evidence::Evidence;
use super::repertoire::{Repertoire, repertoire};
use super::{Buffer, Charset, marc8};
use crate::scan::{at_least, count_hits};

/// How the records of a file become text.
#[derive(Clone, Debug)]
pub enum Decoding {
    /// The user named the set, or the stream has been turned into UTF-8.
    Named(Charset),
    /// With no verdict if the file is ASCII as far as it was judged.
    Judged { file: Option<Verdict>, tradition: Tradition },
}

/// Which sets a kind of file usually comes in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tradition {
    Mak,
    Marc21,
    Unimarc,
}

impl Tradition {
    /// `coding` is position 09 of a leader.
    pub fn hints<'a>(self, presumed: Option<&'a Charset>, coding: Option<u8>) -> Hints<'a> {
        let claimed = coding.map(|coding| match (coding, self) {
            (b'a', _) => &Charset::Utf8,
            (_, Self::Unimarc) => &Charset::Iso5426,
            _ => &Charset::Marc8,
        });
        Hints { presumed, claimed, is_exchange_format: self != Self::Mak }
    }
}

pub struct Choice<'a> {
    pub charset: Cow<'a, Charset>,
    pub remark: Option<Remark>,
    /// The bytes as they are, if they are the text.
    pub text: Option<&'a str>,
    /// The widest that the text may have.
    repertoire: Repertoire,
}

/// What the log must say of a record's set.
pub enum Remark {
    /// This set may be the right one instead.
    Unsure(Charset),
    /// The file is in this other set.
    Departs(Charset),
}

impl<'a> Choice<'a> {
    #[inline(always)]
    fn of(charset: &'a Charset, bytes: &'a [u8]) -> Self {
        let (text, repertoire) = match charset {
            Charset::Page(page) if page.gives_everyday_polish(bytes) => (None, Repertoire::Plain),
            Charset::Utf8 | Charset::Wide(_) => match simdutf8::basic::from_utf8(bytes) {
                Ok(text) => (Some(text), repertoire(bytes)),
                Err(_) => (None, Repertoire::Any),
            },
            _ => (None, Repertoire::Any),
        };
        Self { charset: Cow::Borrowed(charset), remark: None, text, repertoire }
    }

    pub fn is_plain(&self) -> bool {
        self.repertoire == Repertoire::Plain
    }
}

impl Decoding {
    /// `coding` is position 09 of the record's leader. The caller has looked for an escape character already.
    #[inline(always)]
    pub fn choose<'a>(&'a self, bytes: &'a [u8], coding: Option<u8>, may_escape: bool) -> Choice<'a> {
        let (file, tradition) = match self {
            Self::Named(charset) => return Choice::of(charset, bytes),
            Self::Judged { file, tradition } => (file.as_ref(), *tradition),
        };
        let usual = Choice::of(file.map_or(&Charset::Utf8, |file| &file.charset), bytes);
        let may_refer =
            coding.is_some_and(|coding| coding != b'a') && usual.is_plain() && marc8::has_reference(bytes);
        if usual.repertoire < Repertoire::Any
            && !may_escape
            && !may_refer
            && file.is_none_or(|file| file.rival.is_none())
        {
            return usual;
        }
        judge_again(bytes, file, tradition.hints(file.map(|file| &file.charset), coding))
    }
}

fn judge_again<'a>(bytes: &'a [u8], file: Option<&Verdict>, hints: Hints) -> Choice<'a> {
    if bytes.is_ascii() {
        // MARC-8 can be all ASCII, with escapes to other sets or character references.
        let may_refer = hints.claimed.is_some_and(|claimed| *claimed != Charset::Utf8);
        let is_marc8 = marc8::has_escape(bytes) || may_refer && marc8::has_reference(bytes);
        return Choice::of(if is_marc8 { &Charset::Marc8 } else { &Charset::Utf8 }, bytes);
    }
    let text = simdutf8::basic::from_utf8(bytes).ok();
    let verdict = match text {
        Some(_) if is_long(bytes) => Verdict::firm(Charset::Utf8),
        None if marc8::has_escape(bytes) => {
            detect::judge(&Evidence::of(bytes), Hints { presumed: Some(&Charset::Marc8), ..hints })
        }
        _ => detect::judge(&Evidence::of(bytes), hints),
    };
    Choice {
        remark: remark(&verdict, file, hints, bytes),
        text: text.filter(|_| verdict.charset == Charset::Utf8),
        charset: Cow::Owned(verdict.charset),
        repertoire: Repertoire::Any,
    }
}

/// Whether there are more bytes outside ASCII than are ever all valid UTF-8 by chance.
fn is_long(bytes: &[u8]) -> bool {
    count_hits(bytes, |lane| at_least(lane, 0x80)) > 24
}

fn remark(record: &Verdict, file: Option<&Verdict>, hints: Hints, bytes: &[u8]) -> Option<Remark> {
    if let Some(rival) = record.rival.clone().or(record.is_mixed.then_some(Charset::Utf8)) {
        return Some(Remark::Unsure(rival));
    }
    let file = file?;
    if record.charset != file.charset {
        return (hints.claimed != Some(&record.charset)).then(|| Remark::Departs(file.charset.clone()));
    }
    let differs = |rival: &&Charset| {
        rival.decode(bytes, &mut Buffer::default()) != file.charset.decode(bytes, &mut Buffer::default())
    };
    file.rival.as_ref().filter(differs).cloned().map(Remark::Unsure)
}
