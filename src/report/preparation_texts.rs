//! The words of the list for preparing Koha. The Polish names of its pages are those of Koha's own translation.

use crate::lang::Text;

pub struct Task {
    /// Under which the browser keeps its tick.
    pub name: &'static str,
    pub title: Text,
    /// Where in Koha it is done.
    pub menu: Option<Text>,
    pub why: Text,
}

pub const TITLE: Text = Text::new("Preparing Koha", "Przygotowanie Kohy");
pub const LEAD: Text = Text::new(
    "Do these in their order, and tick each. The codes and counts are those of this conversion.",
    "Wykonaj te kroki po kolei i zaznaczaj zrobione. Kody i liczby pochodzą z tej konwersji.",
);
pub const ITEMS: Text = Text::new("items: {}", "egzemplarze: {}");
pub const ITEMS_AND_PRICES: Text = Text::new("items: {}, sum of prices: {}", "egzemplarze: {}, suma cen: {}");
pub const DECIMAL_MARK: Text = Text::new(".", ",");
pub const OTHER_CODES: Text =
    Text::new("further codes, too many to list,", "dalsze kody, zbyt liczne na listę,");

pub const LIBRARIES: Task = Task {
    name: "libraries",
    title: Text::new("Create the libraries", "Dodaj biblioteki"),
    menu: Some(Text::new("Administration > Libraries", "Administracja > Biblioteki")),
    why: Text::new(
        "Koha drops an item of an unknown library. Compare the figures with your inventory book; the prices are summed as typed, old złoty with new.",
        "Koha pomija egzemplarz nieznanej biblioteki. Porównaj liczby z księgą inwentarzową; ceny zsumowano tak, jak je wpisano, stare złote z nowymi.",
    ),
};
pub const ITEM_TYPES: Task = Task {
    name: "item-types",
    title: Text::new("Create or check the item types", "Dodaj lub sprawdź typy dokumentów"),
    menu: Some(Text::new("Administration > Item types", "Administracja > Typy dokumentów")),
    why: Text::new(
        "Koha's sample types other than BK and REF charge 5 for a loan, and VM is not for loan.",
        "Przykładowe typy Kohy inne niż BK i REF naliczają za każde wypożyczenie opłatę w wysokości 5,00, a typu VM nie można wypożyczać.",
    ),
};
pub const AUTHORIZED_VALUES: Task = Task {
    name: "authorized-values",
    title: Text::new("Add the locations, collections and statuses", "Dodaj lokalizacje, kolekcje i statusy"),
    menu: Some(Text::new("Administration > Authorized values", "Administracja > Dopuszczone wartości")),
    why: Text::new(
        "A code that is not listed there vanishes when its item is first edited.",
        "Kod, którego tam nie ma, zniknie przy pierwszej edycji egzemplarza.",
    ),
};
pub const CATEGORY: Text = Text::new("In the category {}:", "W kategorii {}:");
pub const CIRCULATION: Task = Task {
    name: "circulation",
    title: Text::new(
        "Create a reader category, and a circulation rule with checkout limits",
        "Dodaj kategorię czytelników oraz zasadę udostępniania z limitami wypożyczeń",
    ),
    menu: Some(Text::new(
        "Administration > Circulation and fines rules",
        "Administracja > Zasady udostępniania i należności",
    )),
    why: Text::new(
        "Without such a rule, every loan asks for confirmation.",
        "Bez takiej zasady każde wypożyczenie wymaga potwierdzenia.",
    ),
};
pub const FRAMEWORK: Task = Task {
    name: "framework",
    title: Text::new("Edit the default framework", "Dostosuj domyślny szablon"),
    menu: Some(Text::new(
        "Administration > MARC bibliographic framework",
        "Administracja > Szablon bibliograficzny MARC",
    )),
    why: Text::new(
        "Do it by hand: importing a part of a framework wipes the rest.",
        "Zrób to ręcznie: import części szablonu usuwa całą resztę.",
    ),
};
pub const TO_ADD: Text = Text::new(
    "Add these fields and subfields, or the editor will drop them: {}",
    "Dodaj te pola i podpola, bo inaczej edytor je usunie: {}",
);
pub const TO_HIDE: Text = Text::new(
    "Hide these fields in the OPAC, whose MARC view shows them to readers: {}",
    "Ukryj te pola w OPAC-u, bo jego widok MARC pokazuje je czytelnikom: {}",
);
pub const PREFERENCES: Task = Task {
    name: "preferences",
    title: Text::new("Turn these preferences on", "Włącz te ustawienia"),
    menu: Some(Text::new(
        "Administration > Global system preferences",
        "Administracja > Globalne ustawienia systemu",
    )),
    why: Text::new("Search for each by its name.", "Wyszukaj każde po nazwie."),
};
pub const FOR_EVERY_IMPORT: [(&str, Text); 3] = [
    (
        "SearchWithISBNVariations",
        Text::new("so that an ISBN typed with hyphens is found", "aby znaleźć ISBN wpisany z łącznikami"),
    ),
    (
        "TraceSubjectSubdivisions",
        Text::new("so that a subject's link keeps its subdivisions", "aby link tematu zachował określniki"),
    ),
    (
        "itemBarcodeFallbackSearch",
        Text::new(
            "so that an inventory number typed at the desk offers the title's copies",
            "aby numer inwentarzowy wpisany przy wypożyczeniu pokazał egzemplarze tytułu",
        ),
    ),
];
pub const FINDS_PSEUDONYMS: Text =
    Text::new("so that a pseudonym finds its author's titles", "aby pseudonim znajdował książki autora");
pub const IMPORT: Task = Task {
    name: "import",
    title: Text::new("Import the catalogue, and index it", "Zaimportuj katalog i zaindeksuj go"),
    menu: None,
    why: Text::new(
        "Import it as bibliographic records in UTF-8, with their items. The staged import does not count the items that it drops, so compare the figures.",
        "Zaimportuj go jako rekordy bibliograficzne w UTF-8, razem z egzemplarzami. Import nie liczy pominiętych egzemplarzy, więc porównaj liczby.",
    ),
};
pub const IMPORT_AND_LINK: Task = Task {
    name: "import",
    title: Text::new(
        "Import the authority records and the catalogue, index, run link_bibs_to_authorities.pl, and index again",
        "Zaimportuj rekordy wzorcowe i katalog, zaindeksuj, uruchom link_bibs_to_authorities.pl i zaindeksuj ponownie",
    ),
    menu: None,
    why: Text::new(
        "Both files are in UTF-8, and the catalogue has the items. Until the script has run on the server, a pseudonym finds no title. The staged import does not count the items that it drops, so compare the figures.",
        "Oba pliki są w UTF-8, a katalog zawiera egzemplarze. Dopóki administrator nie uruchomi skryptu na serwerze, pseudonim nie znajdzie żadnej książki. Import nie liczy pominiętych egzemplarzy, więc porównaj liczby.",
    ),
};
pub const AUTHORITIES_EXPECTED: Text =
    Text::new("Authority records to expect: {}", "Oczekiwana liczba rekordów wzorcowych: {}");
pub const EXPECTED: Text = Text::new(
    "Titles to expect: {}. Items to expect: {}",
    "Oczekiwana liczba opisów: {}. Oczekiwana liczba egzemplarzy: {}",
);
pub const TRIAL: Task = Task {
    name: "trial",
    title: Text::new(
        "Before the final import, return the trial's loans and undo its batch",
        "Przed ostatecznym importem zwróć próbne wypożyczenia i cofnij próbny import",
    ),
    menu: Some(Text::new(
        "Tools > Staged MARC record management",
        "Narzędzia > Zarządzaj rekordami MARC przygotowanymi do importu",
    )),
    why: Text::new(
        "Otherwise the titles double, and the new ones get no items.",
        "Inaczej opisy się zdublują, a nowe zostaną bez egzemplarzy.",
    ),
};
pub const SHELF_ORDER: Task = Task {
    name: "shelf-order",
    title: Text::new("Decide on the shelf order", "Zdecyduj o porządku na półce"),
    menu: None,
    why: Text::new(
        "Koha sorts call numbers as text: 10, 100, 2. To pad them with zeros, give the column a pattern in the settings, and convert again before the final import.",
        "Koha sortuje sygnatury jak tekst: 10, 100, 2. Aby uzupełnić je zerami, podaj w ustawieniach wzór i powtórz konwersję przed ostatecznym importem.",
    ),
};
pub const UNEQUAL: Text = Text::new(
    "Yours are running numbers of unequal length, such as {} and {}. For MAK's usual subfields, this line mends it:",
    "Twoje sygnatury to numery bieżące różnej długości, na przykład {} i {}. Przy zwykłych podpolach MAK-a pomoże ten wiersz:",
);
pub const LOANS: Task = Task {
    name: "loans",
    title: Text::new("Enter the readers and the open loans", "Wprowadź czytelników i bieżące wypożyczenia"),
    menu: None,
    why: Text::new(
        "They are in MAK's own files and not in the export, so every book shows as available. MAK's program INIW shows which subfield its lending used as the barcode.",
        "Są we własnych plikach MAK-a, a nie w eksporcie, więc każda książka figuruje jako dostępna. Program INIW z pakietu MAK pokazuje, które podpole służyło w wypożyczalni za kod kreskowy.",
    ),
};
