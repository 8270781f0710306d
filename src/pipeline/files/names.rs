//! File names from ids, which are the user's text.

use std::hash::{BuildHasher, RandomState};

use rustc_hash::{FxHashMap, FxHashSet};

/// In bytes. Windows allows 260 characters for the whole path.
const LONGEST: usize = 100;
const DEVICES: [&str; 6] = ["con", "prn", "aux", "nul", "conin$", "conout$"];

/// The names given so far, whatever their case, as hashes.
#[derive(Default)]
pub struct Names {
    state: RandomState,
    taken: FxHashSet<u64>,
    /// By a name that was not free, the last number given in its place. Thousands of records may have one id.
    last_numbers: FxHashMap<u64, u32>,
}

impl Names {
    fn key(&self, name: &str) -> u64 {
        self.state.hash_one(name.to_uppercase())
    }

    pub fn reserve(&mut self, name: &str) {
        self.taken.insert(self.key(name));
    }

    /// `id.ext`, made safe, or `id~2.ext` and so on while that is taken or `is_usable` refuses it.
    pub fn give(&mut self, id: &str, extension: &str, is_usable: impl Fn(&str) -> bool) -> String {
        let stem = safe_stem(id);
        let mut name = format!("{stem}.{extension}");
        let first = self.key(&name);
        while self.taken.contains(&self.key(&name)) || !is_usable(&name) {
            let number = self.last_numbers.entry(first).or_insert(1);
            *number += 1;
            name = format!("{stem}~{number}.{extension}");
        }
        self.reserve(&name);
        name
    }
}

/// Letters, digits and a few signs, which every system takes and none reads as a path, an option or a device.
fn safe_stem(id: &str) -> String {
    let mut stem = String::new();
    for sign in id[..id.floor_char_boundary(LONGEST)].chars() {
        let is_safe = sign.is_alphanumeric() || !stem.is_empty() && "-.+()".contains(sign);
        stem.push(if is_safe { sign } else { '_' });
    }
    if names_a_device(&stem) {
        stem.insert(0, '_');
    }
    stem
}

/// On Windows, whatever follows a full stop.
fn names_a_device(stem: &str) -> bool {
    let start = stem.split('.').next().unwrap_or_default().to_lowercase();
    match start.strip_prefix("com").or(start.strip_prefix("lpt")) {
        Some(port) => port.chars().count() == 1 && port.starts_with(char::is_numeric),
        None => DEVICES.contains(&start.as_str()),
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;

    #[test]
    fn a_name_that_the_folder_keeps_is_numbered_on_from_the_last() {
        let mut names = Names::default();
        let asked = Cell::new(0);
        let is_usable = |name: &str| {
            asked.set(asked.get() + 1);
            !["b1.txt", "b1~2.txt"].contains(&name)
        };
        assert_eq!(names.give("b1", "txt", is_usable), "b1~3.txt");
        asked.set(0);
        assert_eq!(names.give("b1", "txt", is_usable), "b1~4.txt");
        assert_eq!(asked.get(), 2, "the numbers were tried from the start again");
    }
}
