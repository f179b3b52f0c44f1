use crate::support::{
    OnDefaultObjectives, assert_says, check_plans, example, scenario, search, shared, shortfall, solve, with,
};
use freightfront::{Algorithm, Instance, Kind, Outcome, Plan, RankedPlan, Settings};

fn quantities(outcome: &Outcome) -> impl Iterator<Item = f64> {
    let after_keys =
        outcome.plans.iter().flat_map(|entry| entry.plan.as_json().split("\"quantity\":").skip(1));
    after_keys.map(|rest| rest.split([',', '}']).next().unwrap().parse().unwrap())
}

#[test]
fn every_algorithm_ships_whole_steps_and_keeps_the_rules() {
    let variants = [
        with(example("hubei-relief"), &[("min_shipped", "0.93")]),
        with(example("hubei-relief"), &[("open_hubs", "2"), ("handling_time", "0.3")]),
        example("shanghai-dispatch"),
        with(Kind::Dispatch.generate(12, 4), &[("vehicle_capacity", "512.7"), ("min_fill", "0.63")]),
    ];
    for (variant, step) in variants.iter().flat_map(|variant| [1.0, 0.1, 2.5].map(|step| (variant, step))) {
        let scenario = with(variant.clone(), &[("quantity_step", &step.to_string())]);
        for algorithm in [Algorithm::Auto, scenario.problem.declaration().paper.algorithm] {
            let outcome = search(&scenario, algorithm, 8);
            check_plans(&scenario, &outcome);
            assert!(quantities(&outcome).count() > 0);
            assert!(
                quantities(&outcome)
                    .all(|quantity| (quantity / step - (quantity / step).round()).abs() < 1e-9)
            );
        }
    }
}

#[test]
fn stocks_and_demands_round_down_and_floors_up() {
    let tables = [
        ("suppliers", "id,x,y,stock\nS,0,0,9.9"),
        ("hubs", "id,x,y\nH,5,5"),
        ("cities", "id,x,y,demand,urgency\nC,10,0,7.5,1\nD,0,10,4.5,0.1"),
        ("parameters", "name,value\nopen_hubs,0\nquantity_step,1"),
    ];
    let scenario = scenario(Kind::Relief, &tables);
    // Of the 9 whole tonnes, D's floor of 2.25 takes 3. The shortage still counts the true demands.
    let outcome = solve(&scenario, &Settings::default());
    assert_eq!(quantities(&outcome).collect::<Vec<_>>(), [6.0, 3.0]);
    assert!((outcome.plans[0].objectives["shortage"] - (1.5 + 0.15)).abs() < 1e-9);
    let fractional = outcome.plans[0].plan.as_json().replace("6.0", "5.5").replace("3.0", "3.5");
    let verdict = Instance::build(&scenario).unwrap().evaluate(&Plan::from_json(fractional).unwrap());
    assert_says(&verdict.broken[0].to_string(), &["S → C: 5.5 is not a multiple"]);
}

#[test]
#[ignore = "needs FREIGHTFRONT_SHARED"]
fn whole_tonnes_are_within_4_percent_of_the_range_of_every_fractional_optimum() {
    let optima = std::fs::read_to_string(shared("reference/relief/hubei-relief.optimal-plans.json")).unwrap();
    let optima: Vec<RankedPlan> = serde_json::from_str(&optima).unwrap();
    let optima: Vec<_> =
        optima.iter().map(|entry| ["shortage", "delay", "cost"].map(|name| entry.objectives[name])).collect();
    let scenario = with(example("hubei-relief"), &[("quantity_step", "1")]);
    let outcome = solve(&scenario, &Settings::default());
    check_plans(&scenario, &outcome);
    let gap = shortfall(&outcome.points(), &optima);
    println!("gap {gap}");
    assert!(gap <= 0.04, "{gap}");
}

#[test]
fn an_open_hub_that_carries_nothing_is_named() {
    let instance =
        Instance::build(&with(example("hubei-relief"), &[("handling_cost", "1e6"), ("deadline", "1000")]))
            .unwrap();
    let mut run = freightfront::Run::new(&instance, &Settings::default()).unwrap();
    let notes = instance.view(&run.outcome().plans[0].plan).notes;
    assert_says(
        &notes[1].to_string(),
        &["carrying nothing", notes[0].to_string().trim_start_matches("Open hubs: ")],
    );
}
