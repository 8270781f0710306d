//! The comments of the settings file to start from.

use crate::lang::Text;

pub const HEADER: Text = Text::new(
    "Settings for bnus. A line that starts with # is a comment: take the # away to make it count. When you have \
     filled the file in, put it beside the export as bnus.toml and drop the export on bnus again, or name it with --settings.",
    "Ustawienia programu bnus. Wiersz zaczynający się od # to komentarz: usuń #, aby zaczął działać. Wypełniony plik \
     umieść obok eksportu pod nazwą bnus.toml i ponownie upuść eksport na program albo wskaż go opcją --settings.",
);
pub const KOHA: Text = Text::new(
    "Your library's code in Koha (Administration > Libraries). With it, every copy becomes an item.",
    "Kod Twojej biblioteki w Kosze (Administracja > Biblioteki). Gdy go podasz, każdy egzemplarz trafi do pola 952.",
);
pub const AGENCY: Text = Text::new(
    "Your library's symbol, for 003, 035 and 040. By default it is the Koha code.",
    "Siglum Twojej biblioteki do pól 003, 035 i 040. Domyślnie jest nim kod z Kohy.",
);
pub const COPIES: Text = Text::new(
    "WHAT THE COPIES OF THIS BASE HOLD (copies: {})",
    "CO ZAWIERAJĄ EGZEMPLARZE W TEJ BAZIE (egzemplarze: {})",
);
pub const SUBFIELD: Text = Text::new(
    "Subfield {}: count {}, different values {}. Commonest: {}",
    "Podpole {}: wystąpienia {}, różne wartości {}. Najczęstsze: {}",
);
pub const BARCODES: Text =
    Text::new("WHICH SUBFIELD COULD BE THE BARCODE", "KTÓRE PODPOLE MOŻE BYĆ KODEM KRESKOWYM");
pub const UNIQUE: Text = Text::new(
    "Subfield {} could: no value repeats or is too long. Copies without it: {}.",
    "Podpole {} się nadaje: żadna wartość się nie powtarza ani nie jest za długa. Egzemplarze bez niego: {}.",
);
pub const NEARLY_UNIQUE: Text = Text::new(
    "Subfield {} nearly could. Repeated values: {}, too long: {}, copies without it: {}.",
    "Podpole {} prawie się nadaje. Powtórzone wartości: {}, za długie: {}, egzemplarze bez niego: {}.",
);
pub const COMPARE_WITH_LABEL: Text = Text::new(
    "Compare the values with the label on a book before you choose.",
    "Zanim wybierzesz, porównaj wartości z naklejką na książce.",
);
pub const NO_BARCODE: Text = Text::new(
    "None: in every subfield the values repeat or are too long. make_barcodes above gives each item one.",
    "Żadne: w każdym podpolu wartości się powtarzają albo są za długie. Kody nada klucz make_barcodes powyżej.",
);
pub const ITEMS: Text = Text::new(
    "from names the subfields that fill a column, or ind1 and ind2 for the indicators. pattern can stand in its place: \
     \"2000{n:6}\" is 2000 and subfield n in six digits, and of a list the first whose subfields are there is used. values turns what they hold into Koha's codes, whatever its case. \
     default is for a copy with no such subfield or value. The defaults below are inferred from one library's \
     records, so compare them with the list above. The whole copy is always kept in the item's private note.",
    "from wskazuje podpola, z których powstaje kolumna, albo wskaźniki ind1 i ind2. Zamiast niego można podać \
     pattern: \"2000{n:6}\" to 2000 i podpole n w sześciu cyfrach, a z listy działa pierwszy wzór, którego podpola są obecne. values zamienia ich treść na kody Kohy, bez względu na wielkość \
     liter. default dotyczy egzemplarza bez takiego podpola lub wartości. Poniższe ustawienia wywnioskowano z rekordów \
     jednej biblioteki, więc porównaj je z listą powyżej. Pełny zapis egzemplarza zawsze zostaje w jego uwadze niepublicznej.",
);
pub const MAKE_BARCODES: Text = Text::new(
    "Koha lends by barcode alone. With this, each item that would have none gets one made of its record's id.",
    "Koha wypożycza tylko po kodzie kreskowym. Z tym kluczem każdy egzemplarz bez kodu dostanie kod utworzony z numeru rekordu.",
);
pub const FIELD: Text = Text::new(
    "The field that holds the copies, if that is not MAK's 960 or 923. 852 has defaults. For any other, name the \
     subfields of each column below.",
    "Pole z egzemplarzami, jeśli nie jest to pole 960 ani 923 z MAK-a. Pole 852 ma ustawienia domyślne. Dla każdego \
     innego wskaż poniżej podpola poszczególnych kolumn.",
);
pub const OTHER_FIELD: Text = Text::new(
    "WHAT FIELD {} HOLDS, WHICH WAS NOT READ AS COPIES (fields: {})",
    "CO ZAWIERA POLE {}, KTÓREGO NIE ODCZYTANO JAKO EGZEMPLARZY (pola: {})",
);
pub const INDICATOR: Text = Text::new(
    "Indicator {}: count {}, different values {}. Commonest: {}",
    "Wskaźnik {}: wystąpienia {}, różne wartości {}. Najczęstsze: {}",
);
pub const LIBRARY_EXAMPLE: Text = Text::new("\"F1\" = \"BRANCH1\"", "\"F1\" = \"FILIA1\"");
pub const ITEM_TYPE_EXAMPLE: Text = Text::new("\"disc\" = \"MU\"", "\"płyta\" = \"MU\"");
pub const STATUS_EXAMPLE: Text =
    Text::new("\"the value that means so\" = \"1\"", "\"wartość, która to oznacza\" = \"1\"");
pub const OTHER_EXAMPLE: Text = Text::new("\"reading room\" = \"REF\"", "\"czytelnia\" = \"CZYT\"");
