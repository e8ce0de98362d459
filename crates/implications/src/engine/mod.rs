//! The fast way to a stem base: Close-by-One over the intents, with the pseudo-intents found on
//! the way. The plain way is [`next_closure`](fn@crate::next_closure), and the tests compare the two.
//!
//! # The idea
//!
//! A set P is a *pseudo-intent* if P ≠ P″, and P includes Q″ for each pseudo-intent Q ⊂ P. The stem
//! base has one implication P → P″ for each (Guigues and Duquenne).
//!
//! Close-by-One (Kuznetsov) arranges the intents in a tree. Its root is ∅″. Below an intent B, it
//! tries each attribute i outside B that is higher than the one that led to B. The closure (B + i)″
//! is a child if it is *canonical*: it gains no attribute lower than i. Trying the highest i first
//! visits the intents in the lectic order, in which every set comes after its subsets.
//!
//! The same pairs give the pseudo-intents. Apply the implications found so far to B + i until none
//! adds anything. If the result is canonical and falls short of (B + i)″, it is a pseudo-intent,
//! and every pseudo-intent but ∅ arises from exactly one pair.
//!
//! # Words
//!
//! | word | meaning |
//! |---|---|
//! | position | An attribute's number in here, rarest first. "Lower" and "higher" compare positions. |
//! | generators | The attributes added on the way from the root to a set, ascending. They have the same closure as the set. |
//! | subtree of j | All pairs whose *first* generator is j. It is the unit of work for a thread. |
//! | walker | What searches one subtree at a time, depth first. Its search of one is a *walk*. |
//! | branch, frame | The intents from the root to the walker's current one; what it keeps about one of them. |
//! | candidate | An attribute i that may yet be added to B or to an intent below it. |
//! | slot | Where the closure and support of B + i are kept, and what its saturation *reached*. |
//! | asleep | A candidate known to bring in a lower attribute that B lacks. It is skipped here, and is *awake* again below B once the intent has those attributes. |
//! | excluded | An attribute that no intent or pseudo-intent below B can have. A candidate that brings one in is dropped, and is excluded too. |
//! | saturate | To apply the known implications to a set until none adds anything, in *passes*. |
//! | sibling | For B + i: a pair B + j with a higher j. It has had its turn, so a set that gains j takes in what that one *reached*, without a search. |
//! | forbidden | For B + i: excluded, or lower than i and not in B. |
//! | refuted | Shown to give no pseudo-intent here: the set has reached (B + i)″, or has a forbidden attribute. |
//! | exhausted | A part of the set such that no implication with all its generators there can add anything. |
//! | fresh | In the set, but not in its exhausted part. A pass tries only implications with a fresh generator. |
//! | forest | The implications of one subtree, in tries keyed by their generators. It is *published* to all walkers when the subtree is finished. |
//! | blocked | A walk that needs a forest which is not published yet. |
//!
//! # Invariants
//!
//! 1. **Subsets come first.** When B + i is saturated, the walker knows every implication that can
//!    apply. Those of its own subtree came earlier in the walk. The others have a higher first
//!    generator, and the walk is blocked until their forests are published.
//! 2. **Only finished forests are shared,** and they never change. So nothing is guessed or undone,
//!    and the implications do not depend on the number of threads.
//! 3. **The highest unfinished subtree is never blocked,** since a walk needs only higher ones. So
//!    some thread can always go on.
//! 4. **What a candidate inherits is certain.** If B + i gives a pseudo-intent, that includes the
//!    set which i inherited from further up. So saturation starts there, and a candidate can be put
//!    to sleep or dropped on that evidence alone. What it takes from a sibling is certain too.
//! 5. **A set being saturated is a union of intents.** So it respects the implications with a
//!    single generator, which are listed before the search and are in no forest.
//!
//! # An example
//!
//! ```text
//!     a b c d
//! 1   x x . .
//! 2   x . x .
//! 3   . x . x
//! 4   x . x x
//! 5   . x x x
//! ```
//!
//! The columns are equally frequent, so they keep their order. ∅ and the four single attributes
//! are closed, so no implication has fewer than two generators. The subtree of d has no candidate.
//! Those of c, b and a examine these pairs:
//!
//! | step | B + i | starts as | ends as | (B + i)″ | pseudo-intent | child |
//! |---|---|---|---|---|---|---|
//! | 1 | c + d | cd | cd | cd | no | yes |
//! | 2 | b + d | bd | bd | bd | no | yes |
//! | 3 | b + c | bc | bc | bcd | yes | yes |
//! | 4 | a + d | ad | ad | acd | yes | no |
//! | 5 | a + c | ac | ac | ac | no | yes |
//! | 6 | ac + d | acd | acd | acd | no | yes |
//! | 7 | a + b | ab | ab | ab | no | yes |
//! | 8 | ab + c | abc | abcd | abcd | no | no |
//!
//! - In steps 1, 2, 5 and 7 the set is closed, and so is refuted before any implication is tried.
//! - In step 3 nothing applies to bc, and it falls short of its closure: **bc → d**. That goes into
//!   the forest of b.
//! - Step 4 finds **ad → c** in the same way. But acd has gained c, which is lower than d, so it is
//!   no child of a. The tree reaches it in step 6, where d inherits acd from step 4.
//! - Step 7 reads the forest of b. On several threads, the walk is blocked here if that of b is
//!   still under way.
//! - Below ab, d is asleep: it brings in c, which ab lacks. So ab + d is never examined.
//! - In step 8, c inherits the intent ac, which is exhausted. Only b is fresh. The pass finds bc → d,
//!   and the set reaches its closure: refuted. No object has abcd, so the walk does not go there.
//!
//! The stem base is bc → d and ad → c.
//!
//! # Where things are
//!
//! | module | job |
//! |---|---|
//! | [`packed`] | the context on machine words, and the implications that need no search |
//! | [`walk`] | the loop over the pairs B + i: start reading here |
//! | [`branch`] | going down the tree: what each candidate inherits, and the closures |
//! | [`saturation`], [`known`], [`forest`] | a growing set, the passes over it, and the tries that they search |
//! | [`schedule`], [`meter`] | sharing the subtrees among threads; reporting, and pausing |
//!
//! A wide, sparse table comes here in narrow [`Part`]s, and a long search pauses now and then. The
//! solver's `strategy` says when and why.
//!
//! # Literature
//!
//! - J.-L. Guigues and V. Duquenne, "Familles minimales d'implications informatives résultant d'un
//!   tableau de données binaires", *Mathématiques et Sciences humaines* 95 (1986), 5–18. The base.
//! - S. O. Kuznetsov, "A fast algorithm for computing all intersections of objects from an arbitrary
//!   semilattice", *Nauchno-Tekhnicheskaya Informatsiya*, series 2, no. 1 (1993), 17–20. The tree.
//! - T. Uno, M. Kiyomi and H. Arimura, "LCM ver. 2: Efficient mining algorithms for
//!   frequent/closed/maximal itemsets", FIMI 2004. Merged rows, and all closures in one pass.
//! - J. Outrata and V. Vychodil, "Fast algorithm for computing fixpoints of Galois connections
//!   induced by object-attribute relational data", *Information Sciences* 185 (2012), 114–127. FCbO:
//!   a failed canonicity test is inherited, as by a candidate that is asleep.
//! - R. Janostik, J. Konecny and P. Krajča, "LinCbO: fast algorithm for computation of the
//!   Duquenne-Guigues basis", arXiv:2011.04928. Close-by-One for the stem base. It saturates with
//!   the counters of LinClosure, where this engine has tries.

mod branch;
mod forest;
mod known;
mod meter;
mod packed;
mod saturation;
mod schedule;
#[cfg(test)]
mod tests;
mod walk;

use triadica_bitset::kernel::{WidthTask, Words, with_width};
use triadica_dyadic::{Context, Progress};

use self::{
    packed::PackedContext,
    schedule::{Schedule, Shared},
    walk::Walker,
};
pub(crate) use self::{packed::Part, schedule::Effort};
use crate::base::RuleList;

/// The search first pauses after so many pairs, some hundredths of a second, and then each time that it
/// has done four times as many.
const FIRST_BUDGET: u64 = 1 << 22;

/// A part is searched by one thread for so many pairs before others are asked to help.
const BUDGET_ALONE: u64 = 1 << 16;

/// At a pause, it may give the answer, found in some other way.
type Shortcut<'a> = &'a mut dyn FnMut(Effort) -> Option<RuleList>;

/// The implications of the stem base that have the minimum support. Incomplete if stopped.
pub(crate) fn stem_base(
    context: &Context,
    min_support: usize,
    progress: &Progress,
    shortcut: Shortcut,
) -> RuleList {
    with_width(context.attribute_count(), Whole { context, min_support, progress, shortcut })
}

/// Those of a part's own stem base whose generators are at its lowest position or above, but for ∅.
/// They come first in the lectic order, so they need none of the others. Incomplete if stopped.
pub(crate) fn search_part(
    part: &Part,
    min_support: usize,
    progress: &Progress,
    shortcut: Shortcut,
) -> RuleList {
    with_width(part.columns.len(), OfPart { part, min_support, progress, shortcut })
}

/// The arguments of [`stem_base`]. A closure could not be generic over the type of set.
struct Whole<'a> {
    context: &'a Context,
    min_support: usize,
    progress: &'a Progress,
    shortcut: Shortcut<'a>,
}

impl WidthTask for Whole<'_> {
    type Output = RuleList;

    fn run<W: Words>(self) -> RuleList {
        let mut rules = RuleList::default();
        // Otherwise not even the empty premise has the support.
        if self.context.object_count() >= self.min_support {
            let context = PackedContext::<W>::new(self.context, self.min_support);
            context.list_shortest_rules(&mut rules);
            let shared = Shared::new(&context, self.progress);
            let schedule = Schedule::new(&shared, 0..context.width);
            if let Some(base) = run_with_pauses(&schedule, FIRST_BUDGET, self.shortcut) {
                return base;
            }
            schedule.finish(&mut rules);
        }
        rules
    }
}

/// The arguments of [`search_part`].
struct OfPart<'a> {
    part: &'a Part,
    min_support: usize,
    progress: &'a Progress,
    shortcut: Shortcut<'a>,
}

impl WidthTask for OfPart<'_> {
    type Output = RuleList;

    fn run<W: Words>(self) -> RuleList {
        let (context, mut rules) =
            (PackedContext::<W>::of_part(self.part, self.min_support), RuleList::default());
        context.list_rules_of_one_attribute(self.part.lowest, &mut rules);
        self.progress.advance(1);
        let shared = Shared::new(&context, self.progress);
        let schedule = Schedule::new(&shared, self.part.lowest..context.width);
        if schedule.run(BUDGET_ALONE, 1, Walker::walk).is_some()
            && let Some(found) = run_with_pauses(&schedule, 4 * BUDGET_ALONE, self.shortcut)
        {
            return found;
        }
        schedule.finish(&mut rules);
        rules
    }
}

/// Runs on all threads, to the end or until the shortcut gives the answer, which is then returned.
fn run_with_pauses<W: Words>(
    schedule: &Schedule<'_, W>,
    mut budget: u64,
    shortcut: Shortcut,
) -> Option<RuleList> {
    loop {
        let effort = schedule.run(budget, rayon::current_num_threads(), Walker::walk)?;
        if let Some(found) = shortcut(effort) {
            return Some(found);
        }
        budget = budget.saturating_mul(4);
    }
}
