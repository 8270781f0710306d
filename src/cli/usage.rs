//! Mistakes in the arguments, in the user's language: the parser words its own in English only.

use clap::error::{ContextKind, ErrorKind};

use crate::error::Error;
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

pub fn explain(mistake: &clap::Error) -> Error {
    let part = |kind| mistake.get(kind).map(ToString::to_string).unwrap_or_default();
    let (argument, value) = (part(ContextKind::InvalidArg), part(ContextKind::InvalidValue));
    let (allowed, suggestion) = (part(ContextKind::ValidValue), part(ContextKind::SuggestedArg));
    with_pointer_to_help(match mistake.kind() {
        ErrorKind::UnknownArgument if suggestion.is_empty() => Message::new(UNKNOWN, &[&argument]),
        ErrorKind::UnknownArgument => Message::new(MISSPELT, &[&argument, &suggestion]),
        ErrorKind::InvalidValue if value.is_empty() => Message::new(NO_VALUE, &[&argument]),
        ErrorKind::InvalidValue => Message::new(NOT_ONE_OF, &[&argument, &value, &allowed]),
        ErrorKind::ValueValidation | ErrorKind::TooManyValues => {
            Message::new(BAD_VALUE, &[&argument, &value])
        }
        ErrorKind::ArgumentConflict => Message::new(CONFLICT, &[&argument, &part(ContextKind::PriorArg)]),
        _ => Message::new(OTHER, &[]),
    })
}

pub fn with_pointer_to_help(mistake: Message) -> Error {
    Message::new(SEE_HELP, &[]).with(mistake).into()
}
