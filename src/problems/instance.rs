//! A scenario that has passed every check, ready to solve.

use super::dispatch::Dispatch;
use super::metro::Metro;
use super::production::Production;
use super::relief::Relief;
use super::textbook::Textbook;
use super::{Evaluation, Kind, Model, Plan};
use crate::charts::PlanView;
use crate::scenario::input::Input;
use crate::scenario::{Diagnostic, Diagnostics, Scenario};
use crate::text::Text;
use std::sync::Arc;

/// A checked scenario. Cloning it is cheap.
#[derive(Clone)]
pub struct Instance {
    problem: Kind,
    remarks: Arc<[Diagnostic]>,
    pub(crate) model: Models,
}

#[derive(Clone)]
pub(crate) enum Models {
    Relief(Arc<Relief>),
    Dispatch(Arc<Dispatch>),
    Metro(Arc<Metro>),
    Production(Arc<Production>),
    Textbook(Arc<Textbook>),
}

/// Runs generic code on whichever model an instance holds.
macro_rules! each_model {
    ($instance:expr, $model:ident => $body:expr) => {
        match &$instance.model {
            $crate::problems::Models::Relief($model) => $body,
            $crate::problems::Models::Dispatch($model) => $body,
            $crate::problems::Models::Metro($model) => $body,
            $crate::problems::Models::Production($model) => $body,
            $crate::problems::Models::Textbook($model) => $body,
        }
    };
}
pub(crate) use each_model;

impl Instance {
    /// Checks the scenario, and reports all that is wrong with it at once.
    pub fn build(scenario: &Scenario) -> Result<Instance, Diagnostics> {
        let mut input = Input::new(scenario)?;
        let model = match scenario.problem {
            Kind::Relief => Model::build(&mut input).map(Arc::new).map(Models::Relief),
            Kind::Dispatch => Model::build(&mut input).map(Arc::new).map(Models::Dispatch),
            Kind::Metro => Model::build(&mut input).map(Arc::new).map(Models::Metro),
            Kind::Production => Model::build(&mut input).map(Arc::new).map(Models::Production),
            Kind::Textbook(_) => Model::build(&mut input).map(Arc::new).map(Models::Textbook),
        };
        match model.filter(|_| !input.failed()) {
            Some(model) => Ok(Instance { problem: scenario.problem, remarks: input.finish().into(), model }),
            None => Err(Diagnostics(input.finish())),
        }
    }

    pub fn problem(&self) -> Kind {
        self.problem
    }

    /// The warnings and notes that the checks left.
    pub fn remarks(&self) -> &[Diagnostic] {
        &self.remarks
    }

    /// Computes a plan's objectives, and names each rule that it breaks.
    pub fn evaluate(&self, plan: &Plan) -> Evaluation {
        each_model!(self, model => plan.typed().map(|plan| model.evaluate(&plan)))
            .unwrap_or_else(|fault| Evaluation { objectives: Vec::new(), broken: vec![fault] })
    }

    #[doc(hidden)]
    pub fn view(&self, plan: &Plan) -> PlanView {
        each_model!(self, model => plan.typed().map(|plan| model.view(&plan)))
            .unwrap_or_else(|fault| PlanView { notes: vec![fault], ..PlanView::default() })
    }

    #[doc(hidden)]
    pub fn merit(&self, plan: &Plan) -> Option<Text> {
        each_model!(self, model => model.merit(&plan.typed().ok()?))
    }
}

/// Two instances are equal if one is a clone of the other.
impl PartialEq for Instance {
    fn eq(&self, other: &Self) -> bool {
        each_model!(self, model => Arc::as_ptr(model).addr())
            == each_model!(other, model => Arc::as_ptr(model).addr())
    }
}

impl std::fmt::Debug for Instance {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.debug_struct("Instance").field("problem", &self.problem).finish_non_exhaustive()
    }
}
