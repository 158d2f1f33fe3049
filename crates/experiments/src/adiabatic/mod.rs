//! The quantum adiabatic algorithm (paper, §6, with the signs that `docs/errata.md` gives).
//!
//! Each row and each column holds one particle. A cell is *paired* when its row's particle and its
//! column's particle both sit on it. H(t) = (1 − t) H0 + t H1, where H0 hops and H1 prices pairs.

mod evolution;
mod exact;
mod hamiltonian;
mod lanczos;
mod linear;
mod monte_carlo;
mod tridiagonal;

pub use evolution::evolve;
pub use exact::{Exact, Spectrum, state_of};
pub use hamiltonian::{Controls, Hamiltonian, Terms};
pub use monte_carlo::{Paths, anneal};
