// What differs between two runs, as `qalyx diff` reports it.
import {api} from './api.js';
import {byId, element, hint} from './dom.js';
import {complain} from './messages.js';
import {changes, link, whenAndWhich} from './run-facts.js';
import {table} from './table.js';

/** @param {AbortSignal} left @param {string} a @param {string} b */
export async function showComparison(left, a, b) {
  byId('swap').href = `#compare/${b}/${a}`;
  byId('comparison').replaceChildren(hint('Comparing…'));
  try {
    const [first, second, diff] = await Promise.all([side('A', a), side('B', b), api.diff(a, b)]);
    if (left.aborted) return;
    const download = element('div', {className: 'card downloads'},
      element('b', {}, 'Download'), element('a', {href: api.diffAddress(a, b), download: 'diff.json'}, 'All differences, as JSON'));
    byId('comparison').replaceChildren(element('div', {className: 'sides'}, first, second), ...parts(diff), download);
  } catch (failure) {
    if (left.aborted) return;
    byId('comparison').replaceChildren();
    complain(failure);
  }
}

async function side(letter, id) {
  const [run, inputs] = await Promise.all([api.run(id), api.submission(id)]);
  return element('div', {className: 'card'}, element('h2', {}, `${letter}: `, link(run)), hint(whenAndWhich(run)), changes(inputs));
}

/** The findings and tables of a result, then those of the results within it. @type {(result: any) => Node[]} */
function parts({warnings = [], findings = [], tables = {}, ...values}) {
  const said = element('div', {className: 'card findings'}, ...findings.map((finding) => element('p', {}, finding)));
  const warned = warnings.map((warning) => element('p', {className: 'card caution'}, element('b', {}, 'Warning '), warning));
  const inner = Object.values(values).filter((value) => Array.isArray(value?.findings) || value?.tables);
  return [...warned, ...(findings.length ? [said] : []), ...Object.values(tables).map(table), ...inner.flatMap(parts)];
}
