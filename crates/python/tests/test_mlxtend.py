import pandas as pd
import pytest
from mlxtend.frequent_patterns import association_rules, fpgrowth
from mlxtend.preprocessing import TransactionEncoder

import triadica as tr


def in_order(frame):
    key = [(sorted(it.antecedents), sorted(it.consequents)) for it in frame.itertuples()]
    return frame.iloc[sorted(range(len(frame)), key=key.__getitem__)].reset_index(drop=True)


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
@pytest.mark.parametrize("kind", ["all", "luxenburger"])
def test_the_columns_and_the_values_are_mlxtends(baskets, kind):
    baskets = [[*basket, "in every basket"] for basket in baskets]
    encoder = TransactionEncoder().fit(baskets)
    frame = pd.DataFrame(encoder.transform(baskets), columns=encoder.columns_)
    # No rule can lie on these thresholds, where floats might round the other way.
    itemsets = fpgrowth(frame, min_support=8.5 / len(frame), use_colnames=True)
    theirs = association_rules(itemsets, num_itemsets=len(frame), min_threshold=0.30001)

    rules = tr.from_table(frame).rules(min_support=9, min_confidence=0.30001, kind=kind)
    ours = rules.to_mlxtend()
    ours = ours[ours.antecedents.map(len) > 0]
    if kind == "all":
        theirs = theirs[theirs.consequents.map(len) == 1]
    else:
        theirs = theirs.merge(ours[["antecedents", "consequents"]])
    assert len(ours) > 100
    pd.testing.assert_frame_equal(in_order(ours), in_order(theirs), atol=1e-9)
