//! A problem of the user's own: variables, objectives and constraints, typed as formulas. See
//! `docs/models/formulas.md`.

mod declaration;
mod encoding;
mod evaluate;
mod instance;
mod language;
mod search;
mod starters;
mod statement;
mod view;
pub mod words;

pub(crate) use instance::Formulas;
pub use instance::{Fault, faults};
pub use starters::{STARTERS, Starter};
pub use statement::statement;

use super::examples::{Example, example};
use super::textbook::{self, Variables};
use super::{AutoDefaults, Evaluation, Model, Scenario, Tabular};
use crate::charts::PlanView;
use crate::engine::{Rng, Setup};
use crate::scenario::Tables;
use crate::scenario::input::Input;
use crate::scenario::schema::{Declaration, Objectives};
use encoding::Encoding;
use std::sync::Arc;

impl Tabular for Formulas {
    const DECLARATION: &Declaration = &declaration::DECLARATION;
    const EXAMPLE: &Example =
        &example!("two-bar-truss", Formulas, ["variables", "objectives", "constraints", "parameters"]);

    fn build(input: &mut Input) -> Option<Self> {
        instance::build(input)
    }

    fn generate(size: usize, rng: &mut Rng) -> Scenario {
        starters::random_knapsack(size, rng)
    }

    fn objectives(tables: Tables) -> Objectives {
        instance::objectives(tables)
    }
}

impl Model for Formulas {
    type Plan = Variables;
    type Encoding = Encoding;
    type Search = Encoding;

    fn evaluate(&self, Variables { x }: &Variables) -> Evaluation {
        self.judge(x)
    }

    fn view(&self, Variables { x }: &Variables) -> PlanView {
        view::view(self, x)
    }

    fn encoding(self: &Arc<Self>, setup: &Setup) -> Encoding {
        Encoding::new(self.clone(), setup)
    }

    fn search(self: &Arc<Self>, setup: &Setup) -> Encoding {
        self.encoding(setup)
    }

    fn auto_defaults(&self) -> AutoDefaults {
        // Large formulas get fewer generations, so that a run with no budget still ends in seconds.
        const OPERATIONS_IN_A_RUN: usize = 1_000_000_000;
        let usual = textbook::AUTO;
        let affordable = OPERATIONS_IN_A_RUN / usual.population as usize / self.operations.max(1);
        AutoDefaults { generations: usual.generations.min(affordable as u32), ..usual }
    }
}
