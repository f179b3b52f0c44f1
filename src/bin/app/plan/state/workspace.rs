//! A project for each problem, and one for each link that has been opened.

use super::{Entry, Loaded, Project, Received};
use crate::browser::remembered::{self, Tab};
use crate::problem_code::{Fetch, Fetcher, when_fetched};
use crate::route::{self, Route};
use freightfront::share::Shared;
use freightfront::{Kind, Scenario, Settings, Text};
use leptos::prelude::*;
use leptos::task::spawn_local;
use std::sync::Arc;

const PROBLEM: &str = "problem";

/// Why there is no project on screen.
pub enum Absent {
    Code(Fetch),
    BrokenLink(Text),
}

#[derive(Clone, Copy)]
pub struct Workspace {
    pub fetcher: Fetcher,
    problem: RwSignal<Kind>,
    /// The fragment of the link in the address bar.
    link: Memo<Option<String>>,
    /// By slot: a problem's name, or a link's fragment. They last as long as the page.
    projects: StoredValue<Vec<(String, Project)>>,
    owner: StoredValue<Option<Owner>>,
    tab: StoredValue<Arc<Tab>>,
}

impl Workspace {
    pub fn new(route: Memo<Route>) -> Self {
        set_timeout(|| spawn_local(Entry::prune()), std::time::Duration::from_secs(20));
        let problem =
            remembered::get(PROBLEM).and_then(|name| Kind::from_name(&name)).unwrap_or(Kind::Relief);
        Workspace {
            fetcher: Fetcher::default(),
            problem: RwSignal::new(problem),
            link: Memo::new(
                move |_| if let Route::Link(fragment) = route.get() { Some(fragment) } else { None },
            ),
            projects: StoredValue::default(),
            owner: StoredValue::new(Owner::current()),
            tab: StoredValue::new(Arc::new(Tab::this())),
        }
    }

    pub fn is_showing_link(self) -> bool {
        self.link.read().is_some()
    }

    pub fn current(self) -> Result<Project, Absent> {
        match self.link.get() {
            Some(fragment) => self.for_link(&fragment),
            None => {
                self.with_code(self.problem.get()).map(|problem| self.own(problem, |project| project.run()))
            }
        }
    }

    fn with_code(self, problem: Kind) -> Result<Kind, Absent> {
        self.fetcher.awaited(problem).map_or(Ok(problem), |fetch| Err(Absent::Code(fetch)))
    }

    /// Goes to the user's own project for a problem.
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
    pub fn replace(self, problem: Kind, fill: impl FnOnce(Project) + 'static) {
        self.open(problem, move |project| {
            project.move_to_recent();
            fill(project);
        });
    }

    /// Goes to the user's own data for a problem, and solves it with these settings.
    pub fn solve_with(self, problem: Kind, settings: Settings) {
        route::go("plan");
        // Rust 1.95 fails to compile this update inside the closure.
        let settings = Settings { evaluations: None, ..settings };
        self.open(problem, move |project| {
            project.settings.set(settings);
            project.run();
        });
    }

    /// Switches to a problem, and hands on its project once that has its code and its kept work.
    fn open(self, problem: Kind, then: impl FnOnce(Project) + 'static) {
        when_fetched(problem, move || {
            let project = self.own(problem, |_| {});
            self.switch(problem);
            project.when_ready(move || then(project));
        });
    }

    /// Makes signals that last as long as the page, whichever view asks for them.
    pub fn with_page_lifetime<T>(self, make: impl FnOnce() -> T) -> T {
        self.owner.get_value().unwrap_or_default().with(|| untrack(make))
    }

    /// A project that is new, and has no kept work, starts with `first`.
    fn own(self, problem: Kind, first: fn(Project)) -> Project {
        self.find(problem.name()).unwrap_or_else(|| {
            self.add(problem.name(), problem, |project, tab| {
                project.resume(problem.name(), tab, true, move || first(project))
            })
        })
    }

    /// A link gets a project of its own, so that it never touches the reader's work.
    fn for_link(self, fragment: &str) -> Result<Project, Absent> {
        if let Some(project) = self.find(fragment) {
            return Ok(project);
        }
        let (shared, slot) = (
            Shared::from_link(fragment).map_err(Absent::BrokenLink)?,
            format!("link-{:08x}", crc32fast::hash(fragment.as_bytes())),
        );
        Ok(self.add(fragment, self.with_code(shared.scenario.problem)?, |project, tab| {
            // After a reload the work comes from storage, and the sender's words still from the link.
            project.received.set(Received::new(&shared));
            project.resume(&slot, tab, false, move || project.receive(shared))
        }))
    }

    fn find(self, slot: &str) -> Option<Project> {
        self.projects.read_value().iter().find(|(other, _)| other == slot).map(|&(_, project)| project)
    }

    fn add(self, slot: &str, problem: Kind, open: impl FnOnce(Project, &Tab)) -> Project {
        let make = || {
            let project = Project::new(
                Loaded::new(Arc::new(Scenario::first(problem))).expect("the examples pass their checks"),
            );
            open(project, &self.tab.get_value());
            project
        };
        let project = self.with_page_lifetime(make);
        self.projects.write_value().push((slot.into(), project));
        project
    }
}
