// The calls to the service.
import {signIn} from './session.js';

/** A refusal, or with status 0 no answer at all. */
export class ApiError extends Error {
  /** @param {number} status @param {string} message @param {import('./types.js').Fault[]} [faults] */
  constructor(status, message, faults = []) {
    super(message);
    this.status = status;
    this.faults = faults;
  }
}

/** A seed has up to 19 digits, more than a JavaScript number holds, so the page keeps it as text. */
const SEED = /("seed"\s*:\s*)(-?\d+)(?=\s*[,}])/g;

/** @type {(method: string, path: string, body?: object) => Promise<any>} */
async function call(method, path, body) {
  const content = body && {headers: {'Content-Type': 'application/json'}, body: JSON.stringify(body)};
  let response;
  let text;
  try {
    response = await fetch(`api/${path}`, {method, ...content});
    text = await response.text();
  } catch {
    throw new ApiError(0, 'The service does not answer. Check that it is running; your edits are still on this page.');
  }
  if (response.status === 401) return signIn().then(() => call(method, path, body));
  const isJson = text && response.headers.get('Content-Type')?.includes('json');
  const reply = isJson ? JSON.parse(text.replace(SEED, '$1"$2"')) : {};
  if (response.ok) return reply;
  throw new ApiError(response.status, reply.error ?? `The service answered with status ${response.status}.`, reply.faults);
}

const part = encodeURIComponent;
const diffPath = (a, b) => `diff?a=${part(a)}&b=${part(b)}`;

export const api = {
  plugins: () => call('GET', 'plugins'),
  examples: () => call('GET', 'examples'),
  example: (id) => call('GET', `examples/${part(id)}`),
  check: (submission) => call('POST', 'check', submission),
  submit: (submission) => call('POST', 'runs', submission),
  runs: (limit, before) => call('GET', `runs?limit=${limit}${before ? `&before=${part(before)}` : ''}`),
  run: (id) => call('GET', `runs/${part(id)}`),
  cancel: (id) => call('POST', `runs/${part(id)}/cancel`),
  remove: (id) => call('DELETE', `runs/${part(id)}`),
  submission: (id) => call('GET', `runs/${part(id)}/submission`),
  diff: (a, b) => call('GET', diffPath(a, b)),
  diffAddress: (a, b) => `api/${diffPath(a, b)}`,
  fileAddress: (id, name) => `api/runs/${part(id)}/files/${name.split('/').map(part).join('/')}`,
};
