// The embedded page's side of the conversation with its <load-planner> element.

/** @import { Settings } from "./load-planner.d.ts" */

/** The only origin that is listened to, and spoken to. */
const host = new URLSearchParams(location.search).get("host") ?? "";
const hasHost = /^https?:\/\/[^/*]+$/.test(host);

/** @param {object} message */
const post = (message) => hasHost && parent.postMessage({ loadwright: message }, host);

/** @param {{type: "plan", job: string, plan: string, violations: string[]} | {type: "fault", message: string}} news */
export function send(news) {
  const detail = news.type === "plan" ? { job: JSON.parse(news.job), plan: JSON.parse(news.plan), violations: news.violations } : { message: news.message };
  post({ type: news.type, detail });
}

/** @param {(kind: string, text: string, plan: string) => boolean} obey Says whether it could. See src/ui/frame/embed.rs. */
export function connect(obey) {
  /** @type {Settings} */
  const all = {};
  addEventListener("message", ({ source, origin, data }) => {
    if (source !== parent || origin !== host || !data?.loadwright) return;
    /** @type {Settings & {solve?: boolean}} */
    const changed = data.loadwright;
    const { job, plan, containers, units, theme } = Object.assign(all, changed);
    if (theme) document.documentElement.dataset.theme = theme;
    const items = [{ id: "-", length: 1, width: 1, height: 1 }];
    /** @type {[unknown, string, unknown, unknown?][]} */
    const commands = [
      [changed.units, "units", units],
      [changed.containers, "containers", { units, containers, items }],
      [job && (changed.job || changed.plan), "job", { units, containers, ...job }, plan],
      [changed.solve, "solve", null],
    ];
    // After a fault the rest is left undone, or another job than the host's would be planned.
    commands.every(([isDue, kind, value, plan]) => !isDue || obey(kind, JSON.stringify(value), plan ? JSON.stringify(plan) : ""));
  });
  post({ type: "ready" });
}
