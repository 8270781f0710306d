//! Why a row is proposed, in words for the person who decides.

use crate::lang::Text;

pub const MARKS: Text = Text::new(
    "only case, spaces or punctuation differ",
    "różnią się tylko wielkością liter, odstępami lub interpunkcją",
);
pub const TERM: Text =
    Text::new("the term is more often written so", "ten temat częściej zapisuje się w ten sposób");
pub const DEATH_ADDED: Text = Text::new(
    "the same name and year of birth; one lacks the year of death",
    "ta sama nazwa i rok urodzenia; w jednym brak roku śmierci",
);
pub const SHARED_TITLE: Text = Text::new(
    "the same name with and without dates, and a title in common",
    "ta sama nazwa z datami i bez dat oraz wspólny tytuł",
);
pub const SHARED_VARIANT: Text = Text::new(
    "the same name with and without dates, and a pseudonym or variant in common",
    "ta sama nazwa z datami i bez dat oraz wspólny pseudonim lub wariant nazwy",
);
pub const ONLY_SURNAME: Text = Text::new(
    "the same name with and without dates, and nobody else has this surname",
    "ta sama nazwa z datami i bez dat, a nikt inny nie nosi tego nazwiska",
);

pub const SAME_LETTERS: Text =
    Text::new("the same letters, written otherwise", "te same litery, inaczej zapisane");
pub const DATES_OR_NONE: Text =
    Text::new("the same name with and without dates", "ta sama nazwa z datami i bez dat");
pub const TOO_EARLY: Text = Text::new(
    "the same name with and without dates, but a record is too early for these dates",
    "ta sama nazwa z datami i bez dat, ale jeden z rekordów jest za wczesny na te daty",
);
pub const ONE_OF_SEVERAL: Text = Text::new(
    "the same name with and without dates, and several people have it",
    "ta sama nazwa z datami i bez dat, a nosi ją kilka osób",
);
pub const NEAR_DATES: Text =
    Text::new("the same name, and nearly the same dates", "ta sama nazwa i prawie te same daty");
pub const FULLER_FORENAMES: Text = Text::new(
    "a further forename, a patronymic, or a forename for an initial",
    "dodatkowe imię, imię odojcowskie albo imię zamiast inicjału",
);
pub const ACCENTS: Text = Text::new("only accents differ", "różnią się tylko znakami diakrytycznymi");
pub const ONE_LETTER: Text = Text::new("one letter apart", "różnią się jedną literą");
pub const PSEUDONYM: Text = Text::new(
    "a record gives the first as another name of the second",
    "jeden z rekordów podaje pierwsze hasło jako inną nazwę drugiego",
);
pub const OTHER_ORDER: Text =
    Text::new("the same subdivisions in another order", "te same określniki w innej kolejności");

pub const BUT: Text = Text::new("{}; but {}", "{}; ale {}");
pub const OTHER_AUTHORITY: Text = Text::new(
    "they are linked to different authority records",
    "są powiązane z różnymi rekordami wzorcowymi",
);
pub const SIDE_BY_SIDE: Text = Text::new("one record has both", "jeden rekord ma oba");
pub const OTHER_SURNAME: Text =
    Text::new("the surname ends elsewhere", "nazwisko kończy się w innym miejscu");
