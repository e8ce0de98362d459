use std::{fmt::Debug, hash::Hash};

/// A position in a list. Each kind of list has its own index type, so that they cannot be mixed up.
pub trait Index: Copy + Ord + Hash + Debug + Send + Sync + 'static {
    /// The index at this position, counted from 0.
    fn from_position(position: usize) -> Self;

    /// The position, counted from 0.
    fn position(self) -> usize;
}

impl Index for usize {
    fn from_position(position: usize) -> Self {
        position
    }

    fn position(self) -> usize {
        self
    }
}

/// Declares a 32-bit [`Index`] type.
#[doc(hidden)]
#[macro_export]
macro_rules! index_type {
    ($(#[$doc:meta])* $name:ident, $letter:literal) => {
        $(#[$doc])*
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(u32);

        impl $name {
            /// The one at this position, counted from 0. Positions end at `u32::MAX`.
            #[inline]
            pub const fn new(index: usize) -> Self {
                Self(if index < u32::MAX as usize { index as u32 } else { u32::MAX })
            }

            /// The position, counted from 0.
            #[inline]
            pub const fn index(self) -> usize {
                self.0 as usize
            }
        }

        impl $crate::Index for $name {
            #[inline]
            fn from_position(position: usize) -> Self {
                Self::new(position)
            }

            #[inline]
            fn position(self) -> usize {
                self.index()
            }
        }

        impl ::std::fmt::Debug for $name {
            fn fmt(&self, f: &mut ::std::fmt::Formatter<'_>) -> ::std::fmt::Result {
                write!(f, concat!($letter, "{}"), self.0)
            }
        }
    };
}
