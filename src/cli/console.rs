//! Talking to the user: lines on standard error, and answers on standard input.

use std::io::{self, BufRead, IsTerminal, Read, Write};

use crate::charset;
use crate::error::Error;
use crate::findings::log::printable;
use crate::lang::{Lang, Text};

const PRESS_ENTER: Text = Text::new("Press Enter to close", "Naciśnij Enter, aby zamknąć");

const LONGEST_ANSWER: u64 = 64 * 1024;

/// If standard error is closed there is nobody to tell.
pub fn say(line: &str) {
    let _ = writeln!(io::stderr(), "{}", printable(line));
}

/// `None` at the end of the input.
pub fn ask(question: &str) -> Option<String> {
    let _ = write!(io::stderr(), "{}: ", printable(question));
    let mut line = Vec::new();
    let count = io::stdin().lock().take(LONGEST_ANSWER).read_until(b'\n', &mut line).ok()?;
    if !io::stdin().is_terminal() {
        say("");
    }
    if count == 0 {
        return None;
    }
    // A batch file pipes its answers in the code page of DOS.
    let answer = charset::decode_saved_text(&line);
    Some(answer.trim_matches(is_wrapping).into())
}

/// A dragged file's name comes in quotes, and a piped file may have a byte order mark or DOS's end of file.
fn is_wrapping(sign: char) -> bool {
    sign.is_whitespace() || matches!(sign, '"' | '\u{feff}' | '\x1a')
}

/// A person is asked again, and told why in the language `tells_why`. A script that answers wrongly has lost its
/// place, and stops. The end of the input is an empty answer.
pub fn ask_until<T>(
    question: &str,
    tells_why: Option<Lang>,
    understand: impl Fn(&str) -> Result<T, Error>,
) -> Result<T, Error> {
    loop {
        let answer = ask(question);
        let refusal = match understand(answer.as_deref().unwrap_or_default()) {
            Ok(understood) => return Ok(understood),
            Err(refusal) => refusal,
        };
        if answer.is_none() || !io::stdin().is_terminal() {
            return Err(refusal);
        }
        if let Some(lang) = tells_why {
            say(&refusal.message(lang));
        }
    }
}

/// After a double click or a dropped file, Windows closes the window as soon as the program ends.
pub fn closes_with_the_program() -> bool {
    cfg!(windows) && io::stdin().is_terminal()
}

pub fn keep_open(lang: Lang) {
    if closes_with_the_program() {
        ask(PRESS_ENTER.get(lang));
    }
}
