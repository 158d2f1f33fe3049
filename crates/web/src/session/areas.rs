//! This site's share of the browser's two storages. An embedded page leaves both alone.

use std::rc::Rc;

use js_sys::Object;
use wasm_bindgen::JsValue;

use crate::browser;
use crate::storage::{Area, Refusal, Storage};

/// What all the site's tabs share.
pub fn local() -> Area {
    area(browser::window().local_storage())
}

/// What lasts as long as this tab.
pub fn session() -> Area {
    area(browser::window().session_storage())
}

fn area(storage: Result<Option<web_sys::Storage>, JsValue>) -> Area {
    let storage = storage.ok().flatten().filter(|_| !browser::is_embedded());
    let path = browser::window().location().pathname().unwrap_or_default();
    Area::new(Rc::new(WebStorage(storage)), &path)
}

/// `None` where storage is blocked.
struct WebStorage(Option<web_sys::Storage>);

impl Storage for WebStorage {
    fn get(&self, key: &str) -> Option<String> {
        self.0.as_ref()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, value: &str) -> Result<(), Refusal> {
        let storage = self.0.as_ref().ok_or(Refusal::Blocked)?;
        storage.set_item(key, value).map_err(|_| Refusal::Full)
    }

    fn remove(&self, key: &str) {
        if let Some(storage) = &self.0 {
            _ = storage.remove_item(key);
        }
    }

    fn keys(&self) -> Vec<String> {
        let Some(storage) = &self.0 else { return Vec::new() };
        Object::keys(storage).iter().filter_map(|key| key.as_string()).collect()
    }
}
