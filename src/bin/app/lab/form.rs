//! The form that sets up a study.

use super::StudyRunner;
use super::setup::{Mode, StudySetup, sweep_of};
use crate::browser::cores;
use crate::plan::{Workspace, field};
use crate::text::{lab as say, live, plan, t};
use crate::widgets::{Choose, Field, Tabs};
use freightfront::problems::textbook::Textbook;
use freightfront::run::SECONDS;
use freightfront::scenario::schema::{Parameter, Range, Unit, heading};
use freightfront::study::presets::{Preset, Size};
use freightfront::study::{Design, Factor, ranges, variables};
use freightfront::text::{common, study};
use freightfront::{Algorithm, Kind, Scenario, Settings, Text};
use leptos::prelude::*;

const MODES: [Mode; 4] = [Mode::Papers, Mode::Compare, Mode::Sweep, Mode::Tune];
const COUNT: Range = Range::new(1.0, f64::INFINITY).whole();
static EVALUATIONS: Parameter =
    Parameter::number("evaluations", "", COUNT, Unit::None, study::EVALUATIONS, say::EVALUATIONS_HELP);
static WORKERS: Parameter = Parameter::number(
    "workers",
    "",
    Range::new(1.0, 64.0).whole(),
    Unit::None,
    say::WORKERS,
    say::WORKERS_HELP,
);

#[component]
pub fn Form(runner: StudyRunner, workspace: Workspace) -> impl IntoView {
    let setup = runner.setup;
    let shape = Memo::new(move |_| (setup.mode(), setup.study.read().scenario.problem));
    let switch = move |index: usize| {
        if MODES[index] != shape.get().0 {
            let scenario = setup.study.read().scenario.clone();
            setup.begin(MODES[index], scenario);
        }
    };
    // Apart from the problem, so that choosing one does not take the focus from its list.
    let mode = Memo::new(move |_| shape.get().0);
    let mode_fields = move || match shape.get() {
        (Mode::Papers, _) => ().into_any(),
        (Mode::Compare, problem) => untrack(|| contenders(setup, problem)),
        (Mode::Sweep, problem) => untrack(|| sweep(setup, problem)),
        (Mode::Tune, problem) => untrack(|| tune(setup, problem)),
    };
    let workers = Signal::derive(move || {
        Some(setup.workers.get())
            .filter(|&count| count != cores())
            .map_or_else(String::new, |count| count.to_string())
    });
    view! {
        <div class="fields">
            <Tabs label=say::KIND titles={vec![say::PAPERS, say::COMPARE, say::SWEEP, say::TUNE]}
                current=Signal::derive(move || mode.get() as usize) on_choose=switch />
            <p><small>{live(move || [say::PAPERS_HELP, say::COMPARE_HELP, say::SWEEP_HELP, say::TUNE_HELP][mode.get() as usize].clone())}</small></p>
            {move || (mode.get() == Mode::Papers).then(|| untrack(|| papers(setup)))}
            {data(setup, workspace)}
            {super::instances::view(setup)}
            {mode_fields}
            {move || (mode.get() != Mode::Papers).then(|| untrack(|| seeds(setup)))}
            {field(&WORKERS, workers, Text::of(cores()).into(), move |typed| setup.workers.set(typed.parse().unwrap_or(cores())))}
        </div>
        {move || (shape.get().0 != Mode::Papers).then(|| untrack(|| tunable(setup)))}
    }
}

fn papers(setup: StudySetup) -> AnyView {
    let title = |preset: &Preset| common::labelled(&preset.problem.declaration().title, preset.title);
    let resize = move |index: usize| {
        setup.size.set([Size::Quick, Size::Full][index]);
        setup.choose_preset(setup.preset());
    };
    view! {
        <Choose label=say::STUDY options={Preset::all().map(title).collect::<Vec<_>>()}
            current=Signal::derive(move || Preset::all().position(|preset| preset.name == setup.preset().name).unwrap_or(0))
            on_choose=move |index| Preset::all().skip(index).take(1).for_each(|preset| setup.choose_preset(preset))
            help=Signal::derive(move || setup.preset().about.clone()) />
        <Choose label=say::SIZE options={vec![say::QUICK, say::FULL]}
            current=Signal::derive(move || setup.size.get() as usize) on_choose=resize />
    }
    .into_any()
}

/// The built-in scenarios, the Plan pane's, and that of a study that was opened.
fn data(setup: StudySetup, workspace: Workspace) -> AnyView {
    let built_in = Memo::new(move |_| match setup.mode() {
        Mode::Papers => vec![setup.preset().study(Size::Quick).scenario],
        _ => Kind::TABULAR
            .iter()
            .copied()
            .chain(Textbook::ALL.iter().copied().map(Kind::Textbook))
            .map(Scenario::first)
            .collect(),
    });
    let current = Memo::new(move |_| {
        let (built_in, study) = (built_in.read(), setup.study.read());
        let found = built_in.iter().position(|scenario| *scenario == study.scenario && study.set.is_empty());
        if setup.own_data.get() { built_in.len() } else { found.unwrap_or(built_in.len() + 1) }
    });
    let options = Signal::derive(move || {
        let title = |scenario: &Scenario| say::example(&scenario.problem.declaration().title);
        let mut options: Vec<Text> = built_in.read().iter().map(title).collect();
        options.push(say::OWN_DATA);
        options.extend((current.get() == options.len()).then_some(say::OPENED_DATA));
        options
    });
    let choose = move |index: usize| {
        let own = || workspace.current().ok().map(|project| Scenario::clone(&project.data.working()));
        let listed = built_in.read().get(index).cloned();
        setup.own_data.set(listed.is_none());
        match listed.or_else(own) {
            Some(scenario) if scenario.problem == setup.study.read().scenario.problem => {
                setup.study.update(|study| (study.scenario, study.set) = (scenario, Vec::new()))
            }
            Some(scenario) => {
                setup.begin(setup.mode(), scenario);
                setup.own_data.set(index >= built_in.read().len());
            }
            None => {}
        }
    };
    let help = Signal::derive(move || {
        let problem = &setup.study.read().scenario.problem.declaration().title;
        if setup.own_data.get() { say::own_data_help(problem) } else { Text::EMPTY }
    });
    view! { <Choose label=plan::DATA options current on_choose=choose help /> }.into_any()
}

fn contenders(setup: StudySetup, problem: Kind) -> AnyView {
    let is_in = move |algorithm| matches!(&setup.study.read().design, Design::Compare(chosen) if chosen.contains(&algorithm));
    let tick = move |algorithm: Algorithm| {
        let toggle = move |_| {
            let chosen =
                Algorithm::all_for(problem).filter(|&other| is_in(other) != (other == algorithm)).collect();
            setup.study.write().design = Design::Compare(chosen);
        };
        view! {
            <label title=t(algorithm.help())>
                <input type="checkbox" prop:checked=move || is_in(algorithm) on:change=toggle />{t(algorithm.title())}
            </label>
        }
    };
    view! {
        <fieldset><legend>{t(say::ALGORITHMS)}</legend>{Algorithm::all_for(problem).map(tick).collect_view()}</fieldset>
        {evaluations(setup, Text::of(Design::evaluations(problem)))}
    }
    .into_any()
}

fn evaluations(setup: StudySetup, default: Text) -> AnyView {
    let value = Signal::derive(move || {
        setup.study.read().settings.evaluations.map_or_else(String::new, |count| count.to_string())
    });
    field(&EVALUATIONS, value, default.into(), move |typed| {
        setup.study.write().settings.evaluations = typed.parse().ok()
    })
}

fn algorithm(setup: StudySetup, problem: Kind, then: fn(StudySetup, Algorithm)) -> AnyView {
    let all = move || Algorithm::all_for(problem);
    let choose = move |index| {
        let algorithm = all().nth(index).unwrap_or(Algorithm::Auto);
        setup.study.write().settings.algorithm = algorithm;
        then(setup, algorithm);
    };
    view! {
        <Choose label=study::ALGORITHM options={all().map(Algorithm::title).collect::<Vec<_>>()} on_choose=choose
            current=Signal::derive(move || all().position(|other| other == setup.study.read().settings.algorithm).unwrap_or(0)) />
    }
    .into_any()
}

fn sweep(setup: StudySetup, problem: Kind) -> AnyView {
    let all = move || variables(problem, &setup.study.read().settings);
    let swept = Memo::new(move |_| match &setup.study.read().design {
        Design::Sweep { name, values } => (name.clone(), values.join(", ")),
        _ => Default::default(),
    });
    let current =
        Signal::derive(move || all().position(|variable| variable.name == swept.read().0).unwrap_or(0));
    let vary = move |index: usize| {
        if let Some(variable) = all().nth(index) {
            setup.study.update(|study| study.design = sweep_of(variable, &study.scenario));
        }
    };
    let enter = move |typed: String| {
        ranges::values(&typed).map(|values| {
            let name = swept.get().0;
            setup.study.write().design = Design::Sweep { name, values };
        })
    };
    let keep_variable = |setup: StudySetup, _| {
        let study = setup.study.get();
        let mut known = variables(study.scenario.problem, &study.settings);
        if !matches!(&study.design, Design::Sweep { name, .. } if known.any(|variable| variable.name == name))
        {
            let first = variables(study.scenario.problem, &study.settings).next();
            first.iter().for_each(|first| setup.study.write().design = sweep_of(first, &study.scenario));
        }
    };
    view! {
        {algorithm(setup, problem, keep_variable)}
        <Choose label=say::VARY current on_choose=vary
            options=Signal::derive(move || all().map(|variable| heading(&variable.title, &variable.unit.label())).collect::<Vec<_>>()) />
        <Field label=say::VALUES value=Signal::derive(move || swept.get().1) on_enter=enter help=say::VALUES_HELP />
    }
    .into_any()
}

fn tune(setup: StudySetup, problem: Kind) -> AnyView {
    let factors = move || {
        if let Design::Tune(factors) = &setup.study.read().design { factors.clone() } else { Vec::new() }
    };
    let levels = move |setting: &'static Parameter| {
        let value = Signal::derive(move || {
            let factor = factors().into_iter().find(|factor| factor.name == setting.name);
            factor.map(|factor| factor.levels.map(|level| level.to_string()).join(", ")).unwrap_or_default()
        });
        let enter = move |typed: String| {
            let mut factors = factors();
            factors.retain(|factor| factor.name != setting.name);
            factors.extend((!typed.is_empty()).then(|| Factor::parse(setting.name, &typed)).transpose()?);
            setup.study.write().design = Design::tune(factors);
            Ok(())
        };
        view! { <Field label=setting.title.clone() value on_enter=enter default=say::NOT_VARIED /> }
    };
    let tuned = Memo::new(move |_| setup.study.read().settings.algorithm);
    view! {
        {algorithm(setup, problem, |setup, algorithm| setup.study.write().design = Design::Tune(Factor::defaults(algorithm)))}
        <fieldset class="levels">
            <legend>{t(say::LEVELS)}</legend>
            {move || Settings::of(tuned.get(), 1).tunable().iter().map(levels).collect_view()}
        </fieldset>
    }
    .into_any()
}

fn seeds(setup: StudySetup) -> AnyView {
    let enter = move |typed: String| ranges::seeds(&typed).map(|seeds| setup.study.write().seeds = seeds);
    let value = Signal::derive(move || ranges::seeds_text(&setup.study.read().seeds));
    view! { <Field label=say::SEEDS value on_enter=enter help=say::SEEDS_HELP /> }.into_any()
}

/// What every run has in common.
fn tunable(setup: StudySetup) -> AnyView {
    let (algorithm, instance) = (Memo::new(move |_| setup.study.read().settings.algorithm), setup.instance());
    let comparing = setup.mode() == Mode::Compare;
    // In a comparison each algorithm has defaults of its own.
    let defaults = Memo::new(move |_| {
        Settings::of(algorithm.get(), 1).resolve(instance.as_ref().filter(|_| !comparing)?).ok()
    });
    let setting = move |declared: &'static Parameter| {
        let value = Signal::derive(move || {
            setup.study.read().settings.get(declared.name).map_or_else(String::new, |value| value.to_string())
        });
        let default = Signal::derive(move || {
            defaults.get().and_then(|resolved| resolved.get(declared.name)).map_or(Text::EMPTY, Text::of)
        });
        field(declared, value, default, move |typed| {
            setup.study.write().settings.set(declared.name, typed.parse().ok())
        })
    };
    view! {
        <details>
            <summary>{t(plan::SEARCH)}</summary>
            {move || Settings::of(algorithm.get(), 1).tunable().iter().map(setting).collect_view()}
            {(!comparing).then(|| evaluations(setup, Text::EMPTY))}
            {setting(&SECONDS)}
        </details>
    }
    .into_any()
}
