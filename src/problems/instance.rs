//! A scenario that has passed every check, ready to solve.

use super::{AutoDefaults, Code, CurrentPlan, Evaluation, Kind, Models, Plan, Scenario, each_model, what_if};
use crate::charts::{Handout, PlanView, Sheet};
use crate::scenario::input::Input;
use crate::scenario::schema::Objectives;
use crate::scenario::{Diagnostic, Diagnostics};
use crate::text::{Labels, Text, check};
use std::sync::Arc;

/// A checked scenario. Cloning it is cheap.
#[derive(Clone)]
pub struct Instance {
    problem: Kind,
    objectives: Objectives,
    remarks: Arc<[Diagnostic]>,
    current: Option<Arc<CurrentPlan>>,
    code: Code,
    pub(crate) model: Models,
    pub(crate) labels: Labels,
}

impl Instance {
    /// Checks the scenario, and reports all that is wrong with it at once.
    pub fn build(scenario: &Scenario) -> Result<Instance, Diagnostics> {
        let code = scenario.problem.installed_code().ok_or(check::CODE_NOT_LOADED)?;
        let scenario = what_if::apply(scenario)?;
        let mut input = Input::new(scenario.declared())?;
        let Some(model) = (code.build)(scenario.problem, &mut input).filter(|_| !input.failed()) else {
            return Err(Diagnostics(input.finish()));
        };
        let (problem, objectives) = (scenario.problem, scenario.objectives());
        let labels = scenario.declared().labels();
        let mut instance =
            Instance { problem, objectives, remarks: Arc::default(), current: None, code, model, labels };
        instance.current = CurrentPlan::read(&instance, &mut input).map(Arc::new);
        instance.remarks = input.finish().into();
        Ok(instance)
    }

    pub fn problem(&self) -> Kind {
        self.problem
    }

    #[doc(hidden)]
    pub fn objectives(&self) -> &Objectives {
        &self.objectives
    }

    /// The warnings and notes that the checks left.
    pub fn remarks(&self) -> &[Diagnostic] {
        &self.remarks
    }

    /// Computes a plan's objectives, and names each rule that it breaks.
    pub fn evaluate(&self, plan: &Plan) -> Evaluation {
        self.with_model(|code, model| (code.evaluate)(model, plan))
            .unwrap_or_else(|fault| Evaluation { objectives: Vec::new(), broken: vec![fault] })
    }

    #[doc(hidden)]
    pub fn view(&self, plan: &Plan) -> PlanView {
        self.with_model(|code, model| (code.views().view)(model, plan))
            .unwrap_or_else(|fault| PlanView { notes: vec![fault], ..PlanView::default() })
    }

    /// See `Model::remedies`. A plan that cannot be read has none.
    #[doc(hidden)]
    pub fn remedies(&self, nearest: &Plan) -> Vec<Diagnostic> {
        self.with_model(|code, model| (code.remedies)(model, nearest)).unwrap_or_default()
    }

    /// What the scenario's `current_plan` table describes.
    #[doc(hidden)]
    pub fn current_plan(&self) -> Option<&CurrentPlan> {
        self.current.as_deref()
    }

    /// The plan as a `current_plan` table. It is empty for a test problem, and for what is no plan.
    #[doc(hidden)]
    pub fn plan_sheet(&self, plan: &Plan) -> Sheet {
        self.with_model(|code, model| (code.views().plan_sheet)(model, plan)).unwrap_or_default()
    }

    #[doc(hidden)]
    pub fn handouts(&self, plan: &Plan) -> Vec<Handout> {
        self.with_model(|code, model| (code.views().handouts)(model, plan)).unwrap_or_default()
    }

    #[doc(hidden)]
    pub fn merit(&self, plan: &Plan) -> Option<Text> {
        self.with_model(|code, model| (code.merit)(model, plan))
    }

    pub(crate) fn auto_defaults(&self) -> AutoDefaults {
        (self.code.auto_defaults)(&self.model)
    }

    /// With the scenario's labels in force.
    pub(super) fn with_model<T>(&self, call: impl FnOnce(&Code, &Models) -> T) -> T {
        let _in_force = self.labels.enter();
        call(&self.code, &self.model)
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
