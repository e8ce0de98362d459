//! The file itself.

use std::io;

use triadica_diagram::Labels;
use triadica_diagram::report::{Report, ReportError};
use triadica_dyadic::{Context, Progress};
use triadica_triadic::{MetaModel, Model};

use crate::{data_in, html, page_with};

fn careers() -> Model {
    let k1 = Context::from_rows(&["x..", ".x.", "..x"]).unwrap();
    Model::Meta(MetaModel::new(k1, Context::from_rows(&["xx.", ".xx", "x.x"]).unwrap()).unwrap())
}

#[test]
fn names_stay_text() {
    let names = ["</script>", "R&D <1>", "<!--data-->"].map(String::from);
    let model = careers();
    let report = Report::new(&model, Labels::new(&names, &names, &names)).title("</title>&");
    let page = html(&report);
    assert_eq!(page.matches("</script>").count(), 2);
    assert!(!page.contains("<!--") && !page.contains("<1>"));
    assert!(page.contains("<title>&lt;/title>&amp;</title>"));
    assert_eq!(data_in(&page)["names"], serde_json::json!([names, names, names]));
}

#[test]
fn the_page_does_not_depend_on_the_number_of_threads() {
    let page = |threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| page_with(&careers(), |report| report))
    };
    assert!(page(1) == page(3));
}

#[test]
fn a_stopped_report_writes_nothing() {
    let (model, progress, mut page) = (careers(), Progress::new(), Vec::new());
    progress.stop();
    let report = Report::new(&model, Labels::new(&[], &[], &[])).progress(&progress);
    assert!(matches!(report.write_html(&mut page), Err(ReportError::Stopped)));
    assert!(page.is_empty());
}

#[test]
fn a_full_disk_is_an_error() {
    let result = Report::new(&careers(), Labels::new(&[], &[], &[])).write_html(&mut [0; 100][..]);
    assert!(
        matches!(result, Err(ReportError::Io(cause)) if cause.kind() == io::ErrorKind::WriteZero)
    );
}
