#![no_main]

//! The bytes are a sheet for the fixture, or else a base to survey. Whatever sheet bnus writes, it must read.

use bnus::{HeadingSheet, Lang, Options};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let mut options = Options::default();
    options.threads = 1.try_into().ok();
    options.headings = HeadingSheet::parse(data).ok();
    let base = if options.headings.is_some() { include_bytes!("../../fixtures/headings.txt") } else { data };
    let sheet = match bnus::survey_headings([("in", base)], &options) {
        Ok(sheet) => sheet,
        Err(error) => return assert_ne!(error.kind(), bnus::ErrorKind::HeadingSheet, "{error}"),
    };
    options.headings = Some(HeadingSheet::parse(&sheet.to_csv(Lang::Polish)).unwrap());
    let _ = bnus::convert("in", base, std::io::sink(), std::io::sink(), &options);
});
