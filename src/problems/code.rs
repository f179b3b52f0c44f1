//! A problem's functions as a value. In a browser they are reached only through it, so that a program can fetch each
//! problem's code when it is needed.

use super::{AutoDefaults, Evaluation, Kind, Model, Models, Plan, PlanReader};
use crate::charts::{Handout, PlanView, Sheet};
use crate::scenario::Diagnostic;
use crate::scenario::input::Input;
use crate::text::Text;
use std::sync::Arc;

/// A model as the list of problems holds it.
pub(crate) trait Listed: Model + 'static {
    fn checked(problem: Kind, input: &mut Input) -> Option<Models>;

    /// Panics if the model is another problem's.
    fn within(model: &Models) -> &Arc<Self>;
}

#[derive(Clone, Copy)]
pub struct Code {
    pub(super) build: fn(Kind, &mut Input) -> Option<Models>,
    pub(super) read_plan: fn(&Models, &mut PlanReader) -> Option<Plan>,
    pub(super) evaluate: fn(&Models, &Plan) -> Result<Evaluation, Text>,
    pub(super) remedies: fn(&Models, &Plan) -> Result<Vec<Diagnostic>, Text>,
    pub(super) merit: fn(&Models, &Plan) -> Option<Text>,
    pub(super) auto_defaults: fn(&Models) -> AutoDefaults,
    views: Option<Views>,
}

#[derive(Clone, Copy)]
pub(super) struct Views {
    pub view: fn(&Models, &Plan) -> Result<PlanView, Text>,
    pub plan_sheet: fn(&Models, &Plan) -> Result<Sheet, Text>,
    pub handouts: fn(&Models, &Plan) -> Result<Vec<Handout>, Text>,
}

impl Code {
    pub(super) const fn of<M: Listed>() -> Self {
        Code {
            build: M::checked,
            read_plan: |model, reader| M::within(model).read_plan(reader).map(|plan| Plan::of(&plan)),
            evaluate: |model, plan| Ok(M::within(model).evaluate(&plan.typed()?)),
            remedies: |model, plan| Ok(M::within(model).remedies(&plan.typed()?)),
            merit: |model, plan| M::within(model).merit(&plan.typed().ok()?),
            auto_defaults: |model| M::within(model).auto_defaults(),
            views: Some(Views {
                view: |model, plan| Ok(M::within(model).view(&plan.typed()?)),
                plan_sheet: |model, plan| Ok(M::within(model).plan_sheet(&plan.typed()?)),
                handouts: |model, plan| Ok(M::within(model).handouts(&plan.typed()?)),
            }),
        }
    }

    /// For a program that shows no plans. In a `const` block, this keeps the views out of it.
    pub const fn without_views(self) -> Self {
        Code { views: None, ..self }
    }

    pub(super) fn views(&self) -> Views {
        self.views.expect("a program that shows plans installs their views")
    }
}

/// Outside a browser, all the code is there.
#[cfg(not(target_family = "wasm"))]
impl Kind {
    pub(super) fn installed_code(self) -> Option<Code> {
        Some(self.code())
    }
}

#[cfg(target_family = "wasm")]
thread_local! {
    static INSTALLED: std::cell::RefCell<Vec<(Kind, Code)>> = const { std::cell::RefCell::new(Vec::new()) };
}

#[cfg(target_family = "wasm")]
#[doc(hidden)]
impl Kind {
    /// `Instance::build` refuses a problem until its code is installed. The textbook problems share theirs.
    pub fn install(self, code: Code) {
        if self.installed_code().is_none() {
            INSTALLED.with_borrow_mut(|installed| installed.push((self, code)));
        }
    }

    /// Whatever calls this is fetched with the code of every problem.
    pub fn install_all() {
        Kind::TABULAR.iter().for_each(|problem| problem.install(problem.code()));
    }

    pub fn installed_code(self) -> Option<Code> {
        let is_alike = |other: &Kind| std::mem::discriminant(other) == std::mem::discriminant(&self);
        INSTALLED.with_borrow(|installed| {
            installed.iter().find(|(other, _)| is_alike(other)).map(|&(_, code)| code)
        })
    }
}
