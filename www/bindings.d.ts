/** What wasm-bindgen makes of src/bin/worker.rs. */

declare class WasmSolver {
  constructor(job: string, method: string, seed: bigint, member: number, members: number);
  runUntil(effort: number): void;
  effort(): number;
  revision(): number;
  isFinished(): boolean;
  isWaiting(): boolean;
  takeMessage(): BigUint64Array | undefined;
  receive(message: BigUint64Array): void;
  plan(isRough: boolean): string;
  free(): void;
}

declare const wasm_bindgen: {
  (options: { module_or_path: string }): Promise<unknown>;
  Solver: typeof WasmSolver;
};
