#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    for encoding in [Some("marc-8"), Some("iso-5426"), Some("iso-6937"), None] {
        let mut options = bnus::Options::default();
        options.encoding = encoding.map(String::from);
        let head = format!("00000nam  2200037   4500245{:04}00000\x1e00\x1fa", data.len() + 5);
        // The last byte chooses --marc21 and MARCXML.
        bnus_fuzz::convert(
            &[head.as_bytes(), data, b"\x1e\x1d\x11"].concat(),
            bnus::InputFormat::Iso2709,
            options,
        );
    }
});
