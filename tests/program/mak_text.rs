//! Reading MAK text however it was saved, and writing it as MAK does.

use crate::common::{Folder, check, fixture, run};

const SPACED: &str = "--to mak-spaced --output-encoding utf-8";

fn lines(arguments: &str, input: &[u8]) -> Vec<String> {
    let run = run(&format!("{SPACED} {arguments}"), input);
    assert_eq!(run.status, 0, "{}", run.errors);
    run.text().replace('\r', "\n").lines().filter(|line| !line.is_empty()).map(String::from).collect()
}

fn export() -> String {
    let text = String::from_utf8(fixture("books.txt")).unwrap();
    text.lines()
        .filter(|line| !line.is_empty())
        .map(|line| format!("{}{}{}\r\n", &line[..3], line[4..6].replace('.', " "), &line[7..]))
        .collect()
}

/// The values of 001 and 245, which show where records begin.
fn outline(input: &str) -> String {
    let kept = lines("", input.as_bytes())
        .into_iter()
        .filter(|line| line.starts_with("001") || line.starts_with("245"));
    kept.map(|line| line[9..].to_owned()).collect::<Vec<_>>().join(" ")
}

#[test]
fn every_way_of_saving_gives_the_same_records() {
    use unicode_normalization::UnicodeNormalization;
    let (spaced, export) = (String::from_utf8(fixture("books.txt")).unwrap(), export());
    let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
        format!("{mark}{export}").encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
    };
    let web: String = spaced
        .replace(" .. ", " ")
        .split('%')
        .enumerate()
        .map(|(at, piece)| if at == 0 { piece.into() } else { format!("%{} {}", &piece[..1], &piece[1..]) })
        .collect();
    let forms: [(&str, Vec<u8>); 19] = [
        ("export", export.clone().into()),
        ("CP852, wrapped, with escapes", fixture("books-cp852.txt")),
        ("CP1250", encoding_rs::WINDOWS_1250.encode(&export).0.into()),
        ("ISO 8859-2", encoding_rs::ISO_8859_2.encode(&export).0.into()),
        ("a byte-order mark", format!("\u{feff}{export}").into()),
        ("UTF-16", utf16("\u{feff}", u16::to_le_bytes)),
        ("UTF-16 BE with no mark", utf16("", u16::to_be_bytes)),
        ("decomposed", export.nfd().collect::<String>().into()),
        ("web", web.into()),
        (
            "glued",
            export
                .lines()
                .map(|line| format!("{}{}\n", &line[..6], line[6..].replace(" %", "%")))
                .collect::<String>()
                .into(),
        ),
        ("CR", export.replace("\r\n", "\r").into()),
        ("CR CR LF", export.replace("\r\n", "\r\r\n").into()),
        ("an empty line after each", spaced.replace('\n', "\n\n").into()),
        ("trailing spaces and Ctrl-Z", (export.replace("\r\n", "  \r\n") + "\x1a").into()),
        ("no-break spaces", spaced.replace(' ', "\u{a0}").into()),
        ("tabs", spaced.replace(" %", "\t%").into()),
        ("a title", format!("Baza KSIĄŻKI\r\n\r\n{}", export.trim_end()).into()),
        (
            "broken at the margin",
            spaced.replace(" z dziejów ", "\nz dziejów\n").replace(" %gzdj", "\n%gzdj").into(),
        ),
        ("other blanks", spaced.replace(" .. ", " #_ ").replace(" 0. ", " 0\\ ").into()),
    ];
    let wanted = lines("", spaced.as_bytes());
    assert!(wanted.contains(&"100 1. %aDvořáček, Zdeněk %d(1902-1977)".into()));
    for (name, bytes) in forms {
        assert_eq!(lines("", &bytes), wanted, "{name}");
    }
}

#[test]
fn the_output_follows_the_layout_character_set_and_line_ends() {
    let output = run("", &fixture("books-cp852.txt")).output;
    let holds = |wanted: &[u8]| output.windows(wanted.len()).any(|found| found == wanted);
    assert!(holds(b"\r\n1001 %aDvo~5r~'a~5cek, Zden~5ek %d(1902-1977)\r\n"));
    assert!(holds(b"\r\n24510%aM\x88yny nad \x9dydyni\xa5 : %bszkice z dziej\xa2w p\xa2\x88nocnego Mazowsza / %cHalina\r\n      Wierzbicka"));
    assert!(output.split(|&byte| byte == b'\n').all(|line| line.len() <= 77));
    assert!(run("--wrap 0", &fixture("books-cp852.txt")).output.windows(7).all(|found| found != b"\n      "));
}

#[test]
fn the_first_polish_letter_may_come_late_in_a_file_or_a_pipe() {
    let input = [
        "001  %aa\r\n311  %aplain text, plain text, plain text\r\n".repeat(20_000).as_bytes(),
        b"001  %az\r\n311  %aKsi\x86\xa7ka z \x9codzi\r\n",
    ]
    .concat();
    let folder = Folder::with(&[("in.txt", &input)]);
    for run in [folder.bnus("in.txt -"), folder.piping("- -", &input)] {
        assert!(run.errors.contains("Character set: mazovia"), "{}", run.errors);
        assert!(run.output.ends_with(b"500  %aKsi\x86\xa7ka z \x9codzi.\r\n"));
    }
}

#[test]
fn a_doubt_between_two_sets_is_said() {
    let run = run(SPACED, b"001  %aa\n20001%a\x98wiat\n");
    assert!(run.log.contains("charset -/-: cp852, mazovia") && run.errors.contains("--encoding"), "{run:?}");
    assert!(lines("--encoding mazovia", b"001  %aa\n20001%a\x98wiat\n").contains(&"245 10 %aŚwiat.".into()));
}

#[test]
fn undecodable_bytes_are_shown_with_their_line() {
    let run = run("--encoding utf-8", b"001  %aa\n20001%aLas\n311  %aOk\x88adka\n");
    assert!(run.log.contains("record 1 (a), line 3: charset -/-: 311  %aOk\\x88adka"), "{}", run.log);
    assert!(run.errors.contains("--encoding"));
}

#[test]
fn what_mak_cannot_hold_is_logged_with_the_original() {
    let run = run(
        "--marc21 --output-encoding cp852 --to mak",
        "=LDR  00000nam a2200000 i 4500\n=245  00$aØ 5 %wełny ~5c{0A}x\n".as_bytes(),
    );
    assert!(run.output.ends_with(b"24500%aO 5 % we\x88ny ~5c x\r\n"), "{run:?}");
    for reason in ["[percent-sign]", "[replaced]", "[like-escape]"] {
        assert!(run.log.contains(&format!("245/a: Ø 5 %wełny ~5c␊x\t{reason}")), "{}", run.log);
    }
}

#[test]
fn per_cent_signs_tildes_and_years_in_text_stay_text() {
    check(
        "< 200 01 %a100% lnu i 5 % wełny od
         < 1945 r. %ea%20b
         < 311 .. %ahttp://example.org/~5cat oraz ~2x
         > 245 10 %a100% lnu i 5 % wełny od 1945 r. : %ba%20b.
         > 500 .. %ahttp://example.org/~5cat oraz ~2x.
         ? charset 311/a: http://example.org/~5cat oraz ~2x",
    );
}

#[test]
fn stray_text_and_empty_fields_are_logged() {
    check(
        "< Eksport bazy
         < 001 .. %aa
         < 700 em
         < 200 01 %aLas
         ! 700
         ? line 1: structure -/-: Eksport bazy
         ? line 3: structure 700/-: 700 em",
    );
}

#[test]
fn a_doubled_001_is_one_record() {
    assert_eq!(
        outline("001  %aa\n001  %aa\n002  %sn\n200  %aA\n001  %ab\n002  %sn\n200  %aB\n"),
        "a A. b B."
    );
    assert_eq!(
        outline("001  %aa\n002  %sn\n200  %aA\n001  %aa\n311  %aX\n001  %ab\n002  %sn\n200  %aB\n"),
        "a A. b B."
    );
    check("< 001 .. %aa\n< 001 .. %ab\n< 200 01 %aA\n> 001 .. %aa\n? structure 001/-: %ab");
}

#[test]
fn a_second_002_starts_a_record_that_has_no_001() {
    assert_eq!(
        outline("001  %aa\n002  %sn\n200  %aA\n002  %sn\n200  %aB\n001  %ac\n002  %sn\n200  %aC\n"),
        "a A. bnus00000002 B. c C."
    );
    assert_eq!(
        outline("002  %sn\n001  %aa\n200  %aA\n002  %sn\n100  %1X\n001  %ab\n200  %aB\n"),
        "a A. b B."
    );
}

#[test]
fn a_second_008_between_two_titles_starts_a_record_that_is_to_check() {
    let input =
        "001  %aa\n008  %bpol\n200  %aA\n008  %bpol\n100  %1Kos\n200  %aB\n001  %ac\n008  %bpol\n200  %aC\n";
    assert_eq!(outline(input), "a A. bnus00000002 B. c C.");
    let run = run("", input.as_bytes());
    assert!(run.errors.contains(", 1 to check"), "{}", run.errors);
    assert!(run.log.contains("line 4: structure 008/-: %bpol\t[started-at-008]"), "{}", run.log);
}

#[test]
fn any_other_second_008_stays_in_its_record_and_is_to_check() {
    for (input, records) in [
        ("001  %aa\n008  %bpol\n008  %beng\n200  %aA\n001  %ab\n200  %aB\n", "a A. b B."),
        ("001  %aa\n008  %bpol\n200  %aA\n008  %beng\n001  %ab\n200  %aB\n", "a A. b B."),
        ("001  %aa\n008  %bpol\n200  %aA\n008  %beng\n200  %aX\n\n001  %ab\n200  %aB\n", "a A ; X. b B."),
    ] {
        assert_eq!(outline(input), records);
        let run = run("", input.as_bytes());
        assert!(run.errors.contains(", 1 to check") && run.log.contains("%beng\t[second-008]"), "{run:?}");
    }
}

#[test]
fn empty_lines_between_records_decide_over_001() {
    assert_eq!(
        outline("200  %aA\n001  %aa\n\n100  %1X\n200  %aB\n\n001  %ac\n200  %aC\n001  %ad\n311  %aX\n"),
        "a A. bnus00000002 B. c C."
    );
}

#[test]
fn a_stray_empty_line_parts_nothing() {
    assert_eq!(
        outline(
            "001  %aa\n002  %sn\n200  %aA\n311  %aX\n\n225  %aS\n\n001  %ab\n\n002  %sn\n200  %aB\n\n200  %aC\n"
        ),
        "a A. b B ; C."
    );
}

#[test]
fn a_marc_21_base_may_start_with_the_leader_and_lack_001() {
    let base = "LDR  %bn %ca %dm\n24500%aA.\nLDR  %bc %ca %dm\n001  %ab\n008  %a121030 %bs %c1900 %epl+ %f!!!! %l0 %q! %spol %u+\n24500%aB.\n";
    let run = run("--marc21 --to mrk", base.as_bytes());
    assert_eq!(run.text().matches("=LDR").count(), 2);
    assert!(
        run.text()
            .contains("=001  b\r\n=008  121030s1900\\\\\\\\pl\\||||\\\\\\\\\\\\\\0\\\\\\|\\pol\\\\\r\n"),
        "{}",
        run.text()
    );
}

#[test]
fn from_mak_text_to_mak_text_008_keeps_its_codes() {
    let start = "008 .. %a121030 %bs %c1900 %d++++ %epl+ %f!!!! %g! %h+ %i++++ %j!";
    let of_bnus = format!("{start} %k0 %l1 %m0 %n+ %o1 %p+ %rpol %s+ %td");
    let of_2020 = format!("{start} %l0 %n1 %o0 %p+ %q1 %r+ %spol %t+ %ud");
    let whole = "008 .. %a121030s1900++++pl+!!!!!+++++!010+1+pol+d";
    let base = |fixed: &[&str]| -> String {
        fixed.iter().map(|line| format!("LDR .. %bn %ca %dm\n{line}\n245 00 %aLas.\n")).collect()
    };
    let written = |arguments: &str, fixed: &[&str]| -> Vec<String> {
        lines(arguments, base(fixed).as_bytes()).into_iter().filter(|line| line.starts_with("008")).collect()
    };
    for arguments in ["--marc21", "--marc21 --profile current"] {
        assert_eq!(written(arguments, &[&of_2020, &of_bnus, whole]), [&*of_2020, &of_bnus, &of_bnus]);
    }
    // One that stops before the codes differ follows the file.
    let short = format!("{start} %l0 %n1 %o0");
    assert_eq!(written("--marc21", &[&of_2020, &short])[1], format!("{short} %p+ %q+ %r+ %s+++ %t+ %u+"));
}
