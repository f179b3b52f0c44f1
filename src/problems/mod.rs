//! The problems. Each is a `Model`; [`Instance`] is the one place that tells them apart.

pub(crate) mod dispatch;
mod instance;
mod kind;
mod lookup;
pub mod metro;
mod plan;
pub(crate) mod production;
pub(crate) mod relief;
mod rounding;
pub mod textbook;

pub use instance::Instance;
pub(crate) use instance::{Models, each_model};
pub use kind::Kind;
pub(crate) use lookup::Lookup;
pub use plan::{Evaluation, Plan};
pub(crate) use rounding::SLACK;

use crate::charts::PlanView;
use crate::engine::Problem;
use crate::engine::genes::Encoded;
use crate::run::Setup;
use crate::scenario::input::Input;
use crate::text::Text;
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::sync::Arc;

/// The golden ratio less 1. Steps of it round the unit interval are evenly spread, however many there are.
const GOLDEN_STEP: f64 = 0.618_033_988_749_895;

/// A checked instance of one problem.
pub(crate) trait Model: Sized {
    /// As it stands in a result file, naming things by id.
    type Plan: Serialize + DeserializeOwned;
    /// The paper's gene strings, which every algorithm but `auto` works on.
    type Encoding: Encoded + Decoder<Plan = Self::Plan>;
    /// `auto`.
    type Search: Decoder<Plan = Self::Plan>;

    /// `None` after reporting to the input what no search could mend.
    fn build(input: &mut Input) -> Option<Self>;

    /// The plain judge of a plan, apart from any search. It takes any plan, however it was edited.
    fn evaluate(&self, plan: &Self::Plan) -> Evaluation;

    /// Takes any plan, as `evaluate` does.
    fn view(&self, plan: &Self::Plan) -> PlanView;

    /// A badge for plans of a kind that users look for; the best-ranked of them gets it.
    fn merit(&self, _plan: &Self::Plan) -> Option<Text> {
        None
    }

    fn encoding(self: &Arc<Self>, setup: &Setup) -> Self::Encoding;

    /// Must not read `setup.generations`: a longer run begins as the shorter one does.
    fn search(self: &Arc<Self>, setup: &Setup) -> Self::Search;

    fn auto_defaults(&self) -> AutoDefaults;
}

pub(crate) trait Decoder: Problem {
    type Plan;

    /// The plan of a genome that has been scored. Must not change what the search does next.
    fn decode(&mut self, genome: &Self::Genome) -> Self::Plan;
}

/// What `auto` takes when the user gives nothing. It depends only on the instance.
#[derive(Clone, Copy, Debug)]
pub(crate) struct AutoDefaults {
    pub population: u32,
    pub generations: u32,
    pub crossover: f64,
    pub mutation: f64,
    /// A front of under 200 plans that has stood still for this many generations ends the run.
    pub patience: u32,
    /// The most plans that the archive holds.
    pub archive: usize,
}
