//! A desk for each problem, and one for each link that has been opened.

use super::{Desk, Entry, Loaded};
use crate::browser::remembered::{self, Tab};
use crate::route::{self, Route};
use freightfront::share::Shared;
use freightfront::{Kind, Scenario, Settings, Text};
use leptos::prelude::*;
use leptos::task::spawn_local;
use std::sync::Arc;

const PROBLEM: &str = "problem";

#[derive(Clone, Copy)]
pub struct Workspace {
    problem: RwSignal<Kind>,
    /// The fragment of the link in the address bar.
    link: Memo<Option<String>>,
    /// By slot: a problem's name, or a link's fragment. They last as long as the page.
    desks: StoredValue<Vec<(String, Desk)>>,
    owner: StoredValue<Option<Owner>>,
    tab: StoredValue<Arc<Tab>>,
}

impl Workspace {
    pub fn new(route: Memo<Route>) -> Self {
        set_timeout(|| spawn_local(Entry::prune()), std::time::Duration::from_secs(20));
        let problem =
            remembered::get(PROBLEM).and_then(|name| Kind::from_name(&name)).unwrap_or(Kind::Relief);
        Workspace {
            problem: RwSignal::new(problem),
            link: Memo::new(
                move |_| if let Route::Link(fragment) = route.get() { Some(fragment) } else { None },
            ),
            desks: StoredValue::default(),
            owner: StoredValue::new(Owner::current()),
            tab: StoredValue::new(Arc::new(Tab::this())),
        }
    }

    pub fn is_showing_link(self) -> bool {
        self.link.read().is_some()
    }

    /// The desk on screen, or why the link has none.
    pub fn current(self) -> Result<Desk, Text> {
        match self.link.get() {
            Some(fragment) => self.guest(&fragment),
            None => Ok(self.own(self.problem.get(), |desk| desk.run())),
        }
    }

    /// Goes to the user's own desk for a problem.
    pub fn switch(self, problem: Kind) {
        remembered::set(PROBLEM, problem.name());
        if self.problem.get_untracked() != problem {
            self.problem.set(problem);
        }
        if self.link.read_untracked().is_some() {
            route::go("plan");
        }
    }

    /// Switches to a problem, sets its work aside, and has `fill` put other work there.
    pub fn replace(self, problem: Kind, fill: impl FnOnce(Desk) + 'static) {
        let desk = self.own(problem, |_| {});
        self.switch(problem);
        desk.when_ready(move || {
            desk.set_aside();
            fill(desk);
        });
    }

    /// Goes to the user's own data for a problem, and solves it with these settings.
    pub fn solve_with(self, problem: Kind, settings: Settings) {
        let desk = self.own(problem, |_| {});
        self.switch(problem);
        route::go("plan");
        // Rust 1.95 fails to compile this update inside the closure.
        let settings = Settings { evaluations: None, ..settings };
        desk.when_ready(move || {
            desk.settings.set(settings);
            desk.run();
        });
    }

    /// Makes signals that last as long as the page, whichever view asks for them.
    pub fn lasting<T>(self, make: impl FnOnce() -> T) -> T {
        self.owner.get_value().unwrap_or_default().with(|| untrack(make))
    }

    /// A desk that is new, and has no kept work, starts with `first`.
    fn own(self, problem: Kind, first: fn(Desk)) -> Desk {
        self.find(problem.name()).unwrap_or_else(|| {
            self.add(problem.name(), problem, |desk, tab| {
                desk.resume(problem.name(), tab, true, move || first(desk))
            })
        })
    }

    /// A link gets a desk of its own, so that it never touches the reader's work.
    fn guest(self, fragment: &str) -> Result<Desk, Text> {
        if let Some(desk) = self.find(fragment) {
            return Ok(desk);
        }
        let (shared, slot) =
            (Shared::from_link(fragment)?, format!("link-{:08x}", crc32fast::hash(fragment.as_bytes())));
        Ok(self.add(fragment, shared.scenario.problem, |desk, tab| {
            desk.resume(&slot, tab, false, move || desk.receive(shared))
        }))
    }

    fn find(self, slot: &str) -> Option<Desk> {
        self.desks.read_value().iter().find(|(other, _)| other == slot).map(|&(_, desk)| desk)
    }

    fn add(self, slot: &str, problem: Kind, open: impl FnOnce(Desk, &Tab)) -> Desk {
        let make = || {
            let desk = Desk::new(
                Loaded::new(Arc::new(Scenario::first(problem))).expect("the examples pass their checks"),
            );
            open(desk, &self.tab.get_value());
            desk
        };
        let desk = self.lasting(make);
        self.desks.write_value().push((slot.into(), desk));
        desk
    }
}
