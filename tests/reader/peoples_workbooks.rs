//! Made-up workbooks in the styles of different trades, each beside the canonical tables that it means.

use super::*;
use freightfront::files::read::{ColumnMatch, DepotRow, Review};
use freightfront::{Instance, Kind};

/// The tables hold these cells, the scenario passes its checks, and it sets no other parameters than these.
#[track_caller]
fn assert_means(review: &Review, problem: Kind, tables: &[(&str, &str)], parameters: &[(&str, &str)]) {
    let (found, remarks) = (&review.scenario, said(&review.remarks));
    assert!(!review.has_errors(), "{remarks}");
    let expected = support::with(support::scenario(problem, tables), parameters);
    assert_eq!((found.problem, found.tables.len()), (problem, expected.tables.len()), "{remarks}");
    for table in expected.tables.iter().filter(|table| table.name != "parameters") {
        let (spec, read) =
            (problem.declaration().table(&table.name).unwrap(), found.table(&table.name).unwrap());
        assert_same_table(read, table, &remarks);
        let is_extra = |name: &&String| spec.column(name).is_some() && table.column(name).is_none();
        let extra = read
            .columns
            .iter()
            .filter(is_extra)
            .find(|name| read.rows.iter().any(|row| !read.cell(row, name).is_empty()));
        assert_eq!(extra, None, "{remarks}");
    }
    for parameter in problem.declaration().settings() {
        assert_eq!(
            found.parameter(parameter.name),
            expected.parameter(parameter.name),
            "{}: {remarks}",
            parameter.name
        );
    }
    Instance::build(found).unwrap();
}

fn reviewed(sheets: &[(&str, &str)], options: &Options) -> Review {
    read::review(&[workbook(sheets)], None, options).unwrap()
}

fn dropped(sheets: &[(&str, &str)]) -> Review {
    reviewed(sheets, &Options::default())
}

#[test]
fn a_bakerys_morning_round() {
    let review = dropped(&[
        (
            "Tuesday",
            "Crust & Crumb - wholesale round

            Account | Cafe name | Postcode | GPS | Trays | Not before | Must arrive by | Mins on site
            A17 | Bean There | BS1 4DJ | 51.4531, -2.5973 | 6 | 6:00 | 7:30 | 6
            A22 | The Lido | BS8 2BJ | 51.4589, -2.6116 | 9 | 6:30 | 8:00 | 12
            A31 | Harbour Deli | BS1 6XN | 51.4472, -2.5986 | 4 | 7:00 | 9:00 | 6
            TOTAL | | | | 19",
        ),
        ("Bakery", "Site | GPS\nOvens | 51.4410, -2.5650"),
        (
            "Our vans",
            "Reg | Max trays | Running cost per mile (£) | Driver\nWX19 KLM | 12 | 1.609344 | early\nWV21 PQR | 12 | 3.218688 | late",
        ),
    ]);
    let tables = [
        ("depots", "id,lon,lat\nOvens,-2.565,51.441"),
        (
            "customers",
            "id,lon,lat,demand,window_start,window_end,service\nBean There,-2.5973,51.4531,6,6,7.5,0.1\n\
                       The Lido,-2.6116,51.4589,9,6.5,8,0.2\nHarbour Deli,-2.5986,51.4472,4,7,9,0.1",
        ),
        ("vehicles", "id,count,capacity,cost_per_km\nWX19 KLM,1,12,1\nWV21 PQR,1,12,2"),
    ];
    assert_means(&review, Kind::Routing, &tables, &[("unit", "trays"), ("currency", "£")]);
}

#[test]
fn a_cold_chain_thesis_appendix() {
    let review = dropped(&[(
        "附录A",
        "表A-1 各节点基本信息
        节点 | 经度/° | 纬度/° | 需求量/t | 期望时间窗 | 卸货时间/min
        配送中心 | 113.6254 | 34.7466 | — | 5:00—18:00 | —
        1 | 113.6813 | 34.7921 | 0.8 | 6:00—8:00 | 15
        2 | 113.5702 | 34.8035 | 1.2 | 7:30—9:00 | 30
        3 | 113.7208 | 34.7102 | 0.6 | 6:00—10:00 | 15

        表A-2 模型参数取值
        参数含义 | 取值
        车辆额定载重/t | 2
        车辆平均行驶速度/(km/h) | 35
        车辆固定使用成本/元 | 200",
    )]);
    let tables = [
        ("depots", "id,lon,lat,window_start,window_end\n配送中心,113.6254,34.7466,5,18"),
        (
            "customers",
            "id,lon,lat,demand,window_start,window_end,service\n1,113.6813,34.7921,0.8,6,8,0.25\n\
                       2,113.5702,34.8035,1.2,7.5,9,0.5\n3,113.7208,34.7102,0.6,6,10,0.25",
        ),
    ];
    let parameters = [("unit", "t"), ("vehicle_capacity", "2"), ("speed", "35"), ("vehicle_cost", "200")];
    assert_means(&review, Kind::Routing, &tables, &parameters);
}

#[test]
fn a_transport_systems_export() {
    let review = dropped(&[
        (
            "Export",
            "LocationID | LocationType | GeoLat | GeoLng | OrderWeightLbs | TWOpen | TWClose | DwellMinutes
            7001 | Customer | 41.9102 | -87.6771 | 800 | 9am | 1pm | 15
            9000 | DC | 41.8369 | -87.7319 | | 6am | 8pm |
            7002 | Customer | 41.7943 | -87.5907 | 650 | 10am | 4pm | 30
            7003 | Customer | 41.9484 | -87.6553 | 1200 | 8am | 12pm | 15",
        ),
        (
            "Equipment",
            "Truck class | Units on hand | Payload (lbs) | Daily rate ($) | $/hr\nBox 16 | 2 | 3000 | 140 | 28",
        ),
    ]);
    let tables = [
        ("depots", "id,lon,lat,window_start,window_end\n9000,-87.7319,41.8369,6,20"),
        (
            "customers",
            "id,lon,lat,demand,window_start,window_end,service\n7001,-87.6771,41.9102,800,9,13,0.25\n\
                       7002,-87.5907,41.7943,650,10,16,0.5\n7003,-87.6553,41.9484,1200,8,12,0.25",
        ),
        ("vehicles", "id,count,capacity,fixed_cost,cost_per_hour\nBox 16,2,3000,140,28"),
    ];
    assert_means(&review, Kind::Routing, &tables, &[("unit", "lbs"), ("currency", "$")]);
}

#[test]
fn a_modelling_contests_attachments() {
    let review = dropped(&[
        (
            "附件1 位置",
            "点位编号 | X坐标(km) | Y坐标(km)\n0 | 35 | 35\n1 | 41 | 49\n2 | 22 | 17\n3 | 55 | 45",
        ),
        ("附件2 订单", "点位编号 | 订货量(箱)\n3 | 13\n1 | 10\n2 | 7"),
        ("附件3 运力", "车型 | 最大装载量(箱) | 可用车辆数 | 每公里运费(元)\nA型 | 20 | 2 | 3"),
    ]);
    let tables = [
        ("depots", "id,x,y\n0,35,35"),
        ("customers", "id,x,y,demand\n1,41,49,10\n2,22,17,7\n3,55,45,13"),
        ("vehicles", "id,capacity,count,cost_per_km\nA型,20,2,3"),
    ];
    assert_means(&review, Kind::Routing, &tables, &[("unit", "箱")]);
}

#[test]
fn a_food_banks_mileage_chart() {
    let review = dropped(&[
        (
            "Pantries",
            "Pantry | Pallets this week | Contact\nMain warehouse | | \nSt Anne's | 3 | office\nEastside | 2 | desk\nRiverbend | 4 | hall",
        ),
        (
            "Mileage",
            "miles | Main warehouse | St Anne's | Eastside | Riverbend\nMain warehouse | 0\nSt Anne's | 10 | 0\nEastside | 5 | 10 | 0\nRiverbend | 20 | 10 | 20 | 0",
        ),
        ("Assumptions", "Truck holds (pallets) | 6\nNumber of trucks | 2"),
    ]);
    let tables = [
        ("depots", "id\nMain warehouse"),
        ("customers", "id,demand\nSt Anne's,3\nEastside,2\nRiverbend,4"),
        (
            "distances",
            "from,to,km\nSt Anne's,Main warehouse,16.09344\nEastside,Main warehouse,8.04672\nEastside,St Anne's,16.09344\n\
                       Riverbend,Main warehouse,32.18688\nRiverbend,St Anne's,16.09344\nRiverbend,Eastside,32.18688",
        ),
    ];
    assert_means(
        &review,
        Kind::Routing,
        &tables,
        &[("unit", "pallets"), ("vehicle_capacity", "6"), ("vehicle_count", "2")],
    );
}

#[test]
fn a_countys_flood_relief() {
    let review = dropped(&[
        (
            "物资储备点",
            "序号 | 储备点名称 | 东经 | 北纬 | 现有帐篷（顶）\n1 | 县民政库 | 112.93 | 28.23 | 500\n2 | 市应急库 | 113.08 | 28.25 | 300",
        ),
        (
            "受灾乡镇统计",
            "序号 | 乡镇 | 东经 | 北纬 | 受灾人口 | 急需帐篷（顶）\n1 | 青山镇 | 112.55 | 28.41 | 5200 | 420\n2 | 白水乡 | 112.71 | 28.62 | 3100 | 260\n3 | 河口镇 | 113.21 | 28.55 | 4400 | 350\n合计 | | | | 12700 | 1030",
        ),
    ]);
    let tables = [
        ("suppliers", "id,name,lon,lat,stock\n1,县民政库,112.93,28.23,500\n2,市应急库,113.08,28.25,300"),
        (
            "cities",
            "id,name,lon,lat,demand\n1,青山镇,112.55,28.41,420\n2,白水乡,112.71,28.62,260\n3,河口镇,113.21,28.55,350",
        ),
    ];
    assert_means(&review, Kind::Relief, &tables, &[("unit", "顶")]);
}

#[test]
fn a_water_sellers_list_with_a_map_pickers_positions() {
    let review = dropped(&[(
        "今日送水",
        "客户名称 | 联系电话 | 地图坐标 | 桶数 | 要求送达时段 | | 车牌号 | 可装（桶）
        水站（起点） | | 120.1551,30.2741 | | | | 浙A·1 | 40
        星光写字楼 | 5550101 | 120.1702,30.2598 | 25 | 9:00~11:00 | | 浙A·2 | 30
        湖畔幼儿园 | 5550102 | 120.1288,30.2812 | 12 | 8点-10点
        文三诊所 | 5550103 | 120.1419,30.2903 | 8 | 全天",
    )]);
    let tables = [
        ("depots", "id,lon,lat\n水站（起点）,120.1551,30.2741"),
        (
            "customers",
            "id,lon,lat,demand,window_start,window_end\n星光写字楼,120.1702,30.2598,25,9,11\n\
                       湖畔幼儿园,120.1288,30.2812,12,8,10\n文三诊所,120.1419,30.2903,8,,",
        ),
        ("vehicles", "id,count,capacity\n浙A·1,1,40\n浙A·2,1,30"),
    ];
    assert_means(&review, Kind::Routing, &tables, &[("unit", "桶")]);
}

#[test]
fn a_courses_homework_with_no_ids_and_a_bare_matrix() {
    let review = dropped(&[
        (
            "Q3 data",
            "pos_x | pos_y | load | earliest_arrival | latest_arrival\n0 | 0 | 0 | 0 | 240\n3 | 4 | 5 | 30 | 90\n6 | 8 | 7 | 60 | 120",
        ),
        ("Q3 travel time", "0 | 6 | 12\n6 | 0 | 9\n12 | 9 | 0"),
    ]);
    let tables = [
        ("depots", "id,x,y,window_end\nD1,0,0,4"),
        ("customers", "id,x,y,demand,window_start,window_end\nC1,3,4,5,0.5,1.5\nC2,6,8,7,1,2"),
        (
            "distances",
            "from,to,km,hours\nD1,C1,5,0.1\nD1,C2,10,0.2\nC1,D1,5,0.1\nC1,C2,5,0.15\nC2,D1,10,0.2\nC2,C1,5,0.15",
        ),
    ];
    assert_means(&review, Kind::Routing, &tables, &[]);
}

#[test]
fn a_wholesalers_branches_with_stock() {
    let review = dropped(&[
        ("Cover", "Network study\nDraft for discussion"),
        (
            "DCs",
            "DC | Lat. | Long. | Cases in stock | Annual rent (€)\nLyon | 45.76 | 4.84 | 900 | 1200\nDijon | 47.32 | 5.04 | 500 | 800",
        ),
        (
            "Branch demand",
            "Branch code | Branch | Lat. | Long. | Forecast cases\nB1 | Mâcon | 46.31 | 4.83 | 300\nB2 | Annecy | 45.90 | 6.13 | 420\nB3 | Beaune | 47.03 | 4.84 | 250",
        ),
    ]);
    let tables = [
        ("depots", "id,lon,lat,stock,opening_cost\nLyon,4.84,45.76,900,1200\nDijon,5.04,47.32,500,800"),
        (
            "customers",
            "id,name,lon,lat,demand\nB1,Mâcon,4.83,46.31,300\nB2,Annecy,6.13,45.9,420\nB3,Beaune,4.84,47.03,250",
        ),
    ];
    assert_means(&review, Kind::Dispatch, &tables, &[("unit", "cases"), ("currency", "€")]);
}

#[test]
fn a_list_in_a_third_language_is_asked_about_and_mended_in_the_review() {
    let sheets = [(
        "Tour",
        "Kunde | Breite | Länge | Menge\nHuber | 48.151 | 11.558 | 4\nMaier | 48.122 | 11.601 | 6\nLager | 48.181 | 11.512 | 0",
    )];
    let first = dropped(&sheets);
    assert!(first.has_errors());
    assert_says(&said(&first.remarks), &["no depot", "Menge"]);
    let mut options = Options { depot_row: Some(DepotRow::At(4)), ..Options::default() };
    options.matches.set_column(ColumnMatch {
        table: "customers".into(),
        heading: "Menge".into(),
        field: Some("demand".into()),
    });
    let tables = [
        ("depots", "id,lon,lat\nLager,11.512,48.181"),
        ("customers", "id,lon,lat,demand\nHuber,11.558,48.151,4\nMaier,11.601,48.122,6"),
    ];
    assert_means(&reviewed(&sheets, &options), Kind::Routing, &tables, &[]);
}

#[test]
fn a_round_under_its_depots_name_with_prices_in_pence_and_a_remark() {
    let review = dropped(&[
        (
            "Friday",
            "Mill Lane Kitchen
            Account | Lat | Long | Trays | Delivery window
            Fig | 53.81 | -1.51 | 6 | morning
            Elm | 53.84 | -1.47 | 4 | after 2.30pm
            Oak | 53.72 | -1.55 | 3 | before 10am",
        ),
        ("Ovens", "Site | GPS\nArmley | 53.8, -1.6"),
        ("Vans", "Reg | Max trays | Pence per km\nYD21 | 30 | 45\n\nThe van is due its service soon"),
    ]);
    let tables = [
        ("depots", "id,lon,lat\nArmley,-1.6,53.8"),
        (
            "customers",
            "id,lon,lat,demand,window_start,window_end\nFig,-1.51,53.81,6,,12\nElm,-1.47,53.84,4,14.5,\nOak,-1.55,53.72,3,,10",
        ),
        ("vehicles", "id,count,capacity,cost_per_km\nYD21,1,30,0.45"),
    ];
    assert_means(&review, Kind::Routing, &tables, &[("unit", "trays"), ("currency", "£")]);
}

#[test]
fn prices_that_show_their_currency_under_a_heading_per_mile() {
    for heading in ["$/mile", "Cost per mile"] {
        let fleet = format!("Truck | Capacity | {heading}\nBox | 9 | $3.218688");
        let review = dropped(&[
            ("Yards", "Name | x | y\nNorth | 0 | 0\nSouth | 0 | 9"),
            (
                "Orders",
                "Ticket # | x | y | Qty | Served from\n71 | 3 | 4 | 5 | South\n72 | 4 | 4 | 2\n73 | 5 | 4 | 1",
            ),
            ("Trucks", &fleet),
        ]);
        let tables = [
            ("depots", "id,x,y\nNorth,0,0\nSouth,0,9"),
            ("customers", "id,x,y,demand,depots\n71,3,4,5,South\n72,4,4,2,\n73,5,4,1,"),
            ("vehicles", "id,count,capacity,cost_per_km\nBox,1,9,2"),
        ];
        assert_means(&review, Kind::Routing, &tables, &[("currency", "$")]);
    }
}

#[test]
fn a_depot_that_only_the_mileage_chart_names() {
    let review = dropped(&[
        (
            "订水记录",
            "送水点 | 桶数 | 几点前送到 | 停留时间\n小区 | 20 | 9点半 | 半小时\n学校 | 35 | 下午4点 | 15分钟",
        ),
        ("里程", "公里 | 水站 | 小区 | 学校\n水站 | —\n小区 | 4 | —\n学校 | 6 | 5 | —"),
        ("三轮车", "车号 | 一次能装（桶）\n1号车 | 60"),
    ]);
    let tables = [
        ("depots", "id\n水站"),
        ("customers", "id,demand,window_end,service\n小区,20,9.5,0.5\n学校,35,16,0.25"),
        ("vehicles", "id,count,capacity\n1号车,1,60"),
        ("distances", "from,to,km\n小区,水站,4\n学校,水站,6\n学校,小区,5"),
    ];
    assert_means(&review, Kind::Routing, &tables, &[("unit", "桶")]);
}

#[test]
fn a_header_of_two_rows_whose_single_headings_are_merged_down() {
    let (mut book, plain) = (rust_xlsxwriter::Workbook::new(), rust_xlsxwriter::Format::new());
    let sheet = book.add_worksheet().set_name("网点需求").unwrap();
    for (heading, column) in ["网点", "东经", "北纬"].into_iter().zip(0..) {
        sheet.merge_range(0, column, 1, column, heading, &plain).unwrap();
    }
    sheet.merge_range(0, 3, 0, 5, "日需求量（件）", &plain).unwrap();
    sheet.write_row(1, 3, ["最低", "最可能", "最高"]).unwrap();
    sheet.write(2, 0, "鼓楼").unwrap().write_row(2, 1, [118.77, 32.06, 100.0, 120.0, 150.0]).unwrap();
    let depots = "仓库,东经,北纬,库存,建仓成本（万元）\n江宁,118.84,31.95,500,0.3\n";
    let files = [file("需求.xlsx", book.save_to_buffer().unwrap()), file("仓库.csv", depots)];
    let tables = [
        ("depots", "id,lon,lat,stock,opening_cost\n江宁,118.84,31.95,500,3000"),
        ("customers", "id,lon,lat,demand_low,demand,demand_high\n鼓楼,118.77,32.06,100,120,150"),
    ];
    assert_means(&read::review(&files, None, &Options::default()).unwrap(), Kind::Dispatch, &tables, &[]);
}
