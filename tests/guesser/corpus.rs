//! Reading a corpus of titles; its notation is at the top of `titles.txt`.

/// The sets in which MAK, or Windows after it, saves a base.
const MAK_SETS: [&str; 5] = ["utf-8", "cp852", "mazovia", "iso-8859-2", "cp1250"];
/// Of so many titles that are not Polish, one is tried in capitals too.
const TITLES_PER_CAPITALS: usize = 3;

/// The titles of one language.
pub struct Shelf<'a> {
    pub language: &'a str,
    sets: Vec<&'a str>,
    titles: Vec<&'a str>,
}

/// What is scored together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Group {
    PolishInMakSets,
    OtherUtf8,
    OtherDetected,
    NotDetected,
}

pub fn shelves(corpus: &str) -> Vec<Shelf<'_>> {
    let mut shelves = Vec::new();
    for line in corpus.lines() {
        if let Some(heading) = line.strip_prefix('[') {
            let (language, sets) = heading.split_once("] ").unwrap();
            shelves.push(Shelf { language, sets: sets.split(' ').collect(), titles: Vec::new() });
        } else if !line.is_empty() && !line.starts_with('#') {
            shelves.last_mut().unwrap().titles.extend(line.split(" | "));
        }
    }
    shelves
}

impl Shelf<'_> {
    pub fn is_polish(&self) -> bool {
        self.language == "Polish"
    }

    pub fn sets(&self) -> Vec<(&str, Group)> {
        let mut sets = Vec::new();
        for &set in &self.sets {
            sets.push(match set.strip_suffix('*') {
                Some(name) => (name, Group::NotDetected),
                None if self.is_polish() && MAK_SETS.contains(&set) => (set, Group::PolishInMakSets),
                None if set == "utf-8" => (set, Group::OtherUtf8),
                None => (set, Group::OtherDetected),
            });
        }
        sets
    }

    /// As they are written, and then in capitals.
    pub fn titles(&self) -> Vec<String> {
        let step = if self.is_polish() { 1 } else { TITLES_PER_CAPITALS };
        let mut titles: Vec<String> = self.titles.iter().map(|&title| title.into()).collect();
        titles.extend(self.titles.iter().step_by(step).map(|title| title.to_uppercase()));
        titles.retain(|title| !title.is_ascii());
        titles
    }
}

/// The first word that is not ASCII.
pub fn telling_word(title: &str) -> &str {
    title.split([' ', ',']).find(|word| !word.is_ascii()).unwrap()
}
