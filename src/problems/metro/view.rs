//! A metro plan as a map, hub loads, centralities, the choice that each customer got, and cost parts.

use super::evaluate::{Audit, Service};
use super::{Metro, maps, words as say};
use crate::cells;
use crate::charts::{Axis, Chart, Fact, Heading, Ink, Key, Mark, Panel, PlanView, Sheet, Swatch};
use crate::scenario::schema::heading;
use crate::sort::StableSort;
use crate::text::{Text, common};

pub(super) fn view(metro: &Metro, audit: &Audit) -> PlanView {
    let choices = choices(metro, audit);
    let first = choices.iter().flatten().filter(|choice| choice.place == 1).count();
    let load: f64 = audit.hubs.iter().map(|service| service.load).sum();
    let capacity: f64 = audit.hubs.iter().map(|service| metro.hubs[service.hub].capacity).sum();
    let percent = |title, part: f64, whole: f64| {
        Fact::new(title, if whole > 0.0 { (1e3 * part / whole).round() / 10.0 } else { 0.0 }, Text::of("%"))
    };
    let terminals = Text::list(audit.yards.keys().map(|&terminal| &metro.terminal_place(terminal).label));
    let costs = &audit.costs;
    PlanView {
        facts: vec![
            percent(say::FIRST_CHOICE, first as f64, metro.customers.len() as f64),
            Fact::new(say::HUBS_OPEN, audit.hubs.len() as f64, Text::EMPTY),
            Fact::new(say::TERMINALS_USED, audit.yards.len() as f64, Text::EMPTY),
            percent(say::CAPACITY_USED, load, capacity),
        ],
        notes: (!terminals.is_empty()).then(|| say::enters_at(terminals)).into_iter().collect(),
        panels: vec![
            Panel::map("flows", say::FLOWS, maps::flows(metro, audit), hub_sheet(metro, audit)),
            hub_loads(metro, audit),
            choices_got(metro, &choices),
            centralities(metro, audit),
            Panel::cost_parts(&[
                (say::HUBS, costs.hubs),
                (say::TERMINALS, costs.terminals),
                (say::BY_TRUCK, costs.truck),
                (say::BY_METRO, costs.metro),
                (say::BY_VAN, costs.van),
            ]),
        ],
    }
}

fn hub_sheet(metro: &Metro, audit: &Audit) -> Sheet {
    let headings = [
        Heading::new(say::HUB),
        Heading::new(say::LINE),
        Heading::new(say::TERMINAL),
        Heading::new(say::YARD),
        Heading::unit(say::TRACK, common::UNIT_KM),
        Heading::unit(say::LOAD, common::UNIT_UNITS),
        Heading::new(say::CUSTOMERS),
    ];
    let row = |service: &Service| {
        let served = service.customers.iter().map(|&at| &metro.customers[at].place.label);
        cells![
            &metro.hub_place(service.hub).label,
            service.feed.map(|(feed, _)| Text::of(&metro.network.lines[feed.line].name)),
            service.feed.map(|(feed, _)| &metro.terminal_place(feed.terminal).label),
            service.feed.map(|(_, yard)| &metro.yards[yard].label),
            service.feed.map(|(feed, _)| feed.km),
            service.load,
            Text::join(served, &Text::new(", ", "、")),
        ]
    };
    Sheet::new(headings, audit.hubs.iter().map(row))
}

fn hub_loads(metro: &Metro, audit: &Audit) -> Panel {
    let mut services: Vec<&Service> = audit.hubs.iter().collect();
    services.stable_sort_by(|a, b| b.load.total_cmp(&a.load));
    let label = |service: &Service| metro.hub_place(service.hub).label.clone();
    let capacity = |service: &Service| metro.hubs[service.hub].capacity;
    let bars = services.iter().map(|service| (label(service), service.load, Text::of(service.load)));
    let mut chart = Chart::bars(Axis::new(heading(&say::LOAD, &common::UNIT_UNITS)), bars);
    // Behind the bars, so that nothing crosses their captions.
    let outlines = services.iter().enumerate().map(|(row, service)| {
        Mark::bar([0.0, row as f64 - 0.34], [capacity(service), row as f64 + 0.34], Ink::Faint)
    });
    chart.marks.splice(0..0, outlines);
    chart.legend = vec![
        Key::new(Swatch::Block, Ink::Series(0), say::LOAD),
        Key::new(Swatch::Block, Ink::Faint, say::CAPACITY),
    ];
    let headings = [
        Heading::new(say::HUB),
        Heading::new(say::CUSTOMERS),
        Heading::unit(say::LOAD, common::UNIT_UNITS),
        Heading::unit(say::CAPACITY, common::UNIT_UNITS),
        Heading::percent(say::CAPACITY_USED),
    ];
    let rows = services.iter().map(|service| {
        cells![
            label(service),
            service.customers.len(),
            service.load,
            capacity(service),
            service.load / capacity(service)
        ]
    });
    Panel::chart("hub-loads", say::HUB_LOADS, chart, Sheet::new(headings, rows))
}

/// A customer's hub among the open ones.
struct Choice {
    hub: usize,
    /// 1 if no open hub is better.
    place: usize,
    favourite: usize,
}

fn choices(metro: &Metro, audit: &Audit) -> Vec<Option<Choice>> {
    let preferences = &metro.preferences;
    let choice = |(customer, hub): (usize, &Option<usize>)| {
        let hub = (*hub)?;
        let open = audit.hubs.iter().map(|service| service.hub);
        let better = open.filter(|&other| preferences.prefers(customer, other, hub));
        let keep_best = |best, other| if preferences.prefers(customer, other, best) { other } else { best };
        Some(Choice { hub, place: 1 + better.clone().count(), favourite: better.fold(hub, keep_best) })
    };
    audit.hub_of.iter().enumerate().map(choice).collect()
}

fn choices_got(metro: &Metro, choices: &[Option<Choice>]) -> Panel {
    /// Later choices share a bar.
    const BARS: usize = 10;
    let places = choices.iter().flatten().map(|choice| choice.place);
    let last = places.clone().max().unwrap_or(1);
    let bar = |place: usize| {
        let count = places.clone().filter(|&got| got.min(BARS) == place).count();
        let name =
            if place == BARS && last > BARS { say::choice_or_later(place) } else { say::choice(place) };
        (name, count as f64, Text::of(count))
    };
    let chart = Chart::bars(Axis::new(say::CUSTOMERS).whole(), (1..=last.min(BARS)).map(bar));
    let headings = [
        Heading::new(say::CUSTOMER),
        Heading::unit(common::DEMAND, common::UNIT_UNITS),
        Heading::new(say::HUB),
        Heading::new(say::CHOICE),
        Heading::new(say::FAVOURITE),
        Heading::unit(common::DISTANCE, common::UNIT_KM),
        Heading::new(say::SATISFACTION),
    ];
    let rows = metro.customers.iter().zip(choices).enumerate().map(|(at, (customer, choice))| {
        let choice = choice.as_ref();
        cells![
            &customer.place.label,
            customer.demand,
            choice.map(|choice| &metro.hub_place(choice.hub).label),
            choice.map(|choice| choice.place),
            choice.map(|choice| &metro.hub_place(choice.favourite).label),
            choice.map(|choice| metro.van_km[choice.hub][at]),
            choice.map(|choice| metro.preferences.satisfaction(choice.hub, at)),
        ]
    });
    Panel::chart("choices", say::CHOICES, chart, Sheet::new(headings, rows))
}

fn centralities(metro: &Metro, audit: &Audit) -> Panel {
    let prominence = &metro.preferences.prominence;
    let mut falling: Vec<usize> = (0..metro.hubs.len()).collect();
    falling.stable_sort_by(|&a, &b| prominence[b].total_cmp(&prominence[a]));
    let headings = [
        say::STATION,
        say::WEIGHTED_CENTRALITY,
        say::DEGREE,
        say::BETWEENNESS,
        say::CLOSENESS,
        say::EIGENVECTOR,
        say::IS_OPEN,
    ];
    let rows = falling.iter().map(|&hub| {
        let [degree, betweenness, closeness, eigenvector] = metro.centralities[metro.hubs[hub].station];
        let open = if audit.hubs.iter().any(|service| service.hub == hub) { common::YES } else { common::NO };
        cells![
            &metro.hub_place(hub).label,
            prominence[hub],
            degree,
            betweenness,
            closeness,
            eigenvector,
            open
        ]
    });
    let sheet = Sheet::new(headings.map(Heading::new), rows);
    Panel::map("centrality", say::CENTRALITY, maps::centrality(metro, audit, &falling), sheet)
}
