//! Numbers and lists as sentences write them.

/// Writes `count` with commas between its thousands.
pub fn grouped(count: impl TryInto<u64>) -> String {
    let digits = count.try_into().unwrap_or(u64::MAX).to_string();
    let mut text = String::new();
    for (place, digit) in digits.chars().enumerate() {
        if place > 0 && (digits.len() - place).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// Writes "1 edge" or "1,200 edges".
pub fn counted(count: impl TryInto<u64>, noun: &str) -> String {
    match count.try_into().unwrap_or(u64::MAX) {
        1 => format!("1 {noun}"),
        count => format!("{} {noun}s", grouped(count)),
    }
}

/// Writes "a, b and c", cut short if it is long.
pub fn listed<T: ToString>(items: impl IntoIterator<Item = T>) -> String {
    let mut items: Vec<String> = items.into_iter().take(10).map(|item| item.to_string()).collect();
    if items.len() == 10 {
        items.splice(8.., ["others".into()]);
    }
    match &items[..] {
        [rest @ .., last] if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => items.concat(),
    }
}

/// For the start of a sentence.
pub fn capitalised(text: &str) -> String {
    text.chars().take(1).flat_map(char::to_uppercase).chain(text.chars().skip(1)).collect()
}

/// A piece of the user's text in quotation marks, short and printable.
pub fn quoted(part: &str) -> String {
    let mut shown = String::new();
    for letter in part.chars().take(30) {
        if letter.is_control() {
            shown.extend(letter.escape_unicode());
        } else {
            shown.push(letter);
        }
    }
    format!("“{shown}{}”", if part.chars().nth(30).is_some() { "…" } else { "" })
}

/// "T" or "F".
pub fn truth_letter(value: bool) -> &'static str {
    if value { "T" } else { "F" }
}
