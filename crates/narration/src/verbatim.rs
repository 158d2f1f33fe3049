//! Which parts of a sentence a translator must leave as they are.
//!
//! Those are formulas, quoted text, file names, and names that read as words. A name such as b, x1 or C2
//! is no word in any language, so it stays in the sentence and does not cut it.

use std::ops::Range;

const LOGIC: [char; 6] = ['∨', '∧', '¬', '↔', '⊕', '⊤'];
/// These join what stands on either side of them into one formula.
const JOINTS: [&str; 9] = ["∨", "∧", "↔", "⊕", "|", "&", "=", "≠", "->"];

/// The ranges of bytes, in order and apart. `is_name` knows the reader's own names.
pub fn find(sentence: &str, is_name: &dyn Fn(&str) -> bool) -> Vec<Range<usize>> {
    let words = words(sentence);
    let text = |index: usize| words.get(index).map_or("", |word| &sentence[word.clone()]);
    let is_joint = |index: usize| JOINTS.contains(&text(index));
    let mut kept: Vec<Range<usize>> = Vec::new();
    let mut last = None;
    for (index, word) in words.iter().enumerate() {
        let core = without_punctuation(text(index));
        let is_joined = is_joint(index) || is_joint(index + 1) || is_joint(index.wrapping_sub(1));
        if core.is_empty() || !is_joined && !is_verbatim(core, is_name) {
            continue;
        }
        let end = word.start + core.len();
        match kept.last_mut().filter(|_| last == Some(index.wrapping_sub(1))) {
            Some(run) => run.end = end,
            None => kept.push(word.start..end),
        }
        last = Some(index);
    }
    kept
}

/// Spaces part words, except inside quotation marks and inside the brackets of a call such as `nae(a, b)`.
fn words(sentence: &str) -> Vec<Range<usize>> {
    let (mut words, mut start) = (Vec::new(), 0);
    let (mut is_quoted, mut depth) = (false, 0_u32);
    for (at, glyph) in sentence.char_indices().chain([(sentence.len(), ' ')]) {
        match glyph {
            '“' | '”' => is_quoted = glyph == '“',
            '(' if depth > 0 || sentence[..at].ends_with(char::is_alphabetic) => depth += 1,
            ')' => depth = depth.saturating_sub(1),
            ' ' if at == sentence.len() || !is_quoted && depth == 0 => {
                words.extend((start < at).then_some(start..at));
                start = at + 1;
            }
            _ => {}
        }
    }
    words
}

fn without_punctuation(word: &str) -> &str {
    let word = word.trim_end_matches(['.', ',', ':', ';', '?']);
    word.strip_suffix("’s").unwrap_or(word)
}

fn is_verbatim(word: &str, is_name: &dyn Fn(&str) -> bool) -> bool {
    let is_values = word.len() > 1 && word.chars().all(|glyph| "TF".contains(glyph));
    let is_call = word.ends_with(')') && word.find('(').is_some_and(|at| at > 0);
    let is_clause = word.starts_with('(')
        && word.ends_with(')')
        && word.trim_matches(['(', ')', '!']).chars().count() == 1;
    let is_file = word.rsplit_once('.').is_some_and(|(stem, ending)| {
        stem.len() > 1
            && (2..5).contains(&ending.len())
            && ending.chars().all(|glyph| glyph.is_ascii_lowercase())
    });
    let reads_as_word = word.chars().filter(|glyph| glyph.is_alphabetic()).count() > 1;
    word.contains(LOGIC)
        || word.contains('“')
        || is_values
        || is_call
        || is_clause
        || is_file
        || reads_as_word && is_name(word)
}

#[cfg(test)]
mod tests {
    #[track_caller]
    fn check(marked: &str) {
        let mut sentence = marked.replace(['[', ']'], "");
        for kept in super::find(&sentence, &|word| ["rain", "a"].contains(&word)).into_iter().rev()
        {
            sentence.insert(kept.end, ']');
            sentence.insert(kept.start, '[');
        }
        assert_eq!(sentence, marked);
    }

    #[test]
    fn a_formula_is_one_piece() {
        check("Yes goes to no: [(a ∨ ¬b) ∧ (c)], which has a solution.");
        check("Write [nae(a, b, c)] or [(p | q) & (!p)].");
        check("With [a = T, b = F], the case [TF] fails.");
    }

    #[test]
    fn only_names_that_read_as_words_are_kept() {
        check("The copy of a in C2 makes x1 true (and so on), as [rain]’s does.");
        check("This is the work of [“Ada Lee”], in [hand-in.json].");
        check("");
    }
}
