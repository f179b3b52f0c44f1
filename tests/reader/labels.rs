//! A scenario's `unit` and `currency`, in everything that it shows.

use super::*;
use freightfront::charts::PlanView;
use freightfront::{Instance, Kind, Lang, Text};

/// Every word of a view, in both languages.
fn wording(view: &PlanView) -> String {
    let charts = view.panels.iter().filter_map(|panel| Some(panel.picture.as_ref()?.chart()));
    format!("{view:?}{:?}", charts.collect::<Vec<_>>())
}

#[test]
fn no_view_or_objective_keeps_the_default_unit_or_currency() {
    for &problem in Kind::LOGISTICS {
        let scenario = support::with(Scenario::first(problem), &[("unit", "crates"), ("currency", "£")]);
        let instance = Instance::build(&scenario).unwrap();
        let outcome = support::solve(&scenario, &Settings { generations: Some(1), ..Settings::default() });
        let shown = format!("{}{:?}", wording(&instance.view(&outcome.plans[0].plan)), instance.objectives());
        assert_says(&shown, &["crates", "£"]);
        for default in ["¥", "元）", " 元", "(t)", " t\"", "units", "吨", " 件", "件）"] {
            assert!(!shown.contains(default), "{problem:?} shows “{default}”");
        }
    }
}

#[test]
fn refusals_and_rates_take_the_labels_and_a_users_words_do_not() {
    let scenario = support::with(support::example("hubei-relief"), &[("unit", "箱"), ("currency", "$")]);
    let rate = scenario.problem.declaration().parameter("road_cost").unwrap().unit.label();
    let labels = scenario.declared().labels();
    assert_eq!(
        [Lang::En, Lang::Zh].map(|lang| labels.unit(&rate).get(lang).to_owned()),
        ["$/box·km", "美元/箱公里"]
    );
    assert_eq!(labels.unit(&Text::of("t")).to_string(), "t");
    let mut short = scenario;
    short.table_mut("suppliers").unwrap().rows.truncate(1);
    assert_says(&support::refusal(&short), &["hold 180 boxes"]);
    assert_eq!(Text::of(&rate).to_string(), "¥/t·km", "the labels are no longer in force");
}
