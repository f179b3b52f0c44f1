//! Low-carbon location, routing and stock allocation (Gao, Liu and Peng, 2025). See `docs/models/dispatch.md`.

mod declaration;
mod encoding;
mod evaluate;
mod generate;
mod instance;
mod plan;
mod schedule;
mod search;
mod timing;
mod view;

pub(crate) use declaration::DECLARATION;
pub(crate) use generate::generate;
pub(crate) use instance::Dispatch;
pub(crate) use timing::traffic_note;

use super::{AutoDefaults, Evaluation, Model};
use crate::charts::PlanView;
use crate::run::{Algorithm, Setup};
use crate::scenario::input::Input;
use crate::text::{Text, dispatch as say};
use std::sync::Arc;

impl Model for Dispatch {
    type Plan = plan::Plan;
    type Encoding = encoding::Encoding;
    type Search = search::Auto;

    fn build(input: &mut Input) -> Option<Self> {
        instance::build(input)
    }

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
        (self.min_fill < 1.0 && audit.broken.is_empty() && audit.unmet(self) == 0.0).then_some(say::IN_FULL)
    }

    fn encoding(self: &Arc<Self>, setup: &Setup) -> Self::Encoding {
        encoding::Encoding::new(self.clone(), setup.algorithm == Algorithm::Nsga2Rd)
    }

    fn search(self: &Arc<Self>, setup: &Setup) -> Self::Search {
        search::Auto::new(self.clone(), setup.only)
    }

    fn auto_defaults(&self) -> AutoDefaults {
        search::defaults(self)
    }
}
