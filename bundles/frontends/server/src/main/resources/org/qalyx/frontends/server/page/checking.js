// Has the service check the draft whenever the typing pauses, and shows what it finds.
import {api} from './api.js';
import {byId, element} from './dom.js';
import {events, submission} from './draft.js';
import {showExposures} from './extrapolation.js';
import {goToFault, markFaults} from './files.js';
import {faultText} from './messages.js';
import {goToOverride, markOverrides} from './overrides.js';
import {showScenarios} from './scenarios.js';

const PAUSE_MILLIS = 350;
const RETRY_MILLIS = 3000;
/** No answer, or a busy service. */
const PASSING = [0, 429, 503];

let timer;
let revision = 0;
let busy = false;

export function checkSoon() {
  revision++;
  say('checking', 'Checking…');
  schedule(PAUSE_MILLIS);
}

function schedule(millis) {
  clearTimeout(timer);
  timer = setTimeout(check, millis);
}

/** One check at a time, since one may fit curves. An answer about an older text is dropped. */
async function check() {
  if (busy) return schedule(PAUSE_MILLIS);
  const asked = revision;
  busy = true;
  const [result, failure] = await api.check(submission()).then((passed) => [passed], (failed) => [null, failed]);
  busy = false;
  if (asked !== revision) return;
  const faults = failure?.faults ?? [];
  list(faults, result?.warnings ?? []);
  if (result) {
    showExposures(result.exposures);
    showScenarios(result.scenarios);
    say('valid', 'No faults found');
  } else if (faults.length) {
    say('faulty', faults.length === 1 ? '1 fault' : `${faults.length} faults`);
  } else {
    say('unchecked', `Not checked. ${failure.message}`);
  }
  if (PASSING.includes(failure?.status)) schedule(RETRY_MILLIS);
}

function say(state, text) {
  if (byId('verdict').textContent !== text) byId('verdict').textContent = text;
  byId('verdict').dataset.state = state;
}

/** @param {import('./types.js').Fault[]} faults @param {string[]} warnings */
function list(faults, warnings) {
  const isOfOverride = (fault) => fault.file === '--set';
  const goTo = (fault) => isOfOverride(fault) ? goToOverride(fault.line) : goToFault(fault);
  markFaults(faults);
  markOverrides(faults.filter(isOfOverride).map((fault) => fault.line));
  byId('faults').replaceChildren(
    ...faults.map((fault) => element('li', {}, element('button', {onclick: () => goTo(fault)}, ...faultText(fault)))),
    ...warnings.map((warning) => element('li', {className: 'warning'}, element('b', {}, 'Warning '), warning)));
}

events.addEventListener('change', checkSoon);
events.addEventListener('open', () => {
  byId('faults').replaceChildren();
  checkSoon();
});
