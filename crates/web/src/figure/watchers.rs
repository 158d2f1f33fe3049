//! The two things that Yew cannot listen for: a change of size, and a wheel that may be cancelled.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use super::input::Input;
use super::{Figure, Message};
use crate::browser;

pub struct Watchers {
    observer: ResizeObserver,
    _resized: Closure<dyn Fn()>,
    _wheel: EventListener,
}

impl Watchers {
    pub fn new(viewport: &Element, link: &html::Scope<Figure>) -> Option<Self> {
        let (resizer, wheeler) = (link.clone(), link.clone());
        let resized = Closure::<dyn Fn()>::new(move || resizer.send_message(Message::Resized));
        let observer = ResizeObserver::new(resized.as_ref().unchecked_ref()).ok()?;
        observer.observe(viewport);
        let wheel = EventListener::new_with_options(
            viewport,
            "wheel",
            EventListenerOptions::enable_prevent_default(),
            move |event| {
                let (event, pans) = (
                    event.unchecked_ref::<WheelEvent>(),
                    wheeler.get_component().is_some_and(|it| it.lens.pans()),
                );
                let root = browser::document().document_element();
                if pans
                    && (event.ctrl_key()
                        || root.is_some_and(|it| it.scroll_height() <= it.client_height())
                            && !browser::is_embedded())
                {
                    event.prevent_default();
                    wheeler.send_message(Message::Input(Input::Wheel(event.clone())));
                }
            },
        );
        Some(Self { observer, _resized: resized, _wheel: wheel })
    }
}

impl Drop for Watchers {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
