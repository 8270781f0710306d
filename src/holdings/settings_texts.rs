//! The mistakes that a settings file can have.

use crate::lang::Text;

pub const TOO_BIG: Text =
    Text::new("a settings file has at most 1 MiB", "plik ustawień może mieć najwyżej 1 MiB");
pub const AT_LINE: Text = Text::new("line {} ({}): {}", "wiersz {} ({}): {}");
pub const SYNTAX: Text = Text::new(
    "this cannot be read; write key = \"value\" with straight quotes, quote a key with spaces or Polish letters too, close each { on its line, and start a comment with #",
    "nie można tego odczytać; pisz klucz = \"wartość\" w prostych cudzysłowach, klucz ze spacją lub polską literą także w cudzysłowie, zamknij każdy nawias {, a komentarz zacznij od #",
);
pub const UNDECODABLE: Text = Text::new(
    "a character here is damaged; type it again, and save the file as UTF-8",
    "jeden ze znaków jest uszkodzony; wpisz go ponownie i zapisz plik w kodowaniu UTF-8",
);
pub const TWICE: Text =
    Text::new("this key is given twice; keep one", "ten klucz podano dwa razy; zostaw jeden");
pub const UNKNOWN_KEY: Text =
    Text::new("unknown key \"{}\"; the keys here are: {}", "nieznany klucz \"{}\"; tutaj można użyć: {}");
pub const ABOVE_ITEMS: Text =
    Text::new("\"{}\" belongs above [items]", "klucz \"{}\" musi stać nad wierszem [items]");
pub const BELOW_ITEMS: Text =
    Text::new("\"{}\" belongs below [items]", "klucz \"{}\" musi stać pod wierszem [items]");
pub const NEEDS_TEXT: Text = Text::new(
    "this value must be text in quotes, as in \"1\"",
    "ta wartość musi być tekstem w cudzysłowie, na przykład \"1\"",
);
pub const NEEDS_TABLE: Text = Text::new(
    "this value must stand in braces, as in { from = \"n\" } or values = { F1 = \"FILIA1\" }",
    "ta wartość musi stać w nawiasach klamrowych, na przykład { from = \"n\" } albo values = { F1 = \"FILIA1\" }",
);
pub const BAD_CODE: Text = Text::new(
    "\"{}\" is no subfield code; give codes with spaces between them, as in \"f s k\"",
    "\"{}\" nie jest kodem podpola; podaj kody rozdzielone spacjami, na przykład \"f s k\"",
);
pub const MANY_CODES: Text =
    Text::new("a column takes at most {} subfields", "kolumna może czerpać najwyżej z {} podpól");
pub const SAME_VALUE: Text = Text::new(
    "\"{}\" is given twice, for values ignore case and outer spaces",
    "wartość \"{}\" podano dwa razy, bo wielkość liter i skrajne spacje nie mają znaczenia",
);
pub const NO_SOURCE: Text = Text::new(
    "values needs from or pattern, to name the subfield that holds them",
    "klucz values wymaga klucza from albo pattern, który wskazuje podpole z tymi wartościami",
);
pub const BAD_AGENCY: Text = Text::new(
    "the agency is a symbol of 1 to {} characters, with no round brackets",
    "siglum biblioteki ma od 1 do {} znaków i nie zawiera nawiasów okrągłych",
);
pub const NEEDS_SWITCH: Text = Text::new(
    "this value must be true or false, with no quotes",
    "ta wartość to true albo false, bez cudzysłowu",
);
pub const NEEDS_PATTERNS: Text = Text::new(
    "a pattern is text in quotes, as in \"{n}\", or a list of 1 to {} such, as in [\"{n}\", \"{a}/{b}\"]",
    "wzór to tekst w cudzysłowie, na przykład \"{n}\", albo lista od 1 do {} takich tekstów, na przykład [\"{n}\", \"{a}/{b}\"]",
);
pub const LONG_PATTERN: Text =
    Text::new("a pattern has at most {} characters", "wzór może mieć najwyżej {} znaków");
pub const TWO_SOURCES: Text = Text::new(
    "pattern stands in place of from; keep one of them",
    "klucz pattern zastępuje klucz from; zostaw jeden z nich",
);
pub const BAD_TAG: Text = Text::new(
    "\"{}\" is no tag of a field of copies; give three digits from 010 on, as in \"852\", but not the title's",
    "\"{}\" nie jest numerem pola z egzemplarzami; podaj trzy cyfry od 010 wzwyż, na przykład \"852\", ale nie pole tytułu",
);
