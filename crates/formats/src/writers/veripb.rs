//! Evidence as a proof for VeriPB 3, about the instance as `--format opb` writes it.
//!
//! VeriPB numbers its constraints from 1, and reads each equation as two: at least, and then at most.

use std::collections::BTreeSet;
use std::fmt;
use std::io::{self, Write};

use oit_core::refutation::{Fact, LONGEST_ODD, Side, Step, StepId};
use oit_core::{Lists, Matrix, Puzzle};

use super::target::write_joined;
use crate::stored::evidence::Evidence;

/// The evidence must have been checked against `puzzle`.
pub fn write(puzzle: &Puzzle, evidence: &Evidence, out: &mut dyn Write) -> io::Result<()> {
    let (subjects, equations) = match puzzle {
        Puzzle::Matrix(matrix) => (matrix.blocks(), 2 * matrix.dimension()),
        Puzzle::Triples(triples) => (triples.triples.len() as u32, 3 * triples.size),
    };
    writeln!(out, "pseudo-Boolean proof version 3.0\nf {} ;", 2 * equations)?;
    if let Evidence::Refutation(refutation) = evidence {
        let matrix = if let Puzzle::Matrix(matrix) = puzzle {
            Some((matrix, matrix.columns()))
        } else {
            None
        };
        let mut writer = Writer {
            out,
            matrix,
            count: 2 * u64::from(equations),
            stated: Vec::new(),
            units: vec![None; 2 * subjects as usize],
            same_as: (0..2 * subjects).map(Fact).collect(),
        };
        for step in &refutation.steps {
            let stated = writer.step(step)?;
            writer.stated.push(stated);
        }
        let contradiction = writer.propagate(Vec::new(), &[])?.constraint;
        writeln!(out, "output NONE ;\nconclusion UNSAT : {contradiction} ;")?;
    } else {
        write!(out, "output NONE ;\nconclusion SAT : ")?;
        write_joined(out, solution(puzzle, evidence).into_iter().map(Named), " ")?;
        writeln!(out, " ;")?;
    }
    writeln!(out, "end pseudo-Boolean proof ;")
}

/// A literal for each variable.
fn solution(puzzle: &Puzzle, evidence: &Evidence) -> Vec<i64> {
    let values: Vec<bool> = match (puzzle, evidence) {
        (Puzzle::Matrix(matrix), Evidence::Matching(matching)) => matching
            .block_values()
            .into_iter()
            .chain(matrix.ones().map(|one| matching.contains(one)))
            .collect(),
        (Puzzle::Triples(triples), Evidence::Cover(chosen)) => {
            let chosen: BTreeSet<&u32> = chosen.iter().collect();
            (0..triples.triples.len() as u32).map(|triple| chosen.contains(&triple)).collect()
        }
        _ => Vec::new(),
    };
    (1..).zip(values).map(|(variable, value)| if value { variable } else { -variable }).collect()
}

struct Writer<'a> {
    out: &'a mut dyn Write,
    /// With its columns.
    matrix: Option<(&'a Matrix, Lists)>,
    /// How many constraints VeriPB has.
    count: u64,
    stated: Vec<Stated>,
    /// For each fact, a constraint that says just that. VeriPB wants those among the hints too.
    units: Vec<Option<u64>>,
    /// Union-find, as merged blocks are all called by the lowest.
    same_as: Vec<Fact>,
}

/// The constraint that a step has become.
#[derive(Default)]
struct Stated {
    constraint: u64,
    facts: Vec<Fact>,
}

impl Writer<'_> {
    fn step(&mut self, step: &Step) -> io::Result<Stated> {
        match step {
            Step::Merge { row } => self.merge(*row),
            Step::Hall { side, lines, clause } => {
                self.add_up(self.hall_terms(*side, lines, clause))?;
                self.propagate(clause.clone(), &[])
            }
            Step::Cover(clause) | Step::Learn(clause) => self.propagate(clause.clone(), &[]),
            Step::Forget(_) => Ok(Stated::default()),
            Step::Derive { clause, hints } => self.propagate(clause.clone(), hints),
            Step::Odd(facts) if facts.len() > LONGEST_ODD => self.exactly_one(facts),
            Step::Odd(facts) => self.odd(facts),
            Step::Sum(steps) => self.contradict(steps),
            Step::Group(facts) => self.at_most_one(facts),
            Step::Count { needs, groups, clause } => {
                self.add_up(
                    needs
                        .iter()
                        .chain(groups)
                        .map(|&step| self.stated[step as usize].constraint)
                        .collect(),
                )?;
                self.propagate(clause.clone(), &[])
            }
        }
    }

    /// Unit propagation crosses a lone 1 by itself, so only a contradiction has to be written.
    fn merge(&mut self, row: u32) -> io::Result<Stated> {
        let column = self.matrix.as_ref().map_or(row, |(matrix, _)| matrix.row(row)[0]);
        let (first, second) = (self.lowest(Fact(row)), self.lowest(Fact(column)));
        let (low, high) = (first.min(second), first.max(second));
        if low == !high {
            return self.propagate(vec![low], &[]);
        }
        (self.same_as[high.index()], self.same_as[(!high).index()]) = (low, !low);
        Ok(Stated::default())
    }

    /// Each of the lines has at least one pick, and each of their partners at most one.
    fn hall_terms(&self, side: Side, lines: &[u32], clause: &[Fact]) -> Vec<u64> {
        let Some((matrix, columns)) = &self.matrix else { return Vec::new() };
        let at_least = |side, line| {
            1 + 2 * u64::from(if side == Side::Rows { line } else { matrix.dimension() + line })
        };
        let (ones, failed) =
            (if side == Side::Rows { matrix.rows() } else { columns }, BTreeSet::from_iter(clause));
        let mut terms = BTreeSet::new();
        for &line in lines {
            let star = (!failed.contains(&!Fact(line))).then_some(line);
            let partners = ones
                .get(line)
                .iter()
                .copied()
                .filter(|&other| !failed.contains(&Fact(other)))
                .chain(star);
            terms.extend(partners.map(|partner| at_least(side.other(), partner) + 1));
            terms.insert(at_least(side, line));
        }
        terms.into_iter().collect()
    }

    /// From the pairs, one fact at a time: add the new pairs to a multiple of the old sum, and divide.
    fn at_most_one(&mut self, facts: &[Fact]) -> io::Result<Stated> {
        let facts: Vec<Fact> = facts.iter().map(|&fact| self.lowest(fact)).collect();
        let mut constraint = self.rule(
            &facts.first().map_or("rup >= 0".into(), |&first| format!("pol {}", named(!first))),
        )?;
        for (earlier, &fact) in facts.iter().enumerate().skip(1) {
            let mut terms = Vec::new();
            for &other in &facts[..earlier] {
                terms.push(self.rule(&format!(
                    "rup 1 {} 1 {} >= 1",
                    named(!other),
                    named(!fact)
                ))?);
            }
            let old = if earlier > 1 {
                format!(" {constraint} {} * +", earlier - 1)
            } else {
                String::new()
            };
            constraint = self.rule(&format!("pol {}{old} {earlier} d", sum(&terms)))?;
        }
        Ok(Stated { constraint, facts })
    }

    /// Parity as an equation, after Gocht and Nordström: the true facts are 1 and twice some new
    /// variables.
    fn odd(&mut self, facts: &[Fact]) -> io::Result<Stated> {
        let facts: Vec<Fact> = facts.iter().map(|&fact| self.lowest(fact)).collect();
        let terms = |sign: i32| {
            facts.iter().map(|&fact| format!("{sign} {} ", named(fact))).collect::<String>()
        };
        let (length, step) = (facts.len(), self.stated.len());
        let mut pairs = Vec::new();
        for least in (3..=length).step_by(2) {
            let pair = format!("y{step}_{least}");
            self.rule(&format!("red {}{least} ~{pair} >= {least} : {pair} -> 0", terms(1)))?;
            self.rule(&format!(
                "red {}{length} {pair} >= {} : {pair} -> 1",
                terms(-1),
                1 - least as i32
            ))?;
            pairs.push(pair);
        }
        let mut halves = Vec::new();
        for sign in [1, -1] {
            let doubled: String =
                pairs.iter().map(|pair| format!("{} {pair} ", -2 * sign)).collect();
            writeln!(self.out, "pbc {}{doubled}>= {sign} : subproof", terms(sign))?;
            self.count += 1;
            for settled in (0..=length).rev() {
                for case in 0..1u32 << settled {
                    let denied = |(place, &fact): (u32, &Fact)| {
                        format!("1 {} ", named(if case >> place & 1 == 1 { !fact } else { fact }))
                    };
                    self.rule(&format!(
                        "rup {}>= 1",
                        (0..).zip(&facts[..settled]).map(denied).collect::<String>()
                    ))?;
                }
            }
            halves.push(self.rule("qed")?);
        }
        self.equation(halves[0], halves[1], facts)
    }

    fn exactly_one(&mut self, facts: &[Fact]) -> io::Result<Stated> {
        let (at_least, at_most) = (self.propagate(facts.to_vec(), &[])?, self.at_most_one(facts)?);
        self.equation(at_least.constraint, at_most.constraint, at_most.facts)
    }

    /// Says both halves again, so that they are the stated constraint and the one before it.
    fn equation(&mut self, at_least: u64, at_most: u64, facts: Vec<Fact>) -> io::Result<Stated> {
        self.rule(&format!("pol {at_least}"))?;
        Ok(Stated { constraint: self.rule(&format!("pol {at_most}"))?, facts })
    }

    /// The sum of the equations has even coefficients and an odd total, which rounding turns into a contradiction.
    fn contradict(&mut self, steps: &[StepId]) -> io::Result<Stated> {
        let [at_least, at_most] = [1, 0].map(|before| {
            sum(&steps
                .iter()
                .map(|&step| self.stated[step as usize].constraint - before)
                .collect::<Vec<_>>())
        });
        self.rule(&format!("pol {at_least} 2 d 2 * {at_most} +"))?;
        self.propagate(Vec::new(), &[])
    }

    fn add_up(&mut self, terms: Vec<u64>) -> io::Result<u64> {
        self.rule(&format!("pol {}", sum(&terms)))
    }

    /// A clause by unit propagation, over everything if there are no hints.
    fn propagate(&mut self, mut facts: Vec<Fact>, hints: &[StepId]) -> io::Result<Stated> {
        for fact in &mut facts {
            *fact = self.lowest(*fact);
        }
        facts.sort_unstable();
        facts.dedup();
        let mut line: String = facts.iter().map(|&fact| format!(" 1 {}", named(fact))).collect();
        line += " >= 1";
        if !hints.is_empty() {
            let hinted = || hints.iter().map(|&hint| &self.stated[hint as usize]);
            let units: BTreeSet<u64> = hinted()
                .flat_map(|hint| &hint.facts)
                .filter_map(|&fact| self.units[(!fact).index()])
                .collect();
            line += " : ~";
            line.extend(
                units
                    .into_iter()
                    .chain(hinted().map(|hint| hint.constraint))
                    .map(|constraint| format!(" {constraint}")),
            );
        }
        let constraint = self.rule(&format!("rup{line}"))?;
        if let [only] = facts[..] {
            self.units[only.index()] = Some(constraint);
        }
        Ok(Stated { constraint, facts })
    }

    /// Writes a rule, and returns the number of the constraint that it adds.
    fn rule(&mut self, text: &str) -> io::Result<u64> {
        writeln!(self.out, "{text} ;")?;
        self.count += 1;
        Ok(self.count)
    }

    fn lowest(&mut self, mut fact: Fact) -> Fact {
        while self.same_as[fact.index()] != fact {
            self.same_as[fact.index()] = self.same_as[self.same_as[fact.index()].index()];
            fact = self.same_as[fact.index()];
        }
        fact
    }
}

/// In reverse Polish notation.
fn sum(terms: &[u64]) -> String {
    terms
        .iter()
        .enumerate()
        .map(|(place, term)| if place == 0 { term.to_string() } else { format!(" {term} +") })
        .collect()
}

fn named(fact: Fact) -> Named {
    let variable = i64::from(fact.subject()) + 1;
    Named(if fact.value() { variable } else { -variable })
}

/// A literal as a proof writes it: `x3` or `~x3`.
struct Named(i64);

impl fmt::Display for Named {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}x{}", if self.0 < 0 { "~" } else { "" }, self.0.abs())
    }
}
