//! The report: the decision and the plan, and then what they rest on.

use super::html::{Html, escaped};
use super::{CHART_SIZE, Exporter};
use crate::charts::{Cell, Heading, Panel, Picture, PlanView, Sheet};
use crate::problems::what_if;
use crate::scenario::schema::{Column, TableSpec};
use crate::scenario::{PARAMETERS, Table};
use crate::text::{Text, charts, export as say, plans};

/// Rows shown of the ranking, and of each input table.
const RANKED: usize = 20;
const INPUT_ROWS: usize = 200;

impl Exporter<'_> {
    pub fn report(&self) -> String {
        let title = say::report_on(&self.outcome.problem.declaration().title);
        let (mut html, view) = (Html::new(&title, self.lang), self.view());
        html.text("h1", &title);
        what_if::summary(self.scenario).iter().for_each(|changes| html.text("p", changes));
        self.write_decision(&mut html);
        self.write_plan(&view, &mut html);
        self.write_ranking(&mut html);
        self.write_inputs(&mut html);
        html.text(&format!(r#"a class="link" href="{}""#, escaped(&self.link)), &plans::OPEN_IN_PAGE);
        html.finish()
    }

    fn write_decision(&self, html: &mut Html) {
        html.text("h2", &plans::THE_DECISION);
        if let Some(plan) = self.selected {
            html.text(r#"p class="lead""#, &plans::chosen(plan + 1, self.decision.trade(plan)));
        }
        if let Some(own) = self.instance.current_plan() {
            html.text(r#"p class="lead""#, &self.decision.verdict_on(own));
        }
        if self.decision.shortlist.len() > 1 || self.instance.current_plan().is_some() {
            html.table(&self.shortlist(), usize::MAX);
        }
    }

    fn write_plan(&self, view: &PlanView, html: &mut Html) {
        html.text("h2", &self.plan_name());
        for rule in &self.instance.evaluate(self.plan).broken {
            html.text(r#"p class="broken""#, rule);
        }
        view.notes.iter().for_each(|note| html.text("p", note));
        let mut figures = self.figures(view);
        // The figures have different sizes, so each takes its own decimals.
        for cell in figures.rows.iter_mut().flatten() {
            if let Cell::Number(number) = *cell {
                *cell = Text::of(number).into();
            }
        }
        html.table(&figures, usize::MAX);
        let Some((first, others)) = view.panels.split_first() else { return };
        write_picture(first, html);
        if view.map().is_some_and(|map| map.sketch) {
            html.text("p", &charts::SKETCH);
        }
        html.table(&first.sheet, usize::MAX);
        for panel in others.iter().filter(|panel| says_something(panel)) {
            write_picture(panel, html);
            if panel.picture.is_none() {
                html.table(&panel.sheet, usize::MAX);
            }
        }
    }

    fn write_ranking(&self, html: &mut Html) {
        if self.decision.front.points.len() < 2 {
            return;
        }
        html.text("h2", &plans::HOW_CHOSEN);
        html.text("p", &self.outcome.problem.declaration().question);
        write_picture(&self.front_panel(), html);
        html.text("h3", &say::RANKING);
        html.text("p", &say::ranked_by(self.decision.preferences.method.title(), self.decision.weighting()));
        self.decision.limits().iter().for_each(|limit| html.text("p", limit));
        html.table(&self.decision.sheet(), RANKED);
        if let Some(stability) = self.decision.stability() {
            html.text("p", &stability.sentence);
        }
    }

    fn write_inputs(&self, html: &mut Html) {
        html.text("h2", &say::SETTINGS);
        html.table(&self.settings(), usize::MAX);
        html.text("h2", &say::INPUTS);
        for table in self.scenario.tables.iter().filter(|table| table.name != PARAMETERS) {
            let spec = self.outcome.problem.declaration().table(&table.name);
            html.text("h3", &spec.map_or_else(|| Text::of(&table.name), |spec| spec.title.clone()));
            html.table(&as_typed(table, spec), INPUT_ROWS);
        }
    }
}

fn write_picture(panel: &Panel, html: &mut Html) {
    html.text("h3", &panel.title);
    if let Some(picture) = &panel.picture {
        let chart = picture.chart();
        html.chart(&chart, [CHART_SIZE[0], if chart.rows() > 0 { 0.0 } else { CHART_SIZE[1] }]);
    }
}

/// A chart says nothing with one bar, with bars of one length such as fill rates that are all 100%, or with shares of
/// which one is the whole.
fn says_something(panel: &Panel) -> bool {
    let (sheet, is_chart) = (&panel.sheet, matches!(panel.picture, Some(Picture::Chart(_))));
    let shares: Option<Vec<f64>> = sheet.headings.iter().position(|heading| heading.percent).map(|column| {
        let cells = sheet.rows.iter().filter_map(|row| row.get(column));
        cells.filter_map(|cell| if let Cell::Number(share) = *cell { Some(share) } else { None }).collect()
    });
    let varies = |shares: Vec<f64>| {
        shares.windows(2).any(|pair| (pair[0] - pair[1]).abs() > 1e-6)
            && shares.iter().filter(|&&share| share > 0.0).count() > 1
    };
    // The loads of vehicles with no capacity have a column of shares, but nothing in it.
    !is_chart || (sheet.rows.len() > 1 && shares.filter(|shares| !shares.is_empty()).is_none_or(varies))
}

fn as_typed(table: &Table, spec: Option<&TableSpec>) -> Sheet {
    let rows = table
        .rows
        .iter()
        .map(|row| (0..table.columns.len()).map(|column| Text::of(row.get(column)).into()).collect());
    let title = |name: &String| {
        spec.and_then(|spec| spec.column(name)).map_or_else(|| Text::of(name), Column::heading)
    };
    Sheet::new(table.columns.iter().map(title).map(Heading::new), rows)
}
