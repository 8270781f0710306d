//! The original program's questions. They keep its Polish words, which old instructions and batch files know.

use std::path::{Path, PathBuf};

use super::console;
use crate::error::Error;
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

/// `understand` gets an empty answer at the end of the input.
fn ask<T>(question: &str, understand: impl Fn(&str) -> Option<T>) -> Result<T, Error> {
    let refusal = Error::in_options(NO_ANSWER, &[&question]);
    console::ask_until(question, None, |answer| understand(answer).ok_or_else(|| refusal.clone()))
}

fn file_name(answer: &str) -> Option<PathBuf> {
    if answer.is_empty() { None } else { Some(answer.into()) }
}

pub fn input() -> Result<PathBuf, Error> {
    ask("Podaj nazwę zbioru wejściowego", file_name)
}

pub fn output() -> Result<PathBuf, Error> {
    ask("Podaj nazwę zbioru wyjściowego", file_name)
}

pub fn appends() -> Result<bool, Error> {
    ask("Taki zbiór istnieje, czy dopisywać (N/T)", |answer| match answer.to_lowercase().as_str() {
        "t" | "tak" => Some(true),
        "n" | "nie" => Some(false),
        _ => None,
    })
}

pub fn copies() -> Result<Copies, Error> {
    ask("Pole 023 przenieść do pola 960 czy 923 (Enter: 960)", |answer| match answer {
        "" | "960" => Some(Copies::Field960),
        "923" => Some(Copies::Field923),
        _ => None,
    })
}

pub fn confirm_replacing(outputs: &[&Path], lang: Lang) -> Result<(), Error> {
    for output in outputs {
        if is_standard_stream(output) || !output.is_file() {
            continue;
        }
        let answer = console::ask(&REPLACE.fill(lang, &[&output.display()])).unwrap_or_default();
        if !matches!(answer.to_lowercase().as_str(), "y" | "yes" | "t" | "tak") {
            return Err(Error::in_options(KEPT, &[&output.display()]));
        }
    }
    Ok(())
}
