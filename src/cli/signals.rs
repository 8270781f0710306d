//! Ending a run that is interrupted, with no temporary file left.

use anyhow::Result;

use crate::pipeline::files::abandon_and_exit;

const INTERRUPTED: i32 = 130;

#[cfg(not(unix))]
pub fn handle() -> Result<()> {
    Ok(ctrlc::set_handler(|| abandon_and_exit(INTERRUPTED))?)
}

#[cfg(unix)]
pub fn handle() -> Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM, SIGXFSZ};
    // A file size limit then fails the write, and does not kill the process with its files in place.
    signal_hook::flag::register(SIGXFSZ, std::sync::Arc::default())?;
    let heeded = [SIGHUP, SIGINT, SIGTERM].into_iter().filter(|&signal| !is_ignored(signal));
    let mut signals = signal_hook::iterator::Signals::new(heeded)?;
    std::thread::Builder::new().spawn(move || {
        if signals.forever().next().is_some() {
            abandon_and_exit(INTERRUPTED);
        }
    })?;
    Ok(())
}

/// `nohup`, and a shell for a job in the background, start the program with a signal ignored.
#[cfg(unix)]
#[expect(unsafe_code)]
fn is_ignored(signal: libc::c_int) -> bool {
    // SAFETY: all zeros are a valid `sigaction`, and with no new action the call only fills it in.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut action) == 0 && action.sa_sigaction == libc::SIG_IGN
    }
}
