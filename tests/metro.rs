//! The metro model, its paper's algorithm and `auto`.

use crate::support::{self, OnDefaultObjectives};
use freightfront::engine::genes::{Alleles, Genes};
use freightfront::engine::indicators::SharedScale;
use freightfront::engine::{Point, Rng, dominates};
use freightfront::problems::metro::{Pair, Walkthrough, stations};
use freightfront::{Algorithm, Evaluation, Instance, Kind, Plan, Run, Scenario, Settings, Table};
use serde_json::{Value, json};
use support::{check_plans, example, refusal, search, shared, shortfall, with};

const LINE: &str = "line,station,x,y\nA,W,0,0\nA,P,10,0\nA,Q,20,0\nA,E,30,0";
const CUSTOMERS: &str = "id,x,y,demand\na,10,3,60\nb,10,-4,50\nc,20,3,40";

fn town(stations: &str, customers: &str) -> Scenario {
    let tables = [("stations", stations), ("yards", "id,x,y\nY,0,-5\nZ,30,8"), ("customers", customers)];
    support::scenario(Kind::Metro, &tables)
}

fn hub(station: &str, customers: &[&str]) -> Value {
    json!({"station": station, "line": "A", "terminal": "W", "yard": "Y", "customers": customers})
}

fn judge(scenario: &Scenario, hubs: &[Value]) -> Evaluation {
    let (instance, plan) = (Instance::build(scenario).unwrap(), json!({ "hubs": hubs }).to_string());
    let plan = Plan::from_json(plan).unwrap();
    assert_eq!(instance.view(&plan).panels.len(), 5, "any plan has a view");
    instance.evaluate(&plan)
}

fn shared_table(name: &str, path: &str) -> Table {
    Table::from_canonical_csv(name, &std::fs::read_to_string(shared(path)).unwrap())
}

/// The example's yards and customers on all of Shanghai's lines.
fn full_network() -> Scenario {
    let mut scenario = with(example("shanghai-metro"), &[("freight_lines", "")]);
    scenario.put(shared_table("stations", "reference/metro/shanghai-network.csv"));
    scenario
}

fn share_of_best_known_hypervolume(front: &[Point]) -> f64 {
    let table = shared_table("front", "reference/metro/shanghai-metro.best-front.csv");
    let point = |row| {
        support::objectives(Kind::Metro)
            .point(&["cost", "satisfaction"].map(|name| table.cell(row, name).parse().unwrap()))
    };
    let best: Vec<Point> = table.rows.iter().map(point).collect();
    let shared_scale = SharedScale::new(&best, None, 2);
    shared_scale.hypervolume(front) / shared_scale.hypervolume(&best)
}

#[test]
fn a_plan_scores_as_worked_out_by_hand() {
    let verdict = judge(&town(LINE, CUSTOMERS), &[hub("P", &["a", "b"]), hub("Q", &["c"])]);
    let (truck, metro) = (0.5 * 150.0 * 5.0, 0.1 * (110.0 * 10.0 + 40.0 * 20.0));
    let van = 0.3 * (60.0 * 3.0 + 50.0 * 4.0 + 40.0 * 3.0);
    // As [hub][customer]. P and Q are alike in every centrality, so each has half of weights that sum to ½.
    let near =
        [[9.0, 16.0, 109.0], [109.0, 116.0, 9.0]].map(|row| row.map(|square: f64| 1.0 / square.sqrt()));
    let pair = |hub: usize, at: usize, demand: f64| {
        let alpha = (0.5 * near[hub][at] / near[hub].iter().sum::<f64>() + 0.5 * demand / 150.0) / 2.0;
        alpha + (0.5 * near[hub][at] / (near[0][at] + near[1][at]) + 0.25) / 5.0
    };
    assert_eq!(verdict.broken, []);
    assert!((verdict.objectives[0] - (4000.0 + 2.0 * 3000.0 + truck + metro + van)).abs() < 1e-9);
    assert!((verdict.objectives[1] - (pair(0, 0, 60.0) + pair(0, 1, 50.0) + pair(1, 2, 40.0))).abs() < 1e-12);
}

#[test]
fn each_broken_rule_is_named() {
    let scenario = with(town(LINE, CUSTOMERS), &[("hub_capacity", "110")]);
    let second = |field: &str, value: &str| {
        let mut edited = hub("Q", &["c"]);
        edited[field] = json!(value);
        vec![hub("P", &["a", "b"]), edited]
    };
    for (hubs, rule) in [
        (vec![hub("P", &["a", "b", "c"])], "more than its capacity of 110"),
        (vec![hub("P", &["a", "b"])], "have no hub: c"),
        (vec![], "have no hub: a, b, c"),
        (vec![hub("P", &["a", "b"]), hub("Q", &[])], "Q is open but serves no one"),
        (vec![hub("P", &["a", "b"]), hub("Q", &["b", "c"])], "b is served more than once"),
        (vec![hub("P", &["a"]), hub("Q", &["b", "c"])], "unstable: b prefers P to Q"),
        (second("station", "P"), "P is listed more than once"),
        (second("station", "E"), "E cannot be a hub"),
        (second("station", "X"), "“X”, which is not in stations"),
        (second("terminal", "P"), "Q cannot be fed from P"),
        (second("line", "B"), "Q cannot be fed from W by line B"),
        (second("yard", "Z"), "W has more than one yard"),
    ] {
        let broken = judge(&scenario, &hubs).broken;
        assert!(broken.iter().any(|said| said.to_string().contains(rule)), "{rule}: {broken:?}");
    }
}

#[test]
fn centralities_of_a_line_and_a_separate_loop_are_the_textbook_ones() {
    let network = format!("{LINE}\nO,R,0,20\nO,S,5,20\nO,T,5,25\nO,R,0,20");
    let profiles = stations(&Instance::build(&town(&network, CUSTOMERS)).unwrap());
    let golden = (5.0_f64.sqrt() - 1.0) / 2.0;
    let (end, inner, looped) =
        ([1.0, 0.0, 9.0 / 6.0, golden], [2.0, 2.0, 9.0 / 4.0, 1.0], [2.0, 0.0, 2.0, 1.0]);
    assert_eq!(profiles.len(), 7);
    for (profile, expected) in profiles.iter().zip([end, inner, inner, end, looped, looped, looped]) {
        assert!(profile.centralities.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-9), "{profile:?}");
        assert_eq!(profile.capacity.is_some(), expected == inner);
    }
}

#[test]
#[ignore = "needs FREIGHTFRONT_SHARED"]
fn shanghais_most_central_stations_are_those_that_networkx_finds() {
    let scenario = full_network();
    let profiles = stations(&Instance::build(&with(scenario, &[("freight_lines", "1;2")])).unwrap());
    let totals =
        [0, 1, 2, 3].map(|kind| profiles.iter().map(|station| station.centralities[kind]).sum::<f64>());
    let weights = [0.061, 0.127, 0.264, 0.548];
    let score = |of: [f64; 4]| (0..4).map(|kind| weights[kind] * of[kind] / totals[kind]).sum::<f64>();
    let candidates = profiles.iter().filter(|station| station.capacity.is_some());
    let mut scored: Vec<_> =
        candidates.map(|station| (score(station.centralities), &station.place.id)).collect();
    scored.sort_by(|a, b| b.0.total_cmp(&a.0));
    let leaders: Vec<String> = scored[..5].iter().map(|(score, name)| format!("{name} {score:.5}")).collect();
    assert_eq!(profiles.len(), 403);
    assert_eq!(
        leaders,
        [
            "南京西路 0.03102",
            "人民广场 0.02937",
            "陕西南路 0.02634",
            "静安寺 0.02536",
            "一大会址·黄陂南路 0.02479"
        ]
    );
}

#[test]
fn an_order_column_and_an_interchanges_first_filled_cells_hold() {
    let shuffled = "line,station,x,y,order,capacity\nB,Q,,,,\nB,N,,,,\nA,Q,20,0,3,70\nA,E,30,0,4,\n\
                    A,W,0,0,1,\nA,P,10,0,2,\nC,Q,20,0,,999\nC,N,,,,";
    let scenario = with(town(shuffled, CUSTOMERS), &[("freight_lines", "A")]);
    let verdict = judge(&scenario, &[hub("P", &["a", "b"]), hub("Q", &["c"])]);
    assert_eq!((verdict.objectives[0].round(), verdict.broken), (10_715.0, vec![]));
    assert_eq!(stations(&Instance::build(&scenario).unwrap())[0].capacity, Some(70.0));
}

#[test]
fn the_walkthrough_shows_each_round() {
    let instance = Instance::build(&with(town(LINE, CUSTOMERS), &[("hub_capacity", "100")])).unwrap();
    let pair = |customer, hub| Pair { customer, hub };
    let both = Walkthrough::new(&instance, &["P", "Q"]).unwrap();
    let [first, second] = &both.rounds[..] else { panic!("{:?}", both.rounds) };
    assert_eq!(first.proposals, [pair(0, 0), pair(1, 0), pair(2, 1)]);
    assert_eq!((&first.rejections, &first.held), (&vec![pair(1, 0)], &vec![vec![0], vec![2]]));
    assert_eq!((&second.proposals, &second.held), (&vec![pair(1, 1)], &vec![vec![0], vec![2, 1]]));
    assert!(both.unmatched.is_empty() && both.blocking.is_empty());

    // P passes over b, who does not fit after a, and keeps the smaller c.
    let short = Walkthrough::new(&instance, &["P"]).unwrap();
    assert_eq!((&short.rounds.last().unwrap().held, short.unmatched), (&vec![vec![0, 2]], vec![1]));
    assert_eq!(Walkthrough::new(&instance, &[""; 0]).unwrap().unmatched, [0, 1, 2]);
}

#[test]
fn the_matching_finds_a_blocking_pair_exactly_when_its_definition_does() {
    let (instance, mut rng) = (Instance::build(&example("shanghai-metro")).unwrap(), Rng::new(1));
    let candidates = stations(&instance).into_iter().filter(|station| station.capacity.is_some());
    let mut names: Vec<String> = candidates.map(|station| station.place.id).collect();
    let mut unstable = 0;
    for _ in 0..300 {
        rng.shuffle(&mut names);
        let Walkthrough { hubs, customers, rounds, blocking, .. } =
            Walkthrough::new(&instance, &names[..12]).unwrap();
        let held = &rounds.last().unwrap().held;
        let blocks = |at: usize, hub: usize| {
            let better = hubs[hub].preferences.iter().map(|liked| liked.0).take_while(|&other| other != at);
            let load: f64 =
                better.filter(|other| held[hub].contains(other)).map(|other| customers[other].size).sum();
            load + customers[at].size <= hubs[hub].size
        };
        let envies = |at: usize| {
            let choices = customers[at].preferences.iter().map(|liked| liked.0);
            choices.take_while(|&hub| !held[hub].contains(&at)).any(|hub| blocks(at, hub))
        };
        assert_eq!((0..customers.len()).any(envies), !blocking.is_empty());
        unstable += usize::from(!blocking.is_empty());
    }
    assert!((1..100).contains(&unstable), "{unstable}");
}

#[test]
fn bad_input_is_refused_with_its_rows_and_a_remedy() {
    let set = |name, value| with(town(LINE, CUSTOMERS), &[(name, value)]);
    let line = |rows: &str| town(&format!("{LINE}\n{rows}"), CUSTOMERS);
    let crowd = town(LINE, "id,x,y,demand\na,1,1,210\nb,2,2,210\nc,3,3,210");
    for (scenario, place, remedy) in [
        (set("hub_capacity", "55"), "customers, row 2, column demand", "split the customer"),
        (set("hub_capacity", "70"), "customers, rows 2, 3 and 4", "together handle 140. Raise hub_capacity"),
        (crowd, "customers, rows 2, 3 and 4", "at most 2 of the 3 fit"),
        (
            set("freight_lines", "A; 9"),
            "parameters, row 3",
            "names 9, but stations has no such line. Use any of A",
        ),
        (line("A,W,0,0"), "stations, column line", "not a loop"),
        (line("A,P,10,0"), "stations, rows 3 and 6", "give the branch a line name of its own"),
        (line("A,F,,"), "stations, row 6", "Give them lon and lat"),
        (
            town("line,station,x,y,order\nA,W,0,0,1\nA,P,1,0,\nA,E,2,0,3", CUSTOMERS),
            "row 3, column order",
            "or for none",
        ),
        (town(LINE, "id,x,y,demand\na,1,1,0"), "customers, row 2, column demand", "above 0"),
        (town(LINE, "id,x,y,demand\na,,,5"), "customers, row 2", "give its pairs in distances"),
    ] {
        let said = refusal(&scenario);
        assert!(said.contains(place) && said.contains(remedy), "{said}");
    }
}

#[test]
fn customers_who_cannot_be_packed_are_named_by_the_nearest_plan() {
    let scenario = town(LINE, "id,x,y,demand\na,1,1,210\nb,2,2,210\nc,3,3,210\nd,4,4,10");
    for algorithm in [Algorithm::Auto, Algorithm::Nsga2Gs] {
        let outcome =
            support::solve(&scenario, &Settings { generations: Some(5), ..Settings::of(algorithm, 1) });
        assert!(outcome.plans.is_empty());
        assert!(outcome.nearest.unwrap().broken[0].to_string().contains("have no hub"));
    }
}

#[test]
fn every_algorithm_keeps_the_rules_on_unusual_instances() {
    let mut measured = town(LINE, "id,demand\na,60\nb,50");
    measured.put(Table::from_canonical_csv("distances", "from,to,km\nP,a,2\na,Q,9\nP,b,7\nQ,b,1\nY,W,40"));
    let shanghai = |settings| with(example("shanghai-metro"), settings);
    let scenarios = [
        measured,
        town(LINE, "id,x,y,demand\nalone,10,0,5"),
        town(LINE, "id,x,y,demand\na,15,1,300\nb,15,1,300"),
        town(&format!("{LINE}\nB,R,0,9\nB,S,9,9\nB,T,18,9\nC,Q,20,0\nC,U,25,5\nC,E,30,0"), CUSTOMERS),
        shanghai(&[("freight_lines", ""), ("detour", "1.3")]),
        shanghai(&[("hub_capacity", "150"), ("hub_cost", "0"), ("terminal_cost", "0")]),
        shanghai(&[("weight_distance", "0"), ("hub_weight_distance", "0")]),
        Kind::Metro.generate(1, 1),
        Kind::Metro.generate(80, 2),
    ];
    for scenario in scenarios {
        check_plans(&scenario, &search(&scenario, Algorithm::Auto, 3));
        check_plans(&scenario, &search(&scenario, Algorithm::Nsga2Gs, 15));
    }
    check_plans(&shanghai(&[]), &search(&shanghai(&[]), Algorithm::Nsga2, 50));
}

#[test]
#[ignore = "needs FREIGHTFRONT_SHARED"]
fn both_searches_keep_the_rules_on_all_of_shanghais_lines() {
    let scenario = full_network();
    check_plans(&scenario, &search(&scenario, Algorithm::Auto, 3));
    check_plans(&scenario, &search(&scenario, Algorithm::Nsga2Gs, 15));
}

/// The front of all chromosomes.
fn enumerated_front(instance: &Instance) -> Vec<Point> {
    let mut run = Run::new(instance, &Settings::of(Algorithm::Nsga2Gs, 1)).unwrap();
    let traceable = run.traceable().unwrap();
    let strings = traceable.layout().strings().iter().flat_map(|string| match &string.alleles {
        Alleles::Choice(options) => options.clone(),
        _ => vec![2; string.span.len()],
    });
    let (options, mut points): (Vec<u32>, Vec<Point>) = (strings.collect(), Vec::new());
    for number in 0..options.iter().product() {
        let digits = options
            .iter()
            .scan(number, |rest: &mut u32, base| Some(std::mem::replace(rest, *rest / base) % base));
        let verdict =
            instance.evaluate(&traceable.decode(&Genes { reals: vec![], choices: digits.collect() }));
        points.extend(
            verdict.broken.is_empty().then(|| support::objectives(Kind::Metro).point(&verdict.objectives)),
        );
    }
    points.iter().copied().filter(|point| !points.iter().any(|other| dominates(other, point))).collect()
}

#[test]
fn a_tiny_instance_gives_the_front_of_all_chromosomes_and_auto_stops_early() {
    let customers = "id,x,y,demand\na,4,2,90\nb,11,-2,60\nc,13,3,75\nd,19,1,55\ne,26,-3,100\nf,23,2,65";
    let line = "line,station,x,y\nA,W,0,0\nA,P,5,0\nA,Q,12,0\nA,R,18,0\nA,S,25,0\nA,E,30,0";
    let scenario = with(town(line, customers), &[("hub_capacity", "250"), ("terminal_cost", "300")]);
    let instance = Instance::build(&scenario).unwrap();
    let front = enumerated_front(&instance);
    for algorithm in [Algorithm::Nsga2, Algorithm::Nsga2Gs] {
        let found = search(&scenario, algorithm, 100).points();
        assert!(found.len() > 2 && shortfall(&found, &front) < 1e-9 && shortfall(&front, &found) < 1e-9);
    }
    let mut run = Run::new(&instance, &Settings::default()).unwrap();
    while !run.is_finished() {
        run.step();
    }
    assert!(run.is_exhausted() && shortfall(&run.outcome().points(), &front) < 1e-9);
}

#[test]
#[ignore = "needs FREIGHTFRONT_SHARED"]
fn the_papers_algorithm_reaches_95_percent_of_the_best_known_hypervolume() {
    let scenario = example("shanghai-metro");
    let outcome = support::solve(&scenario, &Settings::of(Algorithm::Nsga2Gs, 1));
    check_plans(&scenario, &outcome);
    assert!(share_of_best_known_hypervolume(&outcome.points()) >= 0.95);
}

#[test]
#[ignore = "needs FREIGHTFRONT_SHARED"]
fn auto_is_within_a_thousandth_of_the_best_known_hypervolume() {
    let outcome = support::solve(&example("shanghai-metro"), &Settings::default());
    assert!(share_of_best_known_hypervolume(&outcome.points()) >= 0.999);
}

#[test]
fn auto_has_more_hypervolume_than_a_short_run_of_the_papers_algorithm_and_a_longer_run_loses_no_ground() {
    let scenario = example("shanghai-metro");
    let (short, full) =
        (search(&scenario, Algorithm::Auto, 5), support::solve(&scenario, &Settings::default()));
    check_plans(&scenario, &full);
    let papers = search(&scenario, Algorithm::Nsga2Gs, 200).points();
    let shared_scale = SharedScale::new(&papers, None, 2);
    assert!(shared_scale.hypervolume(&full.points()) > shared_scale.hypervolume(&papers));
    assert!(full.plans.len() == 200 || shortfall(&full.points(), &short.points()) < 1e-8);
    assert_eq!(short, search(&scenario, Algorithm::Auto, 5));
}

#[test]
fn auto_fills_a_front_at_ten_times_the_size() {
    assert!(search(&Kind::Metro.generate(500, 1), Algorithm::Auto, 10).plans.len() >= 20);
}
