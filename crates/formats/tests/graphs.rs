//! Graphs, as people and programs write them. In these texts ` / ` ends a line.

use oit_core::colouring::Graph;
use oit_formats::readers::graph;
use oit_formats::{Hint, Instance, read, read_as};

fn read_graph(text: &str, hint: Hint) -> Result<Graph, String> {
    match read_as(&text.replace(" / ", "\n"), hint).map_err(|error| error.to_string())?.instance {
        Instance::Graph(graph) => Ok(graph),
        _ => Err("no graph".into()),
    }
}

/// The vertices in order and then the edges, as in "a b c: a-b b-c". Or else the refusal.
fn spelt(text: &str, hint: Hint) -> String {
    let spell = |mut graph: Graph| {
        graph.edges.sort_unstable();
        let vertices: Vec<String> = (0..graph.vertices).map(|vertex| graph.name(vertex)).collect();
        let edge = |&[from, to]: &[u32; 2]| format!(" {}-{}", graph.name(from), graph.name(to));
        format!("{}:{}", vertices.join(" "), graph.edges.iter().map(edge).collect::<String>())
    };
    read_graph(text, hint).map_or_else(|error| error, spell)
}

#[track_caller]
fn check(hint: Hint, expected: &str, texts: &[&str]) {
    let wrong = texts
        .iter()
        .filter(|text| spelt(text, hint) != expected || spelt(text, Hint::Graph) != expected);
    let faults: Vec<String> =
        wrong.map(|text| format!("{text}\n  {}", spelt(text, hint))).collect();
    assert!(faults.is_empty(), "expected {expected}:\n{}", faults.join("\n"));
}

#[test]
fn dimacs() {
    check(
        Hint::Anything,
        "1 2 3: 1-2",
        &["p col 3 2 / e 1 2 / e 2 1", "c one edge / P EDGE 3 1 / n 1 5 / e 2 1"],
    );
    assert_eq!(
        read_graph("p edge 2 2 / e 1 2 / e 2 2", Hint::Anything).unwrap().first_loop(),
        Some(1)
    );
}

#[test]
fn dot() {
    check(
        Hint::Anything,
        "a b c d: a-b a-c b-c",
        &[
            "graph G { a -- b; b -- c; c -- a; d }",
            "strict graph { a--b--c--a / d; b -- a }",
            "digraph \"my graph\" { a -> {b c}; b -> c [label=\"x -- y]\", w=2]; d }",
            "// a map / graph { /* e -- f */ rankdir=LR; node [shape=box]; graph [bb=\"0,0\"] / \"a\":n -- b, c / subgraph cluster_1 { label=<<b>x</b>>; b -- c; d } }",
        ],
    );
    check(
        Hint::Anything,
        "0 1 2: 0-1 1-2",
        &["strict graph  { / 2; / 0; / 0 -- 1  [weight=4]; / 1 -- 2; / }"],
    );
}

#[test]
fn lists_that_can_only_be_edges() {
    check(
        Hint::Anything,
        "0 1 2: 0-1 0-2 1-2",
        &[
            "[(0, 1), (1, 2), (2, 0)]",
            "G = nx.Graph() / G.add_edges_from([(0, 1), (1, 2), (2, 0)])",
            "G.add_edge(0, 1) / G.add_edge(1, 2, weight=4) / G.add_edge(2, 0)",
            "EdgeView([(0, 1), (0, 2), (1, 2)])",
            "[(0, 1, {'weight': 3}), (0, 2, {}), (1, 2, {})]",
            "source,target / 0,1 / 1,2 / 2,0",
            "0 -- 1, 1 -- 2 -- 0",
            "Graph[{0 <-> 1, 1 <-> 2, 2 <-> 0}]",
        ],
    );
    check(
        Hint::Anything,
        "a b c: a-b b-c",
        &["a b / b c", "a,b / b,c / c,b", "[('a', 'b'), ('b', 'c')]", "# pairs / a\tb / b\tc"],
    );
}

#[test]
fn lists_that_are_edges_if_a_graph_is_wanted() {
    check(
        Hint::Graph,
        "1 2 3 4: 1-2 2-3 3-4",
        &[
            "1 2 / 2 3 / 3 4",
            "3,4 / 1,2 / 2,3 / 2,1",
            "1 2 {} / 2 3 {'weight': 1} / 3 4 {}",
            "1 2 0.5 / 2 3 7 / 3 4 1",
            "Source;Target;Type;Weight / 1;2;Undirected;1 / 2;3;Undirected;1 / 3;4;Undirected;2",
            "1-2, 2-3, 3-4",
            "1-2 2-3 3-4",
            "[[1, 2], [2, 3], [3, 4]]",
            "E = {{1, 2}, {2, 3}, {3, 4}}",
            "[(1, 2, 0.5), (2, 3, 7), (3, 4, 1)]",
            "1: 2 / 2: 1, 3 / 3: 2 4 / 4:",
            "1 2 / 2 1 3 / 3 4 / 4",
            "{1: [2], 2: [1, 3], 3: [2, 4], 4: []}",
            "{1: {2: {}}, 2: {3: {'weight': 2}}, 3: {4: {}}}",
            r#"{"nodes": [{"id": 1}, {"id": 2}], "links": [{"source": 1, "target": 2}, {"source": 2, "target": 3}, {"source": 3, "target": 4}]}"#,
            "A path / 1 2 / 2 3 / 3 4",
        ],
    );
    check(Hint::Graph, "0 1 2: 0-1 1-2", &["0 1 / 1 2", "1 0 / 2 1 / 1 0", "3 2 / 0 1 / 1 2"]);
    check(Hint::Graph, "a b c: a-b", &["V = {a, b, c} / E = {(a, b)}", "a b / c"]);
    check(Hint::Graph, "WA OR ID: WA-OR OR-ID", &["WA,OR / OR,ID", "WA OR / OR ID"]);
}

#[test]
fn adjacency_matrices() {
    check(
        Hint::Graph,
        "1 2 3: 1-2 2-3",
        &[
            "0 1 0 / 1 0 1 / 0 1 0",
            "010 / 101 / 010",
            "0 1 0 / 0 0 1 / 0 0 0",
            "0,2.5,0 / 2.5,0,7 / 0,7,0",
            "array([[0., 1., 0.], [1., 0., 1.], [0., 1., 0.]])",
            "A = [0 1 0; 1 0 1; 0 1 0]",
            "     [,1] [,2] [,3] / [1,] 0 1 0 / [2,] 1 0 1 / [3,] 0 1 0",
            "%%MatrixMarket matrix coordinate pattern symmetric / 3 3 2 / 2 1 / 3 2",
        ],
    );
    check(
        Hint::Graph,
        "a b c: a-b b-c",
        &[",a,b,c / a,0,1,0 / b,1,0,1 / c,0,1,0", "a b c / 0 1 0 / 1 0 1 / 0 1 0"],
    );
    check(Hint::Graph, "1 2 3: 1-2 1-3 2-3", &["0 1 1 / 1 0 1 / 1 1 0"]);
}

#[test]
fn wanting_a_graph_makes_none_of_a_formula() {
    for text in [
        "a -> b / b -> c",
        "a or b / not c",
        "a / b",
        "(a | b) & c",
        "1 -2 0 / 2 0",
        "nae(a, b)",
        "a <-> b",
        "(1, 1, 1) / (2, 2, 2)",
        "",
    ] {
        assert_eq!(spelt(text, Hint::Graph), "no graph", "{text}");
    }
}

#[test]
fn a_table_that_could_be_a_graph_offers_to_be_one() {
    for text in ["0 1 1\n1 0 1\n1 1 0", "1 2\n2 3\n3 1"] {
        let input = read(text).unwrap();
        assert!(matches!(input.instance, Instance::Weights(_)));
        let reading = &input.warnings.last().unwrap().other_readings[0];
        check(Hint::Anything, "1 2 3: 1-2 1-3 2-3", &[&reading.apply(text).unwrap()]);
    }
}

#[test]
fn refusals_name_the_cause() {
    for (text, expected) in [
        ("graph { a -- b", "Line 1, column 15: The DOT graph ends too soon"),
        ("graph { a -- ; }", "Line 1, column 14: “;” is out of place"),
        ("graph { a -- b, c -- d }", "Line 1, column 11: In DOT"),
        ("graph { a } graph { b }", "Line 1, column 13: This follows the graph’s last brace"),
        ("3 2 / 2 1 / 1 3", "Line 1, column 1: This line could be an edge, or the numbers"),
        (
            ",a,b / b,1,0 / a,0,1 ",
            "Line 2, column 1: An adjacency matrix needs its rows and its columns in the same",
        ),
        ("graph [ / node [ id 0 ] / ]", "Line 1, column 1: This is GML"),
        ("<?xml version='1.0'?> / <graphml>", "Line 1, column 1: This is GraphML"),
    ] {
        assert!(
            spelt(text, Hint::Graph).starts_with(expected),
            "{text}: {}",
            spelt(text, Hint::Graph)
        );
    }
}

#[test]
fn an_edited_graph_keeps_its_names_and_their_order() {
    for (text, expected) in [
        ("[(0, 1), (1, 2), (2, 0)]", "0 2 3: 0-2 0-3"),
        ("1 2 / 2 3 / 3 1", "1 2 3: 1-2 1-3"),
        (
            r#"graph { "New York" -- b -- node_ -- "New York"; "say \"hi\""; "edge" }"#,
            r#"New York node_ say "hi" edge 1: New York-node_ New York-1"#,
        ),
    ] {
        let mut edited = read_graph(text, Hint::Graph).unwrap();
        edited.remove_vertex(1);
        edited.add_vertex();
        edited.edges.push([0, edited.vertices - 1]);
        check(Hint::Anything, expected, &[&graph::write(&edited, text)]);
    }
}

/// Each result is what Graphviz 2.43 gives.
#[test]
fn dot_strings_and_subgraphs_are_read_as_graphviz_does() {
    for (text, expected) in [
        (r#"graph { a [label="C:\\"]; a -- b [label="\""] }"#, "a b: a-b"),
        (r#"graph { "a" + "b" -- c; ab -- "d\ / e" }"#, "ab c de: ab-c ab-de"),
        ("graph { subgraph s { a } subgraph s { b } -- c }", "a b c: a-c b-c"),
        ("graph { subgraph s { a } c -- subgraph s {} }", "a c: a-c"),
        ("graph { { subgraph s { a } } c -- subgraph s { b } }", "a c b: c-b"),
        ("graph { subgraph s { subgraph t { a } } c -- subgraph s {} }", "a c: a-c"),
    ] {
        assert_eq!(spelt(text, Hint::Anything), expected, "{text}");
    }
}
