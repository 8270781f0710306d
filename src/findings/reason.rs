//! Every reason for a finding, in every language. `docs/log.md` is checked against this list.

use super::Kind;
use crate::lang::Text;

#[derive(Debug)]
pub struct Reason {
    pub kind: Kind,
    /// Stable, and the same in every language.
    pub name: &'static str,
    pub text: Text,
    /// Its place in [`ALL`].
    pub index: usize,
}

impl PartialEq for Reason {
    fn eq(&self, other: &Self) -> bool {
        self.index == other.index
    }
}

/// A set of reasons.
#[derive(Clone, Copy, Default)]
pub struct Reasons(u64);

impl Reasons {
    pub fn insert(&mut self, reason: &Reason) {
        const { assert!(ALL.len() <= u64::BITS as usize) };
        self.0 |= 1 << reason.index;
    }

    /// Whether a record with these findings needs a human eye. An unmapped value needs a KONWER line instead.
    pub fn flag_a_record(self) -> bool {
        self.0 & !(1 << UNMAPPED.index) != 0
    }

    pub fn iter(self) -> impl Iterator<Item = &'static Reason> {
        ALL.iter().copied().filter(move |reason| self.0 >> reason.index & 1 == 1)
    }
}

macro_rules! reasons {
    ($($constant:ident $kind:ident $name:literal $english:literal $polish:literal;)*) => {
        #[expect(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Index { $($constant),* }
        $(pub const $constant: Reason =
            Reason { kind: Kind::$kind, name: $name, text: Text::new($english, $polish), index: Index::$constant as usize };)*
        pub const ALL: &[&Reason] = &[$(&$constant),*];
    };
}

reasons! {
    UNMAPPED Unmapped "unmapped" "No rule converts this value" "Żadna reguła nie przenosi tej wartości";

    TOO_BIG Damaged "too-big"
        "The record is over 16 MiB and was skipped; this is its start"
        "Rekord przekracza 16 MiB i został pominięty; to jego początek";
    BAD_DIRECTORY Damaged "bad-directory"
        "The ISO 2709 directory does not fit the data; export the record again"
        "Tablica adresów ISO 2709 nie pasuje do danych; wyeksportuj rekord ponownie";
    BAD_XML Damaged "bad-xml"
        "The record is not well-formed MARCXML, or is nested too deep; correct it and convert it again"
        "Rekord nie jest poprawnym MARCXML albo jest zbyt głęboko zagnieżdżony; popraw go i skonwertuj ponownie";
    CUT_SHORT Damaged "cut-short"
        "The file ends before its root element does, so records may be missing; copy it again"
        "Plik kończy się przed końcem elementu głównego, więc może brakować rekordów; skopiuj go ponownie";
    NO_FIELDS Damaged "no-fields" "This text holds no field" "W tym tekście nie ma żadnego pola";

    TOO_LONG Unwritten "too-long"
        "ISO 2709 holds 99,999 bytes in a record and 9,999 in a field; write MARCXML instead"
        "ISO 2709 mieści 99 999 bajtów w rekordzie i 9999 w polu; zapisz wynik jako MARCXML";
    UNFIT_NAME Unwritten "unfit-name"
        "The output format cannot hold this tag or code; map it to another in KONWER"
        "Format wyniku nie dopuszcza takiego pola lub podpola; zamień je na inne w pliku KONWER";

    NO_ID Structure "no-001" "The record had no 001 and got this one" "Rekord nie miał pola 001 i otrzymał ten numer";
    SECOND_ID Structure "second-001" "A second 001 in one record; the first is kept" "Drugie pole 001 w rekordzie; zostaje pierwsze";
    LATE_ID Structure "late-001" "The 001 was not the record's first field" "Pole 001 nie było pierwszym polem rekordu";
    STRAY_TEXT Structure "stray-text" "This text belongs to no subfield and was left out" "Ten tekst nie należy do żadnego podpola i został pominięty";
    EMPTY_FIELD Structure "empty-field" "The field has no subfields" "Pole nie ma podpól";
    UNCODED_TEXT Structure "no-code" "This text had no subfield code and was read as subfield a" "Ten tekst nie miał kodu podpola i został odczytany jako podpole a";
    BAD_INDICATORS Structure "bad-indicators" "These are not two plain indicators; the odd ones were read as blank" "To nie są dwa zwykłe wskaźniki; nietypowe odczytano jako puste";
    BAD_LENGTHS Structure "bad-lengths" "The directory's lengths were wrong; fields were read by their terminators" "Długości w tablicy adresów były błędne; pola odczytano według znaków końca";
    FIXED_FIELD Structure "fixed-field" "This did not fit its fixed positions and was replaced or cut" "Ta wartość nie pasowała do pozycji stałych i została zastąpiona lub ucięta";
    OTHER_FORMAT Structure "other-format" "This record seems to be in another cataloguing format than the mode reads" "Ten rekord wygląda na inny format katalogowania, niż czyta ten tryb";
    PERCENT_SIGN Structure "percent-sign" "A space was put after % so that MAK does not read a new subfield" "Po znaku % wstawiono spację, aby MAK nie odczytał nowego podpola";

    UNDECODABLE Charset "undecodable"
        "These bytes are not text in the file's character set; name the right one with --encoding"
        "Te bajty nie są tekstem w zestawie znaków pliku; podaj właściwy opcją --encoding";
    UNSURE_CHARSET Charset "unsure-charset"
        "Both character sets fit the file and the first was used; if letters are wrong, name the other with --encoding"
        "Do pliku pasują oba zestawy znaków i użyto pierwszego; jeśli litery są błędne, podaj drugi opcją --encoding";
    UNKNOWN_ESCAPE Charset "unknown-escape" "A tilde escape with no known letter stays as typed" "Zapis z tyldą bez znanej litery pozostał bez zmian";
    LIKE_ESCAPE Charset "like-escape" "MAK will read a tilde in this text as an accent" "MAK odczyta tyldę w tym tekście jako znak diakrytyczny";
    REPLACED Charset "replaced" "The output cannot hold a character of this value, so the nearest was written" "Wynik nie mieści znaku z tej wartości, więc zapisano najbliższy";

    ODD_YEAR Review "odd-year" "The year is not four digits" "Rok nie składa się z czterech cyfr";
    UNKNOWN_COUNTRY Review "unknown-country" "Unknown country code" "Nieznany kod kraju";
    UNKNOWN_LANGUAGE Review "unknown-language" "Not a current MARC language code" "To nie jest aktualny kod języka MARC";
    UNKNOWN_ROLE Review "unknown-role" "An unknown role was copied as it is" "Nieznany rodzaj współpracy przepisano bez zmian";
    VOLUME_CUT Review "volume-cut" "A volume was cut from this text into 245 n and p" "Z tego tekstu wycięto oznaczenie tomu do 245 n i p";
    VOLUME_UNCUT Review "volume-uncut" "This text seems to name a volume, which could not be cut into 245 n and p" "Ten tekst zdaje się zawierać tom, którego nie dało się wyciąć do 245 n i p";
    VOLUMES Review "volumes" "Volumes are described in one record; --split-volumes gives each its own" "Tomy opisano w jednym rekordzie; opcja --split-volumes daje każdemu osobny";
    TOO_MANY_VOLUMES Review "too-many-volumes" "The record is too large to be repeated for each volume and stays whole" "Rekord jest za duży, by powtórzyć go dla każdego tomu, i pozostał w całości";
    HOST_ITEM Review "host-item" "The parts of 773 g are run together, as the rule says" "Części podpola 773 g są sklejone, zgodnie z regułą";
    CITATION Review "citation" "This became a public citation note (510), but may be a private remark" "Ten tekst trafił do publicznej uwagi 510, a może być notatką roboczą";
    PUBLISHER_NUMBER Review "publisher-number" "The first 12 characters were dropped, as the rule says" "Pominięto pierwszych 12 znaków, zgodnie z regułą";
    REPRINT_ISBN Review "reprint-isbn" "This seems the ISBN of the edition reprinted, so it went to 020 z" "To zapewne ISBN przedrukowanego wydania, więc trafił do 020 z";
    GUESSED_NAME Review "guessed-name" "The heading was made from free text" "Hasło utworzono z tekstu swobodnego";
    SUBJECT_NAME Review "subject-name" "A person as subject, with no comma after the surname" "Osoba jako temat, bez przecinka po nazwisku";
    NO_TITLE Review "no-title" "The record has no title" "Rekord nie ma tytułu";
    BAD_ISBN Review "bad-isbn" "The ISBN has a wrong length or check digit" "ISBN ma błędną długość lub cyfrę kontrolną";
    BAD_ISSN Review "bad-issn" "The ISSN has a wrong length or check digit" "ISSN ma błędną długość lub cyfrę kontrolną";
    REPEATED_ID Review "repeated-001" "An earlier record has this 001" "Ten numer ma już wcześniejszy rekord";
    BRACKETS Review "brackets" "A bracket has no pair" "Nawias bez pary";
    YEARS_DIFFER Review "years-differ" "The year in 008 is not the year of the imprint" "Rok w polu 008 różni się od roku w adresie wydawniczym";
    MISDECODED Review "misdecoded" "The text looks decoded in a wrong character set" "Tekst wygląda na odczytany w złym zestawie znaków";
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_docs_list_every_reason() {
        let row = |reason: &&super::Reason| {
            format!(
                "| `{}` | `{}` | {} |",
                reason.kind.code(),
                reason.name,
                reason.text.get(crate::Lang::English)
            )
        };
        let missing: Vec<String> = super::ALL
            .iter()
            .map(row)
            .filter(|row| !include_str!("../../docs/log.md").contains(row))
            .collect();
        assert!(missing.is_empty(), "the page lacks:\n{}", missing.join("\n"));
    }
}
