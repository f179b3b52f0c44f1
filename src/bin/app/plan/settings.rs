//! The forms for the model's parameters and the search's settings, made from their declarations.

use super::Project;
use crate::browser::fresh_seed;
use crate::text::{plan as say, t};
use crate::widgets::{Choose, ChooseSeveral, Field};
use freightfront::files::read::typed_number;
use freightfront::run::SECONDS;
use freightfront::scenario::schema::{Parameter, Range, Value, heading, listed};
use freightfront::text::export::{ALGORITHM, ONLY, SEED};
use freightfront::text::{common, format};
use freightfront::{Algorithm, Scenario, Settings, Text};
use leptos::prelude::*;

/// A parameter's box, with its range, default and help. `set` gets only what has passed the parameter's check.
pub fn field(
    declared: &'static Parameter,
    value: Signal<String>,
    default: Signal<Text>,
    set: impl Fn(&str) + Send + Sync + 'static,
) -> AnyView {
    let label = heading(&declared.title, &declared.unit.label());
    if let Value::Choice(choices) = declared.value {
        let options: Vec<Text> = choices.iter().map(|(_, title)| title.clone()).collect();
        let current =
            Signal::derive(move || choices.iter().position(|(name, _)| *name == *value.read()).unwrap_or(0));
        return view! { <Choose label options current on_choose=move |index: usize| set(choices[index].0) help=declared.help.clone() /> }.into_any();
    }
    if let Value::Choices(choices) = declared.value {
        let chosen = move || -> Vec<String> {
            let value = value.get();
            listed(if value.is_empty() { declared.default } else { &value }).map(String::from).collect()
        };
        let options: Vec<Text> = choices.iter().map(|(_, title)| title.clone()).collect();
        let ticked = Signal::derive(move || {
            choices.iter().map(|(name, _)| chosen().iter().any(|it| it == name)).collect()
        });
        let toggle = move |index: usize| {
            let mut ticked: Vec<bool> = ticked.get_untracked();
            ticked[index] ^= true;
            let names = choices.iter().zip(ticked).filter(|(_, ticked)| *ticked).map(|((name, _), _)| *name);
            set(&names.collect::<Vec<_>>().join(";"));
        };
        return view! { <ChooseSeveral label options ticked on_toggle=toggle help=declared.help.clone() /> }
            .into_any();
    }
    let help = Signal::derive(move || {
        let range = if let Value::Number(range) = declared.value { Some(span(range)) } else { None };
        let default = Some(default.get()).filter(|default| !default.is_empty()).map(say::default);
        let terms = Text::join(range.into_iter().chain(default), &Text::of(" · "));
        Text::join([declared.help.clone(), terms], &Text::of("\n"))
    });
    let enter = move |typed: String| {
        let numeric = matches!(declared.value, Value::Number(_));
        let clean = typed_number(&typed, declared.unit)
            .filter(|_| numeric)
            .map_or(typed, |number| number.to_string());
        (if clean.is_empty() { Ok(()) } else { declared.value.check(&clean) }).map(|()| set(&clean))
    };
    view! { <Field label value on_enter=enter default help /> }.into_any()
}

/// "0 – 1", or "≥ 0".
fn span(Range { low, high, strict, .. }: Range) -> Text {
    let [from, to] = [low, high].map(format::number);
    Text::of(match (low.is_finite(), high.is_finite(), strict) {
        (true, true, false) => format!("{from} – {to}"),
        (true, true, true) => format!("> {from}, ≤ {to}"),
        (true, false, _) => format!("{} {from}", if strict { '>' } else { '≥' }),
        (false, _, _) => "±".into(),
    })
}

#[component]
pub fn Parameters(project: Project) -> impl IntoView {
    let parameters = project.problem.declaration().parameters;
    let labels = Memo::new(move |_| project.data.working().declared().labels());
    let parameter = move |declared: &'static Parameter| {
        let value = Signal::derive(move || {
            project.data.working().parameter(declared.name).unwrap_or_default().to_owned()
        });
        let _in_force = labels.read().enter();
        let default = if declared.default == "inf" { common::NO_LIMIT } else { Text::of(declared.default) };
        field(declared, value, default.into(), move |value| {
            let mut scenario = Scenario::clone(&project.data.working());
            scenario.set_parameter(declared.name, value);
            project.edit(scenario);
        })
    };
    (!parameters.is_empty()).then(|| {
        view! {
            <details>
                <summary>{t(say::PARAMETERS)}</summary>
                {move || project.problem.declaration().settings().map(parameter).collect_view()}
                {move || project.problem.parameter_note(&project.data.working()).map(|note| view! { <p class="field"><small>{t(note)}</small></p> })}
            </details>
        }
    })
}

#[component]
pub fn Search(project: Project) -> impl IntoView {
    let (settings, objectives) =
        (project.settings, Memo::new(move |_| project.data.loaded.read().instance.objectives().clone()));
    let algorithm = Memo::new(move |_| settings.read().algorithm);
    let algorithms = move || Algorithm::all_for(project.problem);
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
    let seed = move |typed: String| {
        let seed = if typed.is_empty() { Ok(1) } else { typed.parse().map_err(|_| say::BAD_SEED) };
        seed.map(|seed| settings.write().seed = seed)
    };
    let targets = move || -> Vec<Text> {
        [say::WHOLE_FRONT]
            .into_iter()
            .chain(objectives.read().iter().map(|objective| say::only(&objective.title)))
            .collect()
    };
    let target =
        move || objectives.read().names().position(|name| settings.read().only.as_deref() == Some(name));
    let aim = move |index: usize| {
        settings.write().only = index.checked_sub(1).map(|index| objectives.read()[index].name.to_string())
    };
    view! {
        <details open>
            <summary>{t(say::SEARCH)}</summary>
            <Choose label=ALGORITHM options={algorithms().map(Algorithm::title).collect::<Vec<_>>()}
                current=Signal::derive(move || algorithms().position(|other| other == algorithm.get()).unwrap_or(0))
                on_choose=move |index| settings.write().algorithm = algorithms().nth(index).unwrap_or(Algorithm::Auto)
                help=Signal::derive(move || algorithm.get().help()) />
            {move || Settings::of(algorithm.get(), 1).tunable().iter().map(setting).collect_view()}
            <Field label=SEED value=Signal::derive(move || settings.read().seed.to_string()) on_enter=seed help=say::SEED_HELP>
                <button on:click=move |_| settings.write().seed = fresh_seed()>{t(say::NEW_SEED)}</button>
            </Field>
            {setting(&SECONDS)}
            {move || view! { <Choose label=ONLY options=targets() current=Signal::derive(move || target().map_or(0, |index| index + 1)) on_choose=aim /> }}
        </details>
    }
}
