//! The instances of a study on several: dropped as files, or picked from the test problems.

use super::setup::{Mode, StudySetup};
use crate::browser::dropped::Contents;
use crate::browser::files;
use crate::text::{lab as say, t, tr};
use crate::widgets::{Choose, DropZone, Remarks};
use freightfront::problems::textbook::Textbook;
use freightfront::study::{Design, Member};
use freightfront::wire::FileTask;
use freightfront::{Diagnostic, Diagnostics, Instance, Kind, Scenario, Severity, Text};
use leptos::prelude::*;

pub fn view(setup: StudySetup) -> AnyView {
    let (busy, remarks) = (RwSignal::new(false), RwSignal::new(Vec::<Diagnostic>::new()));
    let open = move |contents: Result<Contents, Diagnostics>| {
        let files = match contents {
            Ok(files) => files,
            Err(faults) => return remarks.set(faults.0),
        };
        let name = files[0].0.split(['/', '.']).next().unwrap_or_default().into();
        busy.set(true);
        let task = FileTask::Instances(name, files.clone());
        files::read::<(Vec<Member>, Vec<Diagnostic>)>(&task, move |read| {
            busy.try_set(false);
            // A lone instance comes back unchecked.
            let said = match read.and_then(|read| Instance::build(&read.0[0].scenario).map(|_| read)) {
                Ok((set, said)) => {
                    setup.use_set(set);
                    said
                }
                Err(faults) => {
                    crate::rank::offer(&files, || ());
                    faults.0
                }
            };
            remarks.try_set(said.into_iter().filter(|remark| remark.severity != Severity::Note).collect());
        });
    };
    let names =
        Memo::new(move |_| Vec::from_iter(setup.study.read().set.iter().map(|member| member.name.clone())));
    let item = move |(at, name): (usize, String)| {
        let remove = move |_| {
            let mut set = setup.study.read().set.clone();
            set.remove(at);
            setup.use_set(set);
        };
        view! { <li>{name.clone()}<button class="quiet" aria-label=t(say::remove(name)) on:click=remove>"✕"</button></li> }
    };
    let add = move |index: usize| {
        let Some(&textbook) = index.checked_sub(1).and_then(|at| Textbook::ALL.get(at)) else { return };
        let member =
            |scenario: Scenario| Member { name: tr(&scenario.problem.declaration().title), scenario };
        let (study, added) = (setup.study.get(), member(Scenario::first(Kind::Textbook(textbook))));
        let mut set = if study.set.is_empty() { vec![member(study.scenario)] } else { study.set };
        set.retain(|known| known.name != added.name);
        set.push(added);
        setup.use_set(set);
    };
    let options = Vec::from_iter(
        [Text::EMPTY].into_iter().chain(Textbook::ALL.iter().map(|known| known.declaration().title.clone())),
    );
    let adding = move || {
        let current = Signal::derive(move || names.with(|_| 0));
        (setup.mode() == Mode::Compare).then(
            || view! { <Choose label=say::ADD_TEST_PROBLEM options=options.clone() current on_choose=add /> },
        )
    };
    view! {
        <div class="instances">
            <DropZone title=say::DROP help=say::DROP_HELP busy on_files=open />
            <div aria-live="polite"><Remarks found=remarks /></div>
            {move || (!names.read().is_empty()).then(|| view! { <ul aria-label=t(say::INSTANCES)>{names.get().into_iter().enumerate().map(item).collect_view()}</ul> })}
            {adding}
        </div>
    }
    .into_any()
}

impl StudySetup {
    /// Keeps the study that is set up if it can run on these instances, and otherwise begins a comparison.
    fn use_set(self, set: Vec<Member>) {
        let (study, first) = (self.study.get(), set[0].scenario.clone());
        let is_same_problem = set.iter().all(|member| member.scenario.problem == study.scenario.problem);
        let fits = match study.design {
            Design::Compare(_) => is_same_problem || study.preset.is_none(),
            _ => is_same_problem && set.len() == 1,
        };
        if !fits {
            self.begin(Mode::Compare, first);
        }
        let mut study = self.study.get();
        if let Design::Compare(algorithms) = &mut study.design {
            algorithms.retain(|algorithm| set.iter().all(|member| algorithm.solves(member.scenario.problem)));
        }
        self.own_data.set(false);
        self.study.set(study.on(set));
    }
}
