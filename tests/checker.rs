//! Plans as a checker that shares no code with the product judges them.

use crate::support::{check_independently, solve};
use freightfront::{Algorithm, Kind, Scenario, Settings};

#[test]
#[ignore = "needs FREIGHTFRONT_SHARED"]
fn the_independent_checker_accepts_every_algorithm_on_every_example() {
    for &problem in Kind::LOGISTICS {
        let scenario = Scenario::first(problem);
        for algorithm in Algorithm::all_for(problem) {
            let outcome = solve(&scenario, &Settings { generations: Some(15), ..Settings::of(algorithm, 1) });
            assert!(!outcome.plans.is_empty(), "{algorithm:?} on {problem:?}");
            check_independently(&scenario, &outcome);
        }
    }
}
