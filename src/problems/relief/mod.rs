//! Emergency supplies through a hub-and-spoke network (Zhong and Ni, 2023). See `docs/models/relief.md`.

mod current;
mod declaration;
mod encoding;
mod evaluate;
mod generate;
mod handouts;
mod instance;
mod plan;
mod search;
mod urgency;
mod view;
pub(crate) mod words;

pub(crate) use declaration::DECLARATION;
pub(crate) use instance::Relief;

use super::examples::{Example, example};
use super::{AutoDefaults, Evaluation, Model, PlanReader, Scenario, Tabular};
use crate::charts::{Handout, PlanView, Sheet};
use crate::engine::{Rng, Setup};
use crate::scenario::input::Input;
use crate::scenario::schema::Declaration;
use std::sync::Arc;

/// The weighted sum by which the paper picks a plan.
pub(crate) const PAPER_WEIGHTS: [f64; 3] = [0.5, 0.3, 0.2];

impl Tabular for Relief {
    const DECLARATION: &Declaration = &DECLARATION;
    const EXAMPLE: &Example =
        &example!("hubei-relief", Relief, ["suppliers", "hubs", "cities", "indicators", "parameters"]);

    fn build(input: &mut Input) -> Option<Self> {
        instance::build(input)
    }

    fn generate(size: usize, rng: &mut Rng) -> Scenario {
        generate::generate(size, rng)
    }
}

impl Model for Relief {
    type Plan = plan::Plan;
    type Encoding = encoding::Encoding;
    type Search = search::Auto;

    fn evaluate(&self, plan: &plan::Plan) -> Evaluation {
        let audit = evaluate::audit(self, plan);
        Evaluation { objectives: vec![audit.shortage, audit.delay, audit.cost()], broken: audit.broken }
    }

    fn view(&self, plan: &plan::Plan) -> PlanView {
        view::view(self, &evaluate::audit(self, plan))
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

    fn encoding(self: &Arc<Self>, _: &Setup) -> Self::Encoding {
        encoding::Encoding::new(self.clone())
    }

    fn search(self: &Arc<Self>, setup: &Setup) -> Self::Search {
        search::Auto::new(self.clone(), setup)
    }

    fn auto_defaults(&self) -> AutoDefaults {
        search::defaults(self)
    }
}
