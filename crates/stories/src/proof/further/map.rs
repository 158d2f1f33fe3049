//! All the site's reductions. Each arrow leads to where it is shown.

use oit_figures::Target;
use oit_figures::diagrams::{Map, Place, Route};
use oit_formats::Document;
use oit_formats::stored::document::Page;
use oit_frame::prose::Section;
use oit_frame::prose::proof::{self as chapters, map as prose};
use oit_frame::{Frame, Topic, panel};

use crate::assignment;
use crate::proof::CHAPTERS;
use crate::proof::chapter::{Chapter, Part, Unsuitable};
use crate::proof::stage::Stage;

pub const CHAPTER: Topic<Chapter> = Topic {
    slug: "map",
    title: "Map",
    prose: prose::ALL,
    controls: &[],
    body: Chapter { respond, is_optional: true, ..Chapter::new(parts, prose::TRY) },
};

enum Shown {
    /// A chapter's slug, and one of its sections.
    InProof(&'static str, Section),
    /// The slug of a section of the Assignment page.
    WithWeights(&'static str),
}

fn routes() -> [(Route, Shown); 12] {
    use Shown::{InProof, WithWeights};

    let place = |name, column, row| Place { name, column, row };
    let [sat, matrix, triples] =
        [place("SAT", 1, 0), place("One-in-Two\nMatching", 1, 1), place("3D matching", 1, 2)];
    let [independent, colouring, sums] =
        [place("Independent\nSet", 0, 1), place("3-Colouring", 2, 0), place("Subset Sum", 1, 3)];
    let main = |from, to| Route { from, to, is_main: true };
    let side = |from, to| Route { from, to, is_main: false };
    let relatives = || InProof("independent-set", chapters::independent_set::RELATIVES);
    [
        (main(sat, matrix), InProof("blocks", chapters::blocks::BLOCKS)),
        (main(matrix, triples), InProof("to-3d-matching", chapters::to_3d_matching::STARS)),
        (side(triples, sums), InProof("subset-sum", chapters::subset_sum::NUMBERS)),
        (
            side(sums, place("Partition", 1, 4)),
            InProof("subset-sum", chapters::subset_sum::PARTITION),
        ),
        (side(sat, independent), InProof("independent-set", chapters::independent_set::CLAUSES)),
        (side(independent, place("Vertex Cover", 0, 2)), relatives()),
        (side(independent, place("Clique", 0, 0)), relatives()),
        (side(sat, colouring), InProof("3-coloring", chapters::colouring::VALUES)),
        (side(colouring, sat), InProof("3-coloring", chapters::colouring::TO_CLAUSES)),
        (
            side(place("One-in-Two\nAssignment", 0, 3), place("Weighted\n3D matching", 0, 4)),
            WithWeights("3d-matching"),
        ),
        (
            side(place("One-in-Four", 2, 3), place("Plain\nassignment", 2, 4)),
            WithWeights("one-in-four"),
        ),
        (side(sat, triples), InProof("classic", chapters::classic::THEIRS)),
    ]
}

fn parts(_: &Stage) -> Result<Vec<Part>, Unsuitable> {
    let map = Map { routes: routes().into_iter().map(|(route, _)| route).collect() };
    let caption =
        "The thick green arrows are the paper’s path. Press any arrow to see its reduction.";
    Ok(vec![Part::new(prose::MAP, [Frame::new(caption, [panel("Reductions", map)])])])
}

fn respond(stage: &Stage, document: &mut Document, target: Target) -> Option<Section> {
    let Target::Link(route) = target else { return None };
    document.step = None;
    match routes().into_iter().nth(route as usize)?.1 {
        Shown::InProof(slug, section) => {
            let chapter = CHAPTERS.find(slug)?;
            CHAPTERS.set(document, chapter);
            document.step = Some(chapter.body.tell(stage).ok()?.steps_of(section)?.start as u32);
        }
        Shown::WithWeights(slug) => {
            assignment::SECTIONS.set(document, assignment::SECTIONS.find(slug)?);
            document.page = Page::Assignment;
        }
    }
    None
}
