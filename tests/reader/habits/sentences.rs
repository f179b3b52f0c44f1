//! Settings in a note below the table.

use super::*;

fn with_note(note: &str) -> Reading {
    read(&[(SHOPS.0, &format!("{}\n\n{note}", SHOPS.1)), DEPOT])
}

fn settings(reading: &Reading) -> String {
    let names =
        ["vehicle_count", "vehicle_capacity", "service", "speed", "max_hours", "max_km", "cost_per_km"];
    let set = names.iter().filter_map(|name| Some(format!("{name}={}", reading.scenario.parameter(name)?)));
    set.collect::<Vec<_>>().join(" ")
}

#[test]
fn a_note_sets_what_it_says() {
    // A mile is 1.609344 km.
    for (note, wanted) in [
        ("We have 2 vans, each fits 45 boxes.", "vehicle_count=2 vehicle_capacity=45"),
        ("Allow 15 minutes a stop. Vans average 20 mph.", "service=0.25 speed=32.18688"),
        ("Drivers do 5 hours at most and fuel is $0.40 per km", "max_hours=5 cost_per_km=0.4"),
        (
            "注：共3辆货车，每辆最多装50箱，每家卸货约30分钟。",
            "vehicle_count=3 vehicle_capacity=50 service=0.5",
        ),
        ("注：市区按每小时20公里算，每条线路不得超过60km。", "speed=20 max_km=60"),
    ] {
        let reading = with_note(note);
        assert_eq!((settings(&reading).as_str(), warned(&reading).as_str()), (wanted, ""), "{note}");
    }
}

#[test]
fn other_numbers_set_nothing_and_times_are_asked_about() {
    for (note, is_asked) in [
        ("Note: week 12 van runs, from 14 March 2024", false),
        ("Note: ring 0117 4960000 before 8:30", false),
        ("Note: each van holds 2 spare tyres", false),
        ("Note: chilled goods must arrive within 2 hours", true),
        ("Note: drivers take a 30 minute break", true),
        ("Note: vans leave at 8:30", true),
        ("Note: all shops are within 50 km", true),
    ] {
        let reading = with_note(note);
        assert_eq!(
            (settings(&reading).as_str(), warned(&reading).contains("does not heed")),
            ("", is_asked),
            "{note}"
        );
    }
}

#[test]
fn a_short_note_is_no_vehicle_and_a_sheet_of_notes_may_hold_settings() {
    let reading = read(&[SHOPS, DEPOT, ("车辆", "车型 | 载重\n平板 | 9\n\n司机一天不超过10小时")]);
    assert_eq!(
        (column(&reading, "vehicles", "id"), settings(&reading).as_str()),
        (vec!["平板"], "max_hours=10")
    );
    let reading = read(&[SHOPS, DEPOT, ("说明", "专用车数量 | 3辆\n每户换瓶及安检 | 15分钟")]);
    assert_eq!(settings(&reading), "vehicle_count=3 service=0.25");
}

#[test]
fn a_table_outranks_a_note() {
    let fleet = "Van | Max boxes | Speed\nBlue | 9 | 50\n\nNote: we have 4 vans that average 20 mph";
    assert_eq!(settings(&read(&[SHOPS, DEPOT, ("Vans", fleet)])), "");
}
