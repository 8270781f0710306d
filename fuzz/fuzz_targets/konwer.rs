#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if let Ok(konwer) = bnus::Konwer::parse(data) {
        let mut options = bnus::Options::default();
        options.konwer = konwer;
        // KONWER's own lines follow the records, so that the reader meets the names that it declares.
        let input = [include_bytes!("../../fixtures/books.txt"), data, &[data.len() as u8 / 6 * 6]].concat();
        bnus_fuzz::convert(&input, bnus::InputFormat::Mak, options);
    }
});
