//! Paints a scene on a canvas.

use js_sys::Array;
use oit_figures::scene::Shape;
use oit_figures::{Ink, Pen, Point, Rect, Scene};
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d as Context, HtmlCanvasElement};

use super::lettering::Lettering;
use super::palette::Palette;
use crate::browser;

/// `size` is in CSS pixels, each of which is `density` of the canvas's own.
pub fn paint(
    canvas: &HtmlCanvasElement,
    scene: &Scene,
    size: Point,
    density: f64,
    palette: &Palette,
) {
    let Ok(Some(context)) = canvas.get_context("2d") else { return };
    let context: Context = context.unchecked_into();
    let (width, height) = ((size.x * density).round() as u32, (size.y * density).round() as u32);
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    _ = context.set_transform(density, 0.0, 0.0, density, 0.0, 0.0);
    context.clear_rect(0.0, 0.0, size.x, size.y);
    context.set_line_cap("round");
    context.set_line_join("round");
    let (mut last_pen, mut lettering) = (None, Lettering::new(&context));
    for (shape, pen) in &scene.items {
        set_pen(&context, palette, *pen, last_pen.replace(*pen));
        match shape {
            Shape::Text(at, text, font) => {
                lettering.write(*at, text, *font);
                continue;
            }
            Shape::Squares(corners, side) => {
                for at in corners {
                    context.fill_rect(at.x, at.y, *side, *side);
                }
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
                for at in points {
                    context.line_to(at.x, at.y);
                }
                if matches!(shape, Shape::Polygon(_)) {
                    context.close_path();
                }
            }
        }
        if pen.width.is_some() { context.stroke() } else { context.fill() }
    }
}

/// The scene on white paper, as a data URL.
pub fn png(scene: &Scene, size: Point) -> Option<String> {
    const DENSITY: f64 = 3.0;
    let canvas: HtmlCanvasElement =
        browser::document().create_element("canvas").ok()?.unchecked_into();
    let mut on_paper = Scene::default();
    on_paper.rect(Rect::new(Point::default(), size), Ink::Paper.fill());
    on_paper.items.extend_from_slice(&scene.items);
    paint(&canvas, &on_paper, size, DENSITY, &Palette::for_paper());
    canvas.to_data_url().ok()
}

/// Sets only what differs from the last pen, as each call crosses into JavaScript.
fn set_pen(context: &Context, palette: &Palette, pen: Pen, last: Option<Pen>) {
    if last.is_none_or(|last| last.ink != pen.ink) {
        let colour = palette.colour(pen.ink);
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
            let [dash, gap] = pen.dashes();
            Array::of2(&dash.into(), &gap.into())
        } else {
            Array::new()
        };
        _ = context.set_line_dash(&dashes);
    }
}
