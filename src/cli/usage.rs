//! Mistakes in the arguments, in the user's language: the parser words its own in English only.

use std::fmt::Display;

use clap::error::{ContextKind, ErrorKind};

use crate::error::{self, Error};
use crate::lang::{Message, Text};

const SEE_HELP: Text = Text::new("{}; see bnus --help", "{}; zobacz bnus --help");
const UNKNOWN: Text = Text::new("unknown option {}", "nieznana opcja {}");
const MISSPELT: Text =
    Text::new("unknown option {} (did you mean {}?)", "nieznana opcja {} (czy chodzi o {}?)");
const NO_VALUE: Text = Text::new("{} needs a value", "{} wymaga wartości");
const NOT_ONE_OF: Text = Text::new("{} does not take \"{}\", only: {}", "{} nie przyjmuje \"{}\", tylko: {}");
const BAD_VALUE: Text = Text::new("{} does not take \"{}\"", "{} nie przyjmuje \"{}\"");
const CONFLICT: Text = Text::new("{} cannot be used with {}", "{} nie łączy się z {}");
const OTHER: Text = Text::new("the arguments cannot be read", "nie można odczytać argumentów");

pub fn explain(refusal: &clap::Error) -> Error {
    let argument = part(refusal, ContextKind::InvalidArg);
    let value = part(refusal, ContextKind::InvalidValue);
    let suggestion = part(refusal, ContextKind::SuggestedArg);
    match refusal.kind() {
        ErrorKind::UnknownArgument if suggestion.is_empty() => mistake(UNKNOWN, &[&argument]),
        ErrorKind::UnknownArgument => mistake(MISSPELT, &[&argument, &suggestion]),
        ErrorKind::InvalidValue if value.is_empty() => mistake(NO_VALUE, &[&argument]),
        ErrorKind::InvalidValue => {
            mistake(NOT_ONE_OF, &[&argument, &value, &part(refusal, ContextKind::ValidValue)])
        }
        ErrorKind::ValueValidation | ErrorKind::TooManyValues => mistake(BAD_VALUE, &[&argument, &value]),
        ErrorKind::ArgumentConflict => mistake(CONFLICT, &[&argument, &part(refusal, ContextKind::PriorArg)]),
        _ => mistake(OTHER, &[]),
    }
}

fn part(refusal: &clap::Error, kind: ContextKind) -> String {
    refusal.get(kind).map(ToString::to_string).unwrap_or_default()
}

/// With a pointer to the help.
pub fn mistake(text: Text, values: &[&dyn Display]) -> Error {
    let message = Message::new(SEE_HELP, &[]).with(Message::new(text, values));
    Error::from(message).of_kind(error::ErrorKind::Options)
}
