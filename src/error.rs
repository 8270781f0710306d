//! Why a run wrote nothing.

use std::fmt::{self, Display};
use std::io;

use crate::lang::{Lang, Message, Text};

const IN_FILE: Text = Text::new("{}: {}", "{}: {}");
const CANNOT_READ: Text = Text::new("cannot read {}: {}", "nie można odczytać {}: {}");
const CANNOT_WRITE: Text = Text::new("cannot write {}: {}", "nie można zapisać {}: {}");
const NOT_FOUND: Text = Text::new(
    "no such file or folder; check the name and the current folder",
    "nie ma takiego pliku ani folderu; sprawdź nazwę i bieżący folder",
);
const DENIED: Text = Text::new(
    "access is denied; close the file in other programs, or check its permissions",
    "brak dostępu; zamknij plik w innych programach albo sprawdź uprawnienia",
);
const FOLDER: Text = Text::new("this is a folder; name a file", "to jest folder; podaj nazwę pliku");
const NO_FOLDER: Text =
    Text::new("a file stands where a folder is needed", "w miejscu potrzebnego folderu jest plik");
const FULL: Text = Text::new("no space is left for the file", "brak miejsca na plik");
const CLOSED: Text =
    Text::new("the program that read it has ended", "program, który to odczytywał, zakończył pracę");
const LINK_LOOP: Text = Text::new(
    "its links lead in a circle; remove the link, or choose another name",
    "jego dowiązania tworzą pętlę; usuń dowiązanie albo wybierz inną nazwę",
);
const CORRUPT: Text = Text::new(
    "the data is damaged or cut short ({}); copy the file again",
    "dane są uszkodzone lub urwane ({}); skopiuj plik ponownie",
);

/// A failure of the whole conversion. A fault in one record is a finding in the log instead.
///
/// ```
/// use bnus::{ErrorKind, LibrarySettings, Position};
///
/// let error = LibrarySettings::parse(b"koha = 'MAIN'\nagency = 28").unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Settings);
/// assert_eq!(error.position(), Some(Position::Line(2)));
/// ```
#[derive(Clone, Debug)]
pub struct Error {
    message: Message,
    kind: ErrorKind,
    position: Option<Position>,
    /// Whoever reads the output has seen enough.
    is_closed_output: bool,
}

/// What an [`Error`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The bytes of a file or stream could not be read.
    Reading,
    /// A file or stream could not be written.
    Writing,
    /// The input holds no record that can be read, or is in a file format that bnus does not read.
    Input,
    /// The records are in another cataloguing format than the mode reads.
    WrongMode,
    /// An option has a value that cannot be used, or contradicts another.
    Options,
    /// KONWER has a mistake.
    Konwer,
    /// The settings file has a mistake.
    Settings,
    /// The sheet of headings has a mistake.
    HeadingSheet,
}

/// Where something is in its file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Position {
    /// The line of a text or the row of a sheet, counted from 1.
    Line(u64),
    /// The offset in a file that has no lines, counted from 0.
    Byte(u64),
}

impl Error {
    /// The cause and what to do about it. [`Display`] gives the same in English.
    pub fn message(&self, lang: Lang) -> String {
        self.message.get(lang)
    }

    /// What the error is about.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// Where the fault is in the input, KONWER, the settings or the sheet, if it is at one place.
    pub fn position(&self) -> Option<Position> {
        self.position
    }

    /// An error about the input's content.
    pub(crate) fn new(text: Text, values: &[&dyn Display]) -> Self {
        Message::new(text, values).into()
    }

    pub(crate) fn in_options(text: Text, values: &[&dyn Display]) -> Self {
        Self::new(text, values).of_kind(ErrorKind::Options)
    }

    pub(crate) fn reading(name: &dyn Display, cause: &io::Error) -> Self {
        let message = Message::new(CANNOT_READ, &[name]).with(explain(cause));
        Self::from(message).of_kind(ErrorKind::Reading)
    }

    pub(crate) fn writing(name: &dyn Display, cause: &io::Error) -> Self {
        let message = Message::new(CANNOT_WRITE, &[name]).with(explain(cause));
        Self::from(message).of_kind(ErrorKind::Writing)
    }

    /// Like [`Error::writing`], for the records themselves: only their closed pipe is a quiet end.
    pub(crate) fn writing_output(name: &dyn Display, cause: &io::Error) -> Self {
        Self { is_closed_output: cause.kind() == io::ErrorKind::BrokenPipe, ..Self::writing(name, cause) }
    }

    pub(crate) fn of_kind(self, kind: ErrorKind) -> Self {
        Self { kind, ..self }
    }

    pub(crate) fn at(self, position: Position) -> Self {
        Self { position: Some(position), ..self }
    }

    pub(crate) fn in_file(self, name: &dyn Display) -> Self {
        Self { message: Message::new(IN_FILE, &[name]).with(self.message), ..self }
    }

    pub(crate) fn is_closed_output(&self) -> bool {
        self.is_closed_output
    }
}

/// The cause for a path whose links never reach a file. The standard library has no stable kind for it.
#[derive(Debug)]
pub(crate) struct LinkLoop;

impl Display for LinkLoop {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(LINK_LOOP.get(Lang::English))
    }
}

impl std::error::Error for LinkLoop {}

fn explain(cause: &io::Error) -> Message {
    use io::ErrorKind as Io;
    const WINDOWS_SHARING_VIOLATION: i32 = 32;
    let text = match cause.kind() {
        Io::NotFound => NOT_FOUND,
        Io::PermissionDenied => DENIED,
        Io::BrokenPipe => CLOSED,
        Io::IsADirectory => FOLDER,
        Io::NotADirectory | Io::AlreadyExists => NO_FOLDER,
        Io::StorageFull | Io::QuotaExceeded | Io::FileTooLarge => FULL,
        Io::UnexpectedEof | Io::InvalidInput if cause.raw_os_error().is_none() => CORRUPT,
        _ if cause.get_ref().is_some_and(|inner| inner.is::<LinkLoop>()) => LINK_LOOP,
        _ if cfg!(windows) && cause.raw_os_error() == Some(WINDOWS_SHARING_VIOLATION) => DENIED,
        _ => return Message::Plain(cause.to_string()),
    };
    Message::new(text, &[cause])
}

impl From<Message> for Error {
    fn from(message: Message) -> Self {
        Self { message, kind: ErrorKind::Input, position: None, is_closed_output: false }
    }
}

impl Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message(Lang::English))
    }
}

impl std::error::Error for Error {}
