//! Files that carry a decision out of Freightfront. The page and the command line write the same ones.

mod geojson;
mod gpx;
mod handouts;
mod html;
mod report;
mod tables;

pub use geojson::geojson;
pub use tables::csv;
#[cfg(feature = "files")]
pub use tables::workbook;

use crate::cells;
use crate::charts::{FrontChart, Heading, Panel, Perspective, Picture, PlanView, Sheet};
use crate::decision::Decision;
use crate::files::read::File;
use crate::problems::{Instance, Plan, Scenario, what_if};
use crate::run::Outcome;
use crate::scenario::CURRENT_PLAN;
use crate::scenario::schema::{Objective, heading};
use crate::text::{Lang, Text, common, decision, export as say, plans, run};

/// Of an exported chart, in CSS pixels.
pub const CHART_SIZE: [f64; 2] = [800.0, 500.0];

/// All that a decision rests on.
pub struct Exporter<'a> {
    pub scenario: &'a Scenario,
    pub instance: &'a Instance,
    pub outcome: &'a Outcome,
    pub decision: &'a Decision,
    pub plan: &'a Plan,
    /// Where the plan is on the front. One that came by link may be on none.
    pub selected: Option<usize>,
    pub link: String,
    pub lang: Lang,
}

impl Exporter<'_> {
    /// The result file, with the user's own ranking if there is one.
    pub fn result(&self) -> String {
        Outcome { choice: self.decision.choice(), ..self.outcome.clone() }.to_json()
    }

    pub fn view(&self) -> PlanView {
        self.instance.view(self.plan)
    }

    /// The selected plan in full, as a `current_plan` table where the problem has one.
    pub fn plan_sheet(&self) -> Sheet {
        let first_panel = || self.view().panels.into_iter().next().map(|panel| panel.sheet);
        self.as_current_plan().or_else(first_panel).unwrap_or_default()
    }

    /// The workbook's sheets, each with its name.
    pub fn sheets(&self) -> Vec<(Text, Sheet)> {
        let view = self.view();
        let mut sheets = vec![(plans::SHORTLIST, self.shortlist()), (self.plan_name(), self.figures(&view))];
        sheets.extend(self.as_current_plan().map(|sheet| (Text::of(CURRENT_PLAN), sheet)));
        sheets.extend(self.handout_sheets());
        for Panel { title, sheet, .. } in view.panels {
            if sheets.iter().all(|(_, kept)| *kept != sheet) {
                sheets.push((title, sheet));
            }
        }
        sheets.extend([
            (say::RANKING, self.decision.sheet()),
            (decision::WEIGHTS, self.decision.weights_sheet()),
            (say::SETTINGS, self.settings()),
        ]);
        sheets
    }

    /// Every file but the workbook.
    pub fn files(&self) -> Vec<File> {
        let file =
            |name: &str, extension: &str, bytes: Vec<u8>| File { name: format!("{name}.{extension}"), bytes };
        let mut files = vec![
            file("report", "html", self.report().into()),
            file("result", "json", self.result().into()),
            file("ranking", "csv", csv(&self.decision.sheet(), self.lang)),
            file("plan", "csv", csv(&self.plan_sheet(), self.lang)),
        ];
        files.extend(self.handouts().map(|pages| file("handouts", "html", pages.into())));
        files.extend(self.gpx().map(|routes| file("routes", "gpx", routes.into())));
        let stability = self.decision.stability().map(|stability| stability.panel);
        for Panel { key, picture, .. } in
            [self.front_panel()].into_iter().chain(stability).chain(self.view().panels)
        {
            let Some(picture) = picture else { continue };
            files.push(file(key, "svg", picture.chart().svg(CHART_SIZE, self.lang).into()));
            if let Picture::Map(map) = &picture {
                files.push(file(key, "geojson", geojson(map, self.lang).into()));
            }
        }
        files
    }

    fn as_current_plan(&self) -> Option<Sheet> {
        Some(self.instance.plan_sheet(self.plan)).filter(|sheet| !sheet.headings.is_empty())
    }

    fn is_own_plan(&self) -> bool {
        self.selected.is_none() && self.instance.current_plan().is_some_and(|own| own.plan == *self.plan)
    }

    fn plan_name(&self) -> Text {
        let other = if self.is_own_plan() { plans::YOUR_PLAN } else { say::SENDERS_PLAN };
        self.selected.map_or(other, |plan| decision::plan(plan + 1))
    }

    fn shortlist(&self) -> Sheet {
        self.decision.shortlist_sheet(self.instance.current_plan())
    }

    fn front_panel(&self) -> Panel {
        let own = self.instance.current_plan().map(|own| self.decision.own_point(own, self.is_own_plan()));
        let chart = FrontChart { selected: self.selected, own, ..self.decision.front_chart() }
            .chart(Perspective::suiting(self.instance.objectives(), &self.decision.front.points));
        Panel::chart("front", say::FRONT, chart, self.decision.sheet())
    }

    fn figures(&self, view: &PlanView) -> Sheet {
        let objectives =
            self.decision.front.objectives.iter().zip(self.instance.evaluate(self.plan).objectives);
        let facts = view.facts.iter().map(|fact| cells![heading(&fact.title, &fact.unit), fact.value]);
        let rows = objectives.map(|(objective, value)| cells![objective.heading(), value]).chain(facts);
        Sheet::new([decision::FIGURE, common::VALUE].map(Heading::new), rows)
    }

    /// The search's settings and the model's parameters, as they would be typed.
    fn settings(&self) -> Sheet {
        let (outcome, settings) = (self.outcome, self.outcome.settings());
        let search =
            [(say::ALGORITHM, settings.algorithm.name().to_owned()), (say::SEED, outcome.seed.to_string())];
        let tunable = settings.tunable().iter().filter(|setting| setting.name != "generations");
        let tunable = tunable
            .filter_map(|setting| Some((setting.title.clone(), settings.get(setting.name)?.to_string())));
        let limit = |objective: &Objective| {
            let limit = settings.within.get(&*objective.name)?;
            Some((common::labelled(run::WITHIN_LIMITS, objective.limit_title()), limit.to_string()))
        };
        let only = (settings.only.iter().map(|only| (say::ONLY, only.clone())))
            .chain(self.instance.objectives().iter().filter_map(limit))
            .chain(settings.searches.map(|count| (run::SEARCHES, count.to_string())));
        let parameters = outcome.problem.declaration().parameters.iter().map(|parameter| {
            let value = self.scenario.parameter(parameter.name).unwrap_or(parameter.default);
            (
                heading(&parameter.title, &self.scenario.declared().labels().unit(&parameter.unit.label())),
                parameter.value.shown(value),
            )
        });
        let all = search
            .into_iter()
            .chain([(run::GENERATIONS, outcome.generations.to_string())])
            .chain(tunable)
            .chain(only)
            .map(|(title, value)| (title, Text::of(value)))
            .chain(parameters)
            .chain(what_if::changes(self.scenario).into_iter().map(|change| (plans::WHAT_IF, change.title)));
        Sheet::new(
            [say::SETTING, common::VALUE].map(Heading::new),
            all.map(|(title, value)| cells![title, value]),
        )
    }
}
