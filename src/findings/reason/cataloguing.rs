//! What the rules for MARC BN and the checks of a finished record can find.

reasons! {
    from super::charsets::END;

    UNMAPPED Unmapped Settled "unmapped"
        "No rule converts this value"
        "Żadna reguła nie przenosi tej wartości"
        => "Give the place a line in KONWER, or keep such values in field 886 with --keep-unmapped."
        "Dopisz dla tego podpola wiersz w pliku KONWER albo zachowaj takie wartości w polu 886 opcją --keep-unmapped.";
    OTHER_FORMAT Structure ToCheck "other-format"
        "This record seems to be in another cataloguing format than the mode reads"
        "Ten rekord wygląda na zapisany w innym formacie niż obsługiwany w tym trybie"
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
        "Z tego tekstu przeniesiono oznaczenie tomu do 245 n i p"
        => "Nothing: the volume stands in its own subfields."
        "Nic nie trzeba robić: tom jest we własnych podpolach.";
    VOLUME_UNCUT Review ToCheck "volume-uncut"
        "This text seems to name a volume, which could not be cut into 245 n and p"
        "Ten tekst zawiera zapewne oznaczenie tomu, którego nie udało się przenieść do 245 n i p"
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
        "A person as subject, whose surname could not be told for sure"
        "Osoba jako temat: nie udało się pewnie rozpoznać nazwiska"
        => "See whether it is a person, and whether the comma stands after the surname."
        "Sprawdź, czy to osoba i czy przecinek stoi po nazwisku.";
    NO_TITLE Review ToCheck "no-title"
        "The record has no title"
        "Rekord nie ma tytułu"
        => "Add the title from the book, or delete the record."
        "Uzupełnij tytuł z książki albo usuń rekord.";
    BAD_ISBN Review ToCheck "bad-isbn"
        "The ISBN has a wrong length, prefix or check digit"
        "ISBN ma błędną długość, prefiks lub cyfrę kontrolną"
        => "Compare the number with the book; if it is printed so, it belongs in 020 z."
        "Porównaj numer z książką; jeśli tak go wydrukowano, jego miejsce jest w 020 z.";
    BAD_ISSN Review ToCheck "bad-issn"
        "The ISSN has a wrong length or check digit"
        "ISSN ma błędną długość lub cyfrę kontrolną"
        => "Compare the number with the publication, and correct it."
        "Porównaj numer z publikacją i popraw go.";
    REPEATED_ID Review ToCheck "repeated-001"
        "An earlier record has this 001"
        "Ten numer wystąpił już we wcześniejszym rekordzie"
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
    OTHER_KIND Review ToCheck "other-kind"
        "002/t marks a serial among books, or a book among serials"
        "Podpole 002/t wskazuje czasopismo wśród książek albo książkę wśród czasopism"
        => "Correct the leader and 008, or convert such records by themselves, with or without --serial."
        "Popraw etykietę rekordu i pole 008 albo skonwertuj takie rekordy osobno, z opcją --serial lub bez niej.";
    DOUBTFUL_NAME Review ToCheck "doubtful-name"
        "The heading was made from free text that is not plainly a person's name"
        "Hasło utworzono z tekstu, który nie wygląda jednoznacznie na nazwę osoby"
        => "See whether it is a person, and where the surname ends."
        "Sprawdź, czy to osoba i gdzie kończy się nazwisko.";
    MISPLACED_PERSON Review ToCheck "misplaced-person"
        "This topic or place looks like a person's name"
        "Ten temat ogólny lub geograficzny wygląda na nazwę osoby"
        => "If it is a person, move the heading to 600."
        "Jeśli to osoba, przenieś hasło do pola 600.";
    SET_EXTENT Review ToCheck "set-extent"
        "Each volume has the extent of the whole set"
        "Każdy tom ma objętość całego wydawnictwa wielotomowego"
        => "Put each volume's own number of pages in its 300."
        "W polu 300 każdego tomu wpisz jego własną liczbę stron.";
    COPY_OF_NO_VOLUME Review ToCheck "copy-of-no-volume"
        "The copy names no single volume of the record, and went with the first"
        "Egzemplarz nie wskazuje jednego z tomów rekordu, więc trafił do pierwszego"
        => "Move the copy to the record of its volume."
        "Przenieś egzemplarz do rekordu właściwego tomu.";
    BRACKETS_IN_NOTE Review Settled "brackets-in-note"
        "A bracket in the extent or a note has no pair"
        "Nawias bez pary w opisie fizycznym albo w uwadze"
        => "Nothing: no search depends on it."
        "Nic nie trzeba robić: nie wpływa to na wyszukiwanie.";
    NOT_BIBLIOGRAPHIC Unwritten ToCheck "not-bibliographic"
        "This is an authority or holdings record, which this mode does not convert"
        "To rekord wzorcowy albo rekord zasobu, którego ten tryb nie konwertuje"
        => "Load it into your system by itself; --marc21 changes its file format."
        "Wczytaj go do systemu osobno; opcja --marc21 zmienia format jego pliku.";
    TOO_COMPLEX Unwritten ToCheck "too-complex"
        "The record has over 200,000 subfields, or KONWER would repeat that many or 16 MiB of its text"
        "Rekord ma ponad 200 000 podpól albo KONWER powieliłby tyle podpól lub 16 MiB jego tekstu"
        => "Part the record into several, or give its subfields fewer targets in KONWER."
        "Podziel rekord na kilka albo skieruj jego podpola w pliku KONWER do mniejszej liczby miejsc.";
    SECOND_CONTROL_FIELD Structure Settled "second-control-field"
        "A second 003, 005 or 008; the first is kept"
        "Drugie pole 003, 005 lub 008; zostaje pierwsze"
        => "Nothing, unless the second was the right one."
        "Nic nie trzeba robić, chyba że właściwe było drugie pole.";
    LEADER_IN_008 Structure Settled "leader-in-008"
        "008 ended with a part of the leader, which was cut off"
        "Pole 008 kończyło się fragmentem etykiety rekordu, który usunięto"
        => "Nothing: its 40 positions are whole."
        "Nic nie trzeba robić: wszystkie 40 pozycji pozostało.";
    CHARACTER_SETS Structure Settled "field-066"
        "066 names the sets of MARC-8, and the record is now in Unicode"
        "Pole 066 wymienia zestawy znaków MARC-8, a rekord jest już w Unikodzie"
        => "Nothing: the field has no meaning now."
        "Nic nie trzeba robić: to pole straciło znaczenie.";
    BROKEN_LINK Structure Settled "broken-link"
        "This link to a field in another script leads nowhere, and was taken out"
        "To powiązanie z polem w innym alfabecie prowadzi donikąd i zostało usunięte"
        => "Nothing: the text of the field stays."
        "Nic nie trzeba robić: treść pola pozostaje.";
    GUESSED_INDICATOR Structure Settled "guessed-indicator"
        "The field does not allow these indicators, so it got the usual ones"
        "Pole nie dopuszcza takich wskaźników, więc otrzymało typowe"
        => "Nothing, unless your system depends on this field's indicators."
        "Nic nie trzeba robić, chyba że Twój system korzysta ze wskaźników tego pola.";
    FOREIGN_ISBN Review ToCheck "foreign-isbn"
        "A book published in Poland has another country's ISBN"
        "Książka wydana w Polsce ma ISBN innego kraju"
        => "If it is the number of the original or of an edition reprinted, move it to 020 z."
        "Jeśli to numer oryginału albo przedrukowanego wydania, przenieś go do 020 z.";
    WORDS_FOR_NUMBER Review ToCheck "words-for-number"
        "This subfield is for a number, so its words are not in the result"
        "To podpole jest przeznaczone na liczbę, więc tych słów nie ma w wyniku"
        => "Add the words where they belong; the subfield's code was probably mistyped."
        "Dopisz te słowa we właściwym miejscu; zapewne pomylono kod podpola.";
    SECOND_TERM Review ToCheck "second-term"
        "The subject has a second term, which is not in the result"
        "Hasło przedmiotowe ma drugi temat, którego nie ma w wyniku"
        => "Make it a subdivision, or a heading of its own."
        "Zrób z niego określnik albo osobne hasło.";
    UNIT_OR_TITLE Review ToCheck "unit-or-title"
        "This was taken for a unit of the body, but may be the title of a work"
        "Uznano to za jednostkę podległą ciału zbiorowemu, a może to być tytuł dzieła"
        => "If it is a title, change 610 b to t."
        "Jeśli to tytuł, zmień w polu 610 podpole b na t.";
    BRACKET_CLOSED Review Settled "bracket-closed"
        "The date had a lone bracket, which got its pair"
        "W dacie był nawias bez pary, więc go uzupełniono"
        => "Nothing: the date stands in brackets."
        "Nic nie trzeba robić: data jest w nawiasie.";
    SET_DESCRIPTION Review ToCheck "set-description"
        "Several years or extents could not be shared out among the volumes"
        "Kilku lat wydania albo objętości nie udało się rozdzielić między tomy"
        => "Leave only each volume's own in its 008, 260 and 300."
        "W polach 008, 260 i 300 każdego tomu zostaw tylko jego własne dane.";
    OVER_LIMIT Review ToCheck "over-limit"
        "The record has too many language codes, namesakes or entries, so this was left as it is"
        "Rekord ma za dużo kodów języków, osób o tym samym nazwisku albo haseł, więc tego nie przetworzono"
        => "See whether the field is damaged; if not, finish it by hand."
        "Sprawdź, czy pole nie jest uszkodzone; jeśli nie, dokończ je ręcznie.";
    UPPER_CASE Structure Settled "upper-case"
        "A code in capitals was put in the form that MARC 21 has"
        "Kod zapisany wielkimi literami zamieniono na postać zgodną z MARC 21"
        => "Nothing: the code means what it did."
        "Nic nie trzeba robić: kod znaczy to samo.";
    IMPOSSIBLE_DATE Structure Settled "impossible-date"
        "The day on which the record was entered or changed is no date"
        "Dzień utworzenia albo zmiany rekordu nie jest poprawną datą"
        => "Nothing: 008 has today's date in its place, and your system renews 005."
        "Nic nie trzeba robić: w polu 008 jest dzisiejsza data, a pole 005 odnowi Twój system.";
    IMPOSSIBLE_YEAR Review ToCheck "impossible-year"
        "The dates of publication in 008 cannot be right"
        "Daty wydania w polu 008 nie mogą być poprawne"
        => "Correct 008/06-14 from the imprint."
        "Popraw pozycje 008/06-14 według adresu wydawniczego.";
    FILE_NAME Structure Settled "file-name"
        "The record's id is no safe or free file name, so its file has this one"
        "Numer rekordu nie nadaje się na nazwę pliku albo jest już zajęty, więc plik nazwano tak"
        => "Give the record's scan the same name."
        "Nadaj skanowi tego dokumentu taką samą nazwę.";
}
