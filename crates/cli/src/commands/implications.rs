use std::iter;

use anyhow::{Context, Result, ensure};
use triadica_formats::{ModelKind, NamedModel, Scope};
use triadica_implications::{Algorithm, Shard, Solver, conditional};
use triadica_triadic::{ConditionSet, Model};

use crate::{
    args::{AlgorithmName, ImplicationsArgs, ResultFormat},
    load,
    output::Output,
    print::{self, Printer},
    result::{Base, Bases, Heading, Rules},
    share::{self, Job},
    watch::{Phase, Watch},
};

/// The progress line shows a total only up to this many classes, as counting them takes time.
const MOST_CLASSES_COUNTED: usize = 10_000;

type ConditionSets = Box<dyn Iterator<Item = ConditionSet> + Send>;

pub(super) fn run(args: &ImplicationsArgs, watch: &Watch) -> Result<()> {
    if let Some(shard) = args.shard {
        return run_share(args, shard, watch);
    }
    let printer = Printer::open(&args.output, &args.model.files, watch)?;
    let task = Task::new(args, watch)?;
    let mut sets = task.condition_sets()?;
    let bases = if task.scope == Scope::UnderEach {
        task.under_each(sets.next().unwrap_or_default())?
    } else {
        let counted = if watch.is_observed() { MOST_CLASSES_COUNTED } else { 2 };
        let first: Vec<_> = sets.by_ref().take(counted).collect();
        let total = Some(first.len()).filter(|&total| total < counted);
        task.bases(Box::new(first.into_iter().chain(sets)), total)
    };
    printer.bases(&task.heading(), bases, args.detail)
}

fn run_share(args: &ImplicationsArgs, shard: Shard, watch: &Watch) -> Result<()> {
    ensure!(
        !matches!(
            print::chosen_format(&args.output)?,
            Some(ResultFormat::Text | ResultFormat::Csv)
        ),
        "a share is always JSON; name it share.json, and give the format to `triadica merge`"
    );
    let out = Output::open_apart(args.output.path.as_deref(), &args.model.files, watch)?;
    let task = Task::new(args, watch)?;
    load::triadic(task.named, "--shard")?;
    let sets = task.condition_sets()?;
    let found = watch.enter(Phase {
        activity: "dividing the classes",
        unit: Some("class"),
        bases: None,
        advice: "--each-condition or --drop",
    });
    let sets: Vec<_> = sets.inspect(|_| found.advance(1)).collect();
    let places = shard.select(task.named.model(), &sets);
    let job = Job::new(task.named, task.heading(), args.detail, shard.count(), sets.len());
    let ours: Vec<_> = places.iter().map(|&place| sets[place].clone()).collect();
    let bases = task.bases(Box::new(ours.into_iter()), Some(places.len()));
    share::write(out, &job, shard.number(), &places, bases)
}

/// The flags, resolved against the model.
struct Task<'a> {
    args: &'a ImplicationsArgs,
    watch: &'a Watch,
    named: &'static NamedModel,
    scope: Scope,
    algorithm: Algorithm,
    min_support: usize,
}

impl<'a> Task<'a> {
    fn new(args: &'a ImplicationsArgs, watch: &'a Watch) -> Result<Self> {
        let named = load::model(&args.model, watch)?;
        let scope = match args {
            _ if args.each_condition => Scope::EachCondition,
            _ if !args.under_each.is_empty() => Scope::UnderEach,
            _ if !args.given.is_empty() => Scope::Given,
            _ => Scope::Classes,
        };
        let algorithm = match args.algorithm {
            AlgorithmName::Auto => Algorithm::Auto,
            AlgorithmName::NextClosure => Algorithm::NextClosure,
            AlgorithmName::ModifiedNextClosure => Algorithm::ModifiedNextClosure,
            AlgorithmName::Eliminate => Algorithm::Eliminate,
        };
        if !matches!(algorithm, Algorithm::Auto | Algorithm::NextClosure) {
            load::meta(named, "this --algorithm")?;
            ensure!(
                scope != Scope::UnderEach,
                "this --algorithm derives conditional contexts from K1, and --under-each stacks \
                 several; use --algorithm auto or next-closure"
            );
        }
        let min_support = args.min_support.among(named.model().object_count());
        Ok(Self { args, watch, named, scope, algorithm, min_support })
    }

    fn heading(&self) -> Heading {
        Heading {
            kind: Some(ModelKind::of(self.named.model())),
            scope: Some(self.scope),
            min_support: self.min_support,
            object_count: Some(self.named.model().object_count()),
            attributes: self.named.names().attributes().to_vec(),
            conditions: self.named.names().conditions().to_vec(),
        }
    }

    /// The conditions of each base.
    fn condition_sets(&self) -> Result<ConditionSets> {
        let (flag, values) = match self.scope {
            Scope::Classes => return Ok(self.named.model().classes()),
            Scope::EachCondition => {
                let relation = load::triadic(self.named, "--each-condition")?;
                return Ok(Box::new(conditional::equal_conditions(relation).into_iter()));
            }
            Scope::UnderEach => ("--under-each", &self.args.under_each),
            _ => ("--given", &self.args.given),
        };
        load::triadic(self.named, flag)?;
        Ok(Box::new(iter::once(self.named.names().condition_set(values).context(flag)?)))
    }

    fn bases(&self, sets: ConditionSets, total: Option<usize>) -> Bases<'static> {
        let model = self.named.model();
        let wants_kept = !self.args.detail.summary;
        Box::new(self.solver(total).bases_given(model, sets).map(move |solved| {
            let (conditions, base) = solved?;
            let kept = match model {
                Model::Meta(meta) if wants_kept => Some(meta.attributes_under(&conditions)),
                _ => None,
            };
            Ok(Base { conditions, kept, rules: Rules::Computed(base) })
        }))
    }

    fn under_each(&self, conditions: ConditionSet) -> Result<Bases<'static>> {
        let relation = load::triadic(self.named, "--under-each")?;
        let rules = Rules::Computed(self.solver(Some(1)).base_under_each(relation, &conditions)?);
        Ok(Box::new(iter::once(Ok(Base { conditions, kept: None, rules }))))
    }

    fn solver(&self, bases: Option<usize>) -> Solver {
        let advice = match bases {
            _ if self.algorithm != Algorithm::Auto => "--algorithm auto, --min-support or --drop",
            Some(1) => "--min-support, --drop or --drop-objects",
            _ => "--min-support, --given, --each-condition, --drop or --shard",
        };
        let activity = "computing stem bases";
        let progress =
            self.watch.enter(Phase { activity, unit: Some("closed set"), bases, advice });
        Solver::new().algorithm(self.algorithm).min_support(self.min_support).progress(&progress)
    }
}
