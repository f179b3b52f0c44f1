//! A page and a sheet for each driver, supplier or hub.

use super::Exporter;
use super::html::Html;
use crate::charts::{Cell, Handout, Heading, Ink, Link, Map, Node, Shape, Sheet, Stop};
use crate::problems::{Scenario, what_if};
use crate::scenario::input::Record;
use crate::scenario::schema::{self, Others};
use crate::text::{Lang, Text, common, plans as say};
use std::collections::BTreeMap;

/// In CSS pixels. The map takes what a page has left under the stops, within limits.
fn map_size(stops: usize) -> [f64; 2] {
    [680.0, (720.0 - 26.0 * stops as f64).clamp(200.0, 340.0)]
}

impl Exporter<'_> {
    /// One HTML file that prints a page for each. `None` if the problem has none.
    pub fn handouts(&self) -> Option<String> {
        let (handouts, own) = (self.instance.handouts(self.plan), OwnColumns::of(self.scenario));
        let title = common::labelled(&self.outcome.problem.declaration().title, say::HANDOUTS);
        let (mut html, broken) = (Html::new(&title, self.lang), self.instance.evaluate(self.plan).broken);
        for (handout, number) in handouts.iter().zip(1_usize..) {
            html.out += "<section class=\"handout\">\n";
            html.text("h1", &handout.title);
            html.text(r#"p class="lead""#, &handout.summary);
            if let Some(first) = broken.first() {
                html.text(r#"p class="broken""#, &say::handout_breaks(broken.len(), first));
            }
            html.table(&own.sheet(handout), usize::MAX);
            map(handout).iter().for_each(|map| html.chart(&map.chart(), map_size(handout.stops.len())));
            let foot = [self.plan_name(), say::page_of(number, handouts.len())]
                .into_iter()
                .chain(what_if::summary(self.scenario));
            html.text("footer", &Text::join(foot, &Text::of(" · ")));
            html.out += "</section>\n";
        }
        (!handouts.is_empty()).then(|| html.finish())
    }

    pub(super) fn handout_sheets(&self) -> Vec<(Text, Sheet)> {
        let own = OwnColumns::of(self.scenario);
        self.instance
            .handouts(self.plan)
            .iter()
            .map(|handout| (handout.title.clone(), own.sheet(handout)))
            .collect()
    }
}

/// What the user's tables say of each place besides what the model reads, such as its address and phone.
struct OwnColumns<'a>(BTreeMap<(&'a str, &'a str), Vec<(&'a str, &'a str)>>);

impl<'a> OwnColumns<'a> {
    fn of(scenario: &'a Scenario) -> Self {
        let mut places = BTreeMap::new();
        for spec in
            scenario.problem.declaration().tables.iter().filter(|spec| spec.shape == schema::Shape::Places)
        {
            let Some(table) = scenario.table(spec.name) else { continue };
            let is_read = |name: &str| match spec.others {
                Others::PerId(owner) => {
                    scenario.table(owner).is_some_and(|owner| owner.ids().any(|id| id == name))
                }
                others => others == Others::Criteria,
            };
            let own = table
                .columns
                .iter()
                .enumerate()
                .filter(|(_, name)| spec.column(name).is_none() && !is_read(name));
            let own: Vec<(usize, &String)> = own.collect();
            for (record, row) in Record::all(table).zip(&table.rows) {
                let cells = own
                    .iter()
                    .map(|&(column, name)| (name.as_str(), row.get(column)))
                    .filter(|(_, cell)| !cell.is_empty());
                places.entry((spec.name, record.id())).or_insert_with(Vec::new).extend(cells);
            }
        }
        OwnColumns(places)
    }

    fn at<'s>(&'s self, stop: &'s Stop) -> &'s [(&'s str, &'s str)] {
        self.0.get(&(stop.table, stop.place.id.as_str())).map_or(&[], Vec::as_slice)
    }

    fn sheet(&self, handout: &Handout) -> Sheet {
        let mut own: Vec<&str> = Vec::new();
        for &(name, _) in handout.stops.iter().flat_map(|stop| self.at(stop)) {
            if !own.contains(&name) {
                own.push(name);
            }
        }
        let row = |(number, stop): (Option<usize>, &Stop)| {
            let mut row = vec![number.into(), name(stop).into()];
            row.extend(stop.cells.iter().cloned());
            row.resize(2 + handout.headings.len(), Cell::Empty);
            let cell = |column: &&str| {
                self.at(stop).iter().find(|(name, _)| name == column).map(|(_, cell)| Text::of(cell)).into()
            };
            row.into_iter().chain(own.iter().map(cell)).collect()
        };
        let headings = [say::STOP_NUMBER, say::PLACE]
            .map(Heading::new)
            .into_iter()
            .chain(handout.headings.iter().cloned());
        Sheet::new(headings.chain(own.iter().map(Text::of).map(Heading::new)), handout.numbered().map(row))
    }
}

/// With its id, where the user gave it a name of its own.
pub(super) fn name(stop: &Stop) -> Text {
    let (label, id) = (&stop.place.label, &stop.place.id);
    if label.get(Lang::En) == id { label.clone() } else { common::titled(label, id) }
}

/// The stops by their numbers. `None` if any has no position.
fn map(handout: &Handout) -> Option<Map> {
    let node = |(number, stop): (Option<usize>, &Stop)| {
        let position = stop.place.position?;
        Some(match number {
            Some(number) => Node {
                label: Text::of(number),
                radius: 3.5,
                ..Node::new(&stop.place, position, Shape::Circle, Ink::Series(0))
            },
            None => Node { radius: 6.0, ..Node::new(&stop.place, position, Shape::Square, Ink::Text) },
        })
    };
    let mut nodes: Vec<Node> = handout.numbered().map(node).collect::<Option<_>>()?;
    // The base is named once, however often a route returns to it.
    nodes.iter_mut().skip(1).for_each(|node| node.named = node.shape == Shape::Circle);
    let link = |path: Vec<usize>| Link { arrow: true, ..Link::new(path, Ink::Series(0), Text::EMPTY) };
    let links = match handout.is_route {
        true => vec![link((0..nodes.len()).collect())],
        false => (1..nodes.len()).map(|stop| link(vec![0, stop])).collect(),
    };
    Some(Map { nodes, links, ..Map::default() })
}
