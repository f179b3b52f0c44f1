//! One message for one cause, in the user's language, and warnings of what looks misread.

use super::*;
use freightfront::{Instance, Kind, Lang};

const DEPOT: (&str, &str) = ("depots", "id,x,y\nW,0,0");

fn routing(tables: &[(&str, &str)]) -> Scenario {
    support::scenario(Kind::Routing, tables)
}

#[test]
fn a_fault_on_every_row_is_one_message_with_all_its_rows() {
    let rows: String = (0..300).map(|row| format!("C{row},1,{row},lot {row}\n")).collect();
    let faults =
        Instance::build(&routing(&[DEPOT, ("customers", &format!("id,x,y,demand\n{rows}"))])).unwrap_err().0;
    assert_eq!((faults.len(), faults[0].rows.clone()), (1, (2..302).collect()));
}

#[test]
fn a_missing_column_names_the_headings_that_were_not_understood() {
    let refusal = support::refusal(&cities("id,x,y,Bedarf\nA,1,2,3\n").unwrap().scenario);
    assert_says(refusal.lines().next().unwrap(), &["column demand", "not understood: Bedarf"]);
}

#[test]
fn relief_opens_the_hubs_that_there_are_unless_more_are_asked_for() {
    let mut scenario = support::example("hubei-relief");
    scenario.table_mut("hubs").unwrap().rows.truncate(2);
    assert_says(&said(Instance::build(&scenario).unwrap().remarks()), &["few hubs (2)"]);
    let outcome = support::solve(&scenario, &Settings { generations: Some(1), ..Settings::default() });
    let result: serde_json::Value = serde_json::from_str(&outcome.to_json()).unwrap();
    assert_eq!(result["plans"][0]["plan"]["hubs"].as_array().unwrap().len(), 2);
    assert_says(&support::refusal(&support::with(scenario, &[("open_hubs", "5")])), &["parameters, row 4"]);
}

#[test]
fn chinese_messages_name_tables_and_columns_in_chinese() {
    let scenario = routing(&[DEPOT, ("customers", "id,x,y,window_start,window_end,Tel\nA,1,1,9,8,5")]);
    let faults = Instance::build(&scenario).unwrap_err().0;
    let place =
        |at: usize| faults[at].location_in(Some(Kind::Routing.declaration())).get(Lang::Zh).to_owned();
    assert_eq!([place(0), place(1)], ["客户，第 2 行，“时间窗结束”列", "客户，“Tel”列"]);
    assert!(!faults[0].message.get(Lang::Zh).contains("window"));
}

#[test]
fn names_that_differ_only_to_the_eye_are_pointed_out() {
    let customers = ("customers", "id,x,y\nSt Mary's,1,1\nst  mary’s,2,2");
    assert_says(
        &said(Instance::build(&routing(&[DEPOT, customers])).unwrap().remarks()),
        &["rows 2 and 3", "count as two"],
    );
    let legs = ("distances", "from,to,km\nw,St Mary's,3");
    assert_says(&support::refusal(&routing(&[DEPOT, customers, legs])), &["did you mean “W”"]);
}

#[test]
fn metres_are_suspected_on_a_grid_and_in_legs_and_no_example_is() {
    let remarks = |tables: &[(&str, &str)]| said(Instance::build(&routing(tables)).unwrap().remarks());
    assert_says(
        &remarks(&[("depots", "id,x,y\nW,530000,180000"), ("customers", "id,x,y\nA,531000,182000")]),
        &["metres"],
    );
    assert_says(
        &remarks(&[("depots", "id\nW"), ("customers", "id\nA"), ("distances", "from,to,km\nW,A,8400")]),
        &["metres"],
    );
    for example in examples() {
        assert!(!said(Instance::build(&example).unwrap().remarks()).contains("read as km"));
    }
}
