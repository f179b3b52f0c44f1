//! Zhong and Ni (2023), sections 4.2 and 4.3.

use super::{
    Preset, by_arm, column, fill_rates, first_is_better, first_is_better_on, holds_if, variants, versus_plain,
};
use crate::cells;
use crate::charts::{Axis, Cell, Chart, Heading, Ink, Key, Mark, Panel, Shape, Sheet};
use crate::engine::{Algorithm, Point};
use crate::problems::Kind;
use crate::problems::relief::{PAPER_WEIGHTS, words as relief};
use crate::study::measures::{Indicator, Measures};
use crate::study::results::Results;
use crate::study::standing::Standing;
use crate::study::statistics::{Quartiles, median};
use crate::study::variants::Chosen;
use crate::study::{Choice, Claim, Report, Verdict};
use crate::text::{Text, common, format, presets as say, study};

const WEIGHTED: Choice = Choice::Weighted(PAPER_WEIGHTS);
const NO_URGENCY: (&str, &str) = ("urgency_source", "none");
const NO_HUBS: (&str, &str) = ("open_hubs", "0");
const SHORTAGE: usize = 0;
const DELAY: usize = 1;
const COST: usize = 2;

/// The paper's table 6: the plans with least shortage, least delay and least cost, and the weighted one.
const TABLE_6: [Point; 4] = [
    [79.6146, 25.5702, 260_434.464_1],
    [82.0285, 5.5858, 268_754.024_7],
    [107.3684, 34.2981, 228_631.794_7],
    [80.8404, 14.8931, 246_572.669_3],
];

const ALGORITHMS: Preset = Preset {
    name: "relief-algorithms",
    problem: Kind::Relief,
    title: &say::RELIEF_ALGORITHMS,
    about: &say::RELIEF_ALGORITHMS_ABOUT,
    design: || versus_plain(Algorithm::Insga2),
    seeds: [10, 10],
    generations: 300,
    generated: None,
    claims: algorithms,
};

pub(super) const PRESETS: &[Preset] = &[
    ALGORITHMS,
    Preset {
        name: "relief-urgency",
        title: &say::RELIEF_URGENCY,
        about: &say::RELIEF_URGENCY_ABOUT,
        design: || variants(WEIGHTED, &[(say::WITH_URGENCY, &[]), (say::WITHOUT_URGENCY, &[NO_URGENCY])]),
        claims: |results, report| fairness(results, &Chosen::new(results)?, report),
        ..ALGORITHMS
    },
    Preset {
        name: "relief-network",
        title: &say::RELIEF_NETWORK,
        about: &say::RELIEF_NETWORK_ABOUT,
        design: || variants(WEIGHTED, &[(say::HUB_AND_SPOKE, &[]), (say::ALL_DIRECT, &[NO_HUBS])]),
        claims: |results, _| efficiency(results, &Chosen::new(results)?),
        ..ALGORITHMS
    },
    Preset {
        name: "relief-both",
        title: &say::RELIEF_BOTH,
        about: &say::RELIEF_BOTH_ABOUT,
        design: || variants(WEIGHTED, &[(say::PLAN_A, &[]), (say::PLAN_B, &[NO_URGENCY, NO_HUBS])]),
        claims: |results, report| {
            let chosen = Chosen::new(results)?;
            Some([fairness(results, &chosen, report)?, efficiency(results, &chosen)?].concat())
        },
        ..ALGORITHMS
    },
    Preset {
        name: "relief-choices",
        title: &say::RELIEF_CHOICES,
        about: &say::RELIEF_CHOICES_ABOUT,
        design: || variants(WEIGHTED, &[(Algorithm::Insga2.title(), &[])]),
        claims: choices,
        ..ALGORITHMS
    },
];

fn algorithms(results: &Results, _: &mut Report) -> Option<Vec<Claim>> {
    let measures = Measures::new(results);
    let samples = measures.samples(Indicator::Spacing);
    let width = |arm: usize| Quartiles::of(&samples[arm]).map(|spread| spread.upper - spread.lower);
    Some(vec![
        first_is_better_on(say::EVENER, results, &measures, Indicator::Spacing)?,
        Claim {
            paper: say::STEADIER,
            found: say::box_widths(by_arm(results, &|arm| width(arm).map(Text::of))?),
            verdict: holds_if(width(0)? < width(1)?),
        },
        first_is_better_on(say::NEARER, results, &measures, Indicator::Hypervolume)?,
    ])
}

fn objective_claim(paper: Text, results: &Results, chosen: &Chosen, objective: usize) -> Option<Claim> {
    first_is_better(paper, results, &chosen.standing(objective), results.objectives[objective].heading())
}

fn efficiency(results: &Results, chosen: &Chosen) -> Option<Vec<Claim>> {
    Some(vec![
        objective_claim(say::LESS_DELAY, results, chosen, DELAY)?,
        objective_claim(say::LESS_COST, results, chosen, COST)?,
    ])
}

fn fairness(results: &Results, chosen: &Chosen, report: &mut Report) -> Option<Vec<Claim>> {
    let views = [chosen.views(0), chosen.views(1)];
    let by_urgency = column(views[0].first()?, "urgency", &relief::URGENCY);
    let rates = views.map(|views| views.iter().map(fill_rates).collect::<Vec<_>>());
    let of_city = |arm: usize, city: &Text| -> Vec<f64> {
        rates[arm]
            .iter()
            .filter_map(|plan| plan.iter().find(|(name, _)| name == city))
            .map(|&(_, rate)| rate)
            .collect()
    };
    let medians = |(city, _): &(Text, f64)| {
        Some((city.clone(), [median(&of_city(0, city))?, median(&of_city(1, city))?]))
    };
    report.figures.insert(
        0,
        fill_panel(&results.labels(), &by_urgency.iter().map(medians).collect::<Option<Vec<_>>>()?),
    );
    let (most_urgent, _) = by_urgency.first()?;
    let in_percent = |arm| of_city(arm, most_urgent).iter().map(|rate| 100.0 * rate).collect();
    let standing = Standing::new(vec![in_percent(0), in_percent(1)], true);
    Some(vec![
        first_is_better(say::URGENT_FIRST, results, &standing, say::fill_of(most_urgent))?,
        objective_claim(say::FAIRER, results, chosen, SHORTAGE)?,
    ])
}

/// The paper's figures 6 and 7 in one.
fn fill_panel(labels: &[Text], cities: &[(Text, [f64; 2])]) -> Panel {
    let names = Axis::categories(cities.iter().map(|(city, _)| city.clone()));
    let mut chart = Chart::with_axes(Axis::new(common::FILL_RATE).percent(), names);
    for (row, (city, rates)) in cities.iter().enumerate() {
        chart.marks.push(Mark::line(rates.map(|rate| [rate, row as f64]), Ink::Muted));
        for (arm, &rate) in rates.iter().enumerate() {
            let tip = common::labelled(common::titled(city, &labels[arm]), format::percent(rate));
            chart.marks.push(Mark::dot([rate, row as f64], Shape::series(arm), Ink::Series(arm)).tip(tip));
        }
    }
    let key = |(arm, label): (usize, &Text)| Key::series(arm, label.clone());
    chart.legend = labels.iter().enumerate().map(key).collect();
    let headings =
        [Heading::new(relief::CITY)].into_iter().chain(labels.iter().cloned().map(Heading::percent));
    let rows = cities.iter().map(|(city, [first, second])| cells![city, *first, *second]);
    Panel::chart("fill-rates", say::MEDIAN_FILL_RATES, chart, Sheet::new(headings, rows))
}

fn choices(results: &Results, report: &mut Report) -> Option<Vec<Claim>> {
    let (front, objectives) = (results.groups[0].pooled_front(), &results.objectives);
    // The front is in lexical order, so a tie on one objective goes to the plan that is better on the others.
    let least = |objective: usize| front.iter().copied().min_by(|a, b| a[objective].total_cmp(&b[objective]));
    let plans =
        [least(SHORTAGE)?, least(DELAY)?, least(COST)?, front[WEIGHTED.pick(&results.objectives, &front)?]];
    let names = objectives.iter().map(|objective| study::best(&objective.title)).chain([WEIGHTED.title()]);
    let mut headings = vec![say::CHOICE];
    headings.extend(objectives.iter().flat_map(|objective| [objective.heading(), say::IN_THE_PAPER]));
    let row = |(name, (found, printed)): (Text, (&Point, &Point))| {
        let pairs = found.iter().zip(printed).flat_map(|(&found, &printed)| [found, printed]);
        [Cell::from(name)].into_iter().chain(pairs.map(Cell::from)).collect()
    };
    let sheet =
        Sheet::new(headings.into_iter().map(Heading::new), names.zip(plans.iter().zip(&TABLE_6)).map(row));
    report.tables.insert(0, Panel::table("choices", say::FOUR_PLANS, sheet));

    let amounts = |plan: &Point| {
        Text::list(objectives.iter().zip(plan).map(|(objective, &value)| objective.amount(value)))
    };
    let distinct = (0..3).filter(|&objective| !plans[..objective].contains(&plans[objective])).count();
    let bests: Point = std::array::from_fn(|objective| plans[objective][objective]);
    Some(vec![
        Claim {
            paper: say::CONFLICT,
            found: say::distinct_bests(distinct),
            verdict: holds_if(distinct == 3),
        },
        Claim {
            paper: say::PRINTED_BESTS,
            found: say::found_bests(amounts(&bests)),
            verdict: Verdict::Incomparable,
        },
        Claim {
            paper: say::COMPROMISE,
            found: say::found_weighted(amounts(&plans[3])),
            verdict: holds_if(!plans[..3].contains(&plans[3])),
        },
    ])
}
