//! What a report holds. How the page behaves is tested in a browser, by `page/test`.

mod associations;
mod budgets;
mod contents;
mod outlines;
mod writing;

use serde_json::Value;
use triadica_diagram::{Labels, report::Report};
use triadica_dyadic::{Attribute, Context, Index, Object};
use triadica_triadic::Model;

/// The page of a model whose members are named by their numbers.
fn page_with(model: &Model, choose: impl FnOnce(Report) -> Report) -> String {
    let most = model.object_count().max(model.attribute_count()).max(model.condition_count());
    let names: Vec<String> = (0..most).map(|number| number.to_string()).collect();
    html(&choose(Report::new(model, Labels::new(&names, &names, &names))))
}

fn html(report: &Report) -> String {
    let mut page = Vec::new();
    report.write_html(&mut page).unwrap();
    String::from_utf8(page).unwrap()
}

/// The data that the page's script reads.
fn data_in(page: &str) -> Value {
    let (_, rest) = page.split_once(r#"<script id="data" type="application/json">"#).unwrap();
    serde_json::from_str(rest.split_once("</script>").unwrap().0).unwrap()
}

fn data_of(model: &Model) -> Value {
    data_in(&page_with(model, |report| report))
}

fn items(list: &Value) -> &[Value] {
    list.as_array().unwrap()
}

fn number(value: &Value) -> usize {
    value.as_u64().unwrap() as usize
}

fn set<I: Index, Set: FromIterator<I>>(list: &Value) -> Set {
    items(list).iter().map(|member| I::from_position(number(member))).collect()
}

/// The lists in a packed text.
fn unpacked(text: &Value) -> Vec<Vec<usize>> {
    const DIGITS: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    let list = |text: &str| {
        let digits: Vec<usize> = text.chars().map(|digit| DIGITS.find(digit).unwrap()).collect();
        let number = |digits: &[usize]| digits.iter().rfold(0, |sum, digit| 32 * sum + digit % 32);
        digits.split_inclusive(|&digit| digit < 32).map(number).collect()
    };
    text.as_str().unwrap().split_terminator(',').map(list).collect()
}

/// The set with this place in a packed text of sets.
fn unpacked_set<I: Index, Set: FromIterator<I>>(text: &Value, place: usize) -> Set {
    let steps = &unpacked(text)[place];
    (1..=steps.len()).map(|end| I::from_position(steps[..end].iter().sum())).collect()
}

fn context(objects: usize, attributes: usize, has: impl Fn(usize, usize) -> bool) -> Context {
    let pairs = (0..objects).flat_map(|g| (0..attributes).map(move |m| (g, m)));
    let crosses = pairs.filter(|&(g, m)| has(g, m));
    Context::covering(
        objects,
        attributes,
        crosses.map(|(g, m)| (Object::new(g), Attribute::new(m))).collect(),
    )
}
