//! Unicode's normal forms. A browser has their tables already, so the page does not download them.

#[derive(Clone, Copy, Debug)]
pub enum Form {
    /// Accents are joined to their letters.
    Nfc,
    /// Accents stand apart.
    Nfd,
    /// As `Nfc`, with styled and full-width letters made plain.
    Nfkc,
    Nfkd,
}

impl Form {
    pub fn of(self, text: &str) -> String {
        if text.is_ascii() { text.into() } else { self.look_up(text) }
    }

    #[cfg(target_arch = "wasm32")]
    fn look_up(self, text: &str) -> String {
        js_sys::JsString::from(text).normalize(["NFC", "NFD", "NFKC", "NFKD"][self as usize]).into()
    }

    #[cfg(not(target_arch = "wasm32"))]
    fn look_up(self, text: &str) -> String {
        use unicode_normalization::UnicodeNormalization;
        match self {
            Self::Nfc => text.nfc().collect(),
            Self::Nfd => text.nfd().collect(),
            Self::Nfkc => text.nfkc().collect(),
            Self::Nfkd => text.nfkd().collect(),
        }
    }
}
