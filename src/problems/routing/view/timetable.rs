//! The two charts over the day: each vehicle's shift, and each visit against its window.

use super::{
    TIMETABLE, Visit, clock, ink, is_limited, marked_name, minutes, visits, visits_of, waiting, window_text,
};
use crate::cells;
use crate::charts::{Axis, Chart, Heading, Ink, Key, Mark, Panel, Shape, Sheet, Subject, Swatch};
use crate::problems::SLACK;
use crate::problems::routing::evaluate::{Audit, Driven};
use crate::problems::routing::{Routing, words as say};
use crate::sort::StableSort;
use crate::text::{Text, common};

/// The chart of windows has a row for each of this many visits at most: those with least time to spare.
const WINDOW_ROWS: usize = 100;

/// From the first departure to the last end, with a margin. Windows are cut to it.
fn day(audit: &Audit) -> [f64; 2] {
    let first = audit.routes.iter().map(|route| route.timing.departure).reduce(f64::min).unwrap_or(0.0);
    let last = audit.routes.iter().map(Driven::end).fold(first, f64::max);
    let margin = (0.04 * (last - first)).max(0.05);
    [(first - margin).max(0.0), last + margin]
}

fn over_the_day(audit: &Audit, rows: impl IntoIterator<Item = Text>) -> Chart {
    let [first, last] = day(audit);
    Chart::with_axes(Axis::new(say::TIME_OF_DAY).range(first, last).clock(), Axis::categories(rows))
}

fn tip(routing: &Routing, visit: &Visit) -> Text {
    common::labelled(&routing.place(visit.call.node).label, visit.describe(routing))
}

/// A row for each route. Under its driving, waiting and service lie its customers' windows, in visiting order.
pub(super) fn shifts(routing: &Routing, audit: &Audit) -> Panel {
    let mut chart = over_the_day(audit, audit.routes.iter().map(|route| marked_name(routing, route)));
    let [first, last] = day(audit);
    let (mut any_window, mut any_wait, mut any_reload, mut any_late) = (false, false, false, false);
    for (route, row) in audit.routes.iter().zip((0..).map(f64::from)) {
        let subject = Subject::route(route.number - 1);
        let bar = |from: f64, to: f64, half: f64, ink| {
            Mark::bar([from, row - 0.1 - half], [to, row - 0.1 + half], ink).about(subject)
        };
        let mut left = route.timing.departure;
        for call in &route.calls {
            chart.marks.push(bar(left, call.arrival, 0.05, ink(route)).opacity(0.6));
            if call.start > call.arrival + SLACK {
                chart.marks.push(
                    bar(call.arrival, call.start, 0.14, Ink::Muted).hollow().size(1.0).tip(say::WAITING),
                );
                any_wait = true;
            }
            left = call.end;
        }
        let reloads =
            route.calls[..route.calls.len() - 1].iter().filter(|call| call.node >= routing.customers.len());
        for call in reloads {
            let tip = common::labelled(say::RELOADING, clock(call.arrival));
            chart.marks.push(bar(call.start, call.end, 0.14, Ink::Muted));
            chart.marks.push(
                Mark::dot([call.arrival, row - 0.1], Shape::Square, Ink::Text)
                    .size(3.0)
                    .tip(tip)
                    .about(subject),
            );
            any_reload = true;
        }
        let stops = route.tour.customers().count() as f64;
        for visit in visits_of(routing, route) {
            let (call, window) = (visit.call, routing.windows[visit.call.node]);
            if is_limited(window) {
                let lane = row + 0.2 + 0.24 * (visit.stop as f64 - 0.5) / stops;
                let ends = [window.start, window.end].map(|hours| [hours.clamp(first, last), lane]);
                chart.marks.push(Mark::line(ends, ink(route)).size(1.0).opacity(0.35).about(subject));
                any_window = true;
            }
            // A visit that takes no time still needs something to point at.
            let end = call.end.max(call.start + 0.004 * (last - first));
            let block = bar(call.start, end, 0.24, if visit.is_late() { Ink::Alert } else { ink(route) });
            let block = block.label(routing.place(call.node).label.clone()).tip(tip(routing, &visit));
            chart.marks.push(block.pick(call.node).about(visit.subject()));
            any_late |= visit.is_late();
        }
    }
    let keys = [
        (true, Swatch::Block, Ink::Text, say::SERVING),
        (true, Swatch::Line, Ink::Text, say::DRIVING),
        (any_wait, Swatch::Ring(Shape::Square), Ink::Muted, say::WAITING),
        (any_reload, Swatch::Dot(Shape::Square), Ink::Text, say::RELOADING),
        (any_window, Swatch::Line, Ink::Faint, say::WINDOWS),
        (any_late, Swatch::Block, Ink::Alert, say::LATE),
    ];
    chart.legend = keys
        .into_iter()
        .filter(|key| key.0)
        .map(|(_, swatch, ink, label)| Key::new(swatch, ink, label))
        .collect();
    Panel::chart(TIMETABLE, say::TIMETABLE, chart, shift_sheet(routing, audit))
        .with_rows_about(audit.routes.iter().map(|route| Subject::route(route.number - 1)))
}

fn shift_sheet(routing: &Routing, audit: &Audit) -> Sheet {
    let titles = [say::ROUTE, say::VEHICLE, say::DEPOT, say::TRIPS, say::STOPS, say::LEAVES, say::ENDS];
    let amounts = [
        Heading::unit(say::SHIFT, common::UNIT_HOURS),
        Heading::unit(say::WAITING, common::UNIT_MINUTES),
        Heading::unit(say::DRIVEN, common::UNIT_KM),
        Heading::unit(common::COST, common::UNIT_MONEY),
    ];
    let row = |route: &Driven| {
        let (Driven { number, tour, timing, .. }, vehicle) = (route, &routing.vehicles[route.tour.vehicle]);
        cells![
            *number,
            &vehicle.label,
            &routing.depots[tour.depot].place.label,
            tour.trips().count(),
            tour.customers().count(),
            clock(timing.departure),
            clock(route.end()),
            timing.hours,
            minutes(waiting(route)),
            timing.km,
            vehicle.cost(timing.km, timing.hours),
        ]
    };
    Sheet::new(titles.map(Heading::new).into_iter().chain(amounts), audit.routes.iter().map(row))
}

/// A row for each visit that has a window.
pub(super) fn windows(routing: &Routing, audit: &Audit) -> Panel {
    let window = |visit: &Visit| routing.windows[visit.call.node];
    let spare = |visit: &Visit| window(visit).end - visit.call.start;
    let all: Vec<Visit> = visits(routing, audit).filter(|visit| is_limited(window(visit))).collect();
    let mut drawn = all.clone();
    drawn.stable_sort_by(|a, b| spare(a).total_cmp(&spare(b)));
    drawn.truncate(WINDOW_ROWS);
    drawn.stable_sort_by_key(|visit| (visit.route.number, visit.stop));

    let label = |visit: &Visit| say::route_name(visit.route.number, &routing.place(visit.call.node).label);
    let (mut chart, [first, last]) = (over_the_day(audit, drawn.iter().map(label)), day(audit));
    for (visit, row) in drawn.iter().zip((0..).map(f64::from)) {
        let [opens, closes] = [window(visit).start, window(visit).end].map(|hours| hours.clamp(first, last));
        let (shape, dot) =
            if visit.is_late() { (Shape::Triangle, Ink::Alert) } else { (Shape::Circle, Ink::Text) };
        chart.marks.extend(
            [
                Mark::bar([opens, row - 0.34], [closes, row + 0.34], ink(visit.route)).opacity(0.35),
                Mark::line([[visit.call.arrival, row], [visit.call.start, row]], Ink::Muted).dashed(),
                Mark::dot([visit.call.start, row], shape, dot).size(3.5).tip(tip(routing, visit)),
            ]
            .map(|mark| mark.about(visit.subject())),
        );
    }
    chart.legend = vec![
        Key::new(Swatch::Block, Ink::Muted, say::WINDOW),
        Key::new(Swatch::Dashes, Ink::Muted, say::WAITING),
        Key::new(Swatch::Dot(Shape::Circle), Ink::Text, say::ON_TIME),
        Key::new(Swatch::Dot(Shape::Triangle), Ink::Alert, say::LATE),
    ];
    let titles = [say::ROUTE, say::CUSTOMER, say::WINDOW, say::STARTS].map(Heading::new);
    let amounts =
        [say::WAITING, say::TO_SPARE, say::LATE].map(|title| Heading::unit(title, common::UNIT_MINUTES));
    let row = |visit: &Visit| {
        let (call, spare) = (visit.call, Some(minutes(spare(visit))).filter(|spare| spare.is_finite()));
        let (name, waited) = (&routing.place(call.node).label, minutes(call.start - call.arrival));
        cells![
            visit.route.number,
            name,
            window_text(window(visit)),
            clock(call.start),
            waited,
            spare,
            minutes(call.late)
        ]
    };
    Panel::chart(
        "windows",
        say::WINDOWS,
        chart,
        Sheet::new(titles.into_iter().chain(amounts), all.iter().map(row)),
    )
    .with_rows_about(all.iter().map(Visit::subject))
}
