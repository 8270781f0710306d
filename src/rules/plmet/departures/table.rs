//! The published rows that `current` withdraws, and the rows that it adds.

use super::conditions::*;
use super::edits::*;
use crate::rules::plmet::element::Element::{self, *};
use crate::rules::plmet::row::Take::*;
use crate::rules::plmet::row::When::{Always, Book, Serial};
use crate::rules::plmet::row::{Row, row};
use crate::rules::plmet::words::{CONTENTS, SERIAL_CONTENTS};

/// An element, the tags whose published rows for it do not apply, and why.
#[rustfmt::skip]
pub static WITHDRAWN: &[(Element, &str, &str)] = &[
    (Alternative,           "246",                 "A title has no label"),
    (Creator,               "100 110 111 700 710 711", "Roles decide between creator, contributor and publisher"),
    (Contributor,           "700",                 "The same"),
    (Subject,               "610 611",             "A body's work is not the body"),
    (Spatial,               "034 655",             "Codes are no place, and a form's place is not the subject's"),
    (Temporal,              "033 518 655",         "When a work was made is not what it is about"),
    (PlaceOfPublishing,     "008 044 260 264",     "A country code is not a place, nor is a printer's town"),
    (Degree,                "502",                 "A whole note is neither a degree nor its grantor"),
    (Publisher,             "260 264",             "A printer or a distributor is not the publisher"),
    (Issued,                "008 260 264",         "A date stands once, without \"copyright\""),
    (DateCopyrighted,       "008",                 "Only one of its two years is that of the copyright"),
    (Created,               "260 264",             "A date stands once"),
    (Extent,                "007 306",             "The size is in 300, in words"),
    (Medium,                "300",                 "This is the extent"),
    (Identifier,            "020 440 490 830 856 920", "An ISBN has no price, and a series' ISSN is not the book's"),
    (BibliographicCitation, "510",                 "It cites another work, not this one"),
    (Language,              "008 041 546",         "Only the codes of the text's languages"),
    (IsPartOf,              "440 490 800 810 811 830", "A series stands once, with its author and number"),
    (HasVersion,            "765",                 "A translation is a version of its original"),
    (IsVersionOf,           "767",                 "The same"),
    (HasFormat,             "776",                 "The title alone does not say which format"),
    (RightsHolder,          "100",                 "No rights holder is made from an author"),
    (Provenance,            "561",                 "A private note stays private"),
];

#[rustfmt::skip]
pub static ADDED: &[Row] = &[
    row("246",             Joined("abnp"),                  Always,             Alternative),
    row("880",             Joined("abnp"),                  REPEATS_TITLE,      Alternative),

    row("100 700",         Name("abcd"),                    CREATES,            Creator),
    row("110 710",         Name("abndc"),                   CREATES,            Creator),
    row("111 711",         Name("aendc"),                   CREATES,            Creator),
    row("100 700",         Name("abcd"),                    CONTRIBUTES,        Contributor),
    row("110 710",         Name("abndc"),                   CONTRIBUTES,        Contributor),
    row("111 711",         Name("aendc"),                   CONTRIBUTES,        Contributor),

    row("610",             Heading("abndctkpfl"),           Always,             Subject),
    row("611",             Heading("aendctkpfl"),           Always,             Subject),
    row("653",             Each("a"),                       Always,             Subject),
    row("648",             Joined("a"),                     Always,             Temporal),

    row("502",             Joined("agbcd"),                 Always,             Description),
    row("504 508 511",     Joined("a"),                     Always,             Description),
    row("518",             Joined("aopd"),                  Always,             Description),
    row("521 546 586",     Joined("ab"),                    Always,             Description),
    row("260",             Joined("efg"),                   Always,             Description).edited(&AS_PRINTER),
    row("264",             Joined("abc"),                   OF_PRINTER,         Description).edited(&AS_PRINTER),
    row("264",             Joined("abc"),                   OF_DISTRIBUTOR,     Description).edited(&AS_DISTRIBUTOR),
    row("260 264",         Imprint("a"),                    OF_PUBLICATION,     PlaceOfPublishing).edited(&IF_KNOWN),
    row("260 264",         Imprint("b"),                    OF_PUBLICATION,     Publisher).edited(&IF_KNOWN),
    row("100 700",         Name("abcd"),                    PUBLISHES,          Publisher),
    row("110 710",         Name("abndc"),                   PUBLISHES,          Publisher),

    row("260 264",         Imprint("c"),                    FIRST_DATED,        Issued).edited(&AS_DATE),
    row("008",             Year,                            UNDATED_SINGLE,     Issued).edited(&AS_CODED_DATE),
    row("008",             YearSpan,                        UNDATED_SPAN,       Issued).edited(&AS_CODED_DATE),

    row("380",             Each("a"),                       Always,             Type),
    row("008",             Coded(24..=27, CONTENTS),        Book,               Type).edited(&NOT_BIBLIOGRAPHY),
    row("008",             Coded(24..=24, CONTENTS),        Serial,             Type),
    row("008",             Coded(24..=24, SERIAL_CONTENTS), Serial,             Type),

    row("001",             Whole,                           Always,             Identifier),
    row("020",             Each("a"),                       Always,             Identifier).edited(&AS_ISBN),
    row("920",             Each("a"),                       ONLY_ISBN,          Identifier).edited(&AS_ISBN),
    row("856",             Addresses("u"),                  OF_THIS_RESOURCE,   Identifier),
    row("008",             Letters(35..=37),                Always,             Language).edited(&IF_LISTED_LANGUAGE),
    row("041",             ListedCodes("ad"),               Always,             Language).edited(&IF_CODE),

    row("856",             Addresses("u"),                  OF_OTHER_RESOURCE,  Relation),
    row("440 830",         Joined("anpklsfv"),              Always,             IsPartOf),
    row("490",             Joined("av"),                    UNTRACED,           IsPartOf),
    row("800 810 811",     Joined("abcdtnpklsfv"),          Always,             IsPartOf),
    row("767",             Joined("tg"),                    Always,             HasVersion),
    row("765",             Joined("tg"),                    Always,             IsVersionOf),
    row("776",             Joined("iastg"),                 Always,             HasFormat),

    row("540",             Joined("abcdf"),                 Always,             Rights),
    row("542",             Joined("fl"),                    PUBLIC,             Rights),
    row("540",             Addresses("u"),                  Always,             License),
    row("542",             Each("d"),                       PUBLIC,             RightsHolder),
    row("561",             Joined("a"),                     PUBLIC,             Provenance),
    row("700",             Name("abcd"),                    OWNED,              Provenance),
    row("710",             Name("abndc"),                   OWNED,              Provenance),
];
