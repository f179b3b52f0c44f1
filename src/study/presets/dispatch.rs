//! Gao, Liu and Peng (2025), sections 5 and 6.

use super::{Preset, fill_rates, first_is_better_on, holds_if, median_fact, variants, versus_plain};
use crate::charts::PlanView;
use crate::engine::Algorithm;
use crate::problems::Kind;
use crate::problems::dispatch::words as dispatch;
use crate::study::measures::{Indicator, Measures};
use crate::study::results::Results;
use crate::study::statistics::median;
use crate::study::variants::Chosen;
use crate::study::{Choice, Claim, Report, Verdict};
use crate::text::{format, presets as say};

const ALGORITHMS: Preset = Preset {
    name: "dispatch-algorithms",
    problem: Kind::Dispatch,
    title: &say::DISPATCH_ALGORITHMS,
    about: &say::DISPATCH_ALGORITHMS_ABOUT,
    design: || versus_plain(Algorithm::Nsga2Rd),
    seeds: [10, 30],
    generations: 200,
    generated: None,
    claims: |results, _| {
        Some(vec![first_is_better_on(say::SUITED, results, &Measures::new(results), Indicator::Hypervolume)?])
    },
};

pub(super) const PRESETS: &[Preset] = &[
    ALGORITHMS,
    Preset {
        name: "dispatch-plan",
        title: &say::DISPATCH_PLAN,
        about: &say::DISPATCH_PLAN_ABOUT,
        design: || variants(Choice::Middle, &[(Algorithm::Nsga2Rd.title(), &[])]),
        claims: middle_plan,
        ..ALGORITHMS
    },
];

fn middle_plan(results: &Results, _: &mut Report) -> Option<Vec<Claim>> {
    let (front, views) = (results.groups[0].pooled_front(), Chosen::new(results)?.views(0));
    let [cheapest, dearest] = [front.first()?, front.last()?].map(|plan| results.objectives.values(plan));
    let typical = |figure: &dyn Fn(&PlanView) -> Option<f64>| {
        median(&views.iter().filter_map(figure).collect::<Vec<_>>())
    };
    let served = |share: f64| {
        typical(
            &|view| Some(fill_rates(view).iter().filter(|(_, rate)| *rate >= share - 1e-6).count() as f64),
        )
    };
    let routes = median_fact(&views, &dispatch::VEHICLES)?;
    let depots = median_fact(&views, &dispatch::OPEN_DEPOTS)?;
    let (customers, in_full, mostly) = (served(0.0)?, served(1.0)?, served(0.8)?);
    let lowest = typical(&|view| fill_rates(view).into_iter().map(|(_, rate)| rate).reduce(f64::min))?;
    let as_printed = in_full / customers >= 7.0 / 15.0 && mostly / customers >= 11.0 / 15.0;
    Some(vec![
        Claim {
            paper: say::RISE_TOGETHER,
            found: say::front_runs(front.len(), cheapest[0], dearest[0], cheapest[1], dearest[1]),
            verdict: holds_if(front.len() > 1),
        },
        Claim {
            paper: say::TEN_ROUTES,
            found: say::routes_found(routes, depots),
            verdict: holds_if(routes >= 2.0 * depots),
        },
        Claim {
            paper: say::WELL_SERVED,
            found: say::served_found(in_full, customers, mostly, format::percent(lowest)),
            verdict: match (lowest >= 0.7 - 1e-6, as_printed) {
                (true, true) => Verdict::Holds,
                (false, false) => Verdict::Fails,
                _ => Verdict::Partly,
            },
        },
        Claim {
            paper: say::PRINTED_COST,
            found: say::least_cost(cheapest[0]),
            verdict: Verdict::Incomparable,
        },
    ])
}
