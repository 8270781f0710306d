//! What the rules for MARC BN and the checks of a finished record can find.

reasons! {
    from super::reading::END;

    UNMAPPED Unmapped Settled "unmapped"
        "No rule converts this value"
        "Żadna reguła nie przenosi tej wartości"
        => "Give the place a line in KONWER, or keep such values in field 886 with --keep-unmapped."
        "Dopisz dla tego podpola wiersz w pliku KONWER albo zachowaj takie wartości w polu 886 opcją --keep-unmapped.";
    OTHER_FORMAT Structure ToCheck "other-format"
        "This record seems to be in another cataloguing format than the mode reads"
        "Ten rekord wygląda na inny format katalogowania, niż czyta ten tryb"
        => "Convert this record by itself, in the mode for its format."
        "Skonwertuj ten rekord osobno, w trybie właściwym dla jego formatu.";
    ODD_YEAR Review Settled "odd-year"
        "The year is not four digits"
        "Rok nie składa się z czterech cyfr"
        => "Nothing: the known digits are in 008."
        "Nic nie trzeba robić: znane cyfry są w polu 008.";
    UNKNOWN_COUNTRY Review ToCheck "unknown-country"
        "Unknown country code"
        "Nieznany kod kraju"
        => "Put the MARC code of the country of publication in 008/15-17."
        "Wpisz kod MARC kraju wydania w polu 008/15-17.";
    UNKNOWN_LANGUAGE Review ToCheck "unknown-language"
        "Not a current MARC language code"
        "To nie jest aktualny kod języka MARC"
        => "Put the MARC code of the language in 041 and 008/35-37."
        "Wpisz kod MARC języka w polach 041 i 008/35-37.";
    UNKNOWN_ROLE Review ToCheck "unknown-role"
        "An unknown role was copied as it is"
        "Nieznany rodzaj współpracy przepisano bez zmian"
        => "Write out in words what the person did."
        "Wpisz słownie, na czym polegał udział tej osoby.";
    VOLUME_CUT Review Settled "volume-cut"
        "A volume was cut from this text into 245 n and p"
        "Z tego tekstu wycięto oznaczenie tomu do 245 n i p"
        => "Nothing: the volume stands in its own subfields."
        "Nic nie trzeba robić: tom jest we własnych podpolach.";
    VOLUME_UNCUT Review ToCheck "volume-uncut"
        "This text seems to name a volume, which could not be cut into 245 n and p"
        "Ten tekst zdaje się zawierać tom, którego nie dało się wyciąć do 245 n i p"
        => "Move the volume's number to 245 n and its title to 245 p."
        "Przenieś oznaczenie tomu do 245 n, a jego tytuł do 245 p.";
    VOLUMES Review ToCheck "volumes"
        "Volumes are described in one record; --split-volumes gives each its own"
        "Tomy opisano w jednym rekordzie; opcja --split-volumes daje każdemu osobny"
        => "Decide whether each volume needs its own record; --split-volumes makes them all at once."
        "Zdecyduj, czy każdy tom ma mieć osobny rekord; opcja --split-volumes tworzy je wszystkie naraz.";
    TOO_MANY_VOLUMES Review ToCheck "too-many-volumes"
        "The record is too large to be repeated for each volume and stays whole"
        "Rekord jest za duży, by powtórzyć go dla każdego tomu, i pozostał w całości"
        => "Describe the volumes in several smaller records."
        "Opisz tomy w kilku mniejszych rekordach.";
    HOST_ITEM Review ToCheck "host-item"
        "The parts of 773 g are run together, as the rule says"
        "Części podpola 773 g są sklejone, zgodnie z regułą"
        => "Put marks between the year, number and pages in 773 g."
        "Rozdziel znakami rok, numer i strony w 773 g.";
    CITATION Review ToCheck "citation"
        "This became a public citation note (510), but may be a private remark"
        "Ten tekst trafił do publicznej uwagi 510, a może być notatką roboczą"
        => "If readers should not see this, move it to 590; --profile current does so for all."
        "Jeśli czytelnicy nie powinni tego widzieć, przenieś tekst do pola 590; opcja --profile current robi to dla wszystkich.";
    PUBLISHER_NUMBER Review ToCheck "publisher-number"
        "The first 12 characters were dropped, as the rule says"
        "Pominięto pierwszych 12 znaków, zgodnie z regułą"
        => "Compare 028 with the source, and restore what was cut."
        "Porównaj pole 028 ze źródłem i przywróć uciętą część.";
    REPRINT_ISBN Review Settled "reprint-isbn"
        "This seems the ISBN of the edition reprinted, so it went to 020 z"
        "To zapewne ISBN przedrukowanego wydania, więc trafił do 020 z"
        => "Nothing: the number can still be searched for."
        "Nic nie trzeba robić: numer nadal można wyszukać.";
    GUESSED_NAME Review Settled "guessed-name"
        "The heading was made from free text"
        "Hasło utworzono z tekstu swobodnego"
        => "Nothing: the name is a plain surname and forename."
        "Nic nie trzeba robić: to zwykłe nazwisko i imię.";
    SUBJECT_NAME Review ToCheck "subject-name"
        "A person as subject, with no comma after the surname"
        "Osoba jako temat, bez przecinka po nazwisku"
        => "See where the surname ends, and put the comma there."
        "Sprawdź, gdzie kończy się nazwisko, i tam postaw przecinek.";
    NO_TITLE Review ToCheck "no-title"
        "The record has no title"
        "Rekord nie ma tytułu"
        => "Add the title from the book, or delete the record."
        "Uzupełnij tytuł z książki albo usuń rekord.";
    BAD_ISBN Review ToCheck "bad-isbn"
        "The ISBN has a wrong length or check digit"
        "ISBN ma błędną długość lub cyfrę kontrolną"
        => "Compare the number with the book; if it is printed so, it belongs in 020 z."
        "Porównaj numer z książką; jeśli tak go wydrukowano, jego miejsce jest w 020 z.";
    BAD_ISSN Review ToCheck "bad-issn"
        "The ISSN has a wrong length or check digit"
        "ISSN ma błędną długość lub cyfrę kontrolną"
        => "Compare the number with the publication, and correct it."
        "Porównaj numer z publikacją i popraw go.";
    REPEATED_ID Review ToCheck "repeated-001"
        "An earlier record has this 001"
        "Ten numer ma już wcześniejszy rekord"
        => "Find the earlier record: merge the two if they are one book, else give this one a new number."
        "Znajdź wcześniejszy rekord: scal oba, jeśli opisują tę samą książkę, albo nadaj temu nowy numer.";
    BRACKETS Review ToCheck "brackets"
        "A bracket has no pair"
        "Nawias bez pary"
        => "Add the missing bracket, or take out the spare one."
        "Dopisz brakujący nawias albo usuń zbędny.";
    YEARS_DIFFER Review ToCheck "years-differ"
        "The year in 008 is not the year of the imprint"
        "Rok w polu 008 różni się od roku w adresie wydawniczym"
        => "Find the year in the book, and correct 008 or the imprint."
        "Ustal rok na podstawie książki i popraw pole 008 albo adres wydawniczy.";
}
