//! The words of the report's page.

use crate::lang::Text;

pub const TITLE: Text = Text::new("Proof-reading report", "Raport do korekty");
pub const READ: Text = Text::new("records read", "rekordy odczytane");
pub const WRITTEN: Text = Text::new("records written", "rekordy zapisane");
pub const LOST: Text = Text::new("records lost", "rekordy nieprzeniesione");
pub const COPIES: Text = Text::new("copies read", "egzemplarze odczytane");
pub const ITEMS: Text = Text::new("items written", "egzemplarze przeniesione");
pub const TO_CHECK: Text = Text::new("records to check", "rekordy do sprawdzenia");
pub const WHAT_TO_CHECK: Text = Text::new("What to check, and what to do", "Co sprawdzić i co zrobić");
pub const SETTLED: Text = Text::new("What bnus settled itself", "Co bnus rozstrzygnął sam");
pub const NO_FINDINGS: Text = Text::new("There are none.", "Brak.");
pub const UNMAPPED: Text = Text::new("Values that no rule converts", "Wartości bez reguły konwersji");
pub const HOW_TO_MAP: Text = Text::new(
    "The log holds each of them, and with --koha or --keep-unmapped so does field 886. To convert a place, copy its line below the * of the file KONWER, put the new tag for ??? and the new code for ?, and run bnus again.",
    "Każda z nich jest w dzienniku, a w rekordach dla Kohy lub z opcją --keep-unmapped także w polu 886. Aby przenieść podpole, skopiuj jego wiersz pod znak * w pliku KONWER, wpisz nowe pole zamiast ???, nowe podpole zamiast ? i uruchom bnus ponownie.",
);
pub const COLUMNS: [Text; 4] = [
    Text::new("Place", "Miejsce"),
    Text::new("Count", "Liczba"),
    Text::new("Sample values", "Przykładowe wartości"),
    Text::new("KONWER line", "Wiersz KONWER"),
];
pub const MORE_PLACES: Text =
    Text::new("The log lists {} rarer places.", "Rzadsze miejsca wymienia dziennik; jest ich {}.");
pub const FLAGGED: Text = Text::new("Records to check", "Rekordy do sprawdzenia");
pub const CAPPED: Text = Text::new(
    "This page holds {} of {} records to check. The log and the sheet (.csv) list them all.",
    "Liczba rekordów na tej stronie: {} z {}. Wszystkie wymieniają dziennik i arkusz (.csv).",
);
pub const TICKS: Text = Text::new(
    "Tick a record when it is done. This browser remembers the ticks of this conversion.",
    "Zaznaczaj sprawdzone rekordy. Ta przeglądarka zapamięta zaznaczenia dla tej konwersji.",
);
pub const NOT_SAVED: Text = Text::new(
    "This browser does not let the page store anything, so the ticks will be lost when you close it.",
    "Ta przeglądarka nie pozwala stronie niczego zapisać, więc zaznaczenia znikną po jej zamknięciu.",
);
pub const REASON: Text = Text::new("Reason", "Powód");
pub const ALL_REASONS: Text = Text::new("All reasons", "Wszystkie powody");
pub const SEARCH: Text = Text::new("Search", "Szukaj");
pub const HIDE_DONE: Text = Text::new("Hide done", "Ukryj zrobione");
pub const SHOWN: Text = Text::new("Shown:", "Widoczne:");
pub const LEFT: Text = Text::new("Left:", "Pozostało:");
pub const WITHOUT_BARCODE: Text = Text::new("items with no barcode", "egzemplarze bez kodu kreskowego");
pub const BARCODES_MADE: Text = Text::new("barcodes made", "nadane kody kreskowe");
