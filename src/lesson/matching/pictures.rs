//! The map of who has applied where, and the hubs' loads.

use super::steps::State;
use super::{Matching, TRACKS};
use crate::charts::{Align, Axis, Chart, Ink, Key, Mark, Shape, Swatch};
use crate::problems::metro::{Pair, Party, Walkthrough, words as metro};
use crate::text::lesson::matching as say;
use crate::text::{Text, common};

fn at(party: &Party) -> [f64; 2] {
    party.place.position.map_or([0.0; 2], |position| position.pair())
}

impl Matching {
    pub(super) fn map(&self, state: &State, focus: Option<usize>, with_choices: bool) -> Chart {
        let Walkthrough { hubs, customers, .. } = &self.run;
        let mut chart = Chart::blank([-0.3, 12.3], [-0.3, 8.3], true);
        chart.marks.extend(TRACKS.map(|track| Mark::line(track, Ink::Faint).size(7.0)));
        let link = |pair: &Pair, ink| {
            Mark::line([at(&customers[pair.customer]), at(&hubs[pair.hub])], ink).size(2.0)
        };
        for (hub, held) in state.held.iter().enumerate() {
            chart.marks.extend(
                held.iter().map(|&customer| link(&Pair { customer, hub }, Ink::Series(hub)).size(3.0)),
            );
        }
        chart.marks.extend(state.applying.iter().map(|pair| link(pair, Ink::Text).arrow()));
        chart.marks.extend(state.rejected.iter().map(|pair| link(pair, Ink::Alert).dashed()));
        if let Some(customer) = focus.filter(|_| with_choices) {
            for (&(hub, _), place) in customers[customer].preferences.iter().zip(1_u32..) {
                let [from, to] = [at(&customers[customer]), at(&hubs[hub])];
                chart
                    .marks
                    .push(link(&Pair { customer, hub }, Ink::Muted).size(4.0 / f64::from(place)).dashed());
                chart.marks.push(Mark::note(
                    [0, 1].map(|axis| 0.3 * from[axis] + 0.7 * to[axis]),
                    Align::Above,
                    say::choice(place),
                ));
            }
        }
        for (customer, party) in customers.iter().enumerate() {
            let dot =
                Mark::dot(at(party), Shape::Circle, state.hub_of(customer).map_or(Ink::Muted, Ink::Series))
                    .pick(customer);
            let label = common::titled(&party.place.label, party.size);
            chart.marks.push(
                dot.size(if focus == Some(customer) { 8.0 } else { 6.0 })
                    .label(label)
                    .tip(self.choices(customer, state)),
            );
        }
        let hub = |(hub, party): (usize, &Party)| {
            Mark::dot(at(party), Shape::Square, Ink::Series(hub)).size(8.0).label(party.place.label.clone())
        };
        chart.marks.extend(hubs.iter().enumerate().map(hub));
        chart.legend = vec![
            Key::new(Swatch::Dot(Shape::Square), Ink::Muted, metro::HUB),
            Key::new(Swatch::Dot(Shape::Circle), Ink::Muted, common::titled(metro::CUSTOMER, common::DEMAND)),
            Key::new(Swatch::Dashes, Ink::Alert, say::TURNED_DOWN),
        ];
        chart
    }

    /// Each hub's customers end to end against its capacity: by its liking, with those turned down last.
    pub(super) fn loads(&self, state: &State) -> Chart {
        let capacity = self.run.hubs[0].size;
        let (mut marks, mut longest) = (Vec::new(), capacity);
        for hub in 0..self.run.hubs.len() {
            let (row, mut start) = (hub as f64, 0.0);
            let is_in = |pairs: &[Pair], customer| pairs.contains(&Pair { customer, hub });
            let wanted = self
                .liking(hub)
                .filter(|&customer| state.held[hub].contains(&customer) || is_in(&state.applying, customer));
            for customer in
                wanted.chain(self.liking(hub).filter(|&customer| is_in(&state.rejected, customer)))
            {
                let end = start + self.run.customers[customer].size;
                let bar = Mark::bar([start + 0.6, row - 0.22], [end - 0.6, row + 0.22], Ink::Series(hub));
                let bar = bar.label(self.customer(customer).clone()).pick(customer);
                marks.push(match () {
                    _ if is_in(&state.rejected, customer) => bar.ink(Ink::Alert).hollow().dashed(),
                    _ if is_in(&state.applying, customer) => bar.opacity(0.35),
                    _ => bar,
                });
                (start, longest) = (end, longest.max(end));
            }
            let order =
                Text::join(self.liking(hub).map(|customer| self.customer(customer)), &Text::of(" › "));
            marks.push(Mark::note([0.0, row - 0.35], Align::Start, order).ink(Ink::Muted));
        }
        marks
            .push(Mark::line([[capacity, f64::NEG_INFINITY], [capacity, f64::INFINITY]], Ink::Text).dashed());
        let across = Axis::new(common::titled(common::DEMAND, common::UNIT_UNITS))
            .range(0.0, (longest + 10.0).max(220.0));
        let rows = Axis::categories(self.run.hubs.iter().map(|hub| hub.place.label.clone()));
        Chart {
            marks,
            legend: vec![Key::new(Swatch::Dashes, Ink::Text, metro::CAPACITY)],
            ..Chart::with_axes(across, rows)
        }
    }
}
