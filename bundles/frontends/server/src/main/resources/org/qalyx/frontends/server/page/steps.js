// Writes the steps of an extrapolation as one line of YAML, and reads such a line back.

/** @typedef {{method: string, values: Record<string, string>}} Step each value as it is written in YAML */

/** Kinds of argument that take one value. The others are lists or mappings, which the user types as YAML. */
const SINGLE = new Set(['number', 'integer', 'flag', 'text', 'trajectory', 'column']);
const NEEDS_NO_QUOTES = /^-?[\w.(][\w.%+\-*/^() ]*$/;

/** @type {(typed: string, kind: string) => string} */
export const toYaml = (typed, kind) => !SINGLE.has(kind) || NEEDS_NO_QUOTES.test(typed) ? typed : JSON.stringify(typed);

/** @type {(yaml: string, kind: string) => string} */
export function toTyped(yaml, kind) {
  if (!SINGLE.has(kind)) return yaml;
  if (/^'.*'$/.test(yaml)) return yaml.slice(1, -1).replaceAll("''", "'");
  try {
    return yaml.startsWith('"') ? JSON.parse(yaml) : yaml;
  } catch {
    return yaml;
  }
}

/** @param {Step[]} steps */
export function write(steps) {
  const mappings = steps.map(({method, values}) =>
    `{${Object.entries({method, ...values}).map(([name, value]) => `${name}: ${value}`).join(', ')}}`);
  return mappings.length === 1 ? mappings[0] : `[${mappings.join(', ')}]`;
}

/** @type {(yaml: string) => Step[]|null} null for YAML that is beyond the form */
export function read(yaml) {
  const steps = (/^\[.*]$/.test(yaml) ? items(yaml) : [yaml]).map(readStep);
  return steps.includes(null) ? null : steps;
}

function readStep(yaml) {
  if (/^[\w-]+$/.test(yaml)) return {method: yaml, values: {}};
  if (!/^\{.*}$/.test(yaml)) return null;
  const entries = items(yaml).map((entry) => entry.match(/^(\w+): +(.+)$/)?.slice(1));
  if (entries.includes(undefined)) return null;
  const {method, ...values} = Object.fromEntries(entries);
  return method ? {method, values} : null;
}

/** Splits what is between the outer brackets at the commas that are neither quoted nor nested. */
function items(yaml) {
  const found = [''];
  let depth = 0;
  for (const [token] of yaml.slice(1, -1).matchAll(/"(?:\\.|[^"\\])*"|'[^']*'|./g)) {
    if (token === '[' || token === '{') depth++;
    if (token === ']' || token === '}') depth--;
    if (token === ',' && depth === 0) found.push('');
    else found[found.length - 1] += token;
  }
  return found.map((item) => item.trim());
}
