//! One offline HTML page for exploring a model.
