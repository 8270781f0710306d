//! The one definition of the arguments, from which help, the man page and completions are made.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser, ValueParser};
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};

use crate::lang::{Lang, Text};
use crate::options::{Copies, InputFormat, OutputFormat, Profile};

const ABOUT: Text = Text::new(
    "Converts library catalogues from MAK's MARC BN to MARC 21, and back",
    "Konwertuje katalogi biblioteczne z MARC BN (system MAK) do MARC 21 i z powrotem",
);
const EXAMPLES: Text = Text::new(
    "Examples:
  bnus in.txt                            everything, in a new folder beside the input
  bnus --ask in.txt                      the same for Koha, after two questions
  bnus --koha MAIN --make-barcodes in.txt out.mrc
                                         books and their copies, ready to lend in Koha
  bnus --copies 852 in.txt out.mrc       copies for Alma and other systems
  bnus in.txt out.txt                    books, for a MARC 21 base in MAK
  bnus in.txt out.mrc --report r.html    with a report of what to proof-read
  bnus --reverse in.mrc out.txt          MARC 21 to MARC BN
  bnus --out-dir done *.txt              many bases in one run
  bnus                                   asks for the files",
    "Przykłady:
  bnus we.txt                            wszystko, w nowym folderze obok pliku
  bnus --ask we.txt                      to samo dla Kohy, po dwóch pytaniach
  bnus --koha MAIN --make-barcodes we.txt wy.mrc
                                         książki z egzemplarzami, gotowe do wypożyczania w Kosze
  bnus --copies 852 we.txt wy.mrc        egzemplarze dla Almy i innych systemów
  bnus we.txt wy.txt                     książki, dla bazy MARC 21 w MAK-u
  bnus we.txt wy.mrc --report r.html     z raportem do korekty
  bnus --reverse we.mrc wy.txt           z MARC 21 do MARC BN
  bnus --out-dir gotowe *.txt            wiele baz naraz
  bnus                                   pyta o pliki",
);
const USAGE: Text = Text::new("Usage:", "Użycie:");
const FORMS: Text = Text::new(
    "bnus [OPTIONS] [INPUT [OUTPUT]]\n       bnus [OPTIONS] --out-dir FOLDER INPUT...",
    "bnus [OPCJE] [WEJŚCIE [WYNIK]]\n        bnus [OPCJE] --out-dir FOLDER WEJŚCIE...",
);
const EXIT_STATUS: Text = Text::new(
    "Exit status:
  0  every record was converted; the log may hold findings
  1  the output is written, but a record is not, or --strict saw a finding
  2  nothing was written",
    "Kod wyjścia:
  0  wszystkie rekordy skonwertowano; dziennik może zawierać uwagi
  1  wynik zapisano, ale bez któregoś rekordu, albo --strict napotkał uwagę
  2  niczego nie zapisano",
);

const FILE: Text = Text::new("FILE", "PLIK");
const NAME: Text = Text::new("NAME", "NAZWA");
const FORMAT: Text = Text::new("FORMAT", "FORMAT");
const NUMBER: Text = Text::new("N", "N");

#[derive(Clone, Copy)]
enum Takes {
    Nothing,
    Value(Text, fn() -> ValueParser),
    Files,
    Action(fn() -> ArgAction),
}

const PATH: Takes = Takes::Value(FILE, || value_parser!(PathBuf));
const WORD: Takes = Takes::Value(NAME, || value_parser!(String));

const INPUT_FORMATS: &[(&str, InputFormat)] = &[
    ("mak", InputFormat::Mak),
    ("iso2709", InputFormat::Iso2709),
    ("marcxml", InputFormat::MarcXml),
    ("mrk", InputFormat::Mrk),
];
const OUTPUT_FORMATS: &[(&str, OutputFormat)] = &[
    ("mak", OutputFormat::Mak),
    ("mak-spaced", OutputFormat::MakSpaced),
    ("iso2709", OutputFormat::Iso2709),
    ("marcxml", OutputFormat::MarcXml),
    ("mrk", OutputFormat::Mrk),
    ("plmet", OutputFormat::Plmet),
    ("rdf", OutputFormat::Rdf),
];
const PROFILES: &[(&str, Profile)] = &[("published", Profile::Published), ("current", Profile::Current)];
const LANGUAGES: &[(&str, Lang)] = &[("pl", Lang::Polish), ("en", Lang::English)];
const COPIES: &[(&str, Copies)] =
    &[("960", Copies::Field960), ("923", Copies::Field923), ("852", Copies::Field852)];

fn one_of<T: Copy + Send + Sync + 'static>(choices: &'static [(&'static str, T)]) -> ValueParser {
    let names = PossibleValuesParser::new(choices.iter().map(|(name, _)| *name));
    names.map(move |typed: String| choice_named(&typed, choices)).into()
}

/// The parser has made sure that there is one.
fn choice_named<T: Copy>(typed: &str, choices: &[(&str, T)]) -> T {
    let found = choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(typed));
    found.unwrap_or(&choices[0]).1
}

/// A heading of the help, and each of its arguments: the name, what it takes, and its line.
type Group = (Text, &'static [(&'static str, Takes, Text)]);

#[rustfmt::skip]
const GROUPS: &[Group] = &[
    (Text::new("Files", "Pliki"), &[
        ("files", Takes::Files, Text::new(
            "The input and the output; - is standard input or output",
            "Plik wejściowy i wynikowy; - oznacza standardowe wejście lub wyjście")),
        ("out-dir", Takes::Value(Text::new("FOLDER", "FOLDER"), || value_parser!(PathBuf)), Text::new(
            "Convert every file named into this folder",
            "Skonwertuj każdy podany plik do tego folderu")),
        ("file-per-record", Takes::Nothing, Text::new(
            "Make the output a folder with one file for each record, named by its id",
            "Zapisz wynik jako folder z osobnym plikiem dla każdego rekordu, nazwanym jego numerem")),
        ("append", Takes::Nothing, Text::new(
            "Add to the output and to the log",
            "Dopisz do wyniku i do dziennika")),
    ]),
    (Text::new("Mode (MARC BN books by default)", "Tryb (domyślnie książki w MARC BN)"), &[
        ("serial", Takes::Nothing, Text::new("MARC BN serials to MARC 21 (BNUSCZ)", "Czasopisma z MARC BN do MARC 21 (BNUSCZ)")),
        ("fides", Takes::Nothing, Text::new("MARC FIDES to MARC 21 (BNUSF)", "Z MARC FIDES do MARC 21 (BNUSF)")),
        ("reverse", Takes::Nothing, Text::new("MARC 21 to MARC BN (USBN)", "Z MARC 21 do MARC BN (USBN)")),
        ("unimarc", Takes::Nothing, Text::new("UNIMARC to MARC 21", "Z UNIMARC do MARC 21")),
        ("marc21", Takes::Nothing, Text::new(
            "Already MARC 21: change the file format only",
            "Dane już w MARC 21: zmień tylko format pliku")),
    ]),
    (Text::new("Copies", "Egzemplarze"), &[
        ("koha", Takes::Value(Text::new("LIBRARY", "BIBLIOTEKA"), || value_parser!(String)), Text::new(
            "Write for Koha, with an item for each copy; LIBRARY is your library's code there",
            "Zapisz rekordy dla Kohy, z egzemplarzami w polu 952; BIBLIOTEKA to kod Twojej biblioteki w Kosze")),
        ("copies", Takes::Value(Text::new("TAG", "POLE"), || one_of(COPIES)), Text::new(
            "Where the copies go: 960 (the default) or 923, or 852 as standard holdings",
            "Dokąd trafiają egzemplarze: do pola 960 (domyślnie), 923 albo standardowego 852")),
        ("make-barcodes", Takes::Nothing, Text::new(
            "Give a barcode to each item that would have none, so that it can be lent",
            "Nadaj kod kreskowy każdemu egzemplarzowi, który go nie ma, aby dało się go wypożyczyć")),
        ("ask", Takes::Nothing, Text::new(
            "With one file and no output, ask for the library's code in Koha and for its barcodes",
            "Przy jednym pliku bez wyniku zapytaj o kod biblioteki w Kosze i o kody kreskowe")),
        ("settings", PATH, Text::new(
            "Your library's codes, and what the subfields of its copies hold",
            "Kody Twojej biblioteki i znaczenie podpól w egzemplarzach")),
        ("write-settings", PATH, Text::new(
            "Also write a settings file to start from, which shows what the copies hold",
            "Zapisz też plik ustawień do wypełnienia, z wykazem tego, co zawierają egzemplarze")),
    ]),
    (Text::new("Headings", "Hasła"), &[
        ("write-headings", PATH, Text::new(
            "Find headings that stand in several forms, write them to this new sheet, and join the sure ones",
            "Znajdź hasła zapisane w kilku formach, zapisz je w tym nowym arkuszu i scal pewne")),
        ("headings", PATH, Text::new(
            "Change headings as this sheet decides",
            "Zmień hasła według decyzji w tym arkuszu")),
    ]),
    (Text::new("Rules", "Reguły"), &[
        ("profile", Takes::Value(NAME, || one_of(PROFILES)), Text::new(
            "published (the default for MAK text and --marc21) or current (valid MARC 21 today)",
            "published (domyślny dla tekstu MAK i --marc21) albo current (poprawny dziś MARC 21)")),
        ("konwer", PATH, Text::new(
            "Your own rules; by default KONWER in the current folder",
            "Własne reguły; domyślnie KONWER z bieżącego folderu")),
        ("konwer-first", Takes::Nothing, Text::new(
            "Let KONWER outrank the published rules too",
            "Daj plikowi KONWER pierwszeństwo także przed opublikowanymi regułami")),
        ("no-konwer", Takes::Nothing, Text::new("Do not read KONWER", "Nie czytaj pliku KONWER")),
        ("keep-unmapped", Takes::Nothing, Text::new(
            "Carry every unconverted value in field 886",
            "Zachowaj każdą nieprzeniesioną wartość w polu 886")),
        ("split-volumes", Takes::Nothing, Text::new(
            "Write one record for each field 224",
            "Zapisz osobny rekord dla każdego pola 224")),
    ]),
    (Text::new("File formats", "Formaty plików"), &[
        ("from", Takes::Value(FORMAT, || one_of(INPUT_FORMATS)), Text::new(
            "mak, iso2709, marcxml or mrk; by default judged from the content",
            "mak, iso2709, marcxml albo mrk; domyślnie według zawartości")),
        ("to", Takes::Value(FORMAT, || one_of(OUTPUT_FORMATS)), Text::new(
            "mak, mak-spaced, iso2709, marcxml, mrk, plmet or rdf; by default by the extension (.mrc .xml .mrk .rdf), else MAK text",
            "mak, mak-spaced, iso2709, marcxml, mrk, plmet albo rdf; domyślnie według rozszerzenia (.mrc .xml .mrk .rdf), inaczej tekst MAK")),
        ("encoding", WORD, Text::new(
            "The input's character set: cp852, mazovia, iso-8859-2, cp1250, utf-8, utf-16, marc-8, iso-5426, iso-6937 and others; detected by default",
            "Zestaw znaków wejścia: cp852, mazovia, iso-8859-2, cp1250, utf-8, utf-16, marc-8, iso-5426, iso-6937 i inne; domyślnie rozpoznawany")),
        ("output-encoding", WORD, Text::new(
            "The character set of MAK text; by default that of a MAK input, else utf-8",
            "Zestaw znaków tekstu MAK; domyślnie taki jak wejścia z MAK-a, inaczej utf-8")),
        ("wrap", Takes::Value(NUMBER, || value_parser!(usize).into()), Text::new(
            "The line width of a MAK export, 76 by default, 0 for none",
            "Szerokość wiersza eksportu MAK, domyślnie 76, 0 bez łamania")),
        ("plmet-namespace", Takes::Value(Text::new("URI", "URI"), || clap::builder::NonEmptyStringValueParser::new().into()), Text::new(
            "The namespace of PLMET's own elements",
            "Przestrzeń nazw własnych elementów PLMET")),
    ]),
    (Text::new("Proof-reading", "Korekta"), &[
        ("log", PATH, Text::new("Where findings go; mak.log by default", "Dziennik uwag; domyślnie mak.log")),
        ("report", PATH, Text::new(
            "Write what to proof-read: a page, or for .csv a sheet",
            "Zapisz raport do korekty: stronę HTML, a dla .csv arkusz")),
        ("authorities", PATH, Text::new(
            "Write authority records for people with pseudonyms or other names",
            "Zapisz rekordy wzorcowe osób, które mają pseudonimy lub inne nazwy")),
        ("strict", Takes::Nothing, Text::new("Exit with 1 on any finding", "Zakończ kodem 1, jeśli jest jakakolwiek uwaga")),
    ]),
    (Text::new("Program", "Program"), &[
        ("lang", Takes::Value(Text::new("pl|en", "pl|en"), || one_of(LANGUAGES)), Text::new(
            "The language; by default that of the system",
            "Język; domyślnie taki jak systemu")),
        ("threads", Takes::Value(NUMBER, || value_parser!(NonZeroUsize).into()), Text::new(
            "How many cores to use; all by default",
            "Liczba używanych rdzeni; domyślnie wszystkie")),
        ("quiet", Takes::Nothing, Text::new("No progress and no summary", "Bez paska postępu i podsumowania")),
        ("verbose", Takes::Nothing, Text::new("Show the profile and threads that each file gets", "Pokaż profil i wątki użyte dla każdego pliku")),
        ("completions", Takes::Value(Text::new("SHELL", "POWŁOKA"), || value_parser!(clap_complete::Shell).into()), Text::new(
            "Print completions for bash, elvish, fish, powershell or zsh",
            "Wypisz podpowiedzi dla bash, elvish, fish, powershell albo zsh")),
        ("man", Takes::Nothing, Text::new("Print the man page", "Wypisz stronę podręcznika man")),
        ("help", Takes::Action(|| ArgAction::Help), Text::new("Print this help", "Wypisz tę pomoc")),
        ("version", Takes::Action(|| ArgAction::Version), Text::new("Print the version", "Wypisz wersję")),
    ]),
];

const SHORT: [(&str, char); 4] = [("quiet", 'q'), ("verbose", 'v'), ("help", 'h'), ("version", 'V')];
const CONFLICTS: [(&str, &[&str]); 6] = [
    ("koha", &["copies", "reverse"]),
    ("fides", &["serial", "reverse"]),
    ("unimarc", &["serial", "fides", "reverse"]),
    ("marc21", &["serial", "fides", "reverse", "unimarc"]),
    ("no-konwer", &["konwer"]),
    ("quiet", &["verbose"]),
];

pub fn build(lang: Lang) -> Command {
    let template = format!(
        "{{about}}\n\n{}\n\n{} {{usage}}\n\n{{all-args}}{{after-help}}",
        EXAMPLES.get(lang),
        USAGE.get(lang)
    );
    let mut command = Command::new("bnus")
        .version(env!("CARGO_PKG_VERSION"))
        .about(ABOUT.get(lang))
        .override_usage(FORMS.get(lang))
        .after_help(EXIT_STATUS.get(lang))
        .help_template(template)
        .disable_help_flag(true)
        .disable_version_flag(true)
        .args_override_self(true);
    for (heading, arguments) in GROUPS {
        for &(name, takes, help) in *arguments {
            let described = argument(name, takes, lang).help(help.get(lang));
            command = command.arg(described.help_heading(heading.get(lang)));
        }
    }
    command
}

fn argument(name: &'static str, takes: Takes, lang: Lang) -> Arg {
    let mut argument = Arg::new(name);
    if let Some(&(_, letter)) = SHORT.iter().find(|(long, _)| *long == name) {
        argument = argument.short(letter);
    }
    if let Some(&(_, others)) = CONFLICTS.iter().find(|(flag, _)| *flag == name) {
        argument = argument.conflicts_with_all(others);
    }
    match takes {
        Takes::Nothing => argument.long(name).action(ArgAction::SetTrue),
        Takes::Action(action) => argument.long(name).action(action()),
        Takes::Files => {
            argument.value_name(FILE.get(lang)).action(ArgAction::Append).value_parser(value_parser!(PathBuf))
        }
        Takes::Value(shown, parser) => argument
            .long(name)
            .value_name(shown.get(lang))
            .value_parser(parser())
            .ignore_case(true)
            .hide_possible_values(true),
    }
}

/// The man page or the completions, if one of them is asked for.
pub fn generated(matches: &ArgMatches, lang: Lang) -> std::io::Result<Option<Vec<u8>>> {
    let mut text = Vec::new();
    if let Some(&shell) = matches.get_one::<clap_complete::Shell>("completions") {
        clap_complete::generate(shell, &mut build(lang), "bnus", &mut text);
    } else if matches.get_flag("man") {
        let command = build(lang).after_help(format!("{}\n\n{}", EXAMPLES.get(lang), EXIT_STATUS.get(lang)));
        clap_mangen::Man::new(command).render(&mut text)?;
    } else {
        return Ok(None);
    }
    Ok(Some(text))
}
