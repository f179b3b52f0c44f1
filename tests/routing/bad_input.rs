//! What is refused before a search, what is said when a search fails, and the repairs on offer.

use super::{generations, rectangle};
use crate::support::{assert_says, check_plans, refusal, scenario, solve, with};
use freightfront::files::edit::repair;
use freightfront::{Diagnostic, Instance, Kind, Scenario, Severity};

const HEAVY: (&str, &str) = ("customers", "id,x,y,demand\nA,40,0,4\nB,40,30,45\nC,0,30,6");
const ONE_VAN: (&str, &str) = ("vehicles", "id,count,capacity\nvan,1,10");

#[test]
fn each_fault_is_refused_with_its_rows_and_a_remedy() {
    let customers = |text| [("customers", text)];
    type Pairs<'a> = &'a [(&'a str, &'a str)];
    let cases: [(Pairs, Pairs, &[&str]); 15] = [
        (&[HEAVY], &[], &["customers, row 3, column demand", "takes 20 units", "Split"]),
        (
            &customers("id,x,y,window_end\nA,40,0,0.5\nB,1,1,"),
            &[],
            &["row 2, column window_end", "reach A", "lateness"],
        ),
        (&customers("id,x,y,depots,vehicles\nA,40,0,E,van\nB,1,1,,"), &[], &["row 2", "allowed to serve A"]),
        (
            &customers("id,x,y,depots\nA,40,0,D;F\nB,1,1,F"),
            &[],
            &["rows 2 and 3, column depots", "“F”", "D, E"],
        ),
        (
            &customers("id,x,y,vehicles\nA,40,0,bike"),
            &[],
            &["row 2, column vehicles", "“bike”", "truck, van"],
        ),
        (&customers("id,x,y,window_start,window_end\nA,40,0,9,8"), &[], &["row 2, column window_end"]),
        (&customers("id,x,y,window_start,depots\nA,40,0,19.5,D"), &[], &["before its depot closes"]),
        (&[("vehicles", "id,depot\nvan,F")], &[], &["vehicles, row 2, column depot", "“F”"]),
        (&[ONE_VAN], &[], &["vehicles, row 2", "carry 10 units in all", "15 units", "max_trips"]),
        (&[("vehicles", "id,count\nvan,0")], &[], &["no vehicle"]),
        (
            &[("depots", "id,x,y,stock\nD,0,0,7\nE,9,9,7")],
            &[],
            &["depots, rows 2 and 3, column stock", "14 units"],
        ),
        (&[("distances", "from,to,km\nC,A,inf\nC,B,inf\nC,D,inf\nC,E,inf")], &[], &["row 4", "No open road"]),
        (&[], &[("max_km", "90")], &["row 3", "to B alone", "max_km"]),
        (&[], &[("max_hours", "2.4")], &["rows 2 and 3", "A, B", "max_hours"]),
        (&[], &[("objectives", "longest;vehicles")], &["parameters, row 3", "cost and one or two"]),
    ];
    for (tables, parameters, said) in cases {
        assert_says(&refusal(&rectangle(tables, parameters)), said);
    }
}

#[test]
fn a_customer_that_only_other_customers_lead_to_is_served() {
    let scenario = rectangle(&[("distances", "from,to,km\nB,D,inf\nB,E,inf")], &[]);
    check_plans(&scenario, &solve(&scenario, &generations(5)));
}

/// The scenario after the first repair on offer whose remark says this.
fn repaired(mut scenario: Scenario, found: &[Diagnostic], said: &str) -> Scenario {
    let offer = found.iter().find(|found| found.fix.is_some() && found.to_string().contains(said)).unwrap();
    repair(&mut scenario, offer.fix.as_ref().unwrap());
    scenario
}

fn repaired_refusal(scenario: Scenario, said: &str) -> Scenario {
    let found = Instance::build(&scenario).unwrap_err().0;
    repaired(scenario, &found, said)
}

#[test]
fn a_demand_above_every_vehicle_is_split_into_full_loads_that_keep_its_distances() {
    let scenario = rectangle(&[HEAVY, ("distances", "from,to,km\nD,B,11")], &[("max_trips", "2")]);
    let scenario = repaired_refusal(scenario, "Split");
    let rows = |table: &str| {
        scenario.table(table).unwrap().rows.iter().map(|row| row.cells.join(",")).collect::<Vec<_>>()
    };
    assert_eq!(rows("customers"), ["A,40,0,4", "B,40,30,20", "B (2),40,30,20", "B (3),40,30,5", "C,0,30,6"]);
    assert!(["D,B (3),11", "B,B (2),0"].iter().all(|row| rows("distances").contains(&(*row).to_owned())));
    check_plans(&scenario, &solve(&scenario, &generations(5)));
}

#[test]
fn choosing_unserved_or_lateness_turns_their_refusals_into_warnings() {
    let scenario = repaired_refusal(rectangle(&[HEAVY], &[]), "max_unserved");
    assert_eq!(scenario.parameter("max_unserved"), Some("0.334"));
    assert_eq!(Instance::build(&scenario).unwrap().remarks()[0].severity, Severity::Warning);
    check_plans(&scenario, &solve(&scenario, &generations(5)));

    let scenario =
        repaired_refusal(rectangle(&[("customers", "id,x,y,window_end\nA,40,0,0.5")], &[]), "reach A");
    assert_eq!(scenario.parameter("objectives"), Some("cost;longest;lateness"));
    assert_says(&Instance::build(&scenario).unwrap().remarks()[0].to_string(), &["reach A", "late"]);
    check_plans(&scenario, &solve(&scenario, &generations(5)));
}

#[test]
fn a_search_that_cannot_serve_everyone_says_who_and_why_and_offers_two_ways_on() {
    // One van cannot be at both ends by 1:00. It serves the more important, and the one at the depot's door.
    let customers = "id,x,y,window_end,priority\nEast,40,0,1,5\nWest,-40,0,1,2\nNear,1,0,,1";
    let tables = [("depots", "id,x,y\nD,0,0"), ("customers", customers)];
    let scenario = with(scenario(Kind::Routing, &tables), &[("vehicle_count", "1")]);
    let nearest = solve(&scenario, &generations(10)).nearest.unwrap();
    assert_eq!(nearest.broken.iter().map(ToString::to_string).collect::<Vec<_>>(), ["Left out: West."]);
    let remedies = Instance::build(&scenario).unwrap().remedies(&nearest.plan);
    assert_says(&remedies[0].to_string(), &["West", "windows"]);
    assert_eq!(
        repaired(scenario.clone(), &remedies, "max_unserved").parameter("max_unserved"),
        Some("0.251")
    );
    for said in ["max_unserved", "late"] {
        let scenario = repaired(scenario.clone(), &remedies, said);
        check_plans(&scenario, &solve(&scenario, &generations(10)));
    }
}
