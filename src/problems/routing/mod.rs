//! Everyday deliveries: windows, several depots and a mixed, limited fleet. See `docs/models/routing.md`.

mod checks;
mod current;
mod declaration;
mod editor;
mod encoding;
mod evaluate;
mod generate;
mod handouts;
mod instance;
mod objectives;
mod obstacles;
mod plan;
mod roads;
mod search;
mod solution;
mod timing;
mod tour;
mod tuning;
mod view;
pub(crate) mod words;

pub use editor::{Destination, ListedRoute, ListedStop, RouteEditor};
pub(crate) use instance::Routing;

use super::examples::{Example, example};
use super::{AutoDefaults, Evaluation, Model, PlanReader, Scenario, Tabular};
use crate::charts::{Handout, PlanView, Sheet};
use crate::engine::{Rng, Setup};
use crate::scenario::input::Input;
use crate::scenario::schema::{Declaration, Objectives};
use crate::scenario::{Diagnostic, Tables};
use crate::text::Text;
use objectives::Goal;
use std::sync::Arc;

impl Tabular for Routing {
    const DECLARATION: &Declaration = &declaration::DECLARATION;
    const EXAMPLE: &Example = &example!(
        "chengdu-deliveries",
        Routing,
        ["depots", "customers", "vehicles", "current_plan", "parameters"]
    );

    fn build(input: &mut Input) -> Option<Self> {
        instance::build(input)
    }

    fn generate(size: usize, rng: &mut Rng) -> Scenario {
        generate::generate(size, rng)
    }

    fn objectives(tables: Tables) -> Objectives {
        Goal::chosen(tables).into_iter().map(Goal::objective).collect()
    }
}

impl Model for Routing {
    type Plan = plan::Plan;
    type Encoding = encoding::Encoding;
    type Search = search::Auto;

    fn evaluate(&self, plan: &plan::Plan) -> Evaluation {
        let audit = evaluate::audit(self, plan);
        Evaluation {
            objectives: self.goals.iter().map(|&goal| audit.values[goal]).collect(),
            broken: audit.broken,
        }
    }

    fn view(&self, plan: &plan::Plan) -> PlanView {
        view::view(self, &evaluate::audit(self, plan))
    }

    fn remedies(&self, nearest: &plan::Plan) -> Vec<Diagnostic> {
        let pins = current::unsound_pins(self);
        if pins.is_empty() { checks::remedies(self, &evaluate::audit(self, nearest)) } else { pins }
    }

    fn merit(&self, plan: &plan::Plan) -> Option<Text> {
        let served = plan.routes.iter().flat_map(|route| &route.trips).map(Vec::len).sum::<usize>();
        (self.weighs(Goal::Unserved) && served == self.customers.len()).then_some(words::SERVES_EVERYONE)
    }

    fn plan_sheet(&self, plan: &plan::Plan) -> Sheet {
        current::sheet(self, &evaluate::audit(self, plan))
    }

    fn read_plan(self: &Arc<Self>, reader: &mut PlanReader) -> Option<plan::Plan> {
        let routes: Vec<plan::Route> =
            current::read(self, reader).iter().map(|own| own.tour.route(self)).collect();
        (!routes.is_empty()).then_some(plan::Plan { routes })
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
