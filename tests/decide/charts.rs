use freightfront::charts::drawing::{Stage, View, estimate_width};
use freightfront::charts::{Chart, FrontChart, Perspective};
use freightfront::run::Snapshot;
use freightfront::scenario::limits;
use freightfront::{Kind, Lang};

fn stage(size: [f64; 2]) -> Stage<'static> {
    Stage { size, lang: Lang::En, view: View::default(), earth: None, measure: &estimate_width }
}

#[test]
fn pointing_at_a_plan_finds_it() {
    // Satisfaction is maximised, so its points are negative and it is drawn the right way up.
    let points = [[100.0, -0.2, 0.0], [150.0, -0.7, 0.0], [300.0, -0.9, 0.0]];
    let chart = FrontChart::new(&crate::support::objectives(Kind::Metro), &points)
        .chart(Perspective::first(&crate::support::objectives(Kind::Metro)));
    let drawing = chart.lay_out(stage([600.0, 400.0]));
    let pick =
        |at| drawing.mark_at(drawing.projection.pixel(at), 8.0).and_then(|mark| chart.marks[mark].pick);
    assert_eq!([pick([150.0, 0.7]), pick([300.0, 0.9]), pick([250.0, 0.3])], [Some(1), Some(2), None]);
    assert!(drawing.projection.pixel([0.0, 0.9])[1] < drawing.projection.pixel([0.0, 0.2])[1]);
}

#[test]
fn a_brush_sets_the_worse_side_of_each_axis_as_its_limit() {
    let limits = FrontChart::new(&crate::support::objectives(Kind::Metro), &[])
        .brushed(Perspective::Scatter([0, 1]), [[200.0, 0.9], [120.0, 0.5]]);
    assert_eq!(limits, [(0, 200.0), (1, 0.5)]);
}

#[test]
fn empty_flat_and_extreme_fronts_are_drawn_in_any_box() {
    let fronts: [&[[f64; 3]]; 4] =
        [&[], &[[0.0; 3]], &[[5.0, 1.0, 1.0], [5.0, 2.0, 0.5]], &[[1e-14, 1e30, 0.0], [2e-14, -1e30, 1.0]]];
    for perspective in [Perspective::Scatter([0, 1]), Perspective::Space([0.5, 0.3]), Perspective::Parallel] {
        for points in fronts {
            let chart: Chart = FrontChart {
                selected: Some(0),
                ideals: true,
                ..FrontChart::new(&crate::support::objectives(Kind::Relief), points)
            }
            .chart(perspective);
            chart.lay_out(stage([1.0, 1.0]));
            let svg = chart.svg([390.0, 300.0], Lang::Zh);
            assert!(svg.starts_with("<svg width=\"390\"") && svg.len() < 100_000 && !svg.contains("NaN"));
        }
    }
}

#[test]
fn the_longest_run_keeps_a_few_hundred_snapshots() {
    assert!((0..32).all(Snapshot::is_due));
    assert!((0..=limits::GENERATIONS).filter(|&generation| Snapshot::is_due(generation)).count() < 350);
}

#[test]
fn a_flat_objective_is_not_an_axis() {
    let objectives = crate::support::objectives(Kind::Relief);
    assert_eq!(
        Perspective::suiting(&objectives, &[[1.0, 2.0, 9.0], [2.0, 1.0, 8.0]]),
        Perspective::Scatter([2, 0])
    );
    assert_eq!(
        Perspective::suiting(&objectives, &[[1.0, 2.0, 9.0], [1.0, 3.0, 8.0]]),
        Perspective::Scatter([2, 1])
    );
    assert_eq!(
        Perspective::suiting(&objectives, &[[1.0, 2.0, 9.0], [2.0, 1.0, 9.0]]),
        Perspective::Scatter([0, 1])
    );
}

#[test]
fn the_better_of_two_runs_is_named_with_its_margin() {
    use freightfront::decision::{Front, relative_quality};
    let instance = freightfront::Instance::build(&freightfront::Scenario::built_in("zdt1").unwrap()).unwrap();
    let good = Front::from_points(&instance, vec![[0.0, 0.5, 0.0], [0.5, 0.0, 0.0]]);
    let poor = Front::from_points(&instance, vec![[0.5, 1.0, 0.0], [1.0, 0.5, 0.0]]);
    // Up to 1.1 on each axis: 2 × 1.1 × 0.6 − 0.6², and 2 × 0.6 × 0.1 − 0.1².
    assert!((relative_quality(&[&good, &poor])[1] - 0.11 / 0.96).abs() < 1e-12);
    assert!(good.against_earlier(&poor).to_string().starts_with("This run is better: it beats 2 of the 2"));
    assert!(poor.against_earlier(&good).to_string().starts_with("This run is worse"));
    assert!(good.against_earlier(&good).to_string().contains("the same front"));
}
