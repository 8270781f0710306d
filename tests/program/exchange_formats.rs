//! ISO 2709, MARCXML and mrk, as they really come.

use crate::common::{Folder, fixture, gzip, run};

/// A record with these fields, in which `$` stands for the delimiter.
fn iso(encoding: char, fields: &[(&str, &[u8])]) -> Vec<u8> {
    let (mut directory, mut data) = (String::new(), Vec::new());
    for (tag, content) in fields {
        directory += &format!("{tag}{:04}{:05}", content.len() + 1, data.len());
        data.extend(content.iter().map(|&byte| if byte == b'$' { 0x1f } else { byte }).chain([0x1e]));
    }
    let base = 25 + directory.len();
    [
        format!("{:05}nam {encoding}22{base:05} i 4500{directory}\x1e", base + data.len() + 1).as_bytes(),
        &data,
        b"\x1d",
    ]
    .concat()
}

fn titled(title: &str) -> Vec<u8> {
    iso('a', &[("001", title.as_bytes()), ("245", format!("00$a{title}").as_bytes())])
}

/// The exit status, every 245 as mrk has it, and the log.
fn titles(input: &[u8]) -> (i32, String, String) {
    let run = run("--marc21 --to mrk", input);
    let titles: Vec<&str> = run.text().lines().filter_map(|line| line.strip_prefix("=245  00$a")).collect();
    (run.status, titles.join("|"), run.log)
}

fn xml(title: &str) -> String {
    format!(
        "<record><leader>00000nam a2200000 i 4500</leader><datafield tag='245' ind1='0' ind2='0'><subfield code='a'>{title}</subfield></datafield></record>\n"
    )
}

#[test]
fn iso_2709_is_written_with_lengths_in_bytes() {
    let run =
        run("--marc21 --to iso2709", "=LDR  99999nam  0099999 i 0000\n=001  Ż\n=245  00$aŻ\n".as_bytes());
    assert_eq!(run.output, titled("Ż"));
}

#[test]
fn the_extension_chooses_the_format_and_the_profile() {
    let folder = Folder::with(&[("in.txt", &fixture("books.txt"))]);
    for (name, sign, is_current) in [
        ("o.MRC", "\x1e", true),
        ("o.iso", "\x1e", true),
        ("o.xml", "<datafield", true),
        ("o.mrk", "=245", true),
        ("o.dat", "%a", false),
    ] {
        assert_eq!(folder.bnus(&format!("in.txt {name}")).status, 0);
        assert!(folder.text(name).contains(sign), "{name}");
        assert_eq!(folder.text(name).contains("WBP Płock"), is_current, "{name}");
    }
}

#[test]
fn padding_and_wrong_lengths_cost_nothing() {
    let mut wrong = titled("B");
    wrong[..5].copy_from_slice(b"     ");
    wrong[27..31].copy_from_slice(b"0077");
    let (status, titles, log) = titles(
        &[b"\xef\xbb\xbf", &titled("A")[..], b"\r\n", &wrong, b"\0\0", &titled("C"), b"\n\x1a"].concat(),
    );
    assert_eq!((status, titles.as_str()), (0, "A|B|C"));
    assert!(log.contains("record 2 (B), byte 63: structure"), "{log}");
}

#[test]
fn an_unordered_directory_keeps_its_own_order() {
    let mut record = iso('a', &[("500", b"  $aNote"), ("245", b"00$aTitle")]);
    record[24..48].rotate_left(12);
    assert!(run("--marc21 --to mrk", &record).text().contains("=245  00$aTitle\r\n=500  \\\\$aNote"));
}

#[test]
fn a_record_cut_short_costs_that_record_only() {
    let cut = titled("Bezpowrotnie");
    let (status, titles, log) = titles(&[&titled("A")[..], &cut[..cut.len() - 8], &titled("C")].concat());
    assert_eq!((status, titles.as_str()), (1, "A|C"));
    assert!(
        log.contains("record 2 (), byte 58: damaged -/-: ") && log.contains("␞Bezpowrotnie␞00␟aBezpow"),
        "{log}"
    );
}

#[test]
fn the_bytes_outrank_the_leader() {
    let marc8 = iso('a', &[("245", b"00$a\xa1\xe2od\xe2z \x1b(NmOSKWA\x1b(B")]);
    assert_eq!(titles(&[iso(' ', &[("245", "00$aŻółć".as_bytes())]), marc8].concat()).1, "Żółć|Łódź Москва");
    assert_eq!(titles(&iso(' ', &[("245", b"00$aKsi\xb9\xbfka o \x9cwi\xeatach")])).1, "Książka o świętach");
}

#[test]
fn text_with_no_code_is_kept_and_logged() {
    let (_, titles, log) = titles(&iso('a', &[("245", b"00Title$bmore")]));
    assert_eq!(titles, "Title$bmore");
    assert!(log.contains("[no-code]"));
}

#[test]
fn a_record_too_long_for_iso_2709_is_logged_whole() {
    let long = format!("001  %aa\n200  %aA\n001  %ab\n311  %a{}koniec\n", "x".repeat(10_000));
    let run = run("--to iso2709", long.as_bytes());
    assert_eq!((run.status, run.output.iter().filter(|&&byte| byte == 0x1d).count()), (1, 1));
    assert!(
        run.log.contains("unwritten -/-: ") && run.log.contains(&format!("%a{}koniec.", "x".repeat(10_000)))
    );
    assert!(run.errors.contains("in.txt: record 2, line 3: ISO 2709 holds"), "{}", run.errors);
}

#[test]
fn a_separator_or_control_in_a_value_cannot_break_the_output() {
    let input = b"=LDR  00000nam a2200000 i 4500\n=245  00$aA{1D}<&>{01}B\n";
    let (binary, text) = (run("--marc21 --to iso2709", input), run("--marc21 --to marcxml", input));
    assert_eq!(binary.output, iso('a', &[("245", b"00$aA <&>\x01B")]));
    assert!(text.text().contains(">A &lt;&amp;&gt; B</subfield>"));
    assert!(binary.log.contains("charset 245/a: A␝<&>␁B") && text.log.contains("charset 245/a: A␝<&>␁B"));
}

#[test]
fn marcxml_is_found_in_any_namespace_and_wrapper() {
    let prefixed = xml("B &amp; <![CDATA[<record>]]>&#x17C;")
        .replace('<', "<m:")
        .replace("<m:/", "</m:")
        .replace("<m:![CDATA[<m:", "<![CDATA[<");
    let harvest = format!(
        "<?xml version='1.0'?><!-- <record> --><OAI-PMH xmlns:m='urn:x'><ListRecords><record><header status='deleted'/></record>\
         <record><header/><metadata>{}</metadata></record><record><metadata>{prefixed}</metadata></record></ListRecords></OAI-PMH>",
        xml("A")
    );
    let (status, titles, _) = titles(harvest.as_bytes());
    assert_eq!((status, titles.as_str()), (0, "A|B & <record>ż"));
}

#[test]
fn marcxml_follows_its_declared_character_set() {
    let text = format!("<?xml version=\"1.0\" encoding=\"ISO-8859-2\"?>{}", xml("Śląsk"));
    assert_eq!(titles(&encoding_rs::ISO_8859_2.encode(&text).0).1, "Śląsk");
}

#[test]
fn broken_xml_costs_one_record_and_no_entity_is_expanded() {
    let unclosed = xml("D").replace("</record>", "");
    let text = format!(
        "<!DOCTYPE c [<!ENTITY e 'X'>]>\n<c>{}{}{}{unclosed}{}</c>",
        xml("A"),
        xml("&e;"),
        xml("<b>C"),
        xml("E")
    );
    let (status, titles, log) = titles(text.as_bytes());
    assert_eq!((status, titles.as_str()), (1, "A|E"));
    assert!(log.contains("record 2 (), line 3: damaged") && log.contains("total 3 damaged"), "{log}");
}

#[test]
fn xml_that_ends_early_is_said_to() {
    let (status, titles, log) = titles(format!("<collection>{}", xml("A")).as_bytes());
    assert_eq!((status, titles.as_str()), (1, "A"));
    assert!(log.contains("[cut-short]"));
}

#[test]
fn a_subfield_with_a_word_for_its_code_is_logged() {
    let (_, titles, log) = titles(xml("A</subfield><subfield code='LIBRARY'>BN").as_bytes());
    assert_eq!(titles, "A");
    assert!(log.contains("unwritten 245/-: LIBRARY: BN"), "{log}");
}

#[test]
fn in_mrk_a_backslash_is_a_blank_only_outside_values() {
    let run = run(
        "--marc21 --to marcxml",
        b"=LDR  00000nam\\a2200000\\i\\4500\n=001  a\\b\n=245  \\0$aC:\\x {dollar}5 {acute}e {nonsense}\n",
    );
    assert!(run.text().contains("tag=\"001\">a b<"));
    assert!(run.text().contains("ind1=\" \" ind2=\"0\"><subfield code=\"a\">C:\\x $5 é {nonsense}<"));
}

#[test]
fn gzip_is_read_as_it_is_and_a_cut_one_is_refused() {
    let packed = gzip(&fixture("books-cp852.txt"));
    assert_eq!(run("", &packed).output, run("", &fixture("books-cp852.txt")).output);
    let cut = run("", &packed[..packed.len() / 2]);
    assert!(cut.status == 2 && cut.errors.contains("damaged or cut short"), "{}", cut.errors);
}

#[test]
fn marc21_alone_neither_sorts_nor_trims_nor_adds() {
    let record = iso('a', &[("500", b"9 $a  Note "), ("245", b"00$aTitle$b")]);
    let mut bytes = record.clone();
    for format in ["marcxml", "mrk", "iso2709"] {
        bytes = run(&format!("--marc21 --to {format}"), &bytes).output;
    }
    assert_eq!(bytes, record);
}

#[test]
fn marc_bn_is_read_from_iso_2709_too() {
    let record = iso('a', &[("001", b"  $abgnm$r94"), ("200", b"01$a Las $eszkice")]);
    assert!(run("--to mak-spaced", &record).text().starts_with("001 .. %abgnm94\r\n"));
    assert!(run("--to mak-spaced", &record).text().ends_with("245 10 %aLas : %bszkice.\r\n"));
}

#[test]
fn mrk_may_be_padded_or_copied_from_a_web_page() {
    let clean = String::from_utf8(fixture("downloaded.mrk")).unwrap();
    for saved in [clean.replace('\n', " \n"), clean.replace("  ", "\u{a0} ")] {
        assert_eq!(
            run("--marc21 --to iso2709", saved.as_bytes()).output,
            run("--marc21 --to iso2709", clean.as_bytes()).output
        );
    }
}
