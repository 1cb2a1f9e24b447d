// Loadwright's solver, with no interface: a pool of workers that share each search.
// The types and their meaning are in engine.d.ts.

/** @import { Job, Options, Plan } from "./engine.d.ts" */
/** @import { Reply, Request } from "./protocol.d.ts" */

const BUILD = "%BUILD%";
const DEFAULT_SECONDS = 5;
/** Past this many, the work that every worker repeats outweighs the work that they share. */
const MOST_WORKERS = 8;
/** A worker that has not answered a stop within this many milliseconds is terminated. */
const STOP_GRACE = 50;
/** The leader works alone until its first plan, for at most this many milliseconds. */
const HEAD_START = 100;

/** @type {Set<Worker>} */
const idle = new Set();

/** One core is left to the page, except where there are only two. */
function suitableWorkers() {
  const cores = navigator.hardwareConcurrency || 2;
  return Math.min(cores > 2 ? cores - 1 : cores, MOST_WORKERS);
}

/** The first in the pool will lead the next search. */
function spawn() {
  const name = idle.size === 0 ? "leader" : "member";
  const worker = new Worker(new URL(`solver-worker.js?build=${BUILD}`, import.meta.url), { name });
  worker.addEventListener("error", (event) => {
    event.preventDefault();
    retire(worker);
  });
  return worker;
}

/** @param {Worker} worker */
function retire(worker) {
  idle.delete(worker);
  worker.terminate();
}

function hire() {
  const [worker = spawn()] = idle;
  idle.delete(worker);
  return worker;
}

/**
 * Asks a worker to stop, and takes it back into the pool if it does so promptly.
 * @param {Worker} worker
 */
function release(worker) {
  const timer = setTimeout(() => retire(worker), STOP_GRACE);
  worker.onerror = null;
  worker.onmessage = (/** @type {MessageEvent<Reply>} */ { data }) => {
    if (data.type !== "idle") return;
    clearTimeout(timer);
    if (idle.size < MOST_WORKERS) idle.add(worker);
    else retire(worker);
  };
  worker.postMessage(/** @satisfies {Request} */ ({ type: "leave" }));
}

/**
 * @param {string} name
 * @param {string} message
 */
function failure(name, message) {
  return Object.assign(new Error(message), { name });
}

/** @param {Options<string>} options */
function validate({ seconds, effort, seed, workers, ...others }) {
  const unknown = Object.keys(others).find((name) => !["method", "signal", "onPlan"].includes(name));
  if (unknown) throw failure("InputError", `options.${unknown}: there is no such option`);
  if (seconds !== undefined && !(typeof seconds === "number" && seconds >= 0)) {
    throw failure("InputError", "options.seconds: must be a number of 0 or more");
  }
  for (const [name, value] of Object.entries({ effort, seed, workers })) {
    const least = name === "workers" ? 1 : 0;
    if (value !== undefined && !(Number.isSafeInteger(value) && value >= least)) {
      throw failure("InputError", `options.${name}: must be a whole number of ${least} or more`);
    }
  }
}

/**
 * A port from each member of a team to each other one.
 * @param {number} size
 */
function connect(size) {
  /** @type {MessagePort[][]} */
  const ports = Array.from({ length: size }, () => []);
  ports.forEach((own, member) => {
    for (const others of ports.slice(member + 1)) {
      const { port1, port2 } = new MessageChannel();
      own.push(port1);
      others.push(port2);
    }
  });
  return ports;
}

export function warmUp() {
  while (idle.size < suitableWorkers()) idle.add(spawn());
}

/**
 * @param {string} job
 * @param {Options<string>} options
 */
export const solveText = (job, options = {}) => search("plan", job, options);

/**
 * For the pallet screen, and no part of the engine's interface. See `Studier` in crates/worker.
 * @param {string} jobs
 * @param {Options<string>} options
 */
export const studyText = (jobs, options) => search("study", jobs, { ...options, workers: 1 });

/**
 * @param {"plan" | "study"} task
 * @param {string} job
 * @param {Options<string>} options
 * @returns {Promise<string>}
 */
function search(task, job, options) {
  return new Promise((resolve, reject) => {
    validate(options);
    const { effort, method = "auto", seed = 0, signal, onPlan } = options;
    const seconds = options.seconds ?? (effort === undefined ? DEFAULT_SECONDS : Infinity);
    const deadline = Date.now() + 1000 * seconds;
    const stopped = () => failure("AbortError", "stopped before the first plan");
    if (signal?.aborted) throw stopped();
    const team = Array.from({ length: Math.min(options.workers ?? suitableWorkers(), MOST_WORKERS) }, hire);
    /** @type {string | undefined} */
    let best;
    /** @type {number | undefined} */
    let timer;

    /** @param {unknown} [error] */
    const finish = (error) => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", stop);
      team.splice(0).forEach(release);
      if (error || best === undefined) reject(error ?? stopped());
      else resolve(best);
    };
    // The leader answers with its last plan. If it is busy, the one before that will do.
    const stop = () => {
      team[0]?.postMessage(/** @satisfies {Request} */ ({ type: "stop" }));
      timer = setTimeout(() => finish(), STOP_GRACE);
    };
    /** @param {MessageEvent<Reply>} event */
    const onMessage = ({ data }) => {
      if (data.type === "done") finish();
      if (data.type === "failed") finish(Object.assign(failure(data.name, data.message), data.code && { code: data.code }));
      if (data.type !== "plan") return;
      best = data.plan;
      assignRest();
      try {
        onPlan?.(best);
      } catch (error) {
        finish(error);
      }
    };
    signal?.addEventListener("abort", stop);
    for (const worker of team) {
      worker.onmessage = onMessage;
      // An error event has no message when the worker's script could not be fetched.
      worker.onerror = ({ message }) =>
        finish(message ? failure("WorkerError", message) : failure("LoadError", "solver-worker.js did not load"));
    }

    const assignments = connect(team.length).map((ports, member) => () => {
      const worker = team[member];
      if (!worker) return;
      /** @type {Request} */
      const request = { type: "solve", build: BUILD, task, job, method, seed, effort: effort ?? Infinity, deadline, member, ports };
      worker.postMessage(request, ports);
    });
    // The others cannot help with the first plan, and would only take the leader's processor time.
    const assignRest = () => assignments.splice(0).forEach((assign) => assign());
    assignments.shift()?.();
    setTimeout(assignRest, HEAD_START);
  });
}

/**
 * @param {Job} job
 * @param {Options} options
 * @returns {Promise<Plan>}
 */
export async function solve(job, { onPlan, ...options } = {}) {
  /** @type {(key: string, value: unknown) => unknown} */
  const refuseNonFinite = (key, value) => {
    // JSON would turn these into null, which reads as "no limit".
    if (typeof value !== "number" || Number.isFinite(value)) return value;
    throw failure("InputError", `${key}: ${value} is not a finite number`);
  };
  /** @type {Plan | undefined} The last plan that was handed on, which is also the result. */
  let last;
  const parsing = onPlan && ((/** @type {string} */ plan) => onPlan((last = JSON.parse(plan))));
  const text = await solveText(JSON.stringify(job ?? null, refuseNonFinite), { ...options, onPlan: parsing });
  return last ?? JSON.parse(text);
}
