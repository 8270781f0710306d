#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| bnus_fuzz::convert(
    data,
    bnus::InputFormat::Mak,
    bnus::Options::default()
));
