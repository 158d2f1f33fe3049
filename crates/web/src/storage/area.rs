//! One deployment's share of a storage that its whole origin uses.

use std::rc::Rc;

/// Every key of every version starts with this.
const PROJECT: &str = "one-in-two:";
/// The format of the pieces, the progress and the preferences, and that of the shelf.
const FORMAT: u32 = 2;
const SHELF_FORMAT: u32 = 3;

/// Text by key, as the browser keeps it.
pub trait Storage {
    fn get(&self, key: &str) -> Option<String>;

    /// A refusal leaves the old value as it was.
    fn set(&self, key: &str, value: &str) -> Result<(), Refusal>;

    fn remove(&self, key: &str);

    fn keys(&self) -> Vec<String>;
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Refusal {
    Full,
    /// The browser lets the site keep nothing.
    Blocked,
}

#[derive(Clone)]
pub struct Area {
    storage: Rc<dyn Storage>,
    prefix: String,
}

impl Area {
    /// The area of the site whose page is at `path`. `www/boot.js` names it in the same way.
    pub fn new(storage: Rc<dyn Storage>, path: &str) -> Self {
        let site =
            if path.ends_with("/index.html") { path.trim_end_matches("index.html") } else { path };
        // No path has a `#`, so no site's prefix starts another's.
        Self { storage, prefix: format!("{PROJECT}{FORMAT}:{site}#") }
    }

    /// Where the same site keeps its lessons, its homework and its answers.
    pub fn shelf(&self) -> Self {
        let prefix = self.prefix.replacen(&format!(":{FORMAT}:"), &format!(":{SHELF_FORMAT}:"), 1);
        Self { storage: self.storage.clone(), prefix }
    }

    /// Where the first release kept its keys, for all deployments together.
    pub fn released(&self) -> Self {
        Self { storage: self.storage.clone(), prefix: PROJECT.into() }
    }

    pub fn get(&self, name: &str) -> Option<String> {
        self.storage.get(&self.key(name))
    }

    pub fn set(&self, name: &str, value: &str) -> Result<(), Refusal> {
        self.storage.set(&self.key(name), value)
    }

    pub fn remove(&self, name: &str) {
        self.storage.remove(&self.key(name));
    }

    /// The rest of each name that starts with `start`.
    pub fn names_after(&self, start: &str) -> Vec<String> {
        let start = self.key(start);
        self.storage
            .keys()
            .iter()
            .filter_map(|key| Some(key.strip_prefix(&start)?.into()))
            .collect()
    }

    /// A small choice such as the theme. Until it is made here, the first release's holds.
    pub fn preference(&self, name: &str) -> Option<String> {
        self.get(name).or_else(|| self.released().get(name))
    }

    fn key(&self, name: &str) -> String {
        format!("{}{name}", self.prefix)
    }
}
