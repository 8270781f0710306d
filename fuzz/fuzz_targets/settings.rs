#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if let Ok(settings) = bnus::LibrarySettings::parse(data) {
        let mut options = bnus::Options::default();
        options.settings = settings;
        let input = [include_bytes!("../../fixtures/books.txt"), &[data.len() as u8 / 6 * 6][..]].concat();
        bnus_fuzz::convert(&input, bnus::InputFormat::Mak, options);
    }
});
