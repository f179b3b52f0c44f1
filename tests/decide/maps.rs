use freightfront::charts::drawing::{Stage, Tile, View, Viewport, estimate_width};
use freightfront::charts::{Chart, Earth, Form, Map, Picture, Subject};
use freightfront::scenario::Table;
use freightfront::{Instance, Kind, Lang, Scenario};

const SIZE: [f64; 2] = [800.0, 500.0];

fn earth() -> Earth {
    Earth::read(&std::fs::read(format!("{}/public/{}", env!("CARGO_MANIFEST_DIR"), Earth::FILE)).unwrap())
        .unwrap()
}

fn map_of(places: &[[f64; 2]]) -> Chart {
    let (mut scenario, mut table) =
        (Scenario::new(Kind::Routing), Table::new("customers", ["id", "lon", "lat"]));
    places
        .iter()
        .enumerate()
        .for_each(|(id, [lon, lat])| table.push([id.to_string(), lon.to_string(), lat.to_string()]));
    scenario.put(table);
    Map::of_places(scenario.declared(), None).chart()
}

fn viewport(chart: &Chart, zoom: f64) -> Viewport {
    let view = View { zoom, ..View::default() };
    chart
        .lay_out(Stage { size: SIZE, lang: Lang::En, view, earth: None, measure: &estimate_width })
        .viewport
        .unwrap()
}

/// Whether the topmost land or water at a place, in the picture as it is exported, is land.
fn is_on_land(earth: &Earth, chart: &Chart, place: [f64; 2]) -> bool {
    let [x, y] = viewport(chart, 1.0).pixel(place).map(|part| 10.0 * part);
    let covers = |polygon: &&str| {
        let points = polygon.split("points=\"").nth(1).unwrap().split('"').next().unwrap();
        let numbers: Vec<f64> = points.split([' ', ',']).filter_map(|number| number.parse().ok()).collect();
        let corners = || numbers.chunks(2);
        let crosses = |(a, b): &(&[f64], &[f64])| {
            (a[1] > y) != (b[1] > y) && x < a[0] + (y - a[1]) / (b[1] - a[1]) * (b[0] - a[0])
        };
        corners().zip(corners().cycle().skip(1)).filter(crosses).count() % 2 == 1
    };
    let svg = chart.svg_over(Some(earth), SIZE, Lang::En);
    let mut ground = svg.lines().filter(|line| line.contains("#F6F4EE") || line.contains("#D9E8F2"));
    ground.rfind(covers).unwrap().contains("#F6F4EE")
}

#[test]
fn cities_are_on_land_and_seas_and_lakes_are_not() {
    let earth = earth();
    let cases = [
        ("Paris, and the Channel", [2.35, 48.86], [-1.0, 50.2]),
        ("Chicago's suburbs, and Lake Michigan", [-88.1, 41.9], [-87.0, 43.0]),
        ("Tehran, and the Caspian", [51.4, 35.7], [51.0, 39.0]),
        ("Viti Levu, and the sea across the date line", [178.0, -17.8], [-177.0, -19.5]),
        ("Chukotka across the date line, and the Bering Sea", [-177.0, 67.3], [178.0, 59.0]),
        ("Svalbard, and the sea across the pole", [17.0, 78.7], [-160.0, 80.0]),
        ("Moscow, and the Indian Ocean", [37.6, 55.8], [75.0, -30.0]),
    ];
    for (name, land, water) in cases {
        let chart = map_of(&[land, water]);
        assert_eq!([land, water].map(|place| is_on_land(&earth, &chart, place)), [true, false], "{name}");
    }
}

#[test]
fn a_damaged_file_of_land_is_refused() {
    let packed = |bytes: &[u8]| miniz_oxide::deflate::compress_to_vec_zlib(bytes, 1);
    for bytes in [
        b"<html>".to_vec(),
        packed(&[7, 1, 0, 0]),
        packed(&[0, 0xff, 0xff, 0xff, 0xff, 0x0f, 2]),
        packed(&[0, 0]),
    ] {
        assert!(Earth::read(&bytes).is_none());
    }
}

#[test]
fn a_tile_lies_where_its_name_says_and_none_is_out_of_view() {
    for (place, apart) in
        [([13.377, 52.516], 0.01), ([104.07, 30.66], 0.2), ([-70.0, -33.0], 8.0), ([179.99, -16.8], -0.5)]
    {
        let viewport = viewport(&map_of(&[place, [place[0] + apart, place[1] + apart]]), 0.5);
        let tiles = viewport.tiles();
        let (zoom, lat) = (tiles[0].zoom, f64::to_radians(place[1]));
        let world = [(place[0] + 180.0) / 360.0, (1.0 - lat.tan().asinh() / std::f64::consts::PI) / 2.0];
        let [x, y] = world.map(|share| share * f64::from(1 << zoom));
        let tile = Tile { zoom, x: x as u32, y: y as u32 };
        assert!(tiles.contains(&tile) && tiles.len() <= 30, "{place:?}: {tiles:?}");
        let drawn = viewport.patches(tile).into_iter().find_map(|patch| {
            let [across, down] =
                [(x.fract() - patch.from[0]) / patch.side, (y.fract() - patch.from[1]) / patch.side];
            let [corner, right, below] = patch.corners;
            let at = [0, 1].map(|axis| {
                corner[axis] + across * (right[axis] - corner[axis]) + down * (below[axis] - corner[axis])
            });
            [across, down].iter().all(|share| (0.0..1.0).contains(share)).then_some(at)
        });
        let ([a, b], [c, d]) = (drawn.unwrap(), viewport.pixel(place));
        assert!((a - c).hypot(b - d) < 1.0, "{place:?}");
    }
    assert_eq!(
        Tile { zoom: 3, x: 4, y: 5 }.address("https://host/{z}/{x}/{y}.png"),
        "https://host/3/4/5.png"
    );
    assert!(!Tile::is_template("javascript:{z}{x}{y}") && !Tile::is_template("https://host/{z}/{x}.png"));
}

#[test]
fn a_stop_brings_out_its_own_route_alone() {
    let instance = Instance::build(&Scenario::first(Kind::Routing)).unwrap();
    let plan = &instance.current_plan().unwrap().plan;
    let (view, editor) = (instance.view(plan), instance.edit_routes(plan).unwrap());
    let mut on_route: Vec<usize> =
        editor.routes()[1].trips.concat().iter().map(|stop| stop.customer).collect();
    let highlight = view.map().unwrap().highlight(Subject::place(on_route[0])).unwrap();
    on_route.sort_unstable();
    for panel in &view.panels[..2] {
        let marks = panel.picture.as_ref().unwrap().chart().highlighted(&highlight).marks;
        let mut bright: Vec<usize> =
            marks.iter().filter(|mark| mark.opacity > 0.5).filter_map(|mark| mark.pick).collect();
        bright.sort_unstable();
        assert_eq!(bright, on_route);
    }
    assert_eq!(highlight.row_among(&view.panels[1].subjects), Some(1));
    assert!(view.map().unwrap().highlight(Subject::route(99)).is_none());
}

#[test]
fn three_hundred_cities_are_summarised() {
    let scenario = Kind::Relief.generate(300, 1);
    let plan = crate::support::solve(&scenario, &super::brief()).plans.swap_remove(0).plan;
    let view = Instance::build(&scenario).unwrap().view(&plan);
    assert!(view.map().unwrap().chart().svg(SIZE, Lang::En).matches("<text").count() < 80);
    let Some(Picture::Chart(fills)) = &view.panels[1].picture else { panic!("fill rates come second") };
    let counted = fills
        .marks
        .iter()
        .filter_map(|mark| if let Form::Bar(_, [count, _]) = mark.form { Some(count) } else { None });
    assert_eq!((counted.sum::<f64>(), view.panels[1].sheet.rows.len()), (300.0, 300));
    assert!(
        view.panels
            .iter()
            .flat_map(|panel| &panel.picture)
            .all(|picture| picture.chart().least_height() <= SIZE[1])
    );
}
