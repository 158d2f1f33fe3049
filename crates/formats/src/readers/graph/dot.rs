//! Graphviz's DOT: `graph { a -- b -- c }`. Attributes are passed over.

use std::borrow::Cow;
use std::collections::{BTreeSet, HashMap};
use std::fmt::Write;

use oit_core::colouring::Graph;
use oit_core::limits;

use super::builder::Builder;
use crate::readers::table::cell::is_among;
use crate::text::diagnostic::{Diagnostic, over_limit, quoted};

const KEYWORDS: &str = "strict graph digraph subgraph node edge";

/// Whether the text opens with `graph {`, or with the like.
pub fn recognise(text: &str) -> bool {
    Parser::new(text).opening().is_some()
}

pub fn read(text: &str, warnings: &mut Vec<Diagnostic>) -> Result<Graph, Diagnostic> {
    let mut parser = Parser::new(text);
    let kind = parser.opening().ok_or_else(|| parser.unexpected())?;
    if is_among(kind, "digraph") {
        warnings.push(Diagnostic::on(
            text,
            kind,
            "Colouring has no use for the directions of edges.",
        ));
    }
    parser.statements(&mut Subgraph::default(), 1)?;
    if parser.next != Token::End {
        return Err(Diagnostic::on(
            text,
            parser.here,
            "This follows the graph’s last brace. Give one graph at a time.",
        ));
    }
    Ok(parser.graph.finish())
}

/// Lists the vertices first, so that they keep their order.
pub fn write(graph: &Graph) -> String {
    let id = |vertex: u32| {
        let name = graph.name(vertex);
        let is_bare =
            !name.is_empty() && name.chars().all(is_in_word) && !is_among(&name, KEYWORDS);
        if is_bare { name } else { quote(&name) }
    };
    let mut text = String::from("graph {\n ");
    for vertex in 0..graph.vertices {
        _ = write!(text, " {};", id(vertex));
    }
    for &[from, to] in &graph.edges {
        _ = write!(text, "\n  {} -- {};", id(from), id(to));
    }
    text + "\n}\n"
}

/// DOT cannot write an odd run of backslashes before a quotation mark or a line break, so that gets one more.
fn quote(name: &str) -> String {
    let mut written = String::from('"');
    let mut is_escaping = false;
    for glyph in name.chars() {
        if is_escaping && matches!(glyph, '"' | '\n') {
            written.push('\\');
        }
        if glyph == '"' {
            written.push('\\');
        }
        written.push(glyph);
        is_escaping = glyph == '\\' && !is_escaping;
    }
    written + if is_escaping { "\\\"" } else { "\"" }
}

/// What a quoted string says. Only `\"` and a backslash at the end of a line mean something else.
fn unquote(written: &str) -> String {
    let mut name = String::new();
    let mut glyphs = written.chars();
    while let Some(glyph) = glyphs.next() {
        match (glyph == '\\').then(|| glyphs.next()).flatten() {
            Some('"') => name.push('"'),
            Some('\n') => {}
            other => name.extend([glyph].into_iter().chain(other)),
        }
    }
    name
}

/// A subgraph. One that is opened again under the same name, in the same parent, goes on growing.
#[derive(Default)]
struct Subgraph<'a> {
    vertices: BTreeSet<u32>,
    named: HashMap<Cow<'a, str>, Subgraph<'a>>,
}

/// One end of an edge. A named subgraph's vertices are looked up when the statement ends.
enum End<'a> {
    Vertices(Vec<u32>),
    Named(Cow<'a, str>),
}

impl Subgraph<'_> {
    fn vertices_of(&self, end: &End) -> Vec<u32> {
        match end {
            End::Vertices(vertices) => vertices.clone(),
            End::Named(name) => self.named[name].vertices.iter().copied().collect(),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Token<'a> {
    Keyword(&'a str),
    Id(&'a str),
    /// What stands between quotation marks.
    Quoted(&'a str),
    /// `--` or `->`.
    Link,
    Sign(char),
    End,
}

struct Parser<'a> {
    text: &'a str,
    next: Token<'a>,
    /// The text from `next` on, and what follows `next`.
    here: &'a str,
    rest: &'a str,
    graph: Builder<'a>,
}

impl<'a> Parser<'a> {
    fn new(text: &'a str) -> Self {
        let mut parser =
            Self { text, next: Token::End, here: text, rest: text, graph: Builder::new(text) };
        parser.advance();
        parser
    }

    /// Reads up to the first brace, and returns the word `graph` or `digraph`.
    fn opening(&mut self) -> Option<&'a str> {
        self.keyword("strict");
        let kind = self.keyword("graph digraph")?;
        self.id();
        self.take('{').then_some(kind)
    }

    /// Reads up to the closing brace, and adds the vertices on the way to `scope`.
    fn statements(&mut self, scope: &mut Subgraph<'a>, depth: usize) -> Result<(), Diagnostic> {
        if depth > limits::NESTING {
            return Err(Diagnostic::on(
                self.text,
                &self.here[..0],
                over_limit("nested brackets", limits::NESTING),
            ));
        }
        while !self.take('}') {
            if self.keyword("graph node edge").is_none() && !self.take(';') {
                self.edges(scope, depth)?;
            }
            self.attributes()?;
        }
        Ok(())
    }

    /// One statement, as in `a -- {b c} -- d`.
    fn edges(&mut self, scope: &mut Subgraph<'a>, depth: usize) -> Result<(), Diagnostic> {
        let start = &self.here[..0];
        let mut ends = vec![self.end(scope, depth)?];
        while self.next == Token::Link {
            let link = &self.here[..2];
            self.advance();
            let is_list = matches!(self.next, Token::Id(_) | Token::Quoted(_));
            let end = self.end(scope, depth)?;
            if is_list && scope.vertices_of(&end).len() > 1 && self.next == Token::Link {
                let message = "In DOT, “a -- b, c -- d” joins both a and d to both b and c. \
                               Part edges with “;”, or write “{b c}”.";
                return Err(Diagnostic::on(self.text, link, message));
            }
            ends.push(end);
        }
        let mut before = Vec::new();
        for end in &ends {
            let vertices = scope.vertices_of(end);
            for &from in &before {
                for &to in &vertices {
                    self.graph.join([from, to], start)?;
                }
            }
            scope.vertices.extend(&vertices);
            before = vertices;
        }
        Ok(())
    }

    /// A subgraph, or vertices with commas between them. `a = b` has none.
    fn end(&mut self, scope: &mut Subgraph<'a>, depth: usize) -> Result<End<'a>, Diagnostic> {
        let name = self.keyword("subgraph").and_then(|_| self.id());
        if let Some(name) = name {
            let subgraph = scope.named.entry(name.clone()).or_default();
            if self.take('{') {
                self.statements(subgraph, depth + 1)?;
            }
            return Ok(End::Named(name));
        } else if self.take('{') {
            let mut subgraph = Subgraph::default();
            self.statements(&mut subgraph, depth + 1)?;
            return Ok(End::Vertices(subgraph.vertices.into_iter().collect()));
        }
        let mut vertices = Vec::new();
        loop {
            let place = &self.here[..0];
            let name = self.id().ok_or_else(|| self.unexpected())?;
            if self.take('=') {
                return self.id().map(|_| End::Vertices(vertices)).ok_or_else(|| self.unexpected());
            }
            vertices.push(self.graph.vertex(name, place)?);
            // A port is a place on the same vertex.
            while self.take(':') {
                self.id();
            }
            if !self.take(',') {
                return Ok(End::Vertices(vertices));
            }
        }
    }

    fn attributes(&mut self) -> Result<(), Diagnostic> {
        while self.take('[') {
            while !self.take(']') {
                if matches!(self.next, Token::End | Token::Link) {
                    return Err(self.unexpected());
                }
                self.advance();
            }
        }
        Ok(())
    }

    fn keyword(&mut self, wanted: &str) -> Option<&'a str> {
        let Token::Keyword(word) = self.next else { return None };
        is_among(word, wanted).then(|| self.advance()).map(|()| word)
    }

    fn id(&mut self) -> Option<Cow<'a, str>> {
        if let Token::Id(name) = self.next {
            self.advance();
            return Some(name.into());
        }
        let mut name = String::new();
        loop {
            let Token::Quoted(part) = self.next else { return None };
            name += &unquote(part);
            self.advance();
            if !self.take('+') {
                return Some(name.into());
            }
        }
    }

    fn take(&mut self, sign: char) -> bool {
        let is_next = self.next == Token::Sign(sign);
        if is_next {
            self.advance();
        }
        is_next
    }

    fn unexpected(&self) -> Diagnostic {
        if self.next == Token::End {
            return Diagnostic::on(
                self.text,
                self.here,
                "The DOT graph ends too soon. It may be cut short.",
            );
        }
        let token = &self.here[..self.here.len() - self.rest.len()];
        Diagnostic::on(
            self.text,
            token,
            format!("{} is out of place in a DOT graph. Write an edge as “a -- b”.", quoted(token)),
        )
    }

    fn advance(&mut self) {
        self.here = without_comments(self.rest);
        let (token, length) = first_token(self.here);
        (self.next, self.rest) = (token, &self.here[length..]);
    }
}

/// The token that `text` starts with, and its length.
fn first_token(text: &str) -> (Token<'_>, usize) {
    let Some(first) = text.chars().next() else { return (Token::End, 0) };
    if text.starts_with("--") || text.starts_with("->") {
        (Token::Link, 2)
    } else if first == '"' {
        let mut is_escaped = true;
        let closing = text.find(|glyph| {
            let is_closing = glyph == '"' && !is_escaped;
            is_escaped = glyph == '\\' && !is_escaped;
            is_closing
        });
        closing.map_or((Token::End, text.len()), |at| (Token::Quoted(&text[1..at]), at + 1))
    } else if first == '<' {
        let mut depth = 0;
        let closing = text.find(|glyph| {
            depth += i32::from(glyph == '<') - i32::from(glyph == '>');
            depth == 0
        });
        closing.map_or((Token::End, text.len()), |at| (Token::Id(&text[1..at]), at + 1))
    } else if is_in_word(first)
        || first == '-' && text[1..].starts_with(|glyph: char| glyph.is_ascii_digit())
    {
        let sign = usize::from(first == '-');
        let length =
            text[sign..].find(|glyph| !is_in_word(glyph)).map_or(text.len(), |at| sign + at);
        let word = &text[..length];
        (if is_among(word, KEYWORDS) { Token::Keyword(word) } else { Token::Id(word) }, length)
    } else {
        (Token::Sign(first), first.len_utf8())
    }
}

fn is_in_word(glyph: char) -> bool {
    glyph.is_alphanumeric() || glyph == '_' || glyph == '.'
}

/// The text from its first token on.
fn without_comments(mut text: &str) -> &str {
    loop {
        text = text.trim_start();
        let closing = if text.starts_with("/*") {
            "*/"
        } else if text.starts_with("//") || text.starts_with('#') {
            "\n"
        } else {
            return text;
        };
        text = text.split_once(closing).map_or(&text[text.len()..], |(_, rest)| rest);
    }
}
