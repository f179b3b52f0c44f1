//! How to search: for the best plans, with nothing to tune, or with a published algorithm and its settings in view.

use super::Project;
use super::effort::AllCores;
use super::settings::field;
use crate::browser::{fresh_seed, reveal};
use crate::text::{live, plan as say, search as words, t};
use crate::widgets::{Choose, Field};
use freightfront::run::{SECONDS, TUNABLE};
use freightfront::scenario::schema::Parameter;
use freightfront::text::export::{ALGORITHM, ONLY, SEED};
use freightfront::{Algorithm, Settings, Text};
use leptos::prelude::*;

const SETTINGS_ID: &str = "search";

/// The choice between the two. It stays beside Run, and brings the settings of the one chosen into view.
#[component]
pub fn Ways(project: Project) -> impl IntoView {
    let settings = project.settings;
    let is_tuned = Memo::new(move |_| settings.read().algorithm != Algorithm::Auto);
    // Each way keeps its own settings while the other is chosen.
    let other_way = StoredValue::new(None::<Settings>);
    let switch = move |_| {
        let first =
            if is_tuned.get() { Algorithm::Auto } else { project.problem.declaration().paper.algorithm };
        let kept = other_way.write_value().replace(settings.get());
        let kept = kept
            .filter(|kept| (kept.algorithm == Algorithm::Auto) == is_tuned.get())
            .unwrap_or(Settings::of(first, 1));
        settings.update(|settings| {
            settings.algorithm = kept.algorithm;
            TUNABLE.iter().for_each(|setting| settings.set(setting.name, kept.get(setting.name)));
        });
        request_animation_frame(|| document().get_element_by_id(SETTINGS_ID).iter().for_each(reveal));
    };
    let way = move |tuned: bool, title: Text| {
        view! {
            <label>
                <input type="radio" name="way" prop:checked=move || is_tuned.get() == tuned on:change=switch />
                {t(title)}
            </label>
        }
    };
    view! {
        <div class="ways" role="radiogroup" aria-label=t(words::SEARCH)>{way(false, words::BEST_PLANS)}{way(true, words::TUNED)}</div>
    }
}

#[component]
pub fn Search(project: Project) -> impl IntoView {
    let settings = project.settings;
    let algorithm = Memo::new(move |_| settings.read().algorithm);
    let is_tuned = Memo::new(move |_| algorithm.get() != Algorithm::Auto);
    let defaults = Memo::new(move |_| {
        Settings::of(algorithm.get(), 1).resolve(&project.data.loaded.read().instance).ok()
    });
    let setting = move |declared: &'static Parameter| {
        let value = Signal::derive(move || {
            settings.read().get(declared.name).map_or_else(String::new, |value| value.to_string())
        });
        let default = Signal::derive(move || {
            defaults.get().and_then(|setup| setup.get(declared.name)).map_or(Text::EMPTY, Text::of)
        });
        field(declared, value, default, move |value| settings.write().set(declared.name, value.parse().ok()))
    };
    let published =
        move || Algorithm::all_for(project.problem).filter(|&algorithm| algorithm != Algorithm::Auto);
    let tuning = move || {
        view! {
            <Choose label=ALGORITHM options={published().map(Algorithm::title).collect::<Vec<_>>()}
                current=Signal::derive(move || published().position(|other| other == algorithm.get()).unwrap_or(0))
                on_choose=move |index| settings.write().algorithm = published().nth(index).unwrap_or(Algorithm::Nsga2)
                help=Signal::derive(move || algorithm.get().help()) />
            <div class="tuning">{move || Settings::of(algorithm.get(), 1).tunable().iter().map(setting).collect_view()}</div>
        }
    };
    // A link from the command line may set the others for `auto` too, and no setting in force is hidden.
    let of_auto = Memo::new(move |_| {
        let is_offered = |index: &usize| {
            TUNABLE[*index].name == "generations" || settings.read().get(TUNABLE[*index].name).is_some()
        };
        (0..settings.read().tunable().len())
            .filter(|_| !is_tuned.get())
            .filter(is_offered)
            .collect::<Vec<_>>()
    });
    view! {
        <fieldset id=SETTINGS_ID class="group">
            <legend>{live(move || if is_tuned.get() { words::TUNED_SEARCH } else { words::BEST_SEARCH })}</legend>
            <small>{live(move || if is_tuned.get() { words::TUNED_HELP } else { words::BEST_PLANS_HELP })}</small>
            {move || is_tuned.get().then(tuning)}
            <details class="more">
                <summary>{t(words::MORE_SETTINGS)}</summary>
                {move || of_auto.get().into_iter().map(|index| setting(&TUNABLE[index])).collect_view()}
                {setting(&SECONDS)}
                <AllCores project />
                <Seed project />
                <Aim project />
            </details>
        </fieldset>
    }
}

#[component]
fn Seed(project: Project) -> impl IntoView {
    let settings = project.settings;
    let enter = move |typed: String| {
        let seed = if typed.is_empty() { Ok(1) } else { typed.parse().map_err(|_| say::BAD_SEED) };
        seed.map(|seed| settings.write().seed = seed)
    };
    view! {
        <Field label=SEED value=Signal::derive(move || settings.read().seed.to_string()) on_enter=enter help=say::SEED_HELP>
            <button on:click=move |_| settings.write().seed = fresh_seed()>{t(say::NEW_SEED)}</button>
        </Field>
    }
}

/// The whole front, or one objective.
#[component]
fn Aim(project: Project) -> impl IntoView {
    let (settings, objectives) =
        (project.settings, Memo::new(move |_| project.data.loaded.read().instance.objectives().clone()));
    let options = Signal::derive(move || {
        let each = objectives.get();
        [say::WHOLE_FRONT]
            .into_iter()
            .chain(each.iter().map(|objective| words::only(&objective.title)))
            .collect::<Vec<_>>()
    });
    let current = Signal::derive(move || {
        objectives
            .read()
            .names()
            .position(|name| settings.read().only.as_deref() == Some(name))
            .map_or(0, |index| index + 1)
    });
    let aim = move |index: usize| {
        settings.write().only = index.checked_sub(1).map(|index| objectives.read()[index].name.to_string())
    };
    view! { <Choose label=ONLY options current on_choose=aim /> }
}
