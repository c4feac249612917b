// The choice among the model's scenarios. They apply in the order in which they were ticked.
import {byId, element, hint, refill} from './dom.js';
import {change, draft, events} from './draft.js';

/** @type {string[]|null} */
let offered = null;
let drawn = '';

/** @param {string[]|null} names */
export function showScenarios(names) {
  offered = names;
  const state = JSON.stringify([names, draft.scenarios]);
  if (state === drawn) return;
  drawn = state;
  // A ticked one stays after it has left the model, so that it can be unticked.
  const all = [...new Set([...names ?? [], ...draft.scenarios])];
  const none = names ? 'This model has no scenarios.' : 'Shown once the model has no faults.';
  const order = draft.scenarios.length > 1 ? [hint(`Applied in this order: ${draft.scenarios.join(', ')}.`)] : [];
  refill(byId('scenarios'), all.length ? [...all.map(choice), ...order] : [hint(none)]);
}

function choice(name, index) {
  const checked = draft.scenarios.includes(name);
  const onchange = () => {
    change({scenarios: checked ? draft.scenarios.filter((other) => other !== name) : [...draft.scenarios, name]});
    showScenarios(offered);
  };
  return element('label', {}, element('input', {type: 'checkbox', id: `scenario-${index}`, value: name, checked, onchange}), name);
}

events.addEventListener('open', () => showScenarios(null));
