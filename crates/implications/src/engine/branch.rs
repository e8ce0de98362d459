//! The intents from the root to the current one, and what each hands down to the next.

use triadica_bitset::kernel::{Family, Words};

use super::{
    packed::PackedContext,
    saturation::{Saturation, Siblings},
};

/// An explicit stack, where recursion would not let a blocked walk be put aside and resumed.
///
/// Slot `depth * width + i` is about B + i, for the intent B at that depth.
pub(super) struct Branch<W> {
    /// Those of the current intent. Their number is its depth.
    pub(super) generators: Vec<usize>,
    /// By depth. Those past the current intent are kept for their memory.
    frames: Vec<Frame<W>>,
    /// By slot: the closure and the support.
    pub(super) closures: Vec<(W, u64)>,
    /// By slot: how far the implications are known to take B + i.
    pub(super) reached: Vec<W>,
    /// By slot: whether `reached` was inherited as an intent, which makes it exhausted.
    starts_closed: Vec<bool>,
    /// By a candidate's own slot: the one that it uses. They differ while it is asleep.
    slots_in_use: Vec<u32>,
}

pub(super) struct Frame<W> {
    pub(super) intent: W,
    /// The attributes that no intent or pseudo-intent below this one can have.
    excluded: W,
    /// The rows that have the intent, merged where the search below cannot tell them apart.
    rows: Family<W>,
    /// Descending. Those before `next` have had their turn.
    candidates: Vec<Candidate>,
    next: usize,
}

/// An attribute that may yet be added. One that is asleep keeps the slot of the frame in which it
/// was last awake, so that sleeping copies no set.
#[derive(Clone, Copy)]
pub(super) struct Candidate {
    pub(super) attribute: u32,
    pub(super) slot: u32,
}

impl<W: Words> Branch<W> {
    /// The root alone.
    pub(super) fn new(context: &PackedContext<W>) -> Self {
        let attributes = (0..context.width as u32).rev();
        let root = Frame {
            intent: context.top.clone(),
            candidates: attributes.map(|i| Candidate { attribute: i, slot: i }).collect(),
            ..Frame::new(context.width)
        };
        Self {
            generators: Vec::new(),
            frames: vec![root],
            closures: context.singletons.clone(),
            reached: context.singletons.iter().map(|(closure, _)| closure.clone()).collect(),
            starts_closed: vec![false; context.width],
            slots_in_use: (0..context.width as u32).collect(),
        }
    }

    /// Makes it the turn of `first` at the root, as if all higher attributes had had theirs.
    pub(super) fn start_at(&mut self, first: usize) {
        self.frames[0].next = self.frames[0].candidates.len() - first;
    }

    /// The attribute whose turn it is at the root.
    pub(super) fn first(&self) -> usize {
        self.frames[0].candidates.len() - self.frames[0].next
    }

    /// The frame of the current intent.
    #[inline(always)]
    pub(super) fn frame(&self) -> &Frame<W> {
        &self.frames[self.generators.len()]
    }

    /// The next candidate of the current intent. It stays the next until [`Self::advance`].
    #[inline(always)]
    pub(super) fn peek(&self) -> Option<Candidate> {
        let frame = self.frame();
        frame.candidates.get(frame.next).copied()
    }

    #[inline(always)]
    pub(super) fn advance(&mut self) {
        self.frames[self.generators.len()].next += 1;
    }

    /// B + i with all that i has inherited, for an i that is awake. `gap` has the attributes below i
    /// that B lacks.
    #[inline(always)]
    pub(super) fn saturation(
        &self,
        i: usize,
        slot: usize,
        gap: &W,
        empty: &W,
    ) -> Saturation<'_, W> {
        let (frame, inherited) = (self.frame(), &self.reached[slot]);
        let (slots, mut asked) = (&self.slots_in_use[slot - i..], frame.intent.clone());
        asked.insert(i);
        Saturation {
            set: frame.intent.union(inherited),
            closure: &self.closures[slot].0,
            forbidden: gap.union(&frame.excluded),
            exhausted: if self.starts_closed[slot] { inherited } else { empty }.clone(),
            asked,
            siblings: Siblings { slots, closures: &self.closures, reached: &self.reached },
        }
    }

    /// Enters the child that `generator` leads to, unless none of its candidates is awake.
    #[inline(always)]
    pub(super) fn descend(&mut self, context: &PackedContext<W>, generator: usize) {
        let depth = self.generators.len() + 1;
        if self.frames.len() == depth {
            self.add_frame(context.width);
        }
        let (above, spare) = self.frames.split_at_mut(depth);
        let (parent, frame) = (&above[depth - 1], &mut spare[0]);
        let first_slot = depth * context.width;
        let intent = self.closures[first_slot - context.width + generator].0.clone();
        // Up to the generator, every canonical set below this intent agrees with it.
        let settled = &context.prefixes[generator + 1];
        let mut excluded = settled.difference(&intent).union(&parent.excluded);
        let mut awake = W::empty(context.width);

        frame.candidates.clear();
        // These are higher than the generator. They had their turn first, so their slots are final.
        for &Candidate { attribute, slot } in &parent.candidates[..parent.next - 1] {
            let (candidate, mut slot) = (attribute as usize, slot as usize);
            if intent.contains(candidate) {
                continue;
            }
            // A pseudo-intent includes the closure of each subset whose closure is not its own. So
            // if the closure grows, the old one is certain. If not, only what was reached is.
            let closure_grows = !intent.is_subset(&self.closures[slot].0);
            let inherited =
                if closure_grows { &self.closures[slot].0 } else { &self.reached[slot] };
            if !inherited.is_disjoint(&excluded) {
                // Whatever brings in this candidate brings in an excluded attribute with it.
                excluded.insert(candidate);
                continue;
            }
            if inherited.intersection(&context.prefixes[candidate]).is_subset(&intent) {
                awake.insert(candidate);
                slot = first_slot + candidate;
                self.reached[slot] = inherited.clone();
                // The closure over no rows. `deliver` narrows it, row by row.
                self.closures[slot] = (context.all().clone(), 0);
                self.starts_closed[slot] = closure_grows;
            }
            self.slots_in_use[first_slot + candidate] = slot as u32;
            frame.candidates.push(Candidate { attribute, slot: slot as u32 });
        }
        // With nothing awake there is no child, in which a candidate could wake.
        if !awake.is_empty() {
            // The root's rows stay in the context, so that no walker has to copy them.
            let rows = if depth == 1 { &context.rows } else { &parent.rows };
            frame.rows.select(rows, generator, settled);
            frame.rows.deliver(&awake, &mut self.closures[first_slot..]);
            (frame.intent, frame.excluded, frame.next) = (intent, excluded, 0);
            self.generators.push(generator);
        }
    }

    #[cold]
    fn add_frame(&mut self, width: usize) {
        self.frames.push(Frame::new(width));
        let slots = self.frames.len() * width;
        self.closures.resize(slots, (W::empty(width), 0));
        self.reached.resize(slots, W::empty(width));
        self.starts_closed.resize(slots, false);
        self.slots_in_use.resize(slots, 0);
    }
}

impl<W: Words> Frame<W> {
    fn new(width: usize) -> Self {
        let (intent, excluded) = (W::empty(width), W::empty(width));
        Self { intent, excluded, rows: Family::default(), candidates: Vec::new(), next: 0 }
    }
}
