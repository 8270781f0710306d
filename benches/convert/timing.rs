//! Running a program, and measuring it.

use std::fmt;
use std::fs::{self, File};
use std::io;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

pub const BNUS: &str = env!("CARGO_BIN_EXE_bnus");
const GNU_TIME: &str = "/usr/bin/time";

/// The seconds that a program takes. Its standard output goes to `out.stdout`.
pub fn seconds(folder: &Path, program: &str, arguments: &str) -> io::Result<f64> {
    time(folder, Command::new(program).args(arguments.split(' ')))
}

fn time(folder: &Path, command: &mut Command) -> io::Result<f64> {
    // Replacing a file costs a flush to the disk.
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.file_stem().is_some_and(|stem| stem == "out" || stem == "mak") {
            fs::remove_file(path)?;
        }
    }
    command.current_dir(folder).stdout(File::create(folder.join("out.stdout"))?).stderr(Stdio::null());
    let start = Instant::now();
    let status = command.status()?;
    assert!(status.success(), "{command:?} failed");
    Ok(start.elapsed().as_secs_f64())
}

pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

pub struct Cost {
    pub seconds: f64,
    peak_kib: Option<f64>,
}

impl fmt::Display for Cost {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.peak_kib {
            Some(kib) => write!(formatter, "{:.2} s, {:.0} MiB", self.seconds, kib / 1024.0),
            None => write!(formatter, "{:.2} s, memory not measured", self.seconds),
        }
    }
}

/// The median of three runs of bnus, and the peak memory of the last.
pub fn measure(folder: &Path, arguments: &str) -> io::Result<Cost> {
    let mut command = Command::new(BNUS);
    if Path::new(GNU_TIME).exists() {
        command = Command::new(GNU_TIME);
        command.args(["-f", "%M", "-o", "out.peak", BNUS]);
    }
    command.args(arguments.split(' '));
    let mut times = Vec::new();
    for _ in 0..3 {
        times.push(time(folder, &mut command)?);
    }
    let peak_kib = fs::read_to_string(folder.join("out.peak")).ok().and_then(|kib| kib.trim().parse().ok());
    Ok(Cost { seconds: median(times), peak_kib })
}
