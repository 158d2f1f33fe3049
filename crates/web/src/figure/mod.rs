//! A panel that shows any [`Drawing`]: painted on a canvas, with pan, zoom, pointing and export.

mod canvas;
mod input;
mod lens;
mod watchers;

use std::cell::Cell;
use std::rc::Rc;

use gloo_render::AnimationFrame;
use input::{Input, Pointers};
use lens::Lens;
use oit_figures::{Drawing, Handling, Point, Spot, Target, View, point, svg, tikz};
use watchers::Watchers;
use web_sys::{Element, HtmlCanvasElement};
use yew::context::ContextHandle;
use yew::prelude::*;

use crate::browser;
use crate::look::Look;
use crate::widgets::{Menu, Same, button, icon_button};

thread_local! {
    /// The point of the page from which new cells fly in.
    static BEACON: Cell<Option<Point>> = const { Cell::new(None) };
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gesture {
    Hover(Option<Target>),
    Tap(Option<Target>),
    /// A right click, or a click with Shift.
    OtherTap(Target),
    Delete(Target),
    /// A node was dropped at this point of the drawing.
    Move(Target, Point),
    /// A node was dropped on another.
    Join(Target, Target),
    /// A node is being dragged to this point, or has been let go.
    Drag(Option<(Target, Point)>),
}

#[derive(Properties, PartialEq)]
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
    /// More items for its menu.
    #[prop_or_default]
    pub menu: Html,
    /// Shown in place of the picture.
    #[prop_or_default]
    pub cover: Option<Html>,
    #[prop_or_default]
    pub children: Html,
}

pub enum Message {
    Input(Input),
    Resized,
    Frame,
    Restyled(Look),
    Zoom(f64),
    Fit,
    Enlarge(bool),
    Export(&'static str),
}

pub struct Figure {
    viewport: NodeRef,
    canvas: NodeRef,
    lens: Lens,
    pointers: Pointers,
    look: Look,
    enlarged: bool,
    /// Where the keyboard is, in a drawing that has no spots.
    cursor: Option<Target>,
    description: AttrValue,
    frame: Option<AnimationFrame>,
    _look: Option<ContextHandle<Look>>,
    watchers: Option<Watchers>,
}

impl Component for Figure {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let (look, handle) =
            context.link().context(context.link().callback(Message::Restyled)).unzip();
        let (look, drawing) = (look.unwrap_or_default(), &context.props().drawing);
        let (viewport, canvas, pointers, enlarged, cursor, frame, watchers) = Default::default();
        let (lens, description) = (Lens::new(drawing.0.clone(), look), drawing.describe().into());
        Self {
            viewport,
            canvas,
            lens,
            pointers,
            look,
            enlarged,
            cursor,
            description,
            frame,
            _look: handle,
            watchers,
        }
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        let props = context.props();
        if props.drawing != old.drawing {
            self.lens.show(props.drawing.0.clone(), self.pointers.is_dragging());
            self.description = props.drawing.describe().into();
        }
        if let Some(target) = props.reveal.filter(|_| props.reveal != old.reveal) {
            self.lens.reveal(target);
        }
        if props.focus != old.focus {
            self.lens.is_stale = true;
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Input(input) => return self.react(context.props(), input),
            Message::Resized => return self.measure(),
            Message::Frame => (self.frame, self.lens.is_stale) = (None, true),
            Message::Restyled(look) => {
                self.look = look;
                self.lens.restyle(look);
            }
            Message::Zoom(factor) => self.lens.zoom(factor, self.lens.size * 0.5),
            Message::Fit => self.lens.fit(),
            Message::Enlarge(enlarged) => self.enlarged = enlarged,
            Message::Export(format) => self.export(context.props(), format),
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (props, link) = (context.props(), context.link().clone());
        let (view, pans) = (self.lens.view(), props.drawing.handling() == Handling::Pan);
        let spots = props.drawing.spots(&view);
        // Until the viewport has been measured, the spots would lie in the wrong places.
        let has_spots = !spots.is_empty() && view.size.y > 0.0;
        let takes_keys = spots.is_empty()
            && (props.drawing.neighbour(None, [0, 0]).is_some()
                || props.drawing.handling() == Handling::Turn);
        let input = link.callback(Message::Input);
        let (extra, sender) = (props.menu.clone(), link.clone());
        let items = Callback::from(move |()| {
            let save = |format| {
                button(
                    format!("Save as {format}"),
                    "",
                    sender.callback(move |_| Message::Export(format)),
                )
            };
            html! {
                <>
                    { extra.clone() }
                    if pans {
                        { button("Zoom in", "", sender.callback(|_| Message::Zoom(2.0))) }
                        { button("Zoom out", "", sender.callback(|_| Message::Zoom(0.5))) }
                    }
                    { for ["SVG", "PNG", "TikZ"].map(save) }
                </>
            }
        });
        let grabs = self.lens.is_moved() || props.drawing.handling() == Handling::Turn;
        let (enlarged, escape) = (self.enlarged, link.clone());
        html! {
            <section
                class={classes!("panel", enlarged.then_some("enlarged"))}
                aria-label={props.title.clone()}
                onkeydown={escape.batch_callback(move |it: KeyboardEvent| (enlarged && it.key() == "Escape").then_some(Message::Enlarge(false)))}
            >
                <div class="bar">
                    <h2>{ props.title.clone() }</h2>
                    <div class="subtitle">{ props.subtitle.clone() }</div>
                    if self.lens.is_moved() {
                        { button("Fit", "small", link.callback(|_| Message::Fit)) }
                    }
                    { icon_button(if enlarged { "Shrink" } else { "Enlarge" }, if enlarged { "shrink" } else { "enlarge" }, true, link.callback(move |_| Message::Enlarge(!enlarged))) }
                    <Menu
                        label="Figure options"
                        dots=true
                        {items}
                    />
                </div>
                <div
                    ref={self.viewport.clone()}
                    hidden={props.cover.is_some()}
                    class={classes!("viewport", grabs.then_some("grabs"), props.editable.then_some("editable"), self.pointers.hovered.map(|_| "pointing"))}
                    onpointerdown={input.reform(Input::Down)}
                    onpointermove={input.reform(Input::Move)}
                    onpointerup={input.reform(Input::Up)}
                    onpointercancel={input.reform(|_| Input::Cancel)}
                    onpointerleave={input.reform(|_| Input::Leave)}
                    onmousedown={|event: MouseEvent| event.prevent_default()}
                    oncontextmenu={input.reform(Input::Menu)}
                >
                    <canvas
                        ref={self.canvas.clone()}
                        role={if takes_keys { "application" } else { "img" }}
                        aria-label={self.description.clone()}
                        tabindex={takes_keys.then_some("0")}
                        onkeydown={input.reform(|it| Input::Key(None, it))}
                        onblur={input.reform(|_| Input::Focus(None))}
                    />
                    if has_spots {
                        <svg class="spots">
                            { for spots.into_iter().map(|it| spot(it, &input)) }
                        </svg>
                    }
                </div>
                { props.cover.clone() }
                { props.children.clone() }
            </section>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, first: bool) {
        if first {
            self.watchers =
                self.viewport.cast().and_then(|viewport| Watchers::new(&viewport, context.link()));
        }
        self.paint(context.props());
        if self.lens.is_moving() && self.frame.is_none() {
            let link = context.link().clone();
            self.frame = Some(gloo_render::request_animation_frame(move |_| {
                link.send_message(Message::Frame)
            }));
        }
    }
}

impl Figure {
    /// The viewport's top left corner on the page.
    fn corner(&self) -> Point {
        self.viewport
            .cast::<Element>()
            .map(|it| it.get_bounding_client_rect())
            .map_or(Point::default(), |it| point(it.x(), it.y()))
    }

    fn measure(&mut self) -> bool {
        self.viewport
            .cast::<Element>()
            .is_some_and(|it| self.lens.resize(point(it.client_width(), it.client_height())))
    }

    fn paint(&mut self, props: &Props) {
        let Some(canvas) = self
            .canvas
            .cast::<HtmlCanvasElement>()
            .filter(|_| self.lens.size.y > 0.0 && self.lens.is_stale)
        else {
            return;
        };
        self.lens.is_stale = false;
        let mut view = View {
            focus: self.cursor.or(props.focus).or(self.pointers.hovered),
            ..self.lens.view()
        };
        if props.editable {
            BEACON.set(
                props
                    .beacon
                    .and_then(|it| props.drawing.locate(it))
                    .map(|at| view.place(at) + self.corner()),
            );
        } else if view.progress < 1.0 {
            view.source = BEACON.get().map(|at| at - self.corner());
        }
        let mut scene = props.drawing.paint(&view);
        self.pointers.paint_rubber_band(&mut scene);
        canvas::paint(
            &canvas,
            &scene,
            view.size,
            browser::window().device_pixel_ratio(),
            Some(self.look.epoch),
        );
    }

    /// Saves what is on screen, or the whole figure with no room to spare if it has not been moved.
    fn export(&self, props: &Props, format: &str) {
        let drawing = &**props.drawing;
        let view = if self.lens.is_moved() {
            self.lens.view()
        } else {
            View::snug(drawing, point(680, 620))
        };
        let view = View { progress: 1.0, ..view };
        let name: String =
            props.title.to_ascii_lowercase().replace(|it: char| !it.is_alphanumeric(), "-");
        match format {
            "SVG" => browser::download(&format!("{name}.svg"), &svg::write(drawing, &view)),
            "TikZ" => browser::download(&format!("{name}.tex"), &tikz::write(drawing, &view)),
            _ => canvas::png(&drawing.paint(&view), view.size)
                .into_iter()
                .for_each(|url| browser::download_url(&format!("{name}.png"), &url)),
        }
    }
}

/// An unseen button over a node or an edge, for the keyboard and for screen readers.
fn spot(Spot { target, at, name }: Spot, input: &Callback<Input>) -> Html {
    // A screen reader's click comes with no pointer events.
    let onclick = input.filter_reform(move |event: MouseEvent| {
        (event.detail() == 0).then_some(Input::Activate(target))
    });
    html! {
        <circle
            cx={format!("{:.1}", at.x)}
            cy={format!("{:.1}", at.y)}
            r="13"
            role="button"
            tabindex="0"
            aria-label={name}
            onfocus={input.reform(move |_| Input::Focus(Some(target)))}
            onblur={input.reform(|_| Input::Focus(None))}
            onkeydown={input.reform(move |it| Input::Key(Some(target), it))}
            onclick={move |event| _ = onclick.emit(event)}
        />
    }
}

pub fn same(drawing: impl Drawing + 'static) -> Same<dyn Drawing> {
    Same(Rc::new(drawing))
}
