//! A lecturer's jobs. They are rare, so the page does not carry their code.

use oit_exercises::homework::class::{self, Outcome, Rulings};
use oit_exercises::homework::{Assigned, Row, Upload, scorm};
use oit_formats::course::package;

/// `progress` is told the percentage that is done.
pub fn grade(
    versions: &[String],
    files: &[(String, Vec<u8>)],
    progress: &dyn Fn(u64) -> bool,
) -> Result<Vec<Row>, String> {
    let versions =
        versions.iter().map(|file| Assigned::read(file)).collect::<Result<Vec<_>, _>>()?;
    let uploads: Vec<Upload> =
        files.iter().flat_map(|(name, bytes)| Upload::unpack(name, bytes)).collect();
    let mut rows = Vec::new();
    for upload in &uploads {
        rows.push(Row::grade(&versions, upload));
        progress((100 * rows.len() / uploads.len()) as u64);
    }
    Ok(rows)
}

pub fn mark(
    homework: &str,
    rows: &[Row],
    list: &[u8],
    rulings: &Rulings,
) -> Result<Outcome, String> {
    let assigned = Assigned::read(homework)?;
    Ok(class::mark(list, rows, &assigned.homework.title, assigned.tasks.len(), rulings))
}

pub fn package(homework: &str, page: &str) -> Result<Vec<u8>, String> {
    let assigned = Assigned::read(homework)?;
    scorm::check_room(&assigned)?;
    package::write(&assigned.fingerprint, &assigned.homework.title, page)
        .map_err(|error| format!("The package cannot be written: {error}."))
}
