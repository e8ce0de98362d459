//! The miner against brute force from the definitions.

use std::{thread, time::Duration};

use proptest::prelude::*;
use triadica_dyadic::{Attribute, AttributeSet, Context, ContextBuilder, Progress};
use triadica_oracle::{
    Mask, MaskTable, mask,
    random::{meta_model, sample, seeded, table},
    rules::CountedRule,
    set, subset,
};
use triadica_rules::{Kind, Miner, Ranking, Ratio, Rule, Total};

const KINDS: [Kind; 3] = [Kind::Productive, Kind::All, Kind::Luxenburger];
const RANKINGS: [Ranking; 4] =
    [Ranking::Leverage, Ranking::Lift, Ranking::Confidence, Ranking::Support];

/// A miner's settings, which the oracle can apply too.
#[derive(Clone, Debug)]
struct Settings {
    kind: Kind,
    support: usize,
    confidence: usize,
    lift: usize,
    required: Mask,
    conclusions: Mask,
    max_premise: usize,
}

fn settings() -> impl Strategy<Value = Settings> {
    let often = |value: usize, others: std::ops::Range<usize>| prop_oneof![Just(value), others];
    let one = || (0..7_u32).prop_map(|attribute| 1_u32 << attribute);
    let required =
        prop_oneof![2 => Just(0), 1 => one(), 1 => (one(), one()).prop_map(|(a, b)| a | b)];
    let conclusions = prop_oneof![Just(Mask::MAX), any::<Mask>()];
    let numbers = (0..4_usize, often(0, 0..101), often(0, 50..200), often(usize::MAX, 0..4));
    (0..3_usize, numbers, required, conclusions).prop_map(
        |(kind, numbers, required, conclusions)| {
            let (support, confidence, lift, max_premise) = numbers;
            Settings {
                kind: KINDS[kind],
                support,
                confidence,
                lift,
                required,
                conclusions,
                max_premise,
            }
        },
    )
}

impl Settings {
    fn miner(&self) -> Miner {
        Miner::new()
            .kind(self.kind)
            .min_support(self.support)
            .min_confidence(Ratio::percent(self.confidence as u64))
            .min_lift(Ratio::percent(self.lift as u64))
            .premise_includes(set(self.required))
            .conclusion_among(set(self.conclusions))
            .max_premise(self.max_premise)
    }

    fn expected(&self, table: &MaskTable) -> Vec<CountedRule> {
        let mut rules = match self.kind {
            Kind::Productive => table.productive_rules(),
            Kind::All => table.all_rules(),
            _ => table.luxenburger_rules(),
        };
        rules.retain(|rule| {
            let [both, premise, conclusion] = rule.supports;
            both >= self.support
                && 100 * both >= self.confidence * premise
                && 100 * both * table.rows.len() >= self.lift * premise * conclusion
                && subset(self.required, rule.premise)
                && subset(rule.conclusion, self.conclusions)
                && rule.premise.count_ones() as usize <= self.max_premise
        });
        rules.sort();
        rules
    }
}

fn counted(rule: &Rule) -> CountedRule {
    let [premise, conclusion] =
        [rule.premise(), rule.conclusion()].map(|it| mask(it.iter().copied()));
    let counts = rule.counts();
    let supports = [counts.support(), counts.premise_support(), counts.conclusion_support()];
    CountedRule { premise, conclusion, supports }
}

fn listed(miner: &Miner, context: Context) -> Vec<CountedRule> {
    let mut rules: Vec<_> = miner.rules(&[context]).map(|rule| counted(&rule.unwrap())).collect();
    rules.sort();
    rules
}

fn measure(rule: &Rule, ranking: Ranking) -> f64 {
    match ranking {
        Ranking::Leverage => rule.counts().leverage(),
        Ranking::Lift => rule.counts().lift(),
        Ranking::Confidence => rule.counts().confidence(),
        _ => rule.counts().support() as f64,
    }
}

fn context_of(rows: impl Iterator<Item = Vec<usize>>, width: usize) -> Context {
    let mut builder = ContextBuilder::new(width);
    rows.for_each(|row| builder.push_row(row.into_iter().map(Attribute::new)));
    builder.build()
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn each_kind_follows_its_definition(table in table(24, 7), settings in settings()) {
        let expected = settings.expected(&table);
        prop_assert_eq!(&listed(&settings.miner(), table.context()), &expected);
        let total = settings.miner().count(&[table.context()]).unwrap();
        let exact = expected.iter().filter(|rule| rule.supports[0] == rule.supports[1]).count();
        prop_assert_eq!((total.rules(), total.exact()), (expected.len() as u64, exact as u64));
    }

    #[test]
    fn the_best_are_the_start_of_the_whole_ranking(
        table in table(30, 8), settings in settings(), ranking in 0..4_usize, count in 0..12_usize,
    ) {
        // The second table has the same objects, and its rules tie with some of the first's.
        let rows = table.rows.iter().map(|row| row >> 1).collect();
        let tables = [table.context(), MaskTable { rows, ..table }.context()];
        let (miner, ranking) = (settings.miner(), RANKINGS[ranking]);
        let all = miner.ranked(&tables, ranking).unwrap();
        prop_assert!(all.is_sorted_by(|a, b| measure(a, ranking) >= measure(b, ranking)));
        prop_assert_eq!(&miner.best(&tables, ranking, count).unwrap()[..], &all[..count.min(all.len())]);
    }

    #[test]
    fn one_search_of_k1_serves_every_class((k1, k2) in meta_model(16, 7, 3), conditions in 0..8_u32) {
        let kept = k2.extent(conditions);
        let conditional = MaskTable { rows: k1.rows.iter().map(|row| row & kept).collect(), width: k1.width };
        let mut rules = listed(&Miner::new(), k1.context());
        rules.retain(|rule| subset(rule.premise | rule.conclusion, kept));
        let mut expected = conditional.productive_rules();
        expected.sort();
        prop_assert_eq!(rules, expected);
    }
}

/// Tables of up to 32 rows fit one block, and never have a column that is stored sparsely.
#[test]
fn a_tall_sparse_table_has_the_counts_of_plain_derivation() {
    let attribute = (0..1000_usize).prop_map(|skew| skew.pow(3) / 5_000_000);
    let rows = sample(prop::collection::vec(prop::collection::vec(attribute, 0..7), 3000));
    let context = context_of(rows.into_iter(), 200);
    let support = |attributes: &[Attribute]| context.support(&attributes.iter().copied().collect());
    // Each frequent set of k attributes gives k rules.
    let (mut expected, mut open) = (0, vec![Vec::new()]);
    while let Some(set) = open.pop() {
        expected += set.len();
        let later = context.attributes().filter(|m| set.last() < Some(m));
        open.extend(later.map(|m| [&set[..], &[m]].concat()).filter(|larger| support(larger) >= 2));
    }
    let rules = Miner::new().kind(Kind::All).min_support(2).rules(std::slice::from_ref(&context));
    let rules: Vec<_> = rules.map(Result::unwrap).collect();
    assert_eq!(rules.len(), expected);
    for rule in rules {
        let expected =
            (support(&[rule.premise(), rule.conclusion()].concat()), support(rule.premise()));
        assert_eq!((rule.counts().support(), rule.counts().premise_support()), expected);
    }
}

/// Counting goes its own way, which copies scattered rows and shares wide nodes among the threads.
#[test]
fn counting_all_rules_of_a_tall_table_agrees_with_listing_them() {
    let attribute = (0..1000_usize).prop_map(|skew| skew.pow(3) / 8_000_000);
    let rows = sample(prop::collection::vec(prop::collection::vec(attribute, 0..9), 3000));
    // Every third column has a twin, so there are perfect extensions on every level.
    let with_twins = |row: Vec<usize>| {
        row.iter().copied().chain(row.iter().filter(|&m| m % 3 == 1).map(|m| m + 125)).collect()
    };
    let tables = [context_of(rows.into_iter().map(with_twins), 250)];
    let all = Miner::new().kind(Kind::All).min_support(3).min_confidence(Ratio::percent(30));
    for miner in [
        all.clone(),
        all.clone().max_premise(2),
        all.clone().min_lift(Ratio::percent(200)),
        all.clone().premise_includes(set(0b10)).max_premise(3),
        all.conclusion_among((1..250).map(Attribute::new).collect()),
    ] {
        let mut listed = Total::default();
        miner.rules(&tables).for_each(|rule| listed.add(rule.unwrap().counts()));
        assert!(listed.exact() > 0 && listed.exact() < listed.rules());
        assert_eq!(miner.count(&tables).unwrap(), listed);
    }
}

/// Each of k equal columns follows from every set of the others.
#[test]
fn the_rules_of_equal_columns_are_counted_at_once_or_are_too_many() {
    let count = |miner: Miner, k: usize| {
        miner.kind(Kind::All).count(&[context_of([(0..k).collect()].into_iter(), k)]).unwrap()
    };
    assert_eq!(count(Miner::new(), 59).rules(), 59 << 58);
    assert!(!count(Miner::new(), 59).has_run_over());
    assert!([60, 64, 65, 500].iter().all(|&k| count(Miner::new(), k).has_run_over()));
    assert_eq!(count(Miner::new().max_premise(2), 500).exact(), 500 * (1 + 499 + 499 * 498 / 2));
    assert!(count(Miner::new().max_premise(100), 500).has_run_over());
}

/// Each object lacks one attribute, so some object has any set of them but the whole.
fn contranominal(size: usize) -> Context {
    context_of((0..size).map(|g| (0..size).filter(|&m| m != g).collect()), size)
}

#[test]
fn the_order_is_the_same_on_any_number_of_threads() {
    // Each conclusion has more rules than may wait, so the walks pause and go on.
    let miner = Miner::new().kind(Kind::All).conclusion_among(AttributeSet::full(3));
    let on = |threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| miner.rules(&[contranominal(18)]).map(Result::unwrap).collect::<Vec<_>>())
    };
    let alone = on(1);
    assert_eq!(alone.len(), 3 * ((1 << 17) - 1));
    assert!(alone == on(3));
}

#[test]
fn an_endless_list_streams_and_every_job_stops() {
    let tables = [contranominal(60)];
    let first = Miner::new().kind(Kind::All).conclusion_among(AttributeSet::full(1)).rules(&tables);
    assert_eq!(first.take(10).filter(Result::is_ok).count(), 10);

    let jobs: [fn(&Miner, &[Context]) -> bool; 3] = [
        |miner, tables| miner.count(tables).is_err(),
        |miner, tables| miner.best(tables, Ranking::Lift, 5).is_err(),
        |miner, tables| miner.rules(tables).last().is_some_and(|rule| rule.is_err()),
    ];
    for (job, kind) in jobs.into_iter().flat_map(|job| [(job, Kind::All), (job, Kind::Luxenburger)])
    {
        let progress = Progress::new();
        let miner = Miner::new().kind(kind).progress(&progress);
        thread::spawn(move || {
            while progress.visited() == 0 {
                thread::sleep(Duration::from_millis(1));
            }
            progress.stop();
        });
        assert!(job(&miner, &tables));
    }
}

/// Neither would end if every premise were examined.
#[test]
fn ties_and_a_lift_out_of_reach_cut_the_search() {
    let twins = context_of([(0..60).collect(), (0..60).collect(), vec![60]].into_iter(), 61);
    for ranking in [Ranking::Leverage, Ranking::Support] {
        let best =
            Miner::new().kind(Kind::All).best(std::slice::from_ref(&twins), ranking, 3).unwrap();
        assert_eq!(best.iter().map(|rule| rule.premise().len()).collect::<Vec<_>>(), [1, 1, 1]);
    }
    let miner = Miner::new().kind(Kind::All).min_lift(Ratio::percent(110));
    assert_eq!(miner.count(&[contranominal(60)]).unwrap().rules(), 0);
}
