//! The one timeline for every animation, with its caption and its keys.

use gloo_timers::callback::Timeout;
use oit_figures::{View, point, tikz};
use oit_stories::Shot;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::browser::{self, comes_from, value_of};
use crate::store::{Action, LAST_STEP, SLIDE, browse, use_store};
use crate::widgets::{Menu, button, icon, icon_button, on, select, sets, use_listener};

const SPEEDS: [(&str, f64); 5] =
    [("½×", 0.5), ("1×", 1.0), ("2×", 2.0), ("4×", 4.0), ("16×", 16.0)];
const MOST_EXPORTED: usize = 300;
const MOST_CHAPTERS: usize = 200;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub length: usize,
    pub step: usize,
    pub caption: AttrValue,
    /// Each chapter's first frame and its name.
    pub chapters: Vec<(usize, String)>,
    /// Any frame, for export.
    pub frame: Callback<usize, Shot>,
    /// A line about whatever the reader is pointing at.
    #[prop_or_default]
    pub why: Option<AttrValue>,
    /// Whether stepping past either end leads on to something else.
    #[prop_or_default]
    pub spills: bool,
}

#[function_component]
pub fn Timeline(props: &Props) -> Html {
    let store = use_store();
    let (step, is_slide) = (props.step, store.document.settings.contains_key(SLIDE));
    let cut = store.document.setting(LAST_STEP).filter(|&it| is_slide && it >= step);
    let (last, spills) =
        (cut.unwrap_or(usize::MAX).min(props.length - 1), props.spills || is_slide);
    let (playing, speed, cue) =
        (use_state_eq(|| false), use_state_eq(|| 1), use_mut_ref(|| store.cue));
    let show = store.on(|step: usize| browse(move |document| document.step = Some(step as u32)));

    let setter = playing.setter();
    use_effect_with(store.cue, move |&now| _ = (cue.replace(now) != now).then(|| setter.set(true)));
    let (advance, setter) = (show.clone(), playing.setter());
    // A longer caption gets longer to be read.
    let pause = (600.0 + 11.0 * props.caption.len() as f64) / SPEEDS[*speed].1;
    use_effect_with((*playing, step, last, *speed), move |&(playing, ..)| {
        let timer = (playing && step < last)
            .then(|| Timeout::new(pause as u32, move || advance.emit(step + 1)));
        if playing && timer.is_none() {
            setter.set(false);
        }
        move || drop(timer)
    });

    let (jump, setter) = (show.clone(), playing.setter());
    let go = Callback::from(move |step: usize| {
        setter.set(false);
        jump.emit(step);
    });
    let (jump, spill) = (go.clone(), store.on(Action::Spill));
    let nudge = Callback::from(move |by: i32| {
        match step.checked_add_signed(by as isize).filter(|&it| it <= last) {
            Some(step) => jump.emit(step),
            None => spill.emit(by),
        }
    });
    let (is_playing, setter) = (*playing, playing.setter());
    let toggle = on::<()>(move || {
        if step == last && !is_playing {
            show.emit(0);
        }
        setter.set(!is_playing);
    });
    let keys = (go.clone(), nudge.clone(), toggle.clone());
    use_listener("keydown", move |event| press(event.unchecked_ref(), &keys, last));

    let chapters = &props.chapters[..props.chapters.len().min(MOST_CHAPTERS)];
    let (starts, names): (Vec<usize>, Vec<&String>) =
        chapters.iter().filter(|it| it.0 <= last).map(|it| (it.0, &it.1)).unzip();
    let chapter = starts.iter().rposition(|&start| start <= step).unwrap_or(0);
    let (frame, length) = (props.frame.clone(), last + 1);
    let export = Callback::from(move |()| {
        let frame = frame.clone();
        let label = if length > MOST_EXPORTED {
            format!("Save {MOST_EXPORTED} frames from here for Beamer")
        } else {
            "Save as Beamer frames".into()
        };
        button(
            label,
            "",
            on(move || beamer(&frame, if length > MOST_EXPORTED { step } else { 0 }, length)),
        )
    });
    let set_speed = speed.setter();
    html! {
        <div class="timeline">
            if let Some(why) = &props.why {
                <p class="why" aria-live="polite" title={why.clone()}>{ why.clone() }</p>
            }
            <p
                class="caption"
                role="status"
                aria-label="Step"
            >
                { props.caption.clone() }
            </p>
            if last > 0 || spills {
                <div class="transport" role="group" aria-label="Timeline">
                    { icon_button("To the start", "first", step > 0, go.reform(|_| 0)) }
                    { icon_button("Previous step", "previous", step > 0 || spills, nudge.reform(|_| -1)) }
                    <button
                        type="button"
                        class="play"
                        disabled={last == 0}
                        onclick={toggle.reform(|_| ())}
                    >
                        if *playing {
                            { icon("pause") }
                            { "Pause" }
                        } else {
                            { icon("play") }
                            { "Play" }
                        }
                    </button>
                    { icon_button("Next step", "next", step < last || spills, nudge.reform(|_| 1)) }
                    { icon_button("To the end", "last", step < last, go.reform(move |_| last)) }
                    <input
                        type="range"
                        aria-label="Position"
                        aria-valuetext={format!("{} of {}", step + 1, last + 1)}
                        min="0"
                        max={last.to_string()}
                        value={step.to_string()}
                        onpointerdown={sets(&playing, false)}
                        oninput={go.reform(|it: InputEvent| value_of(&it).parse().unwrap_or(0))}
                    />
                    <span class="count">{ format!("{} / {}", step + 1, last + 1) }</span>
                    if names.len() > 1 {
                        { select(Some("Jump to"), &names, chapter, go.reform(move |it: usize| starts[it])) }
                    }
                    { select(Some("Speed"), &SPEEDS.map(|it| it.0), *speed, Callback::from(move |it| set_speed.set(it))) }
                    <Menu
                        label="Export the animation"
                        dots=true
                        items={export}
                    />
                </div>
            }
        </div>
    }
}

/// A key is left alone where the control that has the focus uses it.
fn press(
    event: &KeyboardEvent,
    (go, nudge, toggle): &(Callback<usize>, Callback<i32>, Callback<()>),
    last: usize,
) {
    let is_taken =
        event.default_prevented() || event.ctrl_key() || event.alt_key() || event.meta_key();
    let (is_typing, is_adjusting) = (
        comes_from(event, "textarea, input[type=text], dialog, .items"),
        comes_from(event, "input[type=range], input[type=number], select"),
    );
    match &event.key()[..] {
        _ if is_taken || is_typing => return,
        "PageDown" => nudge.emit(1),
        "PageUp" => nudge.emit(-1),
        _ if is_adjusting => return,
        "ArrowRight" => nudge.emit(1),
        "ArrowLeft" => nudge.emit(-1),
        "ArrowDown" if !comes_from(event, ".side") => nudge.emit(1),
        "ArrowUp" if !comes_from(event, ".side") => nudge.emit(-1),
        "Home" => go.emit(0),
        "End" => go.emit(last),
        " " if !comes_from(event, "button, input, summary") => toggle.emit(()),
        _ => return,
    }
    event.prevent_default();
}

fn beamer(frame: &Callback<usize, Shot>, first: usize, length: usize) {
    let frames = (first..length).take(MOST_EXPORTED).map(|step| frame.emit(step)).map(|shot| {
        let picture = |panel: &oit_stories::Panel| {
            tikz::write(&*panel.drawing, &View::snug(&*panel.drawing, point(560, 520)))
        };
        (shot.caption, shot.panels.iter().take(2).map(picture).collect())
    });
    browser::download("frames.tex", &tikz::beamer("One-in-Two", frames));
}
