//! Data written in brackets, as programs and textbooks do: lists, tuples, sets and dictionaries.
//!
//! No one language is parsed. The text becomes a tree of groups and atoms, in which the readers of
//! tables, graphs and triples look for what they want.

use oit_core::limits;

use crate::text::diagnostic::{Diagnostic, over_limit};

/// Calls that only give a number its type, as in `float("inf")`.
const CASTS: [&str; 7] = ["float", "int", "float64", "float32", "int64", "int32", "Decimal"];
/// Room for the largest table, and no more, as a tree is many times the size of its text.
const MOST_PIECES: usize = 2 * limits::WEIGHT_ROWS.pow(2);

#[derive(Debug)]
pub enum Node<'a> {
    /// A number, a name, a string without its quotes, or an operator.
    Atom(&'a str),
    /// What stands before `:` or `=`: a dictionary's key, a variable or an argument's name.
    Key(&'a str),
    /// A semicolon or a line break, which ends a row in MATLAB and Julia.
    Break,
    Group(Box<Group<'a>>),
}

#[derive(Debug)]
pub struct Group<'a> {
    /// The name right before the bracket, as in `np.array(`. It may be empty.
    pub function: &'a str,
    /// From one bracket to the other.
    pub source: &'a str,
    pub nodes: Vec<Node<'a>>,
}

/// The whole text as one group. Refuses brackets that do not pair up.
pub fn parse(text: &str) -> Result<Group<'_>, Diagnostic> {
    let mut group = Group { function: &text[..0], source: text, nodes: Vec::new() };
    let mut outer: Vec<Group> = Vec::new();
    let mut rest = text;
    let mut pieces = 0;
    while let Some(glyph) = rest.chars().next() {
        pieces += usize::from(!matches!(glyph, ' ' | ','));
        if pieces > MOST_PIECES {
            return Err(Diagnostic::on(
                text,
                &rest[..0],
                over_limit("items in brackets", MOST_PIECES),
            ));
        }
        let mut length = glyph.len_utf8();
        let before = &text[..text.len() - rest.len()];
        let follows_value =
            before.ends_with(|last: char| last.is_alphanumeric() || ")]}".contains(last));
        match glyph {
            '(' | '[' | '{' | '⟨' => {
                if outer.len() == limits::NESTING {
                    let limit = over_limit("nested brackets", limits::NESTING);
                    return Err(Diagnostic::on(text, &rest[..length], limit));
                }
                let function = match group.nodes.last() {
                    Some(&Node::Atom(name)) if follows_value && before.ends_with(name) => {
                        group.nodes.pop();
                        name
                    }
                    _ => &rest[..0],
                };
                let inner = Group { function, source: rest, nodes: Vec::new() };
                outer.push(std::mem::replace(&mut group, inner));
            }
            ')' | ']' | '}' | '⟩' => {
                let stray =
                    || Diagnostic::on(text, &rest[..length], "This bracket closes nothing.");
                let mut inner = std::mem::replace(&mut group, outer.pop().ok_or_else(stray)?);
                inner.source = &inner.source[..inner.source.len() - rest.len() + length];
                group.nodes.push(inner.into_node());
            }
            '"' | '\'' if !follows_value => {
                let string = rest[1..].split([glyph, '\n']).next().unwrap_or_default();
                group.nodes.push(Node::Atom(string));
                length += string.len() + usize::from(rest[1 + string.len()..].starts_with(glyph));
            }
            _ if rest.starts_with("<-") || matches!(glyph, ':' | '=') => {
                length += usize::from(glyph == '<');
                if let Some(&Node::Atom(key)) = group.nodes.last() {
                    group.nodes.pop();
                    group.nodes.push(Node::Key(key));
                }
            }
            _ if glyph == '#' || glyph == '%' || rest.starts_with("//") => {
                length = rest.find('\n').unwrap_or(rest.len());
            }
            // LaTeX escapes its braces, and may size them.
            _ if rest.starts_with(r"\left") => length = r"\left".len(),
            _ if rest.starts_with(r"\right") => length = r"\right".len(),
            '\\' if rest[1..].starts_with(['{', '}', ',', ' ', '\n']) => {}
            ';' | '\n' => group.nodes.push(Node::Break),
            _ if glyph == ',' || glyph == '$' || glyph.is_whitespace() => {}
            _ => {
                length = atom_length(rest);
                group.nodes.push(Node::Atom(&rest[..length]));
            }
        }
        rest = &rest[length..];
    }
    if outer.is_empty() {
        return Ok(group);
    }
    let message = "This bracket is never closed. The text may be cut short.";
    Err(Diagnostic::on(text, group.bracket(), message))
}

/// An index in braces, as in `x_{1}`, belongs to its name.
fn atom_length(text: &str) -> usize {
    let mut is_in_index = false;
    for (at, glyph) in text.char_indices().skip(1) {
        if is_in_index {
            is_in_index = !matches!(glyph, '}' | '\n');
        } else if glyph == '{' && text[..at].ends_with('_') {
            is_in_index = true;
        } else if glyph.is_whitespace()
            || matches!(glyph, '(' | ')' | '[' | ']' | '{' | '}' | '⟨' | '⟩' | ',' | ';')
            || matches!(glyph, ':' | '=' | '#' | '$' | '\\')
            || glyph == '<' && text[at..].starts_with("<-")
        {
            return at;
        }
    }
    text.len()
}

impl<'a> Group<'a> {
    /// The opening bracket.
    pub fn bracket(&self) -> &'a str {
        &self.source[..self.source.chars().next().map_or(0, char::len_utf8)]
    }

    pub fn is_tuple(&self) -> bool {
        self.function.is_empty() && self.source.starts_with(['(', '⟨'])
    }

    /// The atoms directly in it.
    pub fn atoms(&self) -> impl Iterator<Item = &'a str> + Clone {
        self.nodes
            .iter()
            .filter_map(|node| if let Node::Atom(atom) = node { Some(*atom) } else { None })
    }

    pub fn keys(&self) -> impl Iterator<Item = &'a str> + Clone {
        self.nodes
            .iter()
            .filter_map(|node| if let Node::Key(key) = node { Some(*key) } else { None })
    }

    /// The groups directly in it.
    pub fn groups(&self) -> impl Iterator<Item = &Self> + Clone {
        self.nodes
            .iter()
            .filter_map(|node| if let Node::Group(group) = node { Some(&**group) } else { None })
    }

    pub fn is_flat(&self) -> bool {
        self.groups().next().is_none()
    }

    /// Itself and every group within it, in the order in which they open.
    pub fn descendants(&self) -> Vec<&Self> {
        let mut all = vec![self];
        for group in self.groups() {
            all.extend(group.descendants());
        }
        all
    }

    /// The atom that follows `key`, as in `nrow = 3`.
    pub fn argument(&self, key: &str) -> Option<&'a str> {
        self.nodes.windows(2).find_map(|pair| match pair {
            [Node::Key(name), Node::Atom(value)] if *name == key => Some(*value),
            _ => None,
        })
    }

    /// The function's name without its module.
    pub fn name(&self) -> &'a str {
        self.function.rsplit('.').next().unwrap_or_default()
    }

    fn into_node(self) -> Node<'a> {
        match self.nodes[..] {
            [Node::Atom(number)]
                if CASTS.contains(&self.name()) && !self.function.starts_with('-') =>
            {
                Node::Atom(number)
            }
            // A forbidden cell is the same with either sign.
            [Node::Atom(number @ "inf")] if self.function == "-float" => Node::Atom(number),
            _ => Node::Group(Box::new(self)),
        }
    }
}
