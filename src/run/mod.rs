//! A run of any algorithm on any problem, as a value with `step()`.

mod genetic;
mod history;
mod outcome;
mod rivals;
mod settings;

pub use history::{History, Snapshot};
pub use outcome::{Current, Nearest, ObjectiveValues, Outcome, RankedPlan, Recorded};
pub use settings::{SECONDS, Settings, TUNABLE};

use crate::engine::genes::{Encoded, Genes, Layout};
use crate::engine::trace::Trace;
use crate::engine::{Algorithm, Point, Population, Score, Setup};
use crate::problems::{Instance, Kind, Listed, Model, Plan, each_kind, each_model};
use crate::scenario::{Diagnostics, limits};
use crate::text::run as say;
use genetic::Genetic;
use rivals::Rival;
use std::sync::Arc;

/// The most plans that `auto` reports.
pub const REPORTED: usize = 200;

pub type StartRun = fn(&Instance, &Settings) -> Result<Run, Diagnostics>;

/// A search under way. The same instance, settings and number of steps give the same outcome on any platform.
pub struct Run {
    instance: Instance,
    setup: Setup,
    solver: Box<dyn Solver>,
    generation: u32,
    /// When the archive last changed, and how many plans it had admitted then.
    last_gain: (u32, u64),
}

/// An algorithm with its problem's types hidden. It is called once a generation, so the indirection is free.
pub(crate) trait Solver {
    fn step(&mut self);

    fn evaluations(&self) -> u64;

    /// The front to report, each point with a handle for `plan`. A `rough` one is only for drawing, and is quick.
    fn front(&self, rough: bool) -> Vec<(usize, Point)>;

    /// The handle of the plan that comes nearest to keeping the rules.
    fn nearest(&self) -> usize;

    fn plan(&mut self, handle: usize) -> Plan;

    /// How many plans the archive holds, and has ever admitted.
    fn archived(&self) -> (usize, u64);

    fn traceable(&mut self) -> Option<&mut dyn Traceable>;
}

/// NSGA-II on gene strings, laid open.
pub trait Traceable {
    fn layout(&self) -> &Layout;

    fn population(&self) -> &Population<Genes>;

    /// Repairs and scores genes outside the search.
    fn score(&mut self, genes: &mut Genes) -> Score;

    fn decode(&mut self, genes: &Genes) -> Plan;

    /// For `Run::step_traced`, which also counts the generation.
    fn trace(&mut self) -> Trace<Genes>;
}

impl Run {
    /// Checks the settings, and makes the first population.
    pub fn new(instance: &Instance, settings: &Settings) -> Result<Run, Diagnostics> {
        if settings.algorithm == Algorithm::Auto {
            return Run::auto_for(instance.problem())(instance, settings);
        }
        let setup = settings.resolve(instance)?;
        let solver = each_model!(instance, model => on_genes(model, &setup))?;
        Ok(Run::of(instance, setup, solver))
    }

    fn of(instance: &Instance, setup: Setup, solver: Box<dyn Solver>) -> Run {
        Run { instance: instance.clone(), setup, solver, generation: 0, last_gain: (0, 0) }
    }

    /// One generation. Stepping a finished run carries it further.
    pub fn step(&mut self) {
        self.solver.step();
        self.count_generation();
    }

    fn count_generation(&mut self) {
        self.generation += 1;
        let (_, admitted) = self.solver.archived();
        if admitted != self.last_gain.1 {
            self.last_gain = (self.generation, admitted);
        }
    }

    /// The generations done.
    pub fn generation(&self) -> u32 {
        self.generation
    }

    /// The plans and moves scored so far.
    pub fn evaluations(&self) -> u64 {
        self.solver.evaluations()
    }

    /// Whether the run has used its generations or evaluations, or has stopped by itself.
    pub fn is_finished(&self) -> bool {
        self.generation >= self.setup.last_generation
            || self.setup.evaluations.is_some_and(|budget| self.evaluations() >= budget)
            || self.is_exhausted()
    }

    /// Whether `auto`, given no budget, has kept finding the same small front.
    pub fn is_exhausted(&self) -> bool {
        let still = self.generation - self.last_gain.0;
        self.setup.patience.is_some_and(|patience| still >= patience)
            && (1..REPORTED).contains(&self.solver.archived().0)
    }

    /// The front so far, ranked. Every plan in it has been through [`Instance::evaluate`].
    pub fn outcome(&mut self) -> Outcome {
        let mut handles: Vec<usize> =
            self.solver.front(false).into_iter().map(|(handle, _)| handle).collect();
        if handles.is_empty() {
            handles.push(self.solver.nearest());
        }
        let plans = handles.into_iter().map(|handle| self.solver.plan(handle)).collect();
        Outcome::new(&self.instance, &self.setup, self.generation, self.evaluations(), plans)
    }
}

#[doc(hidden)]
impl Run {
    /// `new` for settings that name `auto`. In a `const` block it links the search of that problem alone, so a worker can
    /// fetch the others later.
    pub const fn auto_for(problem: Kind) -> StartRun {
        each_kind!(problem, M => Run::auto::<M>)
    }

    fn auto<M: Listed>(instance: &Instance, settings: &Settings) -> Result<Run, Diagnostics> {
        let (setup, model) = (settings.resolve(instance)?, M::within(&instance.model));
        let _in_force = instance.labels.enter();
        let own = instance.current_plan().filter(|own| own.is_feasible());
        let own = own.and_then(|own| {
            Some((own.plan.typed().ok()?, instance.objectives().point(&own.evaluation.objectives)))
        });
        let solver = Genetic::auto(model.search(&setup), &setup, model.auto_defaults().archive, own);
        Ok(Run::of(instance, setup, Box::new(solver)))
    }

    pub fn setup(&self) -> &Setup {
        &self.setup
    }

    /// As `is_finished`, for a caller with a clock: the library has none.
    pub fn is_over(&self, seconds: f64) -> bool {
        self.is_finished() || self.setup.seconds.is_some_and(|budget| seconds >= budget)
    }

    /// From 0 to 1, by whichever budget is furthest spent.
    pub fn progress(&self, seconds: f64) -> f64 {
        let shares = [
            Some(f64::from(self.generation) / f64::from(self.setup.last_generation.max(1))),
            self.setup.evaluations.map(|budget| self.evaluations() as f64 / budget as f64),
            self.setup.seconds.map(|budget| seconds / budget),
        ];
        shares.into_iter().flatten().fold(0.0, f64::max).min(1.0)
    }

    /// The points of the front so far, minimised, each with a handle that `plan` takes until the next step.
    pub fn front(&self) -> Vec<(usize, Point)> {
        self.solver.front(false)
    }

    /// Some points of the front so far, minimised: quick enough to take every generation.
    pub fn rough_front(&self) -> Vec<Point> {
        self.solver.front(true).into_iter().map(|(_, point)| point).collect()
    }

    pub fn plan(&mut self, handle: usize) -> Plan {
        self.solver.plan(handle)
    }

    /// `None` for algorithms that are not NSGA-II on gene strings.
    pub fn traceable(&mut self) -> Option<&mut dyn Traceable> {
        self.solver.traceable()
    }

    /// The generation that `step` would make, with a record of it.
    pub fn step_traced(&mut self) -> Option<Trace<Genes>> {
        let trace = self.solver.traceable()?.trace();
        self.count_generation();
        Some(trace)
    }
}

fn on_genes<M: Model + 'static>(model: &Arc<M>, setup: &Setup) -> Result<Box<dyn Solver>, Diagnostics> {
    let encoding = model.encoding(setup);
    let genes = encoding.layout().genes().max(1);
    if setup.population as usize > limits::GENES / genes {
        return Err(say::too_many_genes(setup.population, genes, limits::GENES / genes).into());
    }
    Ok(match rivals::Method::of(setup) {
        Some(method) => Box::new(Genetic::rival(Rival::new(Box::new(encoding), method, setup), setup)),
        None => Box::new(Genetic::paper(encoding, setup)),
    })
}
