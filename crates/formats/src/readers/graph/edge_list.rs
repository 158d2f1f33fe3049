//! Lists of edges, and lists of each vertex's neighbours: on lines, or in a program's brackets.

use std::collections::{HashMap, HashSet};

use oit_core::colouring::Graph;

use super::builder::Builder;
use crate::readers::brackets::{self, Group, Node};
use crate::readers::columns::Columns;
use crate::readers::table::cell::{is_among, is_value};
use crate::readers::table::rows::span_between;
use crate::readers::words::{is_name, is_operator_word, split_line};
use crate::text::diagnostic::{Diagnostic, TextEdit, quoted, span_of};
use crate::text::fold::folded;
use crate::text::records::{is_blank, records};

const HEADERS: &str = "source target from to src dst node1 node2 node_1 node_2 vertex1 vertex2 start \
                       end tail head weight";
/// What may stand between an edge's ends, longest first. The arrows are a formula's, too.
const LINKS: [&str; 8] = [r"\[UndirectedEdge]", "<->", "--", "->", "—", "–", "↔", "-"];
/// Functions that make a graph or an edge of their arguments.
const CONSTRUCTORS: &str = "Graph DiGraph MultiGraph add_edges_from add_weighted_edges_from add_edge \
                            from_edgelist EdgeView EdgeDataView UndirectedEdge array list set";

/// A graph as it is written.
#[derive(Default)]
pub struct EdgeList<'a> {
    /// A vertex and then its neighbours, so that an edge is a list of two.
    lists: Vec<Vec<&'a str>>,
    /// Whether nothing but a graph is written like this.
    is_evident: bool,
    header: Option<&'a str>,
    /// The first thing that is not read and could have been an edge or a vertex.
    skipped: Option<&'a str>,
    /// The first weight or other value of an edge.
    value: Option<&'a str>,
    /// Whether there are lines of several neighbours, and nothing to mark them as such.
    is_unmarked_adjacency: bool,
    is_on_lines: bool,
    /// What was set aside before the lists were made.
    warnings: Vec<Diagnostic>,
}

impl<'a> EdgeList<'a> {
    /// `None` unless the text has an edge, and no sign of being something else.
    pub fn find(text: &'a str) -> Option<Self> {
        let is_vertex =
            |word: &&str| is_name(word) && (!is_operator_word(word) || is_state_code(word, text));
        let is_sound = |found: &Self| {
            found.lists.iter().any(|list| list.len() > 1)
                && found.lists.iter().flatten().all(is_vertex)
        };
        [Self::linked, Self::on_lines, Self::in_brackets]
            .into_iter()
            .find_map(|notation| notation(text).filter(is_sound))
    }

    /// The list, if nothing but a graph is written like it.
    pub fn evident(text: &'a str) -> Option<Self> {
        // The first lines settle it, so that a long formula or table is not parsed for nothing.
        let lines = text.lines().filter(|line| !line.trim_start().starts_with('#'));
        let start: String = lines.flat_map(str::chars).take(2_000).collect();
        let is_promising = !start.contains(['|', '&', '∨', '∧', '¬', '!', '~'])
            && (start.contains("--")
                || start.contains(|glyph: char| glyph == '(' || glyph.is_alphabetic()));
        is_promising.then(|| Self::find(text))?.filter(|list| list.is_evident)
    }

    /// An edge for each row, with any names. A row with one end is a vertex alone.
    pub fn in_columns(columns: Columns<'a>) -> Self {
        let Columns { rows: mut lists, warnings, .. } = columns;
        let value = lists[lists.len() - 1].get(2).copied();
        let has_header = value.is_some() && !is_value(lists[0][2]);
        let header = has_header.then(|| lists.remove(0)[0]);
        for list in &mut lists {
            list.truncate(2);
            list.retain(|end| !end.is_empty());
            // A data frame writes 2 as 2.0 in any column that has a gap.
            for end in list {
                *end = end
                    .strip_suffix(".0")
                    .filter(|whole| whole.parse::<u32>().is_ok())
                    .unwrap_or(end);
            }
        }
        lists.retain(|list| !list.is_empty());
        Self { lists, header, value, warnings, ..Self::default() }
    }

    /// Whether some cell is no plain name, and the cells are not themselves links or neighbours.
    pub fn needs_columns(columns: &Columns) -> bool {
        let is_odd = |cell: &str| !is_value(cell) && (!is_name(cell) || is_operator_word(cell));
        let is_link = |cell: &str| LINKS.iter().any(|link| cell.contains(link));
        let is_neighbours = |row: &Vec<&str>| row[0].contains(':') && !row[1].contains(':');
        columns.is_labelled
            || columns.cells().any(is_odd)
                && !columns.cells().all(is_link)
                && !columns.rows.iter().all(is_neighbours)
    }

    /// Whether it is edges and nothing more.
    pub fn is_pairs(&self) -> bool {
        self.value.is_none() && self.lists.iter().all(|list| list.len() == 2)
    }

    pub fn read(
        mut self,
        text: &'a str,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Graph, Diagnostic> {
        warnings.append(&mut self.warnings);
        let mut warn = |part: Option<&str>, message: &str, affects_answer| {
            if let Some(part) = part {
                let warning = Diagnostic::on(text, part, format!("{} {message}", quoted(part)));
                warnings.push(Diagnostic { affects_answer, ..warning });
            }
        };
        warn(self.header, "is taken as a title or a header, not as an edge.", true);
        warn(self.skipped, "is no edge, and is not read.", true);
        warn(
            self.value,
            "is taken as a weight, for which colouring has no use. Write neighbours as “a: b c”.",
            true,
        );
        let first = self.lists.first().map(|list| list[0]);
        warn(
            first.filter(|_| self.is_unmarked_adjacency),
            "and each other first word is joined to the rest of its line.",
            true,
        );
        warnings.extend(self.take_counts(text)?);
        warnings.extend(doubt_twins(text, &self.lists));
        let mut graph = Builder::new(text);
        for list in &self.lists {
            graph.cell(list[0])?;
            for neighbour in &list[1..] {
                graph.edge(list[0], neighbour)?;
            }
        }
        Ok(graph.finish())
    }

    /// `a -- b, b -- c`, `1-2 2-3`, or Mathematica's `Graph[{1 <-> 2}]`.
    fn linked(text: &'a str) -> Option<Self> {
        let is_mathematica = text.contains("Graph[") || text.contains("UndirectedEdge]");
        let links = LINKS.iter().filter(|link| is_mathematica || !link.contains(['>', '↔']));
        let link = *links.clone().find(|link| text.contains(**link))?;
        let body = if is_mathematica { text.split_once('{')?.1.rsplit_once('}')?.0 } else { text };
        let lines = body.lines().map(|line| line.split('#').next().unwrap_or_default());
        let mut lists = Vec::new();
        for item in lines.flat_map(|line| line.split([',', ';'])) {
            let mut last: Option<&str> = None;
            for piece in item
                .trim_matches(|glyph: char| glyph.is_whitespace() || "{}".contains(glyph))
                .split(link)
            {
                let words: Vec<&str> =
                    piece.split_whitespace().map(|word| word.trim_matches('"')).collect();
                match (last, &words[..]) {
                    (None, []) if !item.contains(link) => {}
                    (None, [only]) if !item.contains(link) && link != "-" => {
                        lists.push(vec![*only])
                    }
                    (None, [_]) if item.contains(link) => {}
                    (Some(from), [to] | [to, _]) => lists.push(vec![from, *to]),
                    _ => return None,
                }
                last = words.last().copied();
            }
            // “a-b c” is a name with a hyphen and another name.
            if item.rsplit(link).next().is_some_and(|piece| piece.split_whitespace().count() > 1) {
                return None;
            }
        }
        Some(Self { lists, is_evident: is_mathematica || link == "--", ..Self::default() })
    }

    /// `a b`, `a,b,3.5`, `a b {}` or `a: b c`.
    fn on_lines(text: &'a str) -> Option<Self> {
        let mut found = Self { is_on_lines: true, ..Self::default() };
        let mut has_colons = false;
        for line in records(text).filter(|record| !is_blank(record)) {
            // NetworkX ends each line with the edge's attributes.
            let line = line
                .split_once(" {")
                .filter(|_| line.trim_end().ends_with('}'))
                .map_or(line, |(ends, _)| ends);
            let line = line.split('#').next().unwrap_or_default();
            let words = match line.split_once(':') {
                Some((vertex, neighbours)) => {
                    has_colons = true;
                    [vec![vertex.trim()], split_line(neighbours)].concat()
                }
                None => split_line(line),
            };
            let is_title = found.lists.is_empty() && found.header.is_none();
            if !is_title && !words.iter().all(|word| is_name(word) || is_value(word))
                || line.contains(['[', '('])
            {
                return None;
            }
            found.lists.extend((!words.is_empty()).then_some(words));
        }
        let is_numbers = |list: &Vec<&str>| list.iter().all(|word| is_value(word));
        let [first, rest @ ..] = &found.lists[..] else { return None };
        let is_header = first.len() > 1 && first[..2].iter().all(|word| is_among(word, HEADERS));
        let is_title =
            !is_numbers(first) && rest.len() > 1 && rest.iter().all(is_numbers) && !has_colons;
        if is_header || is_title && !first.iter().any(|word| is_operator_word(word)) {
            found.header = text.get(span_between(text, first[0], first[first.len() - 1]));
            found.lists.remove(0);
        }
        let width = found.lists.first()?.len();
        let are_even = found.lists.iter().all(|list| list.len() == width);
        let has_values = are_even && width == 3 && found.lists.iter().all(|list| is_value(list[2]));
        if !has_colons && width > 2 && (has_values || is_header) {
            found.value = Some(found.lists[0][2]);
            for list in &mut found.lists {
                list.truncate(2);
            }
        }
        found.is_unmarked_adjacency = !has_colons && found.lists.iter().any(|list| list.len() > 2);
        let heads: HashSet<&str> = found.lists.iter().map(|list| list[0]).collect();
        if found.is_unmarked_adjacency
            && (heads.len() < found.lists.len() || are_even && width == found.lists.len())
        {
            return None;
        }
        let are_names = found.lists.iter().flatten().all(|word| !is_value(word));
        found.is_evident = width == 2
            && are_even
            && !has_colons
            && (is_header || are_names && found.lists.len() > 1);
        found.is_on_lines = !has_colons && found.header.is_none();
        Some(found)
    }

    /// `[(0, 1), (1, 2, {"weight": 3})]`, `{{a, b}, {b, c}}` or `{0: [1, 2], 1: [2]}`.
    fn in_brackets(text: &'a str) -> Option<Self> {
        let root = brackets::parse(text).ok()?;
        let mut found = Self { is_evident: true, ..Self::default() };
        if root.atoms().any(|atom| is_operator_word(atom) || !is_name(atom) && atom != ".") {
            return None;
        }
        found.gather(&root, true)?;
        Some(found)
    }

    fn gather(&mut self, group: &Group<'a>, is_whole_text: bool) -> Option<()> {
        let is_dictionary = !is_whole_text && group.source.starts_with('{');
        let mut key = None;
        for node in &group.nodes {
            match node {
                Node::Key(name) => key = Some(*name),
                Node::Atom(atom) if !is_whole_text => _ = self.skipped.get_or_insert(atom),
                Node::Atom(_) | Node::Break => {}
                Node::Group(inner) => self.take(inner, key.take(), is_dictionary)?,
            }
        }
        Some(())
    }

    /// Takes in a group that follows `key`: an edge, some vertices, neighbours, or more groups.
    fn take(
        &mut self,
        group: &Group<'a>,
        key: Option<&'a str>,
        is_in_dictionary: bool,
    ) -> Option<()> {
        let is_known = group.function.is_empty() || is_among(group.name(), CONSTRUCTORS);
        let names_vertices = group.name().starts_with("add_node")
            || key.is_some_and(|key| key == "V" || is_among(key, "nodes vertices"));
        let names_edges = key.is_some_and(|key| is_among(key, "edges links"));
        let atoms: Vec<&str> = group.atoms().collect();
        if names_vertices && !(is_in_dictionary && key == Some("V")) {
            let vertices = group.descendants().into_iter().flat_map(Group::atoms);
            self.lists.extend(vertices.map(|vertex| vec![vertex]));
        } else if !is_known {
            return None;
        } else if let (Some(from), Some(to)) = (group.argument("source"), group.argument("target"))
        {
            self.lists.push(vec![from, to]);
        } else if let Some(vertex) = key.filter(|_| is_in_dictionary && !names_edges) {
            // In a dictionary of dictionaries the neighbours are keys, and the rest is attributes.
            let is_keyed = group.keys().next().is_some();
            let neighbours: Vec<&str> = if is_keyed { group.keys().collect() } else { atoms };
            if !is_keyed && !group.is_flat() {
                return None;
            }
            self.lists.push([vec![vertex], neighbours].concat());
        } else if atoms.is_empty() || !group.is_flat() && group.keys().next().is_some() {
            self.gather(group, false)?;
        } else if let [from, to, ref value @ ..] = atoms[..]
            && value.len() <= 1
            && value.iter().all(|value| is_value(value))
            && (group.source.contains(',') || group.source.starts_with('['))
        {
            self.is_evident &= value.is_empty() && group.is_tuple() || !group.function.is_empty();
            self.value = self.value.or(value.first().copied());
            self.lists.push(vec![from, to]);
        } else {
            return None;
        }
        self.is_evident &= !is_in_dictionary || names_edges || names_vertices;
        Some(())
    }

    /// Removes a first line that gives the numbers of vertices and edges. Refuses one that could be
    /// an edge just as well.
    fn take_counts(&mut self, text: &str) -> Result<Option<Diagnostic>, Diagnostic> {
        let numbers = |list: &Vec<&str>| {
            list.iter().map(|word| word.parse().ok()).collect::<Option<Vec<usize>>>()
        };
        let Some(lists) = self.lists.iter().map(numbers).collect::<Option<Vec<_>>>() else {
            return Ok(None);
        };
        let Some((first, rest)) = lists.split_first() else { return Ok(None) };
        let &[vertices, edges] = &first[..] else { return Ok(None) };
        let has = |vertex: usize| rest.iter().flatten().any(|&end| end == vertex);
        let fits = rest.iter().flatten().all(|&end| end < vertices + usize::from(!has(0)));
        let is_listed_anyway = rest
            .iter()
            .any(|list| list.contains(&vertices) && list.contains(&edges) && vertices != edges);
        if !self.is_on_lines || edges != rest.len() || edges == 0 || !fits || is_listed_anyway {
            return Ok(None);
        }
        let (from, to) = (self.lists[0][0], self.lists[0][1]);
        let line = span_between(text, from, to);
        if vertices != edges && has(vertices) && has(edges) {
            let message = "This line could be an edge, or the numbers of vertices and edges. Put “from to” above an edge, and remove the numbers.";
            let separator = &text[span_of(text, from).end..span_of(text, to).start];
            let header = TextEdit::new(line.start..line.start, format!("from{separator}to\n"));
            let refusal = Diagnostic::at(text, line.clone(), message)
                .or_read("Read it as an edge", vec![header]);
            return Err(refusal.or_read("Remove it", vec![TextEdit::new(line, "")]));
        }
        self.lists.remove(0);
        Ok(Some(
            Diagnostic::at(text, line, "This line is taken as the numbers of vertices and edges.")
                .affecting_answer(),
        ))
    }
}

/// A warning about two vertices whose names differ only in a way that a typist would not notice.
fn doubt_twins(text: &str, lists: &[Vec<&str>]) -> Option<Diagnostic> {
    let mut spellings: HashMap<String, &str> = HashMap::new();
    let words = lists.iter().flatten().copied().filter(|name| name.len() > 1 && !is_value(name));
    words.take(10_000).find_map(|name| {
        let first = *spellings.entry(folded(name.trim_end_matches('.'))).or_insert(name);
        let message =
            || format!("{} and {} are taken as two vertices.", quoted(first), quoted(name));
        (first != name).then(|| Diagnostic::on(text, name, message()).affecting_answer())
    })
}

/// On a map of the United States, OR is Oregon. It is then beside a comma or at a line's end.
fn is_state_code(word: &str, text: &str) -> bool {
    let span = span_of(text, word);
    word == "OR" && !(text[..span.start].ends_with(' ') && text[span.end..].starts_with(' '))
}
