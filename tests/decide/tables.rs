//! A user's own decision table: its verdict, its robustness and its link.

use crate::support::assert_says;
use freightfront::charts::Cell;
use freightfront::decision::RankedTable;
use freightfront::ranking::{Alternatives, Criterion, Direction, Method};
use freightfront::share::SharedTable;

fn table(rows: &[[f64; 2]], weights: Option<[f64; 2]>) -> Alternatives {
    Alternatives {
        ids: ["Ash", "Birch", "=Cedar"].map(String::from)[..rows.len()].into(),
        columns: [("price", Direction::Min), ("range", Direction::Max)]
            .map(|(name, direction)| Criterion { name: name.into(), direction })
            .into(),
        rows: rows.iter().map(|row| row.to_vec()).collect(),
        weights: weights.map(Vec::from),
    }
}

const THREE: [[f64; 2]; 3] = [[10.0, 100.0], [13.0, 170.0], [20.0, 200.0]];

#[test]
fn the_winner_holds_over_the_weights_worked_out_here() {
    // Scaled: (1, 0), (0.7, 0.7) and (0, 1). By a weighted sum the second wins with from 30% to 70% on either.
    let ranked = RankedTable::new(table(&THREE, Some([3.0, 2.0])), Method::WeightedSum);
    assert_says(
        &ranked.verdict().to_string(),
        &[
            "Birch comes first with a score of 0.700, ahead of Ash with 0.600",
            "range, where it has 170 against 100",
        ],
    );
    let panels = ranked.robustness().panels;
    let number = |panel: usize, column: usize| {
        if let Cell::Number(value) = panels[panel].sheet.rows[0][column] { value } else { panic!() }
    };
    assert!((number(0, 2) - 0.3).abs() < 0.006 && (number(0, 3) - 0.7).abs() < 0.006);
    assert!((number(1, 1) - 0.4).abs() < 0.05);
}

#[test]
fn a_best_range_a_tie_and_a_lone_row_are_ranked() {
    let mut aimed = table(&THREE, Some([0.0, 1.0]));
    aimed.columns[1].direction = Direction::within("90 to 120").unwrap();
    assert_eq!(RankedTable::new(aimed, Method::MinMax).ranking.closeness, [1.0, 0.375, 0.0]);
    for method in Method::ALL {
        let tied = RankedTable::new(table(&[[1.0, 2.0]; 2], None), method);
        assert_eq!(tied.verdict().to_string(), "Ash, Birch share first place.");
        for ranked in [tied, RankedTable::new(table(&THREE[..1], None), method)] {
            assert!(!format!("{:?}", ranked.sheets()).contains("NaN"));
        }
    }
}

#[test]
fn a_link_holds_the_table_and_a_misshapen_one_is_refused() {
    let shared = SharedTable { table: table(&THREE, Some([3.0, 2.0])), method: Method::Classic };
    assert_eq!(SharedTable::from_fragment(&shared.to_fragment()).as_ref(), Ok(&shared));
    assert_eq!(SharedTable::from_fragment(include_str!("../frozen/table-link-1.txt")).as_ref(), Ok(&shared));
    let breakages: [fn(&mut Alternatives); 4] = [
        |table| table.rows[1].truncate(1),
        |table| table.ids.clear(),
        |table| table.weights = Some(vec![1.0]),
        |table| table.rows[0][0] = 1e308,
    ];
    for breakage in breakages {
        let mut broken = shared.clone();
        breakage(&mut broken.table);
        assert!(SharedTable::from_fragment(&broken.to_fragment()).is_err());
    }
}
