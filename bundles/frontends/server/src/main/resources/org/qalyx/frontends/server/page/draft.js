// The model on the page, with what has not yet been downloaded or run. It outlives a reload of the tab.
import {ask} from './messages.js';

const KEY = 'qalyx-draft';

export const draft = {
  model: '',
  /** @type {import('./types.js').ModelFile[]} */
  files: [],
  /** @type {string[]} */
  scenarios: [],
  /** @type {string[]} */
  overrides: [],
  seed: '',
  /** @type {string[]} the files edited since they were opened, downloaded or run */
  edited: [],
  overridesEdited: false,
};

/** Fires `open` for another model, and `change` for anything that alters what would be run. */
export const events = new EventTarget();

export const hasUnkeptEdits = () => draft.edited.length > 0 || (draft.overridesEdited && draft.overrides.length > 0);

/** @returns {import('./types.js').Submission} */
export function submission() {
  const {model, files, scenarios, overrides, seed} = draft;
  return {model, files, scenarios, overrides: overrides.filter((line) => line.trim()), ...(seed && {seed})};
}

/** @param {Partial<typeof draft>} changes */
export function change(changes) {
  note({...changes, ...(changes.overrides && {overridesEdited: true})});
  events.dispatchEvent(new Event('change'));
}

/** @param {Partial<typeof draft>} changes those that need no new check */
export function note(changes) {
  Object.assign(draft, changes);
  try {
    // Removed first, so that a draft too large to store does not leave an older one in its place.
    sessionStorage.removeItem(KEY);
    sessionStorage.setItem(KEY, JSON.stringify(draft));
  } catch {
    // The browser still asks before it leaves the page.
  }
}

/**
 * Replaces the draft, unless the user would rather keep their edits.
 * @param {import('./types.js').Submission} opened
 */
export async function open({model, files, scenarios = [], overrides = [], seed}) {
  const lost = [...draft.edited, ...(draft.overridesEdited && draft.overrides.length ? ['the overrides'] : [])].join(', ');
  if (hasUnkeptEdits() && !await ask(`Your edits to ${lost} have been neither downloaded nor run.`, 'Discard my edits')) return false;
  note({model, files, scenarios, overrides, seed: String(seed ?? ''), edited: [], overridesEdited: false});
  events.dispatchEvent(new Event('open'));
  return true;
}

export function restore() {
  try {
    Object.assign(draft, JSON.parse(sessionStorage.getItem(KEY)));
  } catch {
    return; // Storage is switched off.
  }
  if (draft.model) events.dispatchEvent(new Event('open'));
}

addEventListener('beforeunload', (event) => {
  if (hasUnkeptEdits()) event.preventDefault();
});
