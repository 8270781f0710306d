//! The PLMET elements that have a source in MARC 21.

/// The elements that a description may use.
#[derive(Clone, Copy, PartialEq)]
pub enum Vocabulary {
    Plmet,
    DublinCore,
}

/// In the order in which they are written.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Element {
    Title,
    Alternative,
    Creator,
    Contributor,
    Subject,
    Spatial,
    Temporal,
    Description,
    Abstract,
    TableOfContents,
    PlaceOfPublishing,
    Degree,
    Publisher,
    Issued,
    DateCopyrighted,
    Created,
    Modified,
    Available,
    Valid,
    Type,
    Extent,
    Medium,
    Identifier,
    BibliographicCitation,
    Source,
    Language,
    Relation,
    HasPart,
    IsPartOf,
    HasVersion,
    IsVersionOf,
    HasFormat,
    IsReferencedBy,
    Replaces,
    IsReplacedBy,
    Requires,
    Rights,
    AccessRights,
    License,
    RightsHolder,
    Provenance,
}

impl Element {
    pub fn name(self) -> &'static str {
        match self {
            Self::Title => "dc:title",
            Self::Alternative => "dcterms:alternative",
            Self::Creator => "dc:creator",
            Self::Contributor => "dc:contributor",
            Self::Subject => "dc:subject",
            Self::Spatial => "dcterms:spatial",
            Self::Temporal => "dcterms:temporal",
            Self::Description => "dc:description",
            Self::Abstract => "dcterms:abstract",
            Self::TableOfContents => "dcterms:tableOfContents",
            Self::PlaceOfPublishing => "plmet:placeOfPublishing",
            Self::Degree => "etdms:degree",
            Self::Publisher => "dc:publisher",
            Self::Issued => "dcterms:issued",
            Self::DateCopyrighted => "dcterms:dateCopyrighted",
            Self::Created => "dcterms:created",
            Self::Modified => "dcterms:modified",
            Self::Available => "dcterms:available",
            Self::Valid => "dcterms:valid",
            Self::Type => "dc:type",
            Self::Extent => "dcterms:extent",
            Self::Medium => "dcterms:medium",
            Self::Identifier => "dc:identifier",
            Self::BibliographicCitation => "dcterms:bibliographicCitation",
            Self::Source => "dc:source",
            Self::Language => "dc:language",
            Self::Relation => "dc:relation",
            Self::HasPart => "dcterms:hasPart",
            Self::IsPartOf => "dcterms:isPartOf",
            Self::HasVersion => "dcterms:hasVersion",
            Self::IsVersionOf => "dcterms:isVersionOf",
            Self::HasFormat => "dcterms:hasFormat",
            Self::IsReferencedBy => "dcterms:isReferencedBy",
            Self::Replaces => "dcterms:replaces",
            Self::IsReplacedBy => "dcterms:isReplacedBy",
            Self::Requires => "dcterms:requires",
            Self::Rights => "dc:rights",
            Self::AccessRights => "dcterms:accessRights",
            Self::License => "dcterms:license",
            Self::RightsHolder => "dcterms:rightsHolder",
            Self::Provenance => "dcterms:provenance",
        }
    }

    /// A qualifier that Dublin Core lacks becomes the element that it qualifies.
    pub fn in_dublin_core(self) -> Self {
        match self {
            Self::PlaceOfPublishing | Self::Degree => Self::Description,
            _ => self,
        }
    }
}
