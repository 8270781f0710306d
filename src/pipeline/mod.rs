//! A run: inputs are framed, converted in batches on all cores, and written in their order.
//!
//! A `job` is a run over files, and a `session` a run over streams. `threads` gives each batch to a `worker`, and
//! then to `delivery`, which keeps the run's `ledger`. A `survey` reads an input the same way and writes nothing.

mod append;
mod attempt;
mod authorities;
mod batches;
mod clock;
mod delivery;
mod described;
mod done;
mod earlier;
mod encoder;
pub mod files;
mod input;
mod input_files;
pub mod job;
mod ledger;
mod run;
mod session;
mod sink;
pub mod survey;
mod tallies;
mod target;
mod threads;
mod worker;

use std::io::{Read, Write};
use std::path::Path;

use crate::error::Error;
use crate::options::{Mode, Options};
use crate::rules::recognize;
pub use attempt::Finished;
use input::Input;
pub use input::Progress;
pub use input_files::{Pass, Watcher};
use ledger::Ledger;
pub use run::run;
use session::Session;
use sink::{Destination, Outlet};
pub use tallies::headings::HeadingCounts;
pub use tallies::summary::Summary;
use target::Target;
pub use target::{conflict_with_current, conflict_with_koha};

/// Converts one stream of records, in memory that grows only with its ids and barcodes.
///
/// `name` stands for the input in the log and in errors. `log` receives what `bnus` writes to `mak.log`.
///
/// # Errors
///
/// If the input cannot be read, holds no record or is in another cataloguing format than the mode reads, if
/// the options contradict each other, or if a write fails. What was written by then is incomplete. A damaged
/// record is no error: see [`Summary::lost`].
pub fn convert(
    name: &str,
    input: impl Read + Send,
    mut output: impl Write + Send,
    mut log: impl Write + Send,
    options: &Options,
) -> Result<Summary, Error> {
    let input = Input::from_stream(name.into(), Box::new(input), options)?;
    target::check_input(&input, options.to, options)?;
    let target = Target::new(options.to, &input, options)?;
    let ledger = Ledger::new(options, Destination { name: "log".into(), bytes: &mut log });
    let mut session = Session::new(options, ledger);
    let output = Destination { name: "output".into(), bytes: &mut output };
    session.convert(input, &target, Outlet::Stream(output))?;
    session.finish()?;
    Ok(session.ledger.summary)
}

/// The mode that a file's content asks for.
pub fn mode_for(path: &Path, options: &Options) -> Result<Mode, Error> {
    let input = Input::from_file(path, options, None)?;
    Ok(recognize::mode_for(&input.first_records(&options.konwer, Mode::Books)))
}
