// The stored runs, newest first, and the choice of two to compare.
import {api} from './api.js';
import {byId, element, hint, refill} from './dom.js';
import {poll} from './polling.js';
import {badge, link, whenAndWhich} from './run-facts.js';

const PAGE = 25;
const POLL_MILLIS = 2000;

/** @type {Map<string, string>} the time of submission by id; it holds across pages of the list */
const ticked = new Map();

/** @param {AbortSignal} left @param {string} [before] */
export function showRuns(left, before) {
  let drawn = '';
  byId('runs').replaceChildren();
  byId('newer').hidden = !before;
  drawTicked();
  return poll(left, POLL_MILLIS, async () => {
    const {runs} = await api.runs(PAGE + 1, before);
    const state = JSON.stringify(runs.map(({id, name, status}) => [id, name, status]));
    if (left.aborted || state === drawn) return true;
    drawn = state;
    refill(byId('runs'), runs.length ? runs.slice(0, PAGE).map(row) : [element('li', {}, 'No runs yet. Open a model and run it.')]);
    byId('older').hidden = runs.length <= PAGE;
    byId('older').onclick = () => { location.hash = `runs/${runs[PAGE - 1].id}`; };
    return true;
  });
}

/** For a change of view, after which a ticked run may be gone. */
export const untickAll = () => ticked.clear();

/** @param {import('./types.js').Run} run */
function row(run) {
  const box = element('input', {
    type: 'checkbox', id: `tick-${run.id}`, checked: ticked.has(run.id), disabled: run.status !== 'done',
    'aria-label': `Compare ${run.name}, ${whenAndWhich(run)}`,
    onchange: () => {
      if (box.checked) ticked.set(run.id, run.submitted);
      else ticked.delete(run.id);
      drawTicked();
    },
  });
  return element('li', {}, box, element('div', {}, link(run), hint(whenAndWhich(run))), badge(run));
}

function drawTicked() {
  byId('compare').disabled = ticked.size !== 2;
  byId('ticked').textContent = ticked.size === 2 ? '2 ticked' : `Tick two finished runs${ticked.size ? ` (${ticked.size} ticked)` : ''}`;
}

byId('newer').onclick = () => { location.hash = 'runs'; };
byId('compare').onclick = () => {
  const oldestFirst = [...ticked].sort(([, a], [, b]) => new Date(a) - new Date(b));
  location.hash = ['compare', ...oldestFirst.map(([id]) => id)].join('/');
};
