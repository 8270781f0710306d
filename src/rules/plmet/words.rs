//! Polish words for the codes of 007 and 008.
//!
//! Codes for "unknown", "other", "not applicable" and "is not" describe nothing, so they have no word.

/// Codes of one length, each with its word.
pub type Words = &'static [(&'static str, &'static str)];

/// Nature of contents, of books and continuing resources.
pub const CONTENTS: Words = &[
    ("a", "Streszczenia"), ("b", "Bibliografia"), ("c", "Katalog"), ("d", "Słownik"), ("e", "Encyklopedia"),
    ("f", "Poradnik"), ("g", "Artykuły prawnicze"), ("i", "Indeks"), ("j", "Opis patentowy"),
    ("k", "Dyskografia"), ("l", "Akty prawne"), ("m", "Praca dyplomowa lub dysertacja"),
    ("n", "Przegląd piśmiennictwa"), ("o", "Recenzje"), ("p", "Tekst programowany"), ("q", "Filmografia"),
    ("r", "Informator"), ("s", "Dane statystyczne"), ("t", "Raport techniczny"), ("u", "Norma"),
    ("v", "Sprawy sądowe i glosy"), ("w", "Zbiór orzeczeń"), ("y", "Rocznik"), ("z", "Umowa międzynarodowa"),
    ("2", "Nadbitka"), ("5", "Kalendarz"), ("6", "Komiks"),
];

/// In books this code is obsolete, and meant a handbook.
pub const SERIAL_CONTENTS: Words = &[("h", "Biografia")];

pub const CONFERENCE: Words = &[("1", "Materiały konferencyjne")];

pub const FESTSCHRIFT: Words = &[("1", "Księga pamiątkowa")];

pub const LITERARY_FORM: Words = &[
    ("1", "Literatura piękna"), ("d", "Dramat"), ("e", "Esej"), ("f", "Powieść"), ("h", "Humor i satyra"),
    ("i", "Listy"), ("j", "Opowiadania"), ("m", "Różne formy literackie"), ("p", "Poezja"),
    ("s", "Przemówienia"),
];

pub const BIOGRAPHY: Words = &[
    ("a", "Autobiografia"), ("b", "Biografia"), ("c", "Biografia zbiorowa"), ("d", "Materiały biograficzne"),
];

pub const SERIAL_TYPE: Words = &[
    ("d", "Aktualizowana baza danych"), ("g", "Magazyn"), ("h", "Blog"),
    ("j", "Czasopismo naukowe lub fachowe"), ("l", "Wydawnictwo wymiennokartkowe"), ("m", "Seria wydawnicza"),
    ("n", "Gazeta"), ("p", "Czasopismo"), ("r", "Repozytorium"), ("s", "Biuletyn"), ("t", "Informator"),
    ("w", "Aktualizowana strona WWW"),
];

pub const FILE_TYPE: Words = &[
    ("a", "Dane liczbowe"), ("b", "Program komputerowy"), ("c", "Dane graficzne"), ("d", "Dokument tekstowy"),
    ("e", "Dane bibliograficzne"), ("f", "Czcionka"), ("g", "Gra"), ("h", "Dźwięk"),
    ("i", "Multimedia interaktywne"), ("j", "System lub serwis online"), ("m", "Dane różnego typu"),
];

pub const MAP_TYPE: Words = &[
    ("a", "Mapa"), ("b", "Seria map"), ("c", "Kartograficzne wydawnictwo ciągłe"), ("d", "Globus"),
    ("e", "Atlas"), ("f", "Mapa dołączona do innego dzieła"), ("g", "Mapa oprawiona z innym dziełem"),
];

pub const COMPOSITION: Words = &[
    ("an", "Anthem"), ("bd", "Ballada"), ("bg", "Bluegrass"), ("bl", "Blues"), ("bt", "Balet"),
    ("ca", "Chaconne"), ("cb", "Śpiew religijny niechrześcijański"),
    ("cc", "Śpiew liturgiczny chrześcijański"), ("cg", "Concerto grosso"), ("ch", "Chorał"),
    ("cl", "Preludium chorałowe"), ("cn", "Kanon"), ("co", "Koncert"), ("cp", "Chanson polifoniczna"),
    ("cr", "Kolęda"), ("cs", "Utwór aleatoryczny"), ("ct", "Kantata"), ("cy", "Muzyka country"),
    ("cz", "Canzona"), ("df", "Forma taneczna"), ("dv", "Divertimento, serenada, kasacja lub notturno"),
    ("fg", "Fuga"), ("fl", "Flamenco"), ("fm", "Muzyka ludowa"), ("ft", "Fantazja"), ("gm", "Muzyka gospel"),
    ("hy", "Hymn"), ("jz", "Jazz"), ("mc", "Rewia lub komedia muzyczna"), ("md", "Madrygał"),
    ("mi", "Menuet"), ("mo", "Motet"), ("mp", "Muzyka filmowa"), ("mr", "Marsz"), ("ms", "Msza"),
    ("mu", "Różne formy muzyczne"), ("mz", "Mazurek"), ("nc", "Nokturn"), ("op", "Opera"),
    ("or", "Oratorium"), ("ov", "Uwertura"), ("pg", "Muzyka programowa"), ("pm", "Pasja"), ("po", "Polonez"),
    ("pp", "Muzyka popularna"), ("pr", "Preludium"), ("ps", "Passacaglia"), ("pt", "Pieśń wielogłosowa"),
    ("pv", "Pawana"), ("rc", "Muzyka rockowa"), ("rd", "Rondo"), ("rg", "Ragtime"), ("ri", "Ricercar"),
    ("rp", "Rapsodia"), ("rq", "Requiem"), ("sd", "Muzyka square dance"), ("sg", "Pieśń"), ("sn", "Sonata"),
    ("sp", "Poemat symfoniczny"), ("st", "Etiuda lub ćwiczenie"), ("su", "Suita"), ("sy", "Symfonia"),
    ("tc", "Toccata"), ("tl", "Teatro lirico"), ("ts", "Sonata triowa"), ("vi", "Villancico"),
    ("vr", "Wariacje"), ("wz", "Walc"), ("za", "Zarzuela"),
];

pub const VISUAL_TYPE: Words = &[
    ("a", "Oryginał dzieła sztuki"), ("b", "Zestaw"), ("c", "Reprodukcja dzieła sztuki"), ("d", "Diorama"),
    ("f", "Przezrocza na taśmie"), ("g", "Gra"), ("i", "Obraz"), ("k", "Grafika"),
    ("l", "Rysunek techniczny"), ("m", "Film"), ("n", "Plansza"), ("o", "Karta dydaktyczna"),
    ("p", "Preparat mikroskopowy"), ("q", "Model"), ("r", "Przedmiot"), ("s", "Przezrocze"),
    ("t", "Foliogram"), ("v", "Nagranie wideo"), ("w", "Zabawka"),
];

pub const SOUND_SIZE: Words = &[
    ("a", "Średnica 3 cale"), ("b", "Średnica 5 cali"), ("c", "Średnica 7 cali"), ("d", "Średnica 10 cali"),
    ("e", "Średnica 12 cali"), ("f", "Średnica 16 cali"), ("g", "Średnica 12 cm"),
    ("j", "3 7/8 x 2 1/2 cala"), ("o", "5 1/4 x 3 7/8 cala"), ("s", "2 3/4 x 4 cale"),
];

pub const ELECTRONIC_SIZE: Words = &[
    ("a", "3 1/2 cala"), ("e", "12 cali"), ("g", "12 cm"), ("i", "1 1/8 x 2 3/8 cala"),
    ("j", "3 7/8 x 2 1/2 cala"), ("o", "5 1/4 cala"), ("v", "8 cali"),
];

pub const FILM_WIDTH: Words = &[
    ("a", "8 mm"), ("b", "Super 8 mm"), ("c", "9,5 mm"), ("d", "16 mm"), ("e", "28 mm"), ("f", "35 mm"),
    ("g", "70 mm"),
];

pub const VIDEO_WIDTH: Words = &[
    ("a", "8 mm"), ("m", "1/4 cala"), ("o", "1/2 cala"), ("p", "1 cal"), ("q", "2 cale"), ("r", "3/4 cala"),
];

/// Of maps and globes.
pub const MAP_MATERIAL: Words = &[
    ("a", "Papier"), ("b", "Drewno"), ("c", "Kamień"), ("d", "Metal"), ("e", "Materiał syntetyczny"),
    ("f", "Skóra"), ("g", "Tkanina"), ("i", "Plastik"), ("j", "Szkło"), ("l", "Winyl"), ("n", "Welin"),
    ("p", "Gips"), ("q", "Pozytyw fotograficzny na podłożu giętkim"),
    ("r", "Negatyw fotograficzny na podłożu giętkim"), ("s", "Pozytyw fotograficzny na podłożu sztywnym"),
    ("t", "Negatyw fotograficzny na podłożu sztywnym"), ("v", "Skóra wyprawiona"), ("w", "Pergamin"),
    ("y", "Materiał fotograficzny"),
];

/// Of a picture itself, and of its mount.
pub const GRAPHIC_SUPPORT: Words = &[
    ("a", "Płótno"), ("b", "Brystol"), ("c", "Tektura"), ("d", "Szkło"), ("e", "Materiał syntetyczny"),
    ("f", "Skóra"), ("g", "Tkanina"), ("h", "Metal"), ("i", "Plastik"), ("l", "Winyl"),
    ("m", "Różne materiały"), ("n", "Welin"), ("o", "Papier"), ("p", "Gips"), ("q", "Płyta pilśniowa"),
    ("r", "Porcelana"), ("s", "Kamień"), ("t", "Drewno"), ("v", "Skóra wyprawiona"), ("w", "Pergamin"),
];

pub const SOUND_CARRIER: Words = &[
    ("b", "Pas dźwiękowy"), ("d", "Płyta dźwiękowa"), ("e", "Wałek fonograficzny"),
    ("g", "Kartridż dźwiękowy"), ("i", "Taśma filmowa ze ścieżką dźwiękową"), ("q", "Rolka"),
    ("r", "Dostęp zdalny"), ("s", "Kaseta dźwiękowa"), ("t", "Taśma dźwiękowa na szpuli"),
    ("w", "Drut magnetyczny"),
];

pub const ELECTRONIC_CARRIER: Words = &[
    ("a", "Kartridż z taśmą"), ("b", "Kartridż z układem scalonym"), ("c", "Kartridż z dyskiem optycznym"),
    ("d", "Dysk komputerowy"), ("e", "Kartridż z dyskiem"), ("f", "Kaseta z taśmą"), ("h", "Taśma na szpuli"),
    ("j", "Dysk magnetyczny"), ("k", "Karta komputerowa"), ("m", "Dysk magnetooptyczny"),
    ("o", "Dysk optyczny"), ("r", "Dostęp zdalny"), ("s", "Samodzielne urządzenie"),
];

pub const FILM_CARRIER: Words = &[
    ("c", "Kartridż filmowy"), ("f", "Kaseta filmowa"), ("o", "Zwój taśmy filmowej"),
    ("r", "Taśma filmowa na szpuli"),
];

pub const FILM_FORMAT: Words = &[
    ("a", "Standardowa klatka filmu dźwiękowego"), ("b", "Format szerokoekranowy nieanamorfotyczny"),
    ("c", "3D"), ("d", "Format szerokoekranowy anamorfotyczny"), ("e", "Format szerokoekranowy"),
    ("f", "Standardowa klatka filmu niemego"),
];

pub const VIDEO_CARRIER: Words = &[
    ("c", "Kartridż wideo"), ("d", "Płyta wideo"), ("f", "Kaseta wideo"), ("r", "Taśma wideo na szpuli"),
];

pub const VIDEO_FORMAT: Words = &[
    ("a", "Beta"), ("b", "VHS"), ("c", "U-matic"), ("d", "EIAJ"), ("e", "Typ C"), ("f", "Quadruplex"),
    ("g", "LaserDisc"), ("h", "CED"), ("i", "Betacam"), ("j", "Betacam SP"), ("k", "Super-VHS"),
    ("m", "M-II"), ("o", "D-2"), ("p", "8 mm"), ("q", "Hi-8"), ("s", "Blu-ray"), ("v", "DVD"),
];
