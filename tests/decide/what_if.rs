use super::brief;
use crate::support::{assert_says, example, refusal, scenario, solve, with};
use freightfront::problems::what_if;
use freightfront::share::Shared;
use freightfront::{Kind, Scenario};

fn town(depots: &str, customers: &str, distances: &str) -> Scenario {
    scenario(Kind::Dispatch, &[("depots", depots), ("customers", customers), ("distances", distances)])
}

const DEPOTS: &str = "id,x,y,stock\nW,0,0,100\nE,10,0,100";
const CUSTOMERS: &str = "id,x,y,demand_low,demand,demand_high\nA,1,0,30,35,45\nB,8,0,,20,";
const DISTANCES: &str = "from,to,km\nE,B,3\nA,B,9";

#[test]
fn a_switch_and_a_scale_give_the_plans_of_the_edited_tables() {
    let supposed = with(
        town(DEPOTS, CUSTOMERS, DISTANCES),
        &[("switch_off", "E"), ("scale", "demand +20%; depots.stock -50%")],
    );
    let edited = town(
        "id,x,y,stock\nW,0,0,50",
        "id,x,y,demand_low,demand,demand_high\nA,1,0,36,42,54\nB,8,0,,24,",
        "from,to,km\nA,B,9",
    );
    assert_eq!(solve(&supposed, &brief()).plans, solve(&edited, &brief()).plans);
    assert_eq!(
        what_if::summary(&supposed).unwrap().to_string(),
        "What if: without E, demand +20%, stock −50%."
    );
    assert_eq!(
        Shared::from_link(&Shared::new(supposed.clone(), brief()).to_fragment()).unwrap().scenario,
        supposed
    );
}

#[test]
fn no_plan_uses_what_is_switched_off() {
    for (name, table, field) in [
        ("hubei-relief", "hubs", "/hubs/0"),
        ("shanghai-metro", "stations", "/hubs/0/station"),
        ("factory-production", "vehicles", "/tours/0/vehicle"),
    ] {
        let plan: serde_json::Value =
            serde_json::from_str(solve(&example(name), &brief()).plans[0].plan.as_json()).unwrap();
        let id = plan.pointer(field).unwrap().as_str().unwrap();
        let outcome = solve(&with(example(name), &[("switch_off", &format!("{table}:{id}"))]), &brief());
        assert!(!outcome.plans.is_empty(), "{name}");
        for entry in &outcome.plans {
            let plan: serde_json::Value = serde_json::from_str(entry.plan.as_json()).unwrap();
            let mut used = (0..100).filter_map(|index| plan.pointer(&field.replace('0', &index.to_string())));
            assert!(used.all(|used| used != id), "{name}");
        }
    }
}

#[test]
fn a_change_replaces_its_like_and_is_taken_back_whole() {
    let mut scenario = example("factory-production");
    let demand = &what_if::amounts(&scenario)[0];
    for change in
        [demand.scaled(20.0).unwrap(), what_if::switches(&scenario)[0].off(), demand.scaled(-10.0).unwrap()]
    {
        change.add_to(&mut scenario);
    }
    assert_eq!(scenario.parameter("scale"), Some("retailers.demand -10%"));
    what_if::changes(&scenario).iter().for_each(|change| change.remove_from(&mut scenario));
    assert!(scenario.is_built_in());
}

#[test]
fn a_change_that_names_nothing_is_refused() {
    let refused = |name, value| refusal(&with(town(DEPOTS, CUSTOMERS, DISTANCES), &[(name, value)]));
    assert_says(&refused("switch_off", "A"), &["parameters, row 3", "“A” cannot be switched off"]);
    assert_says(&refused("switch_off", "W; E"), &["Every row of depots is switched off"]);
    assert_says(&refused("scale", "demand 20"), &["such as “demand +20%”"]);
    assert_says(&refused("scale", "demand -101%"), &["from −100"]);
    assert_says(&refused("scale", "x +5%"), &["no column of amounts called “x”", "demand, stock, km"]);
}
