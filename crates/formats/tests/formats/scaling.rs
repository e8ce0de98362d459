use triadica_formats::{ErrorKind::*, Scaling, WarningKind};

use crate::{assert_reads, assert_refused, context, read_with, scale};

const AGES: &str = ",age\ng,10\nh,9\ni,\nj,65\n";

#[test]
fn a_nominal_scale_has_one_attribute_for_each_value() {
    let model =
        read_with(",eye colour\ng1,blue\ng2,brown\n", scale("nominal")).unwrap().into_model();
    assert_eq!(model.names().attributes(), ["eye colour=blue", "eye colour=brown"]);
    assert_eq!(context(&model).concepts().count(), 4);
}

#[test]
fn yes_no_columns_stay_single_unless_named() {
    let text = "name,ripe,form\ng,yes,oval\nh,no,\n";
    assert_reads(read_with(text, scale("nominal")), "ripe form=oval | g:xx h:..", &[]);
    assert_reads(
        read_with(text, scale("ripe=nominal; form=skip")),
        "ripe=yes ripe=no | g:x. h:.x",
        &[],
    );
}

#[test]
fn numbers_are_ordered_by_value() {
    assert_reads(
        read_with(AGES, scale("ordinal")),
        "age>=9 age>=10 age>=65 | g:xx. h:x.. i:... j:xxx",
        &[],
    );
    let expected = "age<=10 age<=18 age>=10 age>=18 | g:xxx. h:xx.. i:.... j:..xx";
    assert_reads(read_with(AGES, scale("age=interordinal:18,10")), expected, &[]);
}

#[test]
fn words_are_ordered_as_listed() {
    let text = ",size\ng,Large\nh,small\n";
    assert_reads(
        read_with(text, scale("size=ordinal:small<large")),
        "size>=small size>=large | g:xx h:x.",
        &[],
    );
    assert_refused(
        read_with(text, scale("size=ordinal:small<huge")),
        Malformed,
        &["line 2", "Large"],
    );
    assert_reads(read_with(text, scale("ordinal")), "size=Large size=small | g:x. h:.x", &[]);
}

#[test]
fn many_values_are_cut_at_their_deciles() {
    let text: String = (0..100).map(|n| format!("g{n},{n}\n")).collect();
    let reading = read_with(format!(",n\n{text}"), scale("ordinal")).unwrap();
    let deciles: Vec<_> = (1..10).map(|step| format!("n>={step}0")).collect();
    assert_eq!(reading.model().names().attributes(), deciles);
    assert_eq!(reading.warnings()[0].kind(), WarningKind::Scaling);
    let every = read_with(format!(",n\n{text}"), scale("ordinal:all")).unwrap();
    assert_eq!(every.model().names().attributes().len(), 100);
}

#[test]
fn decimal_commas_and_thousands() {
    let expected = "n>=-2.5 n>=1200.5 | g:xx h:x.";
    for text in [
        ";n\ng;1200,5\nh;-2,5\n",
        ";n\ng;1.200,5\nh;−2,5\n",
        ",n\ng,\"1,200.5\"\nh,-2.5\n",
        ";n\ng;1\u{a0}200,5\nh;-2,50\n",
    ] {
        assert_reads(read_with(text, scale("ordinal")), expected, &[]);
    }
    let warned = [WarningKind::Scaling];
    assert_reads(read_with(",n\ng,\"1,200\"\n", scale("ordinal")), "n>=1200 | g:x", &warned);
    assert_reads(
        read_with(";m;n\ng;0,5;1.200\n", scale("ordinal")),
        "m>=0.5 n>=1200 | g:xx",
        &warned,
    );
    assert_refused(read_with(";n\ng;1,5\nh;2.5\n", scale("ordinal")), Malformed, &["line 3"]);
}

#[test]
fn a_cell_that_is_no_number_is_never_passed_over() {
    let warned = [WarningKind::Scaling];
    let missing = [WarningKind::Scaling];
    assert_reads(read_with(",n\ng,2\nh,N/A\n", scale("ordinal")), "n>=2 | g:x h:.", &missing);
    assert_reads(read_with(",n\ng,2 kg\n", scale("ordinal")), "n=2 kg | g:x", &warned);
    assert_refused(
        read_with(",n\ng,2\nh,3\ni,about 4\n", scale("ordinal")),
        Malformed,
        &["line 4, column 2"],
    );
}

#[test]
fn naming_the_first_column_makes_it_data() {
    let warned = [WarningKind::GuessedLayout];
    assert_reads(read_with("age,town\n36,Lund\n", scale("nominal")), "town=Lund | 36:x", &warned);
    assert_reads(read_with("id,town\n36,Lund\n", scale("nominal")), "town=Lund | 36:x", &[]);
    let text = "form,size\noval,big\noval,small\n";
    assert_reads(
        read_with(text, scale("nominal,form=nominal")),
        "form=oval size=big size=small | 1:xx. 2:x.x",
        &[],
    );
}

#[test]
fn a_transposed_table_is_scaled_by_its_rows() {
    assert_reads(
        read_with(",g,h\nform,oval,round\n", scale("nominal").transpose(true)),
        "form=oval form=round | g:x. h:.x",
        &[],
    );
}

#[test]
fn rules_name_columns_as_they_are() {
    assert_reads(
        read_with(",\"w, in kg\",a=b\ng,2,z\n", scale("w, in kg=ordinal:1,3,a=b=nominal")),
        "w, in kg>=1 w, in kg>=3 a=b=z | g:x.x",
        &[],
    );
    assert_refused(read_with(AGES, scale("ages=ordinal")), UnknownName, &["did you mean \"age\""]);
    assert_refused(read_with(",a,b\ng,2,z\n", scale("a=ordinal")), ManyValued, &["\"z\""]);
    for rules in ["", "nominl", "age=ordinal:young", "nominal:3", "ordinal,age"] {
        assert_refused(rules.parse::<Scaling>(), InvalidOption, &[]);
    }
}

#[test]
fn a_comma_within_a_threshold_is_noticed() {
    for rules in ["p=ordinal:1,000", "ordinal:5,10,000", "ordinal:1,05"] {
        assert_refused(rules.parse::<Scaling>(), InvalidOption, &["commas separate thresholds"]);
    }
    let prices = read_with(",p\ng,900\nh,2000\n", scale("p=ordinal:1,500"));
    assert_reads(prices, "p>=1 p>=500 | g:xx h:xx", &[WarningKind::Scaling]);
}

#[test]
fn gaps_and_descriptions_get_a_warning() {
    for (text, expected) in [
        ("id,s\na,yes\nb,no\nc,NA", "s | a:x b:. c:."),
        ("id,s\na,y\nb,n\nc,?", "s | a:x b:. c:."),
        ("id,s\na,red\nb,red\nc,?", "s=red s=? | a:x. b:x. c:.x"),
    ] {
        assert_reads(read_with(text, scale("nominal")), expected, &[WarningKind::Scaling]);
    }
    let described = read_with("id,s\na,Age\nb,Price\nc,Date", scale("nominal"));
    assert_reads(described, "s=Age s=Price s=Date | a:x.. b:.x. c:..x", &[WarningKind::Scaling]);
}

#[test]
fn dates_prices_and_percentages_are_ordered() {
    let dates = ",d\ng,2021-03-04 08:30\nh,2020-12-31\n";
    let every = "d>=2020-12-31 d>=2021-03-04 08:30:00 | g:xx h:x.";
    assert_reads(read_with(dates, scale("ordinal")), every, &[]);
    let chosen = "d>=2020-01-01 d>=2021-01-01 | g:xx h:x.";
    assert_reads(read_with(dates, scale("d=ordinal:2021-01-01,2020-01-01")), chosen, &[]);
    assert_refused(read_with(dates, scale("d=ordinal:2021")), Malformed, &["2024-01-01"]);
    for text in [",p\ng,$10\nh,-$5\n", ",p\ng,10%\nh,-5 %\n", ";p\ng;10,00 €\nh;-5,00 €\n"] {
        assert_reads(read_with(text, scale("ordinal")), "p>=-5 p>=10 | g:xx h:x.", &[]);
        assert_reads(read_with(text, scale("p=ordinal:$1,$20")), "p>=1 p>=20 | g:x. h:..", &[]);
    }
    for text in [",p\ng,$10\nh,€5\n", ",p\ng,10%\nh,0.5\n"] {
        assert_refused(read_with(text, scale("ordinal")), Malformed, &["line 3", "unit"]);
    }
}
