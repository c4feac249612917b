// A table of a result document, rounded for reading.
import {element} from './dom.js';

/** @typedef {{title: string, columns: string[], formats: string[], rows: unknown[][]}} Table */

const TINY = 1e-6;
const HUGE = 1e15;

/** Keeps six digits, and so never shows a small difference as zero. @type {(value: number, format: string) => string} */
function rounded(value, format) {
  if (format === 'probability') return `${rounded(value * 100, 'number')}%`;
  const size = Math.abs(value);
  if (size !== 0 && (size < TINY || size >= HUGE)) return value.toExponential(2);
  return (value + 0).toLocaleString('en', size >= 1e5 ? {maximumFractionDigits: 0} : {maximumSignificantDigits: 6});
}

/** @param {Table} table */
export function table({title, columns, formats, rows}) {
  const side = (column) => formats[column] === 'text' ? '' : 'number';
  const cell = (value, column) => typeof value === 'number'
    ? element('td', {className: side(column), title: String(value)}, rounded(value, formats[column]))
    : element('td', {className: side(column)}, String(value ?? '–'));
  return element('section', {className: 'card'},
    element('h2', {}, title),
    element('div', {className: 'scroll', tabIndex: 0, role: 'group', 'aria-label': title}, element('table', {},
      element('thead', {}, element('tr', {}, ...columns.map((name, column) => element('th', {scope: 'col', className: side(column)}, name)))),
      element('tbody', {}, ...rows.map((row) => element('tr', {}, ...row.map(cell)))))));
}
