//! The variables' values, and each constraint's slack.

use super::instance::Formulas;
use super::words as say;
use crate::cells;
use crate::charts::{Heading, Panel, PlanView, Sheet};
use crate::problems::textbook::variables_panel;
use crate::text::Text;

/// A slack under this share of its sides is as good as used up.
const BINDING: f64 = 1e-3;

pub(super) fn view(formulas: &Formulas, x: &[f64]) -> PlanView {
    let variables = formulas
        .variables
        .iter()
        .zip(x)
        .map(|(variable, &value)| (variable.name.clone(), value, variable.bounds));
    let mut view = PlanView { panels: vec![variables_panel(variables.collect())], ..PlanView::default() };
    if x.len() != formulas.variables.len() || formulas.constraints.is_empty() {
        return view;
    }
    let (mut rows, mut binding) = (Vec::new(), Vec::new());
    for (constraint, [left, right]) in formulas.constraints.iter().zip(formulas.at(x).1.sides) {
        let slack = formulas.slack(constraint, [left, right]);
        let state = match slack {
            Some(slack) if slack > BINDING * left.abs().max(right.abs()) + formulas.tolerance => {
                say::HAS_ROOM
            }
            Some(0.0..) => {
                binding.push(&constraint.name);
                say::BINDING
            }
            _ => say::BROKEN,
        };
        rows.push(cells![&constraint.name, left, right, slack, state]);
    }
    view.notes.extend((!binding.is_empty()).then(|| say::at_the_limit(Text::list(binding))));
    let headings = [say::CONSTRAINT, say::LEFT, say::RIGHT, say::SLACK, say::STATE].map(Heading::new);
    view.panels.push(Panel::table("constraints", say::CONSTRAINTS, Sheet::new(headings, rows)));
    view
}
