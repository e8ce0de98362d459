//! An exploration as another front drives it.

use triadica_analysis::{
    Answer, Counterexample, ErrorKind, Exploration, Model, Progress, Reply, ResultFormat, Setting,
    Source,
};

use crate::shop;

fn state(exploration: &Exploration) -> Vec<u8> {
    let mut bytes = Vec::new();
    exploration.write_state(&mut bytes).unwrap();
    bytes
}

fn week() -> Model {
    let triples = [("g", "a", "day"), ("g", "b", "day"), ("g", "a", "night"), ("h", "c", "night")];
    Model::read(Source::triples("week", triples)).unwrap()
}

#[test]
fn a_resumed_exploration_is_the_same_after_every_answer() {
    for domain in [Model::example("dishes").unwrap(), week()] {
        let mut exploration = Exploration::without_objects(&domain).unwrap();
        while exploration.consult(&domain).unwrap().answer_one().unwrap() {
            let mut resumed = Exploration::resume("state", &state(&exploration)).unwrap();
            assert_eq!(state(&resumed), state(&exploration));
            let [one, other] = [&mut resumed, &mut exploration]
                .map(|it| it.standing().unwrap().to_text(ResultFormat::Json).unwrap());
            assert_eq!(one, other);
        }
        assert!(exploration.standing().unwrap().is_complete());
    }
}

#[test]
fn no_damage_to_a_state_causes_a_panic() {
    for domain in [shop(), week()] {
        let mut exploration = Exploration::without_objects(&domain).unwrap();
        exploration.consult(&domain).unwrap().answer_all().unwrap();
        let (good, mut refused) = (state(&exploration), 0);
        for (start, length) in
            (0..good.len()).flat_map(|at| [1, 3, 4, 6].map(|length| (at, length)))
        {
            let damaged = [&good[..start], good.get(start + length..).unwrap_or_default()].concat();
            match Exploration::resume("state", &damaged) {
                Ok(mut resumed) => drop(resumed.standing().unwrap().to_text(ResultFormat::Text)),
                Err(error) => refused += usize::from(error.file() == Some("state")),
            }
        }
        assert!(refused > 3 * good.len());
    }
}

#[test]
fn a_stopped_search_can_go_on_in_another_thread() {
    let (progress, expected) = (Progress::new(), shop().explore().question().unwrap());
    let mut exploration = shop().explore().progress(&progress);
    progress.stop();
    assert_eq!(exploration.question().unwrap_err().kind(), ErrorKind::Stopped);
    let thread = std::thread::spawn(|| exploration.progress(&Progress::new()).question().unwrap());
    assert_eq!(thread.join().unwrap(), expected);
}

#[test]
fn a_yes_that_a_vague_example_cannot_obey_advises_taking_that_back() {
    let mut exploration = Exploration::of_attributes(["a", "b", "c"]).unwrap();
    exploration.assume(Source::bytes("known", "b, c -> a")).unwrap();
    exploration.answer(&Reply::no(Counterexample::new("x").unknown(["b,c"]))).unwrap();
    // It may have b, and it may have c, but not both.
    let error = exploration.answer(&Reply::yes()).unwrap_err();
    let advice: Vec<_> = error.advice().map(|it| (it.setting(), it.value())).collect();
    assert_eq!(advice, [(Setting::Undo, Some("1"))]);
    assert_eq!(exploration.history().answers().len(), 1);
}

#[test]
fn each_item_is_one_attribute() {
    let exploration = Exploration::of_attributes(["salt, coarse", "\"tea\""]).unwrap();
    assert_eq!(exploration.start().attributes(), ["salt, coarse", "\"tea\""]);
}

#[test]
fn what_a_rule_filled_in_goes_when_the_rule_is_taken_back() {
    let mut exploration = Exploration::of_attributes(["a", "b", "c"]).unwrap();
    let vague = |unknown| Reply::no(Counterexample::new("x").unknown([unknown]));
    exploration.answer(&vague("b,c")).unwrap();
    exploration.answer(&Reply::yes().only(["c"])).unwrap();
    let again = exploration.answer(&vague("c")).unwrap();
    assert_eq!((again.has().concat(), again.unknown().concat()), (vec![], vec!["c".to_owned()]));
    assert!(exploration.caveat().is_none());
    exploration.undo(Some(2)).unwrap();
    assert!(exploration.caveat().is_some());
}

#[test]
fn an_answer_keeps_the_words_of_its_question() {
    let mut exploration = Exploration::of_attributes("abcdefgh".chars().map(String::from)).unwrap();
    exploration.answer(&Reply::no(Counterexample::new("bare"))).unwrap();
    let full = Counterexample::new("x").has(exploration.start().attributes());
    let refusal = exploration.answer(&Reply::no(full)).unwrap_err().to_string();
    assert!(refusal.contains("What has every attribute breaks no rule"), "{refusal}");
    let answer = exploration.answer(&Reply::no(Counterexample::new("x").has(["h"]))).unwrap();
    assert_eq!(answer.to_string(), "Is it true that nothing has h? No: x.");
}

#[test]
fn a_reason_claims_no_more_than_the_examples_show() {
    let reason_after = |mut exploration: Exploration, object| {
        exploration.answer(&Reply::no(object)).unwrap();
        exploration.question().unwrap().unwrap().reason()
    };
    let table = Exploration::of_attributes(["a", "b"]).unwrap();
    assert_eq!(
        reason_after(table, Counterexample::new("x").unknown(["b"])),
        "One example suggests it: x. But the answer is not known for x."
    );
    let days =
        Exploration::of_attributes_and_conditions(["a", "b"], ["Sat", "Sun", "Mon"]).unwrap();
    assert_eq!(
        reason_after(days, Counterexample::new("x").has(["Sat: b", "Sun: a"])),
        "No example has a under these conditions. If nothing can, the answer is yes."
    );
}
