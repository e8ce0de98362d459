//! Explorations of random domains, with an expert who never lies but is often vague.

use fastrand::Rng;
use proptest::prelude::*;
use triadica_dyadic::{Context, Progress};
use triadica_implications::{
    Implication, StemBase,
    exploration::{Answer, Example, Exploration, Question, Table},
};
use triadica_oracle::{
    Cube, Mask, MaskTable,
    exploration::{Known, next_question},
    full, mask, random, set, subset,
};
use triadica_triadic::{Condition, ConditionSet, MetaModel, Model, TriadicContext};

use crate::{pairs, rules, without_support};

/// How often the expert leaves a cell unknown, cannot answer, and takes an answer back.
#[derive(Clone, Copy)]
struct Habits {
    vague: f32,
    ignorant: f32,
    fickle: f32,
}

const EXACT: Habits = Habits { vague: 0.0, ignorant: 0.0, fickle: 0.0 };
const VAGUE: Habits = Habits { vague: 0.4, ignorant: 0.0, fickle: 0.1 };
const IGNORANT: Habits = Habits { vague: 0.2, ignorant: 0.2, fickle: 0.05 };

fn masks(question: &Question) -> [Mask; 3] {
    let rule = question.implication();
    [
        mask(rule.premise().iter()),
        mask(rule.conclusion().iter()),
        mask(question.conditions().iter()),
    ]
}

fn first_objects(table: &MaskTable, count: usize) -> MaskTable {
    MaskTable { rows: table.rows.iter().copied().take(count).collect(), width: table.width }
}

fn reply(domain: &[MaskTable], question: Question, habits: Habits, random: &mut Rng) -> Answer {
    let [premise, conclusion, _] = masks(&question);
    if random.f32() < habits.ignorant {
        return Answer::unknown(question);
    }
    let refutes = |row: Mask| subset(premise, row) && (conclusion == 0 || !subset(conclusion, row));
    let refuting = |c: Condition| domain[c.index()].rows.iter().position(|&row| refutes(row));
    let holding = question.conditions().iter().filter(|&c| refuting(c).is_none()).collect();
    let Some(object) = question.conditions().iter().find_map(refuting) else {
        return Answer::yes(question);
    };
    let rows = domain.iter().map(|layer| {
        let hidden = mask((0..layer.width).filter(|_| random.f32() < habits.vague));
        let (row, lacking) = (layer.rows[object], conclusion & !layer.rows[object]);
        let hidden = hidden & !premise & !(lacking & lacking.wrapping_neg());
        (set(row & !hidden), set(hidden))
    });
    Answer::no(question, Example::partial(rows)).holding_under(holding)
}

/// What the start and the answers say, with nothing taken from the machine's own bookkeeping.
fn known(domain: &[MaskTable], start: usize, exploration: &Exploration) -> Vec<Known> {
    let layer = |(c, table): (usize, &MaskTable)| {
        let (condition, mut known) = (Condition::new(c), Known::default());
        known.rows.extend(table.rows.iter().take(start).map(|&row| (row, row)));
        for (rule, _) in exploration.background().iter().filter(|it| it.1.contains(condition)) {
            known.rules.push((mask(rule.premise().iter()), mask(rule.conclusion().iter())));
        }
        for answer in exploration.answers() {
            let [premise, conclusion, _] = masks(answer.question());
            if answer.confirmed().contains(condition) {
                known.rules.push((premise, conclusion));
            } else if answer.is_unknown() && answer.question().conditions().contains(condition) {
                known.skipped.push((premise, conclusion));
            }
            known.rows.extend(answer.counterexample().map(|example| {
                let has = mask(example.has(condition).iter());
                (has, has | mask(example.unknown(condition).iter()))
            }));
        }
        known
    };
    domain.iter().enumerate().map(layer).collect()
}

/// Explores to the end. `check` sees each question, and the end, with what was known then.
fn explore(
    model: &Model,
    domain: &[MaskTable],
    habits: Habits,
    seed: u64,
    check: impl Fn(Option<[Mask; 3]>, &[Known]),
) -> Exploration {
    let mut random = Rng::with_seed(seed);
    let mut background = Vec::new();
    for (c, layer) in domain.iter().enumerate().filter(|_| habits.vague > 0.0) {
        let premise = random.u32(..) & full(layer.width);
        let rule = Implication::new(set(premise), set(layer.closure(premise) & random.u32(..)));
        background.push((rule, ConditionSet::from_iter([Condition::new(c)])));
    }
    let mut exploration = Exploration::new(model).with(background, Vec::new()).unwrap();
    loop {
        let question = exploration.question(&Progress::new()).unwrap();
        let ordinary = question.as_ref().filter(|it| !it.denies_full_object());
        check(ordinary.map(masks), &known(domain, model.object_count(), &exploration));
        let Some(question) = question else { return exploration };
        exploration.answer(reply(domain, question, habits, &mut random)).unwrap();
        if random.f32() < habits.fickle {
            let mut expected = exploration.answers().to_vec();
            let place = random.usize(..expected.len());
            assert_eq!(exploration.take_back(place), Some(expected.remove(place)));
            assert_eq!(exploration.answers(), expected);
        }
    }
}

fn as_in_the_oracle(width: usize) -> impl Fn(Option<[Mask; 3]>, &[Known]) {
    move |question, known| assert_eq!(question, next_question(known, width))
}

/// For an order that the oracle does not know: no part of a question is refuted, or follows under
/// all its conditions.
fn is_in_doubt(width: usize) -> impl Fn(Option<[Mask; 3]>, &[Known]) {
    move |question, known| {
        let Some([premise, conclusion, conditions]) = question else { return };
        let asked = || (0..known.len()).filter(|c| conditions >> c & 1 == 1).map(|c| &known[c]);
        assert!(asked().all(|it| subset(conclusion, it.unrefuted(premise, width))));
        assert_eq!(asked().fold(conclusion, |all, it| all & it.closure(premise)), 0);
    }
}

fn examples(exploration: &Exploration, condition: usize, width: usize) -> MaskTable {
    let examples = (0..).map_while(|place| exploration.example(place));
    MaskTable {
        rows: examples.map(|it| mask(it.has(Condition::new(condition)).iter())).collect(),
        width,
    }
}

/// The rules are true. They are complete if nothing is open, and with what is open in any case.
fn check_result(exploration: &Exploration, domain: &[MaskTable]) {
    let open = exploration.open_questions();
    for (c, layer) in domain.iter().enumerate() {
        let (mut found, base) = (exploration.rules(Condition::new(c)), layer.stem_base());
        assert!(pairs(&found).iter().all(|&(premise, all)| subset(all, layer.closure(premise))));
        if open.is_empty() {
            assert_eq!(pairs(&found.canonical()), without_support(base.clone()));
            let of_examples = examples(exploration, c, layer.width).stem_base();
            assert_eq!(without_support(of_examples), without_support(base.clone()));
        }
        for (_, question) in open.iter().filter(|it| it.1.conditions().contains(Condition::new(c)))
        {
            assert!(!found.entails(question.implication()) || question.denies_full_object());
        }
        let here = open.iter().filter(|it| it.1.conditions().contains(Condition::new(c)));
        here.for_each(|(_, question)| found.push(question.implication().clone()));
        assert!(base.iter().all(|rule| found.entails(&Implication::new(set(rule.0), set(rule.1)))));
    }
}

fn triadic(domain: &[MaskTable], start: usize) -> Model {
    let layers: Vec<Context> = domain.iter().map(|it| first_objects(it, start).context()).collect();
    Model::Triadic(TriadicContext::from_layers(&layers).unwrap())
}

proptest! {
    #![proptest_config(random::seeded(200))]

    #[test]
    fn one_table_ends_with_the_stem_base(table in random::table(9, 6), start in 0..4_usize, seed: u64) {
        let (model, domain) = (Model::Dyadic(first_objects(&table, start).context()), [table]);
        for habits in [EXACT, VAGUE, IGNORANT] {
            let check = as_in_the_oracle(domain[0].width);
            check_result(&explore(&model, &domain, habits, seed, check), &domain);
        }
    }

    #[test]
    fn a_triadic_context_ends_with_each_base(cube in random::cube(5, 4, 4), start in 0..3_usize, seed: u64) {
        let model = triadic(&cube.layers, start);
        for habits in [EXACT, VAGUE, IGNORANT] {
            let check = as_in_the_oracle(cube.attributes);
            check_result(&explore(&model, &cube.layers, habits, seed, check), &cube.layers);
        }
    }

    #[test]
    fn the_questions_left_are_the_stem_base_of_the_examples(table in random::table(9, 7)) {
        let exploration = Exploration::new(&Model::Dyadic(table.context()));
        prop_assert_eq!(exploration.questions_left(&Progress::new()), (table.stem_base().len(), true));
    }
}

proptest! {
    #![proptest_config(random::seeded(1500))]

    #[test]
    fn a_meta_model_ends_with_the_base_under_all_conditions((k1, k2) in random::meta_model(6, 4, 3), seed: u64) {
        let start = MetaModel::new(first_objects(&k1, seed as usize % 3).context(), k2.context());
        let (model, domain) = (Model::Meta(start.unwrap()), [k1]);
        let habits = if seed % 2 == 0 { EXACT } else { VAGUE };
        let exploration = explore(&model, &domain, habits, seed, as_in_the_oracle(domain[0].width));
        let found = Cube::of_meta_model(&examples(&exploration, 0, domain[0].width), &k2);
        let whole = Cube::of_meta_model(&domain[0], &k2);
        check_result(&exploration, &domain);
        for conditions in 1..=full(k2.width) {
            let [found, whole] = [&found, &whole].map(|it| without_support(it.given(conditions).stem_base()));
            prop_assert_eq!(found, whole);
        }
    }
}

proptest! {
    #![proptest_config(random::seeded(10))]

    #[test]
    fn the_order_by_premise_ends_with_each_base(
        domain in prop::collection::vec(random::table_of_size(3, 9), 7),
        start in 0..2_usize,
        seed: u64,
    ) {
        let model = triadic(&domain, start);
        for habits in [EXACT, VAGUE, IGNORANT] {
            check_result(&explore(&model, &domain, habits, seed, is_in_doubt(9)), &domain);
        }
    }
}

#[test]
fn many_conditions_ask_nothing_that_follows_or_is_refuted() {
    for (width, count, habits) in [(5, 32, EXACT), (11, 30, EXACT), (11, 9, VAGUE)] {
        let domain = random::sample(prop::collection::vec(random::table_of_size(4, width), count));
        let exploration = explore(&triadic(&domain, 0), &domain, habits, 7, is_in_doubt(width));
        for (c, layer) in domain.iter().enumerate() {
            let expected = without_support(rules(&StemBase::new(&layer.context())));
            assert_eq!(pairs(&exploration.rules(Condition::new(c)).canonical()), expected);
        }
    }
}

#[test]
fn a_wide_table_is_asked_its_stem_base_in_order() {
    for width in [70, 130] {
        let context = random::sample(random::context_of_real_columns(5, width));
        let mut exploration = Exploration::new(&Model::Dyadic(context.clone()));
        while let Some(question) = exploration.question(&Progress::new()).unwrap() {
            exploration.answer(Answer::yes(question)).unwrap();
        }
        assert_eq!(exploration.rules(Condition::new(0)), StemBase::new(&context).to_implications());
    }
}

#[test]
fn a_table_finds_the_first_counterexample() {
    let context = random::sample(random::table_of_size(150, 7)).context();
    let table = Table::new(&context);
    for (premise, conclusion) in (0..128).flat_map(|p| [1, 6, 96].map(|c| (p, c & !p))) {
        let rule = Implication::new(set(premise), set(conclusion));
        let all = if conclusion == 0 {
            context.extent(rule.premise())
        } else {
            rule.counterexamples(&context)
        };
        assert_eq!(table.counterexample(&rule), all.iter().next());
    }
}
