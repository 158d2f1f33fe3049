//! Why an answer is not accepted.

/// Numbers in its text count from 1.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Rejection(pub(crate) String);

/// Rejects with the complaint unless the condition holds.
pub fn require(holds: bool, complaint: impl FnOnce() -> String) -> Result<(), Rejection> {
    if holds { Ok(()) } else { Err(Rejection(complaint())) }
}
