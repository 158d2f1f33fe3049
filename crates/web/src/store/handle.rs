//! How components reach the state. Actions get their time here.

use std::ops::Deref;
use std::rc::Rc;

use yew::prelude::*;

use super::action::Action;
use super::reducer;
use super::state::State;
use super::work::Time;
use crate::browser;

/// The state as it was at one render, and the way to change it.
#[derive(Clone)]
pub struct Store {
    state: Rc<State>,
    dispatcher: UseReducerDispatcher<State>,
}

#[hook]
pub fn use_store() -> Store {
    use_context().expect("the app provides the store")
}

impl Store {
    pub fn new(reducer: &UseReducerHandle<State>) -> Self {
        Self { state: Rc::new((**reducer).clone()), dispatcher: reducer.dispatcher() }
    }

    /// A callback that turns its event into an action.
    pub fn on<E>(&self, action: impl Fn(E) -> Action + 'static) -> Callback<E> {
        let dispatcher = self.dispatcher.clone();
        Callback::from(move |event| dispatcher.dispatch(Timed::now(action(event))))
    }

    pub fn dispatch(&self, action: Action) {
        self.dispatcher.dispatch(Timed::now(action));
    }
}

impl Deref for Store {
    type Target = State;

    fn deref(&self) -> &State {
        &self.state
    }
}

impl PartialEq for Store {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.document, &other.document)
            && self.alert == other.alert
            && self.notice == other.notice
            && self.cue == other.cue
    }
}

/// An action, with the time at which it happened.
pub struct Timed {
    action: Action,
    time: Time,
}

impl Timed {
    fn now(action: Action) -> Self {
        Self { action, time: browser::date() }
    }
}

impl Reducible for State {
    type Action = Timed;

    fn reduce(mut self: Rc<Self>, Timed { action, time }: Timed) -> Rc<Self> {
        reducer::reduce(Rc::make_mut(&mut self), action, time);
        self
    }
}
