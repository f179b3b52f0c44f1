//! The Pareto front, live or replayed.

use super::Project;
use super::state::Status;
use super::trials::Trials;
use crate::text::{act, decide, live, plan as say, t};
use crate::widgets::{Choose, Drag, Figure, Gesture, Scrubber, Tabs};
use freightfront::charts::{FrontChart, Panel, Perspective};
use freightfront::engine::Bounds;
use freightfront::scenario::schema::Objectives;
use freightfront::sort::StableSort;
use freightfront::text::export::{FRONT, SENDERS_PLAN};
use freightfront::text::format;
use freightfront::{Kind, Text};
use leptos::prelude::*;

/// The view that the user has chosen, or else the scatter that suits the front.
#[derive(Clone, Copy)]
struct Shown {
    chosen: RwSignal<Option<Perspective>>,
    suiting: Memo<Perspective>,
}

impl Shown {
    fn get(self) -> Perspective {
        self.chosen.get().unwrap_or_else(|| self.suiting.get())
    }

    fn set(self, perspective: Perspective) {
        self.chosen.set(Some(perspective));
    }
}

#[component]
pub fn Front(project: Project, objectives: Objectives) -> impl IntoView {
    let objectives = StoredValue::new(objectives);
    let (runner, chosen) = (project.runner, RwSignal::new(None));
    let suiting = Memo::new(move |_| {
        let results = project.results.read();
        Perspective::suiting(
            &objectives.read_value(),
            results.as_ref().map_or(&[], |results| &results.front.points),
        )
    });
    let perspective = Shown { chosen, suiting };
    let sent = Memo::new(move |_| {
        let received = project.received.read();
        let (instance, plan) = (&received.as_ref()?.loaded.instance, received.as_ref()?.plan.as_ref()?);
        let values = Some(instance.evaluate(plan).objectives).filter(|values| !values.is_empty())?;
        Some((instance.objectives().point(&values), SENDERS_PLAN))
    });
    let truth =
        if let Kind::Textbook(textbook) = project.problem { Some(textbook.true_front()) } else { None };
    let sheet = Memo::new(move |_| {
        project.choice.decision.get().map(|decision| decision.sheet_with(decide::SCORE)).unwrap_or_default()
    });
    let panel = Memo::new(move |_| {
        let (decision, pinned, snapshots) =
            (project.choice.decision.get(), project.highlights.pinned.read(), runner.snapshots.read());
        let names = [say::PINNED, say::TRUE_FRONT, say::LAST_FRONT, act::BEFORE];
        let hovered = project.highlights.hovered.get().and_then(|plan| {
            Some((*decision.as_ref()?.front.points.get(plan)?, freightfront::text::decision::plan(plan + 1)))
        });
        let held = project.highlights.held.read();
        let noted: Vec<_> = held
            .iter()
            .map(|held| (held.point, held.name.clone()))
            .chain(sent.get())
            .chain(hovered)
            .collect();
        let objectives = objectives.get_value();
        let (baseline, loaded) = (project.highlights.baseline.read(), project.data.loaded.read());
        let before = baseline.as_ref().map(|baseline| (&baseline.points[..], &names[3]));
        let behind = pinned.as_deref().zip(names.first()).or(before).or(truth.as_deref().zip(names.get(1)));
        let earlier = project.trials.earlier.get();
        let earlier = earlier
            .as_ref()
            .filter(|earlier| decision.as_ref().is_some_and(|now| now.front.points != earlier.points));
        let chart = match (&decision, runner.replay.get().and_then(|index| snapshots.get(index))) {
            (Some(decision), Some(snapshot)) => FrontChart {
                behind: behind.or(Some((&decision.front.points, &names[2]))),
                frame: Some(Bounds::of(snapshots.iter().flat_map(|snapshot| &snapshot.points))),
                ..FrontChart::new(&objectives, &snapshot.points)
            },
            (Some(decision), None) => FrontChart {
                selected: project.choice.selected.get(),
                noted: &noted,
                own: loaded
                    .instance
                    .current_plan()
                    .map(|own| decision.own_point(own, project.choice.is_own.get())),
                behind,
                earlier: earlier.map_or(&[], |earlier| &earlier.points),
                ideals: project.highlights.ideals.get(),
                ..decision.front_chart()
            },
            (None, _) => FrontChart::new(&objectives, &[]),
        };
        Panel::chart("front", FRONT, chart.chart(perspective.get()), sheet.get())
    });
    let drag = Signal::derive(move || {
        if matches!(perspective.get(), Perspective::Space(_)) { Drag::Turn } else { Drag::Brush }
    });
    let empty = Memo::new(move |_| {
        project.choice.decision.read().as_ref().is_none_or(|decision| decision.front.points.is_empty())
    });
    let waiting = move || match runner.status.get() {
        Status::Running => say::FIRST_PLANS,
        _ => say::NO_FRONT,
    };
    let replayable = Memo::new(move |_| !runner.is_busy() && runner.snapshots.read().len() > 1);
    let generations =
        Signal::derive(move || runner.snapshots.read().iter().map(|snapshot| snapshot.generation).collect());
    let pin = move |_| {
        let points = project.choice.decision.get().map(|decision| decision.front.points.clone());
        project.highlights.pinned.update(|pinned| *pinned = points.filter(|_| pinned.is_none()));
    };
    view! {
        <section class="card front fills-with-figure" aria-label=t(FRONT)>
            <div class="card-head">
                <h2>{t(FRONT)}</h2>
                {(objectives.read_value().len() > 2).then(|| view! { <Perspectives objectives=objectives.get_value() perspective /> })}
            </div>
            <div class="stage" class:vacant=empty>
                <Figure panel drag on=move |gesture| react(project, perspective, gesture)>
                    <button title=t(say::PIN_HELP) on:click=pin>
                        {live(move || if project.highlights.pinned.read().is_some() { say::UNPIN } else { say::PIN })}
                    </button>
                </Figure>
                {move || empty.get().then(|| view! { <p class="empty">{live(waiting)}</p> })}
            </div>
            <div class="replay" class:vacant=move || !replayable.get()><Scrubber generations at=runner.replay /></div>
            <Trials project />
        </section>
    }
}

#[component]
fn Perspectives(objectives: Objectives, perspective: Shown) -> impl IntoView {
    const PAIRS: [[usize; 2]; 6] = [[2, 0], [2, 1], [0, 1], [0, 2], [1, 2], [1, 0]];

    let all = [
        Perspective::first(&objectives),
        Perspective::Space(Perspective::FIRST_ANGLES),
        Perspective::Parallel,
    ];
    let kind = Memo::new(move |_| {
        all.iter()
            .position(|kind| std::mem::discriminant(kind) == std::mem::discriminant(&perspective.get()))
            .unwrap_or(0)
    });
    let axes = move || {
        let options: Vec<Text> =
            PAIRS.iter().map(|&[x, y]| say::axes(&objectives[x].title, &objectives[y].title)).collect();
        let current = Signal::derive(move || {
            PAIRS.iter().position(|&pair| perspective.get() == Perspective::Scatter(pair)).unwrap_or(0)
        });
        view! { <Choose label=say::AXES options current on_choose=move |index| perspective.set(Perspective::Scatter(PAIRS[index])) /> }
    };
    view! {
        {move || (kind.get() == 0).then(&axes)}
        <Tabs label=say::PERSPECTIVE titles={vec![say::SCATTER, say::SPACE, say::PARALLEL]} current=kind
            on_choose=move |index| perspective.chosen.set(Some(all[index]).filter(|_| index > 0)) />
    }
}

fn react(project: Project, perspective: Shown, gesture: Gesture) {
    let Some(decision) = project.choice.decision.get_untracked() else { return };
    let replaying = project.runner.replay.get_untracked().is_some();
    match (gesture, perspective.get()) {
        (Gesture::Turn(by), Perspective::Space(angles)) => {
            perspective.set(Perspective::Space(Perspective::turned(angles, by)));
        }
        // A snapshot's points are not plans any more.
        _ if replaying => {}
        (Gesture::Pick(plan), _) => project.choice.select(plan),
        (Gesture::Hover(plan), _) => project.highlights.hovered.set(plan),
        (Gesture::Step(way), now) => {
            let across = if let Perspective::Scatter([across, _]) = now { across } else { 0 };
            let mut plans: Vec<usize> = decision.shown().collect();
            plans.stable_sort_by(|&a, &b| {
                decision.front.values[a][across].total_cmp(&decision.front.values[b][across])
            });
            let place = plans.iter().position(|&plan| Some(plan) == project.choice.selected.get_untracked());
            plans
                .get(place.map_or(0, |place| place.saturating_add_signed(way)))
                .iter()
                .for_each(|&&plan| project.choice.select(plan));
        }
        (Gesture::Brush(corners), now) => {
            for (objective, limit) in decision.front_chart().brushed(now, corners) {
                let limit = format::rounded(limit, format::decimals(limit.abs()));
                project.choice.preferences.write().set_limit(objective, Some(limit));
            }
            project.choice.follow_recommended();
        }
        (Gesture::Turn(_) | Gesture::Select(_) | Gesture::Drop { .. }, _) => {}
    }
}
