//! bnus has a tokenizer of its own. It must read well-formed XML as roxmltree does.

use std::cell::Cell;

use bnus::{InputFormat, Mode, Options, OutputFormat};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed, TestRunner};
use roxmltree::{Document, Node, ParsingOptions};

use crate::samples::LEADER;

/// What may stand between any two elements.
const ASIDES: &[&str] = &[
    "",
    "",
    "\n  ",
    "\r\n\t",
    "<!-- </record> ' \" > -->",
    "<!--<record><leader>--><!---->",
    "<?note </record> ' > ? ?>",
];
/// The pieces of a value.
const TEXTS: &[&str] = &[
    "Las",
    " ",
    "żółć",
    "record",
    "'",
    "\"",
    ">",
    "]] >",
    "\n",
    "\r\n",
    // Beside a reference, roxmltree leaves a lone CR as it is, against section 2.11 of XML.
    "one\rtwo",
    "\t",
    "&amp;",
    "&lt;/record&gt;",
    "&quot;&apos;",
    "&#261;",
    "&#x1F600;",
    "&#10;",
    "&amp;lt;",
    "<![CDATA[</subfield>&amp;]]]>",
    "<![CDATA[<!--\r\n]]>",
    "<!-- ]]> -->",
    "<?a?>",
    "<i>b<br/></i>",
];
const EXTRA_ATTRIBUTES: &[&str] =
    &["", "", " id='>'", "\n note = \"a='b'/>\"", " x:code='z' xmlns:x='urn:x'", " "];
const PROLOGS: &[&str] = &[
    "",
    "<?xml version=\"1.0\" encoding='UTF-8'?>\n",
    "\u{feff}<!DOCTYPE c [<!-- ]> ' --><!ENTITY e \"]>\"><?a ]> ?>]>",
];
/// The start and the end of what may stand around a record.
const WRAPPERS: &[(&str, &str)] = &[
    ("", ""),
    ("", ""),
    ("<record><header a='>'>&lt;1</header><metadata>", "</metadata></record>"),
    ("<record><header/></record><s:record xmlns:s='urn:s'><![CDATA[<record>]]>", "</s:record>"),
];

/// In the generated text, `@` stands for the prefix.
fn element(
    name: &'static str,
    attributes: Vec<BoxedStrategy<String>>,
    content: impl Strategy<Value = String>,
) -> impl Strategy<Value = String> {
    let spelling = (select(EXTRA_ATTRIBUTES), select(&["", "", " ", "\n"][..]), any::<bool>());
    (attributes.prop_shuffle(), content, spelling).prop_map(
        move |(attributes, content, (extra, space, is_short))| {
            let start = format!("<@{name}{}{extra}", attributes.concat());
            if content.is_empty() && is_short {
                start + "/>"
            } else {
                format!("{start}>{content}</@{name}{space}>")
            }
        },
    )
}

fn attribute(name: &'static str, values: &'static [&'static str]) -> BoxedStrategy<String> {
    let spelling = select(&[("=\"", "\""), ("=\"", "\""), ("='", "'"), (" =\n'", "'")][..]);
    (select(values), spelling)
        .prop_map(move |(value, (open, close))| format!(" {name}{open}{value}{close}"))
        .boxed()
}

fn children(child: impl Strategy<Value = String>) -> impl Strategy<Value = String> {
    prop::collection::vec((child, select(ASIDES)), 1..4)
        .prop_map(|children| children.into_iter().map(|(child, aside)| child + aside).collect())
}

fn documents() -> impl Strategy<Value = String> {
    const INDICATORS: &[&str] = &["1", " ", "\t", "&#52;"];
    let value = prop::collection::vec(select(TEXTS), 0..5).prop_map(|pieces| pieces.concat());
    let subfield = element("subfield", vec![attribute("code", &["a", "9", "&#98;", "&lt;", ">"])], value);
    let head = vec![
        attribute("tag", &["245", "&#53;00"]),
        attribute("ind1", INDICATORS),
        attribute("ind2", INDICATORS),
    ];
    let id = element("controlfield", vec![attribute("tag", &["001"])], "[a-z]{1,4}");
    let fields = (id, children(element("datafield", head, children(subfield))))
        .prop_map(|(id, data)| format!("<@leader>{LEADER}</@leader>{id}{data}"));
    let record = (element("record", Vec::new(), fields), select(&["", "m:"][..]), select(WRAPPERS))
        .prop_map(|(record, prefix, (start, end))| format!("{start}{}{end}", record.replace('@', prefix)));
    (select(PROLOGS), children(record))
        .prop_map(|(prolog, records)| format!("{prolog}<c xmlns:m='urn:m'>{records}</c>"))
}

/// For each record, a line for each field and subfield. `None` if the text is not well-formed.
fn records_by_roxmltree(text: &str) -> Option<Vec<Vec<String>>> {
    let document =
        Document::parse_with_options(text, ParsingOptions { allow_dtd: true, ..Default::default() }).ok()?;
    let leaders = document.descendants().filter(|node| node.has_tag_name("leader"));
    Some(
        leaders.map(|leader| leader.parent().unwrap().descendants().filter_map(line_for).collect()).collect(),
    )
}

fn line_for(node: Node) -> Option<String> {
    let text: String = node.descendants().filter(Node::is_text).filter_map(|node| node.text()).collect();
    let [tag, first, second, code] = ["tag", "ind1", "ind2", "code"]
        .map(|name| node.attributes().find(|found| found.name() == name && found.namespace().is_none()))
        .map(|found| found.map(|found| found.value()));
    match node.tag_name().name() {
        "controlfield" => Some(format!("{tag:?} {text:?}")),
        "datafield" => Some(format!("{tag:?} {first:?} {second:?}")),
        "subfield" => Some(format!("{code:?} {text:?}")),
        _ => None,
    }
}

/// What bnus writes as MARCXML, or `None` if it refuses the text or logs a fault in it.
fn records_by_bnus(text: &str) -> Option<Vec<Vec<String>>> {
    let mut options = Options::default();
    options.mode = Mode::Marc21;
    options.from = Some(InputFormat::MarcXml);
    options.to = Some(OutputFormat::MarcXml);
    options.encoding = Some("utf-8".into());
    options.threads = 1.try_into().ok();
    let mut output = Vec::new();
    let mut log = Vec::new();
    bnus::convert("in", text.as_bytes(), &mut output, &mut log, &options).ok()?;
    let log = String::from_utf8(log).unwrap();
    if [": damaged ", ": structure ", ": unwritten "].iter().any(|kind| log.contains(kind)) {
        return None;
    }
    Some(records_by_roxmltree(&String::from_utf8(output).unwrap()).unwrap())
}

fn runner(cases: u32) -> TestRunner {
    TestRunner::new(Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })
}

#[test]
fn well_formed_xml_gives_the_same_records() {
    let outcome = runner(300).run(&documents(), |text| {
        let wanted = records_by_roxmltree(&text).expect("the document is well-formed");
        prop_assert_eq!(records_by_bnus(&text), Some(wanted));
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn xml_that_is_still_well_formed_after_an_edit_gives_the_same_records_or_a_finding() {
    const INSERTED: &[&str] =
        &["", "-", ">", "'", "\"", "/", " ", "]]>", "<!---->", "<a/>", "<![CDATA[]]>", "&#32;"];
    let compared = Cell::new(0);
    let outcome = runner(1000).run(&(documents(), any::<Index>(), 0..3usize, select(INSERTED)), |case| {
        let (text, place, removed, inserted) = case;
        let mut characters: Vec<char> = text.chars().collect();
        let at = place.index(characters.len() - removed);
        characters.splice(at..at + removed, inserted.chars());
        let text = String::from_iter(characters);
        if let Some(wanted) = records_by_roxmltree(&text)
            && let Some(read) = records_by_bnus(&text)
        {
            prop_assert_eq!(read, wanted, "{}", text);
            compared.set(compared.get() + 1);
        }
        Ok(())
    });
    outcome.unwrap();
    assert!(compared.get() > 200, "only {} were compared", compared.get());
}
