//! The table on show: where it came from, and where its changes are kept.

use crate::browser::dropped::Contents;
use crate::browser::{files, remembered};
use crate::route;
use crate::text::{rank as say, tr};
use crate::widgets::toast;
use freightfront::decision::RankedTable;
use freightfront::files::read::{DecimalMark, DecisionTable, Options};
use freightfront::ranking::{Alternatives, Criterion, Direction, Method};
use freightfront::scenario::Fix;
use freightfront::share::SharedTable;
use freightfront::wire::{Bytes, FileTask};
use freightfront::{Diagnostic, Diagnostics, Text};
use leptos::prelude::*;
use std::cell::Cell;

const KEY: &str = "rank";
/// Browsers give local storage about five times this.
const KEPT_LENGTH: usize = 1 << 20;

thread_local! {
    /// A table on its way here.
    static OFFERED: Cell<Option<DecisionTable>> = const { Cell::new(None) };
}

/// If the files are one table that can be ranked, offers to rank it. Otherwise calls `otherwise`.
pub fn offer(contents: &Contents, otherwise: impl FnOnce() + 'static) {
    find_table(contents, |found| match found {
        Some(table) => toast::offer(offer_words(&table), say::RANK_IT, move || open(table.clone())),
        None => otherwise(),
    });
}

/// Hands on the files' table, if they are one that can be ranked.
pub fn find_table(contents: &Contents, then: impl FnOnce(Option<DecisionTable>) + 'static) {
    let [(name, bytes)] = &contents[..] else { return then(None) };
    let task = FileTask::DecisionTable(name.clone(), bytes.clone(), Options::default());
    files::read::<DecisionTable>(&task, |read| {
        then(
            read.ok()
                .filter(|table| table.alternatives.rows.len() > 1 && table.alternatives.columns.len() > 1),
        );
    });
}

pub fn offer_words(table: &DecisionTable) -> Text {
    say::offer(table.alternatives.rows.len(), table.alternatives.columns.len())
}

/// Goes to this pane, with a table that was dropped on another or on a link's.
pub fn open(table: DecisionTable) {
    OFFERED.set(Some(table));
    route::go("rank");
}

#[derive(Clone, Copy)]
pub struct RankState {
    within: Memo<String>,
    /// `None` while the example is shown.
    table: RwSignal<Option<DecisionTable>>,
    method: RwSignal<Method>,
    pub ranked: Memo<RankedTable>,
    pub busy: RwSignal<bool>,
    /// Why the last file or link was not opened.
    faults: RwSignal<Vec<Diagnostic>>,
    file: StoredValue<Option<(String, Bytes)>, LocalStorage>,
}

impl RankState {
    pub fn new(within: Memo<String>) -> Self {
        let (table, method) = (RwSignal::new(None::<DecisionTable>), RwSignal::default());
        let ranked = Memo::new(move |_| {
            RankedTable::new(
                table.read().as_ref().map_or_else(example, |table| table.alternatives.clone()),
                method.get(),
            )
        });
        let (busy, faults, file) = (RwSignal::default(), RwSignal::default(), StoredValue::new_local(None));
        let state = RankState { within, table, method, ranked, busy, faults, file };
        state.restore();
        Effect::watch(move || within.track(), move |(), _, _| state.restore(), false);
        state
    }

    fn restore(self) {
        if let Some(table) = OFFERED.take() {
            return self.take(table);
        }
        let link = Some(self.within.get_untracked()).filter(|link| !link.is_empty());
        let kept = link.or_else(|| remembered::get(KEY)).filter(|kept| !kept.is_empty());
        match kept.map(|fragment| SharedTable::from_fragment(&fragment)).transpose() {
            Ok(shared) => {
                self.faults.set(Vec::new());
                self.method.set(shared.as_ref().map_or_else(Method::default, |shared| shared.method));
                self.table.set(shared.map(|shared| unremarked(shared.table)));
            }
            Err(fault) => self.faults.set(vec![Diagnostic::error(fault)]),
        }
    }

    pub fn open(self, contents: Result<Contents, Diagnostics>) {
        match contents {
            Ok(mut files) if files.len() == 1 => {
                self.file.set_value(files.pop());
                self.read(Options::default());
            }
            Ok(_) => self.faults.set(vec![Diagnostic::error(say::ONE_FILE)]),
            Err(faults) => self.faults.set(faults.0),
        }
    }

    pub fn asks_for_decimal_mark(self) -> bool {
        self.faults.read().iter().any(|fault| matches!(fault.fix, Some(Fix::ChooseDecimalMark)))
    }

    pub fn read_again(self, mark: DecimalMark) {
        self.read(Options { decimal: Some(mark), ..Options::default() });
    }

    fn read(self, options: Options) {
        let Some((name, bytes)) = self.file.get_value() else { return };
        self.busy.set(true);
        let task = FileTask::DecisionTable(name, bytes, options);
        files::read(&task, move |read| match (self.busy.try_set(false), read) {
            (Some(_), _) => {}
            (None, Err(faults)) => self.faults.set(faults.0),
            (None, Ok(table)) if self.within.read().is_empty() => self.take(table),
            (None, Ok(table)) => open(table),
        });
    }

    fn take(self, table: DecisionTable) {
        self.faults.set(Vec::new());
        self.table.set(Some(table));
        self.keep();
    }

    pub fn change(self, change: &dyn Fn(&mut DecisionTable)) {
        let mut table = self.table.get_untracked().unwrap_or_else(|| unremarked(example()));
        change(&mut table);
        self.take(table);
    }

    pub fn set_method(self, method: Method) {
        self.method.set(method);
        if self.table.read_untracked().is_some() {
            self.keep();
        }
    }

    /// A table from a link stays in the address, so that it never takes the place of the user's own.
    fn keep(self) {
        let fragment = self.fragment();
        if !self.within.read_untracked().is_empty() {
            route::replace(&format!("rank/{fragment}"));
        } else if fragment.len() <= KEPT_LENGTH {
            remembered::set(KEY, &fragment);
        } else {
            toast::warn(say::NOT_KEPT);
        }
    }

    pub fn fragment(self) -> String {
        let ranked = self.ranked.read_untracked();
        SharedTable { table: ranked.table.clone(), method: ranked.method }.to_fragment()
    }

    pub fn title(self) -> Text {
        match &*self.table.read() {
            Some(_) if !self.within.read().is_empty() => say::SHARED_TABLE,
            Some(table) if table.alternatives.rows != example().rows => say::YOUR_TABLE,
            _ => say::EXAMPLE,
        }
    }

    pub fn remarks(self) -> Vec<Diagnostic> {
        match (self.faults.get(), &*self.table.read()) {
            (faults, Some(table)) if faults.is_empty() => table.remarks.clone(),
            (faults, _) => faults,
        }
    }
}

fn unremarked(alternatives: Alternatives) -> DecisionTable {
    DecisionTable { directed: vec![true; alternatives.columns.len()], alternatives, remarks: Vec::new() }
}

fn example() -> Alternatives {
    use Direction::{Max, Min};
    let columns = [(say::PRICE, Min), (say::DAYS, Min), (say::ON_TIME, Max), (say::DAMAGE, Min)];
    let rows = [
        [62.0, 3.0, 91.0, 4.1],
        [55.0, 4.5, 86.0, 6.0],
        [74.0, 2.0, 97.0, 2.2],
        [66.0, 2.5, 95.0, 3.0],
        [58.0, 4.0, 93.0, 7.5],
        [81.0, 1.5, 96.0, 3.4],
    ];
    Alternatives {
        ids: ["A", "B", "C", "D", "E", "F"].map(|letter| tr(&say::carrier(letter))).into(),
        columns: columns.map(|(name, direction)| Criterion { name: tr(&name), direction }).into(),
        rows: rows.map(Vec::from).into(),
        weights: None,
    }
}
