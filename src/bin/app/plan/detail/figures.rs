//! A plan's figures: three in a headline, and the rest in small print.

use crate::text::t;
use freightfront::charts::PlanView;
use freightfront::scenario::schema::Objective;
use freightfront::{Evaluation, Text};
use leptos::prelude::*;

const HEADLINE: usize = 3;

/// The objectives come first. Beside two of them stands the plan's first fact, which a person can picture.
pub fn headline(objectives: &[Objective], evaluation: &Evaluation, view: &PlanView) -> (AnyView, AnyView) {
    let values = objectives.iter().zip(&evaluation.objectives);
    let mut all: Vec<(Text, f64, Text)> =
        values.map(|(objective, &value)| (objective.title.clone(), value, objective.unit.clone())).collect();
    for fact in &view.facts {
        if all.iter().all(|(title, ..)| *title != fact.title) {
            all.push((fact.title.clone(), fact.value, fact.unit.clone()));
        }
    }
    let rest = all.split_off(HEADLINE.min(all.len()));
    let list = |class: &'static str, figures: Vec<(Text, f64, Text)>| {
        let figure = |(title, value, unit)| view! { <div><dt>{t(title)}</dt><dd>{t(Text::of(value))}" "<small>{t(unit)}</small></dd></div> };
        view! { <dl class=class>{figures.into_iter().map(figure).collect_view()}</dl> }.into_any()
    };
    (list("headline", all), list("facts", rest))
}
