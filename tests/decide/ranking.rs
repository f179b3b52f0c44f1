use super::{printed, support};
use freightfront::Kind;
use freightfront::decision::{Decision, Front};
use freightfront::ranking::{Criteria, Method, Preferences};
use std::sync::Arc;

fn assert_near(found: &[f64], expected: &[f64], tolerance: f64) {
    assert_eq!(found.len(), expected.len());
    assert!(
        found.iter().zip(expected).all(|(a, b)| (a - b).abs() <= tolerance),
        "{found:?} is not {expected:?}"
    );
}

/// Cost and penalty, which scale to (1, 0), (¾, ¾) and (0, 1).
fn three_plans(preferences: &Preferences) -> Decision {
    let points = vec![[100.0, 50.0, 0.0], [110.0, 20.0, 0.0], [140.0, 10.0, 0.0]];
    Decision::new(
        Arc::new(Front::from_points(&crate::support::instance(Kind::Production), points)),
        preferences,
    )
}

fn own(weights: [f64; 2], method: Method) -> Preferences {
    Preferences { weights: weights.into(), blend: 1.0, method, limits: Vec::new() }
}

#[test]
#[ignore = "needs FREIGHTFRONT_SHARED"]
fn rank_reproduces_the_metro_papers_tables_within_a_thousandth() {
    let table = support::shared("reference/ranking/metro-paper-front.csv");
    let ranked: serde_json::Value =
        serde_json::from_str(&printed(&["rank", table.to_str().unwrap(), "--json"])).unwrap();
    let rows = ranked["rows"].as_array().unwrap();
    let closeness: Vec<f64> = rows.iter().map(|row| row["closeness"].as_f64().unwrap()).collect();
    assert_near(&closeness, &[0.504, 0.436, 0.582, 0.554, 0.584, 0.469, 0.431, 0.564], 0.001);
    assert_near(
        &["cost", "satisfaction"].map(|name| ranked["weights"][name].as_f64().unwrap()),
        &[0.374, 0.626],
        0.001,
    );
    assert_eq!(
        rows.iter().map(|row| row["rank"].as_u64().unwrap()).collect::<Vec<_>>(),
        [5, 7, 2, 4, 1, 6, 8, 3]
    );
}

#[test]
fn each_method_gives_the_closeness_worked_out_here() {
    let closeness = |method| three_plans(&own([4.0, 1.0], method)).ranking.closeness;
    // √0.8 ÷ (√0.8 + √0.2) is ⅔.
    assert_near(&closeness(Method::MinMax), &[2.0 / 3.0, 0.75, 1.0 / 3.0], 1e-12);
    assert_near(&closeness(Method::WeightedSum), &[0.8, 0.75, 0.2], 1e-12);
    // The columns' norms are √41,700 and √3,000, and both range over 40.
    let [cost, penalty] = [0.8 * 40.0 / 41_700_f64.sqrt(), 0.2 * 40.0 / 3_000_f64.sqrt()];
    assert_near(
        &closeness(Method::Classic),
        &[cost / (cost + penalty), 0.75, penalty / (cost + penalty)],
        1e-12,
    );
}

#[test]
fn a_blend_lies_between_the_entropy_weights_and_the_users() {
    assert_near(&three_plans(&Preferences::default()).weights, &[0.5, 0.5], 1e-12);
    let half = Preferences { blend: 0.5, ..own([9.0, 1.0], Method::MinMax) };
    assert_near(&three_plans(&half).weights, &[0.7, 0.3], 1e-12);
}

#[test]
fn a_limit_hides_plans_and_leaves_the_ranks() {
    let limited = three_plans(&Preferences { limits: vec![None, Some(15.0)], ..Preferences::default() });
    assert_eq!((limited.shown().collect::<Vec<_>>(), limited.recommended), (vec![2], Some(2)));
    assert_eq!(limited.ranking, three_plans(&Preferences::default()).ranking);
    assert_eq!(
        three_plans(&Preferences { limits: vec![Some(99.0)], ..Preferences::default() }).recommended,
        None
    );
}

#[test]
fn the_winner_is_firm_between_the_weights_worked_out_here() {
    // The middle plan scores ¾ under any weights, and an end plan scores its own weight.
    let sentence =
        three_plans(&own([1.0, 1.0], Method::WeightedSum)).stability().unwrap().sentence.to_string();
    assert!(sentence.starts_with("Plan 2 comes first with 50% of all"), "{sentence}");
    assert!(sentence.contains("from 25% to 75%") || sentence.contains("from 25% to 74%"), "{sentence}");
}

#[test]
fn a_winner_on_a_smooth_front_is_given_no_range() {
    // On a quarter circle of a thousand plans, each wins over about a thousandth of the weights.
    let angles = (0..=1000).map(|step| f64::from(step) / 1000.0 * std::f64::consts::FRAC_PI_2);
    let points = angles.map(|angle| [2.0 - angle.cos(), 2.0 - angle.sin(), 0.0]).collect();
    let front = Arc::new(Front::from_points(&crate::support::instance(Kind::Production), points));
    let decision = Decision::new(front, &own([1.0, 1.0], Method::WeightedSum));
    let sentence = decision.stability().unwrap().sentence.to_string();
    assert!(
        sentence.ends_with("weights. A slight change of any weight puts another plan first."),
        "{sentence}"
    );
}

#[test]
fn a_trade_is_said_in_words() {
    assert_eq!(
        three_plans(&Preferences::default()).trade(1).to_string(),
        "Against the cheapest plan, plan 2 has 10% higher cost and 60% lower penalty."
    );
}

#[test]
fn flat_columns_zeros_and_lone_plans_rank_without_nan() {
    for method in Method::ALL {
        let closeness =
            |rows: &[[f64; 2]]| Criteria::new(rows, &[false, true]).rank_by_entropy(method).closeness;
        assert_eq!(closeness(&[[3.0, 4.0]]), [1.0]);
        assert_eq!(closeness(&[[0.0, 4.0], [0.0, 4.0]]), [1.0, 1.0]);
        assert_eq!(closeness(&[[0.0, 1.0], [0.0, 3.0]]), [0.0, 1.0]);
    }
}
