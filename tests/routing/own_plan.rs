//! The user's own routes: reading them, pinning them, changing them by hand and handing them out.

use super::{generations, plan, rectangle, route};
use crate::support::{assert_says, check_plans, example, search, solve, with};
use freightfront::charts::Form;
use freightfront::problems::{Destination, RouteEditor};
use freightfront::{Algorithm, Instance, Lang, Outcome, Plan, Scenario, Table};
use serde_json::Value;

const CHENGDU: &str = "chengdu-deliveries";

fn with_plan(csv: &str, parameters: &[(&str, &str)]) -> Scenario {
    rectangle(&[("current_plan", csv)], parameters)
}

fn routes(plan: &Plan) -> Vec<Value> {
    serde_json::from_str::<Value>(plan.as_json()).unwrap()["routes"].as_array().unwrap().clone()
}

/// As `van D AB C; truck E …`.
fn written(plan: &Plan) -> String {
    let words = |route: &Value| {
        let trips =
            route["trips"].as_array().unwrap().iter().map(|trip| {
                trip.as_array().unwrap().iter().map(|id| id.as_str().unwrap()).collect::<String>()
            });
        let start = ["vehicle", "depot"].map(|field| route[field].as_str().unwrap().to_owned());
        start.into_iter().chain(trips).collect::<Vec<_>>().join(" ")
    };
    routes(plan).iter().map(words).collect::<Vec<_>>().join("; ")
}

fn own(scenario: &Scenario) -> String {
    written(&Instance::build(scenario).unwrap().current_plan().unwrap().plan)
}

fn remarks(scenario: &Scenario) -> String {
    Instance::build(scenario).unwrap().remarks().iter().map(|remark| format!("{remark}\n")).collect()
}

fn editor(scenario: &Scenario) -> RouteEditor {
    let instance = Instance::build(scenario).unwrap();
    instance.edit_routes(&instance.current_plan().unwrap().plan).unwrap()
}

#[test]
fn the_examples_own_plan_has_its_known_figures_and_is_matched_at_generation_0() {
    let outcome = solve(&example(CHENGDU), &generations(0));
    let own = outcome.current.unwrap();
    let [cost, longest] = ["cost", "longest"].map(|name| own.objectives[name]);
    assert_eq!((format!("{cost:.2} {longest:.3}"), own.broken), ("2631.40 6.571".into(), vec![]));
    let mut found = outcome.plans.iter().map(|entry| &entry.objectives);
    assert!(found.any(|found| found["cost"] <= cost && found["longest"] <= longest));
}

#[test]
fn vehicles_depots_and_reloads_that_the_table_leaves_out_are_filled_in() {
    // The van takes 10 of the 15 units. On two trips it costs 100 + 2 × 180 km + hours; the truck 300 + 3 × 140 km.
    let bare = "route,customer\n1,A\n,B\n,C";
    assert_eq!(own(&with_plan(bare, &[])), "truck D ABC");
    assert_eq!(own(&with_plan(bare, &[("max_trips", "2")])), "van D AB C");
    // There is one van, and the route that names it has it.
    assert_eq!(own(&with_plan("route,vehicle,customer\n1,,A\n1,,B\n2,van,C", &[])), "truck D AB; van D C");
    let by_vehicle = "vehicle,customer\nvan,D\nvan,A\nvan,D\nvan,B\nvan,D\ntruck,E\ntruck,C";
    assert_eq!(own(&with_plan(by_vehicle, &[])), "van D A B; truck E C");
}

#[test]
fn an_unknown_id_and_a_missing_stop_are_located_and_the_run_goes_on() {
    let scenario = with_plan("route,vehicle,customer\n1,bike,A\n1,bike,Z\n1,bike,B", &[]);
    assert_says(
        &remarks(&scenario),
        &["current_plan, row 3, column customer: “Z”", "row 2, column vehicle: “bike”", "leaves out C"],
    );
    check_plans(&scenario, &solve(&scenario, &generations(2)));
}

fn assert_every_plan_has(outcome: &Outcome, pinned: &[Value]) {
    assert!(outcome.plans.iter().all(|entry| pinned.iter().all(|route| routes(&entry.plan).contains(route))));
}

#[test]
fn pinned_routes_are_in_every_plan_of_every_algorithm() {
    for pins in [&[0, 3][..], &[0, 1, 2, 3, 4, 5, 6, 7, 8, 9]] {
        let mut scenario = example(CHENGDU);
        let mut editor = editor(&scenario);
        let all = routes(&editor.plan());
        let pins = pins.iter().copied().filter(|&pin| editor.set_pinned(pin, true));
        let pinned: Vec<Value> = pins.map(|pin| all[pin].clone()).collect();
        scenario.put(editor.table(None));
        for algorithm in [Algorithm::Auto, Algorithm::Nsga2, Algorithm::Insga2] {
            let outcome = search(&scenario, algorithm, 3);
            check_plans(&scenario, &outcome);
            assert_every_plan_has(&outcome, &pinned);
        }
    }
}

#[test]
fn a_pinned_route_that_breaks_a_rule_is_named_before_and_after_the_search() {
    let scenario = with_plan("route,vehicle,customer,pinned\n1,van,A,\n2,van,B,yes\n2,van,C,", &[]);
    let said = ["rows 3 and 4, column pinned", "carries 11 units", "unpin"];
    assert_says(&remarks(&scenario), &said);
    let nearest = solve(&scenario, &generations(2)).nearest.unwrap();
    assert_says(&Instance::build(&scenario).unwrap().remedies(&nearest.plan)[0].to_string(), &said);
}

#[test]
fn no_plan_uses_a_depot_or_a_vehicle_that_is_switched_off() {
    for (off, field) in [("West", "depot"), ("East truck", "vehicle")] {
        let scenario = with(example(CHENGDU), &[("switch_off", off)]);
        let outcome = solve(&scenario, &generations(5));
        assert!(!outcome.plans.is_empty() && outcome.current.is_some());
        assert!(outcome.plans.iter().flat_map(|entry| routes(&entry.plan)).all(|route| route[field] != off));
    }
}

#[test]
fn a_depot_that_is_switched_off_leaves_lists_with_either_semicolon() {
    let customers = "id,x,y,depots\nA,40,0,D;E\nB,40,30,D；E";
    assert!(Instance::build(&rectangle(&[("customers", customers)], &[("switch_off", "E")])).is_ok());
}

const TWO_ROUTES: &str = "route,vehicle,depot,customer\n1,van,D,A\n1,van,D,B\n2,truck,D,C";

#[test]
fn a_stop_moves_within_and_between_routes() {
    let (a, b, c) = (0, 1, 2);
    for (customer, to, expected) in [
        (a, Destination::Later, Some("van D BA; truck D C")),
        (b, Destination::Earlier, Some("van D BA; truck D C")),
        (a, Destination::Earlier, None),
        (b, Destination::Later, None),
        (a, Destination::Before(b), None),
        (a, Destination::After(c), Some("van D B; truck D CA")),
        (c, Destination::Before(b), Some("van D ACB")),
        // Round the rectangle is shortest, and A's window comes before B's.
        (c, Destination::Route(0), Some("van D ABC")),
        (c, Destination::NewTrip(0), Some("van D AB C")),
        // The one van is taken.
        (a, Destination::NewRoute, Some("van D B; truck D C; truck D A")),
        (a, Destination::LeftOut, Some("van D B; truck D C")),
        (a, Destination::Route(7), None),
        (9, Destination::NewRoute, None),
    ] {
        let mut scenario = with_plan(TWO_ROUTES, &[]);
        let mut editor = editor(&scenario);
        let changed = editor.move_stop(customer, to);
        assert_eq!(changed.then(|| written(&editor.plan())).as_deref(), expected, "{customer} {to:?}");
        scenario.put(editor.table(None));
        assert_eq!(Instance::build(&scenario).unwrap().current_plan().unwrap().plan, editor.plan());
    }
}

#[test]
fn a_stop_is_dropped_on_the_map_or_the_timetable() {
    let scenario = with_plan(TWO_ROUTES, &[]);
    let view = Instance::build(&scenario).unwrap().view(&editor(&scenario).plan());
    let draggable = view.panels.iter().filter(|panel| RouteEditor::takes_drops(panel.key));
    let marks: Vec<_> = draggable.flat_map(|panel| panel.picture.as_ref().unwrap().chart().marks).collect();
    let of_c: Vec<&Form> = marks.iter().filter(|mark| mark.pick == Some(2)).map(|mark| &mark.form).collect();
    assert!(matches!(of_c[..], [Form::Dot([0.0, 30.0], _), Form::Bar(..)]), "{of_c:?}");
    for (panel, customer, to, onto, expected) in [
        ("routes", 2, [41.0, 15.0], None, "van D ACB"),
        ("routes", 2, [20.0, -1.0], None, "van D CAB"),
        ("routes", 2, [40.0, 30.0], Some(1), "van D ABC"),
        ("routes", 0, [40.0, 30.0], Some(1), "van D BA; truck D C"),
        // A is served from 10:00 and B from 12:00.
        ("timetable", 2, [11.0, 0.2], None, "van D ACB"),
        ("timetable", 0, [23.0, 0.9], None, "van D B; truck D CA"),
        ("timetable", 0, [11.0, 2.0], None, "van D AB; truck D C"),
    ] {
        let mut editor = editor(&scenario);
        editor.drop_stop(panel, customer, to, onto);
        assert_eq!(written(&editor.plan()), expected, "{panel} {to:?}");
    }
}

#[test]
fn an_edit_shows_what_it_breaks_and_keeps_the_users_names_and_columns() {
    let scenario = with_plan("route,vehicle,customer,key\nWu,van,A,7\nWu,van,B,\n5,truck,C,9", &[]);
    let mut editor = editor(&scenario);
    assert!(editor.move_stop(0, Destination::Later) && editor.set_pinned(1, true));
    assert_says(&editor.routes()[0].broken[0].to_string(), &["reaches A", "10:00"]);
    let expected =
        "route,vehicle,depot,trip,customer,pinned,key\nWu,van,D,1,B,,\nWu,van,D,1,A,,7\n2,truck,D,1,C,yes,9";
    assert_eq!(
        editor.table(scenario.table("current_plan")),
        Table::from_canonical_csv("current_plan", expected)
    );
}

#[test]
fn an_edit_keeps_the_users_columns_of_customers_given_by_name() {
    let customers = ("customers", "id,name,x,y\nA,Ann,40,0\nB,Bob,40,30");
    let scenario = rectangle(&[customers, ("current_plan", "vehicle,customer,key\nvan,Ann,7\nvan,B,9")], &[]);
    let table = editor(&scenario).table(scenario.table("current_plan"));
    assert_eq!(Vec::from_iter(table.rows.iter().map(|row| table.cell(row, "key"))), ["7", "9"]);
}

#[test]
fn a_driver_is_handed_clock_times_and_what_to_load() {
    let instance = Instance::build(&rectangle(&[], &[("max_trips", "2"), ("reload", "0.5")])).unwrap();
    let handout = &instance.handouts(&plan(&[route("van", "D", "AB C")]))[0];
    assert_eq!(handout.summary.to_string(), "09:00–15:30 · stops: 3 · 15 units · 180 km");
    let rows = handout.stops.iter().map(|stop| stop.cells.clone());
    let sheet = freightfront::charts::Sheet::new(handout.headings.clone(), rows);
    let shown: Vec<String> = sheet.shown(Lang::En).iter().map(|row| row.join(",")).collect();
    let expected = [
        ",09:00,,9",
        "10:00,10:30,09:00–10:00,,4,40,",
        "11:15,12:00,12:00–14:00,,5,70,wait until 12:00",
        "13:15,13:45,,6,,120",
        "14:30,14:45,,,6,150,",
        "15:30,,,,,180",
    ];
    assert_eq!(shown, expected);
}
