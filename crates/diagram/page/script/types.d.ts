// What `src/report/document.rs` writes into the page. Sets are ascending lists of indices.

/** 0 for objects and extents, 1 for attributes and intents, 2 for conditions and modi. */
type Dimension = number;

/** Lists of numbers, for `packed.js` to read. */
type Packed = string;

interface ReportData {
  title: string;
  kind: "dyadic" | "meta-model" | "triadic";
  /** By dimension. Of very many objects, only the first are listed. */
  names: string[][];
  objectCount: number;
  /** By dimension, the least sizes that the report was asked for. */
  minimum: number[];
  incidence: { rows: Packed; rowPatterns: Packed; patterns: Pattern[] };
  classes: ConditionClass[];
  hasAllClasses: boolean;
  k2Lattice: Drawing | null;
  triconcepts: PackedTriconcepts | null;
}

interface Pattern {
  conditions: number[];
  attributes: number[];
}

interface ConditionClass {
  conditions: number[];
  base: Base;
  associations: Associations | null;
  lattice: Drawing | null;
}

interface Base {
  minSupport: number;
  supported: RuleList;
  impossible: RuleList;
  ofEmptyColumns: number;
}

interface RuleList {
  count: number;
  rules: Rule[];
}

type Rule = [premise: number[], conclusion: number[], support: number, novelty: "new" | "shortened" | null];

/** Every productive rule with at least `minSupport` objects. */
interface Associations {
  minSupport: number;
  /** Each is its support, its number of exceptions, its conclusion, and then its premise. */
  rules: Packed;
  /** The pairs of a conclusion and the number of objects that have it. */
  conclusions: Packed;
}

type LabelRole = "attributes" | "objects";
type Alignment = "left" | "centre" | "right";

interface Drawing {
  svg: string;
  /** Which of the concepts with at least `minSupport` objects are drawn. */
  choice: "all" | "stable" | "combinations";
  minSupport: number;
  concepts: [support: number, intent: number[] | null][];
  labelling: "reduced" | "counts";
  maxNames: number;
  /** In the order of the SVG. In the offset from the node to the label's anchor, y grows upward. */
  labels: [node: number, role: LabelRole, offset: number[], size: number[], align: Alignment, hasLeader: boolean, lines: string[]][];
}

interface PackedOrder {
  /** By class: the size of its set, and those members that the page knows. */
  sizes: number[];
  members: Packed;
  covers: Packed;
}

interface PackedTriconcepts {
  minSupport: number;
  count: number;
  /** For each triconcept, its class in each dimension. */
  listed: number[][];
  orders: PackedOrder[];
  /** For each node of the diagram, its triconcept. */
  drawn: number[];
  svg: string;
  notes: string[];
}

// What the script makes of it.

interface Order {
  sets: [size: number, members: number[]][];
  /** The pairs (lower, upper). */
  covers: number[][];
}

type Triconcepts = Omit<PackedTriconcepts, "orders"> & { orders: Order[] };

/** A cross table: for each row, the columns that it has. */
interface Table {
  rows: number[][];
  rowDimension: Dimension;
  columnDimension: Dimension;
}

/** A set of conditions, resolved to its class. */
interface Resolved {
  /** The largest set with the same conditional context. */
  closure: number[];
  remaining: number[];
  table: Table;
  /** Missing if the page had no room for it. */
  listed: ConditionClass | undefined;
}

/** A triconcept, or with a dimension, a class of that order. */
interface Subject {
  index: number;
  dimension?: Dimension;
}

/** A rule with a confidence. */
interface Association {
  premise: number[];
  conclusion: number;
  support: number;
  withPremise: number;
  withConclusion: number;
  confidence: number;
  lift: number;
  /** The leverage times the square of the number of objects, which is a whole number. */
  excess: number;
}

type Measure = "support" | "confidence" | "lift" | "excess";

/** The least support, and the least confidence. */
interface Limits {
  support: number;
  percent: number;
}

/** The rules at one point of the plot. */
interface Spot extends Pick<Association, "support" | "withPremise" | "confidence"> {
  colour: number;
  rules: Association[];
}

type Content = Node | string | false | null | undefined;
