// The ways to bring a model onto the page: an example, chosen files or a folder.
import {api} from './api.js';
import {byId, element} from './dom.js';
import {change, draft, open} from './draft.js';
import {ask, reporting} from './messages.js';
import {likelyModel, read} from './transfer.js';

/** @type {(button: string, input: string, take: (files: import('./types.js').ModelFile[]) => unknown) => void} */
function onChosen(button, input, take) {
  byId(button).onclick = () => byId(input).click();
  byId(input).onchange = reporting(async () => {
    const chosen = [...byId(input).files];
    byId(input).value = '';
    if (chosen.length) await take(await read(chosen));
  });
}

const openFiles = (files) => open({model: likelyModel(files), files, scenarios: [], overrides: []});

async function addFiles(added) {
  const isAdded = (name) => added.some((file) => file.name === name);
  const replaced = draft.files.map((file) => file.name).filter(isAdded);
  if (replaced.length && !await ask(`This replaces ${replaced.join(', ')} on the page, with any edits.`, 'Replace')) return;
  change({
    files: [...draft.files.filter((file) => !isAdded(file.name)), ...added],
    edited: draft.edited.filter((name) => !isAdded(name)),
  });
}

export async function listExamples() {
  const {examples} = await api.examples();
  byId('example').replaceChildren(...examples.map(({id, name}) => element('option', {value: id}, name)));
  byId('example').hidden = byId('open-example').hidden = examples.length === 0;
}

onChosen('upload', 'chosen-files', openFiles);
onChosen('upload-folder', 'chosen-folder', openFiles);
onChosen('add-files', 'added-files', addFiles);
byId('open-example').onclick = reporting(async () => open(await api.example(byId('example').value)));
