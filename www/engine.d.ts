/** Loadwright's solver, with no interface. Lengths and weights are in the job's units. */

export type Side = "length" | "width" | "height";

export interface Units {
  length?: "mm" | "cm" | "m" | "in" | "ft";
  weight?: "g" | "kg" | "t" | "lb";
}

export interface Sizes {
  length: number;
  width: number;
  height: number;
}

export interface Corner {
  x: number;
  y: number;
  z: number;
}

export interface Axle {
  x: number;
  empty_load?: number;
  max_load: number;
}

export interface Obstacle extends Sizes {
  x: number;
  y: number;
  z?: number;
}

export interface OnBoard extends Obstacle {
  weight?: number;
  max_load?: number;
  stop?: number;
}

export interface Container extends Sizes {
  id: string;
  kind?: "container" | "vehicle" | "pallet" | "carton";
  max_line_load?: number;
  available?: number;
  cost?: number;
  max_weight?: number;
  tare?: number;
  door?: { width: number; height: number };
  clearance?: { walls?: number; roof?: number };
  axles?: [Axle, Axle];
  semi_trailer?: { kingpin: number; steering: Axle; driving: Axle; trailer: Axle; min_driving_share?: number };
  obstacles?: Obstacle[];
  on_board?: OnBoard[];
}

export interface Item extends Sizes {
  id: string;
  /** Its article number or barcode. */
  code?: string;
  kind?: "carton" | "pallet" | "crate" | "drum";
  quantity?: number;
  weight?: number;
  value?: number;
  vertical?: Side[];
  turn?: boolean;
  /** For a shape, the cuboids that it is made of. */
  parts?: (Partial<Corner> & Sizes)[];
  turn_over?: boolean;
  max_load?: number;
  max_pressure?: number;
  stackable?: boolean;
  floor_only?: boolean;
  max_stack?: number;
  stop?: number;
  priority?: number;
  order?: string;
  group?: string;
  together?: boolean;
  loose?: boolean;
}

export interface Pallet {
  length: number;
  width: number;
  deck_height: number;
  tare?: number;
  max_weight?: number;
  max_height?: number;
  overhang?: { length?: number; width?: number };
  stacking?: "column" | "interlocked";
  slip_sheet?: { thickness: number; weight?: number };
  stackable?: boolean;
}

export interface Rules {
  min_support?: number;
  max_offset?: number;
  height_tolerance?: number;
  apart?: [string, string][];
  /** Gives up some fill for fewer, larger blocks of like pieces. */
  simple?: boolean;
  stow?: "spread" | "front";
  even?: boolean;
  restow?: boolean;
  spare_loads?: number;
}

export interface Job {
  format?: "loadwright-job";
  version?: 1;
  units?: Units;
  goal?: "ship" | "fill" | "smallest";
  smallest?: { measure?: "volume" | "area" | "sides"; fixed?: Side[] };
  containers: Container[];
  items: Item[];
  rules?: Rules;
  /** With one, the cargo is first stacked on such pallets. */
  pallet?: Pallet;
}

export interface Placement extends Corner, Sizes {
  item: string;
  /** For a shape, in the container's coordinates. */
  parts?: (Corner & Sizes)[];
  /** An index into its load's `pallets`. */
  pallet?: number;
  /** The length of the timber bed under it. */
  bed?: number;
  /** Only in a plan that the user has adjusted. */
  locked?: boolean;
}

export interface Deck extends Corner, Sizes {
  /** The `z` of the underside of each slip sheet. */
  sheets?: number[];
}

export type Method = "auto" | "beam" | "walls" | "layers" | "contour" | "exact" | "one-block" | "four-block" | "tabu" | "recursive";

export type Reason =
  | "too-large"
  | "door"
  | "too-heavy"
  | "no-room"
  | "axles"
  | "balance"
  | "crushing"
  | "floor-only"
  | "stop"
  | "priority"
  | "order"
  | "apart"
  | "together"
  | "unstable"
  | "removed";

export interface Plan {
  format: "loadwright-plan";
  version: 1;
  units: Required<Units>;
  /** True only when proven. */
  optimal: boolean;
  /** True only when proven. */
  cannot_all_fit?: boolean;
  /** No plan is better by more than this share, in value loaded or in the enclosure's measure. */
  within?: number;
  /** For the goal `smallest`. */
  enclosure?: Sizes;
  /** For the goal `ship`: fewer containers cannot do. */
  at_least?: { containers: number; by: "volume" | "weight" | "size" | "floor" };
  loads: { container: string; placements: Placement[]; pallets?: Deck[] }[];
  left: { item: string; quantity: number; reason: Reason }[];
}

export interface Options<Result = Plan> {
  /** Wall time for everything. By default 5, or no limit if `effort` is given. */
  seconds?: number;
  /** A reproducible amount of work: the same job, seed and effort give the same plan anywhere. */
  effort?: number;
  /** With any settings after a colon, as in `walls:m=100`. */
  method?: Method | `${"walls" | "contour"}:${string}`;
  seed?: number;
  /** How many workers share the search. By default, as many as suit the device. */
  workers?: number;
  /** Stops the search. The promise then resolves to the best plan so far, if there is one. */
  signal?: AbortSignal;
  /** Called with the first plan, and then with better ones. */
  onPlan?: (plan: Result) => void;
}

/**
 * Plans a job. Every plan has passed the checker.
 *
 * It rejects with an `Error` whose `name` is `InputError` (the message names the place and the
 * cause), `LimitError`, `AbortError`, `LoadError`, `WorkerError` or `SolverError`.
 */
export function solve(job: Job, options?: Options): Promise<Plan>;

/** The same, with the job and the plans as JSON text. */
export function solveText(job: string, options?: Options<string>): Promise<string>;

/** Starts the workers ahead of the first job. */
export function warmUp(): void;
