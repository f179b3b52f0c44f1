//! Freight by metro, with a stable matching of hubs and customers (Shu, Liang, Wang and Sun). See
//! `docs/models/metro.md`.

mod centrality;
mod current;
mod declaration;
mod encoding;
mod evaluate;
mod generate;
mod handouts;
mod instance;
mod maps;
mod matching;
mod network;
mod plan;
mod preferences;
mod search;
mod view;
mod walkthrough;
pub(crate) mod words;

pub(crate) use declaration::DECLARATION;
pub(crate) use instance::Metro;
pub(crate) use walkthrough::Party;
pub use walkthrough::{Pair, Walkthrough, stations};

use super::examples::{Example, example};
use super::{AutoDefaults, Evaluation, Model, PlanReader, Scenario, Tabular};
use crate::charts::{Handout, PlanView, Sheet};
use crate::engine::{Algorithm, Rng, Setup};
use crate::scenario::input::Input;
use crate::scenario::schema::Declaration;
use std::sync::Arc;

impl Tabular for Metro {
    const DECLARATION: &Declaration = &DECLARATION;
    const EXAMPLE: &Example =
        &example!("shanghai-metro", Metro, ["stations", "yards", "customers", "parameters"]);

    fn build(input: &mut Input) -> Option<Self> {
        instance::build(input)
    }

    fn generate(size: usize, rng: &mut Rng) -> Scenario {
        generate::generate(size, rng)
    }
}

impl Model for Metro {
    type Plan = plan::Plan;
    type Encoding = encoding::Encoding;
    type Search = search::Auto;

    fn evaluate(&self, plan: &plan::Plan) -> Evaluation {
        let audit = evaluate::audit(self, plan);
        Evaluation { objectives: vec![audit.costs.total(), audit.satisfaction], broken: audit.broken }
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
        encoding::Encoding::new(self.clone(), setup.algorithm == Algorithm::Nsga2Gs)
    }

    fn search(self: &Arc<Self>, setup: &Setup) -> Self::Search {
        search::Auto::new(self.clone(), setup.aim())
    }

    fn auto_defaults(&self) -> AutoDefaults {
        search::defaults(self)
    }
}
