//! From keywords to the library's questions.

use pyo3::prelude::*;
use triadica_analysis::{
    CheckQuestion, ConceptsQuestion, DeriveQuestion, ImplicationsQuestion, Model, Progress,
    RulesQuestion, Share, Support,
};

use crate::{
    answer::{Texts, bytes_of},
    job::Job,
    keywords::{Keywords, Names},
    listing::Listing,
};

pub(crate) fn implications(model: &Model, keywords: &Keywords<'_>) -> PyResult<Job> {
    keywords.at_most_one(&["given", "under_each", "each_condition"])?;
    // It matters only later, when the answer is shown, but a bad value is refused now.
    keywords.get::<bool>("expand")?;
    let mut question = model.implications();
    keywords.set(&mut question, "kind", ImplicationsQuestion::kind)?;
    keywords.set(&mut question, "algorithm", ImplicationsQuestion::algorithm)?;
    keywords.set::<_, Support>(&mut question, "min_support", ImplicationsQuestion::min_support)?;
    keywords.set::<_, Names>(&mut question, "given", ImplicationsQuestion::given)?;
    keywords.set::<_, Names>(&mut question, "under_each", ImplicationsQuestion::under_each)?;
    if keywords.or_default("each_condition")? {
        question = question.each_condition();
    }
    let watched = move |progress: &Progress| question.progress(progress);
    Ok(match (keywords.get("shard")?, keywords.or_default("summary")?) {
        (Some(shard), summary) => share(move |it| watched(it).share(shard).summary(summary)),
        (None, true) => Job::new(|it| Texts::of(watched(&it.progress).bases()?.counts()?)),
        (None, false) => Job::new(|it| Listing::of_bases(watched(&it.progress).bases()?)),
    })
}

pub(crate) fn rules(model: &Model, keywords: &Keywords<'_>) -> PyResult<Job> {
    let mut question = model.rules();
    keywords.set(&mut question, "kind", RulesQuestion::kind)?;
    keywords.set(&mut question, "top", RulesQuestion::top)?;
    keywords.set(&mut question, "sort", RulesQuestion::sort)?;
    keywords.set::<_, Support>(&mut question, "min_support", RulesQuestion::min_support)?;
    keywords.set(&mut question, "min_confidence", RulesQuestion::min_confidence)?;
    keywords.set(&mut question, "min_lift", RulesQuestion::min_lift)?;
    keywords.set(&mut question, "max_premise", RulesQuestion::max_premise)?;
    keywords.set::<_, Names>(&mut question, "if_", RulesQuestion::premise)?;
    keywords.set::<_, Names>(&mut question, "then", RulesQuestion::conclusion)?;
    keywords.set::<_, Names>(&mut question, "given", RulesQuestion::given)?;
    let watched = move |progress: &Progress| question.progress(progress);
    Ok(match (keywords.get("shard")?, keywords.or_default("summary")?) {
        (Some(shard), summary) => share(move |it| watched(it).share(shard).summary(summary)),
        (None, true) => Job::new(|it| Texts::of(watched(&it.progress).count()?)),
        (None, false) => Job::new(|it| Listing::of_rules(watched(&it.progress).list()?)),
    })
}

fn share(share: impl FnOnce(&Progress) -> Share + Send + 'static) -> Job {
    Job::new(|watch| bytes_of(|out| share(&watch.progress).write(out)))
}

pub(crate) fn concepts(model: &Model, keywords: &Keywords<'_>) -> PyResult<Job> {
    let mut question = model.concepts();
    keywords.set::<_, Support>(&mut question, "min_support", ConceptsQuestion::min_support)?;
    keywords.set(&mut question, "min_attributes", ConceptsQuestion::min_attributes)?;
    keywords.set(&mut question, "min_conditions", ConceptsQuestion::min_conditions)?;
    keywords.set(&mut question, "order", ConceptsQuestion::order)?;
    keywords.set(&mut question, "stability", ConceptsQuestion::stability)?;
    keywords.set(&mut question, "top", ConceptsQuestion::top)?;
    keywords.set(&mut question, "recover", ConceptsQuestion::recover)?;
    Ok(match keywords.or_default("summary")? {
        true => Job::new(|it| Texts::of(question.progress(&it.progress).count()?)),
        false => Job::new(|it| Listing::of_concepts(question.progress(&it.progress).list()?)),
    })
}

pub(crate) fn check(model: &Model, keywords: &Keywords<'_>) -> PyResult<Job> {
    let question = scoped(keywords, |premise, conclusion| model.check(premise, conclusion))?;
    Ok(match keywords.or_default("where")? {
        true => Job::new(|it| Texts::of(question.progress(&it.progress).holds_where()?)),
        false => Job::new(|it| Texts::of(question.progress(&it.progress).verdict()?)),
    })
}

/// The question that `check` makes of the rule, under the conditions that were named.
pub(crate) fn scoped<Of: Clone>(
    keywords: &Keywords<'_>,
    check: impl FnOnce(Names, Names) -> CheckQuestion<Of>,
) -> PyResult<CheckQuestion<Of>> {
    keywords.at_most_one(&["given", "under_each", "where"])?;
    let mut question = check(keywords.or_default("if_")?, keywords.or_default("then")?);
    keywords.set::<_, Names>(&mut question, "given", CheckQuestion::given)?;
    keywords.set::<_, Names>(&mut question, "under_each", CheckQuestion::under_each)?;
    Ok(question)
}

pub(crate) fn derive(model: &Model, keywords: &Keywords<'_>) -> PyResult<Job> {
    let mut question = model.derive();
    keywords.set::<_, Names>(&mut question, "objects", DeriveQuestion::objects)?;
    keywords.set::<_, Names>(&mut question, "attributes", DeriveQuestion::attributes)?;
    keywords.set::<_, Names>(&mut question, "conditions", DeriveQuestion::conditions)?;
    Ok(Job::new(|it| Texts::of(question.progress(&it.progress).compute()?)))
}

pub(crate) fn info(model: &Model, keywords: &Keywords<'_>) -> PyResult<Job> {
    let all = keywords.or_default("all")?;
    let question = model.info().all(all);
    Ok(Job::new(move |it| Texts::with(question.progress(&it.progress).compute()?, all)))
}
