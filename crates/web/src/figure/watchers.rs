//! The two things that Yew cannot listen for: a change of size, and a wheel that may be cancelled.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// Watches for as long as it lives.
pub struct Watchers {
    observer: ResizeObserver,
    _resized: Closure<dyn Fn()>,
    _wheel: EventListener,
}

impl Watchers {
    pub fn new(
        element: &Element,
        onresize: Callback<()>,
        onwheel: impl Fn(&WheelEvent) + 'static,
    ) -> Option<Self> {
        let resized = Closure::<dyn Fn()>::new(move || onresize.emit(()));
        let observer = ResizeObserver::new(resized.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        let options = EventListenerOptions::enable_prevent_default();
        let wheel = EventListener::new_with_options(element, "wheel", options, move |event| {
            onwheel(event.unchecked_ref());
        });
        Some(Self { observer, _resized: resized, _wheel: wheel })
    }
}

impl Drop for Watchers {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
