//! A run: inputs are framed, converted in batches on all cores, and written in their order.

mod append;
mod batches;
mod described;
mod duplicates;
pub mod files;
mod input;
pub mod job;
mod session;
mod target;
mod threads;
mod worker;

use std::io::{Read, Write};

use crate::error::Error;
use crate::options::Options;
use input::Input;
pub use input::Progress;
pub use session::Summary;
use session::{Destination, Session};
use target::Target;

/// Converts one stream of records, in memory that does not grow with it.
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
    input.check_mode(&options.konwer, options.mode)?;
    let target = Target::new(options.to, &input, options)?;
    let mut session =
        Session::new(options, Destination { name: "log".into(), bytes: &mut log }, false, false);
    session.convert(input, &target, Destination { name: "output".into(), bytes: &mut output }, false)?;
    Ok(session.finish()?.summary)
}
