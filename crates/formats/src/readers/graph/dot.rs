//! Graphviz's DOT: `graph { a -- b -- c }`. Attributes are passed over.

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
    parser.statements(1)?;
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
        if is_bare { name } else { format!("\"{}\"", name.replace('"', "\\\"")) }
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

#[derive(Clone, Copy, PartialEq, Eq)]
enum Token<'a> {
    Keyword(&'a str),
    Id(&'a str),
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

    /// Reads up to the closing brace, and returns the vertices on the way.
    fn statements(&mut self, depth: usize) -> Result<Vec<u32>, Diagnostic> {
        if depth > limits::NESTING {
            return Err(Diagnostic::on(
                self.text,
                &self.here[..0],
                over_limit("nested brackets", limits::NESTING),
            ));
        }
        let mut vertices = Vec::new();
        while !self.take('}') {
            if self.keyword("graph node edge").is_none() && !self.take(';') {
                let mut from = self.endpoint(depth)?;
                while self.next == Token::Link {
                    let link = &self.here[..2];
                    self.advance();
                    let is_list = matches!(self.next, Token::Id(_));
                    let to = self.endpoint(depth)?;
                    if is_list && to.len() > 1 && self.next == Token::Link {
                        let message = "In DOT, “a -- b, c -- d” joins both a and d to both b and c. \
                                       Part edges with “;”, or write “{b c}”.";
                        return Err(Diagnostic::on(self.text, link, message));
                    }
                    for ends in from.iter().flat_map(|&from| to.iter().map(move |&to| [from, to])) {
                        self.graph.join(ends, link)?;
                    }
                    vertices.append(&mut from);
                    from = to;
                }
                vertices.append(&mut from);
            }
            self.attributes()?;
        }
        vertices.sort_unstable();
        vertices.dedup();
        Ok(vertices)
    }

    /// One end of an edge: a subgraph, or vertices with commas between them. `a = b` has none.
    fn endpoint(&mut self, depth: usize) -> Result<Vec<u32>, Diagnostic> {
        if self.keyword("subgraph").is_some() {
            self.id();
        }
        if self.take('{') {
            return self.statements(depth + 1);
        }
        let mut vertices = Vec::new();
        loop {
            let name = self.id().ok_or_else(|| self.unexpected())?;
            if self.take('=') {
                return self.id().map(|_| vertices).ok_or_else(|| self.unexpected());
            }
            vertices.push(self.graph.vertex(name)?);
            // A port is a place on the same vertex.
            while self.take(':') {
                self.id();
            }
            if !self.take(',') {
                return Ok(vertices);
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

    fn id(&mut self) -> Option<&'a str> {
        let Token::Id(name) = self.next else { return None };
        self.advance();
        Some(name)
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
        let is_closing = |&(at, _): &(usize, &str)| at > 0 && !text[..at].ends_with('\\');
        let closing = text.match_indices('"').find(is_closing);
        closing.map_or((Token::End, text.len()), |(at, _)| (Token::Id(&text[1..at]), at + 1))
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
