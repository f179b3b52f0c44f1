//! What a problem implements.

use super::examples::Example;
use super::{Evaluation, PlanReader, Scenario};
use crate::charts::{Handout, PlanView, Sheet};
use crate::engine::genes::Encoded;
use crate::engine::{Problem, Rng, Setup};
use crate::scenario::input::Input;
use crate::scenario::schema::{Declaration, Objectives};
use crate::scenario::{Diagnostic, Tables};
use crate::text::Text;
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::sync::Arc;

/// A checked instance of one problem.
pub(crate) trait Model: Sized {
    /// As it stands in a result file, naming things by id.
    type Plan: Serialize + DeserializeOwned;
    /// The paper's gene strings, which every algorithm but `auto` works on.
    type Encoding: Encoded + Decoder<Plan = Self::Plan> + Send;
    /// `auto`.
    type Search: Decoder<Plan = Self::Plan, Genome: Send> + Send;

    /// The plain judge of a plan, apart from any search. It takes any plan, however it was edited.
    fn evaluate(&self, plan: &Self::Plan) -> Evaluation;

    /// Takes any plan, as `evaluate` does.
    fn view(&self, plan: &Self::Plan) -> PlanView;

    /// A badge for plans of a kind that users look for; the best-ranked of them gets it.
    fn merit(&self, _plan: &Self::Plan) -> Option<Text> {
        None
    }

    /// Why the nearest plan of a search that found no feasible one falls short, and what would give an answer.
    fn remedies(&self, _nearest: &Self::Plan) -> Vec<Diagnostic> {
        Vec::new()
    }

    /// The plan in the columns of the problem's `current_plan` table, by id. `read_plan` makes of it a plan with the
    /// same objectives. Takes any plan, as `evaluate` does.
    fn plan_sheet(&self, _plan: &Self::Plan) -> Sheet {
        Sheet::default()
    }

    /// The user's own plan, rules broken and all, with what it leaves out filled in. `None` if no row is of use.
    fn read_plan(self: &Arc<Self>, _reader: &mut PlanReader) -> Option<Self::Plan> {
        None
    }

    /// One for each vehicle, or else for each supplier or hub. Takes any plan, as `evaluate` does.
    fn handouts(&self, _plan: &Self::Plan) -> Vec<Handout> {
        Vec::new()
    }

    fn encoding(self: &Arc<Self>, setup: &Setup) -> Self::Encoding;

    /// Must not read `setup.generations`: a longer run begins as the shorter one does.
    fn search(self: &Arc<Self>, setup: &Setup) -> Self::Search;

    fn auto_defaults(&self) -> AutoDefaults;
}

/// A problem that users pose with tables.
pub(crate) trait Tabular: Model {
    const DECLARATION: &'static Declaration;
    const EXAMPLE: &'static Example;

    /// `None` after reporting to the input what no search could mend.
    fn build(input: &mut Input) -> Option<Self>;

    /// A made-up scenario that can be solved, with `size` cities, customers or orders.
    fn generate(size: usize, rng: &mut Rng) -> Scenario;

    /// Two or three, in the order that `evaluate` gives them. The tables may have errors.
    fn objectives(tables: Tables) -> Objectives {
        tables.declaration.default_objectives()
    }

    /// What follows from the parameters, and is to be shown beside them.
    fn parameter_note(_scenario: &Scenario) -> Option<Text> {
        None
    }
}

pub(crate) trait Decoder: Problem {
    type Plan;

    /// The plan of a genome that has been scored. Must not change what the search does next.
    fn decode(&mut self, genome: &Self::Genome) -> Self::Plan;

    /// A feasible plan as a genome, so that the search can start from it.
    fn encode(&mut self, _plan: &Self::Plan) -> Option<Self::Genome> {
        None
    }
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
    /// Whether a front of under 200 plans may lose near twins. It suits a search whose small fronts differ between seeds.
    pub drops_twins: bool,
}
