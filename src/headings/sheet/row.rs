//! One row of the sheet.

use std::fmt::Display;

use super::texts;
use crate::error::{Error, ErrorKind, Position};
use crate::headings::form::Kind;
use crate::lang::{Message, Text};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Decision {
    Undecided,
    Yes,
    No,
}

#[derive(Clone, Debug)]
pub struct Row {
    /// As a spreadsheet counts, from 1.
    pub number: u64,
    pub decision: Decision,
    pub kind: Kind,
    pub from: Side,
    pub to: Side,
    /// For the person who decides. It has no effect.
    pub reason: Message,
}

/// A heading, and what the survey saw of it.
#[derive(Clone, Debug, Default)]
pub struct Side {
    pub text: String,
    pub records: u64,
    pub title: String,
}

/// A mistake in the row with this number.
pub(super) fn mistake(number: u64, text: Text, values: &[&dyn Display]) -> Error {
    let message = Message::new(texts::AT_ROW, &[&number]).with(Message::new(text, values));
    Error::from(message).of_kind(ErrorKind::HeadingSheet).at(Position::Line(number))
}
