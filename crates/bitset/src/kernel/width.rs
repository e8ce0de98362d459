use super::Words;

/// A computation that can run on sets of any width.
pub trait WidthTask {
    /// Its result.
    type Output;

    /// Runs it on sets of type `W`.
    fn run<W: Words>(self) -> Self::Output;
}

/// Runs a task on the narrowest type of set that has room for `width` elements.
pub fn with_width<T: WidthTask>(width: usize, task: T) -> T::Output {
    match width.div_ceil(64) {
        0..=1 => task.run::<[u64; 1]>(),
        2 => task.run::<[u64; 2]>(),
        3..=4 => task.run::<[u64; 4]>(),
        5..=8 => task.run::<[u64; 8]>(),
        9..=16 => task.run::<[u64; 16]>(),
        17..=32 => task.run::<[u64; 32]>(),
        _ => task.run::<Box<[u64]>>(),
    }
}
