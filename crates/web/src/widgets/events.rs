//! Short ways to react to events.

use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use yew::prelude::*;

use crate::browser;

/// Listens on the window for as long as the component lives, always with the latest `react`.
#[hook]
pub fn use_listener<F: Fn(&Event) + 'static>(name: &'static str, react: F) {
    let react: Rc<dyn Fn(&Event)> = Rc::new(react);
    let latest = use_mut_ref(|| react.clone());
    latest.replace(react);
    use_effect_with(name, move |&name| {
        let options = EventListenerOptions::enable_prevent_default();
        let listener =
            EventListener::new_with_options(&browser::window(), name, options, move |event| {
                // Reacting may render again, which replaces `latest`, so it must not stay borrowed.
                let react = latest.borrow().clone();
                react(event);
            });
        move || drop(listener)
    });
}

/// A callback that takes no notice of its event.
pub fn on<E>(act: impl Fn() + 'static) -> Callback<E> {
    Callback::from(move |_| act())
}

/// A callback that gives some state a fixed value.
pub fn sets<E, T: Clone + 'static>(state: &UseStateHandle<T>, value: T) -> Callback<E> {
    let setter = state.setter();
    Callback::from(move |_| setter.set(value.clone()))
}
