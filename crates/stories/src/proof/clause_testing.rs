//! Why a gadget can be matched exactly when its clause holds.

use oit_core::families::Nae;
use oit_core::truth_table::negating;
use oit_core::words::{listed, truth_letter};
use oit_core::{Cell, ClauseKind, Family, Origin};
use oit_figures::focus::{Entrance, Lines};
use oit_figures::{Ink, Marks, Target, point};
use oit_formats::Document;
use oit_frame::prose::Section;
use oit_frame::prose::proof::clause_testing as prose;
use oit_frame::setting::Setting;
use oit_frame::{Frame, Panel, Topic, panel};
use oit_narration::minor::Trial;
use oit_narration::names::{clause_name, clause_text, literal_name, var_name};
use oit_narration::stars::{circled, gadget_picks, only, tested, truth_picks};

use super::chapter::{Chapter, Dial, Part, Unsuitable};
use super::stage::Stage;

pub const CHAPTER: Topic<Chapter> = Topic {
    slug: "clause-testing",
    title: "Clause testing",
    prose: prose::ALL,
    controls: &[],
    body: Chapter { respond, ..Chapter::new(parts, prose::TRY) },
};

const CLAUSE: Setting<u32> = Setting::new("proof.clause");
const LONGEST_CLAUSE: usize = 8;
/// A clause of this many literals shows a trade, and a literal that takes no part in it.
const IDEAL_LITERALS: usize = 3;

fn parts(stage: &Stage) -> Result<Vec<Part>, Unsuitable> {
    let Some(clause) = tested_clause(stage) else {
        return Err(Unsuitable(format!(
            "Every clause here has more than {LONGEST_CLAUSE} literals, which is too many to draw."
        )));
    };
    let bench = Bench { stage, clause };
    let reduction = stage.reduction();
    let titles =
        (0..reduction.count_clauses()).map(|clause| clause_text(reduction, clause)).collect();
    let choice =
        Dial::Select { label: "Clause", titles, chosen: clause as usize, target: Target::Clause };
    let values = stage.assignment();
    let mut dials = vec![choice.clone()];
    for var in stage
        .used_vars()
        .filter(|&var| reduction.edges_of(clause).any(|edge| reduction.var_of(edge) == Some(var)))
    {
        let label = format!("{} = {}", reduction.formula.name(var), values[var.index()]);
        dials.push(Dial::Button { label, target: Target::Var(var), is_pressed: None });
    }
    let mut parts = vec![
        Part::new(prose::MINOR, bench.minor(&reduction.edge_values(&values))).with_dials(dials),
        Part::new(prose::CASES, bench.cases()).with_dials(vec![choice]),
        Part::new(prose::NEGATION, [bench.negation()]),
    ];
    if stage.repeats() {
        parts.push(Part::new(prose::OTHERS, not_all_equal()));
    }
    Ok(parts)
}

/// The reader's choice, or else a plain clause, which the prose is about. It must be short enough to draw.
pub(super) fn tested_clause(stage: &Stage) -> Option<u32> {
    let reduction = stage.reduction();
    let length = |clause: u32| reduction.clause(clause).literals.len();
    let short = (0..reduction.count_clauses()).filter(|&clause| length(clause) <= LONGEST_CLAUSE);
    let chosen = short.clone().find(|&clause| Some(clause) == CLAUSE.get(&stage.document));
    chosen.or(short.min_by_key(|&clause| {
        (reduction.clause(clause).kind != ClauseKind::SAT, length(clause).abs_diff(IDEAL_LITERALS))
    }))
}

fn respond(stage: &Stage, document: &mut Document, target: Target) -> Option<Section> {
    match target {
        Target::Clause(clause) => {
            CLAUSE.set(document, clause);
            return Some(prose::MINOR);
        }
        Target::Var(var) => stage.flip(document, var),
        _ => {}
    }
    None
}

/// One clause under test.
struct Bench<'a> {
    stage: &'a Stage,
    clause: u32,
}

impl Bench<'_> {
    fn lines(&self) -> Lines {
        Lines::of_clause(self.stage.reduction(), self.clause)
    }

    /// The rings were the last chapter's business, so they are left out.
    fn without_rings(&self, marks: Marks) -> Marks {
        let reduction = self.stage.reduction();
        only(&reduction.matrix, marks, |cell| {
            !matches!(reduction.origin(cell), Origin::Ring { .. })
        })
    }

    fn stars(&self, values: &[bool]) -> Vec<Cell> {
        let reduction = self.stage.reduction();
        truth_picks(reduction, reduction.edges_of(self.clause), values)
            .into_iter()
            .filter(|pick| pick.is_star())
            .collect()
    }

    fn struck(&self, marks: &Marks) -> Panel {
        self.stage.struck(marks, self.lines(), None)
    }

    /// The gadget, then the stars striking out their lines, then what is left closing up.
    fn minor(&self, values: &[bool]) -> [Frame; 3] {
        let Self { stage, clause } = *self;
        let reduction = stage.reduction();
        let (edges, stars) = (reduction.edges_of(clause), self.stars(values));
        let bare = self.without_rings(Marks::default());
        let starred =
            self.without_rings(circled(&reduction.matrix, stars.iter().copied())).since(&bare);
        let settled = self.without_rings(tested(reduction, clause, values, &stars));
        let mut setting: Vec<String> = edges
            .clone()
            .map(|edge| {
                format!("{} = {}", var_name(reduction, edge), truth_letter(values[edge as usize]))
            })
            .collect();
        setting.dedup();
        let outcome = match gadget_picks(reduction, clause, values) {
            Ok(_) => "The clause holds, and the minor has a matching.",
            Err(_) => "The clause fails, and the red rows have too few 1s left.",
        };
        let minor =
            Lines::of_minor(reduction, clause, &values[edges.start as usize..edges.end as usize]);
        [
            Frame::new(
                format!("The matrix folds to {}, {}. Beside it, each orange 1 is a line from its row to its column.", clause_name(clause), clause_text(reduction, clause)),
                [stage.trade(&bare, clause), stage.folded(&bare, self.lines(), Some(Entrance::Whole))],
            ),
            Frame::new(
                format!("Take {}. Each chosen star strikes out its row and its column, with any 1s in them.", listed(setting)),
                [stage.trade(&starred, clause), self.struck(&starred)],
            ),
            Frame::new(
                format!("What is left closes up. {outcome}"),
                [stage.trade(&settled, clause), stage.folded(&settled, minor, Some(Entrance::Lines(self.lines())))],
            ),
        ]
        .map(Frame::evenly)
    }

    /// The argument of the clause's family, claim by claim.
    fn cases(&self) -> Vec<Frame> {
        let Self { stage, clause } = *self;
        let reduction = stage.reduction();
        let (edges, own) = (reduction.edges_of(clause), reduction.clause(clause));
        let mut frames = Vec::new();
        for claim in own
            .kind
            .argument(own.literals.len().max(1))
            .into_iter()
            .filter(|_| !own.literals.is_empty())
        {
            let mut values = vec![false; reduction.edges.len()];
            for (edge, &holds) in edges.clone().zip(&claim.values) {
                values[edge as usize] = holds != reduction.is_negated(edge);
            }
            let marks =
                self.without_rings(tested(reduction, clause, &values, &self.stars(&values)));
            let caption = if own.kind == ClauseKind::SAT {
                self.plain_case(&claim.values)
            } else {
                claim.text
            };
            frames.push(
                Frame::new(caption, [stage.trade(&marks, clause), self.struck(&marks)]).evenly(),
            );
        }
        if frames.is_empty() {
            let marks = self.without_rings(Marks::default());
            frames.push(Frame::new(
                "This clause has no literals, so the stars make no difference to it.",
                [self.struck(&marks)],
            ));
        }
        frames
    }

    fn plain_case(&self, holds: &[bool]) -> String {
        let reduction = self.stage.reduction();
        let name = |place: usize| {
            literal_name(reduction, reduction.edges_of(self.clause).start + place as u32)
        };
        match holds.iter().position(|&holds| holds) {
            Some(0) => format!(
                "The first literal, {}, is true. Everyone keeps their own partner.",
                name(0)
            ),
            Some(_) => format!(
                "Now {} is false and has lost its own line. It trades partners with a true literal.",
                name(0)
            ),
            None => format!(
                "All are false. Every line from the spare row of {} ends in a struck column, so that row starves.",
                name(0)
            ),
        }
    }

    /// The gadget with one literal plain, and then with its rows and columns sliding past each other.
    fn negation(&self) -> Frame {
        let reduction = self.stage.reduction();
        let edges = reduction.edges_of(self.clause);
        let place = edges.clone().position(|edge| reduction.is_negated(edge)).unwrap_or(0) as u32;
        let own = Trial::of_clause(reduction, self.clause, |_| false);
        let swapped = Trial {
            gadget: own
                .gadget
                .rewired(&negating((0..edges.len() as u32).map(|literal| literal == place))),
            ..own.clone()
        };
        let (plain, negated) = if reduction.is_negated(edges.start + place) {
            (&swapped, &own)
        } else {
            (&own, &swapped)
        };
        let [before, mut after] = [plain, negated].map(|trial| {
            let mut grid = trial.bare_grid();
            for index in [2 * place, 2 * place + 1] {
                grid.shade_row(index, Ink::Focus.tint(0.25));
                grid.shade_column(index, Ink::Focus.tint(0.25));
            }
            grid
        });
        let size = 2 * edges.len() as u32;
        let former = |index: u32| f64::from(index ^ u32::from(index / 2 == place)) + 0.5;
        for (index, entry) in (0..).zip(&mut after.entries) {
            entry.from = Some(point(former(index % size), former(index / size)));
        }
        let name = &own.names[place as usize];
        Frame::new(
            format!("For ¬{name}, swap its two rows and its two columns of the gadget. False now keeps what true kept."),
            [panel(format!("With {name}"), before), panel(format!("With ¬{name}"), after)],
        )
        .evenly()
    }
}

fn not_all_equal() -> [Frame; 4] {
    [[true, false, false], [false, true, true], [true, true, true], [false, false, false]].map(
        |values| {
            let trial = Trial::lettered(Nae.gadget(3), values.into());
            let outcome = if Nae.accepts(&values) { "holds" } else { "fails" };
            Frame::new(
                format!("With {}, nae(a, b, c) {outcome}. {}", trial.setting(), trial.verdict()),
                [panel("Gadget", trial.gadget_grid()), panel("Minor", trial.minor_grid())],
            )
        },
    )
}
