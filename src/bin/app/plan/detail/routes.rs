//! The controls that move a stop, pin a route and take either back. The result is the user's own plan.

use crate::browser::reveal;
use crate::plan::Project;
use crate::text::{act as say, live, shell, t};
use crate::widgets::{Choose, Part};
use freightfront::Text;
use freightfront::charts::Subject;
use freightfront::problems::{Destination, ListedRoute, ListedStop, RouteEditor};
use freightfront::scenario::CURRENT_PLAN;
use leptos::ev::{self, KeyboardEvent};
use leptos::prelude::*;

/// A stop that was dragged on a panel, to a place in its coordinates and perhaps onto another stop.
#[derive(Clone, Copy)]
pub struct Dropped {
    pub panel: &'static str,
    pub customer: usize,
    pub to: [f64; 2],
    pub onto: Option<usize>,
}

#[cfg_attr(split, wasm_split_helpers::wasm_split(tools, fallible))]
pub fn editor(
    project: Project,
    subject: RwSignal<Option<Subject>>,
    dropped: RwSignal<Option<Dropped>>,
) -> Part {
    Ok(ViewFn::from(move || view! { <Editor editing=Editing::new(project, subject) dropped /> }))
}

#[derive(Clone, Default, PartialEq)]
struct Lists {
    routes: Vec<ListedRoute>,
    left_out: Vec<ListedStop>,
    starts: Vec<Text>,
}

#[derive(Clone, Copy)]
struct Editing {
    project: Project,
    subject: RwSignal<Option<Subject>>,
    lists: Memo<Lists>,
    /// That of the subject. One past the last stands for the customers who are left out.
    route: Memo<Option<usize>>,
    /// What the last change did, for those who cannot see it.
    said: RwSignal<Text>,
}

impl Lists {
    fn stops(&self, route: usize) -> Vec<&ListedStop> {
        match self.routes.get(route) {
            Some(route) => route.trips.iter().flatten().collect(),
            None => self.left_out.iter().collect(),
        }
    }

    /// A customer's route, and its place on it.
    fn find(&self, customer: usize) -> Option<(usize, usize)> {
        (0..=self.routes.len()).find_map(|route| {
            Some((route, self.stops(route).iter().position(|stop| stop.customer == customer)?))
        })
    }
}

impl Editing {
    fn new(project: Project, subject: RwSignal<Option<Subject>>) -> Self {
        let lists = Memo::new(move |_| {
            let list = |editor: RouteEditor| Lists {
                routes: editor.routes(),
                left_out: editor.left_out(),
                starts: editor.starts(),
            };
            Editing::editor(project).map(list).unwrap_or_default()
        });
        let route = Memo::new(move |_| match subject.get()? {
            Subject { place: Some(customer), .. } => Some(lists.read().find(customer)?.0),
            Subject { route, .. } => route.filter(|&route| !lists.read().stops(route).is_empty()),
        });
        Editing { project, subject, lists, route, said: RwSignal::default() }
    }

    fn editor(project: Project) -> Option<RouteEditor> {
        project.shown().and_then(|(instance, plan)| instance.edit_routes(&plan))
    }

    fn customer(self) -> Option<usize> {
        self.subject.get()?.place.filter(|_| self.route.get().is_some())
    }

    fn listed(self) -> Option<ListedRoute> {
        self.lists.read().routes.get(self.route.get()?).cloned()
    }

    /// Says whether anything changed.
    fn change(self, change: impl FnOnce(&mut RouteEditor) -> bool) -> bool {
        let Some(mut editor) = Editing::editor(self.project) else { return false };
        let is_changed = change(&mut editor);
        self.said.set(if is_changed { Text::EMPTY } else { say::NOTHING_MOVED });
        if is_changed {
            self.project.change_own_plan(editor.table(self.project.data.working().table(CURRENT_PLAN)));
        }
        is_changed
    }

    fn change_stop(self, customer: usize, change: impl FnOnce(&mut RouteEditor) -> bool) {
        if !self.change(change) {
            return;
        }
        let lists = self.lists.get();
        if let Some((route, at)) = lists.find(customer) {
            let stop = lists.stops(route)[at];
            let moved = |route: &ListedRoute| say::moved(&stop.label, at + 1, &route.title, &stop.time);
            self.said.set(lists.routes.get(route).map_or_else(|| say::now_left_out(&stop.label), moved));
        }
    }

    fn move_stop(self, to: Destination) {
        if let Some(customer) = self.customer() {
            self.change_stop(customer, |editor| editor.move_stop(customer, to));
        }
    }

    fn retrace(self, step: fn(Project)) {
        self.said.set(Text::EMPTY);
        step(self.project);
    }

    fn press(self, event: &KeyboardEvent) {
        let is_elsewhere =
            event_target::<web_sys::Element>(event).matches("input:not([type=checkbox]), textarea, dialog *");
        match (event.key().to_lowercase().as_str(), event.ctrl_key() || event.meta_key()) {
            _ if is_elsewhere.unwrap_or(true) => return,
            ("z", true) if !event.shift_key() => self.retrace(Project::undo_edit),
            ("y" | "z", true) => self.retrace(Project::redo_edit),
            _ => return,
        }
        event.prevent_default();
    }
}

#[component]
fn Editor(editing: Editing, dropped: RwSignal<Option<Dropped>>) -> impl IntoView {
    let project = editing.project;
    let take_drop = move |dropped: &Option<Dropped>| {
        if let &Some(Dropped { panel, customer, to, onto }) = dropped {
            editing.change_stop(customer, |editor| editor.drop_stop(panel, customer, to, onto));
        }
    };
    Effect::watch(move || dropped.get(), move |dropped, _, _| untrack(|| take_drop(dropped)), false);
    let keys = window_event_listener(ev::keydown, move |event| editing.press(&event));
    on_cleanup(move || keys.remove());
    // The card grows to make room for these controls.
    request_animation_frame(|| document().query_selector(".detail").iter().flatten().for_each(reveal));
    let search = move |_| {
        project.edits.is_open.set(false);
        editing.subject.set(None);
        project.run();
    };
    let hint = move || match editing.said.get() {
        // Ahead of what an earlier change did, which would hide the warning.
        _ if project.edit_replaces_own_plan() => say::EDITS_REPLACE,
        said if !said.is_empty() => said,
        _ => say::EDIT_HELP,
    };
    view! {
        <div class="route-editor" role="group" aria-label=t(say::EDIT_ROUTES)>
            <RouteControls editing />
            <StopControls editing />
            <div class="row">
                <small role="status">{live(hint)}</small>
                <button disabled=move || !project.edits.can_undo() on:click=move |_| editing.retrace(Project::undo_edit)>{t(shell::UNDO)}</button>
                <button disabled=move || !project.edits.can_redo() on:click=move |_| editing.retrace(Project::redo_edit)>{t(shell::REDO)}</button>
                <button class="primary" on:click=search>{t(say::SEARCH_AROUND)}</button>
            </div>
        </div>
    }
}

#[component]
fn RouteControls(editing: Editing) -> impl IntoView {
    let Editing { lists, route, subject, .. } = editing;
    let titles = Signal::derive(move || {
        let lists = lists.read();
        let title =
            |route: &ListedRoute| if route.pinned { say::pinned(&route.title) } else { route.title.clone() };
        let left_out = (!lists.left_out.is_empty()).then_some(say::LEFT_OUT);
        [shell::CHOOSE].into_iter().chain(lists.routes.iter().map(title)).chain(left_out).collect::<Vec<_>>()
    });
    let listed = Memo::new(move |_| editing.listed());
    let pin = move |event| {
        let is_pinned = event_target_checked(&event);
        editing.change(|editor| route.get().is_some_and(|route| editor.set_pinned(route, is_pinned)));
    };
    let start = move |index: usize| {
        editing.change(|editor| {
            route.get().zip(index.checked_sub(1)).is_some_and(|(route, start)| editor.set_start(route, start))
        });
    };
    view! {
        <div class="row">
            <Choose label=say::ROUTE options=titles current=Signal::derive(move || route.get().map_or(0, |route| route + 1))
                on_choose=move |index: usize| subject.set(index.checked_sub(1).map(Subject::route)) />
            <fieldset class="row" disabled=move || listed.read().is_none()>
                <Choose label=say::VEHICLE on_choose=start
                    options=Signal::derive(move || [shell::CHOOSE].into_iter().chain(lists.get().starts).collect::<Vec<_>>())
                    current=Signal::derive(move || listed.get().and_then(|route| route.start).map_or(0, |start| start + 1)) />
                <label>
                    <input type="checkbox" prop:checked=move || listed.get().is_some_and(|route| route.pinned) on:change=pin />
                    {t(say::PIN_ROUTE)}
                </label>
            </fieldset>
        </div>
    }
}

#[component]
fn StopControls(editing: Editing) -> impl IntoView {
    let Editing { lists, route, subject, .. } = editing;
    let stops = Memo::new(move |_| {
        route.get().map_or_else(Vec::new, |route| lists.read().stops(route).into_iter().cloned().collect())
    });
    let titles = Signal::derive(move || {
        let title = |(stop, number): (ListedStop, usize)| match stop.is_late {
            true => say::late_stop(number, stop.label, stop.time),
            false => say::stop(number, stop.label, stop.time),
        };
        [shell::CHOOSE].into_iter().chain(stops.get().into_iter().zip(1..).map(title)).collect::<Vec<_>>()
    });
    let current = Signal::derive(move || {
        stops.read().iter().position(|stop| Some(stop.customer) == editing.customer()).map_or(0, |at| at + 1)
    });
    let choose = move |index: usize| {
        let stop = index.checked_sub(1).and_then(|at| Some(Subject::place(stops.read().get(at)?.customer)));
        subject.set(stop.or(route.get().map(Subject::route)));
    };
    let destinations = Memo::new(move |_| {
        let lists = lists.read();
        let routes = || lists.routes.iter().enumerate();
        let onto = routes().map(|(index, route)| (route.title.clone(), Destination::Route(index)));
        let trips = routes().map(|(index, route)| (say::new_trip(&route.title), Destination::NewTrip(index)));
        onto.chain([(say::NEW_ROUTE, Destination::NewRoute), (say::LEFT_OUT, Destination::LeftOut)])
            .chain(trips)
            .collect::<Vec<_>>()
    });
    let chosen = RwSignal::new(0);
    let destination = Signal::derive(move || chosen.get().min(destinations.read().len() - 1));
    view! {
        <fieldset class="row" disabled=move || route.get().is_none()>
            <Choose label=say::STOP options=titles current on_choose=choose />
            <fieldset class="row" disabled=move || editing.customer().is_none()>
                <button on:click=move |_| editing.move_stop(Destination::Earlier)>{t(say::EARLIER)}</button>
                <button on:click=move |_| editing.move_stop(Destination::Later)>{t(say::LATER)}</button>
                <Choose label=say::MOVE_TO current=destination on_choose=move |index| chosen.set(index)
                    options=Signal::derive(move || destinations.get().into_iter().map(|(title, _)| title).collect::<Vec<_>>()) />
                <button on:click=move |_| editing.move_stop(destinations.get()[destination.get()].1)>{t(say::MOVE)}</button>
            </fieldset>
        </fieldset>
    }
}
