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
    #[error("{problem} needs 2×2 blocks, and this table has an odd size, {size}.")]
    OddSize { problem: &'static str, size: u32 },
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
