//! Indicators and statistics, against moocore, SciPy, pymcdm and cases worked out here.

use freightfront::engine::Point;
use freightfront::engine::indicators::*;
use freightfront::ranking::{Criteria, Method};
use freightfront::study::statistics::*;
use serde::Deserialize;

/// Made by scripts/study_cases.py.
#[derive(Deserialize)]
struct Cases {
    fronts: Vec<FrontCase>,
    samples: Vec<SampleCase>,
    blocks: Vec<BlockCase>,
    tables: Vec<TableCase>,
}

#[derive(Deserialize)]
struct BlockCase {
    blocks: Vec<Vec<f64>>,
    mean_ranks: Vec<f64>,
    statistic: f64,
    p: f64,
}

#[derive(Deserialize)]
struct TableCase {
    rows: Vec<Vec<f64>>,
    maximised: Vec<bool>,
    weights: Vec<f64>,
    closeness: Vec<f64>,
}

#[derive(Deserialize)]
struct FrontCase {
    name: String,
    points: Vec<Vec<f64>>,
    reference_front: Vec<Vec<f64>>,
    hv: f64,
    igd: f64,
}

#[derive(Deserialize)]
struct SampleCase {
    name: String,
    first: Vec<f64>,
    second: Vec<f64>,
    u: f64,
    p: f64,
    quartiles: [f64; 3],
}

fn cases() -> Cases {
    serde_json::from_str(include_str!("data/study-cases.json")).unwrap()
}

fn points(rows: &[impl AsRef<[f64]>]) -> Vec<Point> {
    rows.iter().map(|row| std::array::from_fn(|m| row.as_ref().get(m).copied().unwrap_or(0.0))).collect()
}

#[track_caller]
fn assert_close(found: f64, expected: f64, case: &str) {
    assert!((found - expected).abs() <= 1e-10 * expected.abs(), "{case}: {found} is not {expected}");
}

#[test]
fn hypervolume_and_igd_agree_with_moocore() {
    for case in cases().fronts {
        let (front, objectives) = (points(&case.points), case.points[0].len());
        assert_close(hypervolume(&front, &REFERENCE, objectives), case.hv, &case.name);
        assert_close(igd(&front, &points(&case.reference_front)), case.igd, &case.name);
    }
}

#[test]
fn the_rank_sum_test_and_quartiles_agree_with_scipy() {
    for case in cases().samples {
        let test = rank_sum(&case.first, &case.second).unwrap();
        assert_close(test.p, case.p, &case.name);
        assert_close(test.exceeds * (case.first.len() * case.second.len()) as f64, case.u, &case.name);
        let Quartiles { lower, median, upper, .. } = Quartiles::of(&case.first).unwrap();
        for (found, expected) in [lower, median, upper].into_iter().zip(case.quartiles) {
            assert_close(found, expected, &case.name);
        }
    }
}

#[test]
fn samples_of_one_repeated_value_do_not_differ() {
    assert_eq!(rank_sum(&[1.0; 10], &[1.0; 10]), Some(RankSum { exceeds: 0.5, p: 1.0 }));
    assert_eq!(rank_sum(&[], &[1.0]), None);
}

#[test]
fn holm_multiplies_by_the_tests_left_and_keeps_the_order() {
    // Rising: 0.005 × 4, 0.01 × 3, 0.03 × 2, and 0.04 × 1, which is lifted to the 0.06 before it.
    for (found, expected) in holm(&[0.01, 0.04, 0.03, 0.005]).into_iter().zip([0.03, 0.06, 0.06, 0.02]) {
        assert_close(found, expected, "holm");
    }
    assert_eq!(holm(&[0.6, 0.6]), [1.0, 1.0]);
}

#[test]
fn more_algorithms_need_more_seeds() {
    // Separate samples of n give p = 2 / C(2n, n): 0.029 for 4, and 0.0022 for 6, which 15 pairs make 0.032.
    assert_eq!((runs_needed(2), runs_needed(6)), (4, 6));
}

#[test]
fn spacing_and_distribution_follow_their_definitions() {
    let front = points(&[[0.0, 0.5], [0.1, 0.4], [0.5, 0.0]]);
    // Nearest neighbours are 0.2, 0.2 and 0.8 away: mean 0.4, sample variance 0.12.
    assert_close(spacing(&front).unwrap(), 0.12_f64.sqrt(), "spacing");
    // On each objective the gaps are 0.1 and 0.4: variance 0.045, mean 0.25, and half the union's range.
    assert_close(distribution(&front, 2).unwrap(), 2.0 * (0.045 / 0.25 * 2.0) / 3.0, "distribution");
    assert_eq!((spacing(&front[..1]), distribution(&front[..2], 2)), (None, None));
}

#[test]
fn compared_fronts_share_the_scale_and_the_best_plans_of_their_union() {
    let (first, second) = (points(&[[10.0, 400.0], [20.0, 200.0]]), points(&[[25.0, 300.0], [30.0, 0.0]]));
    let shared_scale = SharedScale::new(&[first.clone(), second.clone()].concat(), None, 2);
    assert_eq!(shared_scale.reference_front, points(&[[0.0, 1.0], [0.5, 0.5], [1.0, 0.0]]));
    assert_close(shared_scale.hypervolume(&first), 0.5 * 0.1 + 0.6 * 0.6, "hypervolume");
    assert_close(shared_scale.igd(&first), 0.5_f64.sqrt() / 3.0, "igd");
    let errors =
        [first, second].map(|front| error_ratio(&shared_scale.scale(&front), &shared_scale.reference_front));
    assert_eq!(errors, [Some(0.0), Some(0.5)]);
}

#[test]
fn friedmans_test_agrees_with_scipy() {
    for case in cases().blocks {
        let test = friedman(&case.blocks).unwrap();
        assert_close(test.statistic, case.statistic, "the statistic");
        assert_close(test.p, case.p, "p");
        test.mean_ranks
            .iter()
            .zip(&case.mean_ranks)
            .for_each(|(&found, &expected)| assert_close(found, expected, "a rank"));
    }
    let all_tied = friedman(&[vec![1.0; 4], vec![2.0; 4]]).unwrap();
    assert_eq!((all_tied.mean_ranks, all_tied.p), (vec![2.5; 4], 1.0));
}

#[test]
fn classic_topsis_agrees_with_pymcdm_on_the_same_weights() {
    for case in cases().tables {
        let found = Criteria::new(&case.rows, &case.maximised).rank(Method::Classic, &case.weights).closeness;
        assert_eq!(found.len(), case.closeness.len());
        found
            .iter()
            .zip(&case.closeness)
            .for_each(|(&found, &expected)| assert_close(found, expected, "closeness"));
    }
}
