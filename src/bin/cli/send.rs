//! `link` and `export`: the commands that pass a plan on.

use crate::disk::write_file;
use crate::failure::CommandResult;
use crate::parsers::language;
use crate::task::Task;
use crate::terminal;
use freightfront::export::{self, Exporter};
use freightfront::share::{Message, SAFE_LENGTH, Shared};
use freightfront::text::share::long_link;
use freightfront::{Diagnostic, Lang, Text};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Link {
    #[command(flatten)]
    site: Site,
    /// A title for the reader to see first
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,
    /// A note under the title
    #[arg(long, value_name = "TEXT")]
    note: Option<String>,
    /// Also write a scenario file that holds the same
    #[arg(long, value_name = "FILE.json")]
    file: Option<PathBuf>,
    #[command(flatten)]
    task: Task,
}

#[derive(clap::Args)]
pub struct Export {
    /// The folder to write to
    #[arg(long, value_name = "FOLDER")]
    to: PathBuf,
    #[arg(long, value_name = "L", default_value = "en", value_parser = language())]
    lang: Lang,
    #[command(flatten)]
    site: Site,
    #[command(flatten)]
    task: Task,
}

#[derive(clap::Args)]
struct Site {
    /// Where the page is served
    #[arg(long, value_name = "URL", default_value = "http://localhost:8080/")]
    base: String,
}

impl Site {
    fn link(&self, shared: &Shared) -> String {
        format!("{}#{}", self.base.split('#').next().unwrap_or_default(), shared.to_fragment())
    }
}

pub fn link(args: &Link) -> CommandResult {
    let (mut shared, instance) = args.task.prepare()?;
    // Only a run can say which plan has a rank, or how many generations a time comes to.
    let is_timed = shared.settings.seconds.is_some() && shared.settings.stop_after.is_none();
    if args.task.plan.is_some() || is_timed {
        let solved = args.task.solve((shared, instance))?;
        solved.require_plan()?;
        shared = solved.shared;
        if args.task.plan.is_none() {
            (shared.selected, shared.standing) = (None, None);
        }
    }
    let Message { title, note } = shared.message;
    shared.message =
        Message { title: args.title.clone().unwrap_or(title), note: args.note.clone().unwrap_or(note) }
            .trimmed();
    let link = args.site.link(&shared);
    match &args.file {
        Some(path) => write_file(path, shared.to_file().as_bytes())?,
        None if link.len() > SAFE_LENGTH => {
            let remedy = Text::of("--file writes it.");
            terminal::remark(&[
                Diagnostic::warning(long_link(link.len(), SAFE_LENGTH)),
                Diagnostic::note(remedy),
            ]);
        }
        None => {}
    }
    terminal::print(&(link + "\n"))
}

pub fn export(args: &Export) -> CommandResult {
    let solved = args.task.solve(args.task.prepare()?)?;
    let Some(plan) = &solved.shared.selected else { return solved.require_plan() };
    let exporter = Exporter {
        scenario: &solved.shared.scenario,
        instance: &solved.instance,
        outcome: &solved.outcome,
        decision: &solved.decision,
        plan,
        selected: solved.selected,
        link: args.site.link(&solved.shared),
        lang: args.lang,
    };
    let workbook = ("plan.xlsx".into(), export::workbook(&exporter.sheets(), args.lang)?);
    for (name, bytes) in exporter.files().into_iter().map(|file| (file.name, file.bytes)).chain([workbook]) {
        write_file(&args.to.join(&name), &bytes)?;
        terminal::print(&format!("{}\n", args.to.join(name).display()))?;
    }
    Ok(())
}
