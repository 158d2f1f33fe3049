//! Tables of weights, as people and programs write them. In these texts ` / ` ends a line.

use oit_core::weights::{Goal, Shape};
use oit_core::{Cell, Weights};
use oit_formats::readers::weights;
use oit_formats::{Diagnostic, Instance, read, read_weights};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const SQUARE: &str = "7 3 9 / 4 8 2 / 5 9 6";

fn lines(text: &str) -> String {
    text.replace(" / ", "\n")
}

fn spelt(weights: &Weights) -> String {
    let row = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ");
    weights::write(weights).lines().map(row).collect::<Vec<_>>().join(" / ")
}

/// The table in its plainest form, or the refusal.
fn table(text: &str) -> String {
    read_weights(&lines(text), &mut Vec::new())
        .map_or_else(|error| error.to_string(), |weights| spelt(&weights))
}

fn warnings(text: &str) -> Vec<Diagnostic> {
    let mut warnings = Vec::new();
    read_weights(&lines(text), &mut warnings).unwrap_or_else(|error| panic!("{text}: {error}"));
    warnings
}

/// Each text gives `expected`, whether or not weights are asked for.
#[track_caller]
fn check(expected: &str, texts: &[&str]) {
    let mut faults = Vec::new();
    for text in texts {
        let unasked = match read(&lines(text)).map(|input| input.instance) {
            Ok(Instance::Weights(weights)) => spelt(&weights),
            Ok(_) => "another kind of instance".into(),
            Err(error) => error.to_string(),
        };
        if table(text) != expected || unasked != expected {
            faults.push(format!("{text}\n  asked: {}\n  unasked: {unasked}", table(text)));
        }
    }
    assert!(faults.is_empty(), "expected {expected}:\n{}", faults.join("\n"));
}

#[test]
fn ordinary_savings() {
    check(
        "1.5 -2 / inf 40",
        &[
            "1.5,-2 / inf,40",
            "1,5;-2 / INF;40,0",
            "1,5\t−2 / ∞\t4e1",
            "1,5 -2,0 / inf 40,0",
            "\"1,5\",\"-2\" / \"inf\",\"40\"",
            "Costs for week 3 /  / 1.5, -2, / inf, 40,",
            ",Task A,Task B / Ann Lee,1.5,-2 / Bo,inf,40",
            "Costs;; / ;1;2 / 1;1,5;-2 / 2;inf;40",
            "   1  2 / 1 1.5 -2 / 2 inf 40",
            "A B / 1.5\u{a0}-2 / inf 40",
            " 2 / 1.5 -2 inf / 40",
            "2 / 1.5 / -2 / inf / 40",
            "Week 3 / 1.5 -2 / inf 40",
            ",10,20 / 10,1.5,-2 / 20,inf,40",
            "#1,1.5,-2 / #2,inf,40",
            "Cost table 1 / Ann 1.5 -2 / Bo inf 40",
            "2024 costs / 1.5 -2 # cheap / inf 40",
            ",1.5,-2 / ,inf,40",
            "Room 1 2\t1.5\t-2 / Room 3 4\tinf\t40",
            "id,1,2 / 1,1.5,-2 / 2,inf,40",
            "id,A,B / 1,1.5,-2 / 2,inf,40",
            ",A,B / 10,1.5,-2 / 20,inf,40",
            "N,A,B / Ann (x),1.5,-2 / \"R&D; Bo\",inf,40",
            "$1.50,-$2.00 / inf,$40.00",
            "1,50 €;-2,00 € / inf;40,00 €",
        ],
    );
    check(
        "1200.5 3000 / 7 1234567",
        &[
            "\"1,200.50\",\"3,000\" / 7,\"1,234,567\"",
            "1.200,50;3.000 / 7;1.234.567",
            "1 200,50;3 000 / 7;1\u{a0}234\u{a0}567",
            "1'200.5\t3'000 / 7\t1'234'567",
        ],
    );
}

#[test]
fn code() {
    check(
        SQUARE,
        &[
            "[[7, 3, 9], /  [4, 8, 2], /  [5, 9, 6]]",
            "import numpy as np / # costs (3 x 3) / cost = np.array([[7., 3., 9.], [4., 8., 2.], [5., 9., 6.]], dtype=float)",
            "array([[7, 3, 9], / [4, 8, 2], / [5, 9, 6]], shape=(3, 3), dtype=int32)",
            "[[7 3 9] /  [4 8 2] /  [5 9 6]]",
            "[[7.e+00 3.e+00 /   9.e+00] /  [4.e+00 8.e+00 2.e+00] /  [5.e+00 9.e+00 6.e+00]]",
            "[array([7, 3, 9]), array([4, 8, 2]), array([5, 9, 6])]",
            "[[np.int64(7), np.int64(3), 9], [4, 8, 2], [5, 9, 6],]",
            "np.array([7, 3, 9, 4, 8, 2, 5, 9, 6]).reshape(3, -1)",
            "((7, 3, 9), (4, 8, 2), (5, 9, 6))",
            "[7, 3, 9] / [4, 8, 2] / [5, 9, 6]",
            "x = [7, 3, 9] / y = [4, 8, 2] / z = [5, 9, 6]",
            "workers = ['x', 'y', 'z'] / costs = [[7, 3, 9], [4, 8, 2], [5, 9, 6]]",
            "[['', 'A', 'B', 'C'], ['Ann', 7, 3, 9], ['Bo', 4, 8, 2], ['Cy', 5, 9, 6]]",
            "pd.DataFrame({'A': [7, 4, 5], 'B': [3, 8, 9], 'C': [9, 2, 6]}, index=[1, 2, 3])",
            "c = {'x': {'A': 7, 'B': 3, 'C': 9}, 'y': {'B': 8, 'A': 4, 'C': 2}, 'z': {'A': 5, 'B': 9, 'C': 6}}",
            "C = [7 3 9; 4 8 2; 5 9 6];",
            "C = [7, 3, ... / 9 % first / 4, 8, 2 / 5, 9, 6]",
            "reshape([7 4 5 3 8 9 9 2 6], 3, 3)",
            "{{7, 3, 9}, {4, 8, 2}, {5, 9, 6}}",
            "int cost[3][3] = { / {7, 3, 9}, // Ann / {4, 8, 2}, / {5, 9, 6} / };",
            "m <- matrix(c(7, 4, 5, 3, 8, 9, 9, 2, 6), nrow = 3)",
            "matrix(c(7, 3, 9, 4, 8, 2, 5, 9, 6), 3, 3, byrow = TRUE)",
            "rbind(c(7, 3, 9), c(4, 8, 2), c(5, 9, 6))",
            "data.frame(A = c(7, 4, 5), B = c(3, 8, 9), C = c(9, 2, 6))",
            "```python / [[7, 3, 9], [4, 8, 2], [5, 9, 6]] / ```",
        ],
    );
    assert_eq!(table(r#"{"n": 2, "cost": [[7, 3], [4, null]]}"#), "7 3 / 4 inf");
    assert_eq!(table("[[float('inf'), 3], [np.inf, math.inf]]"), "inf 3 / inf inf");
    assert_eq!(table("{{1.5*^-3, Infinity}, {4, -8}}"), "0.0015 inf / 4 -8");
    assert_eq!(table("[(7, 3, 9), (4, 8, 2), (5, 9, 6)]"), SQUARE);
    assert_eq!(table("[[7], [3]]"), "7 / 3");
}

#[test]
fn printouts() {
    check(
        SQUARE,
        &[
            "   0  1  2 / 0  7  3  9 / 1  4  8  2 / 2  5  9  6 /  / [3 rows x 3 columns]",
            "job     A  B  C / worker / Ann     7  3  9 / Bo      4  8  2 / Cy      5  9  6",
            "0,1,2 / 7,3,9 / 4,8,2 / 5,9,6",
            "     [,1] [,2] [,3] / [1,]    7    3    9 / [2,]    4    8    2 / [3,]    5    9    6",
            "\"\",\"V1\",\"V2\",\"V3\" / \"1\",7,3,9 / \"2\",4,8,2 / \"3\",5,9,6",
            "# A tibble: 3 × 3 /       A     B     C /   <dbl> <dbl> <dbl> / 1     7     3     9 / 2     4     8     2 / 3     5     9     6",
            "C = /  /      7     3     9 /      4     8     2 /      5     9     6",
            "C = /    1.0e+03 * /  0.0070 0.0030 0.0090 / 0.0040 0.0080 0.0020 / 0.0050 0.0090 0.0060",
            "3×3 Matrix{Int64}: /  7  3  9 /  4  8  2 /  5  9  6",
            "3×3 DataFrame /  Row │ A      B      C /      │ Int64  Int64  Int64 / ─────┼──────── /    1 │     7      3      9 /    2 │     4      8      2 /    3 │     5      9      6",
            "3 3 / 7 3 9 / 4 8 2 / 5 9 6",
            "7 3 9; / 4 8 2; / 5 9 6",
            "7 3 9; 4 8 2; 5 9 6",
            "⎡7 3 9⎤ / ⎢4 8 2⎥ / ⎣5 9 6⎦",
        ],
    );
}

#[test]
fn markup() {
    check(
        SQUARE,
        &[
            r"7 & 3 & 9 \\ / 4 & 8 & 2 \\ / 5 & 9 & 6",
            r"$$C = \begin{pmatrix} 7 & 3 & 9 \\ 4 & 8 & 2 \\[2pt] 5 & 9 & 6 \\ \end{pmatrix}$$",
            r"\begin{table}[h]\caption{Week 3} / \begin{tabular}{l|rrr} \toprule / & A & B & C \\ \midrule / R\&D & $7$ & \textbf{3} & 9 \\ % cheap / Bo & 4 & 8 & 2 \\ \hline Cy & 5 & 9 & 6 \\ \bottomrule / \end{tabular}\end{table}",
            "| | A | B | C | / |---|---|---|---| / | x | 7 | 3 | 9 | / | y | 4 | 8 | 2 | / | z | 5 | 9 | 6 |",
            "Worker | Job 1 | Job 2 | Job 3 / :-- | --: | --: | --: / **Ann Lee** | 7 | **3** | 9 / Bo | 4 | 8 | 2 / Cy | 5 | 9 | 6",
            "|    |   0 |   1 |   2 | / |---:|----:|----:|----:| / |  0 |   7 |   3 |   9 | / |  1 |   4 |   8 |   2 | / |  2 |   5 |   9 |   6 |",
            "+---+---+---+ / | 7 | 3 | 9 | / +---+---+---+ / | 4 | 8 | 2 | / | 5 | 9 | 6 | / +---+---+---+",
            "  | A B C / --+------ / x | 7 3 9 / y | 4 8 2 / z | 5 9 6",
            "<table><tr><th></th><th>A</th><th>B</th><th>C</th></tr> / <tr><th>0</th><td><b>7</b></td><td>3</td><td>9</td></tr><tr><th>1</th><td>4</td><td>8</td><td>2</td></tr><tr><th>2</th><td>5</td><td>9</td><td>6</td></tr></table>",
        ],
    );
}

#[test]
fn labels_notes_and_totals_on_any_side() {
    check(
        SQUARE,
        &[
            "Worker 1 7 3 9 / Worker 2 4 8 2 / Worker 3 5 9 6",
            "Job 1 Job 2 Job 3 / Worker 1: 7 3 9 / Worker 2: 4 8 2 / Worker 3: 5 9 6",
            "Ann Lee 7 3 9 / Bo 4 8 2 / Cy van Dam 5 9 6",
            "A,B,C,name / 7,3,9,x / 4,8,2,y / 5,9,6,z",
            "7 3 9 / 4 8 2 / 5 9 6 / A B C",
            "name,team,A,B,C,note / Ann,red,7,3,9,late / Bo,red,4,8,2 / Cy,blue,5,9,6,",
            "1,Ann,7,3,9 / 2,Bo,4,8,2 / 3,Cy,5,9,6",
            "name,id,A,B,C / Ann,17,7,3,9 / Bo,23,4,8,2 / Cy,41,5,9,6",
            "1 2 3 / 7 3 9 / 4 8 2 / 5 9 6",
            "1 7 3 9 / 2 4 8 2 / 3 5 9 6",
            "1. 7 3 9 / 2. 4 8 2 / 3. 5 9 6",
            "W 1 7 3 9 / W 2 4 8 2 / W 3 5 9 6",
            "x: 7, 3, 9 / y: 4, 8, 2 / z: 5, 9, 6",
            "7,3,9,1 / 4,8,2,2 / 5,9,6,3",
            "A,B,C,id / 7,3,9,17 / 4,8,2,23 / 5,9,6,41",
            "7 3 9 Worker 1 / 4 8 2 Worker 2 / 5 9 6 Worker 3",
            "speed,size,price / 7,3,9 / 4,8,2 / 5,9,6",
            ",2021,2022,2023 / x,7,3,9 / y,4,8,2 / z,5,9,6",
            "Name,101,102,103 / x,7,3,9 / y,4,8,2 / z,5,9,6",
            "Machine,1,2,3 / x,7,3,9 / y,4,8,2 / z,5,9,6",
            ",A,B,C / x,7,3,9 / y,4,8,2 / z,5,9,6 / Total,16,20,17",
            ",A,B,C,Sum / x,7,3,9,19 / y,4,8,2,14 / z,5,9,6,20 / Grand Total,16,20,17,53",
            ",A,B,C / x,7,3,9 / y,4,8,2 / z,5,9,6 / ,16,20,17",
            "7 3 9 19 / 4 8 2 14 / 5 9 6 20",
            ",A,B,C,Supply / x,7,3,9,1 / y,4,8,2,1 / z,5,9,6,1 / Demand,1,1,1,",
            "7,3,9 / 4,8,2 / 5,9,6 / Source: our survey",
        ],
    );
}

#[test]
fn rectangles() {
    for text in [
        "7 3 9 5 / 4 8 2 6",
        "6 2 / 3 8 / 1 5",
        "1 2 3 / 4 5 6",
        "1 2 3 / 4 5 6 / 7 8 9 / 10 11 12",
        "7 3 9",
    ] {
        check(text, &[text]);
    }
    check(
        "6 2 / 3 8 / 1 5",
        &[
            "   A  B / 0  6  2 / 1  3  8 / 2  1  5",
            ",A,B / 0,6,2 / 1,3,8 / 2,1,5",
            "Worker 1 6 2 / Worker 2 3 8 / Worker 3 1 5",
            "Week 3 / 6 2 / 3 8 / 1 5",
        ],
    );
}

#[test]
fn a_word_forbids_its_cell_and_is_named() {
    for (text, expected, word) in [
        ("8 D 6 / D 12 5 / D 3 9", "8 inf 6 / inf 12 5 / inf 3 9", "“D”"),
        ("D D 6 / D 12 5 / D 3 9", "inf inf 6 / inf 12 5 / inf 3 9", "“D”"),
        ("missing 3 9 / 4 missing 2 / 5 9 missing", "inf 3 9 / 4 inf 2 / 5 9 inf", "“missing”"),
        ("NaN NaN NaN / 4 8 2 / 5 9 6", "inf inf inf / 4 8 2 / 5 9 6", "“NaN”"),
        (",A,B / x,7,3 / y,NA,NA", "7 3 / inf inf", "“NA”"),
        ("7 3 9 / 5 no no", "7 3 9 / 5 inf inf", "“no”"),
        ("7 3 / no no", "7 3 / inf inf", "“no”"),
        ("nan 3 / nan 8", "inf 3 / inf 8", "“nan”"),
        ("Ann - 3 / Bo 4 M", "inf 3 / 4 inf", "“-”, “M”"),
        ("A,B / #N/A,0 / 1,not allowed", "inf 0 / 1 inf", "“not allowed”"),
        ("-inf 3 / 4 8", "inf 3 / 4 8", "“-inf”"),
    ] {
        assert_eq!(table(text), expected, "{text}");
        let names_it =
            |warning: &Diagnostic| warning.message.contains(word) && warning.affects_answer;
        assert!(warnings(text).iter().any(names_it), "{text}");
    }
}

#[test]
fn lists_of_cells() {
    check(
        "inf 10 inf / inf inf 20 / 30 inf inf",
        &[
            "row,col,cost / 1,2,10 / 2,3,20 / 3,1,30",
            "i j w / 0 1 10 / 1 2 20 / 2 0 30",
            "from,to,minutes / a,b,10 / b,c,20 / c,a,30",
            ",worker,task,cost / 0,1,2,10 / 1,2,3,20 / 2,3,1,30",
        ],
    );
    for text in [
        "1 1 7 / 1 2 3 / 2 1 4 / 2 2 8",
        "Ann mop 7 / Ann dig 3 / Bo dig 8 / Bo mop 4",
        "{(1, 1): 7, (1, 2): 3, (2, 1): 4, (2, 2): 8}",
        "[('a', 'p', 7), ('a', 'q', 3), ('b', 'p', 4), ('b', 'q', 8)]",
    ] {
        assert_eq!(table(text), "7 3 / 4 8", "{text}");
    }
}

#[test]
fn the_other_reading_is_one_edit_away() {
    for (text, first, other) in [
        ("7 * / 4 8", "7 0 / 4 8", "7 inf / 4 8"),
        ("7 - / 4 8", "7 inf / 4 8", "7 0 / 4 8"),
        ("1.200;900 / 800;7", "1.2 900 / 800 7", "1200 900 / 800 7"),
        ("1 2 3 / 7 3 9 / 4 8 2 / 5 9 6", SQUARE, "1 2 3 / 7 3 9 / 4 8 2 / 5 9 6"),
        ("1 7 3 9 / 2 4 8 2 / 3 5 9 6", SQUARE, "1 7 3 9 / 2 4 8 2 / 3 5 9 6"),
        ("Worker,1,2,3 / A,5,6,1 / B,7,9,1", "1 2 3 / 5 6 1 / 7 9 1", "5 6 1 / 7 9 1"),
        ("id,A,B / 1,5,6 / 2,7,9 / 3,4,4", "1 5 6 / 2 7 9 / 3 4 4", "5 6 / 7 9 / 4 4"),
        ("Van 4 3 / Van 6 8", "3 / 8", "4 3 / 6 8"),
        (
            "1 2 10 / 2 3 20 / 3 1 35",
            "1 2 10 / 2 3 20 / 3 1 35",
            "inf 10 inf / inf inf 20 / 35 inf inf",
        ),
        ("7 3 9 / 4 8 2 / 5 9 6 / 1 2 3", "7 3 9 / 4 8 2 / 5 9 6 / 1 2 3", SQUARE),
        ("7 3 / 4 8 / 11 11", "7 3 / 4 8 / 11 11", "7 3 / 4 8"),
    ] {
        assert_eq!(table(text), first, "{text}");
        let warnings = warnings(text);
        let mut others = warnings.iter().flat_map(|warning| &warning.other_readings);
        assert!(
            others.any(|reading| table(&reading.apply(&lines(text)).unwrap()) == other),
            "{text}: {warnings:?}"
        );
    }
}

#[test]
fn clauses_of_one_length_may_be_a_table() {
    let text = "7 3 0\n4 8 0\n5 9 0";
    let input = read(text).unwrap();
    assert!(matches!(input.instance, Instance::Formula(..)));
    let reading = input.warnings.iter().flat_map(|warning| &warning.other_readings).next().unwrap();
    check("7 3 0 / 4 8 0 / 5 9 0", &[&reading.apply(text).unwrap()]);
}

#[test]
fn what_a_program_would_have_done_to_the_table_is_named() {
    for (text, extra) in [
        ("-np.array([[7, 3], [4, 8]])", "-np.array"),
        ("np.array([[7, 3], [4, 8]]).T", ".T"),
        ("C = [7 3; 4 8]'", "'"),
        ("C = 100 * [7 3; 4 8]", "100"),
        ("np.log([[7, 3], [4, 8]])", "np.log"),
        ("a = [[7, 3], [4, 8]] / b = [[1, 2], [3, 4]]", "1"),
    ] {
        assert_eq!(table(text), "7 3 / 4 8");
        let said = warnings(text).pop().unwrap();
        assert!(
            said.message.contains(&format!("“{extra}”")) && said.affects_answer,
            "{text}: {said}"
        );
    }
}

#[test]
fn refusals_name_the_cause_and_the_place() {
    for (text, expected) in [
        ("[[7, 3, 9], / [4, 8]]", "Line 2, column 5: The table is ragged"),
        ("[[7, 3], [4, 8]", "Line 1, column 1: This bracket is never closed"),
        (
            "[[7 3 ... 9] /  [4 8 ... 2]]",
            "Line 1, column 7: “...” stands for cells that were left out",
        ),
        (
            "Columns 1 through 2 / 7 3 / 4 8 / Column 3 / 9 / 2",
            "Line 1, column 1: This table was printed a few",
        ),
        ("1/2 3 / 4 8", "Line 1, column 1: “1/2” is not a weight"),
        ("7 3! / 4 8!", "Line 1, column 3: “3!” is not a weight"),
        ("7 3 / 4 1O", "Line 2, column 3: “1O” is not a weight"),
        ("7,3 / 4,#DIV/0!", "Line 2, column 3: “#DIV/0!” is not a weight"),
        ("7,,9 / 4,8,2", "Line 1, column 3: An empty cell is not a weight"),
        ("$7 €3 / 4 8", "Line 1, column 4: “€3” is not in $"),
        ("50% 0.3 / 4% 8%", "Line 1, column 5: “0.3” is not in %"),
        (
            ",A,B,Supply / x,7,3,20 / y,4,8,5",
            "Line 2, column 7: A supply of 20 makes this a transportation",
        ),
        ("row col cost / 1 1 7 / 1 1 8", "Line 3, column 1: This cell was given another weight"),
        (
            "row col cost / 1 1 7 / 2001 1 8",
            "Line 2, column 1: This passes the limit of 2,000 rows",
        ),
        ("p cnf 2 1 / 1 2 0", "This is a formula, not a table"),
        ("graph { 1 -- 2 }", "This is a graph, not a table"),
        ("a | b", "Line 1, column 1: The table has no row of numbers"),
    ] {
        assert!(table(text).starts_with(expected), "{text}: {}", table(text));
    }
}

#[test]
fn weights_of_any_scale_are_held_exactly() {
    for text in [
        "100000000000000 0.12 / 0.33 -0.14",
        "1e18 0.123456789012345 / 1 2",
        "1e30 0.12 / -1e30 2",
        "7e-20 3e-20 / 4.5e-20 -8e-21",
        "7e300 3e300 / 4e299 0",
    ] {
        assert_eq!(table(text), text);
        assert_eq!(warnings(text), []);
    }
}

#[test]
fn a_big_m_that_cannot_be_held_forbids_its_cell() {
    for (text, goal) in [
        ("1.7976931348623157e308 0.12 / 3 1e300", Goal::Minimize),
        ("-1e99 0.12 / 3 -1e99", Goal::Maximize),
    ] {
        assert_eq!(table(text), "inf 0.12 / 3 inf");
        assert_eq!(read_weights(&lines(text), &mut Vec::new()).unwrap().big_m, Some(goal));
        assert!(warnings(text)[0].message.contains("too large to add exactly to “0.12”"));
    }
}

#[test]
fn rounding_is_the_last_resort_and_is_owned_up_to() {
    let long = format!("0.9{}2 1 / 1 0", "0".repeat(45));
    for (text, expected) in [
        (&long[..], "0.9 1 / 1 0"),
        ("1e-300 1 / 2 3", "0 1 / 2 3"),
        ("1e50 -1e50 / 2 3", "1e50 -1e50 / 0 0"),
    ] {
        assert_eq!(table(text), expected);
        assert!(
            warnings(text)
                .iter()
                .any(|warning| warning.message.contains("rounded") && warning.affects_answer)
        );
    }
}

#[test]
fn words_for_gain() {
    assert_eq!(weights::word_for_gain("Profit,A,B\nx,7,3"), Some("Profit"));
    assert_eq!(weights::word_for_gain("job_scores = [[7, 3], [4, 8]]"), Some("scores"));
    assert_eq!(weights::word_for_gain("Cost,A,B\nMax,7,3"), None);
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    })]

    /// A plain table may look like something else by chance, but then never without a warning.
    #[test]
    fn a_plain_table_reads_as_it_stands_or_with_a_warning(
        (rows, columns) in (1..6u32, 2..6u32),
        cells in prop::collection::vec(prop::option::weighted(0.95, 0..7i128), 25),
    ) {
        let weight = |cell: Cell| cells[(5 * cell.row + cell.column) as usize];
        let given = Weights::new(Shape { rows, columns }, 0, weight);
        let text = weights::write(&given);
        let is_doubted = warnings(&text).iter().any(|warning| warning.affects_answer);
        prop_assert!(is_doubted || table(&text) == spelt(&given), "{text}");
        let as_code = format!("[[{}]]", text.replace('\n', "], ["));
        prop_assert_eq!(table(&as_code), spelt(&given));
    }

    #[test]
    fn any_soup_of_tokens_gives_a_value_or_an_error(
        tokens in prop::collection::vec(prop::sample::select(SOUP.split('¦').collect::<Vec<_>>()), 0..24),
    ) {
        let text = tokens.concat();
        for hint in [oit_formats::Hint::Anything, oit_formats::Hint::Weights, oit_formats::Hint::Graph] {
            let said = oit_formats::read_as(&text, hint).map_or_else(|error| vec![error], |input| input.warnings);
            for reading in said.iter().flat_map(|diagnostic| &diagnostic.other_readings) {
                prop_assert!(reading.apply(&text).is_some());
            }
        }
    }
}

const SOUP: &str = "0¦1¦2¦3 ¦1 ¦2 ¦1,¦2,¦1.5¦1e40¦ ¦ ¦\n¦\n¦\n¦,¦;¦\t¦|¦&¦\\\\¦[¦]¦(¦)¦{¦}¦\"¦'¦:¦=¦-¦--¦*¦·¦é¦a¦b ¦Van ¦NaN ¦Total ¦inf¦#¦%¦$¦row col cost\n¦graph {¦matrix(c(¦<td>¦\\begin{array}";
