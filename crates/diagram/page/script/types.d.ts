// What `src/report/document.rs` writes into the page. Sets are ascending lists of indices.

/** 0 for objects and extents, 1 for attributes and intents, 2 for conditions and modi. */
type Dimension = number;

interface ReportData {
  title: string;
  kind: "dyadic" | "meta-model" | "triadic";
  /** By dimension. Of very many objects, only the first are listed. */
  names: string[][];
  objectCount: number;
  /** By dimension, the least sizes that the report was asked for. */
  minimum: number[];
  incidence: { rows: number[][]; rowPatterns: number[][]; patterns: Pattern[] };
  classes: ConditionClass[];
  hasAllClasses: boolean;
  k2Lattice: Drawing | null;
  triconcepts: Triconcepts | null;
}

interface Pattern {
  conditions: number[];
  attributes: number[];
}

interface ConditionClass {
  conditions: number[];
  base: Base;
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

interface Drawing {
  svg: string;
  minSupport: number;
  concepts: [support: number, intent: number[] | null][];
}

interface Triconcepts {
  minSupport: number;
  count: number;
  /** For each triconcept, its class in each dimension. */
  listed: number[][];
  orders: { sets: [size: number, members: number[]][]; covers: [lower: number, upper: number][] }[];
  /** For each node of the diagram, its triconcept. */
  drawn: number[];
  svg: string;
  notes: string[];
}

// What the script makes of it.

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

type Content = Node | string | false | null | undefined;
