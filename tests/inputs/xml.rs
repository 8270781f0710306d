//! MARCXML is read as XML defines it, and what its schema forbids is logged.

use crate::common::run;
use crate::samples::*;

#[test]
fn markup_that_only_looks_like_a_record_is_none() {
    let wrapped =
        |before: &str| [format!("{before}<all>").into(), xml_titled(b"Sad", ""), b"</all>".into()].concat();
    for before in [
        "<!--> <record><leader/></record> -->",
        "<?note <record> ?>",
        "<!DOCTYPE all [<!-- it's --><!ENTITY e '<record><leader/>]>'>]>",
        &"<a b='1>2' c=\"it's/>\"/>".repeat(70),
    ] {
        assert_titles(&wrapped(before), &["Sad"], &[]);
    }
}

fn record(title: &str) -> String {
    String::from_utf8(xml_titled(title.as_bytes(), "")).unwrap()
}

/// Records A and C, with this between them.
fn around(middle: &str) -> String {
    format!("<all>{}{middle}{}</all>", record("A"), record("C"))
}

#[test]
fn records_in_a_cdata_section_are_read() {
    let section =
        format!("<data><![CDATA[<?xml version='1.0'?><c><br>{}{}</c>]]></data>", record("B"), record("D"));
    assert_titles(around(&section).as_bytes(), &["A", "B", "D", "C"], &[]);
    let cut = format!("<![CDATA[{}]]>", &record("B")[..60]);
    assert_titles(around(&cut).as_bytes(), &["A", "C"], &["2 cut-short"]);
}

#[test]
fn whatever_is_skipped_and_could_hold_a_record_is_damaged() {
    let escaped = record("B").replace('<', "&lt;").replace('"', "&quot;");
    let binary = String::from_utf8(iso_titled('a', b"B")).unwrap();
    let declarations = format!(
        "<!DOCTYPE all [<!ENTITY own '{}'><!ENTITY file SYSTEM 'b.xml'><!ENTITY both 'i &own;'><!ENTITY text 'a&#281;'>]>",
        record("B")
    );
    for middle in [
        "&own;",
        "<p>&file;</p>",
        "&both;",
        "<record>&own;</record>",
        "<xi:include href='b.xml'/>",
        &format!("<data>{escaped}</data>"),
        &format!("<data record=\"{escaped}\"/>"),
        &format!("<![CDATA[{escaped}]]>"),
        &format!("<?old {} ?>", record("B")),
        &format!("<!-- {} <!-- -->", record("B")),
        "=245  00$aB\n",
        "24500%aB\n",
        &binary,
        &record("B").to_uppercase(),
        &record("B").replace("</record>", &format!("<![CDATA[{}]]></record>", record("D"))),
        &"QmFzZTY0".repeat(200),
    ] {
        let read = read(format!("{declarations}{}", around(middle)).as_bytes());
        assert_eq!((read.titles(), read.lost), (vec!["A", "C"], 1), "{middle}");
        assert_eq!(read.findings(), ["2 unread-xml"], "{middle}");
    }
    let harmless = around("<p>&text; &amp; &#281; leader</p><![CDATA[<p>]]>");
    assert_titles(format!("{declarations}{harmless}").as_bytes(), &["A", "C"], &[]);
    assert_titles(format!("{}{binary}", around("")).as_bytes(), &["A", "C"], &["3 unread-xml"]);
}

#[test]
fn words_above_the_file_or_after_a_record_cost_nothing() {
    let input = format!("Eksport bazy\n{}\x1a", around("1 z 2\n"));
    assert_titles(input.as_bytes(), &["A", "C"], &["1 stray-text"]);
}

#[test]
fn a_record_of_another_vocabulary_ends_no_marc_record() {
    for inner in ["<x:record>z</x:record>", "<record xmlns='urn:x'><record>z</record></record>"] {
        let late = record("B").replace("<datafield", &format!("{inner}<datafield"));
        let early = record("B").replace("<leader", &format!("{inner}<leader"));
        for middle in [late, early] {
            assert_titles(around(&middle).as_bytes(), &["A", "B", "C"], &["2 stray-text"]);
        }
    }
}

#[test]
fn after_anything_too_long_reading_goes_on_at_its_end() {
    let filler = "x".repeat(17 << 20);
    let hidden = record("X");
    let last = "<record><datafield tag='245' ind1='0' ind2='0'>\n<subfield code='a'>D</subfield></datafield>?</record>";
    for (long, findings) in [
        (format!("<!--\r\n{filler}\r\n{hidden}-->"), &["3 stray-text"][..]),
        (format!("<![CDATA[\r\n{filler}\r\n{hidden}]]>"), &["2 too-big", "4 stray-text"]),
        (
            record(&format!("<!--{filler}\r\n{hidden}-->")).replace("d>\n", "d >\n"),
            &["2 too-big", "4 stray-text"],
        ),
        (record(&format!("\r\n{filler}\r\n")).replace("</record>", ""), &["2 too-big", "4 stray-text"]),
    ] {
        let read = read(around(&long).replace("</all>", &format!("{last}</all>")).as_bytes());
        assert_eq!(read.titles(), ["A", "C", "D"]);
        assert_eq!(read.findings(), findings);
        assert!(read.log.contains(", line 6: structure"), "{}", read.log);
    }
    let nuls = "\0".repeat(17 << 20);
    assert_titles(around(&format!("<a/>{nuls}")).as_bytes(), &["A", "C"], &["2 too-big"]);
    assert_titles(format!("{}<!--{filler}", record("A")).as_bytes(), &["A"], &["2 cut-short"]);
}

#[test]
fn a_value_is_its_text_whatever_stands_within_it() {
    for (typed, title) in [
        ("S<!-- </record> -->a<?x </record>?>d", "Sad"),
        ("<![CDATA[</record> &amp;]]> record!", "</record> &amp; record!"),
        ("R&D &lt;&#261;&#x107;&gt;", "R&D <ąć>"),
        ("a < b <! c <? d <1950- >", "a < b <! c <? d <1950- >"),
        ("Spis:\n100 %a\n=500  b", "Spis:{0A}100 %a{0A}=500  b"),
        ("a<i>b<br/></i>c", "abc"),
        ("a\r\nb\rc&#13;", "a{0A}b{0A}c{0D}"),
    ] {
        assert_titles(&xml_titled(typed.as_bytes(), ""), &[title], &[]);
    }
    for noisy in [&b"S&#0;ad"[..], b"S&#27;[1mad"] {
        assert_titles(&xml_titled(noisy, ""), &["Sad"], &["1 control-codes"]);
    }
}

#[test]
fn attributes_may_be_spelled_in_any_way() {
    let field = "<m:datafield x:tag='1>' ind2 = '&#52;'\n note=\"a='b'>\" ind1=\"\t\" tag='650' ><m:subfield m:code='>'>A</m:subfield\n>\
                 <m:subfield code=\"&amp;\"/></m:datafield>";
    assert_fields(&xml_titled(b"Sad", field), &["=245  00$aSad", "=650  \\4$>A$&"], &[]);
}

#[test]
fn an_unfit_element_costs_only_itself() {
    for element in [
        "<datafield tag='5' ind1=' ' ind2=' '><subfield code='a'>Z mapa</subfield></datafield>",
        "<datafield><subfield code='a'>Z mapa</subfield></datafield>",
        "<controlfield tag='0 1'>Z mapa</controlfield>",
        "<subfield code='a'>Z mapa</subfield>",
    ] {
        assert!(
            assert_fields(&xml_titled(b"Sad", element), &["=245  00$aSad"], &["1 unfit-field"])
                .contains(element)
        );
    }
    assert_titles(&xml_titled(b"S<subfield code='b'>Z mapa</subfield>ad", ""), &["Sad"], &["1 unfit-field"]);
}

#[test]
fn fields_of_the_wrong_shape_are_mended_and_logged() {
    let fixed = "210304s2021    pl            000 0 pol  ";
    let fields = format!(
        "<controlfield tag='008'>\n    {fixed}\n  </controlfield>\n<controlfield tag='500'>Z mapa</controlfield>\n\
         <datafield tag='650'><subfield code='a'>Sady</subfield></datafield>"
    );
    let wanted = [
        "=245  00$aSad",
        &format!("=008  {}", fixed.replace(' ', "\\")),
        "=500  \\\\$aZ mapa",
        "=650  \\\\$aSady",
    ];
    let log = assert_fields(
        &xml_titled(b"Sad", &fields),
        &wanted,
        &["1 line-breaks", "1 no-code", "1 bad-indicators"],
    );
    assert!(log.contains("line 4: structure 500/-") && log.contains("line 5: structure 650/-"), "{log}");
}

#[test]
fn output_that_the_schema_forbids_is_written_and_logged() {
    let places = |leader: &str, fields: &str| {
        let run = run(
            "--marc21 --to marcxml",
            format!("=LDR  {leader}\n=001  a\n=245  00$aSad\n{fields}").as_bytes(),
        );
        assert_eq!(run.text().matches("field tag=").count(), 2 + fields.lines().count());
        let logged = run.log.lines().filter(|line| line.contains("[xml-schema]"));
        logged.map(|line| line.split_once("review ").unwrap().1[..3].to_owned()).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(places(LEADER, "=CAT  a1$A1$?2"), "");
    assert_eq!(
        places("00000nam#a2200000 i 4500", "=003  X\n=FMT  BK\n=500  #0$aA\n=501  \\\\$@A\n=502  \\\\"),
        "LDR 003 FMT 500 501 502"
    );
}
