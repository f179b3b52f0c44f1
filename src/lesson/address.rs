//! A lesson, its settings and a step of it, as a link names them: `generation?problem=zdt1&phase=fronts&step=2`.

use super::{Lesson, Phase, Setting, Step, Worksheet};
use crate::engine::Algorithm;
use crate::problems::textbook::Textbook;
use crate::problems::{Kind, Scenario};
use crate::ranking::Method;
use crate::run::Settings;
use crate::scenario::schema::Range;
use crate::share::Shared;
use crate::text::{Text, common, lesson as say};
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    Next,
    Back,
    NextPhase,
    BackPhase,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Address {
    pub lesson: Lesson,
    /// Of the TOPSIS lesson.
    pub is_classic: bool,
    /// Empty for the first.
    pub phase: String,
    /// The step within the phase, or the snapshot of a run, from 0.
    pub index: usize,
    /// These three hold only what differs from the lesson's defaults.
    problem: Option<Kind>,
    tunable: [Option<f64>; 8],
    worksheet: Option<Worksheet>,
    /// The class's own formulas, if they are not the example's.
    formulas: Option<Scenario>,
}

impl Address {
    pub fn of(lesson: Lesson) -> Self {
        Address { lesson, ..Address::default() }
    }

    /// Where a visitor starts. It names its problem, since a link that names none must go on opening Kursawe.
    pub fn first(lesson: Lesson) -> Self {
        // It gives a clear picture: fronts well apart, tournaments won both ways, and a cut.
        const SEED: f64 = 269.0;
        let mut address = Address::of(lesson);
        if lesson == Lesson::Generation {
            address.set_problem(Kind::Textbook(Textbook::MinEx));
            address.tunable[Setting::Seed as usize] = Some(SEED);
        }
        address
    }

    /// Reads what follows `#learn/`. A part that cannot be read takes its default, and is reported.
    pub fn read(link: &str) -> (Address, Vec<Text>) {
        let (name, query) = link.split_once('?').unwrap_or((link, ""));
        let name = name.trim_end_matches('/');
        if name.is_empty() && query.is_empty() {
            return (Address::first(Lesson::Generation), Vec::new());
        }
        let Some(lesson) = Lesson::named(name).or(name.is_empty().then_some(Lesson::Generation)) else {
            return (Address::first(Lesson::Generation), vec![say::unknown_lesson(name)]);
        };
        let mut address = Address::of(lesson);
        let pairs = query
            .split('&')
            .filter(|pair| !pair.is_empty())
            .map(|pair| pair.split_once('=').unwrap_or((pair, "")));
        let fault = |(key, value)| Some(say::ignored(common::labelled(key, address.take(key, value).err()?)));
        let faults = pairs.filter_map(fault).collect();
        (address, faults)
    }

    fn take(&mut self, key: &str, value: &str) -> Result<(), Text> {
        match key {
            "phase" => self.phase = value.into(),
            "step" => self.index = Range::new(1.0, 1_000.0).whole().parse(value)? as usize - 1,
            "table" if self.lesson.has_worksheet() => {
                self.set_worksheet(Worksheet::from_link(self.lesson, value)?)
            }
            "method" if self.lesson == Lesson::Topsis => {
                self.is_classic = value == Method::Classic.name();
                if value != self.method().name() {
                    return Err(say::UNKNOWN_METHOD);
                }
            }
            "formulas" if self.lesson.searches() => {
                let scenario = Shared::from_link(value)?.scenario;
                if scenario.problem != Kind::Formulas {
                    return Err(say::NOT_FORMULAS);
                }
                self.set_formulas(scenario);
            }
            "problem" if self.lesson.searches() => {
                let known = || {
                    say::unknown_problem(
                        value,
                        Text::join(super::problems().into_iter().map(Kind::name), &Text::of(", ")),
                    )
                };
                self.set_problem(Kind::from_name(value).ok_or_else(known)?);
            }
            _ => {
                let setting = self.lesson.tunable().iter().find(|setting| setting.name() == key);
                self.set(*setting.ok_or(say::UNKNOWN_SETTING)?, value)?;
            }
        }
        Ok(())
    }

    pub fn problem(&self) -> Kind {
        self.problem.unwrap_or(Kind::Textbook(self.lesson.defaults().0))
    }

    pub fn set_problem(&mut self, problem: Kind) {
        self.problem = Some(problem).filter(|&problem| problem != Address::of(self.lesson).problem());
        self.formulas.take_if(|_| problem != Kind::Formulas);
    }

    pub fn set_formulas(&mut self, scenario: Scenario) {
        self.set_problem(Kind::Formulas);
        self.formulas = Some(scenario).filter(|scenario| !scenario.is_built_in());
    }

    /// A logistics problem is taught on its example.
    pub fn scenario(&self) -> Scenario {
        self.formulas.clone().unwrap_or_else(|| Scenario::first(self.problem()))
    }

    pub fn worksheet(&self) -> Worksheet {
        self.worksheet.clone().unwrap_or_else(|| Worksheet::first(self.lesson))
    }

    pub fn set_worksheet(&mut self, worksheet: Worksheet) {
        self.worksheet = Some(worksheet).filter(|worksheet| *worksheet != Worksheet::first(self.lesson));
    }

    pub fn method(&self) -> Method {
        if self.is_classic { Method::Classic } else { Method::MinMax }
    }

    pub fn get(&self, setting: Setting) -> f64 {
        self.tunable[setting as usize].unwrap_or(self.lesson.limits(setting).1)
    }

    /// Nothing typed means the default.
    pub fn set(&mut self, setting: Setting, typed: &str) -> Result<(), Text> {
        let (range, default) = self.lesson.limits(setting);
        let value = if typed.is_empty() { default } else { range.parse(typed)? };
        self.tunable[setting as usize] = Some(value).filter(|&value| value != default);
        Ok(())
    }

    pub fn generation(&self) -> u32 {
        self.get(Setting::Generation) as u32
    }

    pub(super) fn settings(&self) -> Settings {
        let mut settings = Settings::of(Algorithm::Nsga2, self.get(Setting::Seed) as u64);
        for setting in [Setting::Population, Setting::Generations, Setting::Crossover, Setting::Mutation] {
            settings.set(setting.name(), Some(self.get(setting)));
        }
        settings
    }

    /// Whether nothing but the seed has been changed.
    pub(super) fn is_ready_made(&self) -> bool {
        self.problem.is_none() && self.tunable[Setting::Seed as usize + 1..].iter().all(Option::is_none)
    }

    /// Without the step: two addresses with the same start share a recording.
    pub fn start(&self) -> Address {
        Address { phase: String::new(), index: 0, ..self.clone() }
    }

    /// The nearest step that exists.
    pub fn step(&self, phases: &[Phase]) -> Step {
        let phase = phases.iter().position(|phase| phase.name == self.phase).unwrap_or(0);
        Step { phase, index: self.index.min(phases[phase].steps - 1) }
    }

    pub fn at(&self, phases: &[Phase], Step { phase, index }: Step) -> Address {
        Address { phase: if phase == 0 { "" } else { phases[phase].name }.into(), index, ..self.clone() }
    }

    /// `None` at either end. One generation leads on to the next.
    pub fn moved(&self, phases: &[Phase], way: Move) -> Option<Address> {
        let Step { phase, index } = self.step(phases);
        let last = phases.len() - 1;
        let end_of = |phase: usize| Step { phase, index: phases[phase].steps - 1 };
        let (generations, step) = match way {
            Move::Next if index < end_of(phase).index => (0, Step { phase, index: index + 1 }),
            Move::Next | Move::NextPhase if phase < last => (0, Step { phase: phase + 1, index: 0 }),
            Move::Next | Move::NextPhase => (1, Step::default()),
            Move::Back if index > 0 => (0, Step { phase, index: index - 1 }),
            Move::BackPhase if index > 0 => (0, Step { phase, index: 0 }),
            Move::Back if phase > 0 => (0, end_of(phase - 1)),
            Move::BackPhase if phase > 0 => (0, Step { phase: phase - 1, index: 0 }),
            Move::Back | Move::BackPhase => (-1, end_of(last)),
        };
        let mut address = self.at(phases, step);
        if generations != 0 {
            if self.lesson != Lesson::Generation {
                return None;
            }
            address
                .set(Setting::Generation, &(i64::from(self.generation()) + generations).to_string())
                .ok()?;
        }
        Some(address)
    }
}

impl fmt::Display for Address {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let setting =
            |setting: &Setting| Some(format!("{}={}", setting.name(), self.tunable[*setting as usize]?));
        let mut pairs = Vec::from_iter(self.problem.map(|problem| format!("problem={}", problem.name())));
        pairs.extend(self.lesson.tunable().iter().filter_map(setting));
        pairs.extend(self.is_classic.then(|| format!("method={}", self.method().name())));
        pairs.extend(self.worksheet.as_ref().map(|worksheet| format!("table={worksheet}")));
        if let Some(formulas) = &self.formulas {
            pairs.push(format!(
                "formulas={}",
                Shared::new(formulas.clone(), Settings::default()).to_fragment()
            ));
        }
        if !self.phase.is_empty() {
            pairs.push(format!("phase={}", self.phase));
        }
        if self.index > 0 {
            pairs.push(format!("step={}", self.index + 1));
        }
        write!(out, "{}{}{}", self.lesson.name(), if pairs.is_empty() { "" } else { "?" }, pairs.join("&"))
    }
}
