//! The two charts over time: the Gantt chart of lines and vehicles, and arrivals against windows.

use super::evaluate::{Arrival, Audit, Journey};
use super::fuzzy::Fuzzy;
use super::{Production, words as say};
use crate::charts::{Axis, Chart, Ink, Key, Mark, Shape, Subject, Swatch};
use crate::problems::SLACK;
use crate::text::{Text, format};

/// How an order most likely arrives.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Timing {
    Early,
    OnTime,
    Late,
}

impl Timing {
    pub fn of(production: &Production, arrival: &Arrival) -> Timing {
        let window = production.retailers[arrival.retailer].window;
        match arrival.time.likely {
            time if time < window.start - SLACK => Timing::Early,
            time if time > window.end + SLACK => Timing::Late,
            _ => Timing::OnTime,
        }
    }

    pub fn style(self) -> (Shape, Ink, Text) {
        match self {
            Timing::Early => (Shape::Diamond, Ink::Series(4), say::EARLY),
            Timing::OnTime => (Shape::Circle, Ink::Text, say::ON_TIME),
            Timing::Late => (Shape::Triangle, Ink::Alert, say::LATE),
        }
    }

    pub fn keys() -> [Key; 3] {
        [Timing::Early, Timing::OnTime, Timing::Late]
            .map(Timing::style)
            .map(|(shape, ink, label)| Key::new(Swatch::Dot(shape), ink, label))
    }
}

/// A tour has its vehicle's colour in every picture.
pub(super) fn ink(journey: &Journey) -> Ink {
    Ink::Series(journey.vehicle)
}

/// "Tour 3 (Heavy): R1 → R7".
pub(super) fn describe(production: &Production, journey: &Journey) -> Text {
    say::tour_of(journey.number, &production.vehicles[journey.vehicle].label, route(production, journey))
}

pub(super) fn route(production: &Production, journey: &Journey) -> Text {
    let names = journey.arrivals.iter().map(|arrival| &production.retailers[arrival.retailer].place.label);
    Text::join(names, &Text::of(" → "))
}

pub(super) fn arrival_note(production: &Production, arrival: &Arrival) -> Text {
    let window = production.retailers[arrival.retailer].window;
    say::arrives(hour(arrival.time), window.start, window.end)
}

fn hour(time: Fuzzy) -> Text {
    let [low, likely, high] = time.parts().map(|part| format::fixed(part, 1));
    if low == high { say::crisp_hour(likely) } else { say::fuzzy_hour(likely, low, high) }
}

fn arrival_dot(production: &Production, arrival: &Arrival, row: f64) -> Mark {
    let (shape, ink, _) = Timing::of(production, arrival).style();
    let name = &production.retailers[arrival.retailer].place.label;
    Mark::dot([arrival.time.likely, row], shape, ink)
        .size(3.0)
        .about(Subject::place(arrival.retailer))
        .tip(crate::text::common::labelled(name, arrival_note(production, arrival)))
}

/// A row for each line, then for each vehicle. A batch and its tour share a number and a colour.
pub(super) fn gantt(production: &Production, audit: &Audit) -> Chart {
    let lines = production.products.iter().map(|product| say::line_of(&product.label));
    let rows = lines.chain(production.vehicles.iter().map(|vehicle| vehicle.label.clone()));
    let mut chart = Chart::with_axes(Axis::new(say::HOURS_FROM_START), Axis::categories(rows));
    let first_vehicle = production.products.len() as f64;
    chart.marks.push(Mark::bar([0.0, -0.5], [f64::INFINITY, first_vehicle - 0.5], Ink::Faint).opacity(0.35));
    for journey in &audit.journeys {
        let mut block = |[start, end]: [f64; 2], [top, bottom]: [f64; 2], tip: Text| {
            let bar = Mark::bar([start, top], [end, bottom], ink(journey))
                .about(Subject::route(journey.number - 1));
            chart.marks.push(bar.clone().hollow().size(1.0));
            chart.marks.push(bar.opacity(0.35).label(Text::of(journey.number)).tip(tip));
        };
        for lot in &journey.lots {
            let (row, product) = (lot.product as f64, &production.products[lot.product].label);
            let tip = say::lot_tip(
                journey.number,
                lot.units,
                product,
                hour(lot.start.into()),
                hour(lot.finish.into()),
            );
            block([lot.start, lot.finish], [row - 0.32, row + 0.32], tip);
        }
        let row = first_vehicle + journey.vehicle as f64;
        let Journey { departure, back, .. } = journey;
        let tip =
            say::tour_tip(describe(production, journey), journey.pallets, hour(*departure), hour(*back));
        block([departure.likely, back.likely], [row - 0.32, row + 0.28], tip);
        chart.marks.push(Mark::line([[back.low, row - 0.41], [back.high, row - 0.41]], Ink::Muted).size(2.0));
    }
    for (journey, arrival) in audit.arrivals() {
        chart.marks.push(arrival_dot(production, arrival, first_vehicle + journey.vehicle as f64 + 0.28));
    }
    chart.legend = vec![
        Key::new(Swatch::Block, Ink::Muted, say::NUMBERED_BLOCK),
        Key::new(Swatch::Line, Ink::Muted, say::RETURN_RANGE),
    ];
    chart.legend.extend(Timing::keys());
    chart
}

/// A row for each order: its window, and its arrival as a triangle that peaks at the most likely hour.
pub(super) fn arrivals(production: &Production, arrivals: &[(&Journey, &Arrival)]) -> Chart {
    let retailer = |arrival: &Arrival| &production.retailers[arrival.retailer];
    let names = arrivals.iter().map(|(_, arrival)| retailer(arrival).place.label.clone());
    let mut chart = Chart::with_axes(Axis::new(say::HOURS_FROM_START), Axis::categories(names));
    for (index, (_, arrival)) in arrivals.iter().enumerate() {
        let (row, window, time) = (index as f64, retailer(arrival).window, arrival.time);
        let frame = Mark::bar([window.start, row - 0.42], [window.end, row + 0.42], Ink::Series(2));
        let triangle = [[time.low, row + 0.36], [time.likely, row - 0.24], [time.high, row + 0.36]];
        chart.marks.extend([
            frame.clone().opacity(0.3).tip(say::window_tip(window.start, window.end)),
            frame.hollow().size(1.0),
            Mark::area(triangle, Ink::Muted).opacity(0.7),
            arrival_dot(production, arrival, row - 0.24),
        ]);
    }
    chart.legend = vec![
        Key::new(Swatch::Block, Ink::Series(2), say::WINDOW),
        Key::new(Swatch::Block, Ink::Muted, say::ARRIVAL_RANGE),
    ];
    chart.legend.extend(Timing::keys());
    chart
}
