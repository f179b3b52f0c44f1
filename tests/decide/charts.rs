use freightfront::charts::drawing::{Stage, View, estimate_width};
use freightfront::charts::{Chart, FrontChart, Perspective};
use freightfront::run::Snapshot;
use freightfront::scenario::limits;
use freightfront::{Kind, Lang};

fn stage(size: [f64; 2]) -> Stage<'static> {
    Stage { size, lang: Lang::En, view: View::default(), measure: &estimate_width }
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
