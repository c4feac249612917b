// The view in which a model is edited and sent to run.
import {api} from './api.js';
import {checkSoon} from './checking.js';
import {byId} from './dom.js';
import {change, draft, events, note, submission} from './draft.js';
import {offerMethods} from './extrapolation.js';
import {drawTabs} from './files.js';
import {reporting} from './messages.js';
import {listExamples} from './opening.js';
import {poll} from './polling.js';
import {changes} from './run-facts.js';

const PLUGINS_MILLIS = 3000;
let examplesListed = false;

/** @param {AbortSignal} left */
export function showModel(left) {
  return poll(left, PLUGINS_MILLIS, async () => {
    if (!examplesListed) await listExamples();
    examplesListed = true;
    if (!document.hidden && offerMethods((await api.plugins()).plugins) && draft.model) checkSoon();
    return true;
  });
}

async function run() {
  const sent = JSON.stringify(submission());
  byId('run').disabled = true;
  try {
    const {id} = await api.submit(submission());
    // The run now holds the edits, unless more were made while it was being sent.
    if (sent === JSON.stringify(submission())) note({edited: [], overridesEdited: false});
    drawTabs();
    location.hash = `run/${id}`;
  } finally {
    byId('run').disabled = false;
  }
}

/** The list of overrides may be far down the page, so they are repeated where the run starts. */
const showApplied = () => byId('applied').replaceChildren(...changes(submission()).children);

events.addEventListener('change', showApplied);
events.addEventListener('open', () => {
  showApplied();
  byId('welcome').hidden = true;
  byId('workbench').hidden = false;
  byId('seed').value = draft.seed;
});
byId('seed').oninput = () => change({seed: byId('seed').value.trim()});
byId('run').onclick = reporting(run);
