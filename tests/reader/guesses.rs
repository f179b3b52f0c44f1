//! What the reader guesses, what it leaves alone, and how the user overrules it.

use super::*;
use freightfront::files::read::{ColumnMatch, DepotRow, Matches, Positions, Review, SheetMatch, TimeUnit};
use freightfront::files::write;
use freightfront::scenario::Fix;
use freightfront::{Instance, Kind};

const DEPOT: (&str, &str) = ("depots", "id|x|y\nW|0|0");

fn review(sheets: &[(&str, &str)], current: Option<&Scenario>, options: &Options) -> Review {
    read::review(&[workbook(sheets)], current, options).unwrap()
}

fn reading(sheets: &[(&str, &str)], options: &Options) -> Reading {
    review(sheets, None, options).into_reading().unwrap()
}

fn onto_an_example() -> Options {
    Options { keep: Some(Vec::new()), ..Options::default() }
}

#[test]
fn an_examples_table_stays_only_if_it_is_asked_for() {
    let example = support::example("hubei-relief");
    let sheets =
        [("Suppliers", "Name|Lat|Long|Stock\nNorth|-36.8|146.1|300"), ("Blatt2", "Ort|Bedarf\nAlder|5")];
    let fresh = review(&sheets, Some(&example), &onto_an_example());
    assert_eq!(
        fresh.scenario.tables.iter().map(|table| &*table.name).collect::<Vec<_>>(),
        ["suppliers", "parameters"]
    );
    assert_eq!((fresh.scenario.parameter("detour"), fresh.sheets[1].table.clone()), (None, None));
    assert!(fresh.others.contains(&("cities".into(), false)));
    let kept =
        review(&sheets, Some(&example), &Options { keep: Some(vec!["cities".into()]), ..Options::default() });
    assert_eq!((kept.scenario.table("cities"), kept.scenario.table("hubs")), (example.table("cities"), None));
}

#[test]
fn a_plan_sheet_alone_joins_the_data_on_screen() {
    for &problem in Kind::LOGISTICS {
        let example = Scenario::first(problem);
        let outcome = support::solve(&example, &Settings { generations: Some(1), ..Settings::default() });
        let sheet = Instance::build(&example).unwrap().plan_sheet(&outcome.plans[0].plan);
        for name in ["current_plan.csv", "freightfront-plan-3.csv", "export.csv"] {
            let files = [file(name, freightfront::export::csv(&sheet, freightfront::Lang::En))];
            let joined = read::review(&files, Some(&example), &onto_an_example()).unwrap();
            let mut expected = example.clone();
            expected.put(joined.scenario.table("current_plan").unwrap().clone());
            assert_eq!(joined.scenario, expected, "{problem:?} {name}");
            assert_eq!(expected.table("current_plan").unwrap().rows.len(), sheet.rows.len());
            assert!(!joined.has_guesses);
        }
    }
}

#[test]
fn canonical_files_need_no_review() {
    for example in examples() {
        let found = read::review(&write::folder(&example), None, &Options::default()).unwrap();
        assert!(!found.has_guesses && !found.is_unsure && found.remarks.is_empty(), "{found:?}");
    }
}

#[test]
fn productions_long_windows_stay_hours() {
    let example = support::example("factory-production");
    let mut files = write::folder(&example);
    files.retain(|file| file.name != "parameters.csv");
    assert_eq!(open(&files).unwrap().scenario, example);
}

#[test]
fn plain_times_are_guessed_unless_the_problem_is_named_or_the_user_says() {
    let customers = ("customers", "id|x|y|window_start|window_end|service\nA|3|4|30|90|6");
    let times = |sheets: &[(&str, &str)], time_unit| {
        let found = reading(sheets, &Options { time_unit, ..Options::default() });
        let cells = ["window_end", "service"].map(|name| column(&found, "customers", name)[0]).join(" ");
        (cells, found.scenario.parameter("speed").map(String::from))
    };
    assert_eq!(times(&[DEPOT, customers], None), ("1.5 0.1".into(), Some("60".into())));
    assert_eq!(times(&[DEPOT, customers], Some(TimeUnit::Hours)), ("90 6".into(), None));
    assert_eq!(times(&[DEPOT, customers, ("parameters", "problem|routing")], None), ("90 6".into(), None));
    let stops = ("customers", "id|x|y|window_start|window_end|service\nA|3|4|8|12|15");
    assert_eq!(times(&[DEPOT, stops], None), ("12 0.25".into(), None));
}

#[test]
fn degrees_under_x_and_y_are_guessed_in_either_order_and_can_be_overruled() {
    let first = |text, positions| {
        let found = reading(&[("Sheet1", text)], &Options { positions, ..Options::default() });
        ["lon", "lat", "x"].map(|name| column(&found, "depots", name)[0]).join(" ")
    };
    let degrees = "id|x|y|demand\n0|117.24|31.81|0\n1|117.32|31.84|5";
    assert_eq!(first(degrees, None), "117.24 31.81 ");
    assert_eq!(first(degrees, Some(Positions::Km)), "  117.24");
    assert_eq!(first("id|x|y|demand\n0|31.81|117.24|0\n1|31.84|117.32|5", None), "117.24 31.81 ");
    let plane = "id|x|y|demand\n0|35.25|40.75|0\n1|2.55|88.15|5\n2|71.05|9.35|5";
    assert_eq!([first(plane, None), first(plane, Some(Positions::Degrees))], ["  35.25", "35.25 40.75 "]);
}

#[test]
fn a_depot_is_found_by_type_name_or_place_and_a_shop_called_depot_is_not() {
    let depots = |text, depot_row| {
        let found = review(&[("Sheet1", text)], None, &Options { depot_row, ..Options::default() });
        let table = found.scenario.table("depots").cloned().unwrap_or_default();
        table.rows.iter().map(|row| table.cell(row, "id")).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(depots("id|类型|x|y\nA|客户|1|1\nB|仓库|2|2\nC|客户|3|3\nD|仓库|4|4", None), "B D");
    assert_eq!(depots("id|x|y|demand\nA|1|1|4\nB|3|3|4\nMain depot|2|2|", None), "Main depot");
    let shops = "id|x|y|demand\nYard|1|1|0\nHome Depot|2|2|5\nC|3|3|4";
    assert_eq!(depots(shops, None), "Yard");
    assert_eq!([depots(shops, Some(DepotRow::At(4))), depots(shops, Some(DepotRow::Absent))], ["C", ""]);
}

#[test]
fn replacing_ones_own_customers_takes_no_depot_from_them() {
    for own in ["chengdu-deliveries", "shanghai-dispatch"] {
        let found = drop_on(own, "customers.csv", "id,lon,lat,demand\nA,104,30,0\nB,104.1,30.1,5\n").unwrap();
        assert_eq!(column(&found, "customers", "id"), ["A", "B"]);
        assert_eq!(found.scenario.table("depots"), support::example(own).table("depots"));
    }
}

#[test]
fn stock_makes_dispatch_unless_something_asks_for_more() {
    let stocked = ("depots", "id|x|y|stock\nW|0|0|9");
    let customers = ("customers", "id|x|y|demand\nA|3|4|5");
    let problem = |sheets: &[(&str, &str)]| reading(sheets, &Options::default()).scenario.problem;
    assert_eq!(problem(&[stocked, customers]), Kind::Dispatch);
    assert_eq!(problem(&[DEPOT, customers]), Kind::Routing);
    assert_eq!(problem(&[stocked, ("customers", "id|x|y|demand|Unloading (min)\nA|3|4|5|9")]), Kind::Routing);
    assert_eq!(problem(&[stocked, customers, ("Vans", "Van|Capacity\nBlue|9")]), Kind::Routing);
    assert_eq!(problem(&[stocked, customers, ("distances", "from|to|km\nW|A|closed")]), Kind::Routing);
}

#[test]
fn tables_that_suit_several_problems_are_asked_about() {
    let sheets = [("Sheet1", "id|x|y|stock\nW|0|0|9"), ("Sheet2", "id|x|y|demand\nA|3|4|5")];
    let found = review(&sheets, None, &Options::default());
    assert!(found.is_unsure && found.remarks.iter().any(|remark| remark.fix == Some(Fix::ChooseProblem)));
    let chosen = review(&sheets, None, &Options { problem: Some(Kind::Relief), ..Options::default() });
    assert!(!chosen.is_unsure && Instance::build(&chosen.scenario).is_ok());
    let lone = review(&sheets[..1], None, &Options::default()).into_reading().unwrap_err().to_string();
    assert!(lone.contains("which problem") && !lone.contains("is missing"), "{lone}");
}

#[test]
fn a_users_matches_overrule_names_and_hold_for_the_next_file() {
    let sheets = |amount| {
        [
            ("Blatt1", "Ort|x|y\nW|0|0".to_owned()),
            ("Blatt2", format!("Ort|x|y|demand|Menge (kg)\nA|3|4|1|{amount}")),
        ]
    };
    let read = |amount: u32, matches: &Matches| {
        let sheets = sheets(amount);
        let sheets = [0, 1].map(|at| (sheets[at].0, &*sheets[at].1));
        review(&sheets, None, &Options { matches: matches.clone(), ..Options::default() })
    };
    let mut matches = Matches::default();
    for (sheet, table) in read(5, &matches).sheets.into_iter().zip(["depots", "customers"]) {
        matches.set_sheet(SheetMatch { key: sheet.key, problem: Kind::Routing, table: Some(table.into()) });
    }
    matches.set_column(ColumnMatch {
        table: "customers".into(),
        heading: "Menge (kg)".into(),
        field: Some("demand".into()),
    });
    let next = read(70, &matches).into_reading().unwrap();
    assert_eq!(
        (column(&next, "customers", "demand"), next.scenario.parameter("unit")),
        (vec!["70"], Some("kg"))
    );
    Instance::build(&next.scenario).unwrap();
}

#[test]
fn matches_that_browsers_have_kept_still_open() {
    let kept = r#"{"sheets":[{"key":"a|b","problem":"routing","table":null}],"columns":[{"table":"customers","heading":"Menge","field":"demand"}]}"#;
    let matches: Matches = serde_json::from_str(kept).unwrap();
    assert_eq!(
        (matches.sheets[0].problem, matches.columns[0].field.as_deref()),
        (Kind::Routing, Some("demand"))
    );
}

#[test]
fn goods_take_the_demands_unit_and_others_are_converted_or_refused() {
    let customers = ("customers", "id|x|y|Weight (kg)|Volume (m3)\nA|3|4|500|2");
    let found = reading(&[DEPOT, customers, ("vehicles", "id|Payload (t)\nV|1.5")], &Options::default());
    assert_eq!(
        (found.scenario.parameter("unit"), column(&found, "vehicles", "capacity")),
        (Some("kg"), vec!["1500"])
    );
    assert_says(&said(&found.remarks), &["Volume (m3): This is a measure of load too"]);
    let mixed =
        review(&[DEPOT, customers, ("vehicles", "id|Capacity (boxes)\nV|9")], None, &Options::default());
    assert_says(&mixed.into_reading().unwrap_err().to_string(), &["“boxes” cannot be converted to kg"]);
}

#[test]
fn an_empty_column_or_row_inside_one_table_does_not_part_it() {
    let text = "id|x|y||demand|Vehicle|Count\nA|1|1||5|Blue|2\n\nB|2|2||6|Red|1";
    let found = reading(&[DEPOT, ("customers", text)], &Options::default());
    assert_eq!(
        (column(&found, "customers", "demand"), found.scenario.table("vehicles")),
        (vec!["5", "6"], None)
    );
}

#[test]
fn a_matrix_with_numbers_for_ids_is_told_from_one_with_none() {
    let places = ("customers", "id|demand\n0|0\n1|5\n2|5");
    let km = |matrix| {
        let found = review(&[places, ("distances", matrix)], None, &Options::default()).into_reading()?;
        Ok(found
            .scenario
            .table("distances")
            .unwrap()
            .rows
            .iter()
            .map(|row| row.cells.join(" "))
            .collect::<Vec<_>>()
            .join(", "))
    };
    let expected = Ok::<_, Diagnostics>("0 1 1, 0 2 2, 1 0 1, 1 2 7, 2 0 2, 2 1 7".to_owned());
    for matrix in ["0|1|2\n1|0|7\n2|7|0", "|0|1|2\n0|0|1|2\n1|1|0|7\n2|2|7|0", "0|1|2\n0|1|2\n1|0|7\n2|7|0"] {
        assert_eq!(km(matrix), expected, "{matrix}");
    }
    assert_says(&km("0|4\n4|0").unwrap_err().to_string(), &["of 2 places where the tables list 3"]);
}

fn from_csv(name: &str, text: &str) -> Reading {
    open(&[file(name, text)]).unwrap()
}

#[test]
fn a_depot_among_the_customers_has_their_columns_and_units() {
    let found = from_csv("stops.csv", "Boxes,x,y,Shop,Unload\n-,-,-,,min\n0,1,2,Yard,\n5,3,4,A,6\n");
    assert_eq!(found.scenario.problem, Kind::Routing);
    let cells = [("depots", "id"), ("depots", "stock"), ("customers", "service")];
    assert_eq!(cells.map(|(table, name)| column(&found, table, name)), [["Yard"], [""], ["0.1"]]);
}

#[test]
fn a_capacity_above_or_among_the_customers_is_the_vehicles() {
    for text in [
        "车辆载重,8\nid,x,y,demand\n0,0,0,0\n1,3,4,5\n",
        "id,x,y,demand,CAPACITY\n0,0,0,0,8\n1,3,4,5,\n",
        "id,x,y,demand,vehicle_capacity\n0,0,0,0,8\n1,3,4,5,8\n",
    ] {
        let found = from_csv("customers.csv", text);
        assert_eq!(
            (found.scenario.parameter("vehicle_capacity"), column(&found, "depots", "stock")),
            (Some("8"), vec![""]),
            "{text}"
        );
    }
}

#[test]
fn two_orders_of_one_customer_go_by_their_numbers_and_pickups_are_warned_of() {
    let found = from_csv(
        "data.csv",
        "Order No,Customer,x,y,Qty,Pickup\n1,Yard,0,0,,\n2,Acme,3,4,4,1\n3,Acme,3,4,3,0\n",
    );
    assert_eq!(["id", "name"].map(|name| column(&found, "customers", name)), [["2", "3"], ["Acme", "Acme"]]);
    assert_says(&said(&found.remarks), &["“Pickup” takes up no room"]);
}

#[test]
fn a_total_that_counts_the_depots_row_is_skipped() {
    let found = from_csv("stops.csv", "id,x,y,demand\nYard,10,20,0\nA,3,4,5\nB,1,2,6\nTotal,14,26,11\n");
    assert_eq!(column(&found, "customers", "id"), ["A", "B"]);
    assert_says(&said(&found.remarks), &["row 5: Skipped the total row"]);
}
