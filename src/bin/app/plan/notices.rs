//! What the user must know of the results on screen, each with the next step.

use super::Project;
use super::repairs::{repairer, repairs};
use super::state::Status;
use crate::text::{plan as say, t};
use freightfront::text::{run, share};
use freightfront::wire::Ending;
use freightfront::{Diagnostic, Text};
use leptos::prelude::*;

fn notice(class: &'static str, words: Text, action: Option<(Text, Box<dyn Fn() + Send>)>) -> AnyView {
    let button = action.map(|(title, act)| view! { <button on:click=move |_| act()>{t(title)}</button> });
    view! { <div class=format!("notice {class}")><span>{t(words)}</span>{button}</div> }.into_any()
}

#[component]
pub fn Notices(project: Project) -> impl IntoView {
    let status = Memo::new(move |_| project.runner.status.get());
    let again = move || Some((say::RUN_AGAIN, Box::new(move || project.run()) as Box<dyn Fn() + Send>));
    let outcome =
        move || project.results.read_untracked().as_ref().and_then(|results| results.outcome().cloned());
    let of_run = move || match status.get() {
        Status::Failed(fault) => Some(notice("error", fault, again())),
        Status::Waiting(settings) => Some(notice(
            "warning",
            say::LONG_RUN,
            Some((say::REPRODUCE, Box::new(move || project.start((*settings).clone())))),
        )),
        Status::Ended(Ending::Finished)
            if project.choice.sent.read().as_ref().is_some_and(|sent| sent.front.is_some()) =>
        {
            let kept = project.choice.sent.read().as_ref().is_some_and(|sent| sent.plan.is_some());
            Some(notice(
                "warning",
                Text::sentences([share::OTHER_FRONT].into_iter().chain(kept.then_some(say::SENDERS_KEPT))),
                None,
            ))
        }
        Status::Ended(Ending::Exhausted) => outcome()
            .map(|outcome| notice("", run::stopped_early(outcome.generations, outcome.plans.len()), None)),
        _ => None,
    };
    let infeasible = Memo::new(move |_| {
        let results = project.results.read();
        let (results, nearest) =
            results.as_ref().and_then(|it| Some((it, it.outcome()?.nearest.as_ref()?)))?;
        Some((nearest.broken.clone(), results.loaded.instance.remedies(&nearest.plan)))
    });
    let repair = repairer(project);
    let nothing = move |(broken, remedies): (Vec<Text>, Vec<Diagnostic>)| {
        let causes =
            remedies.iter().filter(|remedy| remedy.fix.is_none()).map(|remedy| remedy.message.clone());
        let all = [run::NOTHING_FEASIBLE]
            .into_iter()
            .chain(broken.into_iter().take(3))
            .chain(causes)
            .chain([run::NOTHING_FEASIBLE_REMEDY]);
        let words = Text::sentences(all);
        view! { <div class="notice error"><span>{t(words)}</span>{repairs(remedies, repair)}</div> }
    };
    // While routes are edited, the editor has the button to run again, and the map must not move.
    let is_stale = move || project.stale.get() && !project.edits.is_open.get();
    view! {
        <div class="notices" aria-live="polite">
            {of_run}
            {move || infeasible.get().map(nothing)}
            {move || is_stale().then(|| notice("warning", say::STALE, again()))}
        </div>
    }
}
