// Chooses the view that the page opens on: the one that has most to say about this model.

import { associationsUnder } from "./associations.js";
import { data } from "./model.js";
import { selection } from "./selection.js";

/** Among fewer objects, a share with exceptions means little, and each object can be looked at. */
const FEW_OBJECTS = 30;
/** An exact rule speaks of the data as a whole if it covers this share of the objects. */
const TELLING_SHARE = 0.1;

/** The id of that view's tab. */
export function openingTab() {
  const { resolved } = selection;
  const { base, lattice } = resolved?.listed ?? {};
  const exact = base?.supported.rules.filter(([premise]) => premise.length > 0) ?? [];
  const isWhole = lattice?.choice === "all";
  const isTelling = exact.some(([, , support]) => support >= TELLING_SHARE * data.objectCount);
  // A stem base that was searched only at its very top holds a few accidents of the most common attributes.
  const isSearched = (base?.minSupport ?? 0) <= Math.max(TELLING_SHARE * data.objectCount, data.minimum[0]);
  if ((data.objectCount < FEW_OBJECTS && (isWhole || exact.length > 0)) || (isTelling && isSearched)) return "rules-tab";

  const rules = (resolved && associationsUnder(resolved)?.rules) ?? [];
  if (rules.some((rule) => rule.premise.length > 0)) return "associations-tab";
  const hasBoxes = (data.triconcepts?.count ?? 0) > 3;
  return isWhole || exact.length > 0 || !hasBoxes ? "rules-tab" : "triconcepts-tab";
}
