//! Low-carbon location, routing and stock allocation (Gao, Liu and Peng, 2025). See `docs/models/dispatch.md`.

mod current;
mod declaration;
mod encoding;
mod evaluate;
mod generate;
mod handouts;
mod instance;
mod plan;
mod schedule;
mod search;
mod timing;
mod view;
pub(crate) mod words;

pub(crate) use declaration::DECLARATION;
pub(crate) use instance::Dispatch;

use super::examples::{Example, example};
use super::{AutoDefaults, Evaluation, Model, PlanReader, Scenario, Tabular};
use crate::charts::{Handout, PlanView, Sheet};
use crate::engine::{Algorithm, Rng, Setup};
use crate::scenario::input::Input;
use crate::scenario::schema::Declaration;
use crate::text::Text;
use std::sync::Arc;
use words as say;

impl Tabular for Dispatch {
    const DECLARATION: &Declaration = &DECLARATION;
    const EXAMPLE: &Example = &example!("shanghai-dispatch", Dispatch, ["depots", "customers", "parameters"]);

    fn build(input: &mut Input) -> Option<Self> {
        instance::build(input)
    }

    fn generate(size: usize, rng: &mut Rng) -> Scenario {
        generate::generate(size, rng)
    }

    fn parameter_note(scenario: &Scenario) -> Option<Text> {
        timing::traffic_note(scenario)
    }
}

impl Model for Dispatch {
    type Plan = plan::Plan;
    type Encoding = encoding::Encoding;
    type Search = search::Auto;

    fn evaluate(&self, plan: &plan::Plan) -> Evaluation {
        let audit = evaluate::audit(self, plan);
        Evaluation {
            objectives: vec![audit.totals.cost(self), audit.totals.efficiency()],
            broken: audit.broken,
        }
    }

    fn view(&self, plan: &plan::Plan) -> PlanView {
        view::view(self, &evaluate::audit(self, plan))
    }

    fn merit(&self, plan: &plan::Plan) -> Option<Text> {
        let audit = evaluate::audit(self, plan);
        (self.min_fill < 1.0 && audit.broken.is_empty() && !self.is_short(&audit.received))
            .then_some(say::IN_FULL)
    }

    fn plan_sheet(&self, plan: &plan::Plan) -> Sheet {
        current::sheet(self, &evaluate::audit(self, plan))
    }

    fn read_plan(self: &Arc<Self>, reader: &mut PlanReader) -> Option<plan::Plan> {
        current::read(self, reader)
    }

    fn handouts(&self, plan: &plan::Plan) -> Vec<Handout> {
        handouts::handouts(self, &evaluate::audit(self, plan))
    }

    fn encoding(self: &Arc<Self>, setup: &Setup) -> Self::Encoding {
        encoding::Encoding::new(self.clone(), setup.algorithm == Algorithm::Nsga2Rd)
    }

    fn search(self: &Arc<Self>, setup: &Setup) -> Self::Search {
        search::Auto::new(self.clone(), setup)
    }

    fn auto_defaults(&self) -> AutoDefaults {
        search::defaults(self)
    }
}
