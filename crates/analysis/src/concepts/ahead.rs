//! Searching on one thread while another writes.

use std::{sync::mpsc, thread};

/// Handing items over one at a time would cost more than finding them.
const BATCH: usize = 256;
const BATCHES_AHEAD: usize = 4;

/// The same items, produced a little ahead on a thread of their own if more than one may be used.
pub(super) fn ahead<T: Send + 'static>(
    mut items: impl Iterator<Item = T> + Send + 'static,
) -> std::io::Result<Box<dyn Iterator<Item = T>>> {
    if rayon::current_num_threads() == 1 {
        return Ok(Box::new(items));
    }
    let (sender, receiver) = mpsc::sync_channel(BATCHES_AHEAD);
    let search = thread::Builder::new().spawn(move || {
        let batches = std::iter::repeat_with(|| items.by_ref().take(BATCH).collect::<Vec<_>>());
        // Sending fails once the writer has given up, which ends the search.
        let _ = batches.take_while(|batch| !batch.is_empty()).try_for_each(|b| sender.send(b));
    })?;
    // A search that died must not pass for one that ended.
    let mut search = Some(search);
    let end = std::iter::from_fn(move || std::panic::resume_unwind(search.take()?.join().err()?));
    Ok(Box::new(receiver.into_iter().flatten().chain(end)))
}

#[cfg(test)]
mod tests {
    use std::panic::{AssertUnwindSafe, catch_unwind};

    use super::*;

    #[test]
    fn a_search_that_panics_does_not_pass_for_finished() {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(2).build().unwrap();
        let count = |fails_at| {
            let items = (0..1000).inspect(move |&item| assert_ne!(item, fails_at));
            catch_unwind(AssertUnwindSafe(|| pool.install(|| ahead(items).unwrap().count()))).ok()
        };
        assert_eq!([count(1000), count(700)], [Some(1000), None]);
    }
}
