//! Sets of names as Python objects.

use pyo3::{
    prelude::*,
    types::{PyFrozenSet, PyList, PyString, PyTuple},
};
use rustc_hash::FxHashMap;

use super::Sets;

const ROWS_BETWEEN_PAUSES: usize = 1 << 14;

/// Sets up to this size come again and again, as conclusions do, and so are made once.
const LARGEST_SHARED: usize = 2;

pub(super) fn sets<'py>(
    py: Python<'py>,
    sets: &Sets,
    frozen: bool,
) -> PyResult<Bound<'py, PyList>> {
    let names: Vec<_> = sets.names.iter().map(|name| PyString::new(py, name)).collect();
    let make = |members: &[u32]| {
        let members = members.iter().map(|&member| &names[member as usize]);
        match frozen {
            true => PyFrozenSet::new(py, members).map(Bound::into_any),
            false => PyTuple::new(py, members).map(Bound::into_any),
        }
    };
    let (list, mut shared) = (PyList::empty(py), FxHashMap::<_, Bound<'_, PyAny>>::default());
    for (row, set) in sets.iter().enumerate() {
        // This needs the interpreter, so other threads and Ctrl-C get their turn here.
        if row % ROWS_BETWEEN_PAUSES == ROWS_BETWEEN_PAUSES - 1 {
            py.detach(|| ());
            py.check_signals()?;
        }
        match set {
            None => list.append(py.None())?,
            Some(set) if set.len() > LARGEST_SHARED => list.append(make(set)?)?,
            Some(set) if let Some(known) = shared.get(set) => list.append(known)?,
            Some(set) => list.append(&*shared.entry(set).or_insert(make(set)?))?,
        }
    }
    Ok(list)
}
