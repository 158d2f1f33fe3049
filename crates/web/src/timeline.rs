//! The one timeline for every animation, with its caption and its keys.

use gloo_timers::callback::Timeout;
use oit_figures::beamer;
use oit_formats::writers;
use oit_frame::{Bookmark, Frame};
use oit_stories::printing;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::browser::{self, comes_from, value_of};
use crate::clicker;
use crate::look::Look;
use crate::store::keys::LAST_STEP;
use crate::store::lesson::current_slide;
use crate::store::{Action, Direction, Store, THE_END, browse, use_store};
use crate::widgets::{Menu, button, icon, icon_button, on, select, sentence, sets, use_listener};

const SPEED_NAMES: [&str; 5] = ["½×", "1×", "2×", "4×", "16×"];
const SPEEDS: [f64; 5] = [0.5, 1.0, 2.0, 4.0, 16.0];
const MOST_EXPORTED: usize = 300;
const MOST_BOOKMARKS: usize = 200;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub length: usize,
    pub step: usize,
    pub caption: AttrValue,
    pub bookmarks: Vec<Bookmark>,
    /// The step that shows while the document names none.
    pub rest: usize,
    /// The step at which a slide ends, if its setting does not say.
    #[prop_or_default]
    pub slide_end: Option<usize>,
    /// Any frame, for export.
    pub frame: Callback<usize, Frame>,
    /// A line about whatever the reader is pointing at.
    #[prop_or_default]
    pub why: Option<AttrValue>,
    /// Whether stepping past either end leads on to something else.
    #[prop_or_default]
    pub steps_across: bool,
}

#[function_component]
pub fn Timeline(props: &Props) -> Html {
    let store = use_store();
    let step = props.step;
    let slide = current_slide(&store.document).map(|(_, slide)| slide);
    let slide_end = LAST_STEP
        .get(&store.document)
        .map(|end| end as usize)
        .or(props.slide_end)
        .filter(|_| slide.is_some());
    let arrives_from_behind = store.document.step == Some(THE_END);
    let dispatch = store.on(show);
    use_effect_with(slide_end.filter(|_| arrives_from_behind), move |&end| {
        if let Some(end) = end {
            dispatch.emit(end);
        }
    });
    let last = slide_end.filter(|&end| end >= step).unwrap_or(usize::MAX).min(props.length - 1);
    let first = slide
        .map_or(0, |slide| slide.state.step.map_or(props.rest, |step| step as usize).min(last));
    let steps_across = props.steps_across || slide.is_some();
    let look = use_context::<Look>().unwrap_or_default();
    let is_presenting = look.presenting;
    let speed = use_state_eq(|| 1);
    // A longer caption gets longer to be read.
    let pause_ms = (600.0 + 11.0 * props.caption.len() as f64) / SPEEDS[*speed];
    let player = use_player(&store, step, last, pause_ms as u32);
    let player = Player { first, ..player };
    let for_keys = player.clone();
    use_listener("keydown", move |event| {
        let event = event.unchecked_ref();
        // At a desk, an arrow key that runs off the end should not leave the topic by surprise.
        let may_cross = steps_across || is_presenting || clicker::is_page_key(event);
        if let Some(command) = command_for(event, is_presenting)
            && (may_cross || !for_keys.would_cross(command))
        {
            event.prevent_default();
            for_keys.obey(command);
        }
    });

    let scrub = player.on(|event: InputEvent| Command::Show(value_of(&event).parse().unwrap_or(0)));
    let set_speed = speed.setter();
    html! {
        <div class="timeline">
            if let Some(why) = &props.why {
                <p class="why" aria-live="polite" title={why.clone()}>{ sentence(why) }</p>
            }
            <p class="caption" role="status" aria-label="Step">{ sentence(&props.caption) }</p>
            if look.printing { <p class="on-paper">{ sentence(printing::caption(&props.caption)) }</p> }
            if last > 0 || steps_across {
                <div class="transport" role="group" aria-label="Timeline">
                    { icon_button("To the start", "first", step > 0, player.on(|_| Command::Show(0))) }
                    { icon_button("Previous step", "previous", step > 0 || steps_across, player.on(|_| Command::Step(Direction::Back))) }
                    <button
                        type="button"
                        class="play"
                        disabled={last == 0}
                        onclick={player.on(|_| Command::PlayOrPause)}
                    >
                        if *player.playing {
                            { icon("pause") }
                            { "Pause" }
                        } else {
                            { icon("play") }
                            { "Play" }
                        }
                    </button>
                    { icon_button("Next step", "next", step < last || steps_across, player.on(|_| Command::Step(Direction::Forward))) }
                    { icon_button("To the end", "last", step < last, player.on(|_| Command::ShowLast)) }
                    <input
                        type="range"
                        aria-label="Position"
                        aria-valuetext={format!("{} of {}", step + 1, last + 1)}
                        min="0"
                        max={last.to_string()}
                        value={step.to_string()}
                        onpointerdown={sets(&player.playing, false)}
                        oninput={scrub}
                    />
                    <span class="count">{ format!("{} / {}", step + 1, last + 1) }</span>
                    { bookmark_list(&player, &props.bookmarks) }
                    { select(Some("Speed"), &SPEED_NAMES, *speed, Callback::from(move |choice| set_speed.set(choice))) }
                    { export_menu(store.clone(), props.frame.clone(), step, last) }
                </div>
            }
        </div>
    }
}

#[derive(Clone, Copy)]
enum Command {
    Show(usize),
    ShowLast,
    Step(Direction),
    PlayOrPause,
}

/// Where the timeline stands, and the means to move it.
#[derive(Clone)]
struct Player {
    store: Store,
    step: usize,
    /// A step back from this one, or on from the last, leaves the story.
    first: usize,
    last: usize,
    playing: UseStateHandle<bool>,
}

/// Plays on by a step after each pause, and starts to when the store gives its cue.
#[hook]
fn use_player(store: &Store, step: usize, last: usize, pause_ms: u32) -> Player {
    let playing = use_state_eq(|| false);
    let last_cue = use_mut_ref(|| store.cue);
    let set_playing = playing.setter();
    use_effect_with(store.cue, move |&cue| {
        if last_cue.replace(cue) != cue {
            set_playing.set(true);
        }
    });
    let (advance, set_playing) = (store.on(show), playing.setter());
    use_effect_with((*playing, step, last, pause_ms), move |&(playing, ..)| {
        let goes_on = playing && step < last;
        let timer = goes_on.then(|| Timeout::new(pause_ms, move || advance.emit(step + 1)));
        if playing && !goes_on {
            set_playing.set(false);
        }
        move || drop(timer)
    });
    Player { store: store.clone(), step, first: 0, last, playing }
}

impl Player {
    fn obey(&self, command: Command) {
        match command {
            Command::Show(step) => {
                self.playing.set(false);
                self.store.dispatch(show(step));
            }
            Command::ShowLast => self.obey(Command::Show(self.last)),
            Command::Step(direction) => match direction.beside(self.step) {
                Some(step) if !self.would_cross(command) => self.obey(Command::Show(step)),
                _ => self.store.dispatch(Action::StepAcross(direction)),
            },
            Command::PlayOrPause => {
                if self.step == self.last && !*self.playing {
                    self.store.dispatch(show(0));
                }
                self.playing.set(!*self.playing);
            }
        }
    }

    fn would_cross(&self, command: Command) -> bool {
        match command {
            Command::Step(Direction::Back) => self.step == self.first || self.step == 0,
            Command::Step(Direction::Forward) => self.step == self.last,
            _ => false,
        }
    }

    fn on<E>(&self, command: impl Fn(E) -> Command + 'static) -> Callback<E> {
        let player = self.clone();
        Callback::from(move |event| player.obey(command(event)))
    }
}

fn show(step: usize) -> Action {
    browse(move |document| document.step = Some(step as u32))
}

/// A key is left alone where the control that has the focus uses it.
fn command_for(event: &KeyboardEvent, is_presenting: bool) -> Option<Command> {
    if let Some(direction) = clicker::direction(event, is_presenting) {
        return Some(Command::Step(direction));
    }
    if clicker::is_taken(event) || comes_from(event, "textarea, input[type=text]") {
        return None;
    }
    Some(match event.key().as_str() {
        _ if comes_from(event, "input[type=range], input[type=number], select") => return None,
        "ArrowRight" => Command::Step(Direction::Forward),
        "ArrowLeft" => Command::Step(Direction::Back),
        "ArrowDown" if !comes_from(event, ".side") => Command::Step(Direction::Forward),
        "ArrowUp" if !comes_from(event, ".side") => Command::Step(Direction::Back),
        "Home" => Command::Show(0),
        "End" => Command::ShowLast,
        " " if !comes_from(event, "button, input, summary") => Command::PlayOrPause,
        _ => return None,
    })
}

fn bookmark_list(player: &Player, bookmarks: &[Bookmark]) -> Html {
    let listed =
        bookmarks.iter().take(MOST_BOOKMARKS).filter(|bookmark| bookmark.start <= player.last);
    let (starts, names): (Vec<usize>, Vec<&str>) =
        listed.map(|bookmark| (bookmark.start, bookmark.name.as_str())).unzip();
    let current = starts.iter().rposition(|&start| start <= player.step).unwrap_or(0);
    let jump = player.on(move |choice: usize| Command::Show(starts[choice]));
    html! { if names.len() > 1 { { select(Some("Jump to"), &names, current, jump) } } }
}

fn export_menu(store: Store, frame: Callback<usize, Frame>, step: usize, last: usize) -> Html {
    let items = Callback::from(move |()| {
        let (label, first) = if last >= MOST_EXPORTED {
            (format!("Save {MOST_EXPORTED} frames from here for Beamer"), step)
        } else {
            ("Save as Beamer frames".into(), 0)
        };
        let (frame, store) = (frame.clone(), store.clone());
        let save = move || {
            let frames = (first..=last).take(MOST_EXPORTED).map(|step| frame.emit(step));
            let slides = frames.map(|frame| printing::slide(frame, "One-in-Two", String::new()));
            match writers::to_string(|out| Ok(beamer::write(out, slides)?)) {
                Ok(text) => browser::download("frames.tex", &text),
                Err(reason) => store.dispatch(Action::Alert(Some(reason.to_string()))),
            }
        };
        button(label, "", on(save))
    });
    html! { <Menu label="Export the animation" dots=true {items} /> }
}
