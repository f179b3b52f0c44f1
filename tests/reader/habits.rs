//! Ways of keeping a sheet, each in several wordings and beside what must not be taken for it.

use super::*;

const DEPOT: (&str, &str) = ("Depot", "Name | Lat | Lon\nYard | 51.41 | -2.56");

fn read(sheets: &[(&str, &str)]) -> Reading {
    open(&[workbook(sheets)]).unwrap_or_else(|faults| panic!("{faults}"))
}

/// Two shops, with one more column.
fn shops(heading: &str, [first, second]: [&str; 2]) -> Reading {
    let text =
        format!("Shop | Lat | Lon | {heading}\nA | 51.45 | -2.59 | {first}\nB | 51.46 | -2.61 | {second}");
    read(&[("Shops", &text), DEPOT])
}

fn windows(reading: &Reading) -> [Vec<&str>; 2] {
    ["window_start", "window_end"].map(|name| column(reading, "customers", name))
}

#[test]
fn the_unit_of_a_matrix_may_stand_anywhere_around_it() {
    let matrix = |name: &str, above: &str, below: &str| {
        let text = format!(
            "{above}\n | Depot | A | B\nDepot | 0 | 10 | 20\nA | 10 | 0 | 5\nB | 20 | 5 | 0\n\n{below}"
        );
        read(&[("Drops", "Customer | Boxes\nA | 1\nB | 2"), (name, &text)])
    };
    // A mile is 1.609344 km.
    for (name, above, below, km) in [
        ("Distances", "Road miles between sites", "", "16.09344"),
        ("Distances", "", "All in miles", "16.09344"),
        ("Miles by road", "", "", "16.09344"),
        ("Distances", "", "注：单位为米", "0.01"),
        ("Distances", "Last mile network", "", "10"),
        ("Distances", "Shops within 50 miles", "", "10"),
        ("Distances", "大米配送距离", "", "10"),
    ] {
        assert_eq!(column(&matrix(name, above, below), "distances", "km")[0], km, "{name} {above} {below}");
    }
    assert_says(&said(&matrix("Mileage", "", "").remarks), &["read as km"]);
}

#[test]
fn windows_may_all_be_in_words() {
    assert_eq!(windows(&shops("Slot", ["AM", "PM"])), [["", "12"], ["12", ""]]);
    assert_eq!(windows(&shops("Time", ["by noon", "after 13:00"])), [["", "13"], ["12", ""]]);
    assert_eq!(windows(&shops("送达要求", ["10点半前", "全天"])), [["", ""], ["10.5", ""]]);
    assert_eq!(windows(&shops("Notes", ["before 10am", "by the church"])), [["", ""], ["", ""]]);
    let beside = |heading, cells| shops(&format!("Round | {heading}"), cells);
    assert_eq!(windows(&beside("Open", ["AM | 8:00", "PM | 14:00"])), [["8", "14"], ["", ""]]);
    assert_eq!(windows(&beside("Hours", ["AM | 8-10", "PM | 14-16"])), [["8", "14"], ["10", "16"]]);
}

#[test]
fn a_leading_zero_makes_clock_times() {
    assert_eq!(windows(&shops("Window", ["0830-1200", "1300-1745"])), [["8.5", "13"], ["12", "17.75"]]);
    assert_eq!(windows(&shops("Window", ["600-1200", "900-1200"])), [["10", "15"], ["20", "20"]]);
}

#[test]
fn a_demand_is_known_by_the_unit_in_its_cells() {
    let reading = shops("Gross", ["120 kg", "0.5 t"]);
    assert_eq!(column(&reading, "customers", "demand"), ["120", "500"]);
    assert_eq!(column(&shops("Returns", ["2 crates", "1 crate"]), "customers", "demand"), ["", ""]);
}

#[test]
fn a_stop_goes_by_its_work_and_other_times_are_asked_about() {
    for heading in ["Pumping time", "交接用时"] {
        assert_eq!(column(&shops(heading, ["15 min", "0:30"]), "customers", "service"), ["0.25", "0.5"]);
    }
    assert_says(&said(&shops("Cut-off", ["11:00", "14:00"]).remarks), &["does not heed these times"]);
}

#[test]
fn a_row_marked_as_out_of_use_is_warned_of() {
    assert_says(&said(&shops("Status", ["OK", "Cancelled"]).remarks), &["row 3", "out of use"]);
}

#[test]
fn subtotals_may_carry_the_name_of_their_group() {
    let text = "Shop | Lat | Lon | Boxes\nA | 51.45 | -2.59 | 2\nNorth total | | | 2
        Fuel Total | 51.46 | -2.61 | 3\n城西小计 | | | 3";
    assert_eq!(column(&read(&[("Shops", text), DEPOT]), "customers", "id"), ["A", "Fuel Total"]);
}

#[test]
fn headings_may_run_down_the_side() {
    let reading = read(&[
        ("学校", "学校 | 一小 | 二小\n经度 | 117.21 | 117.23\n纬度 | 31.85 | 31.87\n份数 | 300 | 360"),
        ("中央厨房", "名称 | 厨房\n经度 | 117.25\n纬度 | 31.82"),
    ]);
    assert_eq!(column(&reading, "customers", "demand"), ["300", "360"]);
    assert_eq!(column(&reading, "depots", "lon"), ["117.25"]);
}

#[test]
fn the_depot_and_the_fleet_may_be_lines_above_the_list() {
    for start in ["Start from | -33.88, 151.12", "Depot | -33.88 | 151.12"] {
        let text = format!(
            "{start}\nVans | 2\nBoxes per van | 18\n
            Recipient | Lat | Lon | Boxes\nA | -33.81 | 151.11 | 2\nB | -33.83 | 151.15 | 3"
        );
        let reading = read(&[("Friday", &text)]);
        assert_eq!(["lat", "lon"].map(|axis| column(&reading, "depots", axis)), [["-33.88"], ["151.12"]]);
        let fleet = ["vehicle_count", "vehicle_capacity"].map(|name| reading.scenario.parameter(name));
        assert_eq!(fleet, [Some("2"), Some("18")]);
    }
}

#[test]
fn a_firms_name_over_its_customers_does_not_make_them_depots() {
    let round = "Hobbs Bakery\n\nName | Lat | Lon | Trays\nA | 51.45 | -2.59 | 2\nB | 51.46 | -2.61 | 3";
    let reading = read(&[("Round", round), ("Bakery", DEPOT.1)]);
    assert_eq!(column(&reading, "customers", "demand"), ["2", "3"]);
}
