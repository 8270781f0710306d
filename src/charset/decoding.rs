//! The character set of one record, from the verdict on its file, its leader and its own bytes.
//!
//! Nearly every record is everyday text in its file's set, which one quick look shows. Any other is judged again.

use std::borrow::Cow;

use super::detect::{self, Hints, Verdict};
use super::evidence::Evidence;
use super::marc8;
use super::repertoire::{Repertoire, repertoire};
use super::sets::{Buffer, Charset};

/// Position 09 of a leader that says UTF-8.
pub const CODED_AS_UTF8: u8 = b'a';

/// How the records of a file become text.
#[derive(Clone, Debug)]
pub enum Decoding {
    /// The user named the set, or the stream has been turned into UTF-8.
    Named(Charset),
    Judged(JudgedFile),
}

/// What a file says of itself, by a byte-order mark or an XML declaration.
#[derive(Clone, Debug)]
pub struct Declaration {
    pub label: String,
    /// `None` if no byte outside ASCII can be read in it.
    pub charset: Option<Charset>,
}

#[derive(Clone, Debug)]
pub struct JudgedFile {
    /// `None` if the file declares no set, and is ASCII as far as it was judged.
    verdict: Option<Verdict>,
    declaration: Option<Declaration>,
    /// The set for which a blank at position 09 of a leader stands.
    older_set: Charset,
}

pub struct Choice<'a> {
    pub charset: Cow<'a, Charset>,
    pub remark: Option<Remark<'a>>,
    /// The bytes as they are, if they are the text.
    pub text: Option<&'a str>,
    /// The widest that the text may have.
    repertoire: Repertoire,
}

/// What the log must say of a record's set.
pub enum Remark<'a> {
    /// This set may be the right one instead.
    Unsure(Charset),
    /// The file is in this other set.
    Departs(&'a Charset),
    /// The file declares this other set.
    Contradicts(&'a str),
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
        let file = match self {
            Self::Named(charset) => return Choice::of(charset, bytes),
            Self::Judged(file) => file,
        };
        let mut choice = Choice::of(file.charset().unwrap_or(&Charset::Utf8), bytes);
        let may_be_marc8 = may_escape || refers_to_characters(bytes, coding);
        if choice.repertoire == Repertoire::Any || may_be_marc8 {
            choice = file.judge_again(choice, bytes, coding);
        }
        if choice.remark.is_none() {
            choice.remark = file.remark_on(&choice.charset, bytes, coding);
        }
        choice
    }
}

impl JudgedFile {
    /// `coding` is position 09 of the first leader.
    pub fn new(
        evidence: &Evidence,
        declaration: Option<Declaration>,
        older_set: Charset,
        coding: Option<u8>,
    ) -> Self {
        let mut file = Self { verdict: None, declaration, older_set };
        let declared = file.declared();
        file.verdict = if evidence.words.is_empty() {
            declared.map(Verdict::firm)
        } else {
            let hints =
                Hints { presumed: declared, is_declared: declared.is_some(), claimed: file.claimed(coding) };
            Some(detect::judge(evidence, hints))
        };
        file
    }

    #[inline]
    pub fn charset(&self) -> Option<&Charset> {
        Some(&self.verdict.as_ref()?.charset)
    }

    /// Leaves it to the caller to say that the file's set is in doubt, which each record would otherwise do.
    pub fn take_rival(&mut self) -> Option<Charset> {
        self.verdict.as_mut()?.rival.take()
    }

    fn declared(&self) -> Option<&Charset> {
        self.declaration.as_ref()?.charset.as_ref()
    }

    fn claimed(&self, coding: Option<u8>) -> Option<&Charset> {
        Some(if coding? == CODED_AS_UTF8 { &Charset::Utf8 } else { &self.older_set })
    }

    /// `usual` reads the record in the file's set.
    fn judge_again<'a>(&'a self, usual: Choice<'a>, bytes: &'a [u8], coding: Option<u8>) -> Choice<'a> {
        let has_escape = marc8::has_escape(bytes);
        if bytes.is_ascii() {
            let is_marc8 = has_escape || refers_to_characters(bytes, coding);
            return Choice::of(if is_marc8 { &Charset::Marc8 } else { &Charset::Utf8 }, bytes);
        }
        let mut hints = Hints {
            presumed: self.charset(),
            is_declared: self.declared().is_some() && self.declared() == self.charset(),
            claimed: self.claimed(coding),
        };
        let is_utf8_like_its_file = usual.text.is_some() && hints.presumed.is_some();
        if is_utf8_like_its_file
            && (hints.is_declared || coding == Some(CODED_AS_UTF8) || detect::is_beyond_chance(bytes))
        {
            return usual;
        }
        let text = simdutf8::basic::from_utf8(bytes).ok();
        if has_escape && text.is_none() {
            hints = Hints { presumed: Some(&Charset::Marc8), is_declared: true, ..hints };
        }
        let Verdict { charset, rival } = detect::judge(&Evidence::of(bytes), hints);
        Choice {
            text: if charset == Charset::Utf8 { text } else { None },
            charset: Cow::Owned(charset),
            remark: rival.map(Remark::Unsure),
            repertoire: Repertoire::Any,
        }
    }

    /// What is to say of a record that is read in `used`, and raises no doubt of its own.
    fn remark_on(&self, used: &Charset, bytes: &[u8], coding: Option<u8>) -> Option<Remark<'_>> {
        if let Some(Verdict { charset, rival: Some(rival) }) = &self.verdict
            && charset == used
            && read_differently(used, rival, bytes)
        {
            return Some(Remark::Unsure(rival.clone()));
        }
        if let Some(declaration) = &self.declaration
            && self.declared() != Some(used)
            && !bytes.is_ascii()
        {
            return Some(Remark::Contradicts(&declaration.label));
        }
        let usual = self.charset()?;
        if usual == used || self.claimed(coding) == Some(used) || bytes.is_ascii() {
            return None;
        }
        Some(Remark::Departs(usual))
    }
}

/// MARC-8 can be all ASCII, with references such as `&#x0142;`.
fn refers_to_characters(bytes: &[u8], coding: Option<u8>) -> bool {
    coding.is_some_and(|coding| coding != CODED_AS_UTF8) && marc8::has_reference(bytes)
}

fn read_differently(one: &Charset, other: &Charset, bytes: &[u8]) -> bool {
    one.decode(bytes, &mut Buffer::default()) != other.decode(bytes, &mut Buffer::default())
}
