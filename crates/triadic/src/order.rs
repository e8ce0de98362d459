use rustc_hash::FxHashMap;
use triadica_bitset::SparseSet;
use triadica_dyadic::Progress;

/// The ordered set of extents, of intents or of modi: 𝔅/∼ᵢ with ≤ᵢ (Definition 8).
///
/// Its elements are classes of triconcepts, numbered by the size of their common part and then by
/// its members. So each class comes after those below it. It need not be a lattice.
#[derive(Clone, Debug)]
pub struct OrderedSet {
    class_of: Vec<usize>,
    classes: Vec<Vec<usize>>,
    covers: Vec<(usize, usize)>,
}

impl OrderedSet {
    /// `parts[t]` lists that part of triconcept t, ascending. `None` if `progress` stopped it.
    pub(crate) fn new(parts: &[Vec<usize>], progress: &Progress) -> Option<Self> {
        let mut sorted: Vec<usize> = (0..parts.len()).collect();
        sorted.sort_by_key(|&triconcept| (parts[triconcept].len(), &parts[triconcept]));
        let classes: Vec<_> =
            sorted.chunk_by(|&a, &b| parts[a] == parts[b]).map(Vec::from).collect();
        let mut class_of = vec![0; parts.len()];
        for (class, members) in classes.iter().enumerate() {
            members.iter().for_each(|&triconcept| class_of[triconcept] = class);
        }
        let sets: Vec<_> = classes.iter().map(|members| parts[members[0]].as_slice()).collect();
        Some(Self { class_of, covers: covers_by_inclusion(&sets, progress)?, classes })
    }

    /// The number of classes.
    pub fn len(&self) -> usize {
        self.classes.len()
    }

    /// Whether there is no class, because there is no triconcept.
    pub fn is_empty(&self) -> bool {
        self.classes.is_empty()
    }

    /// For each class, its triconcepts, ascending.
    pub fn classes(&self) -> impl ExactSizeIterator<Item = &[usize]> {
        self.classes.iter().map(Vec::as_slice)
    }

    /// For each triconcept, its class.
    pub fn class_of(&self) -> &[usize] {
        &self.class_of
    }

    /// The covering pairs (lower, upper) of classes, ascending.
    pub fn covers(&self) -> &[(usize, usize)] {
        &self.covers
    }
}

/// `sets` are distinct and ascend in size.
fn covers_by_inclusion(sets: &[&[usize]], progress: &Progress) -> Option<Vec<(usize, usize)>> {
    let mut sets_with: FxHashMap<usize, SparseSet<usize>> = FxHashMap::default();
    for (number, set) in sets.iter().enumerate() {
        progress.go_on()?;
        set.iter().for_each(|&element| sets_with.entry(element).or_default().insert(number));
    }
    let supersets_of = |set: &&[usize]| {
        let mut lists: Vec<_> = set.iter().map(|element| &sets_with[element]).collect();
        lists.sort_by_key(|list| list.len());
        match lists.split_first() {
            Some((&first, rest)) => rest.iter().fold(first.clone(), |a, b| narrowed(&a, b)),
            None => SparseSet::full(sets.len()),
        }
    };
    let supersets: Vec<_> = sets
        .iter()
        .map(|set| progress.go_on().map(|()| supersets_of(set)))
        .collect::<Option<_>>()?;

    let mut covers = Vec::new();
    // `reached[upper] == lower` once a cover of `lower` is known to lie below `upper`.
    let mut reached = vec![usize::MAX; sets.len()];
    for (lower, above) in supersets.iter().enumerate() {
        progress.go_on()?;
        for upper in above.iter().skip(1) {
            if reached[upper] != lower {
                covers.push((lower, upper));
                supersets[upper].iter().for_each(|higher| reached[higher] = lower);
            }
        }
    }
    Some(covers)
}

/// The intersection. A few members are quicker to look up in a long list than to merge with it.
fn narrowed(few: &SparseSet<usize>, many: &SparseSet<usize>) -> SparseSet<usize> {
    match 16 * few.len() < many.len() {
        true => few.iter().filter(|&member| many.contains(member)).collect(),
        false => few.intersection(many),
    }
}
