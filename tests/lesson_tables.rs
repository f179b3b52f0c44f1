//! The lessons that work on a class's own table.

use crate::lesson::{address, assert_whole, column, scenes};
use crate::support::assert_says;
use freightfront::engine::Rng;
use freightfront::files::read::{File, Options, decision_table};
use freightfront::lesson::{Address, Generation, Lesson, Scene, Topsis, Worksheet};
use std::collections::BTreeSet;

fn by_name(scene: &Scene, at: usize) -> Vec<f64> {
    let mut rows: Vec<(usize, f64)> = scene.rows.iter().copied().zip(column(scene, at)).collect();
    rows.sort_by_key(|row| row.0);
    rows.into_iter().map(|row| row.1).collect()
}

#[test]
fn points_get_the_fronts_crowding_and_cut_worked_out_here() {
    // Front 2 is B to F, and spans 8 and 7. C's neighbours are 3 and 4 apart, D's 3 and 3, and E's 5 and 3.
    let lesson =
        Generation::of_points(&address("points?keep=4&table=min,min;1,1;2,10;4,7;5,6;7,4;10,3;11,11"));
    let crowding = &scenes(&lesson, "crowding")[0];
    assert_eq!(by_name(crowding, 3), [1.0, 2.0, 2.0, 2.0, 2.0, 2.0, 3.0]);
    let infinite = f64::INFINITY;
    assert_eq!(by_name(crowding, 4), [infinite, infinite, 0.946, 0.804, 1.054, infinite, infinite]);
    let cut = &scenes(&lesson, "cut")[1];
    let names = |at: usize| {
        String::from_iter(
            cut.groups[at].tokens.iter().map(|token| token.name.to_string()).collect::<BTreeSet<_>>(),
        )
    };
    assert_eq!(Vec::from_iter((0..cut.groups.len()).map(names)), ["A", "BEF", "CD", "G"]);
}

#[test]
fn any_points_can_be_stepped_through() {
    let mut rng = Rng::new(1);
    for _ in 0..60 {
        let (rows, columns) = (2 + rng.below(12), 2 + rng.below(2));
        let ways = Vec::from_iter((0..columns).map(|_| *rng.pick(&["min", "max"]))).join(",");
        let points = Vec::from_iter(
            (0..rows).map(|_| Vec::from_iter((0..columns).map(|_| rng.below(4).to_string())).join(",")),
        );
        let link = format!("points?keep={}&table={ways};{}", 1 + rng.below(15), points.join(";"));
        assert_whole(&Generation::of_points(&address(&link)), &link);
    }
}

fn pasted(lesson: Lesson, text: &str) -> Address {
    let table =
        decision_table(&File { name: "Clipboard".into(), bytes: text.into() }, &Options::default()).unwrap();
    let mut pasted = Address::of(lesson);
    pasted.set_worksheet(Worksheet::pasted(lesson, table).unwrap());
    assert_eq!(address(&pasted.to_string()), pasted);
    pasted
}

#[test]
fn pasted_points_are_minimised_and_keep_their_names_in_a_link() {
    assert_eq!(pasted(Lesson::Points, "1\t5\n2\t3\n3\t4").to_string(), "points?table=min,min;1,5;2,3;3,4");
    let named = pasted(Lesson::Points, "Car\tPrice\tSpeed (+)\nSlow; old\t5\t90\nFast\t4\t140");
    assert_says(&scenes(&Generation::of_points(&named), "fronts")[0].sentence.to_string(), &["Fast"]);
    assert_eq!(by_name(&scenes(&Generation::of_points(&named), "crowding")[0], 3), [2.0, 1.0]);
}

#[test]
fn the_two_variants_pick_different_winners_and_each_says_why() {
    let ranks = |link| scenes(&Topsis::new(&address(link)), "ranks").remove(0);
    let [min_max, classic] = ["topsis", "topsis?method=classic"].map(ranks);
    let winner = |scene: &Scene| scene.groups[0].tokens[0].name.clone();
    assert_ne!(winner(&min_max), winner(&classic));
    assert_says(
        &min_max.sentence.to_string(),
        &[&format!("The classic variant picks {} instead", winner(&classic)), "Fill rate"],
    );
    assert_says(
        &classic.sentence.to_string(),
        &[&format!("The min-max variant picks {} instead", winner(&min_max))],
    );
    // A column of 3 and 4 has length 5, and here takes all the weight.
    let lesson = Topsis::new(&address("topsis?method=classic&table=min,max;3,7;4,7"));
    assert_eq!(column(&scenes(&lesson, "normalise")[0], 1), [0.6, 0.8]);
}

#[test]
fn a_ranked_table_with_weights_and_a_best_value_opens_as_a_lesson() {
    let table =
        pasted(Lesson::Topsis, "Pool,pH (best 7),Cost (-)\nNorth,6,10\nSouth,7,12\nEast,9,8\nWeight,1,3");
    let lesson = Topsis::new(&table);
    assert_whole(&lesson, "own weights");
    assert_eq!(column(&scenes(&lesson, "raw")[0], 1), [0.5, 1.0, 0.0]);
    assert_eq!(column(&scenes(&lesson, "weights")[0], 2).last(), Some(&0.75));
}
