//! Converts library catalogues: MARC BN from the MAK system to MARC 21 and back, UNIMARC to MARC 21, and
//! MARC 21 to PLMET. Every value of the source reaches either the output or the log. With [`Options::koha`], every
//! copy becomes an item, and [`survey_headings`] finds the headings that stand in several forms.
//!
//! ```
//! let export = "001  %ab1\n200 1%aWiosna\n201  %fAnna Lis\n890  %a300 egz.\n";
//! let mut options = bnus::Options::default();
//! options.to = Some(bnus::OutputFormat::Mrk);
//!
//! let mut output = Vec::new();
//! let mut log = Vec::new();
//! let summary = bnus::convert("export", export.as_bytes(), &mut output, &mut log, &options)?;
//!
//! assert_eq!(summary.written, 1);
//! assert!(String::from_utf8_lossy(&output).contains("=245  00$aWiosna /$cAnna Lis."));
//! assert!(String::from_utf8_lossy(&log).contains("record 1 (b1), line 4: unmapped 890/a: 300 egz."));
//! # Ok::<(), bnus::Error>(())
//! ```

mod charset;
mod cli;
mod error;
mod excel;
mod findings;
mod format;
mod headings;
mod holdings;
mod konwer;
mod lang;
mod marc21;
mod options;
mod pipeline;
mod record;
mod report;
mod rules;
mod scan;
mod stable_hash;

pub use cli::run_command_line;
pub use error::{Error, ErrorKind, Position};
pub use headings::sheet::HeadingSheet;
pub use holdings::settings::LibrarySettings;
pub use konwer::Konwer;
pub use lang::Lang;
pub use options::{Copies, InputFormat, Mode, Options, OutputFormat, Profile};
pub use pipeline::survey::survey_headings;
pub use pipeline::{HeadingCounts, Summary, convert};

/// For property tests that give the same result in every run.
#[cfg(test)]
fn seeded(cases: u32) -> proptest::test_runner::Config {
    use proptest::test_runner::{Config, RngSeed};
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
