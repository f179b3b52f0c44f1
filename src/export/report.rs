//! The report: one HTML file with no script and no outside part.

use super::{CHART_SIZE, Exporter};
use crate::charts::{Cell, Heading, Panel, PlanView, Sheet};
use crate::scenario::schema::{Column, TableSpec};
use crate::scenario::{PARAMETERS, Table};
use crate::text::{Lang, Text, charts, export as say};

/// Rows shown of the ranking, and of each input table.
const RANKED: usize = 20;
const INPUT_ROWS: usize = 200;

/// Whatever goes in as text is escaped.
struct Html {
    out: String,
    lang: Lang,
}

fn escaped(words: &str) -> String {
    words.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

impl Html {
    fn new(lang: Lang) -> Self {
        let code = if lang == Lang::Zh { "zh-Hans" } else { "en" };
        let head = format!(
            "<!doctype html>\n<html lang=\"{code}\"><meta charset=\"utf-8\">\n\
             <meta name=\"viewport\" content=\"width=device-width\">\n<style>\n{}</style>\n",
            include_str!("report.css")
        );
        Html { out: head, lang }
    }

    /// `tag` may have attributes after its name.
    fn element(&mut self, tag: &str, words: &str) {
        let name = tag.split(' ').next().unwrap_or(tag);
        self.out += &format!("<{tag}>{}</{name}>", escaped(words));
    }

    fn text(&mut self, tag: &str, text: &Text) {
        self.element(tag, text.get(self.lang));
        self.out.push('\n');
    }

    fn table(&mut self, sheet: &Sheet, most: usize) {
        let numeric: Vec<bool> = (0..sheet.headings.len()).map(|column| sheet.is_numeric(column)).collect();
        let headings = sheet.headings.iter().map(|heading| heading.title.get(self.lang).to_owned()).collect();
        self.out += "<div class=\"table\"><table><thead>";
        for (index, row) in
            [headings].into_iter().chain(sheet.shown(self.lang)).take(most.saturating_add(1)).enumerate()
        {
            self.out += "<tr>";
            for (cell, &numeric) in row.iter().zip(&numeric) {
                let tag = if index == 0 { "th" } else { "td" };
                self.element(&if numeric { format!(r#"{tag} class="number""#) } else { tag.into() }, cell);
            }
            self.out += if index == 0 { "</tr></thead>\n" } else { "</tr>\n" };
        }
        self.out += "</table></div>\n";
        if sheet.rows.len() > most {
            self.text("p", &say::first_rows(most, sheet.rows.len()));
        }
    }

    fn picture(&mut self, panel: &Panel) {
        self.text("h3", &panel.title);
        if let Some(picture) = &panel.picture {
            let chart = picture.chart();
            let height = if chart.rows() > 0 { 0.0 } else { CHART_SIZE[1] };
            self.out += &chart.svg([CHART_SIZE[0], height], self.lang);
        }
    }
}

impl Exporter<'_> {
    pub fn report(&self) -> String {
        let (declared, view) = (self.outcome.problem.declaration(), self.view());
        let mut html = Html::new(self.lang);
        html.text("title", &say::report_on(&declared.title));
        html.text("h1", &say::report_on(&declared.title));
        html.text("p", &declared.question);
        self.write_summary(&view, &mut html);
        self.write_ranking(&mut html);
        write_plan(&view, &mut html);
        self.write_inputs(&mut html);
        html.text("h2", &say::LINK);
        html.text("p", &say::LINK_HELP);
        html.element(&format!(r#"a class="link" href="{}""#, escaped(&self.link)), &self.link);
        html.out + "\n</html>\n"
    }

    fn write_summary(&self, view: &PlanView, html: &mut Html) {
        html.text("h2", &self.plan_name());
        if let Some(plan) = self.selected {
            html.text(r#"p class="lead""#, &self.decision.trade(plan));
        }
        for rule in &self.instance.evaluate(self.plan).broken {
            html.text(r#"p class="broken""#, rule);
        }
        for note in &view.notes {
            html.text("p", note);
        }
        let mut figures = self.figures(view);
        // The figures have different sizes, so each takes its own decimals.
        for cell in figures.rows.iter_mut().flatten() {
            if let Cell::Number(number) = *cell {
                *cell = Text::of(number).into();
            }
        }
        html.table(&figures, usize::MAX);
        html.picture(&self.front_panel());
    }

    fn write_ranking(&self, html: &mut Html) {
        html.text("h2", &say::RANKING);
        html.text("p", &say::ranked_by(self.decision.preferences.method.title(), self.decision.weighting()));
        for limit in &self.decision.limits() {
            html.text("p", limit);
        }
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

fn write_plan(view: &PlanView, html: &mut Html) {
    html.text("h2", &say::THE_PLAN);
    for (index, panel) in view.panels.iter().enumerate() {
        html.picture(panel);
        if index == 0 && view.map().is_some_and(|map| map.sketch) {
            html.text("p", &charts::SKETCH);
        }
        if index == 0 || panel.picture.is_none() {
            html.table(&panel.sheet, usize::MAX);
        }
    }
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
