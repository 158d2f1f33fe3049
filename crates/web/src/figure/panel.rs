//! The figure's component: its bar, its canvas, and the buttons that lie over the canvas.

use std::cell::Cell;
use std::rc::Rc;

use gloo_render::AnimationFrame;
use gloo_timers::callback::Timeout;
use oit_figures::{Drawing, Handling, Point, Spot, Target, View};
use web_sys::HtmlCanvasElement;
use yew::context::ContextHandle;
use yew::html::Scope;
use yew::prelude::*;

use super::export::{self, Format};
use super::gesture::Gesture;
use super::lens::Lens;
use super::palette::Palette;
use super::pointers::{PointerInput, Pointers};
use super::viewport::Viewport;
use super::watchers::Watchers;
use super::zoom::Zoom;
use super::{canvas, keyboard, words};
use crate::browser;
use crate::look::Look;
use crate::store::keys::{ENLARGED, VIEW};
use crate::store::{browse, use_store};
use crate::widgets::{Menu, Same, button, icon_button, sentence};

thread_local! {
    /// The point of the page from which new cells fly in.
    static BEACON: Cell<Option<Point>> = const { Cell::new(None) };
}

/// How long a zoom must rest before the document is told of it.
const SETTLE_MS: u32 = 80;

/// The figure, with its zoom and its size kept in the document.
#[function_component]
pub fn Figure(props: &Props) -> Html {
    let store = use_store();
    let key = format!("{VIEW}zoom.{}", props.title);
    let zoom = store.document.settings.get(&key).and_then(|zoom| zoom.parse().ok());
    let dispatch = store.on(|action| action);
    let onzoom = use_callback(key, {
        let dispatch = dispatch.clone();
        move |zoom: Option<Zoom>, key| {
            let key = key.clone();
            dispatch.emit(browse(move |document| match zoom {
                Some(zoom) => document.set(&key, zoom),
                None => _ = document.settings.remove(&key),
            }));
        }
    });
    let onenlarge = use_callback(props.title.clone(), move |is_on: bool, title| {
        let title = title.clone();
        dispatch.emit(browse(move |document| {
            if is_on { ENLARGED.set(document, title) } else { ENLARGED.clear(document) }
        }));
    });
    let is_enlarged = ENLARGED.get(&store.document) == props.title.as_str();
    html! { <Panel figure={props.clone()} {zoom} {is_enlarged} {onzoom} {onenlarge} /> }
}

#[derive(Properties, PartialEq)]
struct PanelProps {
    figure: Props,
    zoom: Option<Zoom>,
    is_enlarged: bool,
    onzoom: Callback<Option<Zoom>>,
    onenlarge: Callback<bool>,
}

struct Panel {
    viewport: Viewport,
    canvas: NodeRef,
    pointers: Pointers,
    look: Look,
    /// The zoom that the document has, and the wait before it is given another.
    kept_zoom: Option<Zoom>,
    settling: Option<Timeout>,
    description: AttrValue,
    /// The request for the next frame of a motion.
    frame: Option<AnimationFrame>,
    watchers: Option<Watchers>,
    _look_subscription: Option<ContextHandle<Look>>,
}

#[derive(Clone, Properties, PartialEq)]
pub struct Props {
    pub title: AttrValue,
    pub drawing: Same<dyn Drawing>,
    #[prop_or_default]
    pub focus: Option<Target>,
    #[prop_or_default]
    pub ongesture: Callback<Gesture>,
    /// Whether nodes can be dragged.
    #[prop_or_default]
    pub editable: bool,
    /// Brought into view when it changes.
    #[prop_or_default]
    pub reveal: Option<Target>,
    /// The thing in this figure from which the others' new cells come.
    #[prop_or_default]
    pub beacon: Option<Target>,
    #[prop_or_default]
    pub subtitle: Html,
    /// Stand in its bar.
    #[prop_or_default]
    pub controls: Html,
    /// More items for its menu.
    #[prop_or_default]
    pub menu: Html,
    /// Shown in place of the picture.
    #[prop_or_default]
    pub cover: Option<Html>,
    #[prop_or_default]
    pub children: Html,
}

enum Message {
    Pointer(PointerInput),
    /// On a spot, or else on the canvas.
    Key(Option<Target>, KeyboardEvent),
    Focus(Target),
    /// A screen reader's click, which comes with no pointer events.
    Activate(Target),
    Resized,
    Frame,
    Restyled(Look),
    Zoom(f64),
    Fit,
    /// The reader has stopped zooming or panning.
    Settled,
    Export(Format),
}

impl Component for Panel {
    type Message = Message;
    type Properties = PanelProps;

    fn create(context: &Context<Self>) -> Self {
        let (props, link) = (&context.props().figure, context.link());
        let (look, subscription) = link.context(link.callback(Message::Restyled)).unzip();
        let look = look.unwrap_or_default();
        Self {
            viewport: Viewport {
                node: NodeRef::default(),
                lens: Lens::new(props.drawing.0.clone(), look),
                editable: props.editable,
                ongesture: props.ongesture.clone(),
                hovered: None,
                cursor: None,
            },
            canvas: NodeRef::default(),
            pointers: Pointers::default(),
            look,
            kept_zoom: context.props().zoom,
            settling: None,
            description: props.drawing.describe().into(),
            frame: None,
            watchers: None,
            _look_subscription: subscription,
        }
    }

    fn changed(&mut self, context: &Context<Self>, old: &PanelProps) -> bool {
        let (props, old) = (&context.props().figure, &old.figure);
        self.viewport.editable = props.editable;
        self.viewport.ongesture = props.ongesture.clone();
        let lens = &mut self.viewport.lens;
        if props.drawing != old.drawing {
            lens.show(props.drawing.0.clone(), self.pointers.is_dragging());
            self.description = props.drawing.describe().into();
        }
        if let Some(target) = props.reveal
            && props.reveal != old.reveal
        {
            lens.reveal(target);
        }
        lens.is_stale |= props.focus != old.focus;
        if self.kept_zoom != context.props().zoom {
            self.kept_zoom = context.props().zoom;
            if lens.is_measured() {
                lens.restore(self.kept_zoom);
            }
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let viewport = &mut self.viewport;
        match message {
            Message::Pointer(input) => self.pointers.react(viewport, input),
            Message::Key(spot, event) => keyboard::press(viewport, spot, &event),
            Message::Focus(target) => viewport.focus(target),
            Message::Activate(target) => viewport.ongesture.emit(Gesture::Tap(Some(target))),
            Message::Resized => {
                viewport.measure();
                viewport.lens.restyle(self.look);
                if self.kept_zoom.is_some() && viewport.lens.is_measured() {
                    viewport.lens.restore(self.kept_zoom);
                }
            }
            Message::Settled => {
                self.kept_zoom = viewport.lens.zoomed();
                context.props().onzoom.emit(self.kept_zoom);
            }
            Message::Frame => {
                self.frame = None;
                viewport.lens.is_stale = true;
            }
            Message::Restyled(look) => {
                self.look = look;
                viewport.lens.restyle(look);
            }
            Message::Zoom(factor) => viewport.lens.zoom_on_centre(factor),
            Message::Fit => viewport.lens.fit(),
            Message::Export(format) => {
                export::save(&viewport.lens, &context.props().figure.title, format)
            }
        }
        viewport.lens.is_stale
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (props, link) = (&context.props().figure, context.link());
        let enlarged = context.props().is_enlarged;
        let (label, icon) = if enlarged { ("Shrink", "shrink") } else { ("Enlarge", "enlarge") };
        html! {
            <section
                class={classes!("panel", enlarged.then_some("enlarged"))}
                aria-label={props.title.clone()}
            >
                <div class="bar">
                    <h2>{ sentence(&props.title) }</h2>
                    <div class="subtitle">{ props.subtitle.clone() }</div>
                    { props.controls.clone() }
                    if self.viewport.lens.is_moved() {
                        { button("Fit", "small", link.callback(|_| Message::Fit)) }
                    }
                    { icon_button(label, icon, true, context.props().onenlarge.reform(move |_| !enlarged)) }
                    { self.menu(props, link) }
                </div>
                { self.picture(props, link) }
                if self.look.printing && props.cover.is_none() { { export::on_paper(&self.viewport.lens) } }
                { props.cover.clone() }
                { props.children.clone() }
            </section>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        let link = context.link();
        if is_first && let Some(element) = self.viewport.node.cast() {
            let (onresize, link) = (link.callback(|()| Message::Resized), link.clone());
            self.watchers = Watchers::new(&element, onresize, move |event| wheel(&link, event));
        }
        self.paint(&context.props().figure);
        let lens = &self.viewport.lens;
        let has_moved = lens.is_measured() && lens.zoomed() != self.kept_zoom;
        let onsettled = link.callback(|()| Message::Settled);
        self.settling = has_moved.then(|| Timeout::new(SETTLE_MS, move || onsettled.emit(())));
        if self.viewport.lens.needs_frame() && self.frame.is_none() {
            let onframe = link.callback(|_| Message::Frame);
            self.frame = Some(gloo_render::request_animation_frame(move |time| onframe.emit(time)));
        }
    }
}

impl Panel {
    fn menu(&self, props: &Props, link: &Scope<Self>) -> Html {
        let (extra, link, pans) = (props.menu.clone(), link.clone(), self.viewport.lens.pans());
        let items = Callback::from(move |()| {
            let save = |format: Format| {
                let label = format!("Save as {}", format.name());
                button(label, "", link.callback(move |_| Message::Export(format)))
            };
            html! {
                <>
                    { extra.clone() }
                    if pans {
                        { button("Zoom in", "", link.callback(|_| Message::Zoom(2.0))) }
                        { button("Zoom out", "", link.callback(|_| Message::Zoom(0.5))) }
                    }
                    { for Format::ALL.map(save) }
                </>
            }
        });
        html! { <Menu label="Figure options" dots=true {items} /> }
    }

    fn picture(&self, props: &Props, link: &Scope<Self>) -> Html {
        let view = self.viewport.lens.view();
        let spots = props.drawing.spots(&view);
        // Until the viewport has been measured, the spots would lie in the wrong places.
        let has_spots = !spots.is_empty() && view.size.y > 0.0;
        let turns = props.drawing.handling() == Handling::Turn;
        let has_cursor = props.drawing.neighbour(None, [0, 0]).is_some();
        let role = if props.drawing.spots_are_links() { "link" } else { "button" };
        let takes_keys = has_cursor || turns;
        let class = classes!(
            "viewport",
            (self.viewport.lens.is_moved() || turns).then_some("grabs"),
            (props.editable || self.viewport.lens.joins()).then_some("editable"),
            self.viewport.hovered.map(|_| "pointing")
        );
        let pointer = link.callback(Message::Pointer);
        html! {
            <div
                ref={self.viewport.node.clone()}
                hidden={props.cover.is_some()}
                {class}
                onpointerdown={pointer.reform(PointerInput::Down)}
                onpointermove={pointer.reform(PointerInput::Move)}
                onpointerup={pointer.reform(PointerInput::Up)}
                onpointercancel={pointer.reform(|_| PointerInput::Cancel)}
                onpointerleave={pointer.reform(|_| PointerInput::Leave)}
                onmousedown={|event: MouseEvent| event.prevent_default()}
                oncontextmenu={pointer.reform(PointerInput::ContextMenu)}
            >
                <canvas
                    ref={self.canvas.clone()}
                    role={if takes_keys { "application" } else { "img" }}
                    aria-label={self.description.clone()}
                    tabindex={takes_keys.then_some("0")}
                    onkeydown={link.callback(|event| Message::Key(None, event))}
                    onblur={pointer.reform(|_| PointerInput::Leave)}
                />
                <div class="words" aria-hidden="true" />
                if has_spots {
                    <svg class={classes!("spots", has_cursor.then_some("of-cells"))}>
                        { for spots.into_iter().map(|spot| spot_button(spot, role, has_cursor, link)) }
                    </svg>
                }
            </div>
        }
    }

    fn paint(&mut self, props: &Props) {
        let viewport = &mut self.viewport;
        let Some(canvas) = self.canvas.cast::<HtmlCanvasElement>() else { return };
        if !viewport.lens.is_stale || !viewport.lens.is_measured() {
            return;
        }
        viewport.lens.is_stale = false;
        let focus = viewport.cursor.or(props.focus).or(viewport.hovered);
        let mut view = View { focus, ..viewport.lens.view() };
        if props.editable {
            let beacon = props.beacon.and_then(|target| props.drawing.locate(target));
            BEACON.set(beacon.map(|at| view.place(at) + viewport.corner()));
        } else if view.progress < 1.0 {
            view.source = BEACON.get().map(|at| at - viewport.corner());
        }
        let mut scene = viewport.lens.paint(&view);
        self.pointers.paint_rubber_band(&mut scene);
        let density = browser::window().device_pixel_ratio();
        let palette = Palette::of_theme(self.look.epoch);
        if let Some(layer) = canvas.next_element_sibling() {
            words::lift(&mut scene, &layer, &palette);
        }
        canvas::paint(&canvas, &scene, view.size, density, &palette);
    }
}

/// The wheel zooms, unless there is a page for it to scroll. With Ctrl it always does.
fn wheel(link: &Scope<Panel>, event: &WheelEvent) {
    let pans = link.get_component().is_some_and(|figure| figure.viewport.lens.pans());
    let page_scrolls = || {
        let root = browser::document().document_element();
        browser::is_embedded()
            || root.is_none_or(|root| root.scroll_height() > root.client_height())
    };
    if pans && (event.ctrl_key() || !page_scrolls()) {
        event.prevent_default();
        link.send_message(Message::Pointer(PointerInput::Wheel(event.clone())));
    }
}

/// An unseen button, for the keyboard and for screen readers. Tab passes it by where the canvas has
/// a cursor of its own.
fn spot_button(
    Spot { target, at, name }: Spot,
    role: &'static str,
    has_cursor: bool,
    link: &Scope<Panel>,
) -> Html {
    let onclick = link.batch_callback(move |event: MouseEvent| {
        (event.detail() == 0).then_some(Message::Activate(target))
    });
    html! {
        <circle
            cx={format!("{:.1}", at.x)}
            cy={format!("{:.1}", at.y)}
            r="13"
            {role}
            tabindex={if has_cursor { "-1" } else { "0" }}
            aria-label={name}
            onfocus={link.callback(move |_| Message::Focus(target))}
            onblur={link.callback(|_| Message::Pointer(PointerInput::Leave))}
            onkeydown={link.callback(move |event| Message::Key(Some(target), event))}
            {onclick}
        />
    }
}

/// A drawing as a figure takes it. The figure repaints only when it is given another.
pub fn same(drawing: impl Drawing + 'static) -> Same<dyn Drawing> {
    Same(Rc::new(drawing))
}

/// A figure's place, with the reason that there is nothing to draw.
pub fn absent(title: &'static str, reason: &'static str) -> Html {
    html! {
        <section class="panel" aria-label={title}>
            <div class="bar"><h2>{ title }</h2></div>
            <p class="empty">{ reason }</p>
        </section>
    }
}
