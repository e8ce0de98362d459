// The types for arranging a line diagram by hand.

interface Point {
  x: number;
  y: number;
}

interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Where the parts of a line diagram are. It is never changed; a move makes a new one. */
interface Figure {
  nodes: Point[];
  /** The pairs (lower, upper), in the order of the SVG's edges. */
  covers: number[][];
  labels: FigureLabel[];
}

interface FigureLabel {
  node: number;
  role: LabelRole;
  /** From the node to the anchor: the point at half height that the lines are aligned to. */
  offset: Point;
  width: number;
  height: number;
  align: Alignment;
  lines: string[];
  /** If so it has a leader, wherever the other circles are. */
  isFar: boolean;
  hasLeader: boolean;
}

/** A node, or one of its labels by its place among all. */
interface Handle {
  node: number;
  label?: number;
}

/** What a stage needs to let its circles and labels be moved. Steps and points are those of the picture. */
interface Mover {
  handleAt(point: Point, scale: number, nearNode: number | undefined): Handle | undefined;
  pickUp(handle: Handle, isOpposite: boolean): void;
  dragBy(step: Point, scale: number): void;
  /** Ends a drag. */
  drop(): void;
  putDown(): void;
  putBack(): void;
  /** Whether it had a use for the key. */
  press(event: KeyboardEvent, chosen: number | undefined): boolean;
  /** The SVG as it is now arranged. */
  picture(source: string): string;
}

interface Gestures {
  /** With no event, the pointer has left. */
  hover(event: PointerEvent | undefined): void;
  click(event: PointerEvent): void;
  startDrag(first: PointerEvent): Drag;
}

interface Drag {
  move(event: PointerEvent): void;
  end?(): void;
  cancel?(): void;
}

/** As much as `parseLayout` has checked. */
interface LayoutFile {
  given?: unknown;
  side?: unknown;
  concepts: SavedConcept[];
}

interface SavedConcept {
  intent: string[];
  position?: unknown;
  attribute_label?: SavedLabel;
  object_label?: SavedLabel;
}

interface SavedLabel {
  offset?: unknown;
  align: Alignment;
  leader?: unknown;
}
