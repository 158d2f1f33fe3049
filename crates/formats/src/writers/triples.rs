//! A 3D matching instance in each format.

use std::io::{self, Write};

use oit_core::Triples;

use super::exact_cover;
use super::target::{Error, Format, write_joined};

pub fn write(instance: &Triples, format: Format, out: &mut dyn Write) -> Result<(), Error> {
    let count = instance.triples.len();
    let numbered =
        instance.triples.iter().map(|triple| triple.coordinates().map(|index| index + 1));
    match format {
        Format::Json => {
            write!(out, r#"{{"size": {}, "triples": ["#, instance.size)?;
            let triples =
                numbered.map(|[row, column, layer]| format!("[{row}, {column}, {layer}]"));
            write_joined(out, triples, ", ")?;
            writeln!(out, "]}}")?;
        }
        Format::Dot => return Err(Error::only_graphs()),
        Format::Text => {
            for [row, column, layer] in numbered {
                writeln!(out, "({row}, {column}, {layer})")?;
            }
        }
        Format::Latex => {
            write!(out, r"$\{{$")?;
            let triples =
                numbered.map(|[row, column, layer]| format!("$({row},{column},{layer})$"));
            write_joined(out, triples, ",\n")?;
            writeln!(out, r"$\}}$")?;
        }
        Format::Mtx => matrix_market(instance, out)?,
        Format::Dimacs => {
            exact_cover::dimacs(out, count, &instance.holders(), |triple| i64::from(triple + 1))?;
        }
        Format::Opb => {
            exact_cover::opb(out, count, &instance.holders(), |triple| i64::from(triple + 1))?
        }
        Format::Lp => {
            exact_cover::lp(out, count, &instance.holders(), |triple| format!("t{}", triple + 1))?;
        }
    }
    Ok(())
}

fn matrix_market(instance: &Triples, out: &mut dyn Write) -> io::Result<()> {
    let count = instance.triples.len();
    writeln!(out, "%%MatrixMarket matrix coordinate pattern general")?;
    writeln!(out, "% One line per triple, over the rows, then the columns, then the layers.")?;
    writeln!(out, "{count} {} {}", 3 * instance.size, 3 * count)?;
    for (element, triple) in instance.holders().pairs() {
        writeln!(out, "{} {}", triple + 1, element + 1)?;
    }
    Ok(())
}
