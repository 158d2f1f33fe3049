//! Why a job has no result.

use oit_check::Rejection;
use oit_formats::Diagnostic;

#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error("The checker rejects the evidence. {0}.")]
    Rejected(Rejection),
    #[error("The evidence is for another kind of instance.")]
    OtherInstance,
    #[error("The checker finds another cost than the solver did.")]
    OtherCost,
    /// The reason why a problem cannot be asked of a table, or a job of a worker.
    #[error("{0}")]
    Unsuitable(String),
    #[error(
        "There is no solution without the table’s most extreme weights, and those are too large \
         to add exactly to the others. Write inf to forbid a cell, or bring them nearer."
    )]
    NeedsBigM,
    #[error("The search found a gadget that computes another table.")]
    OtherTable,
    #[error(transparent)]
    File(#[from] Diagnostic),
}

/// Not `#[from]`, which would make the rejection a source, and so print it twice.
impl From<Rejection> for Failure {
    fn from(rejection: Rejection) -> Self {
        Self::Rejected(rejection)
    }
}
