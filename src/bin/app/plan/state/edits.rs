//! Changes made by hand to the user's own plan, and the way back from each.

use super::Project;
use crate::text::{act as say, tr};
use crate::widgets::toast;
use freightfront::Scenario;
use freightfront::charts::OwnPlan;
use freightfront::engine::Point;
use freightfront::scenario::{CURRENT_PLAN, Table};
use leptos::prelude::*;

const DEPTH: usize = 200;

/// The `current_plan` table, and what was selected beside it.
#[derive(Clone)]
struct Step {
    table: Option<Table>,
    target: Option<Point>,
    is_own: bool,
}

#[derive(Clone, Copy, Default)]
pub struct Edits {
    /// The plan on screen can be changed.
    pub is_open: RwSignal<bool>,
    done: RwSignal<Vec<Step>>,
    undone: RwSignal<Vec<Step>>,
}

impl Edits {
    pub fn can_undo(self) -> bool {
        !self.done.read().is_empty()
    }

    pub fn can_redo(self) -> bool {
        !self.undone.read().is_empty()
    }

    pub(super) fn forget(self) {
        self.is_open.set(false);
        self.done.set(Vec::new());
        self.undone.set(Vec::new());
    }
}

impl Project {
    /// The user has a plan of their own, and another is on screen.
    pub fn edit_replaces_own_plan(self) -> bool {
        !self.choice.is_own.get() && self.data.loaded.read().instance.current_plan().is_some()
    }

    /// Makes this table the user's own plan, and selects it.
    pub fn change_own_plan(self, table: Table) {
        // Undo does not outlast a reload, so a plan that gives way to another is stored.
        if self.edit_replaces_own_plan() {
            if self.copy_to_recent(tr(&say::REPLACED_PLAN)) {
                toast::tell(say::REPLACED_PLAN_KEPT);
            }
        } else if !self.edits.can_undo() {
            self.copy_to_recent(String::new());
        }
        let before = self.take_step(Step { table: Some(table), target: None, is_own: true });
        self.edits.done.update(|done| {
            done.drain(..done.len().saturating_sub(DEPTH));
            done.push(before);
        });
        self.edits.undone.set(Vec::new());
    }

    pub fn undo_edit(self) {
        self.retrace(self.edits.done, self.edits.undone);
    }

    pub fn redo_edit(self) {
        self.retrace(self.edits.undone, self.edits.done);
    }

    fn retrace(self, from: RwSignal<Vec<Step>>, to: RwSignal<Vec<Step>>) {
        let step = from.write().pop();
        if let Some(back) = step.map(|step| self.take_step(step)) {
            to.write().push(back);
        }
    }

    /// Gives the step that leads back.
    fn take_step(self, step: Step) -> Step {
        let mut scenario = Scenario::clone(&self.data.working());
        let back = Step {
            table: scenario.table(CURRENT_PLAN).cloned(),
            target: self.choice.target.get(),
            is_own: self.choice.is_own.get(),
        };
        match step.table {
            Some(table) => scenario.put(table),
            None => scenario.tables.retain(|table| table.name != CURRENT_PLAN),
        }
        self.edit(scenario);
        if step.is_own {
            self.choice.select(OwnPlan::PICK);
        } else {
            self.choice.follow_recommended();
            self.choice.target.set(step.target);
        }
        back
    }
}
