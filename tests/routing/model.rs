//! Plans whose figures are worked out here.

use super::{evaluate, plan, rectangle, route};
use crate::support::assert_says;
use freightfront::{Evaluation, Instance, Lang, Text};
use serde_json::{Value, json};

fn leaving(mut route: Value, departure: f64) -> Value {
    route["departure"] = json!(departure);
    route
}

#[track_caller]
fn assert_figures(verdict: Evaluation, expected: &[f64]) {
    assert_eq!(verdict.broken, []);
    let agree =
        verdict.objectives.iter().zip(expected).all(|(found, expected)| (found - expected).abs() < 1e-9);
    assert!(
        agree && verdict.objectives.len() == expected.len(),
        "{:?} is not {expected:?}",
        verdict.objectives
    );
}

#[test]
fn a_route_pays_for_its_waiting_and_its_reloading() {
    let scenario =
        rectangle(&[], &[("max_trips", "2"), ("reload", "0.5"), ("objectives", "vehicles;cost;longest")]);
    // From 7:00: A at 8, served 9 to 9.5; B at 10.25, served at 12; back 13.25; away 13.75; C 14.5 to 14.75; back 15.5.
    let verdict = evaluate(&scenario, &[leaving(route("van", "D", "AB C"), 7.0)]);
    assert_figures(verdict, &[7.0 + 100.0 + 2.0 * 180.0 + 10.0 * 8.5, 1.0, 8.5]);
}

#[test]
fn a_route_with_no_departure_leaves_as_late_as_its_windows_allow_while_that_saves_time() {
    // It can leave at 9:00, reach A as it closes, and wait 0.75 h for B: back at 14.
    assert_figures(
        evaluate(&rectangle(&[], &[]), &[route("truck", "D", "ABC")]),
        &[7.0 + 300.0 + 420.0, 5.0],
    );
}

#[test]
fn an_open_route_ends_with_its_last_service() {
    let scenario = rectangle(&[], &[("returns", "no")]);
    assert_figures(evaluate(&scenario, &[route("truck", "D", "ABC")]), &[7.0 + 300.0 + 330.0, 4.25]);
}

#[test]
fn lateness_and_the_unserved_are_weighed_by_priority() {
    let scenario = rectangle(&[], &[("objectives", "cost;lateness;unserved"), ("max_unserved", "0.5")]);
    // B is served at 12, so A is reached at 12.75: 2.75 h late, at a priority of 2.
    assert_figures(evaluate(&scenario, &[route("truck", "D", "BA")]), &[7.0 + 300.0 + 360.0, 5.5, 3.0]);
    assert_says(&evaluate(&scenario, &[route("truck", "D", "A")]).broken[0].to_string(), &["4", "allows 3"]);
}

#[test]
fn a_row_of_distances_holds_both_ways_until_the_reverse_is_given() {
    let distances = [("distances", "from,to,km,hours\nD,C,10,2\nA,B,1,\nB,A,77,")];
    let routes = [route("truck", "D", "C"), route("truck", "D", "AB")];
    assert_figures(evaluate(&rectangle(&distances, &[]), &routes), &[607.0 + 3.0 * (20.0 + 91.0), 4.25]);
}

#[test]
fn rounding_applies_after_the_detour() {
    for (rounding, km) in [("none", 30.0 * 1.019), ("nearest", 31.0), ("up", 31.0), ("tenth-down", 30.5)] {
        let parameters = [
            ("detour", "1.019"),
            ("rounding", rounding),
            ("objectives", "cost;unserved"),
            ("max_unserved", "1"),
        ];
        assert_figures(
            evaluate(&rectangle(&[], &parameters), &[route("truck", "D", "C")]),
            &[307.0 + 6.0 * km, 3.0],
        );
    }
}

#[test]
fn each_broken_rule_is_named() {
    let lists = ("customers", "id,x,y,demand,depots,vehicles\nA,40,0,4,E,\nB,40,30,5,,van\nC,0,30,6,,");
    let (closed, stock) =
        (("distances", "from,to,km\nA,B,inf"), ("depots", "id,x,y,stock\nD,0,0,12\nE,80,0,9"));
    let all = || vec![route("truck", "D", "ABC")];
    type Pairs<'a> = &'a [(&'a str, &'a str)];
    let cases: [(Pairs, Pairs, Vec<Value>, &str); 16] = [
        (&[], &[], vec![route("van", "D", "ABC")], "Route 1 carries 15 units, and its vehicle takes 10"),
        (&[], &[], vec![route("van", "D", "AB C")], "makes 2 trips, and may make 1"),
        (
            &[],
            &[],
            vec![route("van", "D", "AB"), route("van", "D", "C")],
            "2 routes for van, and there are 1",
        ),
        (&[], &[], vec![route("truck", "D", "AB"), route("van", "E", "C")], "not the depot of van"),
        (&[], &[], vec![route("truck", "D", "BAC")], "reaches A 165 min after it closes at 10:00"),
        (&[], &[], vec![leaving(route("truck", "D", "ABC"), 5.5)], "leaves at 05:30, and D opens at 06:00"),
        (
            &[],
            &[],
            vec![route("van", "D", "AB"), leaving(route("truck", "D", "C"), 19.0)],
            "reaches D 45 min after",
        ),
        (&[], &[], vec![route("truck", "D", "AB")], "Left out: C."),
        (&[], &[], vec![route("truck", "D", "ABCC")], "C is visited 2 times"),
        (&[], &[], vec![route("truck", "D", "ABCZ")], "“Z”, which is not in customers"),
        (&[], &[], vec![], "no route"),
        (
            &[],
            &[("max_hours", "4"), ("max_km", "139")],
            all(),
            "5 h, and may take 4 h. Route 1 drives 140 km",
        ),
        (&[lists], &[], all(), "visits A, which D may not serve. Route 1 visits B, which truck may not"),
        (&[closed], &[], all(), "closed road from A to B"),
        (&[stock], &[], all(), "D ships 15 units, and holds 12"),
        (&[], &[("max_trips", "3")], vec![route("truck", "D", "AB  C")], "a trip with no customer"),
    ];
    for (tables, parameters, routes, said) in cases {
        let scenario = rectangle(tables, parameters);
        assert_says(&Text::sentences(evaluate(&scenario, &routes).broken).to_string(), &[said]);
        assert!(!Instance::build(&scenario).unwrap().view(&plan(&routes)).panels.is_empty());
    }
}

#[test]
fn the_view_gives_clock_times_and_a_colour_for_each_route() {
    let instance = Instance::build(&rectangle(&[], &[])).unwrap();
    let view = instance.view(&plan(&[route("van", "D", "AB"), route("truck", "D", "C")]));
    let stops = view.panels[0].sheet.shown(Lang::En);
    assert_eq!(stops[1], ["1", "van", "D", "1", "2", "B", "11:15", "12:00", "12:00–14:00", "5", "30"]);
    assert_says(&view.notes[0].to_string(), &["06:00", "13:15"]);
    let nodes = &view.map().unwrap().nodes;
    assert!(nodes[0].ink == nodes[1].ink && nodes[1].ink != nodes[2].ink);
}
