//! A progress bar for each pass over the inputs.

use std::cell::RefCell;
use std::io::{self, IsTerminal};
use std::path::Path;
use std::sync::Arc;

use indicatif::{ProgressBar, ProgressStyle};

use crate::lang::{Lang, Text};
use crate::pipeline::{Pass, Progress, Watcher};

const COPIES: Text = Text::new("Reading the copies", "Przegląd egzemplarzy");
const HEADINGS: Text = Text::new("Surveying the headings", "Przegląd haseł");
const CONVERSION: Text = Text::new("Converting", "Konwersja");

/// Dropping it clears the screen of the last bar.
pub struct Bars {
    is_hidden: bool,
    /// Of all the inputs, unless one is a stream.
    size: Option<u64>,
    lang: Lang,
    shown: RefCell<Option<ProgressBar>>,
}

impl Bars {
    pub fn new(inputs: &[&Path], is_quiet: bool, lang: Lang) -> Self {
        let size = inputs.iter().map(|input| size_of_file(input)).sum();
        Self { is_hidden: is_quiet || !io::stderr().is_terminal(), size, lang, shown: RefCell::new(None) }
    }
}

fn size_of_file(path: &Path) -> Option<u64> {
    let metadata = path.metadata().ok()?;
    if metadata.is_file() { Some(metadata.len()) } else { None }
}

impl Watcher for Bars {
    fn begin(&self, pass: Pass) -> Option<Progress> {
        if self.is_hidden {
            return None;
        }
        self.pause();
        let template = match self.size {
            Some(_) => "{prefix} [{wide_bar}] {percent:>3}% {bytes_per_sec:>12} -{eta_precise}",
            None => "{prefix} {spinner} {bytes} {bytes_per_sec}",
        };
        let style = ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
        let bar = self.size.map_or_else(ProgressBar::no_length, ProgressBar::new);
        // Plain ASCII, for the fonts of older Windows consoles.
        bar.set_style(style.progress_chars("=> ").tick_chars("-\\|/ "));
        let name = match pass {
            Pass::Copies => COPIES,
            Pass::Headings => HEADINGS,
            Pass::Conversion => CONVERSION,
        };
        bar.set_prefix(name.get(self.lang));
        self.shown.replace(Some(bar.clone()));
        Some(Arc::new(move |count| bar.inc(count)))
    }

    fn pause(&self) {
        if let Some(bar) = self.shown.take() {
            bar.finish_and_clear();
        }
    }
}

impl Drop for Bars {
    fn drop(&mut self) {
        self.pause();
    }
}
