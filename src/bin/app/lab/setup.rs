//! The study that the form describes.

use crate::browser::cores;
use crate::plan::Workspace;
use freightfront::scenario::schema::{Parameter, Value};
use freightfront::study::presets::{Preset, Size};
use freightfront::study::{Design, Factor, Study, variables};
use freightfront::{Algorithm, Instance, Kind, Scenario, Settings};
use leptos::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Papers,
    Compare,
    Sweep,
    Tune,
}

#[derive(Clone, Copy)]
pub struct StudySetup {
    pub study: RwSignal<Study>,
    pub size: RwSignal<Size>,
    /// The scenario is to be the Plan pane's, as it stands when the study starts.
    pub own_data: RwSignal<bool>,
    pub workers: RwSignal<usize>,
}

impl StudySetup {
    pub fn new() -> Self {
        StudySetup {
            study: RwSignal::new(first_preset(Kind::Relief).study(Size::Quick)),
            size: RwSignal::default(),
            own_data: RwSignal::default(),
            workers: RwSignal::new(cores()),
        }
    }

    pub fn mode(self) -> Mode {
        let study = self.study.read();
        match study.design {
            Design::Compare(_) if study.preset.is_none() => Mode::Compare,
            Design::Sweep { .. } if study.preset.is_none() => Mode::Sweep,
            Design::Tune(_) if study.preset.is_none() => Mode::Tune,
            _ => Mode::Papers,
        }
    }

    pub fn preset(self) -> &'static Preset {
        let study = self.study.read();
        let named = study.preset.as_ref().and_then(|name| Preset::named(name).ok());
        named.unwrap_or_else(|| first_preset(study.scenario.problem))
    }

    pub fn choose_preset(self, preset: &Preset) {
        let (study, problem) = (preset.study(self.size.get()), self.study.read().scenario.problem);
        let mut set = self.study.read().set.clone();
        set.retain(|member| {
            member.scenario.problem == preset.problem && matches!(study.design, Design::Compare(_))
        });
        self.own_data.update(|own| *own &= problem == preset.problem);
        self.study.set(study.on(set));
    }

    /// A fresh study of this kind, on a scenario of this problem.
    pub fn begin(self, mode: Mode, scenario: Scenario) {
        let (problem, paper) = (scenario.problem, scenario.problem.declaration().paper.algorithm);
        let (design, algorithm) = match mode {
            Mode::Papers => return self.choose_preset(first_preset(problem)),
            Mode::Compare => (Design::Compare(Design::contenders(problem)), paper),
            Mode::Tune => (Design::Tune(Factor::defaults(paper)), paper),
            Mode::Sweep => {
                let first = variables(problem, &Settings::default()).next();
                (
                    first.map_or(Design::Compare(Vec::new()), |first| sweep_of(first, &scenario)),
                    Algorithm::Auto,
                )
            }
        };
        let study = Study::new(scenario, design, Settings::of(algorithm, 1));
        self.study.set(if mode == Mode::Compare {
            study
        } else {
            Study { seeds: (1..=5).collect(), ..study }
        });
    }

    /// Takes over a study that was opened, so that it can be changed and run again.
    pub fn follow(self, study: &Study) {
        let preset = study.preset.as_ref().and_then(|name| Preset::named(name).ok());
        let differs =
            |usual: Study| (usual.settings, usual.seeds) != (study.settings.clone(), study.seeds.clone());
        self.size.set(if preset.is_some_and(|preset| differs(preset.study(Size::Quick))) {
            Size::Full
        } else {
            Size::Quick
        });
        self.own_data.set(false);
        self.study.set(study.clone());
    }

    pub fn finish(self, workspace: Workspace) -> Study {
        let study = self.study.get();
        match self.own_data.get().then(|| workspace.current().ok()).flatten() {
            Some(project) => Study { scenario: Scenario::clone(&project.data.working()), ..study },
            None => study,
        }
    }

    /// `None` while the scenario has errors.
    pub fn instance(self) -> Option<Instance> {
        Instance::build(&self.study.read_untracked().scenario).ok()
    }
}

fn first_preset(problem: Kind) -> &'static Preset {
    let first = Preset::all().find(|preset| preset.problem == problem).or(Preset::all().next());
    first.expect("there are presets")
}

/// With values to start from: every choice, or some around the present value.
pub fn sweep_of(variable: &Parameter, scenario: &Scenario) -> Design {
    let present = scenario.parameter(variable.name).unwrap_or(variable.default);
    let mut values: Vec<String> = match (variable.value, present.parse::<f64>()) {
        (Value::Choice(choices), _) => choices.iter().map(|&(name, _)| name.into()).collect(),
        (Value::Number(range), present) => {
            let middle = present.ok().filter(|&value| value > 0.0).unwrap_or(if range.high <= 1.0 {
                0.5
            } else {
                range.high.min(400.0) / 4.0
            });
            let digits = if range.whole { 1.0 } else { 1e6 };
            let around =
                [0.5, 0.75, 1.0, 1.25, 1.5].map(|factor| (middle * factor * digits).round() / digits);
            around.iter().filter(|&&value| range.contains(value)).map(f64::to_string).collect()
        }
        _ => (!present.is_empty()).then(|| present.into()).into_iter().collect(),
    };
    values.dedup();
    Design::Sweep { name: variable.name.into(), values }
}
