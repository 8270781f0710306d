//! Polish and English.

use crate::common::{BNUS, Folder, fixture};

fn books() -> Folder {
    Folder::with(&[("in.txt", &fixture("books.txt"))])
}

#[test]
fn polish_reaches_the_summary_errors_help_log_and_report() {
    let folder = books();
    let run = folder.bnus("--lang pl --report r.html in.txt out.mrc");
    assert!(
        run.errors.contains("Rekordy: odczytane 5") && run.log.contains("Rok nie składa się z czterech cyfr")
    );
    assert!(
        folder.text("r.html").contains("<html lang=\"pl\">")
            && folder.text("r.html").contains("Raport do korekty")
    );
    assert!(
        folder
            .bnus("--lang=pl brak.txt out.txt")
            .errors
            .contains("błąd: nie można odczytać brak.txt: nie ma takiego pliku")
    );
    assert!(folder.bnus("--nonsense --lang pl").errors.contains("nieznana opcja --nonsense"));
    let help = folder.bnus("--lang pl --help");
    assert!(
        help.text().contains("Przykłady:")
            && !["Usage", "Options", "default", "Print"].iter().any(|word| help.text().contains(word))
    );
}

#[test]
fn log_lines_are_the_same_in_both_up_to_the_reason() {
    let [english, polish] = ["en", "pl"].map(|lang| {
        let log = books().bnus(&format!("--lang {lang} in.txt out.mrc")).log;
        log.lines()
            .filter(|line| !line.starts_with('#') && !line.starts_with("note "))
            .map(|line| line.split("] ").next().unwrap().to_owned())
            .collect::<Vec<_>>()
    });
    assert!(english.len() > 20);
    assert_eq!(english, polish);
}

#[cfg(target_os = "linux")]
#[test]
fn the_locale_chooses_the_language() {
    for (locale, word) in [("pl_PL.UTF-8", "Użycie:"), ("de_DE.UTF-8", "Usage:"), ("C", "Usage:")] {
        let help =
            std::process::Command::new(BNUS).arg("--help").env_clear().env("LANG", locale).output().unwrap();
        assert!(String::from_utf8_lossy(&help.stdout).contains(word), "{locale}");
    }
}
