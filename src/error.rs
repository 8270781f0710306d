//! Why a run wrote nothing.

use std::fmt::{self, Display};
use std::io::{self, ErrorKind};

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
const CORRUPT: Text = Text::new(
    "the data is damaged or cut short ({}); copy the file again",
    "dane są uszkodzone lub urwane ({}); skopiuj plik ponownie",
);

/// A failure of the whole conversion. A fault in one record is a finding in the log instead.
#[derive(Clone, Debug)]
pub struct Error {
    message: Message,
    stage: Stage,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Stage {
    Other,
    Writing,
    /// Whoever reads the output has seen enough.
    ClosedOutput,
}

impl Error {
    /// The cause and what to do about it. [`Display`] gives the same in English.
    pub fn message(&self, lang: Lang) -> String {
        self.message.get(lang)
    }

    pub(crate) fn new(text: Text, values: &[&dyn Display]) -> Self {
        Message::new(text, values).into()
    }

    pub(crate) fn reading(name: &dyn Display, cause: &io::Error) -> Self {
        Message::new(CANNOT_READ, &[name]).with(explain(cause)).into()
    }

    pub(crate) fn writing(name: &dyn Display, cause: &io::Error) -> Self {
        let message = Message::new(CANNOT_WRITE, &[name]).with(explain(cause));
        Self { message, stage: Stage::Writing }
    }

    pub(crate) fn in_file(self, name: &dyn Display) -> Self {
        Self { message: Message::new(IN_FILE, &[name]).with(self.message), ..self }
    }

    /// Like [`Error::writing`], for the records themselves: only their closed pipe is a quiet end.
    pub(crate) fn writing_output(name: &dyn Display, cause: &io::Error) -> Self {
        let stage = if cause.kind() == ErrorKind::BrokenPipe { Stage::ClosedOutput } else { Stage::Writing };
        Self { stage, ..Self::writing(name, cause) }
    }

    pub(crate) fn is_closed_output(&self) -> bool {
        self.stage == Stage::ClosedOutput
    }

    pub(crate) fn is_in_writing(&self) -> bool {
        self.stage != Stage::Other
    }
}

fn explain(cause: &io::Error) -> Message {
    const WINDOWS_SHARING_VIOLATION: i32 = 32;
    let text = match cause.kind() {
        ErrorKind::NotFound => NOT_FOUND,
        ErrorKind::PermissionDenied => DENIED,
        ErrorKind::BrokenPipe => CLOSED,
        ErrorKind::IsADirectory => FOLDER,
        ErrorKind::NotADirectory | ErrorKind::AlreadyExists => NO_FOLDER,
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge => FULL,
        ErrorKind::UnexpectedEof | ErrorKind::InvalidInput if cause.raw_os_error().is_none() => CORRUPT,
        _ if cfg!(windows) && cause.raw_os_error() == Some(WINDOWS_SHARING_VIOLATION) => DENIED,
        _ => return Message::Plain(cause.to_string()),
    };
    Message::new(text, &[cause])
}

impl From<Message> for Error {
    fn from(message: Message) -> Self {
        Self { message, stage: Stage::Other }
    }
}

impl Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message(Lang::English))
    }
}

impl std::error::Error for Error {}
