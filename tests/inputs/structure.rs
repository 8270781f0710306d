//! Faults of structure in ISO 2709, mrk and MAK text cost as little as they can, and are logged.

use crate::common::{gzip, run};
use crate::samples::*;

const TITLE: (&str, &[u8]) = ("245", b"00$aSad");
const FIXED: &str = "210304s2021    pl            000 0 pol d";

fn mrk(lines: &str) -> Vec<u8> {
    format!("=LDR  {LEADER}\n{lines}\n").into()
}

fn replaced(mut bytes: Vec<u8>, old: &[u8], new: &[u8]) -> Vec<u8> {
    let at = bytes.windows(old.len()).position(|found| found == old).unwrap();
    bytes.splice(at..at + old.len(), new.iter().copied());
    bytes
}

#[test]
fn a_leader_of_a_wrong_length_is_not_shifted_in_any_format() {
    let binary = iso('a', &[TITLE]);
    for input in [
        binary[1..].to_vec(),
        replaced(binary.clone(), b"4500", b"45000"),
        b"=LDR  0000nam a2200000 i 4500\n=245  00$aSad\n".to_vec(),
        b"LDR  %a000000nam+a2200000+i+4500\n24500%aSad\n".to_vec(),
        replaced(xml_titled(b"Sad", ""), b"<leader>", b"<leader>\n    "),
    ] {
        let read = read(&input);
        assert_eq!(
            (&read.mrk, read.findings()),
            (&crate::samples::read(&binary).mrk, vec!["1 leader-length".into()])
        );
    }
}

#[test]
fn a_leader_that_is_repeated_as_a_field_is_one_leader() {
    let again = "01234nam  2200321 i 4500";
    for input in [
        mrk(&format!("=000  {again}\n=245  00$aSad")),
        mrk(&format!("=LDR  {again}\n=245  00$aSad")),
        mrk(&format!("=003  X\n=005  1\n=000  {}\n=245  00$aSad", again.replace(' ', "^"))),
        iso('a', &[("000", again.as_bytes()), TITLE]),
        iso('a', &[("LDR", again.as_bytes()), TITLE]),
        xml_titled(b"Sad", &format!("<controlfield tag='LDR'>{again}</controlfield>")),
        xml_titled(
            b"Sad",
            &format!("<datafield tag='LDR'>\n <subfield code='a'>{again}</subfield></datafield>"),
        ),
        format!("LDR  %a{LEADER}\nLDR  %a{again}\n24500%aSad\n").into(),
        format!("LDR  %a{LEADER}\n000  %a{again}\n24500%aSad\n").into(),
    ] {
        let read = read(&input.repeat(2));
        assert_eq!((read.titles(), read.findings()), (vec!["Sad"; 2], vec![]), "{read:?}");
        assert_eq!(read.mrk.matches("4500").count(), 2, "{read:?}");
    }
    assert_titles(&mrk("=000  00000cem a2200000 i 4500\n=245  00$aSad"), &["Sad"], &["1 fixed-field"]);
}

#[test]
fn text_with_a_blank_for_its_code_stays_with_the_subfield_before() {
    let price = b"  $a8390000016$ 12.95$ ";
    let fields = ["=245  00$aSad", "=020  \\\\$a8390000016 12.95"];
    assert_fields(&iso('a', &[TITLE, ("020", price)]), &fields, &["1 blank-code"]);
    for code in ["code=' '", "code=''", ""] {
        let field = format!(
            "<datafield tag='020' ind1=' ' ind2=' '><subfield code='a'>8390000016</subfield><subfield {code}>12.95</subfield></datafield>"
        );
        assert_fields(&xml_titled(b"Sad", &field), &fields, &["1 blank-code"]);
    }
    assert_titles(&mrk("=245  00$aSad za US$ 5"), &["Sad za US{dollar} 5"], &["1 blank-code"]);
    assert_titles(&iso('a', &[("245", b"00$ Sad")]), &["Sad"], &["1 no-code"]);
}

#[test]
fn sierras_escapes_are_characters() {
    let typed = b"{u0218}tiin{u021b}a e{u0301} {u1F600} {uwaga} {u001E}";
    let title = "Știința é 😀 {lcub}uwaga{rcub} {lcub}u001E{rcub}";
    for coding in [' ', 'a'] {
        assert_titles(&iso_titled(coding, typed), &[title], &[]);
        assert_titles(&mrk_titled(coding, typed), &[title], &[]);
    }
}

#[test]
fn a_comment_in_mrk_is_logged_with_its_record_and_joins_no_field() {
    let input = format!(
        "{}=245  00$aSad\n  # druk?\ni las\n#=500  \\\\$aX\n\n# drugi\n=245  00$aGaj\n",
        "#\n".repeat(60)
    );
    let read = read(input.as_bytes());
    assert_eq!(read.fields(), "=245  00$aSad i las\n\n=245  00$aGaj");
    assert_eq!(read.findings()[59..], ["1 comment", "1 comment", "1 comment", "2 comment"]);
}

#[test]
fn a_second_001_makes_no_second_record() {
    let fields = ["=001  a", "=003  X", "=001  b", "=245  00$aSad"];
    assert_fields(&iso('a', &[("001", b"a"), ("003", b"X"), ("001", b"b"), TITLE]), &fields, &[]);
    assert_fields(&mrk(&fields.join("\n")), &fields, &[]);
    assert_fields(format!("=LDR  {LEADER}\n\n{}", fields.join("\n\n")).as_bytes(), &fields, &[]);
    assert_fields(b"LDR  %bn %ca %dm\n001  %aa\n003  %aX\n001  %ab\n24500%aSad\n", &fields, &[]);
    assert_fields(b"001  %aa\nLDR  %bn %ca %dm\n003  %aX\n001  %ab\n24500%aSad\n", &fields, &[]);
    let written = run("--marc21 --to mak", &mrk(&fields.join("\n")));
    assert!(written.text().matches("001  %a").count() == 1 && written.log.contains("001/-: b\t[second-001]"));
}

#[test]
fn a_control_field_with_subfields_is_logged_and_stays_a_control_field() {
    let record = iso('a', &[("001", b"  $a17$bWBP"), ("005", b"  $aukr"), ("009", b"  $alocal"), TITLE]);
    let log = assert_fields(
        &record,
        &["=001  17", "=009  \\\\$alocal", "=245  00$aSad"],
        &["1 control-subfields"; 3],
    );
    assert!(log.contains("001/-: %a17 %bWBP") && log.contains("005/-: %aukr"), "{log}");
    let log = assert_fields(
        &mrk("=001  a\n=000  1\\$aLis, Anna\n=245  00$aSad"),
        &["=001  a", "=245  00$aSad"],
        &["1 unfit-field"],
    );
    assert!(log.contains("line 3: structure 000/-: %aLis, Anna"), "{log}");
}

#[test]
fn a_separator_within_a_value_is_a_blank_and_shifts_nothing() {
    let fixed = replaced(FIXED.into(), b"pl ", b"pl$");
    let fields = ["=001  a", &format!("=008  {}", FIXED.replace(' ', "\\")), "=245  00$aSad"];
    assert_fields(&iso('a', &[("001", b"a$"), ("008", &fixed), TITLE]), &fields, &["1 stray-separator"; 2]);
    for note in [b"  $aZ\x1emapa", b"  $aZ\x1dmapa"] {
        let records = [iso('a', &[("500", note), TITLE]), iso('a', &[TITLE])].concat();
        assert_fields(
            &records,
            &["=500  \\\\$aZ mapa", "=245  00$aSad", "", "=245  00$aSad"],
            &["1 stray-separator"],
        );
    }
}

#[test]
fn missing_indicators_and_marks_after_them_are_logged() {
    for (typed, field, findings) in [
        ("$aLis", "\\\\$aLis", &["1 bad-indicators"][..]),
        ("1$aLis", "1\\$aLis", &["1 bad-indicators"]),
        ("10\u{200e}$aLis", "10$aLis", &["1 stray-marks"]),
        ("\u{202b}10$aLis", "10$aLis", &["1 stray-marks"]),
        ("10.$aLis", "10$aLis", &["1 stray-marks"]),
        ("Lis, Anna", "\\\\$aLis, Anna", &["1 bad-indicators", "1 no-code"]),
    ] {
        let fields = ["=245  00$aSad", &format!("=700  {field}")];
        assert_fields(&iso('a', &[TITLE, ("700", typed.as_bytes())]), &fields, findings);
        assert_fields(&mrk(&format!("=245  00$aSad\n=700  {typed}")), &fields, findings);
    }
}

#[test]
fn one_unfit_field_of_iso_2709_costs_only_itself() {
    let log =
        assert_fields(&iso('a', &[("5 0", b"  $aZ mapa"), TITLE]), &["=245  00$aSad"], &["1 unfit-field"]);
    assert!(log.contains("Z mapa"), "{log}");
    let record = iso('a', &[("500", b"  $aZ mapa"), TITLE]);
    let unlisted = replaced(record.clone(), b"500001100000", b"");
    assert!(assert_fields(&unlisted, &["=245  00$aSad"], &["1 unfit-field"]).contains("Z mapa"));
    assert_fields(
        &replaced(record.clone(), b"mapa\x1e", b"mapa."),
        &["=500  \\\\$aZ mapa.", "=245  00$aSad"],
        &["1 bad-lengths"],
    );
    // One wrong offset must not exchange the tags.
    let misplaced = replaced(record, b"500001100000", b"500001100900");
    assert_fields(&misplaced, &["=500  \\\\$aZ mapa", "=245  00$aSad"], &["1 bad-lengths"]);
}

#[test]
fn records_that_lost_their_terminators_are_all_read() {
    let records = ["A", "B", "C"].map(|title| iso_titled('a', title.as_bytes())).concat();
    for stand_in in [&b""[..], b"\n", b"\r\n"] {
        let pieces: Vec<&[u8]> = records.split(|&byte| byte == 0x1d).collect();
        assert_titles(&pieces.join(stand_in), &["A", "B", "C"], &[]);
    }
}

#[test]
fn iso_2709_broken_into_lines_is_joined_again() {
    let title = "Sad nad rzeką. ".repeat(12);
    let records =
        iso('a', &[("008", FIXED.as_bytes()), ("245", format!("00$a{title}").as_bytes())]).repeat(2);
    for (width, line_end) in [(80, &b"\r\n"[..]), (30, b"\n"), (127, b"\n")] {
        let lines: Vec<&[u8]> = records.chunks(width).collect();
        assert_titles(&lines.join(line_end), &[&title, &title], &["1 line-breaks", "2 line-breaks"]);
    }
    assert_titles(&iso_titled('a', b"A\nB"), &["A{0A}B"], &[]);
}

#[test]
fn a_file_cut_anywhere_in_a_record_is_called_so() {
    for record in [iso('a', &[("001", b"a"), TITLE]), xml_titled(b"Sad", "").trim_ascii().to_vec()] {
        for kept in 1..record.len() - 2 {
            let read = read(&[&record, &record[..kept]].concat());
            assert_eq!((read.lost, read.findings()), (1, vec!["2 cut-short".into()]), "{kept}");
        }
    }
}

#[test]
fn mrk_saved_by_a_spreadsheet_is_read() {
    let fields = ["=001  a", "=100  1\\$aLis, Anna", "=245  00$a\"Sad\" i las", "=500  \\\\$aZ mapa"];
    let quoted = |field: &str| format!("\"{}\"", field.replace('"', "\"\""));
    let some_quoted = format!("{}\n{}\n{}\n{}", fields[0], quoted(fields[1]), quoted(fields[2]), fields[3]);
    let whole = |saved: &dyn Fn(&str) -> String| {
        [&format!("=LDR  {LEADER}")[..]]
            .iter()
            .chain(&fields)
            .chain(&[""])
            .map(|line| saved(line) + "\r\n")
            .collect::<String>()
    };
    for input in [
        String::from_utf8(mrk(&some_quoted)).unwrap(),
        whole(&quoted),
        whole(&|line| quoted(line) + ";;"),
        whole(&|line| format!("{line};;")),
        whole(&|line| format!("  {line}")),
        whole(&|line| if line.is_empty() { String::new() } else { format!("'{line}") }),
    ] {
        assert_fields(input.as_bytes(), &fields, &[]);
    }
}

#[test]
fn a_spoilt_line_is_logged_and_not_joined_to_the_field_above() {
    for line in ["#NAME?", "=50  \\\\$aZ mapa", "500  \\\\$aZ mapa", "> =500  \\\\$aZ mapa", "\n2 records"] {
        let log = assert_fields(
            &mrk(&format!("=245  00$aSad\ni las\n{line}")),
            &["=245  00$aSad i las"],
            &["1 stray-text"],
        );
        assert!(log.contains(line.trim()), "{log}");
    }
    assert_fields(
        b"001  %aa\n24500%aSad\n\"1001 %aLis, Anna\"\n",
        &["=001  a", "=245  00$aSad"],
        &["1 stray-text"],
    );
}

#[test]
fn nuls_and_colour_codes_are_dropped_and_hide_nothing() {
    let records = [mrk("=001  a\n=245  00$aSad\n"), mak_titled(b"Sad"), xml_titled(b"Sad", "")];
    for clean in records.map(|record| record.repeat(2)) {
        for noise in [&b"\0"[..], b"\x1b[01;31m\x1b[K"] {
            for at in (0..clean.len() - 2).filter(|&at| clean[at] != b'\n') {
                let noisy = read(&[&clean[..at], noise, &clean[at..]].concat());
                assert_eq!(noisy.mrk, read(&clean).mrk, "{at}");
                assert!(noisy.log.contains("[control-codes]"), "{at}: {}", noisy.log);
            }
        }
    }
    assert_titles(&[b"\x1b[32m", &iso('a', &[TITLE])[..], b"\n\x1b[0m"].concat(), &["Sad"], &[]);
    assert_titles(&[&mak_titled(b"Sad")[..], b"\x1a\0\0\0"].concat(), &["Sad"], &[]);
}

#[test]
fn in_iso_2709_they_are_dropped_from_values_and_shift_no_position() {
    let fixed = replaced(FIXED.into(), b"pl ", b"pl\0");
    let record =
        iso('a', &[("001", b"a\0\0"), ("008", &fixed), ("245", "00$a\x1b[31mŻuk\x1b[0m".as_bytes())]);
    let fields = ["=001  a", &format!("=008  {}", FIXED.replace(' ', "\\")), "=245  00$aŻuk"];
    assert_fields(&record, &fields, &["1 control-codes"; 3]);
}

#[test]
fn gzip_may_be_padded_in_parts_or_packed_twice() {
    let [one, two] = [b"A", b"B"].map(|title| iso_titled('a', title));
    for input in
        [[gzip(&one), vec![0; 9000], gzip(&two), vec![0; 7]].concat(), gzip(&gzip(&[one, two].concat()))]
    {
        assert_titles(&input, &["A", "B"], &[]);
    }
}
