//! The part that a context is read for.

/// The part that a context is to play, which narrows down what its rows can mean.
#[derive(Clone, Copy)]
pub(crate) enum ReadAs<'a> {
    Alone,
    K1,
    /// With the names that its objects are expected to have.
    K2(&'a [&'a str]),
}
