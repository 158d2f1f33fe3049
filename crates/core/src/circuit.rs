//! Circuits of small gates, by which a constraint too large for one clause is split.

use crate::literal::Literal;
use crate::problem::TooLarge;

/// Whatever can add helper variables to a formula.
pub trait Circuit {
    /// A new helper variable, constrained to equal `output` of up to three inputs.
    fn gate(
        &mut self,
        inputs: &[Literal],
        output: &dyn Fn(&[bool]) -> bool,
    ) -> Result<Literal, TooLarge>;

    fn constant(&mut self, value: bool) -> Result<Literal, TooLarge> {
        self.gate(&[], &|_| value)
    }

    fn all(&mut self, literals: Vec<Literal>) -> Result<Literal, TooLarge> {
        self.fold(literals, &|values| !values.contains(&false))
    }

    fn any(&mut self, literals: Vec<Literal>) -> Result<Literal, TooLarge> {
        self.fold(literals, &|values| values.contains(&true))
    }

    /// Combines any number of literals with an associative operation, three at a time.
    fn fold(
        &mut self,
        mut literals: Vec<Literal>,
        operation: &dyn Fn(&[bool]) -> bool,
    ) -> Result<Literal, TooLarge> {
        while literals.len() != 1 {
            let inputs = literals.split_off(literals.len().saturating_sub(3));
            literals.push(self.gate(&inputs, operation)?);
        }
        Ok(literals[0])
    }

    /// A literal that holds unless `literals` spell one of `rows`.
    fn none_of(&mut self, literals: &[Literal], rows: &[Vec<bool>]) -> Result<Literal, TooLarge> {
        let mut differences = Vec::new();
        for row in rows {
            let departures = literals
                .iter()
                .zip(row)
                .map(|(&literal, &bit)| if bit { !literal } else { literal });
            differences.push(self.any(departures.collect())?);
        }
        self.all(differences)
    }
}
