//! Freight by metro, with a stable matching of hubs and customers (Shu, Liang, Wang and Sun). See
//! `docs/models/metro.md`.

mod centrality;
mod declaration;
mod encoding;
mod evaluate;
mod generate;
mod instance;
mod maps;
mod matching;
mod network;
mod plan;
mod preferences;
mod search;
mod view;
mod walkthrough;

pub(crate) use declaration::DECLARATION;
pub(crate) use generate::generate;
pub(crate) use instance::Metro;
pub(crate) use walkthrough::Party;
pub use walkthrough::{Pair, Walkthrough, stations};

use super::{AutoDefaults, Evaluation, Model};
use crate::charts::PlanView;
use crate::run::{Algorithm, Setup};
use crate::scenario::input::Input;
use std::sync::Arc;

impl Model for Metro {
    type Plan = plan::Plan;
    type Encoding = encoding::Encoding;
    type Search = search::Auto;

    fn build(input: &mut Input) -> Option<Self> {
        instance::build(input)
    }

    fn evaluate(&self, plan: &plan::Plan) -> Evaluation {
        let audit = evaluate::audit(self, plan);
        Evaluation { objectives: vec![audit.costs.total(), audit.satisfaction], broken: audit.broken }
    }

    fn view(&self, plan: &plan::Plan) -> PlanView {
        view::view(self, &evaluate::audit(self, plan))
    }

    fn encoding(self: &Arc<Self>, setup: &Setup) -> Self::Encoding {
        encoding::Encoding::new(self.clone(), setup.algorithm == Algorithm::Nsga2Gs)
    }

    fn search(self: &Arc<Self>, setup: &Setup) -> Self::Search {
        search::Auto::new(self.clone(), setup.only)
    }

    fn auto_defaults(&self) -> AutoDefaults {
        search::defaults(self)
    }
}
