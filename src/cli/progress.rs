//! The progress bar.

use std::io::{self, IsTerminal};
use std::sync::Arc;

use indicatif::{ProgressBar, ProgressStyle};

use crate::pipeline::Progress;
use crate::pipeline::files::is_standard_stream;
use crate::pipeline::job::Job;

/// Runs `work` with a bar on a terminal. Elsewhere `work` gets none, and reads its files directly.
pub fn showing<T>(job: &Job, is_quiet: bool, work: impl FnOnce(Option<&Progress>) -> T) -> T {
    let prints_records = job.conversions.iter().any(|(_, output)| is_standard_stream(&output.path))
        && io::stdout().is_terminal();
    if is_quiet || prints_records || !io::stderr().is_terminal() {
        return work(None);
    }
    let sizes = job
        .conversions
        .iter()
        .map(|(input, _)| input.metadata().ok().filter(|file| file.is_file()).map(|file| file.len()));
    let (bar, template) = match sizes.sum() {
        Some(total) => {
            (ProgressBar::new(total), "[{wide_bar}] {percent:>3}% {bytes_per_sec:>12} -{eta_precise}")
        }
        None => (ProgressBar::no_length(), "{spinner} {bytes} {bytes_per_sec}"),
    };
    // Plain ASCII, for the fonts of older Windows consoles.
    let style = ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
    bar.set_style(style.progress_chars("=> ").tick_chars("-\\|/ "));
    let shared = bar.clone();
    let progress: Progress = Arc::new(move |count| shared.inc(count));
    let result = work(Some(&progress));
    bar.finish_and_clear();
    result
}
