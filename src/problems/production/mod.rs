//! Making and delivering with soft windows and fuzzy travel times (Huang, Du, Guo and Li, 2023).
//! See `docs/models/production.md`.

mod batches;
mod current;
mod declaration;
mod decoder;
mod encoding;
mod evaluate;
mod fuzzy;
mod generate;
mod handouts;
mod instance;
mod neighbourhoods;
mod plan;
mod search;
mod timelines;
mod timetable;
mod view;
pub(crate) mod words;

pub(crate) use declaration::DECLARATION;
pub(crate) use instance::Production;

use super::examples::{Example, example};
use super::{AutoDefaults, Evaluation, Model, PlanReader, Scenario, Tabular};
use crate::charts::{Handout, PlanView, Sheet};
use crate::engine::{Rng, Setup};
use crate::scenario::input::Input;
use crate::scenario::schema::Declaration;
use std::sync::Arc;

impl Tabular for Production {
    const DECLARATION: &Declaration = &DECLARATION;
    const EXAMPLE: &Example = &example!(
        "factory-production",
        Production,
        ["plant", "products", "vehicles", "retailers", "parameters"]
    );

    fn build(input: &mut Input) -> Option<Self> {
        instance::build(input)
    }

    fn generate(size: usize, rng: &mut Rng) -> Scenario {
        generate::generate(size, rng)
    }
}

impl Model for Production {
    type Plan = plan::Plan;
    type Encoding = encoding::Encoding;
    type Search = search::Auto;

    fn evaluate(&self, plan: &plan::Plan) -> Evaluation {
        let audit = evaluate::audit(self, plan);
        Evaluation { objectives: vec![audit.costs.total(), audit.penalty()], broken: audit.broken }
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

    fn encoding(self: &Arc<Self>, setup: &Setup) -> Self::Encoding {
        encoding::Encoding::new(self.clone(), setup)
    }

    fn search(self: &Arc<Self>, setup: &Setup) -> Self::Search {
        search::Auto::new(self.clone(), setup)
    }

    fn auto_defaults(&self) -> AutoDefaults {
        search::Auto::defaults(self)
    }
}
