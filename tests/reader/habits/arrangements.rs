//! Where on a sheet the depot, the fleet and the settings stand.

use super::*;
use freightfront::Kind;

fn depot(reading: &Reading) -> [&str; 4] {
    ["id", "lat", "window_start", "window_end"].map(|field| column(reading, "depots", field)[0])
}

fn fleet(reading: &Reading) -> [Option<&str>; 2] {
    ["vehicle_count", "vehicle_capacity"].map(|name| reading.scenario.parameter(name))
}

#[test]
fn a_form_may_head_the_table() {
    let form = "Depot | Yard | Lat | 51.41 | Lon | -2.56\nLeave at | 5:00 | Back by | 10:30\nVans | 3 | Boxes per van | 70";
    let reading = read(&[("Sheet1", &format!("{form}\n\n{}", SHOPS.1))]);
    assert_eq!((depot(&reading), fleet(&reading)), (["Yard", "51.41", "5", "10.5"], [Some("3"), Some("70")]));
}

#[test]
fn settings_may_give_the_depots_position_and_hours() {
    let info = "仓库名称 | 东库\n仓库坐标 | 51.41, -2.56\n营业时间 | 6:00至18:00\n货车 | 2辆\n每车可装 | 70";
    let reading = read(&[SHOPS, ("基本情况", info)]);
    assert_eq!((depot(&reading), fleet(&reading)), (["东库", "51.41", "6", "18"], [Some("2"), Some("70")]));
}

#[test]
fn a_settings_unit_says_what_it_is() {
    let list = "Item | Value | Unit\nFleet size | 3 | vehicles\nRunning cost | 88 | cents/km\nRange on one charge | 120 | km\nGrid scale | 1 | km";
    let reading = read(&[SHOPS, DEPOT, ("Assumptions", list)]);
    let found = ["vehicle_count", "cost_per_km", "max_km"].map(|name| reading.scenario.parameter(name));
    assert_eq!(found, [Some("3"), Some("0.88"), Some("120")]);
}

#[test]
fn vehicles_may_have_a_column_each() {
    let reading = read(&[
        SHOPS,
        DEPOT,
        ("Sheet3", " | Large | Small\nCapacity | 120 | 70\nNumber available | 2 | 3\nFixed cost | 90 | 55"),
    ]);
    assert_eq!(
        ["id", "capacity", "count"].map(|field| column(&reading, "vehicles", field)),
        [["Large", "Small"], ["120", "70"], ["2", "3"]]
    );
    let upright = read(&[
        SHOPS,
        DEPOT,
        ("Vans", "Van | How many | Max boxes\nTray top | 2 | 30\nCage trailer | 1 | 20"),
    ]);
    assert_eq!(column(&upright, "vehicles", "id"), ["Tray top", "Cage trailer"]);
}

#[test]
fn settings_may_follow_demands_that_have_no_positions() {
    let matrix = " | DC | A | B\nDC | 0 | 4 | 5\nA | 4 | 0 | 3\nB | 5 | 3 | 0";
    let question =
        "Store | Order size (kg)\nA | 450\nB | 700\n\nTruck capacity | 1.5 | tonnes\nTrucks available | 3";
    let reading = read(&[("Question", question), ("Distances", matrix)]);
    assert_eq!(
        (column(&reading, "customers", "id"), fleet(&reading)),
        (vec!["A", "B"], [Some("3"), Some("1500")])
    );
}

#[test]
fn demands_may_follow_a_matrix_and_hubs_their_suppliers() {
    let matrix = " | DC | A | B\nDC | 0 | 4 | 5\nA | 4 | 0 | 3\nB | 5 | 3 | 0";
    let reading = read(&[("Q3", &format!("{matrix}\n\nCustomer | Demand\nA | 4\nB | 7"))]);
    assert_eq!(column(&reading, "customers", "demand"), ["4", "7"]);
    let sheet = "储备点名称 | 经度 | 纬度 | 现有库存\n甲库 | 103.01 | 29.99 | 800\n\n中转站名称 | 经度 | 纬度\n体育场 | 102.93 | 30.12\n\n\
        乡镇 | 经度 | 纬度 | 需求量\n龙溪镇 | 102.98 | 30.25 | 300";
    let reading = read(&[("Sheet1", sheet)]);
    assert_eq!(
        ["suppliers", "hubs", "cities"].map(|table| column(&reading, table, "id")),
        [["甲库"], ["体育场"], ["龙溪镇"]]
    );
}

#[test]
fn a_total_and_signatures_are_no_customers() {
    for foot in ["合计 | | | | 9", "制表：调度室 | | | | 审核：", "Prepared by: Dispatch | | | Approved by:"]
    {
        let text = format!(
            "序号 | 客户名称 | 经度 | 纬度 | 数量\n1 | 甲 | -2.59 | 51.45 | 4\n2 | 乙 | -2.61 | 51.46 | 5\n{foot}"
        );
        assert_eq!(column(&read(&[("订单", &text), DEPOT]), "customers", "demand"), ["4", "5"], "{foot}");
    }
}

#[test]
fn relief_may_be_one_list_or_have_stores() {
    let list = "Place | Role | Lat | Lon | In stock | Needed\nPort | Supply | 13.6 | 123.1 | 50 |\n\
        Court | Transfer hub | 13.5 | 123.3 | |\nA | Affected town | 13.4 | 123.4 | | 20\nB | Affected town | 13.3 | 123.5 | | 9";
    let reading = read(&[("Sheet1", list)]);
    assert_eq!(
        ["suppliers", "hubs", "cities"].map(|table| column(&reading, table, "id").join(" ")),
        ["Port", "Court", "A B"]
    );
    let stores = "Store | Lat | Lon | Pallets in stock\nS | 52.7 | -2.7 | 46\nT | 52.8 | -3.0 | 28";
    let towns = "Community | Lat | Lon | Pallets needed\nA | 52.6 | -2.4 | 16\nB | 52.5 | -2.4 | 22";
    assert_eq!(read(&[("Stores", stores), ("Affected communities", towns)]).scenario.problem, Kind::Relief);
}
