//! A lecturer's jobs. They are rare, so neither the page nor the solver's worker carries their code.

use oit_exercises::homework::{Assigned, Row, Upload, class, scorm};
use oit_formats::course::package;

use crate::messages::{CourseJob, Report};

impl CourseJob {
    /// The last report is always `Done`.
    pub fn run(&self, report: &mut dyn FnMut(Report)) {
        let outcome = self.outcome(report);
        report(outcome.unwrap_or_else(Report::Failed));
        report(Report::Done);
    }

    fn outcome(&self, report: &mut dyn FnMut(Report)) -> Result<Report, String> {
        Ok(match self {
            Self::Grade { versions, files } => Report::Graded(grade(versions, files, report)?),
            Self::Mark { homework, rows, list, rulings } => {
                let Assigned { homework, tasks, .. } = Assigned::read(homework)?;
                Report::Marked(class::mark(list, rows, &homework.title, tasks.len(), rulings))
            }
            Self::Package { homework, page } => {
                let assigned = Assigned::read(homework)?;
                scorm::check_room(&assigned)?;
                let package = package::write(&assigned.fingerprint, &assigned.homework.title, page);
                Report::Package(
                    package.map_err(|error| format!("The package cannot be written: {error}."))?,
                )
            }
        })
    }
}

fn grade(
    versions: &[String],
    files: &[(String, Vec<u8>)],
    report: &mut dyn FnMut(Report),
) -> Result<Vec<Row>, String> {
    const FILES_PER_REPORT: usize = 25;
    let versions =
        versions.iter().map(|file| Assigned::read(file)).collect::<Result<Vec<_>, _>>()?;
    let uploads: Vec<Upload> =
        files.iter().flat_map(|(name, bytes)| Upload::unpack(name, bytes)).collect();
    let mut rows = Vec::new();
    for batch in uploads.chunks(FILES_PER_REPORT) {
        rows.extend(batch.iter().map(|upload| Row::grade(&versions, upload)));
        report(Report::Progress((100 * rows.len() / uploads.len()) as u64));
    }
    Ok(rows)
}
