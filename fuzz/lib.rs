//! What the fuzz targets share. `scripts/fuzz.sh` runs them.

use bnus::{InputFormat, Mode, Options, OutputFormat};

/// Reads the bytes in a format. Their last one chooses the mode and the output, so that the rules and the
/// writers meet whatever the reader lets through.
pub fn convert(data: &[u8], from: InputFormat, mut options: Options) {
    const MODES: [Mode; 6] =
        [Mode::Books, Mode::Serials, Mode::Fides, Mode::Reverse, Mode::Unimarc, Mode::Marc21];
    const FORMATS: [OutputFormat; 5] = [
        OutputFormat::Mak,
        OutputFormat::Iso2709,
        OutputFormat::MarcXml,
        OutputFormat::Mrk,
        OutputFormat::Rdf,
    ];
    let Some((&choice, input)) = data.split_last() else { return };
    let choice = usize::from(choice);
    let mode = MODES[choice % 6];
    let format = FORMATS[choice / 6 % 5];
    options.mode = mode;
    options.to = Some(format);
    // Some inputs are left to be known by their content.
    if input.len() % 4 != 0 {
        options.from = Some(from);
    }
    if choice / 30 % 2 == 1 {
        options.profile = Some(bnus::Profile::Current);
    }
    options.keep_unmapped = choice / 60 % 2 == 1;
    options.split_volumes = choice / 120 == 1 && matches!(mode, Mode::Books | Mode::Serials | Mode::Fides);
    if input.len() % 3 == 0 && mode != Mode::Reverse {
        options.koha = Some("MAIN".into());
        options.make_barcodes = choice % 2 == 0;
    }
    options.threads = 1.try_into().ok();

    let mut output = Vec::new();
    let mut log = Vec::new();
    if let Ok(summary) = bnus::convert("in", input, &mut output, &mut log, &options) {
        assert!(str::from_utf8(&log).is_ok());
        if format == OutputFormat::Iso2709 {
            assert_eq!(output.iter().filter(|&&byte| byte == 0x1d).count() as u64, summary.written);
        }
    }
}
