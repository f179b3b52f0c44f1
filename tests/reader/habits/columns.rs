//! What columns, rows and their units are taken for.

use super::*;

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
fn a_leading_zero_or_a_late_hour_makes_clock_times() {
    assert_eq!(windows(&shops("Window", ["0830-1200", "1300-1745"])), [["8.5", "13"], ["12", "17.75"]]);
    assert_eq!(windows(&shops("Window", ["730-1200", "900-1700"])), [["7.5", "9"], ["12", "17"]]);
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

/// Two vans, with more columns.
fn vans(headings: &str, [first, second]: [&str; 2]) -> Reading {
    read(&[SHOPS, DEPOT, ("Vans", &format!("Van | {headings}\nBig | {first}\nSmall | {second}"))])
}

#[test]
fn a_capacity_is_what_a_vehicle_takes_and_not_what_it_weighs() {
    for heading in ["每车可装（件）", "一趟最多装", "限载", "Fits", "Boxes per load"] {
        assert_eq!(column(&vans(heading, ["50", "20"]), "vehicles", "capacity"), ["50", "20"], "{heading}");
    }
    assert_says(&warned(&vans("Gross weight", ["3500", "2000"])), &["includes the vehicle"]);
    let reading = vans("Gross weight | Max load", ["3500 | 50", "2000 | 20"]);
    assert_eq!(column(&reading, "vehicles", "capacity"), ["50", "20"]);
    assert_eq!(warned(&reading), "");
}

#[test]
fn a_capacity_that_is_not_read_is_warned_of() {
    assert_says(&warned(&vans("Speed | Room", ["40 | 50", "40 | 20"])), &["“Room” gives it"]);
    let noted = format!("{}\n\n说明：每辆限载12袋。", SHOPS.1);
    assert_says(&warned(&read(&[("Shops", &noted), DEPOT])), &["限载12袋"]);
}

#[test]
fn any_goods_are_known_by_heading_both_the_orders_and_the_fleet() {
    let orders = "Shop | Lat | Lon | Floor | Bouquets\nA | 51.45 | -2.59 | 7 | 2\nB | 51.46 | -2.61 | 1 | 3";
    for heading in ["Max bouquets", "Fits (bouquets)"] {
        let reading =
            read(&[("Shops", orders), DEPOT, ("Vans", &format!("Van | Speed | {heading}\nBig | 30 | 18"))]);
        assert_eq!(column(&reading, "customers", "demand"), ["2", "3"]);
        assert_eq!(column(&reading, "vehicles", "capacity"), ["18"]);
    }
}

#[test]
fn a_total_is_the_demand_before_its_parts() {
    let reading = shops("鲜奶（箱） | 酸奶（箱） | 合计（箱）", ["2 | 3 | 5", "4 | 5 | 9"]);
    assert_eq!(column(&reading, "customers", "demand"), ["5", "9"]);
    assert_eq!(warned(&reading), "");
}

#[test]
fn the_fleets_hours_are_the_depots_if_all_keep_them() {
    let reading = vans("Capacity | Leaves at | Back by", ["9 | 5:30 | 11:00", "9 | 5:30 | 11:00"]);
    assert_eq!(["window_start", "window_end"].map(|end| column(&reading, "depots", end)), [["5.5"], ["11"]]);
    assert_eq!(warned(&reading), "");
    for (headings, cells) in [
        ("Capacity | 发车时间", ["9 | 5:30", "9 | 7:00"]),
        ("Capacity | Start | Finish", ["9 | 22:00 | 6:00"; 2]),
    ] {
        let reading = vans(headings, cells);
        assert_eq!(column(&reading, "depots", "window_start"), [""]);
        assert_says(&warned(&reading), &["does not heed these times"]);
    }
}

#[test]
fn a_vehicles_depot_is_known_by_its_values() {
    let depots = "Code | Name | Lat | Lon\nD1 | East | 51.41 | -2.56\nD2 | West | 51.42 | -2.66";
    for heading in ["Kept at", "停放地点", "Depot"] {
        let fleet = format!("Reg | {heading} | Capacity\nAB1 | West | 9\nAB2 | D1 | 9");
        let reading = read(&[SHOPS, ("Depots", depots), ("Vans", &fleet)]);
        assert_eq!(column(&reading, "vehicles", "depot"), ["D2", "D1"], "{heading}");
    }
}

#[test]
fn costs_and_times_that_no_field_takes_are_warned_of() {
    assert_says(&warned(&vans("Capacity | 过路费", ["9 | 30", "9 | 20"])), &["过路费", "does not heed"]);
    assert_says(&warned(&shops("Boxes | Drive (mins)", ["1 | 5", "2 | 9"])), &["Drive", "does not heed"]);
}

#[test]
fn rows_need_no_ids_of_their_own() {
    let reading = read(&[SHOPS, DEPOT, ("Fleet", "Vehicle | Capacity\nTrike | 9\nTrike | 9")]);
    assert_eq!(column(&reading, "vehicles", "id"), ["V1", "V2"]);
    let list = "Order no | Name | Lat | Lon | Boxes\n- | Start | 51.41 | -2.56 | 0
        31 | A | 51.45 | -2.59 | 2\n32 | B | 51.46 | -2.61 | 3";
    assert_eq!(column(&read(&[("Friday", list)]), "depots", "id"), ["Start"]);
}

#[test]
fn a_window_may_end_in_the_afternoon_without_saying_so() {
    assert_eq!(windows(&shops("Window", ["下午2点-5点", "8:30-5:00"])), [["14", "8.5"], ["17", "17"]]);
    assert_eq!(windows(&shops("Window", ["18:00-8:00", "9:00-8am"])), [["18", "9"], ["8", "8"]]);
}

#[test]
fn urgency_may_be_in_words() {
    for (heading, high, low) in [("Priority", "High", "low"), ("受灾程度", "重", "轻")] {
        let towns = format!(
            "Town | Lat | Lon | Demand | {heading}\nA | 30.1 | 103.1 | 5 | {high}\nB | 30.2 | 103.2 | 6 | {low}"
        );
        let reading =
            read(&[("Suppliers", "Name | Lat | Lon | Stock\nS | 30.3 | 103.3 | 9"), ("Cities", &towns)]);
        assert_eq!(column(&reading, "cities", "urgency"), ["3", "1"]);
    }
}

#[test]
fn relief_takes_a_speed_and_says_what_it_has_no_use_for() {
    let reading = read(&[
        ("Suppliers", "Name | Lat | Lon | Stock (MT)\nS | 30.3 | 103.3 | 9"),
        ("Staging areas", "Name | Lat | Lon | Set-up cost\nH | 30.2 | 103.2 | 500"),
        ("Cities", "Town | Lat | Lon | Demand (MT)\nA | 30.1 | 103.1 | 5"),
        ("Trucks", "Truck | Capacity\nFlatbed | 8"),
        ("Assumptions", "Item | Figure\nAverage speed | 30\nDays of cover | 3"),
    ]);
    assert_eq!(reading.scenario.parameter("road_speed"), Some("30"));
    assert_says(&warned(&reading), &["Set-up cost", "does not heed", "not vehicles"]);
}

#[test]
fn settings_may_follow_a_symbol_or_be_plain_speech() {
    for text in [
        "符号 | 含义 | 取值\nQ | 车辆最大载重量 | 70\nK | 可用车辆数 | 2辆",
        "We have | 2 vans\nEach van takes | 70 boxes",
    ] {
        let reading = read(&[SHOPS, DEPOT, ("Sheet3", text)]);
        let fleet = ["vehicle_count", "vehicle_capacity"].map(|name| reading.scenario.parameter(name));
        assert_eq!(fleet, [Some("2"), Some("70")], "{text}");
    }
}

#[test]
fn one_list_may_hold_the_depot_and_the_settings() {
    let info = "Firm | Park Row\nOur latitude | 51.41\nOur longitude | -2.56\nBoxes per van | 20\nOpening time | 8:30";
    let reading = read(&[SHOPS, ("Info", info)]);
    let depot = ["id", "lat", "window_start"].map(|field| column(&reading, "depots", field));
    assert_eq!(depot, [["Park Row"], ["51.41"], ["8.5"]]);
    assert_eq!(reading.scenario.parameter("vehicle_capacity"), Some("20"));
}

#[test]
fn a_customers_orders_for_one_day_are_added_up() {
    let book = |day: &str| {
        let orders = format!(
            "Order no | Date | Customer | Boxes\n1 | 6 May | A | 2\n2 | 6 May | B | 4\n3 | {day} | A | 3"
        );
        let places = "Customer | Lat | Lon\nA | 51.45 | -2.59\nB | 51.46 | -2.61";
        open(&[workbook(&[("Shops", places), ("Orders", &orders), DEPOT])])
    };
    assert_eq!(column(&book("6 May").unwrap(), "customers", "demand"), ["5", "4"]);
    assert_says(&book("7 May").unwrap_err().to_string(), &["several rows for A"]);
}

#[test]
fn a_short_time_is_the_stops_unless_it_is_of_the_way() {
    let service = |heading, cells| column(&shops(heading, cells), "customers", "service").join(" ");
    assert_eq!(service("Changeover (min)", ["15", "30"]), "0.25 0.5");
    assert_eq!(service("搬货", ["15分钟", "半小时"]), "0.25 0.5");
    assert_eq!(service("Drive time (min)", ["15", "30"]), " ");
    assert_eq!(service("Terms", ["30 days", "7 days"]), " ");
}

#[test]
fn one_end_of_a_window_finds_the_other() {
    let beside = |heading: &str| shops(&format!("{heading} | Deliver by"), ["8:00 | 10:00", "9:30 | 12:00"]);
    assert_eq!(windows(&beside("Someone in")), [["8", "9.5"], ["10", "12"]]);
    assert_eq!(windows(&beside("Order placed")), [["", ""], ["10", "12"]]);
}

#[test]
fn windows_lose_their_date_only_if_it_is_the_same() {
    let book = |second: &str| {
        let text = format!(
            "Shop | Lat | Lon | Deliver before\nA | 51.45 | -2.59 | 2025-09-18 09:00\nB | 51.46 | -2.61 | {second} 12:30"
        );
        open(&[workbook(&[("Shops", &text), DEPOT])])
    };
    assert_eq!(windows(&book("2025-09-18").unwrap())[1], ["9", "12.5"]);
    let faults =
        book("2025-09-19").and_then(|reading| freightfront::Instance::build(&reading.scenario).map(drop));
    assert_says(&faults.unwrap_err().to_string(), &["2025-09-18 09:00"]);
}

#[test]
fn the_demand_is_the_measure_that_limits_the_vehicles() {
    let book = |headings: &str, fleet| {
        let text =
            format!("Shop | Lat | Lon | {headings}\nA | 51.45 | -2.59 | 4 | 50\nB | 51.46 | -2.61 | 6 | 70");
        column(&read(&[("Shops", &text), DEPOT, ("Sheet3", fleet)]), "customers", "demand").join(" ")
    };
    assert_eq!(book("Bundles | Kg", "Van | Max load kg\nBlue | 700"), "50 70");
    assert_eq!(book("Floor | Wreaths", "Vans | 2\nEach van fits | 90 | wreaths"), "50 70");
    assert_eq!(book("No. of 45kg cylinders | Invoice", "Van | Max cylinders\nBlue | 30"), "4 6");
}

#[test]
fn a_fleets_rates_are_per_what_their_headings_say() {
    let fleet = "Van | No. of vans | Max boxes | 百公里油钱 | Driver + van per day | Avg km/h | Max miles/day\nBlue | 2 | 9 | 150 | 80 | 45 | 100";
    let reading = read(&[SHOPS, DEPOT, ("Vans", fleet)]);
    let found = ["count", "cost_per_km", "fixed_cost", "speed", "max_km"]
        .map(|field| column(&reading, "vehicles", field)[0]);
    assert_eq!(found, ["2", "1.5", "80", "45", "160.9344"]);
}

#[test]
fn urgency_that_counts_down_is_reversed() {
    for (heading, first, second, wanted) in [
        ("紧急程度（1最急）", "1", "3", ["3", "1"]),
        ("紧急程度", "一级", "三级", ["4", "2"]),
        ("Urgency (1-5)", "1", "3", ["1", "3"]),
    ] {
        let towns = format!(
            "Town | Lat | Lon | Demand | {heading}\nA | 30.1 | 103.1 | 5 | {first}\nB | 30.2 | 103.2 | 6 | {second}"
        );
        let reading =
            read(&[("Suppliers", "Name | Lat | Lon | Stock\nS | 30.3 | 103.3 | 9"), ("Cities", &towns)]);
        assert_eq!(column(&reading, "cities", "urgency"), wanted, "{heading}");
    }
}

#[test]
fn other_countries_have_their_own_ways() {
    assert_eq!(
        windows(&shops("From | To", ["07h30 | 10h00", "8h00 | 12h15"])),
        [["7.5", "8"], ["10", "12.25"]]
    );
    assert_eq!(
        windows(&shops("Earliest (hrs) | Latest (24h)", ["9:00 | 11", "13:00 | 16"])),
        [["9", "13"], ["11", "16"]]
    );
    for heading in ["Rs./km", "R per km"] {
        let fleet = format!("Van | Max boxes | {heading}\nBlue | 9 | 11");
        assert_eq!(
            column(&read(&[SHOPS, DEPOT, ("Vans", &fleet)]), "vehicles", "cost_per_km"),
            ["11"],
            "{heading}"
        );
    }
    let in_cents = read(&[SHOPS, DEPOT, ("Vans", "Van | Max boxes | Running cost (c/km)\nBlue | 9 | 85")]);
    assert_eq!(column(&in_cents, "vehicles", "cost_per_km"), ["0.85"]);
    let traditional = "客戶 | 緯度(N) | 經度(E) | 數量\n中央廚房（出發點） | 24.18 | 120.61 |\n甲 | 24.14 | 120.6 | 12\n乙 | 24.15 | 120.66 | 3";
    let reading = read(&[("週三", traditional)]);
    assert_eq!(
        [column(&reading, "depots", "id"), column(&reading, "customers", "demand")],
        [vec!["中央廚房（出發點）"], vec!["12", "3"]]
    );
}

#[test]
fn a_tank_is_the_capacity_only_for_orders_in_its_unit() {
    let capacity = |ordered: &str| {
        let text = format!("Shop | Lat | Lon | {ordered}\nA | 51.45 | -2.59 | 20\nB | 51.46 | -2.61 | 9");
        let fleet = ("Fleet", "Vehicle | Tank size (L) | Daily cost\nBlue | 75 | 180");
        column(&read(&[("Shops", &text), DEPOT, fleet]), "vehicles", "capacity").join("")
    };
    assert_eq!([capacity("Litres ordered"), capacity("Boxes")], ["75", ""]);
}
