//! What reading and writing a file can find.

reasons! {
    from 0;

    TOO_BIG Damaged ToCheck "too-big"
        "The record is over 16 MiB and was skipped; this is its start"
        "Rekord przekracza 16 MiB i został pominięty; to jego początek"
        => "Look at this place in the file: the ends of records are probably missing, so export it again."
        "Obejrzyj to miejsce w pliku: zapewne brakuje końców rekordów, więc wyeksportuj go ponownie.";
    BAD_DIRECTORY Damaged ToCheck "bad-directory"
        "The ISO 2709 directory does not fit the data; export the record again"
        "Tablica adresów ISO 2709 nie pasuje do danych; wyeksportuj rekord ponownie"
        => "Export the record again, or type it in from the text shown."
        "Wyeksportuj rekord ponownie albo wprowadź go ręcznie według pokazanego tekstu.";
    BAD_XML Damaged ToCheck "bad-xml"
        "The record is not well-formed MARCXML, or is nested too deep; correct it and convert it again"
        "Rekord nie jest poprawnym MARCXML albo jest zbyt głęboko zagnieżdżony; popraw go i skonwertuj ponownie"
        => "Correct the XML at this line and convert the file again."
        "Popraw XML w tym wierszu i skonwertuj plik ponownie.";
    CUT_SHORT Damaged ToCheck "cut-short"
        "The record or the file is cut short here, so records may be missing; copy it again"
        "Rekord albo plik urywa się w tym miejscu, więc może brakować rekordów; skopiuj go ponownie"
        => "Copy or export the file again, and compare the number of records with the base."
        "Skopiuj lub wyeksportuj plik ponownie i porównaj liczbę rekordów z bazą.";
    NO_FIELDS Damaged ToCheck "no-fields"
        "This text holds no field"
        "W tym tekście nie ma żadnego pola"
        => "See whether this text was meant as a record, and if so export it again."
        "Sprawdź, czy ten tekst miał być rekordem, a jeśli tak, wyeksportuj go ponownie.";
    TOO_LONG Unwritten ToCheck "too-long"
        "ISO 2709 holds 99,999 bytes in a record and 9,999 in a field; write MARCXML instead"
        "ISO 2709 mieści 99 999 bajtów w rekordzie i 9999 w polu; zapisz wynik jako MARCXML"
        => "Convert again to a file named .xml, which has no such limit."
        "Skonwertuj ponownie do pliku .xml, który nie ma tego ograniczenia.";
    UNFIT_NAME Unwritten ToCheck "unfit-name"
        "The output format cannot hold this tag or code; map it to another in KONWER"
        "Format wyniku nie dopuszcza takiego pola lub podpola; zamień je na inne w pliku KONWER"
        => "Give the value a field of three characters and a one-character code in KONWER."
        "W pliku KONWER skieruj tę wartość do pola o trzyznakowej etykiecie i jednoznakowego podpola.";
    NO_ID Structure Settled "no-001"
        "The record had no 001 and got this one"
        "Rekord nie miał pola 001 i otrzymał ten numer"
        => "Nothing, unless other data refers to the record by a number."
        "Nic nie trzeba robić, chyba że inne dane odwołują się do rekordu przez numer.";
    SECOND_ID Structure ToCheck "second-001"
        "A second 001 in one record; the first is kept"
        "Drugie pole 001 w rekordzie; zostaje pierwsze"
        => "See whether two records have run together, and if so part them."
        "Sprawdź, czy nie zlały się dwa rekordy, a jeśli tak, rozdziel je.";
    LATE_ID Structure Settled "late-001"
        "The 001 was not the record's first field"
        "Pole 001 nie było pierwszym polem rekordu"
        => "Nothing: the field was put first."
        "Nic nie trzeba robić: pole przeniesiono na początek.";
    STRAY_TEXT Structure ToCheck "stray-text"
        "This text belongs to no subfield and was left out"
        "Ten tekst nie należy do żadnego podpola i został pominięty"
        => "If the text belongs to the record, type it into the right field."
        "Jeśli tekst należy do rekordu, wpisz go do właściwego pola.";
    EMPTY_FIELD Structure Settled "empty-field"
        "The field has no subfields"
        "Pole nie ma podpól"
        => "Nothing: the field held no text."
        "Nic nie trzeba robić: pole nie zawierało tekstu.";
    UNCODED_TEXT Structure ToCheck "no-code"
        "This text had no subfield code and was read as subfield a"
        "Ten tekst nie miał kodu podpola i został odczytany jako podpole a"
        => "See whether subfield a is the right place for the text."
        "Sprawdź, czy podpole a jest właściwym miejscem dla tego tekstu.";
    BAD_INDICATORS Structure Settled "bad-indicators"
        "These are not two plain indicators; the odd ones were read as blank"
        "To nie są dwa zwykłe wskaźniki; nietypowe odczytano jako puste"
        => "Nothing, unless your system depends on this field's indicators."
        "Nic nie trzeba robić, chyba że Twój system korzysta ze wskaźników tego pola.";
    BAD_LENGTHS Structure Settled "bad-lengths"
        "The directory's lengths were wrong; fields were read by their terminators"
        "Długości w tablicy adresów były błędne; pola odczytano według znaków końca"
        => "Nothing: all the fields were read."
        "Nic nie trzeba robić: odczytano wszystkie pola.";
    FIXED_FIELD Structure ToCheck "fixed-field"
        "This did not fit its fixed positions and was replaced or cut"
        "Ta wartość nie pasowała do pozycji stałych i została zastąpiona lub ucięta"
        => "Compare the codes in the leader and 008 with the description, and correct them."
        "Porównaj kody w etykiecie rekordu i w polu 008 z opisem i popraw je.";
    PERCENT_SIGN Structure Settled "percent-sign"
        "A space was put after % so that MAK does not read a new subfield"
        "Po znaku % wstawiono spację, aby MAK nie odczytał nowego podpola"
        => "Nothing, unless the value is a web address: then take the space out."
        "Nic nie trzeba robić, chyba że to adres internetowy: wtedy usuń spację.";
    TOO_MANY Damaged ToCheck "too-many"
        "The record has over 200,000 fields, 500,000 subfields or 10,000 faults, and was skipped"
        "Rekord ma ponad 200 000 pól, 500 000 podpól albo 10 000 błędów i został pominięty"
        => "Look at this place in the file: many records have probably run together, so export it again."
        "Obejrzyj to miejsce w pliku: zapewne zlało się wiele rekordów, więc wyeksportuj go ponownie.";
    UNFIT_FIELD Structure ToCheck "unfit-field"
        "This field has no valid tag or no place in the record, and was left out"
        "To pole nie ma poprawnej etykiety albo miejsca w rekordzie i zostało pominięte"
        => "Type the text shown into the right field."
        "Wpisz pokazany tekst do właściwego pola.";
    CONTROL_SUBFIELDS Structure ToCheck "control-subfields"
        "A field tagged 00X is a control field, but this one had subfields"
        "Pole o etykiecie 00X jest polem kontrolnym, a to miało podpola"
        => "Compare the result with the text shown, and type what is missing into a data field."
        "Porównaj wynik z pokazanym tekstem i wpisz brakujące dane do pola danych.";
    LEADER_LENGTH Structure Settled "leader-length"
        "The leader did not fill its 24 positions; its codes were put in their places"
        "Etykieta rekordu nie pasowała do 24 pozycji; jej kody wstawiono na właściwe miejsca"
        => "Nothing: the place of each code was plain."
        "Nic nie trzeba robić: miejsce każdego kodu było oczywiste.";
    STRAY_MARKS Structure Settled "stray-marks"
        "Marks between the indicators and the first subfield were dropped"
        "Usunięto znaki między wskaźnikami a pierwszym podpolem"
        => "Nothing: they held no letter or digit."
        "Nic nie trzeba robić: nie było wśród nich liter ani cyfr.";
    STRAY_SEPARATOR Structure ToCheck "stray-separator"
        "A separator of ISO 2709 stood within this value and was read as a blank"
        "Wewnątrz tej wartości był separator ISO 2709; odczytano go jako spację"
        => "See whether the separator had taken the place of a character."
        "Sprawdź, czy separator nie zajął miejsca jakiegoś znaku.";
    CONTROL_CODES Structure Settled "control-codes"
        "A NUL or a terminal's colour code was dropped from this text"
        "Z tego tekstu usunięto znak NUL albo kod koloru terminala"
        => "Nothing, unless a word lacks letters: then type it again."
        "Nic nie trzeba robić, chyba że w słowie brakuje liter: wtedy wpisz je ponownie.";
    LINE_BREAKS Structure Settled "line-breaks"
        "Line breaks that only wrapped or indented the text were taken out"
        "Usunięto końce wierszy, które tylko łamały lub wcinały tekst"
        => "Nothing, but keep such files out of text editors and the body of an e-mail."
        "Nic nie trzeba robić, ale nie zapisuj takich plików w edytorze tekstu ani nie wklejaj ich do wiadomości.";
    AGAINST_SCHEMA Review Settled "xml-schema"
        "This was written as it is, but the MARCXML schema does not allow its tag, indicators, code or place"
        "Zapisano bez zmian, ale schemat MARCXML nie dopuszcza takiej etykiety, wskaźników, kodu lub kolejności"
        => "If the receiving system validates XML, convert with --profile current or correct the field."
        "Jeśli system docelowy sprawdza XML ze schematem, skonwertuj z opcją --profile current albo popraw pole.";
    UNREAD_XML Damaged ToCheck "unread-xml"
        "This may hold records, as an entity, an included file, escaped text or another format, and was not read"
        "Tu mogą być rekordy, jako encja, dołączany plik, tekst ze znakami zastępczymi albo inny format; nie odczytano ich"
        => "Get the records as plain MARCXML (from SRU, with recordPacking=xml), or convert this part as a file of its own."
        "Pobierz rekordy jako zwykły MARCXML (z SRU: z recordPacking=xml) albo skonwertuj tę część jako osobny plik.";
    BLANK_CODE Structure ToCheck "blank-code"
        "This text had a blank for its subfield code and was joined to the subfield before it"
        "Ten tekst miał spację zamiast kodu podpola i został dołączony do poprzedniego podpola"
        => "If the text is a subfield of its own, give it its code."
        "Jeśli tekst jest osobnym podpolem, nadaj mu kod.";
    COMMENT Structure Settled "comment"
        "This line starts with # and was left out as a comment"
        "Ten wiersz zaczyna się od # i został pominięty jako komentarz"
        => "Nothing, unless it goes on with the field above: then join the two lines."
        "Nic nie trzeba robić, chyba że to dalszy ciąg pola powyżej: wtedy połącz oba wiersze.";
    STARTED_AT_008 Structure ToCheck "started-at-008"
        "The record has no 001, and was taken to start at this 008"
        "Rekord nie ma pola 001; przyjęto, że zaczyna się od tego pola 008"
        => "See whether the fields just above belong to this record, and give it a 001 in the base."
        "Sprawdź, czy pola tuż powyżej nie należą do tego rekordu, i dopisz mu w bazie pole 001.";
    SECOND_008 Structure ToCheck "second-008"
        "A second 008 in one record; another record, with no 001, may start here"
        "Drugie pole 008 w rekordzie; może tu zaczynać się kolejny rekord, bez pola 001"
        => "See whether two records have run together, and if so give the second a 001 in the base."
        "Sprawdź, czy nie zlały się dwa rekordy, a jeśli tak, dopisz drugiemu w bazie pole 001.";
}
