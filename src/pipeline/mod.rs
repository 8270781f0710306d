//! A run: inputs are framed, converted in batches on all cores, and written in their order.

mod append;
mod authorities;
mod batches;
mod clock;
mod delivery;
mod described;
mod done;
mod earlier;
pub mod files;
mod input;
pub mod job;
mod session;
mod sink;
mod tallies;
mod target;
mod threads;
mod worker;

use std::io::{Read, Write};
use std::path::Path;

use crate::error::Error;
use crate::options::{Mode, Options};
use crate::rules::recognize;
use input::Input;
pub use input::Progress;
use session::Session;
use sink::{Destination, Place};
pub use tallies::summary::Summary;
use target::Target;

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
    let mut session = Session::new(options, Destination { name: "log".into(), bytes: &mut log });
    session.convert(
        input,
        &target,
        Place::Stream(Destination { name: "output".into(), bytes: &mut output }, false),
    )?;
    Ok(session.finish()?.0)
}

/// The mode that a file's content asks for.
pub fn mode_for(path: &Path, options: &Options) -> Result<Mode, Error> {
    let input = Input::from_file(path, options, None)?;
    Ok(recognize::mode_for(&input.first_records(&options.konwer, Mode::Books)))
}
