// How a run is described, wherever it appears.
import {element} from './dom.js';

/** @typedef {import('./types.js').Run} Run */

/** @param {Run} run */
export const isUnderWay = ({status}) => status === 'queued' || status === 'running';

/** @param {Run} run */
export const badge = ({status}) => element('span', {className: `status ${status}`}, status);

/** @param {Run} run */
export const link = ({id, name}) => element('a', {id: `link-${id}`, href: `#run/${id}`}, name || id);

/** @param {Run} run */
export const whenAndWhich = ({id, submitted}) =>
  `${new Date(submitted).toLocaleString(undefined, {dateStyle: 'medium', timeStyle: 'medium'})} · ${id}`;

/** What a run changed in its model's text. @param {import('./types.js').Submission} submission */
export function changes({scenarios = [], overrides = []}) {
  const all = [...scenarios.map((name) => `scenario ${name}`), ...overrides];
  return element('span', {className: 'changes'}, ...all.map((text) => element('code', {}, text)));
}
