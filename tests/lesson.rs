//! The lessons: what their steps show, their links, and what the contrasts claim.

use crate::support::{self, OnDefaultObjectives};
use freightfront::charts::{Cell, Form};
use freightfront::lesson::{
    self, Address, Contrast, ContrastRuns, Generation, Lesson, Look, Matching, Move, Recording, Replay,
    Scene, Source, Step, Topsis, Walk,
};
use freightfront::{Algorithm, Lang, Settings};

pub fn address(link: &str) -> Address {
    let (address, faults) = Address::read(link);
    assert_eq!(faults, [], "{link}");
    address
}

fn generation(link: &str) -> Generation {
    let Ok(Recording::Generation(record)) = Recording::of(&address(link)) else { panic!("{link}") };
    Generation::new(&address(link), *record).unwrap()
}

fn runs(address: &Address) -> Vec<Vec<freightfront::run::Snapshot>> {
    let Ok(Recording::Runs(runs)) = Recording::of(address) else { panic!("{address}") };
    runs
}

fn scenes_with(walk: &dyn Walk, name: &str, look: Look) -> Vec<Scene> {
    let phases = walk.phases();
    let phase = phases.iter().position(|phase| phase.name == name).unwrap();
    (0..phases[phase].steps).map(|index| walk.scene(Step { phase, index }, look)).collect()
}

pub fn scenes(walk: &dyn Walk, name: &str) -> Vec<Scene> {
    scenes_with(walk, name, Look::default())
}

/// Of a problem with two objectives and no constraints.
#[derive(Clone, Debug, PartialEq)]
struct Row {
    who: usize,
    point: [f64; 2],
    front: Option<f64>,
    crowding: Option<f64>,
}

fn number(cell: &Cell) -> Option<f64> {
    if let Cell::Number(number) = cell { Some(*number) } else { None }
}

/// The table's rows, each with the place of its dot, which is not rounded.
fn rows(scene: &Scene) -> Vec<Row> {
    let row = |(&who, cells): (&usize, &Vec<Cell>)| {
        let mark = scene.exhibits[1].chart.marks.iter().find(|mark| mark.pick == Some(who)).unwrap();
        let Form::Dot(point, _) = mark.form else { panic!("an individual is a dot") };
        assert!((0..2).all(|axis| (number(&cells[axis + 1]).unwrap() - point[axis]).abs() < 0.051));
        Row { who, point, front: number(&cells[3]), crowding: number(&cells[4]) }
    };
    scene.rows.iter().zip(&scene.sheet.rows).map(row).collect()
}

fn beats(a: &Row, b: &Row) -> bool {
    a.point[0] <= b.point[0] && a.point[1] <= b.point[1] && a.point != b.point
}

/// One more than the worst front among those that dominate it.
fn front_of(row: &Row, all: &[Row]) -> f64 {
    1.0 + all.iter().filter(|other| beats(other, row)).map(|other| front_of(other, all)).fold(0.0, f64::max)
}

fn crowding_of(row: &Row, all: &[Row]) -> f64 {
    let gap = |axis: usize| {
        let values = all.iter().filter(|other| other.front == row.front).map(|other| other.point[axis]);
        let least = |floor: f64| values.clone().filter(|&value| value > floor).fold(f64::INFINITY, f64::min);
        let most =
            |ceiling: f64| values.clone().filter(|&value| value < ceiling).fold(f64::NEG_INFINITY, f64::max);
        let range = most(f64::INFINITY) - least(f64::NEG_INFINITY);
        if range > 0.0 || values.clone().count() == 1 {
            (least(row.point[axis]) - most(row.point[axis])) / range
        } else {
            0.0
        }
    };
    gap(0) + gap(1)
}

fn assert_ranked(all: &[Row]) {
    for row in all {
        assert_eq!(row.front, Some(front_of(row, all)), "{row:?}");
        let expected = crowding_of(row, all);
        assert!(
            row.crowding.is_none_or(|shown| shown == expected || (shown - expected).abs() < 0.00051),
            "{row:?} {expected}"
        );
    }
}

#[test]
fn the_ranks_and_crowding_distances_on_screen_are_those_worked_out_here() {
    for seed in 1..=5 {
        let lesson = generation(&format!("generation?seed={seed}"));
        let parents = rows(&scenes(&lesson, "crowding")[0]);
        assert!(parents.len() == 12 && parents.iter().all(|row| row.crowding.is_some()));
        assert_ranked(&parents);
        let mut pool = rows(&scenes(&lesson, "survival")[1]);
        assert_eq!(pool.len(), 24);
        pool.retain(|row| row.front.is_some());
        assert_ranked(&pool);
    }
}

#[test]
fn the_box_gives_the_crowding_distance_even_where_neighbours_have_died() {
    let mut checked = 0;
    for link in ["generation", "generation?generation=6", "generation?problem=dtlz2&generation=3"] {
        let lesson = generation(link);
        for who in 0..24 {
            let sentence = scenes_with(&lesson, "crowding", Look { pointed: Some(who), pair: 0 })[0]
                .sentence
                .to_string();
            let Some((_, working)) =
                sentence.split_once("crowding distance is ").filter(|_| sentence.contains('/'))
            else {
                continue;
            };
            let (fractions, result) = working.split_once(". ").unwrap().0.split_once(" = ").unwrap();
            let share = |fraction: &str| {
                fraction.split('/').map(|part| part.parse::<f64>().unwrap()).reduce(|a, b| a / b).unwrap()
            };
            let sum: f64 = fractions.split(" + ").map(share).sum();
            assert!((sum - result.parse::<f64>().unwrap()).abs() < 0.015, "{sentence}");
            checked += 1;
        }
    }
    assert!(checked > 20);
}

#[test]
fn pointing_at_an_individual_groups_the_others_by_domination() {
    let lesson = generation("generation");
    for who in 0..12 {
        let scene = &scenes_with(&lesson, "domination", Look { pointed: Some(who), pair: 0 })[0];
        let all = rows(scene);
        let row = |who: usize| all.iter().find(|row| row.who == who).unwrap();
        for group in &scene.groups {
            let title = group.title.to_string();
            for other in group.tokens.iter().map(|token| row(token.who)) {
                assert_eq!(beats(row(who), other), title.starts_with("Dominated by"));
                assert_eq!(beats(other, row(who)), title.starts_with("Dominate "));
            }
        }
        assert_eq!(scene.groups.iter().map(|group| group.tokens.len()).sum::<usize>(), 12);
    }
}

#[test]
fn the_survivors_keep_their_letters_and_are_the_untraced_runs_population() {
    let survivors = rows(&scenes(&generation("generation?seed=1&generation=3"), "next")[0]);
    assert_eq!(survivors, rows(&scenes(&generation("generation?seed=1&generation=4"), "population")[0]));
    let settings =
        Settings { population: Some(12), generations: Some(3), ..Settings::of(Algorithm::Nsga2, 1) };
    let mut expected = support::solve(&support::example("kursawe"), &settings).values();
    let front = survivors.iter().filter(|row| front_of(row, &survivors) == 1.0);
    let mut shown: Vec<Vec<f64>> = front.map(|row| row.point.into()).collect();
    for points in [&mut expected, &mut shown] {
        points.sort_by(|a, b| a[0].total_cmp(&b[0]));
    }
    assert_eq!(shown, expected);
}

#[test]
fn each_gene_is_marked_with_where_it_came_from() {
    for problem in ["zdt1", "relief", "dispatch", "metro", "production"] {
        let (lesson, mut sources) = (generation(&format!("generation?problem={problem}")), Vec::new());
        for scene in scenes(&lesson, "crossover") {
            let [first, second, children @ ..] = &scene.genes.rows[..] else { panic!("two parents") };
            for (column, gene) in children.iter().flat_map(|(_, genes)| genes.iter().enumerate()) {
                assert!(gene.source != Source::First || gene.value == first.1[column].value);
                assert!(gene.source != Source::Second || gene.value == second.1[column].value);
            }
            sources.extend(children.iter().flat_map(|(_, genes)| genes).map(|gene| gene.source));
        }
        for scene in scenes(&lesson, "mutation") {
            for (before, after) in scene.genes.rows[0].1.iter().zip(&scene.genes.rows[1].1) {
                assert!(after.source != Source::Plain || after.value == before.value);
                sources.push(after.source);
            }
        }
        assert!(
            [Source::First, Source::Second, Source::Mutated].iter().all(|source| sources.contains(source)),
            "{problem}"
        );
    }
}

pub fn assert_whole(walk: &dyn Walk, context: &str) {
    for phase in walk.phases() {
        assert!(phase.steps > 0, "{context}: {}", phase.name);
        for scene in scenes_with(
            walk,
            phase.name,
            Look { pointed: (phase.steps % 2 == 0).then_some(1), pair: phase.steps },
        ) {
            for words in [Lang::En, Lang::Zh].map(|lang| scene.sentence.get(lang)) {
                assert!(
                    !words.is_empty() && !words.contains(['{', '–']) && !words.contains("NaN"),
                    "{context}: {words}"
                );
            }
            assert!(scene.line < walk.code().len() && !scene.groups.is_empty(), "{context}: {}", phase.name);
            assert!(
                scene.exhibits.iter().all(|exhibit| !exhibit.chart.marks.is_empty()),
                "{context}: {}",
                phase.name
            );
        }
    }
}

#[test]
fn every_step_of_every_problem_has_a_sentence_and_two_pictures() {
    for problem in lesson::problems() {
        for settings in
            ["seed=2", "population=5&generation=9", "population=4&crossover=0&mutation=0&generation=2"]
        {
            let link = format!("generation?problem={}&{settings}", problem.name());
            assert_whole(&generation(&link), &link);
        }
    }
    assert_whole(&generation("generation?population=24&generation=40"), "the largest population");
}

#[test]
fn stepping_back_and_forward_again_shows_the_same_step() {
    let shown = |address: &Address| {
        let lesson = generation(&address.to_string());
        (lesson.phases(), lesson.scene(address.step(&lesson.phases()), Look::default()))
    };
    let (mut here, mut steps) = (address("generation"), 0);
    assert_eq!(here.moved(&shown(&here).0, Move::Back), None);
    while here.generation() < 3 {
        let (phases, scene) = shown(&here);
        let next = here.moved(&phases, Move::Next).unwrap();
        let back = next.moved(&shown(&next).0, Move::Back).unwrap();
        assert_eq!((&back, shown(&back).1), (&here, scene));
        assert_eq!(address(&next.to_string()), next);
        (here, steps) = (next, steps + 1);
    }
    assert!(steps > 60);
}

#[test]
fn a_broken_link_says_what_was_left_out_and_keeps_the_rest() {
    let (read, faults) = Address::read("generation?population=900&problem=zdt9&seed=7&colour=red&step=0");
    assert_eq!(read, address("generation?seed=7"));
    let named = ["population: ", "zdt9", "colour: ", "step: "];
    assert!(
        faults.len() == 4 && faults.iter().zip(named).all(|(fault, name)| fault.to_string().contains(name)),
        "{faults:?}"
    );
    for link in [
        "nonsense",
        "topsis?table=",
        "topsis?table=min,min,max;1,2,3",
        "topsis?table=min,min,max;1,2,3;4,x,6",
    ] {
        assert_eq!(Address::read(link).1.len(), 1, "{link}");
    }
    let phases = generation("generation").phases();
    assert_eq!(address("generation?phase=merge&step=99").step(&phases), Step { phase: 7, index: 1 });
}

#[test]
fn the_lesson_plans_links_lead_to_steps_that_exist() {
    let links = include_str!("../docs/lesson-plan.md").split("#learn/").skip(1);
    let links: Vec<&str> = links.map(|rest| rest.split([')', '`', '\n']).next().unwrap()).collect();
    assert!(links.len() > 10);
    for link in links {
        let address = address(link);
        let phases = match address.lesson {
            Lesson::Generation => generation(link).phases(),
            Lesson::Points => Generation::of_points(&address).phases(),
            Lesson::Topsis => Topsis::new(&address).phases(),
            Lesson::Matching => Matching::new(address.get(lesson::Setting::Capacity)).unwrap().phases(),
            Lesson::Replay | Lesson::Contrast(_) => continue,
        };
        assert_eq!(address.at(&phases, address.step(&phases)), address);
    }
}

#[test]
fn each_contrast_shows_what_it_claims_on_nine_seeds_of_ten() {
    for contrast in Contrast::ALL {
        let holds = |seed: &u32| {
            let address = address(&format!("{}?seed={seed}", Lesson::Contrast(contrast).name()));
            let contrasted = ContrastRuns::new(contrast, &address, runs(&address));
            // The text also says that no weight reaches the middle of the front.
            let at_an_end = contrasted.fronts()[0].iter().all(|point| point[0] < 0.1 || point[0] > 0.9);
            contrasted.winner() == Some(contrast.expected())
                && (contrast != Contrast::WeightedSums || at_an_end)
        };
        let held = (1..=20).filter(holds).count();
        println!("{contrast:?}: {held} of 20");
        assert!(held >= 18, "{contrast:?} held on {held} seeds of 20");
    }
}

#[test]
fn a_contrast_with_nothing_changed_is_level_and_claims_nothing() {
    let address = address("mutation?mutation=0&generations=30");
    let contrasted = ContrastRuns::new(Contrast::Mutation, &address, runs(&address));
    assert_eq!((contrasted.fronts()[0], contrasted.winner()), (contrasted.fronts()[1], None));
    assert!(contrasted.verdict().to_string().contains("settings are your own"));
}

#[test]
fn a_replay_is_bounded_and_closes_in_on_the_true_front() {
    let address = address("replay?problem=zdt1&population=20&generations=999");
    let replay = Replay::new(&support::instance(address.problem()), runs(&address).concat());
    let generations = replay.generations();
    assert!(generations.len() < 120 && generations.last() == Some(&999));
    let [first, last] = [0, generations.len() - 1].map(|at| replay.history.measures(at));
    assert!(last[0] > first[0] && last[1] < 0.05 && first[1] > 1.0, "{first:?} {last:?}");
}

pub fn column(scene: &Scene, column: usize) -> Vec<f64> {
    scene.sheet.rows.iter().filter_map(|row| number(&row[column])).collect()
}

#[test]
fn topsis_shows_the_working_of_a_case_done_by_hand() {
    // Scaled: cost 1, ½, 0; time 0, 0, 1; the third is flat. Entropies 0.579, 0 and 1; weights 0.296, 0.704 and 0.
    let lesson = Topsis::new(&address("topsis?table=min,min,max;10,5,7;20,5,7;30,1,7"));
    assert_eq!(column(&scenes(&lesson, "entropy")[0], 1), [0.667, 0.333, 0.0, 0.579]);
    assert_eq!(column(&scenes(&lesson, "weights")[0], 2), [0.0, 0.0, 1.0, 0.0, 0.704]);
    assert_eq!(column(&scenes(&lesson, "distances")[0], 1), [0.839, 0.882, 0.544]);
    let ranks = &scenes(&lesson, "ranks")[0];
    assert_eq!((&ranks.rows, column(ranks, 3)), (&vec![2, 0, 1], vec![0.607, 0.393, 0.236]));
    assert_whole(&lesson, "a flat criterion");
    for table in
        ["", "&table=max,max,max;0,0,0;0,0,0", "&table=min,max,min,max,min;1,2,3,4,5;5,4,3,2,1;2,2,2,2,9"]
    {
        for method in ["min-max", "classic"] {
            assert_whole(&Topsis::new(&address(&format!("topsis?method={method}{table}"))), table);
        }
    }
}

#[test]
fn gale_shapley_shows_a_displacement_and_ends_stable_within_capacity() {
    let lesson = Matching::new(Address::of(Lesson::Matching).get(lesson::Setting::Capacity)).unwrap();
    assert!(
        scenes(&lesson, "rounds").iter().any(|scene| scene.sentence.to_string().contains("had been holding"))
    );
    let result = &scenes(&lesson, "result")[0];
    let demands = column(result, 1);
    assert!(result.sentence.to_string().contains("is stable") && result.groups.len() == 3);
    assert!(
        result
            .groups
            .iter()
            .all(|hub| hub.tokens.iter().map(|token| demands[token.who]).sum::<f64>() <= 110.0)
    );
    for capacity in (100..=400).step_by(10) {
        assert_whole(&Matching::new(f64::from(capacity)).unwrap(), &format!("capacity {capacity}"));
    }
    let too_small = &scenes(&Matching::new(100.0).unwrap(), "result")[0];
    assert!(too_small.sentence.to_string().contains("infeasible"));
}
