use oit_figures::{View, point, svg};
use oit_frame::Story;

/// Every frame has a caption, and every figure paints within finite bounds, in motion and at rest.
pub fn walk(story: &Story) {
    for frame in (0..story.length).step_by(1 + story.length / 16).map(|step| story.frame(step)) {
        assert!(!frame.caption.is_empty());
        for panel in frame.panels {
            for progress in [0.4, 1.0] {
                let view = View { progress, ..View::whole(&*panel.drawing, point(500, 400), 1.0) };
                let svg = svg::write(&*panel.drawing, &view);
                assert!(!svg.contains("NaN") && !svg.contains("inf"), "{}", frame.caption);
            }
        }
    }
}
