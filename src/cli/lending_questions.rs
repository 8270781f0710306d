//! The two questions that make one drop enough for Koha: the library's code, and where the barcode is.

use std::path::Path;

use super::console::{ask_until, say};
use crate::error::{Error, ErrorKind};
use crate::holdings::column::{self, Form};
use crate::holdings::settings::{ColumnSource, Filling};
use crate::lang::{Lang, Text};
use crate::options::Options;
use crate::pipeline::{Watcher, survey};
use crate::record::Code;
use crate::report::CopySurvey;

const FOUND: Text = Text::new(
    "Copies in this catalogue: {}. For Koha they become items, which needs two answers.",
    "Egzemplarze w tym katalogu: {}. Aby przenieść je do Kohy, odpowiedz na dwa pytania.",
);
const LIBRARY: Text = Text::new(
    "Your library's code in Koha, such as MAIN (just Enter for another system)",
    "Kod Twojej biblioteki w Kosze, na przykład MAIN (sam Enter, jeśli to inny system)",
);
const BY_BARCODE: Text = Text::new(
    "Koha lends by the number on the book. Compare these subfields with a book's label:",
    "Koha wypożycza po numerze naklejonym na książce. Porównaj te podpola z naklejką:",
);
const CANDIDATE: Text = Text::new(
    "  {}  would serve {} of {} copies, for example: {}",
    "  {}  wystarczy dla {} z {} egzemplarzy, na przykład: {}",
);
const NO_CANDIDATE: Text = Text::new(
    "Koha lends by the number on the book, but no subfield of the copies looks like one.",
    "Koha wypożycza po numerze naklejonym na książce, ale żadne podpole egzemplarzy na taki nie wygląda.",
);
const REST_ARE_MADE: Text = Text::new(
    "Every other copy gets a new barcode, to be printed from Koha.",
    "Każdy pozostały egzemplarz dostanie nowy kod kreskowy, do wydrukowania z Kohy.",
);
const BARCODE: Text = Text::new(
    "The letter of the subfield with that number (just Enter for none)",
    "Litera podpola z tym numerem (sam Enter, jeśli go nie ma)",
);
const NO_SUCH_SUBFIELD: Text = Text::new(
    "no copy has a subfield \"{}\"; answer with one letter, or with nothing",
    "żaden egzemplarz nie ma podpola \"{}\"; podaj jedną literę albo nic",
);

/// A subfield is shown if this percentage of its values could be barcodes.
const PERCENT_USABLE: u64 = 66;

/// Puts the answers into the options. Returns false if there are no copies, or they are for another system.
pub fn ask(input: &Path, options: &mut Options, watcher: &dyn Watcher) -> Result<bool, Error> {
    let lang = options.lang;
    // Barcodes cannot be made until there is a library.
    let for_survey = Options { make_barcodes: false, ..options.clone() };
    let survey = survey::copies(input, &for_survey, watcher)?;
    watcher.pause();
    if survey.copies.count == 0 {
        return Ok(false);
    }
    if options.koha.is_none() {
        say(&FOUND.fill(lang, &[&survey.copies.count]));
        options.koha = ask_until(LIBRARY.get(lang), Some(lang), library_code)?;
        if options.koha.is_none() {
            return Ok(false);
        }
    }
    show_candidates(&survey, lang);
    if let Some(code) = ask_until(BARCODE.get(lang), Some(lang), |answer| subfield(answer, &survey))? {
        let filling = Filling { source: Some(ColumnSource::From(vec![code])), ..Filling::default() };
        options.settings.columns.insert(column::BARCODE, filling);
    }
    options.make_barcodes = true;
    say("");
    Ok(true)
}

fn library_code(answer: &str) -> Result<Option<String>, Error> {
    if answer.is_empty() {
        return Ok(None);
    }
    Form::Code.check(answer).map_err(|cause| Error::from(cause).of_kind(ErrorKind::Options))?;
    Ok(Some(answer.into()))
}

fn show_candidates(survey: &CopySurvey, lang: Lang) {
    let candidates = survey.copies.barcode_candidates(PERCENT_USABLE);
    say("");
    let lead = if candidates.is_empty() { NO_CANDIDATE } else { BY_BARCODE };
    say(lead.get(lang));
    for (code, usage) in candidates {
        let examples = usage.examples.join(" | ");
        say(&CANDIDATE.fill(lang, &[&code, &usage.usable(), &survey.copies.count, &examples]));
    }
    say(REST_ARE_MADE.get(lang));
}

fn subfield(answer: &str, survey: &CopySurvey) -> Result<Option<Code>, Error> {
    if answer.is_empty() {
        return Ok(None);
    }
    for code in Code::typed(answer).into_iter().flat_map(Code::spellings) {
        if survey.copies.has_subfield(code) {
            return Ok(Some(code));
        }
    }
    Err(Error::in_options(NO_SUCH_SUBFIELD, &[&answer]))
}
