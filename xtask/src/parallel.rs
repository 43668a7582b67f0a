//! Spreads jobs over the processor's cores.

use std::sync::Mutex;
use std::thread;

use anyhow::{Result, ensure};

/// Runs `job` on every item, starting them in order. One failure does not stop the others: the
/// error holds them all.
pub fn for_each<T: Sync>(items: &[T], job: impl Fn(&T) -> Result<()> + Sync) -> Result<()> {
    let queue = Mutex::new(items.iter());
    let next = || queue.lock().expect("no job runs under the lock").next();
    let work = || -> Vec<String> {
        let errors = std::iter::from_fn(next).filter_map(|item| job(item).err());
        errors.map(|error| format!("{error:#}")).collect()
    };
    let cores = thread::available_parallelism().map_or(1, usize::from);
    let errors: Vec<String> = thread::scope(|scope| {
        let workers: Vec<_> = (0..cores).map(|_| scope.spawn(work)).collect();
        let results = workers.into_iter().map(|worker| worker.join());
        results
            .flat_map(|errors| errors.unwrap_or_else(|_| vec!["a job panicked".into()]))
            .collect()
    });
    ensure!(errors.is_empty(), "{}", errors.join("\n"));
    Ok(())
}
