//! Measured numbers, written for reading.

pub fn superscript(number: u32) -> String {
    let raised = |digit: char| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit.to_digit(10)? as usize);
    number.to_string().chars().filter_map(raised).collect()
}

/// The decimal places that show a standard error to two digits.
pub fn places_for(error: f64) -> usize {
    (1.0 - error.log10().floor()).clamp(0.0, 6.0) as usize
}

/// A number to about four significant digits, with no trailing zeros.
pub fn number(value: f64) -> String {
    let places = (3.0 - value.abs().log10().floor()).clamp(0.0, 6.0) as usize;
    let text = format!("{value:.places$}");
    let text = if places > 0 { text.trim_end_matches('0').trim_end_matches('.') } else { &text };
    if text == "-0" { "0".into() } else { text.replace('-', "−") }
}
