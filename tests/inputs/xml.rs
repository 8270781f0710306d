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

#[test]
fn a_value_is_its_text_whatever_stands_within_it() {
    for (typed, title) in [
        ("S<!-- </record> -->a<?x </record>?>d", "Sad"),
        ("<![CDATA[</record> &amp;]]> record!", "</record> &amp; record!"),
        ("R&D &lt;&#261;&#x107;&gt;", "R&D <ąć>"),
        ("a<i>b<br/></i>c", "abc"),
        ("a\r\nb\rc&#13;", "a{0A}b{0A}c{0D}"),
    ] {
        assert_titles(&xml_titled(typed.as_bytes(), ""), &[title], &[]);
    }
    assert_titles(&xml_titled(b"S&#0;ad", ""), &["Sad"], &["1 control-codes"]);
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
