//! The engine's parts, against brute force and cases worked out by hand.

use crate::support;
use freightfront::engine::crowding::Crowder;
use freightfront::engine::sorting::{Sorter, non_dominated};
use freightfront::engine::trace::Reason;
use freightfront::engine::{Archive, Crowding, Nsga2, Origin, Parts, Point, Problem, Rng, Score, Selection};
use freightfront::problems::examples::Example;
use freightfront::{Algorithm, Instance, Run, Settings};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const INFINITY: f64 = f64::INFINITY;

/// Deb's constrained domination, straight from its definition.
fn beats(a: &Score, b: &Score) -> bool {
    if a.violation > 0.0 || b.violation > 0.0 {
        return a.violation < b.violation;
    }
    (0..3).all(|m| a.point[m] <= b.point[m]) && (0..3).any(|m| a.point[m] < b.point[m])
}

fn peeled(scores: &[Score]) -> Vec<Vec<usize>> {
    let (mut left, mut fronts): (Vec<usize>, _) = ((0..scores.len()).collect(), Vec::new());
    while !left.is_empty() {
        let (front, rest) = left.iter().partition(|&&b| !left.iter().any(|&a| beats(&scores[a], &scores[b])));
        fronts.push(front);
        left = rest;
    }
    fronts
}

/// The distinct non-dominated points, in lexical order.
fn best_of(points: &[Point]) -> Vec<Point> {
    let is_beaten = |b: Point| points.iter().any(|&a| beats(&Score::feasible(a), &Score::feasible(b)));
    let mut best: Vec<Point> = points.iter().copied().filter(|&point| !is_beaten(point)).collect();
    best.sort_by(|a, b| a.partial_cmp(b).unwrap());
    best.dedup();
    best
}

/// Few values, so that ties are common, with both zeros.
fn coarse() -> impl Strategy<Value = f64> + Clone {
    prop_oneof![4 => (-4..5).prop_map(f64::from), 1 => Just(-0.0), 2 => -5.0..5.0]
}

/// Also values that differ only in their last bits.
fn fine() -> impl Strategy<Value = f64> + Clone {
    prop_oneof![coarse(), (0..4).prop_map(|steps| 1.0 + f64::from(steps) * f64::EPSILON)]
}

fn point(value: impl Strategy<Value = f64> + Clone, objectives: usize) -> impl Strategy<Value = Point> {
    prop::array::uniform3(value).prop_map(move |[a, b, c]| [a, b, if objectives == 3 { c } else { 0.0 }])
}

fn scores() -> impl Strategy<Value = (usize, Vec<Score>)> {
    (2..=3_usize).prop_flat_map(|objectives| {
        let violation = prop_oneof![5 => Just(0.0), 1 => (1..4).prop_map(f64::from)];
        let score =
            (point(fine(), objectives), violation).prop_map(|(point, violation)| Score { point, violation });
        (Just(objectives), prop::collection::vec(score, 0..70))
    })
}

fn points() -> impl Strategy<Value = (usize, Vec<Point>)> {
    (2..=3_usize).prop_flat_map(|count| (Just(count), prop::collection::vec(point(coarse(), count), 0..70)))
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn sorting_agrees_with_brute_force(cases in prop::collection::vec(scores(), 2)) {
        // One sorter for both, so that anything left in its buffers would show.
        let mut sorter = Sorter::default();
        for (objectives, scores) in cases {
            sorter.sort(scores.iter().copied().zip(0..), objectives);
            let mut fronts: Vec<Vec<usize>> =
                sorter.fronts().map(|front| front.iter().map(|&index| index as usize).collect()).collect();
            prop_assert!(fronts.iter().all(|front| front.is_sorted_by_key(|&index| scores[index].point)));
            fronts.iter_mut().for_each(|front| front.sort_unstable());
            prop_assert_eq!(fronts, peeled(&scores));
        }
    }

    #[test]
    fn the_non_dominated_points_agree_with_brute_force((_, points) in points()) {
        let kept: Vec<Point> = non_dominated(&points).into_iter().map(|index| points[index]).collect();
        prop_assert_eq!(kept, best_of(&points));
    }

    #[test]
    fn an_archive_under_its_cap_holds_all_that_nothing_dominates((objectives, points) in points()) {
        let mut archive = Archive::new(objectives, 100);
        for (index, point) in points.iter().enumerate() {
            prop_assert_eq!(archive.accepts(point), archive.offer(&index, *point));
        }
        prop_assert_eq!(archive.points(), best_of(&points));
        prop_assert!(archive.genomes().iter().zip(archive.points()).all(|(&index, point)| points[index] == *point));
    }
}

#[test]
fn an_archive_takes_no_near_copy() {
    let mut archive = Archive::new(2, 10);
    assert!(archive.offer(&(), [1000.0, 5.0, 0.0]));
    assert!(!archive.offer(&(), [1000.0 - 1e-8, 5.0 + 1e-10, 0.0]));
    assert!(archive.offer(&(), [999.99, 5.1, 0.0]));
    assert_eq!(archive.admitted(), 2);
}

#[test]
fn a_neighbour_just_beyond_rounding_does_not_hide_a_dominating_plan() {
    let mut archive = Archive::new(2, 10);
    archive.offer(&(), [0.5, 2.0, 0.0]);
    archive.offer(&(), [1.0 + 1.5e-9, 1.0, 0.0]);
    assert!(!archive.offer(&(), [1.0, 3.0, 0.0]));
}

#[test]
fn a_full_archive_keeps_its_cap_and_each_objectives_best() {
    for objectives in [2, 3] {
        let (mut archive, mut rng, mut least) = (Archive::new(objectives, 30), Rng::new(5), [INFINITY; 3]);
        for _ in 0..500 {
            let (a, b) = (rng.unit(), rng.unit());
            let point = if objectives == 2 { [a, 1.0 - a, 0.0] } else { [a, b, 2.0 - a - b] };
            archive.offer(&(), point);
            least = [0, 1, 2].map(|m| least[m].min(point[m]));
            assert!(archive.points().len() <= 30);
            assert_eq!(archive.bounds().low, least);
        }
        assert!(archive.points().len() >= 27);
    }
}

fn assert_crowding(front: &[Point], objectives: usize, kind: Crowding, expected: &[f64]) {
    let measured = Crowder::default().measure(front.iter().copied(), objectives, kind).to_vec();
    let agrees = |(a, b): (&f64, &f64)| a == b || (a - b).abs() < 1e-12;
    assert!(measured.len() == expected.len() && measured.iter().zip(expected).all(agrees), "{measured:?}");
}

/// Ranges 10 and 20.
const FRONT: [Point; 4] = [[5.0, 4.0, 0.0], [0.0, 20.0, 0.0], [10.0, 0.0, 0.0], [1.0, 10.0, 0.0]];

#[test]
fn crowding_is_the_sum_of_the_normalised_gaps() {
    assert_crowding(&FRONT, 2, Crowding::Sum, &[0.9 + 0.5, INFINITY, INFINITY, 0.5 + 0.8]);
}

#[test]
fn uneven_crowding_divides_by_one_over_the_variance_plus_one() {
    let expected = [1.4 / (1.0 / 0.04 + 1.0), INFINITY, INFINITY, 1.3 / (1.0 / 0.0225 + 1.0)];
    assert_crowding(&FRONT, 2, Crowding::Uneven, &expected);
}

#[test]
fn a_flat_objective_adds_nothing_and_marks_no_boundary() {
    let front = FRONT.map(|[a, b, _]| [7.0, a, b]);
    assert_crowding(&front, 3, Crowding::Sum, &[1.4, INFINITY, INFINITY, 1.3]);
    for kind in [Crowding::Sum, Crowding::Uneven] {
        assert_crowding(&[[0.0; 3]; 3], 3, kind, &[0.0; 3]);
        assert_crowding(&[[1.0, 2.0, 0.0]], 2, kind, &[INFINITY]);
        assert_crowding(&[], 2, kind, &[]);
    }
}

/// One number from 0 to 1, scored by any function. It notes every score that it gives.
struct Line {
    score: fn(f64) -> Score,
    scored: Vec<Score>,
}

impl Problem for Line {
    type Genome = f64;

    fn objectives(&self) -> usize {
        2
    }

    fn start(&mut self, rng: &mut Rng) -> f64 {
        rng.unit()
    }

    fn cross(&mut self, first: &mut f64, second: &mut f64, _: &mut Rng) {
        (*first, *second) = (0.75 * *first + 0.25 * *second, 0.25 * *first + 0.75 * *second);
    }

    fn mutate(&mut self, genome: &mut f64, rng: &mut Rng) {
        *genome = (*genome + rng.between(-0.2, 0.2)).rem_euclid(1.0);
    }

    fn score(&mut self, genome: &mut f64) -> Score {
        self.scored.push((self.score)(*genome));
        (self.score)(*genome)
    }
}

const PLAIN: Parts = Parts {
    population: 10,
    crossover: 0.9,
    mutation: 1.0,
    selection: Selection::Pareto,
    crowding: Crowding::Sum,
    survival: freightfront::engine::Survival::Crowding,
    elitism: true,
    distinct: false,
    archive: 0,
    region: None,
};

fn bumpy(x: f64) -> Score {
    Score::feasible([x, 1.0 - x + 0.2 * (20.0 * x).sin(), 0.0])
}

fn evolve(score: fn(f64) -> Score, parts: Parts, generations: u32) -> Nsga2<Line> {
    let mut engine = Nsga2::new(Line { score, scored: Vec::new() }, parts, 3);
    (0..generations).for_each(|_| engine.step(None));
    engine
}

#[test]
fn an_odd_population_keeps_its_size_and_has_as_many_children() {
    for (population, elitism) in [(5, true), (7, false), (13, true)] {
        let engine = evolve(bumpy, Parts { population, elitism, ..PLAIN }, 10);
        assert_eq!(engine.population().members().len(), population);
        assert_eq!(engine.evaluations(), 11 * population as u64);
    }
}

#[test]
fn flat_objectives_keep_the_population_whole_and_give_no_nan() {
    let flats: [fn(f64) -> Score; 2] = [|_| Score::default(), |x| Score::feasible([x, 0.0, 0.0])];
    for score in flats {
        for (crowding, distinct) in [(Crowding::Sum, false), (Crowding::Uneven, true), (Crowding::Off, true)]
        {
            let engine = evolve(score, Parts { crowding, distinct, ..PLAIN }, 5);
            assert_eq!(engine.population().members().len(), 10);
            // A front is one point, or copies of one.
            assert!(
                engine.population().members().iter().all(|member| [0.0, INFINITY].contains(&member.crowding))
            );
        }
    }
}

#[test]
fn an_unchanged_child_is_not_scored_again() {
    let engine = evolve(bumpy, Parts { crossover: 0.0, mutation: 0.0, ..PLAIN }, 5);
    assert_eq!((engine.evaluations(), engine.problem.scored.len()), (10, 10));
}

#[test]
fn violations_lead_the_search_to_a_narrow_feasible_region() {
    let narrow = |x: f64| Score { violation: ((x - 0.9).abs() - 0.01).max(0.0), point: [x, x, 0.0] };
    assert!(evolve(narrow, PLAIN, 40).population().members().iter().all(|member| member.score.is_feasible()));
}

#[test]
fn a_runs_archive_holds_every_plan_that_nothing_it_scored_dominates() {
    let engine = evolve(bumpy, Parts { archive: 10_000, crowding: Crowding::Uneven, ..PLAIN }, 30);
    let scored: Vec<Point> = engine.problem.scored.iter().map(|score| score.point).collect();
    assert!(engine.archive().points().len() > 50);
    assert_eq!(engine.archive().points(), best_of(&scored));
}

fn run(name: &str, algorithm: Algorithm) -> Run {
    let settings = Settings { population: Some(11), ..Settings::of(algorithm, 4) };
    Run::new(&Instance::build(&support::example(name)).unwrap(), &settings).unwrap()
}

#[test]
fn a_traced_run_and_an_untraced_run_give_the_same_population() {
    let papers = Example::all().map(|example| (example.name, example.problem.declaration().paper.algorithm));
    for (name, algorithm) in papers.chain(["zdt1", "dtlz2", "tnk"].map(|name| (name, Algorithm::Nsga2))) {
        let (mut traced, mut untraced) = (run(name, algorithm), run(name, algorithm));
        for _ in 0..8 {
            traced.step_traced().unwrap();
            untraced.step();
        }
        assert_eq!(traced.outcome().to_json(), untraced.outcome().to_json(), "{name}");
        let [traced, untraced] =
            [&mut traced, &mut untraced].map(|run| run.traceable().unwrap().population().clone());
        assert_eq!((traced.members(), traced.genomes()), (untraced.members(), untraced.genomes()), "{name}");
    }
}

#[test]
fn tournaments_and_survival_go_by_rank_and_then_by_crowding() {
    let mut run = run("kursawe", Algorithm::Nsga2);
    for _ in 0..20 {
        let trace = run.step_traced().unwrap();
        for tournament in trace.matings.iter().flat_map(|mating| mating.tournaments) {
            let (winner, loser) = (trace.parents[tournament.winner], trace.parents[tournament.loser]);
            assert!(match tournament.reason {
                Reason::Rank => winner.rank < loser.rank,
                Reason::Crowding => winner.rank == loser.rank && winner.crowding > loser.crowding,
                Reason::Draw => (winner.rank, winner.crowding) == (loser.rank, loser.crowding),
            });
        }
        let contenders = trace
            .pool
            .members()
            .iter()
            .zip(trace.survived)
            .filter(|(member, _)| member.origin != Origin::Repeat);
        let (kept, dropped): (Vec<_>, Vec<_>) = contenders.partition(|(_, survived)| *survived);
        assert_eq!(kept.len(), 11);
        for (kept, _) in kept {
            assert!(
                dropped
                    .iter()
                    .all(|(dropped, _)| (kept.rank, -kept.crowding) <= (dropped.rank, -dropped.crowding))
            );
        }
    }
}
