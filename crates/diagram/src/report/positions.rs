use triadica_dyadic::Index;

/// A set as the page's script takes it: a list of plain numbers.
pub(super) fn positions(members: impl IntoIterator<Item = impl Index>) -> Vec<usize> {
    members.into_iter().map(Index::position).collect()
}
