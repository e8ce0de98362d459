//! Work that runs on threads of its own, while Python watches it.

use std::{
    panic::{AssertUnwindSafe, catch_unwind},
    sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError},
    time::Duration,
};

use pyo3::{IntoPyObjectExt, exceptions::PyRuntimeError, prelude::*};
use triadica_analysis::{Message, Progress, Result, Warning};

use crate::{error::raised, wording::AsKeywords};

/// What a main thread usually has, since a worker that waits takes on another base on top of its own.
const STACK_BYTES: usize = 8 << 20;

type Work = Box<dyn FnOnce(&Watch) -> Result<Outcome> + Send>;

/// The last step, which needs the interpreter.
type Outcome = Box<dyn FnOnce(Python<'_>) -> PyResult<Py<PyAny>> + Send>;

/// It does nothing until it is started. Nobody has to wait for one that was stopped.
#[pyclass(frozen, module = "triadica._native")]
pub(crate) struct Job {
    work: Mutex<Option<Work>>,
    watch: Arc<Watch>,
}

/// What the work shares with whoever waits for it.
pub(crate) struct Watch {
    pub(crate) progress: Progress,
    warnings: Mutex<Vec<String>>,
    outcome: Mutex<Option<Outcome>>,
    has_ended: Condvar,
}

impl Job {
    pub(crate) fn new<T>(work: impl FnOnce(&Watch) -> Result<T> + Send + 'static) -> Self
    where
        T: for<'py> IntoPyObject<'py> + Send + 'static,
    {
        Self::of(Box::new(|watch| {
            let value = work(watch)?;
            Ok(Box::new(|py| value.into_py_any(py)))
        }))
    }

    /// For work that fails with Python's exceptions.
    pub(crate) fn raising<T>(work: impl FnOnce(&Watch) -> PyResult<T> + Send + 'static) -> Self
    where
        T: for<'py> IntoPyObject<'py> + Send + 'static,
    {
        Self::of(Box::new(|watch| {
            let value = work(watch);
            Ok(Box::new(|py| value?.into_py_any(py)))
        }))
    }

    fn of(work: Work) -> Self {
        let (progress, (warnings, outcome, has_ended)) = (Progress::new(), Default::default());
        let watch = Arc::new(Watch { progress, warnings, outcome, has_ended });
        Self { work: Mutex::new(Some(work)), watch }
    }
}

#[pymethods]
impl Job {
    /// Each job has a new pool. One that is kept would have no threads in a forked process.
    fn start(&self, threads: Option<usize>) -> PyResult<()> {
        let work = locked(&self.work).take();
        let work = work.ok_or_else(|| PyRuntimeError::new_err("the job was started before"))?;
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads.unwrap_or(0));
        let pool = pool.stack_size(STACK_BYTES).build().map_err(|error| {
            PyRuntimeError::new_err(format!("cannot start the threads ({error}); lower threads="))
        })?;
        let watch = Arc::clone(&self.watch);
        // The pool's threads end once this is done.
        pool.spawn(move || watch.run(work));
        Ok(())
    }

    /// Whether it has ended.
    fn wait(&self, py: Python<'_>, milliseconds: u64) -> bool {
        py.detach(|| {
            let (outcome, most) =
                (locked(&self.watch.outcome), Duration::from_millis(milliseconds));
            let waited = self.watch.has_ended.wait_timeout_while(outcome, most, |it| it.is_none());
            waited.unwrap_or_else(PoisonError::into_inner).0.is_some()
        })
    }

    fn result(&self, py: Python<'_>) -> PyResult<Py<PyAny>> {
        let outcome = locked(&self.watch.outcome).take();
        outcome.ok_or_else(|| PyRuntimeError::new_err("the job has not ended"))?(py)
    }

    fn warnings(&self) -> Vec<String> {
        std::mem::take(&mut locked(&self.watch.warnings))
    }

    fn status(&self) -> String {
        self.watch.progress.status().to_string()
    }

    fn stop(&self) {
        self.watch.progress.stop();
    }

    /// The keywords that would make it smaller.
    fn advice(&self) -> Option<String> {
        Some(self.watch.progress.status().advice()?.worded(&AsKeywords))
    }

    /// A support with which a trial ends in time, and leaves the process below `ceiling` bytes.
    fn feasible_support(&self, py: Python<'_>, milliseconds: u64, ceiling: u64) -> Option<String> {
        let (status, budget) = (self.watch.progress.status(), Duration::from_millis(milliseconds));
        let advice =
            py.detach(|| status.feasible_support(budget, || resident_bytes() < ceiling))?;
        Some(Message::from(advice).worded(&AsKeywords))
    }
}

impl Watch {
    pub(crate) fn warn<'a>(&self, warnings: impl IntoIterator<Item = &'a Warning>) {
        locked(&self.warnings).extend(warnings.into_iter().map(|it| it.worded(&AsKeywords)));
    }

    fn run(&self, work: Work) {
        let outcome: Outcome = match catch_unwind(AssertUnwindSafe(|| work(self))) {
            Ok(Ok(outcome)) => outcome,
            Ok(Err(error)) => {
                self.warn(error.warnings());
                Box::new(move |_| Err(raised(&error)))
            }
            // The panic's own message has gone to standard error.
            Err(_) => Box::new(|_| Err(PyRuntimeError::new_err("triadica has a bug here"))),
        };
        *locked(&self.outcome) = Some(outcome);
        self.has_ended.notify_all();
    }
}

/// Of the whole process, or 0 where that is unknown.
#[pyfunction]
pub(crate) fn resident_bytes() -> u64 {
    memory_stats::memory_stats().map_or(0, |stats| stats.physical_mem as u64)
}

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
