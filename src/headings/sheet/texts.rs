//! The sheet's own words, and the mistakes that it can have.

use crate::lang::Text;

pub const DECISION: Text = Text::new("decision", "decyzja");
pub const KIND: Text = Text::new("kind", "rodzaj");
pub const FROM: Text = Text::new("from", "z");
pub const TO: Text = Text::new("to", "na");
pub const REASON: Text = Text::new("reason", "powód");
pub const HEADER: [Text; 9] = [
    DECISION,
    KIND,
    FROM,
    TO,
    REASON,
    Text::new("from: records", "z: rekordy"),
    Text::new("from: a title", "z: przykładowy tytuł"),
    Text::new("to: records", "na: rekordy"),
    Text::new("to: a title", "na: przykładowy tytuł"),
];
pub const YES: Text = Text::new("yes", "tak");
pub const NO: Text = Text::new("no", "nie");

pub const AT_ROW: Text = Text::new("row {}: {}", "wiersz {}: {}");
pub const TOO_BIG: Text =
    Text::new("a sheet of headings has at most 256 MiB", "arkusz haseł może mieć najwyżej 256 MiB");
pub const NO_HEADER: Text = Text::new(
    "no row has the headers decision, kind, from and to, each in its own column; keep the header that bnus wrote, and save the sheet as CSV",
    "żaden wiersz nie ma nagłówków decyzja, rodzaj, z oraz na, każdego w osobnej kolumnie; zachowaj nagłówek zapisany przez bnus i zapisz arkusz jako CSV",
);
pub const OPEN_QUOTE: Text = Text::new(
    "a quotation mark is not closed, so this row runs on into the next; close it, or save the sheet from a spreadsheet",
    "cudzysłów nie jest zamknięty, więc ten wiersz zlewa się z następnym; zamknij go albo zapisz plik w arkuszu kalkulacyjnym",
);
pub const BAD_DECISION: Text = Text::new(
    "\"{}\" is no decision; write yes or no, or leave the cell empty",
    "\"{}\" nie jest decyzją; wpisz tak lub nie albo zostaw pustą komórkę",
);
pub const BAD_KIND: Text = Text::new(
    "\"{}\" is no kind of heading; write person, body, series or subject",
    "\"{}\" nie jest rodzajem hasła; wpisz osoba, ciało, seria albo temat",
);
pub const NO_SOURCE: Text = Text::new(
    "the heading to change is missing from the column from",
    "w kolumnie z brakuje hasła do zmiany",
);
pub const NO_TERM: Text = Text::new(
    "the target \"{}\" does not start with %a and its text; write it as in %aKos, Ewa %d(1950- )",
    "hasło docelowe \"{}\" nie zaczyna się od %a z treścią; zapisz je na przykład tak: %aKos, Ewa %d(1950- )",
);
pub const BAD_PART: Text = Text::new(
    "in the target \"{}\", %{} is empty or no part of such a heading; take it out, for roles, titles and numbering stay as they are",
    "w haśle docelowym \"{}\" podpole %{} jest puste albo nie należy do takiego hasła; usuń je, bo role, tytuły i numeracja pozostają bez zmian",
);
pub const LONG_TARGET: Text =
    Text::new("the target is over {} bytes long", "hasło docelowe ma ponad {} bajtów");
pub const LOST_LETTER: Text = Text::new(
    "the target \"{}\" has lost a letter, as happens when a sheet is saved in Windows-1250; type it again, and save as CSV UTF-8",
    "w haśle docelowym \"{}\" zginęła litera, co zdarza się przy zapisie w Windows-1250; wpisz ją ponownie i zapisz arkusz jako CSV UTF-8",
);
pub const CIRCLE: Text = Text::new(
    "this row closes a circle that leads back to \"{}\"; say no to one of its rows",
    "ten wiersz zamyka pętlę, która wraca do hasła \"{}\"; wpisz nie w jednym z jej wierszy",
);
pub const TWO_TARGETS: Text = Text::new(
    "\"{}\" would become \"{}\", but by row {} it becomes \"{}\"; say no to one of them",
    "hasło \"{}\" zmieniłoby się w \"{}\", ale według wiersza {} zmienia się w \"{}\"; wpisz nie w jednym z nich",
);
pub const YES_AND_NO: Text = Text::new(
    "this row says no, and row {} says yes to the same change; keep one",
    "ten wiersz mówi nie, a wiersz {} mówi tak o tej samej zmianie; zostaw jeden",
);
pub const MISTYPED_CODE: Text = Text::new(
    "the target \"{}\" has a repeated or mistyped subfield; write each as % and a small letter, as in %aKos, Ewa %d(1950- )",
    "hasło docelowe \"{}\" ma powtórzone albo błędnie zapisane podpole; pisz znak % i małą literę, na przykład %aKos, Ewa %d(1950- )",
);
