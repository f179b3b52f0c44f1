//! Gale–Shapley round by round, on a small made-up metro.

mod pictures;
mod steps;

use super::scene::{Emphasis, Exhibit, Group, Look, Phase, Scene, Step, Token, Walk, lines};
use crate::cells;
use crate::charts::{Heading, Ink, Sheet};
use crate::problems::metro::{Pair, Walkthrough, words as metro};
use crate::problems::{Instance, Kind, Scenario};
use crate::scenario::{Diagnostics, Table};
use crate::text::lesson::matching as say;
use crate::text::{Text, common};
use steps::{Moment, State};

const STATIONS: &str = "line,station,name_zh,x,y
1,West,西站,0,4\n1,Park,公园,2.5,4\n1,Centre,中心,6,4\n1,Market,市场,9.5,4\n1,East,东站,12,4
2,North,北站,6,8\n2,Centre,中心,6,4\n2,South,南站,6,0";
const CUSTOMERS: &str = "id,x,y,demand
A,1.2,6.4,30\nB,3.2,1.6,20\nC,4.9,6.2,30\nD,4.3,3.1,50\nE,7.2,5.6,50\nF,7.4,1.2,40\nG,10.6,6.2,50\nH,11.2,1.2,30";
const YARDS: &str = "id,x,y\nYard,0,0";
const OPEN: [&str; 3] = ["Park", "Centre", "Market"];
/// The tracks between the stations above.
const TRACKS: [[[f64; 2]; 2]; 2] = [[[0.0, 4.0], [12.0, 4.0]], [[6.0, 0.0], [6.0, 8.0]]];
/// Whose preferences the opening steps spell out: C and Centre.
const FIRST_CUSTOMER: usize = 2;
const FIRST_HUB: usize = 1;

pub struct Matching {
    run: Walkthrough,
}

impl Matching {
    pub fn new(capacity: f64) -> Result<Self, Diagnostics> {
        let mut scenario = Scenario::new(Kind::Metro);
        for (name, text) in [("stations", STATIONS), ("yards", YARDS), ("customers", CUSTOMERS)] {
            scenario.put(Table::from_canonical_csv(name, text));
        }
        scenario.set_parameter("hub_capacity", &capacity.to_string());
        let run = Walkthrough::new(&Instance::build(&scenario)?, &OPEN).expect("the scenario is a metro");
        Ok(Matching { run })
    }

    fn hub(&self, hub: usize) -> &Text {
        &self.run.hubs[hub].place.label
    }

    fn customer(&self, customer: usize) -> &Text {
        &self.run.customers[customer].place.label
    }

    fn customers(&self, customers: &[usize]) -> Text {
        Text::list(customers.iter().map(|&customer| self.customer(customer)))
    }

    fn load(&self, customers: &[usize]) -> f64 {
        customers.iter().map(|&customer| self.run.customers[customer].size).sum()
    }

    /// A hub's liking for all customers, best first.
    fn liking(&self, hub: usize) -> impl Iterator<Item = usize> {
        self.run.hubs[hub].preferences.iter().map(|&(customer, _)| customer)
    }

    fn choices(&self, customer: usize, state: &State) -> Text {
        let choice = |&(hub, _): &(usize, f64)| match state.ever_rejected.contains(&Pair { customer, hub }) {
            true => say::refused(self.hub(hub)),
            false => self.hub(hub).clone(),
        };
        Text::join(self.run.customers[customer].preferences.iter().map(choice), &Text::of(" › "))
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
            (0..self.run.customers.len()).filter(|&customer| state.hub_of(customer).is_none()).collect();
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
            ("rounds", say::ROUNDS, 2 * self.run.rounds.len()),
            ("result", say::RESULT, 1),
        ];
        phases.map(|(name, title, steps)| Phase { name, title, steps }).into()
    }

    fn code(&self) -> Vec<Text> {
        lines(&say::CODE)
    }

    fn scene(&self, Step { phase, index }: Step, look: Look) -> Scene {
        let rows: Vec<usize> = (0..self.run.customers.len()).collect();
        let is_opening = (phase, index) == (0, 0);
        let focus =
            look.pointed.filter(|customer| rows.contains(customer)).or(is_opening.then_some(FIRST_CUSTOMER));
        let Moment { state, sentences, line } = match (phase, focus) {
            (0, Some(customer)) if is_opening => self.customer_ranks(customer),
            (0, _) => self.hub_ranks(FIRST_HUB),
            (1, _) if index % 2 == 0 => self.applying(index / 2),
            (1, _) => self.deciding(index / 2),
            _ => self.result(),
        };
        let row = |&customer: &usize| {
            cells![self.customer(customer), self.run.customers[customer].size, self.choices(customer, &state)]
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
