use proptest::prelude::*;
use triadica_implications::{Implication, Unconditional};
use triadica_oracle::{Mask, full, random::*, set, subset};
use triadica_triadic::MetaModel;

use crate::conditional::general;

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn a_premise_is_new_if_the_stem_base_of_k1_lacks_it((k1, k2) in meta_model(12, 8, 2)) {
        let model = MetaModel::new(k1.context(), k2.context()).unwrap();
        let (reference, of_k1) = (Unconditional::stem_base_of_k1(&model), k1.stem_base());
        for (kept, _) in k2.concepts() {
            for (premise, closure, _) in k1.emptied(!kept).stem_base().into_iter().filter(|rule| rule.2 > 0) {
                prop_assert!(subset(closure, k1.closure(premise)), "it holds in K1");
                let is_new = of_k1.iter().all(|rule| rule.0 != premise);
                prop_assert_eq!(reference.lacks(&Implication::new(set(premise), set(closure))), is_new);
            }
        }
    }

    #[test]
    fn a_triadic_rule_is_new_if_some_condition_refutes_it(cube in cube(4, 4, 3), sides: [Mask; 2]) {
        let [premise, conclusion] = sides.map(|side| side & full(cube.attributes));
        let is_refuted = cube.layers.iter().any(|layer| !subset(conclusion, layer.closure(premise)));
        let reference = Unconditional::under_every_condition(&general(&cube));
        prop_assert_eq!(reference.lacks(&Implication::new(set(premise), set(conclusion))), is_refuted);
    }
}
