use super::{brief, printed};
use crate::support::{OnDefaultObjectives, instance, solve};
use freightfront::decision::{Decision, Front};
use freightfront::ranking::Preferences;
use freightfront::{Kind, Outcome, Scenario};
use proptest::prelude::*;
use std::sync::Arc;

fn differ(values: &[Vec<f64>], a: usize, b: usize) -> bool {
    (0..values[0].len()).any(|objective| {
        let column = || values.iter().map(|row| row[objective]);
        let range = column().fold(f64::MIN, f64::max) - column().fold(f64::MAX, f64::min);
        range > 0.0 && (values[a][objective] - values[b][objective]).abs() >= 0.15 * range
    })
}

fn decide(points: &[[f64; 2]], preferences: &Preferences) -> Decision {
    let points = points.iter().map(|&[cost, penalty]| [cost, penalty, 0.0]).collect();
    Decision::new(Arc::new(Front::from_points(&instance(Kind::Production), points)), preferences)
}

const FRONT: [[f64; 2]; 6] =
    [[110.0, 40.0], [111.0, 39.5], [100.0, 100.0], [104.0, 62.0], [130.0, 24.0], [200.0, 20.0]];

#[test]
fn each_example_has_three_to_five_plans_that_differ_led_by_rank_1() {
    for &problem in Kind::LOGISTICS {
        let outcome =
            solve(&Scenario::first(problem), &freightfront::Settings { generations: Some(20), ..brief() });
        let (ranks, values) = (&outcome.shortlist, outcome.values());
        assert!(
            ranks[0] == 1 && (3..=5).contains(&ranks.len()) && ranks.is_sorted(),
            "{problem:?}: {ranks:?}"
        );
        for (index, a) in ranks.iter().enumerate() {
            assert!(ranks[..index].iter().all(|b| differ(&values, a - 1, b - 1)), "{problem:?}: {ranks:?}");
        }
    }
}

#[test]
fn each_plan_is_named_for_its_gain_and_a_near_copy_is_left_out() {
    let equal = Preferences { weights: vec![1.0, 0.5], blend: 1.0, ..Preferences::default() };
    let listed = decide(&FRONT, &equal).shortlisted();
    let said = |plan| {
        listed
            .iter()
            .find(|listed| listed.plan == plan)
            .map(|listed| format!("{}. {}", listed.name, listed.trade_off))
    };
    assert_eq!(listed[0].plan, 0);
    assert_eq!(
        said(0).unwrap(),
        "Best for your priorities. Against the cheapest plan: 60% lower penalty, for 10% higher cost."
    );
    assert_eq!(said(1), None);
    assert_eq!(said(3).unwrap(), "Cheaper. 5.5% lower cost, for 55% higher penalty.");
    assert_eq!(said(2).unwrap(), "Cheapest. 9.1% lower cost, for 150% higher penalty.");
    assert_eq!(said(4).unwrap(), "Less penalty. 40% lower penalty, for 18% higher cost.");
}

#[test]
fn a_front_of_one_plan_lists_no_weights() {
    let weighting = decide(&FRONT[..1], &Preferences::default()).weighting();
    assert_eq!(weighting.to_string(), "Entropy weights: not needed, as there is nothing to trade");
}

#[test]
fn it_keeps_within_the_limits() {
    let limited = Preferences { limits: vec![Some(105.0)], ..Preferences::default() };
    assert_eq!(decide(&FRONT, &limited).shortlist, [3, 2]);
}

#[test]
fn own_weights_give_a_shortlist_of_their_own_in_the_result() {
    let json = printed(&["solve", "hubei-relief", "--generations", "3", "--weights", "cost=1", "--json"]);
    let outcome = Outcome::from_json(&json).unwrap();
    let cheapest =
        outcome.plans.iter().min_by(|a, b| a.objectives["cost"].total_cmp(&b.objectives["cost"])).unwrap();
    assert_eq!((outcome.shortlist[0], outcome.choice.as_ref().unwrap().shortlist[0]), (1, cheapest.rank));
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, rng_seed: proptest::test_runner::RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn it_has_three_plans_whenever_the_front_allows(steps in prop::collection::vec((0.01..1.0_f64, 0.01..1.0_f64), 1..12)) {
        let points: Vec<[f64; 2]> = steps.iter().scan([0.0, 0.0], |at, (right, down)| {
            *at = [at[0] + right.powi(4), at[1] - down.powi(4)];
            Some(*at)
        }).collect();
        let decision = decide(&points, &Preferences::default());
        let (values, listed, all) = (&decision.front.values, &decision.shortlist, 0..points.len());
        let others: Vec<usize> = all.filter(|&plan| differ(values, listed[0], plan)).collect();
        let has_three = others.iter().any(|&a| others.iter().any(|&b| differ(values, a, b)));
        prop_assert_eq!(listed.len() >= 3, has_three);
        prop_assert!(listed.iter().all(|&a| listed.iter().all(|&b| a == b || differ(values, a, b))));
        let names: std::collections::BTreeSet<String> = decision.shortlisted().iter().map(|listed| listed.name.to_string()).collect();
        prop_assert_eq!(names.len(), listed.len());
    }
}
