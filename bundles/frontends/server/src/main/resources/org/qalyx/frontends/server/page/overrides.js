// The list of overrides. It is all that the service is told: the extrapolation form only reads and writes it.
import {byId, element, refill, smallButton} from './dom.js';
import {change, draft, events} from './draft.js';

const pathOf = (line) => line.split('=')[0].trim();
const boxes = () => [...byId('overrides').querySelectorAll('textarea')];
/** The service counts from 1, and never sees the blank ones. */
const sentBoxes = () => boxes().filter((box) => box.value.trim());

/** @type {(path: string) => string|undefined} the value that wins, which is the last */
export function overrideAt(path) {
  const line = draft.overrides.findLast((each) => each.includes('=') && pathOf(each) === path);
  return line?.slice(line.indexOf('=') + 1).trim();
}

/** @param {string} path @param {string} [value] without one, the model's own entry applies again */
export function setOverride(path, value) {
  const others = draft.overrides.filter((line) => pathOf(line) !== path);
  change({overrides: value === undefined ? others : [...others, `${path}=${value}`]});
}

/** @param {number[]} ordinals */
export function markOverrides(ordinals) {
  sentBoxes().forEach((box, index) => box.setAttribute('aria-invalid', ordinals.includes(index + 1)));
}

/** @param {number} ordinal */
export const goToOverride = (ordinal) => sentBoxes()[ordinal - 1]?.focus();

function row(line, index) {
  const box = element('textarea', {
    id: `override-${index}`, value: line, rows: 2, spellcheck: false, autocapitalize: 'off', placeholder: 'horizon=10 years',
    'aria-label': `Override ${index + 1}`,
    oninput: () => change({overrides: draft.overrides.with(index, box.value)}),
  });
  const remove = () => {
    change({overrides: draft.overrides.toSpliced(index, 1)});
    byId('add-override').focus();
  };
  return element('li', {}, box, smallButton('Remove', remove, {'aria-label': `Remove override ${index + 1}`}));
}

function draw() {
  if (JSON.stringify(boxes().map((box) => box.value)) !== JSON.stringify(draft.overrides)) {
    refill(byId('overrides'), draft.overrides.map(row));
  }
}

events.addEventListener('open', draw);
events.addEventListener('change', draw);
byId('add-override').onclick = () => {
  change({overrides: [...draft.overrides, '']});
  boxes().at(-1).focus();
};
