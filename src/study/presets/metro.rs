//! Shu, Liang, Wang and Sun, section 3.2.

use super::{Preset, column, holds_if, median_fact, variants};
use crate::engine::Algorithm;
use crate::problems::Kind;
use crate::problems::metro::words as metro;
use crate::study::results::Results;
use crate::study::statistics::median;
use crate::study::sweep::{Trend, steps, trend};
use crate::study::variants::Chosen;
use crate::study::{Choice, Claim, Design, Report, Verdict};
use crate::text::{Lang, Text, presets as say};

/// The paper's table 3.
const MOST_CENTRAL: [&str; 4] = ["人民广场", "一大会址·黄陂南路", "陕西南路", "静安寺"];

const CAPACITY: Preset = Preset {
    name: "metro-capacity",
    problem: Kind::Metro,
    title: &say::METRO_CAPACITY,
    about: &say::METRO_CAPACITY_ABOUT,
    design: || Design::Sweep {
        name: "hub_capacity".into(),
        values: ["300", "350", "400", "450", "500"].map(String::from).into(),
    },
    seeds: [5, 10],
    generations: 300,
    generated: None,
    claims: capacity,
};

pub(super) const PRESETS: &[Preset] = &[
    CAPACITY,
    Preset {
        name: "metro-plan",
        title: &say::METRO_PLAN,
        about: &say::METRO_PLAN_ABOUT,
        design: || variants(Choice::Recommended, &[(Algorithm::Nsga2Gs.title(), &[])]),
        claims: recommended_plan,
        ..CAPACITY
    },
];

fn capacity(results: &Results, _: &mut Report) -> Option<Vec<Claim>> {
    let steps = steps(results);
    let claim = |(index, paper): (usize, Text)| {
        let (trend, found) = trend(&steps, index, &results.objectives[index])?;
        let verdict =
            if trend == Trend::Wavers(true) { Verdict::Partly } else { holds_if(trend == Trend::Improves) };
        Some(Claim { paper, found, verdict })
    };
    [say::COST_FALLS, say::SATISFACTION_RISES].into_iter().enumerate().map(claim).collect()
}

fn recommended_plan(results: &Results, _: &mut Report) -> Option<Vec<Claim>> {
    let views = Chosen::new(results)?.views(0);
    let fronts = || results.trials().map(|trial| &trial.front).filter(|front| !front.is_empty());
    let plans = median(&fronts().map(|front| front.len() as f64).collect::<Vec<_>>())?;
    let weight = |objective: usize| {
        let weigh = |front: &Vec<_>| {
            let values: Vec<Vec<f64>> = front.iter().map(|point| results.objectives.values(point)).collect();
            results.objectives.criteria(&values).entropy_weights[objective]
        };
        median(&fronts().map(weigh).collect::<Vec<_>>())
    };
    let hubs = median_fact(&views, &metro::HUBS_OPEN)?;
    let terminals = median_fact(&views, &metro::TERMINALS_USED)?;
    let stations = column(views.first()?, "centrality", &metro::WEIGHTED_CENTRALITY);
    let leading: Vec<&Text> = stations.iter().take(MOST_CENTRAL.len()).map(|(station, _)| station).collect();
    let shared = leading.iter().filter(|station| MOST_CENTRAL.contains(&station.get(Lang::Zh))).count();
    Some(vec![
        Claim {
            paper: say::MOST_CENTRAL,
            found: say::central_found(Text::list(leading), shared),
            verdict: if (1..MOST_CENTRAL.len()).contains(&shared) {
                Verdict::Partly
            } else {
                holds_if(shared > 0)
            },
        },
        Claim {
            paper: say::SIX_HUBS,
            found: say::hubs_found(hubs, terminals),
            verdict: holds_if(hubs == 6.0),
        },
        Claim {
            paper: say::EIGHT_PLANS,
            found: say::weights_found(plans, weight(0)?, weight(1)?),
            verdict: Verdict::Incomparable,
        },
    ])
}
