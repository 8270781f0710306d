//! Times bnus beside yaz-marcdump, and shows how time and memory grow: `cargo bench`.
//!
//! Memory needs GNU time as `/usr/bin/time`. A tool that is missing is left out.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

const BNUS: &str = env!("CARGO_BIN_EXE_bnus");
const RUNS: usize = 5;

/// A CP852 export of the fixture's records in a seeded order, each with its own id, and with lines left out and
/// repeated so that the processor cannot learn the pattern.
fn write_export(path: &Path, records: usize) -> io::Result<()> {
    let mut models: Vec<Vec<Vec<u8>>> = Vec::new();
    for line in include_bytes!("../fixtures/books-cp852.txt").split_inclusive(|&byte| byte == b'\n') {
        match models.last_mut() {
            Some(fields) if line.starts_with(b" ") => {
                fields.last_mut().into_iter().for_each(|field| field.extend(line))
            }
            Some(fields) if !line.starts_with(b"001") => fields.push(line.into()),
            _ => models.push(Vec::new()),
        }
    }
    let mut state: u64 = 2006;
    let mut below = |limit: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 33) as usize % limit
    };
    let mut out = BufWriter::new(File::create(path)?);
    for number in 0..records {
        write!(out, "001  %abgnm %r{} %n{number:07}\r\n", 80 + below(20))?;
        for field in &models[below(models.len())] {
            let times = match &field[..3] {
                b"023" | b"600" | b"700" => below(4),
                b"002" | b"008" | b"200" | b"210" => 1,
                _ => usize::from(below(8) > 0),
            };
            (0..times).try_for_each(|_| out.write_all(field))?;
        }
    }
    out.flush()
}

/// The seconds that a command takes, with standard output in `stdout`, or `None` if it cannot be run.
fn seconds(folder: &Path, command: &[&str], stdout: &str) -> Option<f64> {
    ["out.mrc", "out.xml", "mak.log", stdout].iter().for_each(|old| drop(fs::remove_file(folder.join(old))));
    let (output, start) = (File::create(folder.join(stdout)).ok()?, Instant::now());
    let status = Command::new(command[0])
        .args(&command[1..])
        .current_dir(folder)
        .stdout(output)
        .stderr(Stdio::null())
        .status()
        .ok()?;
    assert!(status.success(), "{command:?} failed");
    Some(start.elapsed().as_secs_f64())
}

fn median(mut values: Vec<f64>) -> Option<f64> {
    values.sort_by(f64::total_cmp);
    values.get(values.len() / 2).copied()
}

fn main() -> io::Result<()> {
    const RECORDS: usize = 100_000;
    let folder = tempfile::tempdir()?;
    let folder = folder.path();
    write_export(&folder.join("in.txt"), RECORDS)?;
    seconds(folder, &[BNUS, "in.txt", "in.mrc"], "stdout");
    seconds(folder, &["yaz-marcdump", "in.mrc"], "in.line");

    println!(
        "{RECORDS} records, {} MB; medians of {RUNS} runs, taken in turn",
        folder.join("in.txt").metadata()?.len() / 1_000_000
    );
    let jobs: [(&str, &[&str], &[&str]); 2] = [
        (
            "MAK text to ISO 2709",
            &[BNUS, "in.txt", "out.mrc"],
            &["yaz-marcdump", "-i", "line", "-o", "marc", "in.line"],
        ),
        (
            "ISO 2709 to MARCXML",
            &[BNUS, "--marc21", "in.mrc", "out.xml"],
            &["yaz-marcdump", "-o", "marcxml", "in.mrc"],
        ),
    ];
    for (name, ours, peer) in jobs {
        let (ours, peer): (Vec<_>, Vec<_>) =
            (0..RUNS).map(|_| (seconds(folder, ours, "stdout"), seconds(folder, peer, "stdout"))).unzip();
        let [ours, peer] = [ours, peer].map(|runs| median(runs.into_iter().flatten().collect()));
        let ours = ours.ok_or(io::ErrorKind::NotFound)?;
        let beside = peer.map_or("no yaz-marcdump".into(), |peer| {
            format!("yaz-marcdump {peer:.2} s, {:.1} times as long", peer / ours)
        });
        println!("{name}: {ours:.2} s, {:.0} records/s; {beside}", RECORDS as f64 / ours);
    }

    for records in [10_000, 100_000, 1_000_000] {
        write_export(&folder.join("in.txt"), records)?;
        let measured = ["/usr/bin/time", "-f", "%M", "-o", "peak", BNUS, "in.txt", "out.mrc"];
        let runs = (0..3).filter_map(|_| {
            seconds(folder, &measured, "stdout").or_else(|| seconds(folder, &measured[5..], "stdout"))
        });
        let time = median(runs.collect()).ok_or(io::ErrorKind::NotFound)?;
        let peak =
            fs::read_to_string(folder.join("peak")).ok().and_then(|kib| kib.trim().parse::<f64>().ok());
        println!(
            "{records:>9} records: {time:.2} s, {}",
            peak.map_or("memory not measured".into(), |kib| format!("{:.1} MiB", kib / 1024.0))
        );
    }
    Ok(())
}
