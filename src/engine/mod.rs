//! NSGA-II (Deb et al., 2002) as one loop with swappable parts, generic over the problem.

mod algorithm;
mod archive;
pub mod crowding;
pub(crate) mod directions;
pub mod genes;
pub mod indicators;
mod niching;
mod nsga2;
pub(crate) mod operators;
mod population;
mod region;
mod rng;
mod roots;
mod score;
mod setup;
pub mod sorting;
mod strength;
mod survivors;
pub(crate) mod thinning;
pub mod trace;

pub use algorithm::Algorithm;
pub use archive::Archive;
pub use crowding::Crowding;
pub use nsga2::{Nsga2, Parts, Search, Selection, Survival};
pub use population::{Member, Origin, Population};
pub use region::Region;
pub use rng::Rng;
pub use score::{Bounds, Point, Score, dominates};
pub(crate) use score::{covers, larger, smaller, span, squared};
pub use setup::Setup;

/// What the loop needs to know of a problem. `&mut self` lets it keep scratch space between calls.
pub trait Problem {
    /// Children are made by `clone_from` into spare slots, so that should reuse its storage.
    type Genome: Clone + PartialEq;

    fn objectives(&self) -> usize;

    /// A member of the first population.
    fn start(&mut self, rng: &mut Rng) -> Self::Genome;

    /// Turns copies of two parents into two children.
    fn cross(&mut self, first: &mut Self::Genome, second: &mut Self::Genome, rng: &mut Rng);

    fn mutate(&mut self, genome: &mut Self::Genome, rng: &mut Rng);

    /// May repair the genome in place.
    fn score(&mut self, genome: &mut Self::Genome) -> Score;

    /// Local search, once a generation, after the children are made and before survival.
    fn search(&mut self, _search: &mut Search<Self::Genome>, _rng: &mut Rng) {}

    /// Sees who survived the generation.
    fn review(&mut self, _survivors: &Population<Self::Genome>) {}
}
