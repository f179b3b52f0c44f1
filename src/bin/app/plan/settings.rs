//! The form for the model's parameters, made from their declarations.

use super::Project;
use super::what_if::WholeUnits;
use crate::text::{plan as say, t};
use crate::widgets::{Choose, ChooseSeveral, Field};
use freightfront::files::read::typed_number;
use freightfront::scenario::schema::{Parameter, Range, Value, heading, listed};
use freightfront::text::{common, format};
use freightfront::{Scenario, Text};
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
        Text::join(
            [
                declared.help.clone(),
                Text::each(|lang| terms.get(lang).replace(' ', "\u{a0}").replace('–', "–\u{2060}")),
            ],
            &Text::of(" "),
        )
    });
    let enter = move |typed: String| {
        let numeric = matches!(declared.value, Value::Number(_));
        let clean = typed_number(&typed, declared.unit)
            .filter(|_| numeric)
            .map_or(typed, |number| number.to_string());
        (if clean.is_empty() { Ok(()) } else { declared.value.check(&clean) }).map(|()| set(&clean))
    };
    let value = Signal::derive(move || shortened(value.get()));
    view! { <Field label value on_enter=enter default help /> }.into_any()
}

/// Ten minutes, once converted, show as 0.1667. The parameter keeps all its digits until it is typed over.
fn shortened(value: String) -> String {
    let is_long = value.split_once('.').is_some_and(|(_, fraction)| fraction.len() > 9);
    let number = value.parse::<f64>().ok().filter(|number| is_long && number.abs() >= 0.01);
    number.map_or(value, |number| format::rounded(number, 4).to_string())
}

/// What the parameter's empty box stands for.
pub fn default_of(declared: &Parameter) -> Signal<Text> {
    if declared.default == "inf" { common::NO_LIMIT } else { Text::of(declared.default) }.into()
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

/// The parameters that matter most. Beside each is the column of the vehicles' table that overrides it, if there is one.
const KEY: [(&str, Option<&str>); 12] = [
    ("objectives", None),
    ("min_fill", None),
    ("open_hubs", None),
    ("deadline", None),
    ("vehicle_count", Some("count")),
    ("vehicle_capacity", Some("capacity")),
    ("speed", Some("speed")),
    ("max_hours", Some("max_hours")),
    ("hub_capacity", None),
    ("hub_cost", None),
    ("early_rate", None),
    ("late_rate", None),
];

#[component]
pub fn Assumptions(project: Project) -> impl IntoView {
    let declaration = project.problem.declaration();
    let labels = Memo::new(move |_| project.data.working().declared().labels());
    let key = Memo::new(move |_| {
        let scenario = project.data.working();
        let is_given = |column: &str| {
            scenario.table("vehicles").is_some_and(|fleet| fleet.columns.iter().any(|name| name == column))
        };
        KEY.iter()
            .filter(|(_, column)| !column.is_some_and(is_given))
            .map(|&(name, _)| name)
            .collect::<Vec<_>>()
    });
    let parameter = move |declared: &'static Parameter| {
        let value = Signal::derive(move || {
            project.data.working().parameter(declared.name).unwrap_or_default().to_owned()
        });
        let _in_force = labels.read().enter();
        field(declared, value, default_of(declared), move |value| {
            let mut scenario = Scenario::clone(&project.data.working());
            scenario.set_parameter(declared.name, value);
            project.edit(scenario);
        })
    };
    let fields = move |are_key: bool| {
        move || {
            declaration
                .settings()
                .filter(|declared| key.read().contains(&declared.name) == are_key)
                .map(parameter)
                .collect_view()
        }
    };
    (!declaration.parameters.is_empty()).then(|| {
        view! {
            <fieldset class="group">
                <legend>{t(say::ASSUMPTIONS)}</legend>
                {fields(true)}
                <WholeUnits project />
                <details class="more">
                    <summary>{t(say::MORE_ASSUMPTIONS)}</summary>
                    {fields(false)}
                    {move || project.problem.parameter_note(&project.data.working()).map(|note| view! { <p class="field"><small>{t(note)}</small></p> })}
                </details>
            </fieldset>
        }
    })
}
