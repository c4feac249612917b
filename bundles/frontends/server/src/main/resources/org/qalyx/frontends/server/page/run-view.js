// One run: its progress, then its report and files, or why there are none.
import {api} from './api.js';
import {byId, element, hint} from './dom.js';
import {open} from './draft.js';
import {ask, failureText, reporting} from './messages.js';
import {poll} from './polling.js';
import {badge, changes, isUnderWay, whenAndWhich} from './run-facts.js';

/** @typedef {import('./types.js').Run} Run */

const POLL_MILLIS = 300;
const REPORT = 'report.html';
const MAIN_FILES = [REPORT, 'results.xlsx', 'results.json', 'psa.csv'];
const ENDINGS = {
  cancelled: 'This run was cancelled, so it has no results.',
  interrupted: 'The service stopped during this run. Reopen its inputs to run it again.',
  failed: 'This run failed.',
};

/** @param {AbortSignal} left @param {string} id */
export function showRun(left, id) {
  for (const part of ['outcome', 'run-status', 'run-facts']) byId(part).replaceChildren();
  byId('run-name').textContent = 'Run';
  byId('under-way').hidden = true;
  left.addEventListener('abort', () => byId('outcome').replaceChildren());
  byId('cancel').onclick = reporting(() => api.cancel(id));
  byId('reopen').onclick = reporting(async () => {
    if (await open(await api.submission(id))) location.hash = 'model';
  });
  byId('delete').onclick = reporting(async () => {
    if (!await ask('Delete this run, with its inputs and results? This cannot be undone.', 'Delete the run')) return;
    await api.remove(id);
    location.hash = 'runs';
  });
  let inputs;
  return poll(left, POLL_MILLIS, async () => {
    inputs ??= await api.submission(id);
    const run = await api.run(id);
    if (!left.aborted) draw(run, inputs);
    return isUnderWay(run);
  });
}

/** @param {Run} run @param {import('./types.js').Submission} inputs */
function draw(run, inputs) {
  byId('run-name').textContent = run.name;
  if (byId('run-status').textContent !== run.status) {
    byId('run-status').replaceChildren(badge(run));
    byId('run-facts').replaceChildren(whenAndWhich(run), changes(inputs));
  }
  byId('under-way').hidden = !isUnderWay(run);
  byId('delete').hidden = isUnderWay(run);
  if (isUnderWay(run)) drawProgress(run);
  else if (run.status === 'done') byId('outcome').replaceChildren(...results(run));
  else byId('outcome').replaceChildren(element('div', {className: 'card'}, ...failureText({message: run.error || ENDINGS[run.status], faults: run.faults})));
}

/** @param {Run} run */
function drawProgress({status, progress}) {
  const {label, done, total} = progress ?? {};
  const stage = status === 'queued' ? 'Waiting for earlier runs' : label || 'Working';
  byId('progress-label').textContent = total ? `${stage}: ${done.toLocaleString()} of ${total.toLocaleString()}` : `${stage}…`;
  if (total) byId('progress').value = done / total;
  else byId('progress').removeAttribute('value');
}

/** @param {Run} run */
function results({id, files}) {
  const link = (name) => element('a', {href: api.fileAddress(id, name), download: name.split('/').pop()}, name);
  const others = files.filter((name) => !MAIN_FILES.includes(name));
  const downloads = element('div', {className: 'card downloads'},
    element('b', {}, 'Download'),
    ...MAIN_FILES.filter((name) => files.includes(name)).map(link),
    others.length > 0 && element('details', {},
      element('summary', {}, `Other files (${others.length})`), element('div', {className: 'downloads'}, ...others.map(link))));
  if (!files.includes(REPORT)) return [downloads];
  const loading = hint('Loading the report…');
  // Without allow-same-origin, the report can reach neither this page nor the API.
  const sandbox = 'allow-scripts allow-downloads';
  return [downloads, loading, element('iframe', {title: 'Report', sandbox, src: api.fileAddress(id, REPORT), onload: () => loading.remove()})];
}
