//! The panel of who gets how much of what they asked for.

use super::chart::MOST_BARS;
use super::{Axis, Chart, Heading, Ink, Key, Mark, Panel, Sheet, Swatch};
use crate::cells;
use crate::text::{Text, charts as say, common, format};

pub(crate) struct Fill {
    pub name: Text,
    pub demand: f64,
    pub received: f64,
    /// The least share of the demand that the rules allow.
    pub floor: f64,
}

impl Fill {
    fn rate(&self) -> f64 {
        if self.demand > 0.0 { self.received / self.demand } else { 1.0 }
    }
}

impl Panel {
    /// `who` heads the column of names.
    pub(crate) fn fill_rates(who: Text, unit: Text, fills: &[Fill]) -> Self {
        let chart = if fills.len() > MOST_BARS { by_band(fills) } else { one_by_one(fills) };
        let headings = [
            Heading::new(who),
            Heading::unit(common::DEMAND, unit.clone()),
            Heading::unit(common::RECEIVED, unit),
            Heading::percent(common::FILL_RATE),
            Heading::percent(common::FLOOR),
        ];
        let rows =
            fills.iter().map(|fill| cells![&fill.name, fill.demand, fill.received, fill.rate(), fill.floor]);
        Panel::chart("fill-rates", common::FILL_RATES, chart, Sheet::new(headings, rows))
    }
}

fn one_by_one(fills: &[Fill]) -> Chart {
    let bars =
        fills.iter().map(|fill| (fill.name.clone(), fill.rate(), Text::of(format::percent(fill.rate()))));
    let mut chart = Chart::bars(Axis::new(common::FILL_RATE).percent().range(0.0, 1.0), bars);
    for (index, fill) in fills.iter().enumerate() {
        let tick = [-0.46, 0.46].map(|reach| [fill.floor, index as f64 + reach]);
        chart.marks.push(Mark::line(tick, Ink::Text).size(2.0));
    }
    chart.legend = vec![
        Key::new(Swatch::Block, Ink::Series(0), common::FILL_RATE),
        Key::new(Swatch::Line, Ink::Text, common::FLOOR),
    ];
    chart
}

/// How many are served in full, and how many get each tenth of their demand.
fn by_band(fills: &[Fill]) -> Chart {
    const ROUNDING: f64 = 1e-6;
    let tenth = |fill: &Fill| (10.0 * (fill.rate() + ROUNDING)).clamp(0.0, 10.0) as usize;
    let band = |band: usize| {
        let count = fills.iter().filter(|fill| tenth(fill) == band).count();
        let name =
            if band == 10 { say::IN_FULL } else { Text::of(format!("{}–{}%", 10 * band, 10 * band + 9)) };
        (name, count as f64, Text::of(count))
    };
    let at_floor = fills.iter().filter(|fill| fill.rate() <= fill.floor + ROUNDING).count();
    let lowest = fills.iter().map(tenth).min().unwrap_or(0);
    Chart::bars(Axis::new(say::places_by_fill(at_floor, fills.len())).whole(), (lowest..=10).rev().map(band))
}
