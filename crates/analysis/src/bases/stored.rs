//! Bases, all in memory.

use std::{cmp::Reverse, ops::Range, sync::Arc};

use triadica_formats::BaseParser;

use super::{
    base::{Base, Rule},
    counts::BaseCounts,
    heading::Heading,
    list::Bases,
    marked,
};
use crate::{
    error::{OrStopped, Result},
    print::json::NOTATION,
    progress::{Meter, Phase, Progress},
    snapshot,
};

/// For a front whose users count, index and write one answer many times. Clones share the bases.
#[doc(hidden)]
#[derive(Clone, Debug)]
pub struct StoredBases {
    heading: Arc<Heading>,
    bases: Arc<[Base]>,
}

impl Bases {
    #[doc(hidden)]
    pub fn stored(self) -> Result<StoredBases> {
        Ok(StoredBases { heading: self.heading_of_the_rest(), bases: self.collect::<Result<_>>()? })
    }
}

impl StoredBases {
    pub fn bases(&self) -> &[Base] {
        &self.bases
    }

    pub fn counts(&self) -> BaseCounts {
        let mut counts = BaseCounts::default();
        self.bases.iter().for_each(|base| counts.add(base.counts()));
        counts
    }

    /// The rules at these places, counted through all bases.
    pub fn part(&self, places: Range<usize>) -> impl Iterator<Item = Rule> {
        let mut to_skip = places.start;
        let rules = self.bases.iter().flat_map(move |base| {
            let length = base.counts().implications() as usize;
            let skipped = to_skip.min(length);
            to_skip -= skipped;
            // A base that is skipped whole is not walked through.
            (skipped < length).then(|| base.rules().skip(skipped))
        });
        rules.flatten().take(places.len())
    }

    /// The rules that some object supports, base by base, and in each by falling support.
    pub fn best(&self, count: usize) -> impl Iterator<Item = Rule> {
        let ranked = |base: &Base| {
            let mut rules: Vec<_> = base.supported_rules().collect();
            rules.sort_by_key(|rule| (Reverse(rule.support()), rule.premise().len()));
            rules
        };
        self.bases.iter().flat_map(ranked).take(count)
    }

    /// The answer once more, to be written.
    pub fn answer(&self, progress: &Progress) -> Result<Bases> {
        let meter = progress.enter(Phase::new("writing the bases"))?;
        Ok(Bases::new(Arc::clone(&self.heading), meter.clone(), self.watched(meter)))
    }

    pub fn snapshot(&self, progress: &Progress) -> Result<Vec<u8>> {
        let meter = progress.enter(Phase::new("writing the bases"))?;
        let mut bytes = snapshot::begin("implications", &*self.heading, self.bases.len())?;
        let words = self.heading.vocabulary(NOTATION);
        for base in self.watched(meter) {
            bytes.push(b'{');
            marked::write(&mut bytes, &words, &base?, false)?;
            bytes.extend(b"}\n");
        }
        Ok(bytes)
    }

    pub fn from_snapshot(bytes: &[u8], progress: &Progress) -> Result<Self> {
        let meter = progress.enter(Phase::new("reading the bases"))?;
        let (heading, parts) = snapshot::open::<Heading>("implications", bytes)?;
        let heading = Arc::new(heading);
        let parser = BaseParser::new(&heading.attributes, &heading.conditions);
        let base = |part| {
            meter.go_on().or_stopped()?;
            marked::read(part, &parser, &heading, &meter).map_err(|_| snapshot::damaged())
        };
        let bases = parts.into_iter().map(base).collect::<Result<_>>()?;
        Ok(Self { heading, bases })
    }

    /// The bases, which from now on heed this meter.
    fn watched(&self, meter: Meter) -> impl Iterator<Item = Result<Base>> + Send + 'static {
        let bases = Arc::clone(&self.bases);
        (0..bases.len()).map(move |place| {
            meter.go_on().or_stopped()?;
            Ok(Base { meter: meter.clone(), ..bases[place].clone() })
        })
    }
}
