//! Changes to try without editing a table, and what they do to the recommended plan.

use super::Project;
use super::state::Baseline;
use crate::text::{act as say, shell, t, tr};
use crate::widgets::{Choose, Field, Table};
use freightfront::Text;
use freightfront::decision::{Compared, before_and_after};
use freightfront::files::read::typed_number;
use freightfront::problems::what_if::{self, Change};
use freightfront::scenario::schema::Unit;
use freightfront::text::{check, plans};
use leptos::prelude::*;

const STEP: &str = "quantity_step";
const FIRST_PERCENT: f64 = 20.0;

impl Project {
    fn recommended(self, name: Text) -> Option<Compared> {
        let (results, decision) = (self.results.get()?, self.choice.decision.get()?);
        Some(Compared::new(name, &results.loaded.instance, results.plan(decision.recommended?)?))
    }

    /// The first change makes the results on screen the baseline, and later ones keep it.
    fn suppose(self, change: &Change) {
        let is_first =
            self.results.get().is_some_and(|results| what_if::changes(&results.loaded.scenario).is_empty());
        if is_first || self.highlights.baseline.read().is_none() {
            let points = self.results.get().map(|results| results.front.points.clone());
            let baseline = points.zip(self.recommended(say::BEFORE));
            self.highlights
                .baseline
                .set(baseline.map(|(points, recommended)| Baseline { points, recommended }));
        }
        self.try_out(&|scenario| change.add_to(scenario));
    }
}

#[component]
pub fn WholeUnits(project: Project) -> impl IntoView {
    let step = Memo::new(move |_| {
        project.data.working().parameter(STEP)?.parse::<f64>().ok().filter(|&step| step > 0.0)
    });
    let toggle = move |_| {
        project.try_out(&|scenario| scenario.set_parameter(STEP, if step.get().is_some() { "" } else { "1" }))
    };
    let help =
        move || tr(&step.get().filter(|&step| step != 1.0).map_or(say::WHOLE_UNITS_HELP, say::steps_of));
    project.problem.declaration().parameter(STEP).map(|_| {
        view! {
            <div class="whole-units">
                <label>
                    <input type="checkbox" role="switch" prop:checked=move || step.get().is_some() on:change=toggle />
                    {t(say::WHOLE_UNITS)}
                </label>
                <small>{help}</small>
            </div>
        }
    })
}

#[component]
pub fn WhatIf(project: Project) -> impl IntoView {
    let switches = Memo::new(move |_| {
        let scenario = project.data.working();
        let off: Vec<Text> = what_if::changes(&scenario).into_iter().map(|change| change.title).collect();
        what_if::switches(&scenario)
            .into_iter()
            .filter(|switch| !off.contains(&switch.off().title))
            .collect::<Vec<_>>()
    });
    let amounts = Memo::new(move |_| what_if::amounts(&project.data.working()));
    let (column, percent) = (RwSignal::new(0), RwSignal::new(FIRST_PERCENT));
    let switch_off = move |index: usize| {
        if let Some(switch) = index.checked_sub(1).and_then(|index| switches.get().into_iter().nth(index)) {
            project.suppose(&switch.off());
        }
    };
    let scaled = move |percent: f64| amounts.read().get(column.get()).map(|amount| amount.scaled(percent));
    let enter = move |typed: String| {
        let number = typed_number(typed.trim_end_matches(['%', '％']), Unit::None)
            .ok_or_else(|| check::not_a_number(&typed))?;
        scaled(number).transpose().map(|_| percent.set(number))
    };
    let apply =
        move |_| scaled(percent.get()).into_iter().flatten().for_each(|change| project.suppose(&change));
    let switch_titles = move || {
        [shell::CHOOSE]
            .into_iter()
            .chain(switches.get().into_iter().map(|switch| switch.title))
            .collect::<Vec<_>>()
    };
    view! {
        <details class="what-if" hidden=move || switches.read().is_empty() && amounts.read().is_empty()>
            <summary>{t(say::WHAT_IF)}</summary>
            {move || (!switches.read().is_empty()).then(|| view! {
                <Choose label=plans::SWITCH_OFF options=switch_titles() current=0_usize on_choose=switch_off />
            })}
            <Choose label=plans::SCALE current=column on_choose=move |index| column.set(index)
                options=Signal::derive(move || amounts.get().into_iter().map(|amount| amount.title).collect::<Vec<_>>()) />
            <Field label=say::CHANGE_BY value=Signal::derive(move || format!("{:+}", percent.get())) on_enter=enter>
                <button on:click=apply>{t(say::APPLY)}</button>
            </Field>
        </details>
    }
}

/// The changes in force, each with a way back.
#[component]
pub fn Changes(project: Project) -> impl IntoView {
    let changes = Memo::new(move |_| what_if::changes(&project.data.working()));
    let chip = move |change: Change| {
        let (title, label) = (change.title.clone(), say::take_back(&change.title));
        view! {
            <button class="chip" aria-label=t(label) on:click=move |_| project.try_out(&|scenario| change.remove_from(scenario))>
                {t(title)}" ✕"
            </button>
        }
    };
    let take_all_back = move |_| {
        project.try_out(&|scenario| changes.get().iter().for_each(|change| change.remove_from(scenario)))
    };
    let sheet = Memo::new(move |_| {
        let is_current = !project.stale.get() && project.data.invalid.read().is_none();
        let before = project.highlights.baseline.read().as_ref().filter(|_| is_current)?.recommended.clone();
        Some(before_and_after(&before, &project.recommended(say::AFTER)?))
    });
    let is_compared = Memo::new(move |_| sheet.read().is_some());
    let any = Memo::new(move |_| !changes.read().is_empty());
    move || {
        any.get().then(|| {
            view! {
                <section class="card changes" aria-label=t(plans::WHAT_IF)>
                    <div class="row">
                        <h2>{t(plans::WHAT_IF)}</h2>
                        {move || changes.get().into_iter().map(chip).collect_view()}
                        <button class="link" hidden=move || changes.read().len() == 1 on:click=take_all_back>{t(say::BACK_TO_BASE)}</button>
                    </div>
                    {move || project.data.invalid.get().and_then(|invalid| invalid.faults.into_iter().next()).map(|fault| view! {
                        <p class="fault">{t(fault.message)}</p>
                    })}
                    {move || is_compared.get().then(|| view! {
                        <Table sheet=Signal::derive(move || sheet.get().unwrap_or_default()) label=say::BEFORE_AND_AFTER />
                    })}
                </section>
            }
        })
    }
}
