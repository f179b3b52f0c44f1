//! Decision tables as people write them.

use super::*;
use freightfront::files::read::DecisionTable;
use freightfront::ranking::Direction::{Max, Min, Within};
use freightfront::ranking::{Direction, Method};

const ROWS: &str = "P,10,7,3\nQ,12,6,2\nR,30,7.2,6\n";

fn table(text: &str) -> DecisionTable {
    read::decision_table(&file("bids.csv", text), &Options::default())
        .unwrap_or_else(|fault| panic!("{text}{fault}"))
}

fn directions(table: &DecisionTable) -> Vec<Direction> {
    table.alternatives.columns.iter().map(|column| column.direction).collect()
}

#[test]
fn one_table_reads_the_same_however_its_directions_are_given_and_whatever_surrounds_it() {
    let plain = table(&format!("site,cost (-),reach,risk (-)\n{ROWS}")).alternatives;
    assert_eq!(plain.rows, [[10.0, 7.0, 3.0], [12.0, 6.0, 2.0], [30.0, 7.2, 6.0]]);
    assert!(plain.columns.iter().map(|it| (it.name.as_str(), it.direction)).eq([
        ("cost", Min),
        ("reach", Max),
        ("risk", Min)
    ]));
    for text in [
        format!("site,cost ↓,reach ↑,↓risk\n{ROWS}"),
        format!("site,cost [lower is better],reach_max,risk（极小型）\n{ROWS}"),
        format!("site,cost,reach,risk\n,cost,benefit,cost\n{ROWS}"),
        format!("指标类型,负向,正向,负向\nsite,cost,reach,risk\n{ROWS}"),
        format!("site,cost,reach,risk\n{ROWS}\nDirection,-1,1,-1\n"),
        format!("Bids\nYear,2024\nsite,cost (-),reach,risk (-)\n{ROWS}Max,30,7.2,6\nSum,52,20.2,11\n"),
        format!("site,cost (-),reach,risk (-)\n{ROWS}Scaled\nP,1,0.8,0.75\nQ,0.9,0,1\nR,0,1,0\n"),
        "site,cost (-),reach,risk (-),,cost,reach\nP,10,7,3,,1,0.8\nQ,12,6,2,,0.9,0\nR,30,7.2,6,,0,1\n".into(),
        "No.,site,cost (-),reach,risk (-),Score,Rank\n1,P,10,7,3,0.8,1\n2,Q,12,6,2,0.6,2\n3,R,30,7.2,6,0.3,3\n".into(),
        "criterion,type,P,Q,R\ncost,min,10,12,30\nreach,max,7,6,7.2\nrisk,min,3,2,6\n".into(),
    ] {
        assert_eq!(table(&text).alternatives, plain, "{text}");
    }
}

#[test]
fn numbers_keep_their_meaning_under_the_users_own_headings() {
    let read = table("Bids\n序号;Name;Price（-）;Quality\n1;A;¥1.200,50;80%\n2;B;900;75%\n");
    assert_eq!((directions(&read), &read.alternatives.ids[0]), (vec![Min, Max], &"A".to_owned()));
    assert_eq!(read.alternatives.rows[0], [1200.5, 0.8]);
}

#[test]
fn years_and_counting_numbers_are_names_unless_they_have_a_direction() {
    assert_eq!(table("year,a,b\n2015,1,5\n2020,3,2\n").alternatives.ids, ["2015", "2020"]);
    assert_eq!(table("lot,a,b\n7,1,5\n8,3,2\n9,2,2\n").alternatives.ids, ["7", "8", "9"]);
    assert_eq!(directions(&table("floors (-),a,b\n7,1,5\n8,3,2\n9,2,2\n")), [Min, Max, Max]);
}

#[test]
fn a_table_with_no_headings_loses_no_row() {
    let read = table(ROWS).alternatives;
    assert_eq!((read.ids.concat(), read.columns[0].name.as_str()), ("PQR".into(), "B"));
    assert_eq!(table("10,7,3\n12,6,2\n").alternatives.rows, [[10.0, 7.0, 3.0], [12.0, 6.0, 2.0]]);
}

#[test]
fn a_best_value_or_range_ranks_by_nearness() {
    let read = table("river,pH (best 7),nutrients (最佳 10-20)\nA,6,5\nB,7,15\nC,9,40\n");
    assert_eq!(directions(&read), [Within(7.0, 7.0), Within(10.0, 20.0)]);
    assert_eq!(read.alternatives.criteria().scaled, [[0.5, 0.75], [1.0, 1.0], [0.0, 0.0]]);
}

#[test]
fn a_row_of_weights_is_scaled_to_one_and_equal_rows_share_a_rank() {
    let read = table("site,a,b\nWeights,30%,10%\nP,3,1\nQ,2,2\nR,2,2\nS,1,3\n").alternatives;
    let (weights, ranking) = read.rank(Method::WeightedSum);
    assert!((weights[0] - 0.75).abs() < 1e-12 && (ranking.closeness[0] - 0.75).abs() < 1e-12);
    assert_eq!(ranking.ranks, [1, 2, 2, 4]);
}

#[test]
fn doubtful_directions_are_warned_of_and_unknown_ones_refused() {
    let warned = said(&table(&format!("site,Unit price,Battery (min),风险\n{ROWS}")).remarks);
    assert_says(
        &warned,
        &["More “Unit price” counts as better", "More “风险”", "column Battery: “min” is read as"],
    );
    let text = format!("site,a,b,c\ntype,min,max,middling\n{ROWS}");
    let refusal = read::decision_table(&file("bids.csv", text), &Options::default()).unwrap_err();
    assert_says(&refusal.to_string(), &["row 2, column c", "“middling” is not a direction"]);
}
