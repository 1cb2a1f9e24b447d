// Writes the types of jobs and plans into www/engine.d.ts, from the schemas in docs/.
// With --check it changes nothing, and fails if the file is out of date.

import { readFileSync, writeFileSync } from "node:fs";

/**
 * The part of JSON Schema that the model's types come out as.
 * @typedef {object} Schema
 * @property {string} [description]
 * @property {string} [$ref]
 * @property {Record<string, Schema>} [$defs]
 * @property {string | string[]} [type]
 * @property {unknown} [const]
 * @property {unknown} [default]
 * @property {unknown[]} [enum]
 * @property {Schema[]} [oneOf]
 * @property {Schema[]} [anyOf]
 * @property {Schema} [items]
 * @property {number} [minItems]
 * @property {number} [maxItems]
 * @property {Record<string, Schema>} [properties]
 * @property {Schema | boolean} [additionalProperties]
 * @property {string[]} [required]
 */

const FILE = "www/engine.d.ts";
const MARK = "// From here on, scripts/schemas writes this file from the model.\n";

/** @type {(name: string) => Schema} */
const read = (name) => JSON.parse(readFileSync(`docs/${name}.schema.json`, "utf8"));
const job = read("job");
const plan = read("plan");
const definitions = { ...job.$defs, ...plan.$defs };

/** Objects and choices get a name. A length, a version and the like are spelt out where they are used. */
const isNamed = (/** @type {Schema} */ schema) => Boolean(schema.properties ?? schema.oneOf);

/**
 * The schemas say what the engine reads. A job is typed as that. A plan is typed as the engine
 * writes it, with every default filled in.
 * @typedef {"job" | "plan"} Within
 */

/** @type {(schema: Schema, within: Within) => string} */
function typeOf(schema, within) {
  if (schema.$ref) {
    const name = schema.$ref.replace("#/$defs/", "");
    const target = definitions[name];
    if (!isNamed(target)) return typeOf(target, within);
    return within === "plan" && target.properties && job.$defs?.[name] ? `Required<${name}>` : name;
  }
  if ("const" in schema) return JSON.stringify(schema.const);
  if (schema.enum) return schema.enum.map((value) => JSON.stringify(value)).join(" | ");
  // The engine reads null as a field that is left out, and never writes it.
  const choices = (schema.oneOf ?? schema.anyOf)?.filter((choice) => choice.type !== "null");
  if (choices) return choices.map((choice) => typeOf(choice, within)).join(" | ");
  const type = [schema.type].flat().find((type) => type !== "null");
  if (type === "integer") return "number";
  if (type === "number" || type === "string" || type === "boolean") return type;
  if (type === "array" && schema.items) {
    const item = typeOf(schema.items, within);
    const isTuple = schema.minItems && schema.minItems === schema.maxItems;
    return isTuple ? `[${Array(schema.minItems).fill(item).join(", ")}]` : `${item}[]`;
  }
  if (typeof schema.additionalProperties === "object") return `Record<string, ${typeOf(schema.additionalProperties, within)}>`;
  throw new Error(`scripts/types.js has no TypeScript for ${JSON.stringify(schema)}`);
}

/** @type {(schema: Schema, indent: string) => string} */
function comment({ description }, indent) {
  if (!description) return "";
  const lines = description.split("\n");
  if (lines.length === 1) return `${indent}/** ${description} */\n`;
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"].map((line) => `${indent}${line}\n`).join("");
}

/** @type {(name: string, schema: Schema, within: Within) => string} */
function declaration(name, schema, within) {
  if (!schema.properties) return `${comment(schema, "")}export type ${name} = ${typeOf(schema, within)};\n`;
  const members = Object.entries(schema.properties).map(([key, member]) => {
    // A plan's units have no default in the schema, because a plan without them is in its job's.
    const isAlwaysWritten = within === "plan" && ("default" in member || key === "units");
    const mark = schema.required?.includes(key) || isAlwaysWritten ? "" : "?";
    return `${comment(member, "  ")}  ${key}${mark}: ${typeOf(member, within)};\n`;
  });
  return `${comment(schema, "")}export interface ${name} {\n${members.join("")}}\n`;
}

const declarations = [declaration("Job", job, "job"), declaration("Plan", plan, "plan")];
for (const [name, schema] of Object.entries(definitions)) {
  if (isNamed(schema)) declarations.push(declaration(name, schema, job.$defs?.[name] ? "job" : "plan"));
}

const before = readFileSync(FILE, "utf8");
const after = [before.split(MARK)[0] + MARK, ...declarations].join("\n");
if (!process.argv.includes("--check")) {
  writeFileSync(FILE, after);
} else if (after !== before) {
  console.error(`${FILE} is out of date: run scripts/schemas`);
  process.exitCode = 1;
}
