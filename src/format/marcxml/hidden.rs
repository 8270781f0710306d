//! Whether something outside the records could hold one. If so it is logged as damaged, and not just skipped.

use std::collections::BTreeMap;

use memchr::{memchr, memmem};

use super::content;
use super::markup::{self, COMMENT, Markup, Shape};
use crate::format::{iso2709, mak, mrk};
use crate::scan::lines;

const LEADER_IN_JSON: &str = "\"leader\"";

/// Whether the tags of MARC's fields stand in the bytes, as they are or escaped.
pub fn holds_marc_markup(bytes: &[u8]) -> bool {
    let has_fields = holds(bytes, "tag=") && (holds(bytes, "datafield") || holds(bytes, "controlfield"));
    has_fields || holds(bytes, "leader>") || holds(bytes, "leader&gt;")
}

fn holds(bytes: &[u8], word: &str) -> bool {
    memmem::find(bytes, word.as_bytes()).is_some()
}

/// Whether a record in any format that bnus knows shows in the text.
fn holds_record(text: &[u8]) -> bool {
    let has_iso2709 = memchr(iso2709::FIELD_END, text).is_some();
    if has_iso2709 || holds_marc_markup(text) || holds(text, LEADER_IN_JSON) {
        return true;
    }
    for line in lines(text) {
        let line = &text[line.range()];
        if mrk::is_field_line(line) || mak::is_field_line(line) {
            return true;
        }
    }
    false
}

pub fn markup_could_hold_record(markup: &Markup) -> bool {
    match markup.shape {
        // A comment's records are put aside on purpose, unless it lost its end and ran on to the next one's.
        Shape::Comment => {
            memmem::find(markup.inside, COMMENT.opening).is_some() && holds_record(markup.inside)
        }
        Shape::Data | Shape::Instruction => holds_record(markup.inside),
        // XML tells `Leader` from `leader`, and so the record is not read.
        Shape::Open if markup.local_name.eq_ignore_ascii_case(b"leader") => true,
        Shape::Open | Shape::Empty => includes_a_file(markup) || holds_marc_markup(markup.inside),
        // What a document type declares counts where it is used.
        Shape::DocumentType | Shape::Close | Shape::Bare | Shape::Broken => false,
    }
}

/// XInclude.
fn includes_a_file(tag: &Markup) -> bool {
    tag.local_name == b"include" && markup::attributes(tag.inside).any(|attribute| attribute.name == b"href")
}

/// The entities that a document type declares.
#[derive(Default)]
pub struct Entities {
    /// For each name, whether it stands for nothing but text.
    is_text: BTreeMap<String, bool>,
}

impl Entities {
    pub fn declared_in(mut declarations: &[u8]) -> Self {
        let mut entities = Self::default();
        while !declarations.is_empty() {
            if let Some(declaration) = declarations.strip_prefix(b"<!ENTITY") {
                entities.declare(declaration.trim_ascii_start());
            }
            let length = markup::length_in_declarations(declarations).unwrap_or(declarations.len());
            declarations = &declarations[length..];
        }
        entities
    }

    /// `name "text"`, or `name SYSTEM "file"`. The first declaration of a name stands.
    fn declare(&mut self, declaration: &[u8]) {
        let length = declaration.iter().take_while(|&&byte| byte > b' ' && byte != b'<').count();
        let (name, definition) = declaration.split_at(length);
        let is_text = match definition.trim_ascii_start() {
            [quote @ (b'"' | b'\''), rest @ ..] => {
                memchr(*quote, rest).is_some_and(|end| is_text(&rest[..end]))
            }
            _ => false,
        };
        self.is_text.entry(String::from_utf8_lossy(name).into_owned()).or_insert(is_text);
    }

    pub fn text_could_hold_record(&self, text: &[u8]) -> bool {
        holds_record(text) || self.has_unread_entity(&String::from_utf8_lossy(text))
    }

    fn has_unread_entity(&self, text: &str) -> bool {
        for name in text.split('&').skip(1).filter_map(content::reference_name) {
            let is_character = name.starts_with('#') || content::character_named(name).is_some();
            if !is_character && self.is_text.get(name) != Some(&true) {
                return true;
            }
        }
        false
    }
}

/// Whether an entity's literal gives neither markup nor a reference to another entity.
fn is_text(literal: &[u8]) -> bool {
    let mut resolved = String::new();
    let references = content::push_text(&String::from_utf8_lossy(literal), &mut resolved);
    let has_reference = resolved.split('&').skip(1).any(|rest| content::reference_name(rest).is_some());
    references != content::References::Unknown && !has_reference && !resolved.contains('<')
}
