//! Numbers and units as people write them.

use super::*;
use freightfront::files::read::DecimalMark;
use freightfront::scenario::Fix;

/// One cell, under this heading, in a table whose other numbers show no decimal mark.
fn one(example: &str, table: &str, heading: &str, name: &str, typed: &str) -> Result<String, String> {
    let reading = drop_on(example, &format!("{table}.tsv"), format!("id\t{heading}\nA\t{typed}\n"));
    reading.map(|reading| column(&reading, table, name)[0].to_owned()).map_err(|fault| fault.to_string())
}

fn demand(heading: &str, typed: &str) -> Result<String, String> {
    one("hubei-relief", "cities", heading, "demand", typed)
}

#[test]
fn separators_widths_and_units_are_read() {
    let cases = [
        ("1,234.5", "1234.5"),
        ("1.234,5", "1234.5"),
        ("1,234,567", "1234567"),
        ("12,34,567", "1234567"),
        ("1\u{a0}234,5", "1234.5"),
        ("1\u{202f}234", "1234"),
        ("1'234.5", "1234.5"),
        ("0,125", "0.125"),
        ("１２．５", "12.5"),
        ("'12", "12"),
        ("=\"12\"", "12"),
        ("1,5E+03", "1500"),
        ("−3", "-3"),
        ("12 t", "12"),
        ("758.9kg", "0.7589"),
        ("1.2万吨", "12000"),
    ];
    for (typed, read) in cases {
        assert_eq!(demand("demand", typed).as_deref(), Ok(read), "{typed}");
    }
}

#[test]
fn what_is_no_number_stays_as_typed() {
    for typed in [
        "#N/A", "12abc", "1,2,3", "1 2", "5-", "1-2", "about 5", "5 km", "¥5", "50%", "(5)", "8:30", "1e999",
        "--5",
    ] {
        assert_eq!(demand("demand", typed).as_deref(), Ok(typed));
    }
}

#[test]
fn a_unit_in_a_heading_is_converted_or_refused() {
    for heading in
        ["demand (kg)", "Demand [KG]", "demand_kg", "demand in kg", "需求量/千克", "需求量（公斤）"]
    {
        assert_eq!(demand(heading, "2500").as_deref(), Ok("2.5"), "{heading}");
    }
    assert_eq!(demand("需求量（万吨）", "0.5").as_deref(), Ok("5000"));
    assert_eq!(demand("demand (kg)", "3 t").as_deref(), Ok("3"));
    for heading in ["demand (boxes)", "demand (km)", "需求量/箱"] {
        assert_says(&demand(heading, "5").unwrap_err(), &["column demand", "cannot be converted to t"]);
    }
    let goods = |heading| one("shanghai-dispatch", "customers", heading, "demand", "5");
    assert_eq!((goods("demand (units)"), goods("demand (t)")), (Ok("5".into()), Ok("5".into())));
    assert_says(&goods("demand (kg)").unwrap_err(), &["“kg” cannot be converted"]);
}

#[test]
fn a_unit_in_the_title_below_the_heading_or_beside_the_value_counts_too() {
    for text in [
        "需求表,,,单位：千克\nid,x,y,demand\nA,1,2,2500\n",
        "id,x,y,demand\n,km,km,kg\nA,1,2,2500\n",
        "id,x,y,demand,unit\nA,1,2,2500,kg\n",
    ] {
        let reading = cities(text).unwrap();
        assert_eq!(
            [column(&reading, "cities", "demand"), column(&reading, "cities", "x")],
            [["2.5"], ["1"]],
            "{text}"
        );
        let saved = freightfront::files::write::folder(&reading.scenario);
        assert_eq!(column(&open(&saved).unwrap(), "cities", "demand"), ["2.5"]);
    }
}

#[test]
fn a_word_in_a_title_or_a_number_in_a_name_is_no_unit() {
    let text = "Orders per day\nid,x,y,window_start,window_end,Water\nR1,1,2,8,9,5\n";
    let reading = drop_on("factory-production", "retailers (1000).csv", text).unwrap();
    assert_eq!(["window_start", "Water"].map(|name| column(&reading, "retailers", name)), [["8"], ["5"]]);
    assert_eq!(demand("demand (1000 t)", "0.7").as_deref(), Ok("700"));
    let reading = drop_on("hubei-relief", "cities_kg.csv", "id,x,y,demand\nA,1,2,2500\n").unwrap();
    assert_eq!(column(&reading, "cities", "demand"), ["2.5"]);
}

#[test]
fn shares_may_be_percentages() {
    let floor = |heading, typed| one("hubei-relief", "cities", heading, "min_fill", typed).unwrap();
    assert_eq!(floor("min_fill", "75.89%"), "0.7589");
    assert_eq!(floor("min fill (%)", "70"), "0.7");
    assert_eq!(floor("min fill %", "70 %"), "0.7");
    // What a workbook holds for a cell that shows 70%.
    assert_eq!(floor("min fill (%)", "0.7"), "0.7");
}

#[test]
fn money_times_and_angles_are_read() {
    let hourly =
        |heading, typed| one("factory-production", "vehicles", heading, "cost_per_hour", typed).unwrap();
    assert_eq!(hourly("cost_per_hour", "¥1,095.50"), "1095.5");
    assert_eq!(hourly("cost_per_hour", "¥2,600"), "2600");
    let making = one("factory-production", "products", "minutes_per_unit", "hours_per_unit", "0.096");
    assert_eq!(making.as_deref(), Ok("0.0016"));
    assert_eq!(hourly("cost_per_hour", "95,5 €"), "95.5");
    assert_eq!(hourly("variable cost (元/分钟)", "2"), "120");
    let start =
        |heading, typed| one("factory-production", "retailers", heading, "window_start", typed).unwrap();
    for (typed, hours) in [
        ("8:30", "8.5"),
        ("31:15:00", "31.25"),
        ("2:15 PM", "14.25"),
        ("12:00 am", "0"),
        ("8点30分", "8.5"),
        ("9点半", "9.5"),
        ("9.30am", "9.5"),
        ("2.15 pm", "14.25"),
        ("8:75", "8:75"),
    ] {
        assert_eq!(start("window_start", typed), hours);
    }
    assert_eq!(start("window start (min)", "90"), "1.5");
    assert_eq!(start("时间窗", "8:30-12:00"), "8.5");
    let lon = |typed| one("hubei-relief", "cities", "lon", "lon", typed).unwrap();
    assert_eq!(
        ["114°18′36″E", "73.5°W", "114.31°", "121,381"].map(lon),
        ["114.31", "-73.5", "114.31", "121.381"]
    );
}

#[test]
fn a_number_with_two_readings_follows_its_table_or_is_asked_about() {
    let read_as = |text: &str| column(&cities(text).unwrap(), "cities", "demand")[0].to_owned();
    assert_eq!(read_as("id;x;y;demand\nA;1.5;2;1,234\n"), "1234");
    assert_eq!(read_as("id;x;y;demand\nA;1,5;2;1,234\n"), "1.234");
    assert_eq!(read_as("id;x;y;demand\nA;1,5;2;1.234\n"), "1234");
    assert_eq!(read_as("id,x,y,demand\nA,1,2,1.234\n"), "1.234");

    let files = [file("cities.csv", "id;x;y;demand\nA;1;2;1,234\nB;1;2;oops\n")];
    let refusal = open(&files).unwrap_err();
    assert_eq!(refusal.0[0].fix, Some(Fix::ChooseDecimalMark));
    assert_says(
        &refusal.to_string(),
        &["row 2, column demand: “1,234” is 1234", "1.234", "“oops” is not a number"],
    );
    for (mark, value) in [(DecimalMark::Point, "1234"), (DecimalMark::Comma, "1.234")] {
        let reading =
            read::read(&files, None, &Options { decimal: Some(mark), ..Options::default() }).unwrap();
        assert_eq!(column(&reading, "cities", "demand")[0], value);
    }
}

#[test]
fn parameters_take_titles_units_and_no_header() {
    let text = "问题;应急物资\nRoad speed (mph);50\n最晚到达时间;90 min\nmin_fill;40%\nURGENCY SOURCE;None\ndetuor;1,5\n";
    let scenario = drop_on("hubei-relief", "参数.csv", text).unwrap().scenario;
    let values = ["road_speed", "deadline", "min_fill", "urgency_source"]
        .map(|name| scenario.parameter(name).unwrap());
    assert_eq!(values, ["80.4672", "1.5", "0.4", "none"]);
    let remarks = said(freightfront::Instance::build(&scenario).unwrap().remarks());
    assert_says(&remarks, &["row 6", "did you mean “detour”"]);
}
