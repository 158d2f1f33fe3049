//! Small wrappers round the browser, and the few functions that `www/boot.js` provides.

use js_sys::{Array, Promise, Reflect, Uint8Array};
use oit_formats::Diagnostic;
use wasm_bindgen::prelude::*;
use web_sys::{Document, Element, Event, EventTarget, File, HtmlAnchorElement, Window, Worker};
use yew::Callback;

#[wasm_bindgen(js_namespace = oneInTwo)]
extern "C" {
    #[wasm_bindgen(catch, js_name = spawnWorker)]
    pub fn spawn_worker(program: &str) -> Result<Worker, JsValue>;
    /// The document inside an offline copy.
    #[wasm_bindgen(js_name = packedWork)]
    pub fn packed_work() -> Option<String>;
    /// A promise of the single-file site with `work` in it, or of nothing if that cannot be fetched.
    #[wasm_bindgen(js_name = offlineCopy)]
    fn fetch_offline_copy(work: &str) -> Promise;

    /// Saves a file, with the type that goes with its name's ending.
    #[wasm_bindgen(js_name = download)]
    pub fn download(name: &str, text: &str);

    #[wasm_bindgen(js_name = download)]
    pub fn download_bytes(name: &str, bytes: &[u8]);

    /// Asks the browser, once, not to evict the storage.
    #[wasm_bindgen(js_name = keepStorage)]
    pub fn keep_storage();

    #[wasm_bindgen(js_name = callCourse)]
    fn call_course_api(function: &str, arguments: Array) -> Option<String>;

    /// Whether the whole site has been stored.
    #[wasm_bindgen(js_name = worksOffline)]
    pub fn works_offline() -> bool;

    /// "light", "dark" or "system".
    #[wasm_bindgen(js_name = chooseTheme)]
    pub fn choose_theme(name: &str);
    /// Replaces the page with a plain message and a way to save `work`.
    pub fn fail(reason: &str, work: &str);
}

pub fn window() -> Window {
    web_sys::window().unwrap_throw()
}

pub fn document() -> Document {
    window().document().unwrap_throw()
}

pub fn address() -> String {
    window().location().href().unwrap_or_default()
}

/// The site's address, without a query or a fragment.
pub fn home() -> String {
    address().split(['?', '#']).next().unwrap_or_default().into()
}

pub fn is_embedded() -> bool {
    oit_formats::stored::link::parameter(&address(), "embed") == Some("1")
}

/// Milliseconds since 1970.
pub fn date() -> u64 {
    js_sys::Date::now() as u64
}

/// Milliseconds since the page loaded, for timing motion.
pub fn now() -> f64 {
    window().performance().map_or(0.0, |clock| clock.now())
}

pub fn matches_media(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}

/// Whether the page has its layout for phones.
pub fn is_narrow() -> bool {
    matches_media("(max-width: 900px)")
}

/// Saves a document as a file that the site can open.
pub fn save_document(document: &oit_formats::Document) {
    download("one-in-two.json", &document.to_json());
}

/// Gives `ready` the whole site as one page with a document in it, or the reason why not.
pub fn offline_copy(document: &oit_formats::Document, ready: Callback<Result<String, String>>) {
    let page = wasm_bindgen_futures::JsFuture::from(fetch_offline_copy(&document.to_json()));
    wasm_bindgen_futures::spawn_local(async move {
        let page = page.await.ok().and_then(|page| page.as_string());
        ready.emit(
            page.ok_or(
                "The offline copy could not be fetched. Try again when you are online.".into(),
            ),
        );
    });
}

/// Calls a function of the course system's API. `None` if there is none, or if it throws.
pub fn call_course(function: &str, arguments: &[&str]) -> Option<String> {
    call_course_api(function, arguments.iter().map(|&argument| JsValue::from(argument)).collect())
}

/// Saves what is at `url` as a file called `name`.
pub fn download_url(name: &str, url: &str) {
    if let Ok(link) =
        document().create_element("a").map(JsCast::unchecked_into::<HtmlAnchorElement>)
    {
        link.set_href(url);
        link.set_download(name);
        link.click();
    }
}

/// Reads a file as text, in whichever encoding it has.
pub fn read_file(file: File, done: Callback<Result<String, Diagnostic>>) {
    wasm_bindgen_futures::spawn_local(async move {
        // One byte past the limit is enough for the reader to refuse the file.
        let bytes = read_bytes(&file, oit_core::limits::INPUT_BYTES + 1).await;
        done.emit(bytes.and_then(|bytes| oit_formats::decode(&bytes)));
    });
}

/// The start of a file, up to `limit` bytes.
pub async fn read_bytes(file: &File, limit: usize) -> Result<Vec<u8>, Diagnostic> {
    let unreadable = |_| Diagnostic::overall("The browser could not read this file.");
    let head = file.slice_with_f64_and_f64(0.0, limit as f64).map_err(unreadable)?;
    let buffer =
        wasm_bindgen_futures::JsFuture::from(head.array_buffer()).await.map_err(unreadable)?;
    Ok(Uint8Array::new(&buffer).to_vec())
}

/// The page checks evidence as long as any that it can save, and refuses a longer file unread.
pub fn read_evidence(file: File, done: Callback<Result<Vec<u8>, Diagnostic>>) {
    let limit = oit_formats::writers::DOWNLOAD_BYTES;
    if let Err(refusal) = oit_formats::stored::evidence::refuse_oversize(file.size() as u64, limit)
    {
        return done.emit(Err(refusal));
    }
    wasm_bindgen_futures::spawn_local(async move { done.emit(read_bytes(&file, limit).await) });
}

/// The value of the input, text area or select that an event came from.
pub fn value_of(event: &Event) -> String {
    let value = |field: EventTarget| Reflect::get(&field, &"value".into()).ok()?.as_string();
    event.target().and_then(value).unwrap_or_default()
}

/// Whether the event came from inside an element that `selector` matches.
pub fn comes_from(event: &Event, selector: &str) -> bool {
    let element = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    element.is_some_and(|element| element.closest(selector).ok().flatten().is_some())
}
