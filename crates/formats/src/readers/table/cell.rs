//! What one cell of a table holds.

pub const STARS: [char; 2] = ['*', '∗'];
pub const DOTS: [char; 4] = ['·', '.', '⋅', '•'];
const MINUSES: [char; 3] = ['-', '−', '–'];
const UNITS: [char; 6] = ['$', '€', '£', '¥', '₹', '%'];
/// Spaces and apostrophes that can only part thousands.
const THIN_MARKS: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

const INFINITIES: &str = r"inf infinity ∞ \infty \[infinity] oo np.inf numpy.inf math.inf &infin;";
/// What programs and textbooks put where there is no number.
const BLANKS: &str = "nan np.nan numpy.nan math.nan na n/a n.a. <na> pd.na none null nil nothing \
                      missing indeterminate forbidden x × ✗ m big_m bigm - – — − -- --- ? #n/a";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    Number(Decimal),
    Star,
    /// `inf`, or a dot.
    Forbidden,
    MinusInfinity,
    Empty,
    Word,
}

/// `digits` × 10^−`places`, where `digits` does not end in 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Decimal {
    pub digits: i128,
    pub places: i32,
}

pub fn content(cell: &str) -> Content {
    if let Some(number) = plain_number(cell) {
        return Content::Number(number);
    }
    if cell.contains(|glyph| narrow(glyph) != glyph) {
        return content(&cell.chars().map(narrow).collect::<String>());
    }
    let (is_negative, unsigned) = split_sign(without_unit(cell));
    let unsigned = without_unit(unsigned);
    if cell.is_empty() {
        Content::Empty
    } else if let Some(number) = unsigned_number(unsigned) {
        Content::Number(if is_negative {
            Decimal { digits: -number.digits, ..number }
        } else {
            number
        })
    } else if is_among(unsigned, INFINITIES) {
        if is_negative { Content::MinusInfinity } else { Content::Forbidden }
    } else if cell.strip_prefix(DOTS) == Some("") || cell == r"\cdot" {
        Content::Forbidden
    } else if cell.strip_prefix(STARS) == Some("") {
        Content::Star
    } else {
        Content::Word
    }
}

/// Whether the cell is a number, or a sign that stands for one.
pub fn is_value(cell: &str) -> bool {
    !matches!(content(cell), Content::Empty | Content::Word)
}

pub fn is_word(cell: &str) -> bool {
    content(cell) == Content::Word
}

pub fn count_values(cells: &[&str]) -> usize {
    cells.iter().filter(|cell| is_value(cell)).count()
}

/// Whether the cell is a usual word for “no number here”, such as NaN.
pub fn is_blank_word(cell: &str) -> bool {
    is_among(cell, BLANKS)
}

/// Whether the cell stands for others that a program left out when it printed the table.
pub fn is_ellipsis(cell: &str) -> bool {
    is_among(cell, r"... .. … ⋯ ⋮ ⋱ \dots \ldots \cdots \vdots \ddots")
}

/// Whether the cell is one of these words, which spaces part, in any letter case.
pub fn is_among(cell: &str, words: &str) -> bool {
    words.split(' ').any(|word| word.eq_ignore_ascii_case(cell))
}

/// The currency or per cent sign that a number is written with.
pub fn unit(cell: &str) -> Option<char> {
    cell.chars().find(|glyph| UNITS.contains(glyph))
}

/// The point or comma that parts thousands beyond doubt, as in 1,234.5 or 1.234.567.
pub fn thousands_mark(cell: &str) -> Option<char> {
    let mut marks = cell.chars().filter(|glyph| matches!(glyph, '.' | ','));
    marks.next().filter(|_| marks.next().is_some())
}

impl Decimal {
    pub const ZERO: Self = Self { digits: 0, places: 0 };

    /// The least power of ten that is larger in size. Zero has none.
    pub fn magnitude(self) -> Option<i32> {
        Some(self.digits.unsigned_abs().checked_ilog10()? as i32 + 1 - self.places)
    }

    pub fn approximate(self) -> f64 {
        self.digits as f64 / 10f64.powi(self.places)
    }

    /// Times 10^`exponent`.
    pub fn shifted(self, exponent: i32) -> Self {
        if self.digits == 0 { self } else { Self { places: self.places - exponent, ..self } }
    }

    /// The nearest whole number of units of 10^−`places`, or the largest that there is.
    pub fn rounded(self, places: i32) -> i128 {
        let factor = 10i128.checked_pow(places.abs_diff(self.places));
        if places >= self.places {
            self.digits.saturating_mul(factor.unwrap_or(i128::MAX))
        } else {
            factor.map_or(0, |factor| (self.digits + self.digits.signum() * (factor / 2)) / factor)
        }
    }

    /// As [`Self::rounded`], but always downwards.
    pub fn floor(self, places: i32) -> i128 {
        if places >= self.places {
            return self.rounded(places);
        }
        self.digits.div_euclid(10i128.saturating_pow(places.abs_diff(self.places)))
    }

    fn new(mut digits: i128, mut places: i32) -> Self {
        if digits == 0 {
            return Self::ZERO;
        }
        while digits % 10 == 0 {
            digits /= 10;
            places -= 1;
        }
        Self { digits, places }
    }
}

/// The quick way for what nearly all cells are: a few digits, with perhaps a minus and a point.
#[inline]
fn plain_number(cell: &str) -> Option<Decimal> {
    let unsigned = cell.strip_prefix('-').unwrap_or(cell).as_bytes();
    if unsigned.len() > 18 || !unsigned.first()?.is_ascii_digit() {
        return None;
    }
    let (mut digits, mut places) = (0i64, None);
    for (index, &byte) in unsigned.iter().enumerate() {
        match byte {
            b'0'..=b'9' => digits = 10 * digits + i64::from(byte - b'0'),
            b'.' if places.is_none() => places = Some((unsigned.len() - index - 1) as i32),
            _ => return None,
        }
    }
    if digits == 0 {
        return Some(Decimal::ZERO);
    }
    let mut places = places.unwrap_or(0);
    while digits % 10 == 0 {
        digits /= 10;
        places -= 1;
    }
    let digits = if unsigned.len() < cell.len() { -digits } else { digits };
    Some(Decimal { digits: digits.into(), places })
}

/// The ASCII sign for a full-width one, as East Asian keyboards type it.
fn narrow(glyph: char) -> char {
    if ('！'..='～').contains(&glyph) {
        char::from((glyph as u32 - '！' as u32) as u8 + b'!')
    } else {
        glyph
    }
}

fn split_sign(cell: &str) -> (bool, &str) {
    match cell.strip_prefix(MINUSES) {
        Some(unsigned) => (true, unsigned),
        None => (false, cell.strip_prefix('+').unwrap_or(cell)),
    }
}

fn without_unit(cell: &str) -> &str {
    cell.strip_prefix(UNITS).or(cell.strip_suffix(UNITS)).map_or(cell, str::trim)
}

fn unsigned_number(cell: &str) -> Option<Decimal> {
    if !cell.starts_with(|glyph: char| glyph.is_ascii_digit() || matches!(glyph, '.' | ',')) {
        return None;
    }
    // Mathematica writes 1.5*^-20.
    let (mantissa, exponent) = match cell.split_once(['e', 'E']).or_else(|| cell.split_once("*^")) {
        Some((mantissa, exponent)) => {
            (mantissa, exponent.replace(MINUSES, "-").parse::<i16>().ok()?)
        }
        None => (cell, 0),
    };
    let thousands = thousands_mark(mantissa);
    let is_point = |glyph| matches!(glyph, '.' | ',') && Some(glyph) != thousands;
    let (whole, fraction) = mantissa.split_once(is_point).unwrap_or((mantissa, ""));
    let groups = whole.split(|glyph| Some(glyph) == thousands || THIN_MARKS.contains(&glyph));
    let is_grouped_well = groups.clone().enumerate().all(|(index, group)| {
        group.len() == whole.len() || group.len() == 3 || index == 0 && matches!(group.len(), 1 | 2)
    });
    if !is_grouped_well || whole.is_empty() && fraction.is_empty() {
        return None;
    }
    let (mut digits, mut places) = (0i128, fraction.len() as i32 - i32::from(exponent));
    for digit in groups.flat_map(str::bytes).chain(fraction.bytes()) {
        let digit = i128::from(char::from(digit).to_digit(10)?);
        if digits < 10i128.pow(36) {
            digits = 10 * digits + digit;
        } else {
            // No table keeps this digit. Leaving a trace of it makes the rounding known.
            places -= 1;
            digits += i128::from(digit != 0 && digits % 10 == 0);
        }
    }
    Some(Decimal::new(digits, places))
}
