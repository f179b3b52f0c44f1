//! Gale–Shapley round by round, on a small made-up metro.

use super::scene::{Emphasis, Exhibit, Group, Look, Phase, Scene, Step, Token, Walk, lines};
use crate::cells;
use crate::charts::{Align, Axis, Chart, Heading, Ink, Key, Mark, Shape, Sheet, Swatch};
use crate::problems::metro::{Pair, Party, Walkthrough};
use crate::text::lesson::matching as say;
use crate::text::{Text, common, metro};
use crate::{Diagnostics, Instance, Kind, Scenario, Table};

const STATIONS: &str = "line,station,name_zh,x,y
1,West,西站,0,4\n1,Park,公园,2.5,4\n1,Centre,中心,6,4\n1,Market,市场,9.5,4\n1,East,东站,12,4
2,North,北站,6,8\n2,Centre,中心,6,4\n2,South,南站,6,0";
const CUSTOMERS: &str = "id,x,y,demand
A,1.2,6.4,30\nB,3.2,1.6,20\nC,4.9,6.2,30\nD,4.3,3.1,50\nE,7.2,5.6,50\nF,7.4,1.2,40\nG,10.6,6.2,50\nH,11.2,1.2,30";
const YARDS: &str = "id,x,y\nYard,0,0";
const OPEN: [&str; 3] = ["Park", "Centre", "Market"];
/// The tracks between the stations above.
const TRACKS: [[[f64; 2]; 2]; 2] = [[[0.0, 4.0], [12.0, 4.0]], [[6.0, 0.0], [6.0, 8.0]]];

pub struct Matching(Walkthrough);

/// How things stand at one step.
#[derive(Default)]
struct State {
    /// Each hub's customers, the best liked first.
    held: Vec<Vec<usize>>,
    applying: Vec<Pair>,
    rejected: Vec<Pair>,
    /// In this step or before.
    ever_rejected: Vec<Pair>,
}

impl State {
    fn hub_of(&self, customer: usize) -> Option<usize> {
        self.held.iter().position(|held| held.contains(&customer))
    }
}

fn at(party: &Party) -> [f64; 2] {
    party.place.position.map_or([0.0; 2], |position| position.pair())
}

impl Matching {
    pub fn new(capacity: f64) -> Result<Self, Diagnostics> {
        let mut scenario = Scenario::new(Kind::Metro);
        for (name, text) in [("stations", STATIONS), ("yards", YARDS), ("customers", CUSTOMERS)] {
            scenario.put(Table::from_canonical_csv(name, text));
        }
        scenario.set_parameter("hub_capacity", &capacity.to_string());
        Ok(Matching(Walkthrough::new(&Instance::build(&scenario)?, &OPEN).expect("the scenario is a metro")))
    }

    fn hub(&self, hub: usize) -> &Text {
        &self.0.hubs[hub].place.label
    }

    fn customer(&self, customer: usize) -> &Text {
        &self.0.customers[customer].place.label
    }

    fn customers(&self, customers: &[usize]) -> Text {
        Text::list(customers.iter().map(|&customer| self.customer(customer)))
    }

    fn load(&self, customers: &[usize]) -> f64 {
        customers.iter().map(|&customer| self.0.customers[customer].size).sum()
    }

    /// A hub's liking for all customers, best first.
    fn liking(&self, hub: usize) -> impl Iterator<Item = usize> {
        self.0.hubs[hub].preferences.iter().map(|&(customer, _)| customer)
    }

    fn choices(&self, customer: usize, state: &State) -> Text {
        let choice = |&(hub, _): &(usize, f64)| match state.ever_rejected.contains(&Pair { customer, hub }) {
            true => say::refused(self.hub(hub)),
            false => self.hub(hub).clone(),
        };
        Text::join(self.0.customers[customer].preferences.iter().map(choice), &Text::of(" › "))
    }

    /// After this many rounds.
    fn after(&self, rounds: usize) -> State {
        let done = &self.0.rounds[..rounds];
        State {
            held: done.last().map_or_else(|| vec![Vec::new(); self.0.hubs.len()], |round| round.held.clone()),
            ever_rejected: done.iter().flat_map(|round| round.rejections.clone()).collect(),
            ..State::default()
        }
    }

    fn applying(&self, round: usize) -> (State, Vec<Text>) {
        let applying = self.0.rounds[round].proposals.clone();
        let to = |hub: usize| {
            let customers: Vec<usize> =
                applying.iter().filter(|pair| pair.hub == hub).map(|pair| pair.customer).collect();
            (!customers.is_empty()).then(|| say::applies(self.customers(&customers), self.hub(hub)))
        };
        let list = Text::join((0..self.0.hubs.len()).filter_map(to), &say::SEMICOLON);
        let sentence =
            if round == 0 { say::first_applications(list) } else { say::later_applications(round + 1, list) };
        (State { applying, ..self.after(round) }, vec![sentence])
    }

    fn deciding(&self, round: usize) -> (State, Vec<Text>) {
        let (before, state) = (
            self.after(round),
            State { rejected: self.0.rounds[round].rejections.clone(), ..self.after(round + 1) },
        );
        let mut sentences = Vec::new();
        for (hub, held) in state.held.iter().enumerate() {
            let out: Vec<usize> =
                state.rejected.iter().filter(|pair| pair.hub == hub).map(|pair| pair.customer).collect();
            if !out.is_empty() {
                sentences.push(say::turns_down(
                    self.hub(hub),
                    self.customers(held),
                    self.load(held),
                    self.0.hubs[hub].size,
                    self.customers(&out),
                ));
            }
            let displaced: Vec<usize> =
                out.into_iter().filter(|customer| before.held[hub].contains(customer)).collect();
            sentences.extend((!displaced.is_empty()).then(|| say::displaced(self.customers(&displaced))));
        }
        sentences.extend(sentences.is_empty().then_some(say::ALL_FIT));
        (state, sentences)
    }

    fn result(&self) -> Vec<Text> {
        let Walkthrough { rounds, unmatched, blocking, .. } = &self.0;
        let mut sentences = vec![say::finished(rounds.len())];
        sentences.extend((!unmatched.is_empty()).then(|| say::unmatched(self.customers(unmatched))));
        sentences.push(
            blocking
                .first()
                .map_or(say::STABLE, |pair| say::blocking(self.customer(pair.customer), self.hub(pair.hub))),
        );
        sentences
    }

    fn map(&self, state: &State, focus: Option<usize>, with_choices: bool) -> Chart {
        let Walkthrough { hubs, customers, .. } = &self.0;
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
    fn loads(&self, state: &State) -> Chart {
        let capacity = self.0.hubs[0].size;
        let (mut marks, mut longest) = (Vec::new(), capacity);
        for hub in 0..self.0.hubs.len() {
            let (row, mut start) = (hub as f64, 0.0);
            let is_in = |pairs: &[Pair], customer| pairs.contains(&Pair { customer, hub });
            let wanted = self
                .liking(hub)
                .filter(|&customer| state.held[hub].contains(&customer) || is_in(&state.applying, customer));
            for customer in
                wanted.chain(self.liking(hub).filter(|&customer| is_in(&state.rejected, customer)))
            {
                let end = start + self.0.customers[customer].size;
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
        let rows = Axis::categories(self.0.hubs.iter().map(|hub| hub.place.label.clone()));
        Chart {
            marks,
            legend: vec![Key::new(Swatch::Dashes, Ink::Text, metro::CAPACITY)],
            ..Chart::with_axes(across, rows)
        }
    }

    fn groups(&self, state: &State, focus: Option<usize>) -> Vec<Group> {
        let group = |title: Text, customers: &[usize], ink| {
            let emphasis = |who| if focus == Some(who) { Emphasis::Lead } else { Emphasis::Plain };
            let tokens = customers.iter().map(|&who| Token {
                who,
                name: self.customer(who).clone(),
                ink,
                emphasis: emphasis(who),
            });
            Group { title, tokens: tokens.collect() }
        };
        let free: Vec<usize> =
            (0..self.0.customers.len()).filter(|&customer| state.hub_of(customer).is_none()).collect();
        let hubs = state
            .held
            .iter()
            .enumerate()
            .map(|(hub, held)| group(self.hub(hub).clone(), held, Ink::Series(hub)));
        hubs.chain([group(say::WITHOUT_HUB, &free, Ink::Muted)])
            .filter(|group| !group.tokens.is_empty())
            .collect()
    }
}

impl Walk for Matching {
    fn phases(&self) -> Vec<Phase> {
        let phases = [
            ("preferences", say::PREFERENCES, 2),
            ("rounds", say::ROUNDS, 2 * self.0.rounds.len()),
            ("result", say::RESULT, 1),
        ];
        phases.map(|(name, title, steps)| Phase { name, title, steps }).into()
    }

    fn code(&self) -> Vec<Text> {
        lines(&say::CODE)
    }

    fn scene(&self, Step { phase, index }: Step, look: Look) -> Scene {
        let rows: Vec<usize> = (0..self.0.customers.len()).collect();
        let is_opening = (phase, index) == (0, 0);
        let focus = look.pointed.filter(|customer| rows.contains(customer)).or(is_opening.then_some(2));
        let ((state, sentences), line) = match (phase, focus) {
            (0, Some(customer)) if is_opening => {
                let state = self.after(0);
                let sentence = say::customers_rank(self.customer(customer), self.choices(customer, &state));
                ((state, vec![sentence]), 0)
            }
            (0, _) => {
                let order = self.customers(&self.liking(1).collect::<Vec<_>>());
                (
                    (
                        self.after(0),
                        vec![say::hubs_rank(self.hub(1), order, self.0.hubs[1].size, self.load(&rows))],
                    ),
                    1,
                )
            }
            (1, _) if index % 2 == 0 => (self.applying(index / 2), 3),
            (1, _) => (self.deciding(index / 2), 4),
            _ => ((self.after(self.0.rounds.len()), self.result()), 5),
        };
        let row = |&customer: &usize| {
            cells![self.customer(customer), self.0.customers[customer].size, self.choices(customer, &state)]
        };
        Scene {
            sentence: Text::sentences(sentences),
            line,
            exhibits: [
                Exhibit { title: say::MAP, chart: self.map(&state, focus, phase != 1) },
                Exhibit { title: say::LOADS, chart: self.loads(&state) },
            ],
            sheet: Sheet::new(
                [metro::CUSTOMER, common::DEMAND, say::CHOICES].map(Heading::new),
                rows.iter().map(row),
            ),
            groups: self.groups(&state, focus),
            rows,
            focus,
            ..Scene::default()
        }
    }
}
