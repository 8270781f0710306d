//! The original program's questions. They keep its Polish words, which old instructions and batch files know.

use std::io::{self, BufRead, IsTerminal, Write};
use std::path::{Path, PathBuf};

use crate::charset;
use crate::error::Error;
use crate::findings::log::printable;
use crate::lang::{Lang, Text};
use crate::options::Copies;
use crate::pipeline::files::is_standard_stream;

const NO_ANSWER: Text = Text::new(
    "no usable answer to \"{}\"; the files can also be named as arguments, see bnus --help",
    "brak właściwej odpowiedzi na \"{}\"; pliki można też podać jako argumenty, zobacz bnus --help",
);
const REPLACE: Text = Text::new("{} exists. Replace it? (y/N)", "Plik {} istnieje. Zastąpić go? (t/N)");
const KEPT: Text = Text::new(
    "{} was left as it is; --append adds to it",
    "plik {} pozostał bez zmian; opcja --append dopisuje do niego",
);
const PRESS_ENTER: Text = Text::new("Press Enter to close", "Naciśnij Enter, aby zamknąć");

/// `None` at the end of the input.
fn ask(question: &str) -> Option<String> {
    let _ = write!(io::stderr(), "{}: ", printable(question));
    let mut line = Vec::new();
    let count = io::Read::take(io::stdin().lock(), 64 * 1024).read_until(b'\n', &mut line).ok()?;
    if !io::stdin().is_terminal() {
        let _ = writeln!(io::stderr());
    }
    // A batch file pipes its answers in the code page of DOS.
    let answer = charset::decode_saved_text(&line);
    (count > 0).then(|| {
        answer
            .trim_matches(|edge: char| edge.is_whitespace() || matches!(edge, '"' | '\u{feff}' | '\x1a'))
            .into()
    })
}

/// A person is asked again. A script that answers wrongly has lost its place, and stops.
fn ask_until<T>(question: &str, understand: impl Fn(Option<&str>) -> Option<T>) -> Result<T, Error> {
    loop {
        let answer = ask(question);
        if let Some(understood) = understand(answer.as_deref()) {
            return Ok(understood);
        } else if answer.is_none() || !io::stdin().is_terminal() {
            return Err(Error::new(NO_ANSWER, &[&question]));
        }
    }
}

pub fn files(append: &mut bool) -> Result<(PathBuf, PathBuf), Error> {
    let name = |answer: Option<&str>| answer.filter(|name| !name.is_empty()).map(PathBuf::from);
    let input = ask_until("Podaj nazwę zbioru wejściowego", name)?;
    let output = ask_until("Podaj nazwę zbioru wyjściowego", name)?;
    if output.is_file() && !*append {
        *append = ask_until("Taki zbiór istnieje, czy dopisywać (N/T)", |answer| {
            match answer?.to_lowercase().as_str() {
                "t" | "tak" => Some(true),
                "n" | "nie" => Some(false),
                _ => None,
            }
        })?;
    }
    Ok((input, output))
}

pub fn copies() -> Result<Copies, Error> {
    ask_until("Pole 023 przenieść do pola 960 czy 923 (Enter: 960)", |answer| {
        match answer.unwrap_or_default() {
            "" | "960" => Some(Copies::Field960),
            "923" => Some(Copies::Field923),
            _ => None,
        }
    })
}

pub fn confirm_replacing<'a>(outputs: impl Iterator<Item = &'a Path>, lang: Lang) -> Result<(), Error> {
    for output in outputs.filter(|output| !is_standard_stream(output) && output.is_file()) {
        let answer = ask(&REPLACE.fill(lang, &[&output.display()])).unwrap_or_default().to_lowercase();
        if !matches!(answer.as_str(), "y" | "yes" | "t" | "tak") {
            return Err(Error::new(KEPT, &[&output.display()]));
        }
    }
    Ok(())
}

/// After a double click or a dropped file, Windows closes the window as soon as the program ends.
pub fn keep_window_open(lang: Lang) {
    if cfg!(windows) && io::stdin().is_terminal() {
        ask(PRESS_ENTER.get(lang));
    }
}
