//! Subset Sum and Partition. JSON has the numbers as strings, as they overflow most readers' integers.

use std::fmt::Display;
use std::io::Write;

use oit_core::reductions::subset_sum::{SubsetSumToPartition, TriplesToSubsetSum};
use oit_core::{Reduction, Triples};

use super::target::{Error, Format, write_joined};

pub fn write(triples: &Triples, format: Format, out: &mut dyn Write) -> Result<(), Error> {
    let reduction = TriplesToSubsetSum::new(triples)?;
    write_numbers(&reduction.target().numbers, Some(&reduction.target().target), format, out)
}

pub fn write_partition(
    triples: &Triples,
    format: Format,
    out: &mut dyn Write,
) -> Result<(), Error> {
    let first = TriplesToSubsetSum::new(triples)?;
    let second = SubsetSumToPartition::new(first.target())?;
    write_numbers(&second.target().numbers, None, format, out)
}

fn write_numbers<N: Display>(
    numbers: &[N],
    target: Option<&N>,
    format: Format,
    out: &mut dyn Write,
) -> Result<(), Error> {
    match format {
        Format::Json => {
            write!(out, r#"{{"numbers": ["#)?;
            write_joined(out, numbers.iter().map(|number| format!(r#""{number}""#)), ", ")?;
            let target = target.map(|target| format!(r#", "target": "{target}""#));
            writeln!(out, "]{}}}", target.unwrap_or_default())?;
        }
        Format::Text => {
            for number in numbers {
                writeln!(out, "{number}")?;
            }
            if let Some(target) = target {
                writeln!(out, "target {target}")?;
            }
        }
        other => {
            let reason =
                format!("Numbers are written as json or text, and not as {}.", other.name());
            return Err(Error::Refused(reason));
        }
    }
    Ok(())
}
