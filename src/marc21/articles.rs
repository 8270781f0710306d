//! Definite and indefinite articles, which a title does not file under.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::lists::table_lines;

/// For each article, in lower case, the codes of the languages that have it.
static LANGUAGES_OF: LazyLock<FxHashMap<&str, Vec<&str>>> = LazyLock::new(|| {
    let mut languages_of: FxHashMap<&str, Vec<&str>> = FxHashMap::default();
    for line in table_lines(include_str!("articles.tsv")) {
        let Some((language, articles)) = line.split_once('\t') else { continue };
        for article in articles.split(' ') {
            languages_of.entry(article).or_default().push(language);
        }
    }
    languages_of
});

fn languages_of(word: &str) -> &'static [&'static str] {
    LANGUAGES_OF.get(word.to_lowercase().as_str()).map_or(&[], Vec::as_slice)
}

/// In any language. Most are also words of some other, so this needs a further sign, such as a cataloguer's mark.
pub fn is_article(word: &str) -> bool {
    !languages_of(word).is_empty()
}

pub fn is_article_of(language: &str, word: &str) -> bool {
    languages_of(word).iter().any(|code| code.eq_ignore_ascii_case(language))
}
