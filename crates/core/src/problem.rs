//! Decision problems, and reductions between them.

/// An instance of a decision problem whose "yes" has a certificate.
pub trait Problem {
    type Certificate;
}

pub type Certificate<P> = <P as Problem>::Certificate;

/// Carries an instance over to another problem with the same answer, and certificates both ways.
pub trait Reduction: Sized {
    type From: Problem;
    type To: Problem;

    /// Refuses a target that would pass a limit before memory is spent on it.
    fn new(source: &Self::From) -> Result<Self, TooLarge>;

    fn target(&self) -> &Self::To;

    /// A certificate for the target. `certificate` must be one for the source.
    fn forward(&self, certificate: &Certificate<Self::From>) -> Certificate<Self::To>;

    /// A certificate for the source. `certificate` must be one for the target.
    fn back(&self, certificate: &Certificate<Self::To>) -> Certificate<Self::From>;
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{reason}")]
pub struct TooLarge {
    /// A sentence that names the limit.
    pub reason: String,
    /// For a formula, the clause with which the limit is passed.
    pub clause: Option<usize>,
}

impl TooLarge {
    pub fn new(reason: impl Into<String>) -> Self {
        Self { reason: reason.into(), clause: None }
    }
}
