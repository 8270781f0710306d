//! File names from ids, which are the user's text.

use std::hash::{BuildHasher, RandomState};

use rustc_hash::FxHashMap;

/// In bytes. Windows allows 260 characters for the whole path.
const LONGEST: usize = 100;
const DEVICES: [&str; 6] = ["con", "prn", "aux", "nul", "conin$", "conout$"];

/// The names given so far, whatever their case, as hashes.
#[derive(Default)]
pub struct Names {
    state: RandomState,
    /// With the last number that was tried after each.
    taken: FxHashMap<u64, u32>,
}

impl Names {
    fn key(&self, name: &str) -> u64 {
        self.state.hash_one(name.to_uppercase())
    }

    pub fn reserve(&mut self, name: &str) {
        self.taken.entry(self.key(name)).or_insert(1);
    }

    /// `id.ext`, made safe, or `id~2.ext` and so on while that is taken or `is_usable` refuses it.
    pub fn give(&mut self, id: &str, extension: &str, is_usable: impl Fn(&str) -> bool) -> String {
        let stem = safe_stem(id);
        let mut name = format!("{stem}.{extension}");
        let first = self.key(&name);
        let mut number = self.taken.get(&first).copied().unwrap_or(1);
        while self.taken.contains_key(&self.key(&name)) || !is_usable(&name) {
            number += 1;
            name = format!("{stem}~{number}.{extension}");
        }
        self.reserve(&name);
        if is_usable(&format!("{stem}.{extension}")) {
            self.taken.insert(first, number);
        }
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
