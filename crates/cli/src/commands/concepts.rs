use anyhow::{Context as _, Result};
use triadica_dyadic::{Concept, Context, Lattice, Progress};
use triadica_formats::Names;
use triadica_triadic::{Dimension, MinimumSizes, Triadic, TriadicStructure};

use crate::{
    ahead::ahead,
    args::ConceptsArgs,
    load,
    print::Printer,
    result::{Answer, ConceptList, Entry, Order},
    watch::{Phase, Watch},
    wording::counted,
};

pub(super) const DYADIC_ADVICE: &str = "--min-support, --drop or --drop-objects";
pub(super) const TRIADIC_ADVICE: &str =
    "--min-support, --min-attributes, --min-conditions or --drop";

pub(super) fn run(mut args: ConceptsArgs, watch: &Watch) -> Result<()> {
    let printer = Printer::open(&args.output, &args.model.files, watch)?;
    if args.recover.is_some() {
        // Recovering pads the model itself, and no padding is left in its result.
        args.model.changes.pad.clear();
    }
    let model = load::view(&args.model, &args.view, watch)?;
    let recovered = args.recover.map(|side| load::side_of(model, side, "--recover")).transpose()?;
    let listed = recovered.as_ref().unwrap_or(model);
    let (min_support, sizes) = load::sizes(&args.sizes, listed)?;
    let job = Job { args: &args, names: listed.names(), printer, watch };
    if let Some(relation) = model.model().as_triadic().filter(|_| recovered.is_none()) {
        return job.triconcepts(relation, sizes);
    }
    let context = listed.model().conditional_context(&Default::default());
    let Some(side) = args.recover else { return job.concepts(&context, min_support, None) };
    watch.enter(Phase {
        activity: "reading the triconcepts",
        advice: "--drop",
        ..Phase::default()
    });
    let mut concepts = load::meta(model, "--recover")?.recover(side.into());
    concepts.retain(|concept| concept.extent().len() >= min_support);
    job.concepts(&context, min_support, Some(concepts))
}

struct Job<'a> {
    args: &'a ConceptsArgs,
    names: &'a Names,
    printer: Printer,
    watch: &'a Watch,
}

impl Job<'_> {
    /// The concepts of `context`, which are searched for unless they were `recovered`.
    fn concepts(
        self,
        context: &Context,
        min_support: usize,
        recovered: Option<Vec<Concept>>,
    ) -> Result<()> {
        let phase = |activity| Phase {
            activity,
            unit: Some("concept"),
            bases: None,
            advice: DYADIC_ADVICE,
        };
        let search = context.search().min_support(min_support);
        let mut lattice = None;
        if self.args.order {
            let progress = self.watch.enter(phase("building the lattice"));
            let built = Lattice::watched(context, min_support, &progress).context("stopped")?;
            // Freeing it would only delay the exit.
            lattice = Some(&*Box::leak(Box::new(built)));
        }
        if self.args.summary {
            let count = match (&recovered, lattice) {
                (Some(concepts), _) => concepts.len() as u64,
                (_, Some(lattice)) => lattice.len() as u64,
                _ => {
                    let progress = self.watch.enter(phase("counting concepts"));
                    search.count_watched(&progress).context("stopped")?
                }
            };
            let covers = lattice.map(|lattice| lattice.covers().len());
            return self.printer.answer(&summary(count, "concept", covers));
        }
        let progress = self.watch.enter(phase("listing concepts"));
        let entries = match recovered {
            Some(concepts) => watched(concepts.into_iter().map(Entry::Concept), progress),
            None => watched(ahead(search.concepts())?.map(Entry::Concept), progress),
        };
        let order = lattice.map_or(Order::NotAsked, Order::Lattice);
        self.printer.concepts(self.names, ConceptList { is_triadic: false, entries, order })
    }

    fn triconcepts(self, relation: &'static dyn Triadic, sizes: MinimumSizes) -> Result<()> {
        let progress = self.watch.enter(Phase {
            activity: if self.args.summary {
                "counting triconcepts"
            } else {
                "listing triconcepts"
            },
            unit: Some("triconcept"),
            bases: None,
            advice: TRIADIC_ADVICE,
        });
        if !self.args.order {
            if self.args.summary {
                let count = relation.count_triconcepts(sizes, &progress).context("stopped")?;
                return self.printer.answer(&summary(count, "triconcept", None));
            }
            let entries =
                watched(ahead(relation.triconcepts(sizes))?.map(Entry::Triconcept), progress);
            let list = ConceptList { is_triadic: true, entries, order: Order::NotAsked };
            return self.printer.concepts(self.names, list);
        }
        let triconcepts = watched(relation.triconcepts(sizes), progress).collect();
        let activity = "ordering the triconcepts";
        self.watch.enter(Phase { activity, advice: TRIADIC_ADVICE, ..Phase::default() });
        let structure = &*Box::leak(Box::new(TriadicStructure::from_triconcepts(triconcepts)));
        if self.args.summary {
            return self.printer.answer(&summary_of_orders(structure));
        }
        let entries = Box::new(structure.triconcepts().iter().cloned().map(Entry::Triconcept));
        let list = ConceptList { is_triadic: true, entries, order: Order::Triadic(structure) };
        self.printer.concepts(self.names, list)
    }
}

fn watched<'a, T>(
    items: impl Iterator<Item = T> + 'a,
    progress: Progress,
) -> Box<dyn Iterator<Item = T> + 'a> {
    Box::new(items.inspect(move |_| progress.advance(1)))
}

fn summary(count: u64, noun: &str, covers: Option<usize>) -> Answer {
    let answer = Answer::new("concepts-summary").field("concepts", count);
    let concepts = counted(count, noun);
    match covers {
        None => answer.line(concepts),
        Some(covers) => answer
            .field("covers", covers)
            .line(format!("{concepts}, {}", counted(covers, "covering pair"))),
    }
}

fn summary_of_orders(structure: &TriadicStructure) -> Answer {
    let orders = Dimension::ALL.map(|dimension| structure.order(dimension));
    let covers = orders.iter().map(|order| order.covers().len()).sum();
    let mut answer = summary(structure.triconcepts().len() as u64, "triconcept", Some(covers));
    let keys =
        [("extents", "extent_covers"), ("intents", "intent_covers"), ("modi", "modus_covers")];
    for (order, (classes, covers)) in orders.into_iter().zip(keys) {
        let pairs = counted(order.covers().len(), "covering pair");
        answer = (answer.field(classes, order.len()).field(covers, order.covers().len()))
            .line(format!("  {classes}: {}, with {pairs}", order.len()));
    }
    answer
}
