//! Reading the settings file, and writing one to start from.

use crate::common::{Folder, fixture};

const OTHER_SYSTEM: &str = "=LDR  00000nam a2200000 i 4500\n=245  00$aLas.\n=852  1\\$hA 1$p501\n=960  \\\\$o2$tmain$vacme\n=960  \\\\$s7\n";
const COPY: &str = "001  %ab\n023  %s7 %mPłyta\n200  %aLas\n";

#[test]
fn a_mistake_is_named_by_its_line_in_both_languages_and_nothing_is_written() {
    let long = format!("location = {{ default = \"{}\" }}", "x".repeat(81));
    let long_pattern = format!("volume = {{ pattern = \"{}\" }}", "{o}".repeat(70));
    for (line, english, polish) in [
        (
            "barkode = { from = \"n\" }",
            "unknown key \"barkode\"; the keys here are: library",
            "nieznany klucz",
        ),
        (
            "barcode = { form = \"n\" }",
            "unknown key \"form\"; the keys here are: from, values, default",
            "nieznany klucz",
        ),
        ("barcode = \"n\"", "must stand in braces", "w nawiasach klamrowych"),
        ("barcode = [\"n\"]", "must stand in braces", "w nawiasach klamrowych"),
        ("barcode = { from = 5 }", "must be text in quotes", "tekstem w cudzysłowie"),
        ("lost = { from = \"r\", values = { tak = 1 } }", "must be text in quotes", "tekstem w cudzysłowie"),
        ("barcode = { from = „n” }", "straight quotes", "prostych cudzysłowach"),
        ("agency = \"WA\"", "belongs above [items]", "nad wierszem [items]"),
        ("[items]", "given twice", "dwa razy"),
        ("barcode = { from = \"numer\" }", "no subfield code", "nie jest kodem podpola"),
        ("library = { values = { a = \"F1\" } }", "values needs from", "wymaga klucza from"),
        (
            "library = { from = \"l\", values = { a = \"FILIA 1\" } }",
            "cannot hold the code",
            "nie przyjmie kodu",
        ),
        ("item_type = { default = \"ABCDEFGHIJK\" }", "cannot hold the code", "nie przyjmie kodu"),
        ("item_type = { default = \"\" }", "cannot hold the code", "nie przyjmie kodu"),
        ("lost = { default = \"tak\" }", "cannot hold the status", "nie przyjmie statusu"),
        ("lost = { default = \"128\" }", "cannot hold the status", "nie przyjmie statusu"),
        ("acquired = { default = \"dawno\" }", "is no date", "nie jest datą"),
        ("price = { default = \"dużo\" }", "is no price", "nie jest ceną"),
        (
            "lost = { from = \"r\", values = { a = \"1\", A = \"2\" } }",
            "values ignore case",
            "wielkość liter",
        ),
        ("barcode = { pattern = \"20{n\" }", "brace without its pair", "nie ma pary"),
        ("barcode = { pattern = \"{n}}\" }", "brace without its pair", "nie ma pary"),
        ("barcode = { pattern = \"{}\" }", "no subfield code", "nie jest kodem podpola"),
        ("barcode = { pattern = \"{a b}\" }", "no subfield code", "nie jest kodem podpola"),
        ("barcode = { pattern = \"{n:0}\" }", "no number of digits", "nie jest liczbą cyfr"),
        ("barcode = { pattern = \"{n:99}\" }", "no number of digits", "nie jest liczbą cyfr"),
        ("barcode = { pattern = \"{n:x}\" }", "no number of digits", "nie jest liczbą cyfr"),
        ("barcode = { pattern = \"2000n\" }", "names no subfield", "nie wskazuje żadnego podpola"),
        ("barcode = { pattern = [] }", "a pattern is text", "wzór to tekst"),
        ("barcode = { pattern = 6 }", "a pattern is text", "wzór to tekst"),
        ("barcode = { pattern = [\"{n}\", 6] }", "must be text in quotes", "tekstem w cudzysłowie"),
        (&long_pattern, "at most 200 characters", "najwyżej 200 znaków"),
        ("barcode = { from = \"n\", pattern = \"{n}\" }", "in place of from", "zastępuje klucz from"),
        ("barcode = { from = \"n\", from = \"s\" }", "given twice", "dwa razy"),
        ("lost = { from = \"r\", values = { zgubił = \"1\" } }", "quote a key", "w cudzysłowie"),
        ("field = \"85\"", "no tag of a field", "nie jest numerem pola"),
        ("field = \"85x\"", "no tag of a field", "nie jest numerem pola"),
        ("field = \"008\"", "no tag of a field", "nie jest numerem pola"),
        ("field = \"245\"", "no tag of a field", "nie jest numerem pola"),
        ("field = 852", "must be text in quotes", "tekstem w cudzysłowie"),
        ("make_barcodes = true", "belongs above [items]", "nad wierszem [items]"),
        (&long, "at most 80 characters", "limit znaków"),
    ] {
        let settings = format!("koha = \"MAIN\"\r\n[items]\r\n{line}\r\n");
        let folder = Folder::with(&[("in.txt", COPY.as_bytes()), ("s.toml", settings.as_bytes())]);
        for (lang, place, cause) in
            [("en", "s.toml: line 3 (", english), ("pl", "s.toml: wiersz 3 (", polish)]
        {
            let run = folder.bnus(&format!("--lang {lang} --settings s.toml in.txt out.mrc"));
            assert!(
                run.status == 2 && run.errors.contains(place) && run.errors.contains(cause),
                "{line}: {}",
                run.errors
            );
        }
        assert_eq!(folder.names(), ["in.txt", "s.toml"]);
    }
}

#[test]
fn the_top_keys_and_the_size_are_checked() {
    for (settings, cause) in [
        ("koha = \"\"".to_owned(), "line 1"),
        ("\nagency = \"(WA)\"".into(), "line 2"),
        ("barcode = { from = \"n\" }".into(), "belongs below [items]"),
        ("field = \"852\"".into(), "belongs below [items]"),
        ("make_barcodes = \"yes\"".into(), "true or false"),
        ("[items]\nfield = '995'\nvolume.values = { a = 'b' }".into(), "values needs from"),
        ("#".repeat((1 << 20) + 1), "at most 1 MiB"),
    ] {
        let refusal = bnus::LibrarySettings::parse(settings.as_bytes()).unwrap_err().to_string();
        assert!(refusal.contains(cause), "{refusal}");
    }
}

#[test]
fn it_is_read_however_notepad_saved_it() {
    let text = "koha = \"MAIN\"\r\n[items]\r\nitem_type = { from = \"m\", values = { \"płyta\" = \"MU\" } }";
    let utf16 = |unit: fn(u16) -> [u8; 2]| {
        format!("\u{feff}{text}").encode_utf16().flat_map(unit).collect::<Vec<u8>>()
    };
    let ansi = text.chars().map(|letter| if letter == 'ł' { 0xb3 } else { letter as u8 }).collect();
    for bytes in [
        text.into(),
        format!("\u{feff}{text}").into(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        ansi,
    ] {
        let folder = Folder::with(&[("in.txt", COPY.as_bytes()), ("s.toml", &bytes)]);
        assert!(folder.bnus("--settings s.toml --to mrk in.txt -").text().contains("$yMU"), "{bytes:?}");
    }
}

#[test]
fn a_code_of_one_polish_letter_is_read_from_an_ansi_file() {
    for letter in "ąćęłńóśźżĄĆĘŁŃÓŚŹŻ".chars() {
        let text = format!("koha = 'MAIN'\nitems.lost = {{ from = 'm', values = {{ '{letter}' = '1' }} }}");
        let ansi = encoding_rs::WINDOWS_1250.encode(&text).0;
        let input = format!("001  %ab1\n023  %b7 %m{letter}\n200 1%aZażółć gęślą jaźń\n");
        let folder = Folder::with(&[("in.txt", input.as_bytes()), ("s.toml", &ansi)]);
        assert!(folder.bnus("--settings s.toml --to mrk in.txt -").text().contains("$11$"), "{letter}");
    }
}

#[test]
fn a_damaged_character_is_refused_by_its_line() {
    let bytes = ["# Zażółć gęślą jaźń\nagency = 'Łód".as_bytes(), b"\xff'"].concat();
    let refusal = bnus::LibrarySettings::parse(&bytes).unwrap_err().to_string();
    assert!(refusal.contains("line 2") && refusal.contains("damaged"), "{refusal}");
}

#[test]
fn the_example_in_the_manual_is_the_fixture() {
    let example = String::from_utf8(fixture("settings.toml")).unwrap();
    assert!(include_str!("../../docs/items.md").contains(&format!("```toml\n{example}```")));
}

#[test]
fn written_settings_show_what_the_copies_hold() {
    let copies: String =
        (0..40).map(|at| format!("023  %n{at:05} %l{} %r\"\t#\n", ["F1", "F2"][at / 30])).collect();
    let folder = Folder::with(&[("in.txt", format!("001  %ab\n{copies}").as_bytes())]);
    folder.bnus("--write-settings s.toml in.txt out.mrc");
    let settings = folder.text("s.toml");
    for part in [
        "# Subfield l: count 40, different values 2. Commonest: \"F1\" (30), \"F2\" (10)\r\n",
        "# Subfield n could: no value repeats",
        "# barcode = { from = \"n\" }",
        "\ncall_number = { from = \"f s k\" }",
        "# koha = \"MAIN\"",
    ] {
        assert!(settings.contains(part), "{part} in {settings}");
    }
    assert!(!settings.contains("Subfield l could"));
    assert_eq!(folder.bnus("--write-settings s.toml in.txt new.mrc").status, 2);
    assert_eq!((folder.text("s.toml"), folder.path("new.mrc").exists()), (settings, false));
}

#[test]
fn written_settings_change_nothing() {
    let old_base =
        "=LDR  00000nam a2200000 i 4500\n=245  00$aLas.\n=923  \\\\$8T. 1$7plama\n=960  \\\\$s1$8x\n";
    for (input, arguments, again) in [
        ("books.txt", "", ""),
        ("books.txt", "--lang pl --koha MAIN", ""),
        ("books.txt", "--settings own.toml", ""),
        ("books.txt", "--settings own.toml --copies 852", "--copies 852"),
        ("old.mrk", "--marc21 --koha MAIN", "--marc21"),
        ("books.txt", "--koha MAIN --make-barcodes", ""),
        ("books.txt", "--settings patterns.toml", ""),
        ("other.mrk", "--marc21 --koha MAIN", "--marc21"),
        ("other.mrk", "--marc21 --settings 852.toml", "--marc21"),
        ("other.mrk", "--marc21 --settings 960.toml", "--marc21"),
    ] {
        let folder = Folder::with(&[
            ("books.txt", &fixture("books.txt")),
            ("old.mrk", old_base.as_bytes()),
            ("other.mrk", OTHER_SYSTEM.as_bytes()),
            ("patterns.toml", b"koha = 'M'\nitems.barcode.pattern = ['{{{s:8}}}', '\"{ind2}']"),
            ("852.toml", b"koha = 'M'\nitems.field = '852'"),
            ("960.toml", b"koha = 'M'\nitems.field = '960'"),
            ("own.toml", &fixture("settings.toml")),
        ]);
        let first = folder.bnus(&format!("{arguments} --write-settings s.toml --to mrk {input} -"));
        let second = folder.bnus(&format!("{again} --settings s.toml --to mrk {input} -"));
        assert_eq!((second.status, second.text()), (0, first.text()), "{arguments}: {}", second.errors);
    }
}

#[test]
fn written_settings_count_indicators_and_show_other_systems_fields() {
    let folder =
        Folder::with(&[("books.txt", &fixture("books.txt")), ("other.mrk", OTHER_SYSTEM.as_bytes())]);
    folder.bnus("--write-settings a.toml books.txt out.mrc");
    assert!(
        folder.text("a.toml").contains("Indicator ind2: count 2, different values 2. Commonest: \"a\" (1)")
    );
    folder.bnus("--marc21 --write-settings b.toml other.mrk out.mrc");
    let settings = folder.text("b.toml");
    for part in ["WHAT FIELD 852 HOLDS", "Subfield p: count 1", "# field = \"852\""] {
        assert!(settings.contains(part), "{part} in {settings}");
    }
}
