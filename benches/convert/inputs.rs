//! Invented catalogues of any size, made from the fixtures.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;

/// A linear congruential generator, so that every run has the same input.
struct Dice(u64);

impl Dice {
    fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % limit
    }
}

/// The fixture's records, each as its fields but the 001.
fn models() -> Vec<Vec<Vec<u8>>> {
    let mut models: Vec<Vec<Vec<u8>>> = Vec::new();
    for line in include_bytes!("../../fixtures/books-cp852.txt").split_inclusive(|&byte| byte == b'\n') {
        if line.starts_with(b"001") {
            models.push(Vec::new());
        } else if let Some(fields) = models.last_mut() {
            match fields.last_mut() {
                Some(field) if line.starts_with(b" ") => field.extend(line),
                _ => fields.push(line.into()),
            }
        }
    }
    models
}

/// A CP852 export of the fixture's records, each with its own id and barcodes and one more person. Lines are left out
/// and repeated, so that the processor cannot learn the pattern.
pub fn write_export(path: &Path, records: usize) -> io::Result<()> {
    let models = models();
    let mut dice = Dice(2006);
    let mut out = BufWriter::new(File::create(path)?);
    for number in 0..records {
        write!(out, "001  %abgnm %r{} %n{number:07}\r\n", 80 + dice.below(20))?;
        for field in &models[dice.below(models.len())] {
            let times = match &field[..3] {
                b"023" | b"600" | b"700" => dice.below(4),
                b"002" | b"008" | b"200" | b"210" => 1,
                _ => usize::from(dice.below(8) > 0),
            };
            for copy in 0..times {
                out.write_all(field.trim_ascii_end())?;
                if field.starts_with(b"023") {
                    write!(out, " %n{number:07}{copy}")?;
                }
                out.write_all(b"\r\n")?;
            }
        }
        write!(out, "700p0{} %vau\r\n", person(dice.below(records / 2), &mut dice))?;
    }
    out.flush()
}

/// There are half as many people as records. One in ten has dates, which one record in four leaves out.
fn person(number: usize, dice: &mut Dice) -> String {
    const SYLLABLES: [&str; 16] = [
        "bor", "cha", "dro", "gaj", "jas", "kle", "lis", "mie", "now", "ost", "pra", "rud", "sto", "tur",
        "wil", "zab",
    ];
    const FORENAMES: [&str; 5] = ["Adam", "Jan", "Karol", "Piotr", "Tadeusz"];
    let mut surname = String::from("Po");
    let mut rest = number / 2;
    while rest > 0 {
        surname += SYLLABLES[rest % SYLLABLES.len()];
        rest /= SYLLABLES.len();
    }
    let name = format!("%1{surname}ski %2{}", FORENAMES[number % FORENAMES.len()]);
    if number.is_multiple_of(10) && dice.below(4) > 0 {
        format!("{name} %d{}-", 1900 + number % 47)
    } else {
        name
    }
}

/// The UNIMARC fixture in ISO 2709, which no mode of bnus writes, with an id of its own for each record.
pub fn write_unimarc(path: &Path, records: usize) -> io::Result<()> {
    let text = format!("\n{}", include_str!("../../fixtures/unimarc.txt"));
    let mut out = BufWriter::new(File::create(path)?);
    for (number, model) in text.split("\n001 ").skip(1).cycle().take(records).enumerate() {
        let mut fields = vec![("001", format!("u{number}"))];
        for line in model.lines().skip(1) {
            if line.starts_with(|sign: char| sign.is_ascii_digit()) && line >= "010" {
                fields.push((&line[..3], line[4..6].replace('.', " ") + &line[6..].replace(" %", "\x1f")));
            }
        }
        let mut directory = String::new();
        let mut data = String::new();
        for (tag, field) in fields {
            directory += &format!("{tag}{:04}{:05}", field.len() + 1, data.len());
            data += &format!("{field}\x1e");
        }
        let base = 24 + directory.len() + 1;
        write!(out, "{:05}nam  22{base:05}   450 {directory}\x1e{data}\x1d", base + data.len() + 1)?;
    }
    out.flush()
}
