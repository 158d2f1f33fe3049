//! Paints a scene on a canvas.

use std::cell::RefCell;

use js_sys::Array;
use oit_figures::scene::{Anchor, Shape};
use oit_figures::{Ink, Pen, Point, Scene};
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d as Context, HtmlCanvasElement};

use crate::browser;

type Palette = Vec<(Ink, String)>;

thread_local! {
    static THEME: RefCell<Option<(u32, Palette)>> = const { RefCell::new(None) };
}

/// The theme's colours as they were in `epoch`, or with no epoch, those for white paper.
fn palette(epoch: Option<u32>) -> Palette {
    let Some(epoch) = epoch else {
        return Ink::all().map(|ink| (ink, format!("#{:06x}", ink.definition().1))).collect();
    };
    THEME.with_borrow_mut(|theme| {
        theme.take_if(|theme| theme.0 != epoch);
        let read = || {
            let style = browser::document()
                .document_element()
                .and_then(|root| browser::window().get_computed_style(&root).ok()?);
            let colour = |ink: Ink| {
                style.as_ref()?.get_property_value(&format!("--{}", ink.definition().0)).ok()
            };
            (epoch, Ink::all().map(|ink| (ink, colour(ink).unwrap_or_default())).collect())
        };
        theme.get_or_insert_with(read).1.clone()
    })
}

/// A data URL.
pub fn png(scene: &Scene, size: Point) -> Option<String> {
    let canvas: HtmlCanvasElement =
        browser::document().create_element("canvas").ok()?.unchecked_into();
    let mut on_paper = Scene::default();
    on_paper.rect(oit_figures::Rect::new(Point::default(), size), Ink::Paper.fill());
    on_paper.items.extend_from_slice(&scene.items);
    paint(&canvas, &on_paper, size, 3.0, None);
    canvas.to_data_url().ok()
}

pub fn paint(
    canvas: &HtmlCanvasElement,
    scene: &Scene,
    size: Point,
    density: f64,
    epoch: Option<u32>,
) {
    let Some(context) =
        canvas.get_context("2d").ok().flatten().map(JsCast::unchecked_into::<Context>)
    else {
        return;
    };
    let (width, height) = ((size.x * density).round() as u32, (size.y * density).round() as u32);
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    _ = context.set_transform(density, 0.0, 0.0, density, 0.0, 0.0);
    context.clear_rect(0.0, 0.0, size.x, size.y);
    context.set_line_cap("round");
    context.set_line_join("round");
    let (palette, mut last_pen, mut last_font) = (palette(epoch), None, None);
    for (shape, pen) in &scene.items {
        take_up(&context, &palette, *pen, last_pen.replace(*pen));
        match shape {
            Shape::Text(at, text, font) => {
                if last_font.replace(*font) != Some(*font) {
                    let (style, family) = font.face.css();
                    // Half sizes keep the browser's cache of fonts small while zooming.
                    context.set_font(&format!(
                        "{style} {}px {family}",
                        (font.size * 2.0).round() / 2.0
                    ));
                    context.set_text_align(match font.anchor {
                        Anchor::Start => "left",
                        Anchor::Middle => "center",
                        Anchor::End => "right",
                    });
                }
                _ = context.fill_text(text, at.x, at.y + font.drop());
                continue;
            }
            Shape::Squares(corners, side) => {
                corners.iter().for_each(|at| context.fill_rect(at.x, at.y, *side, *side));
                continue;
            }
            Shape::Rect(rect) => {
                context.begin_path();
                context.rect(rect.min.x, rect.min.y, rect.size().x, rect.size().y);
            }
            Shape::Circle(centre, radius) => {
                context.begin_path();
                _ = context.arc(centre.x, centre.y, *radius, 0.0, std::f64::consts::TAU);
            }
            Shape::Path(points) | Shape::Polygon(points) => {
                context.begin_path();
                points.iter().for_each(|at| context.line_to(at.x, at.y));
                if matches!(shape, Shape::Polygon(_)) {
                    context.close_path();
                }
            }
        }
        if pen.width.is_some() { context.stroke() } else { context.fill() }
    }
}

/// Sets only what differs from the last pen, as each call crosses into JavaScript.
fn take_up(context: &Context, palette: &Palette, pen: Pen, last: Option<Pen>) {
    if last.is_none_or(|last| last.ink != pen.ink) {
        let colour = palette.iter().find(|it| it.0 == pen.ink).map_or("", |it| &it.1);
        context.set_fill_style_str(colour);
        context.set_stroke_style_str(colour);
    }
    if last.is_none_or(|last| last.alpha != pen.alpha) {
        context.set_global_alpha(pen.alpha.clamp(0.0, 1.0));
    }
    if last.is_none_or(|last| last.width != pen.width) {
        context.set_line_width(pen.width.unwrap_or(1.0));
    }
    if last.is_none_or(|last| last.dashed || pen.dashed) {
        let dashes = if pen.dashed {
            Array::of2(&pen.dashes().x.into(), &pen.dashes().y.into())
        } else {
            Array::new()
        };
        _ = context.set_line_dash(&dashes);
    }
}
