//! Prins–Prodhon and CVRPLIB files as dispatch scenarios.

use crate::support;
use freightfront::Settings;
use freightfront::files::benchmark::{read, recognises};

/// Two customers, then two depots: the first is near but too small for both.
const PRINS: &str = "2\n2\n\n0 0\n0 10\n\n1 1\n3 4\n\n30\n\n15\n40\n\n10\n12\n\n500\n700\n\n1000\n\n0\n";
const CVRP: &str = "NAME : tiny\r\nCOMMENT : (a: b)\r\nTYPE : CVRP\r\nDIMENSION: 3\r\nEDGE_WEIGHT_TYPE : EUC_2D\r\n\
    CAPACITY : 10\r\nNODE_COORD_SECTION\r\n1 0 0\r\n2 1 1\r\n3 4 5\r\nDEMAND_SECTION\r\n1 0\r\n2 4\r\n3 6\r\n\
    DEPOT_SECTION\r\n 1\r\n -1\r\nEOF\r\n";

fn least_cost(file_name: &str, text: &str) -> f64 {
    let settings = Settings { only: Some("cost".into()), generations: Some(2), ..Settings::default() };
    support::solve(&read(file_name, text).unwrap(), &settings).plans[0].objectives["cost"]
}

#[test]
fn a_prins_file_rounds_a_hundred_times_the_distance_up_unless_its_flag_is_set() {
    let legs = [82_f64.sqrt(), 13_f64.sqrt(), 45_f64.sqrt()];
    assert_eq!(least_cost("a.dat", PRINS), 700.0 + 1000.0 + 906.0 + 361.0 + 671.0);
    let plain = least_cost("a.dat", &PRINS.replace("\n0\n", "\n1\n"));
    assert!((plain - 1700.0 - legs.iter().sum::<f64>()).abs() < 1e-9);
}

#[test]
fn a_cvrplib_file_rounds_distances_as_its_weight_type_says() {
    assert_eq!(least_cost("a.vrp", CVRP), 1.0 + 5.0 + 6.0);
    assert_eq!(least_cost("a.vrp", &CVRP.replace("EUC_2D", "CEIL_2D")), 2.0 + 5.0 + 7.0);
}

#[test]
fn a_cvrplib_file_may_list_its_distances() {
    for (format, cells, cost) in [
        ("LOWER_ROW", "2\n3 4", 9.0),
        ("UPPER_DIAG_ROW", "0 2 3\n0 4\n0", 9.0),
        ("FULL_MATRIX", "0 1 50\n50 0 2\n4 50 0", 7.0),
    ] {
        let text = format!(
            "TYPE: CVRP\nDIMENSION: 3\nCAPACITY: 9\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: {format}\n\
            EDGE_WEIGHT_SECTION\n{cells}\nDEMAND_SECTION\n1 0\n2 4\n3 5\n"
        );
        assert_eq!(least_cost("renamed.txt", &text), cost, "{format}");
    }
}

#[test]
fn tables_are_not_taken_for_benchmarks() {
    assert!(recognises("A.DAT", PRINS) && recognises("empty.vrp", ""));
    assert!(!recognises("depots.dat", "id\tstock\nD\t5") && !recognises("numbers.csv", PRINS));
}

#[test]
fn a_damaged_file_is_refused_at_its_line() {
    for (file_name, text, said) in [
        ("a.dat", PRINS.replace("\n12\n", "\nlots\n"), "a.dat, row 16: Demand"),
        ("a.dat", PRINS.replace("\n0\n", "\n"), "ends where “Distance flag”"),
        ("a.dat", format!("{PRINS}7"), "“7” stands after all that 2 customers and 2 depots need"),
        ("a.dat", "900000000000 5".into(), "at most 3,000"),
        ("a.vrp", CVRP.replace(": 3", ": 90000"), "at most 3,000"),
        ("a.vrp", CVRP.replace("3 4 5", "2 4 5"), "row 10: Node 2 stands twice"),
        ("a.vrp", CVRP.replace(": 3", ": 2"), "row 10: “3” stands where a keyword should"),
        ("a.vrp", CVRP.replace("CAPACITY : 10", ""), "needs CAPACITY"),
        ("a.vrp", CVRP.replace("EUC_2D", "GEO"), "Use one of EUC_2D"),
        ("a.vrp", CVRP.replace("NAME : tiny", "PRIZE : 200"), "row 1: “PRIZE” states a rule"),
        ("a.vrp", CVRP.replace("1 0\r\n2 4", "1 3\r\n2 4"), "Node 1 is the depot"),
    ] {
        let refusal = read(file_name, &text).unwrap_err().to_string();
        assert!(refusal.contains(said), "{refusal}");
    }
}

#[test]
fn a_file_cut_short_is_never_read_as_a_smaller_one() {
    for (file_name, text, last_needed) in
        [("a.dat", PRINS, PRINS.len() - 1), ("a.vrp", CVRP, CVRP.find("6\r").unwrap() + 1)]
    {
        assert!((0..last_needed).all(|length| read(file_name, &text[..length]).is_err()), "{file_name}");
    }
}
