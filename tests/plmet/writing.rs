//! The two kinds of XML.

use bnus::OutputFormat;

use crate::{BOOK, common, convert, elements, record};

#[test]
fn markup_stays_text_and_a_forbidden_character_is_logged_once() {
    let (output, log) =
        convert(&record(BOOK, &["100 0 $a<b>A\u{1}B</b> & C ;\u{2}"]), OutputFormat::Plmet, None);
    let name = "&lt;b&gt;A B&lt;/b&gt; &amp; C";
    assert_eq!(elements(&output), [format!("dc:creator {name}"), format!("dcterms:rightsHolder {name}")]);
    assert_eq!(log.lines().filter(|line| line.contains("cannot hold")).count(), 1, "{log}");
}

#[test]
fn the_namespace_is_escaped_and_one_that_xml_forbids_is_not_used() {
    let head = |namespace| convert(&record(BOOK, &[]), OutputFormat::Plmet, Some(namespace)).0;
    assert!(head("urn:a?\"<&").contains("<records xmlns:plmet=\"urn:a?&quot;&lt;&amp;\" "));
    assert!(head("").contains("<records xmlns:plmet=\"http://dl.psnc.pl/schemas/plmet/\" "));
}

#[test]
fn rdf_holds_the_same_values_in_dublin_core_alone() {
    let input = record(
        BOOK,
        &["245 00$aRzeki.", "260   $aPłock", "500   $aPłock.", "502   $aDoktorat.", "520   $aO Wiśle."],
    );
    assert_eq!(
        convert(&input, OutputFormat::Rdf, None).0,
        r#"<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/">
<rdf:Description>
 <dc:title>Rzeki</dc:title>
 <dc:description>Płock</dc:description>
 <dc:description>Doktorat</dc:description>
 <dcterms:abstract>O Wiśle</dcterms:abstract>
 <dc:language>und</dc:language>
</rdf:Description>
</rdf:RDF>
"#
    );
}

#[test]
fn appending_leaves_one_root_round_all_the_records() {
    for (format, container, ending) in
        [("plmet", "<plmet:metadata>", "</records>\n"), ("rdf", "<rdf:Description>", "</rdf:RDF>\n")]
    {
        let folder = common::Folder::with(&[("in.mrk", &common::fixture("plmet.mrk"))]);
        for _ in 0..2 {
            let run = folder.bnus(&format!("--marc21 --append --to {format} in.mrk out.xml"));
            assert_eq!(run.status, 0, "{}", run.errors);
        }
        let output = folder.text("out.xml");
        assert_eq!((output.matches(container).count(), output.matches(ending).count()), (8, 1));
        assert!(output.ends_with(ending));
    }
}

#[test]
fn marc_bn_goes_through_marc_21() {
    let run = common::run("--to plmet", "001  %ab1\n200 1%aWiosna\n201  %fAnna Lis\n".as_bytes());
    assert!(run.text().contains("<dc:title>Wiosna / Anna Lis</dc:title>"), "{}", run.text());
}
