// The model's files: which one is in the editor, and its faults.
import {byId, element, refill} from './dom.js';
import {change, draft, events, note} from './draft.js';
import {jumpTo, mark, onEdit, showText} from './editor.js';
import {couldBeModel, download} from './transfer.js';

/** @typedef {import('./types.js').Fault} Fault */

/** @type {import('./types.js').ModelFile} */
let shown;
/** @type {Fault[]} */
let faults = [];

const named = (name) => draft.files.find((file) => file.name === name);

function show(file) {
  shown = file;
  const isText = typeof file.text === 'string';
  byId('editor').hidden = !isText;
  byId('not-text').hidden = isText;
  showText(file.name, file.text ?? '');
  markFaults(faults);
  drawTabs();
}

export function drawTabs() {
  const tab = (file, index) => element('button', {id: `file-${index}`, 'aria-pressed': file === shown, onclick: () => show(file)},
    file.name,
    file.name === draft.model && draft.files.length > 1 && element('small', {}, ' (the model)'),
    draft.edited.includes(file.name) && element('small', {}, ' • edited'));
  refill(byId('files'), draft.files.map(tab));
  byId('use-as-model').hidden = shown.name === draft.model || !couldBeModel(shown.name);
}

/** @param {Fault[]} found */
export function markFaults(found) {
  faults = found;
  mark(faults.filter((fault) => fault.file === shown.name));
}

/** @param {Fault} fault */
export function goToFault(fault) {
  const file = named(fault.file);
  if (!file) return;
  if (file !== shown) show(file);
  jumpTo(fault.line, fault.column);
}

onEdit((text) => {
  shown.text = text;
  change({edited: [...new Set([...draft.edited, shown.name])]});
});
events.addEventListener('open', () => {
  faults = [];
  show(named(draft.model));
});
events.addEventListener('change', () => draft.files.includes(shown) ? drawTabs() : show(named(shown.name)));
byId('use-as-model').onclick = () => change({model: shown.name});
byId('download').onclick = () => {
  download(shown);
  note({edited: draft.edited.filter((name) => name !== shown.name)});
  drawTabs();
};
