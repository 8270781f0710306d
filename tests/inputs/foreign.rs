//! What bnus does not read, it names.

use crate::common::{gzip, run};
use crate::samples::{iso_titled, mak_titled};

fn tar(content: &[u8]) -> Vec<u8> {
    let mut header = [0; 512];
    header[..5].copy_from_slice(b"a.mrc");
    header[148..156].fill(b' ');
    let sum: u32 = header.iter().map(|&byte| u32::from(byte)).sum();
    header[148..155].copy_from_slice(format!("{sum:06o}\0").as_bytes());
    [&header, content].concat()
}

#[test]
fn each_is_refused_by_name_though_it_holds_a_record() {
    let (binary, text) = (iso_titled('a', b"Sad"), mak_titled(b"Sad"));
    let before = |start: &[u8], record: &[u8]| [start, record].concat();
    for (input, said) in [
        (before(b"PK\x03\x04a.mrc", &binary), "zip archive; unpack"),
        (gzip(&tar(&binary)), "tar archive"),
        (before(b"BZh91AY&SY", &binary), "bzip2"),
        (before(b"\xfd7zXZ\0", &binary), "xz"),
        (before(b"7z\xbc\xaf\x27\x1c", &binary), "7z"),
        (before(b"{\\rtf1\n", &text), "RTF"),
        (before(b"PK\x03\x04word/document.xml\n", &text), "in Word format"),
        (before(b"PK\x03\x04xl/workbook.xml\n", &text), "in Excel format"),
        (before(b"\xd0\xcf\x11\xe0\n", &text), "Word/Excel"),
        (before(b"%PDF-1.4\n", &text), "PDF"),
        (b"\xef\xbb\xbf[\n {\"leader\": \"\"}]".to_vec(), "JSON; export the records as MARCXML or ISO 2709 (from data.bn.org.pl, ask for bibs.marcxml)"),
        (b"000000007 24500 L $$aSad\n".to_vec(), "Aleph sequential"),
        (b"<record><oai_marc><varfield id='245'><subfield label='a'>Sad</subfield></varfield></oai_marc></record>".to_vec(), "oai_marc"),
        (b"\xff\xfe\0\x000\0\0\0".to_vec(), "UTF-32"),
        (b"LEADER 00000nam a2200000 i 4500\n001 a\n245 10 Sad\n".to_vec(), "line MARC"),
        ("Rekord 1\n100\t1#\t‡aLis, Jan\n245\t10\t‡aSad\n".into(), "line MARC"),
        (b"\x1b[1m245 10 $a Sad\n".to_vec(), "line MARC"),
        (b"Spis\r\nNr;Autor\r\n200;\"Lis; Jan\"\r\n245;Kos\r\n".to_vec(), "a table (CSV)"),
        (b"Nr\tAutor\n200\tLis\n".to_vec(), "a table (CSV)"),
        (b"<ONIXmessage><product/></ONIXmessage>".to_vec(), "ONIX, not MARC"),
        (b"<mods xmlns='http://www.loc.gov/mods/v3'/>".to_vec(), "MODS"),
        (b"<OAI-PMH><record><metadata><oai_dc:dc/></metadata></record></OAI-PMH>".to_vec(), "Dublin Core"),
        (b"<!DOCTYPE html><html><p>404&nbsp;</html>".to_vec(), "web page"),
        (b"TY  - BOOK\nTI  - Sad\nER  - \n".to_vec(), "RIS"),
        (b"@book{lis,\n title = {Sad},\n}\n".to_vec(), "BibTeX"),
    ] {
        let run = run("--marc21", &input);
        assert!(run.status == 2 && run.errors.contains("in.txt: this ") && run.errors.contains(said), "{run:?}");
    }
}

#[test]
fn a_title_in_brackets_above_the_records_is_no_json() {
    assert_eq!(run("--marc21", &[&b"[Eksport]\r\n"[..], &mak_titled(b"Sad")].concat()).status, 0);
}

#[test]
fn a_field_that_bnus_reads_outweighs_the_look_of_another_format() {
    for above in ["a;b\nc;d\ne;f\n", "245 10 $aSad\n", "<html><pre>\n"] {
        assert_eq!(run("--marc21", &[above.as_bytes(), &mak_titled(b"Sad")].concat()).status, 0, "{above}");
    }
}
