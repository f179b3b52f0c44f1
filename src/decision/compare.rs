//! Plans side by side. They may come from different runs, on different data.

use crate::charts::{Cell, Heading, PlanView, Sheet};
use crate::engine::{Point, span};
use crate::problems::{Instance, Plan};
use crate::scenario::schema::heading;
use crate::text::{Text, decision as say, format, plans};

/// All that is shown of a plan, so that it outlives its run.
#[derive(Clone, Debug, PartialEq)]
pub struct Compared {
    pub name: Text,
    pub plan: Plan,
    /// Its objectives, minimised.
    pub point: Point,
    pub view: PlanView,
    /// Its objectives and then its facts, each under its heading.
    figures: Vec<(Text, f64)>,
}

impl Compared {
    pub fn new(name: Text, instance: &Instance, plan: &Plan) -> Self {
        let (values, view) = (instance.evaluate(plan).objectives, instance.view(plan));
        let objectives =
            instance.objectives().iter().zip(&values).map(|(objective, &value)| (objective.heading(), value));
        let mut figures: Vec<(Text, f64)> = objectives.collect();
        for fact in &view.facts {
            let title = heading(&fact.title, &fact.unit);
            if figures.iter().all(|(listed, _)| *listed != title) {
                figures.push((title, fact.value));
            }
        }
        Compared { name, plan: plan.clone(), point: instance.objectives().point(&values), view, figures }
    }

    pub fn named(self, name: Text) -> Self {
        Compared { name, ..self }
    }

    /// The same plan on other data is not the same.
    pub fn is_same(&self, other: &Compared) -> bool {
        self.plan == other.plan && self.figures == other.figures
    }

    fn figure(&self, title: &Text) -> Option<f64> {
        self.figures.iter().find(|(own, _)| own == title).map(|&(_, value)| value)
    }
}

/// A column for each plan, each after the first with its difference from the first.
pub fn comparison(plans: &[Compared]) -> Sheet {
    let Some((first, others)) = plans.split_first() else { return Sheet::default() };
    let row = |(title, base): &(Text, f64)| {
        let others =
            others.iter().map(|other| Cell::from(other.figure(title).map(|value| against(value, *base))));
        [title.into(), Text::of(*base).into()].into_iter().chain(others).collect()
    };
    let names = others.iter().map(|other| plans::against_column(&other.name, first.name.lower()));
    Sheet::new(
        [say::FIGURE, first.name.clone()].into_iter().chain(names).map(Heading::new),
        first.figures.iter().map(row),
    )
}

/// A row for each of two recommended plans, the second with its differences from the first.
pub fn before_and_after(before: &Compared, after: &Compared) -> Sheet {
    let titles = before.figures.iter().map(|(title, _)| title.clone());
    let first = before.figures.iter().map(|&(_, value)| Cell::from(Text::of(value)));
    let second = before
        .figures
        .iter()
        .map(|(title, base)| Cell::from(after.figure(title).map(|value| against(value, *base))));
    let rows = [
        [Cell::from(&before.name)].into_iter().chain(first).collect(),
        [Cell::from(&after.name)].into_iter().chain(second).collect(),
    ];
    Sheet::new([say::RECOMMENDED].into_iter().chain(titles).map(Heading::new), rows)
}

fn against(value: f64, base: f64) -> Text {
    if span(value.min(base), value.max(base)) == 0.0 {
        return say::with_difference(value, "=");
    }
    say::with_difference(
        value,
        format::signed(format::rounded(value - base, format::decimals(value.abs().max(base.abs())))),
    )
}
