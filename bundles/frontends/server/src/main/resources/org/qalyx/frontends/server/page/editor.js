// A text area with line numbers, and marks on the lines that have faults.
import {byId, element} from './dom.js';

/** @type {HTMLTextAreaElement} */
const area = byId('text');
let numbered = 0;

/** @param {string} name @param {string} text */
export function showText(name, text) {
  area.setAttribute('aria-label', `Text of ${name}`);
  area.value = text;
  area.setSelectionRange(0, 0);
  area.scrollTo(0, 0);
  numberLines();
}

/** @param {(text: string) => void} listener */
export const onEdit = (listener) => area.addEventListener('input', () => listener(area.value));

/** @param {import('./types.js').Fault[]} faults those of the file on show */
export function mark(faults) {
  const lines = faults.length ? area.value.split('\n') : [];
  const marked = [...new Set(faults.map((fault) => fault.line))].filter((line) => line > 0);
  byId('marks').replaceChildren(...marked.map((line) => {
    const causes = faults.filter((fault) => fault.line === line).map((fault) => fault.cause).join(' ');
    // An invisible copy of the line puts the cause just after its end.
    const band = element('div', {className: 'mark', 'data-line': line},
      element('span', {}, lines[line - 1]), element('i', {}, causes.replaceAll('\n', ' ')));
    band.style.setProperty('--at', line - 1);
    return band;
  }));
}

/** @param {number} line @param {number} column both count from 1 */
export function jumpTo(line, column) {
  const lines = area.value.split('\n');
  const above = lines.slice(0, Math.max(line - 1, 0));
  const start = above.reduce((length, text) => length + text.length + 1, 0);
  const caret = start + Math.min(Math.max(column - 1, 0), lines[above.length]?.length ?? 0);
  area.setSelectionRange(caret, caret);
  area.focus();
  area.scrollTop = above.length * parseFloat(getComputedStyle(area).lineHeight) - area.clientHeight / 2;
}

function numberLines() {
  const count = area.value.split('\n').length;
  if (count !== numbered) byId('line-numbers').textContent = Array.from({length: count}, (_, index) => index + 1).join('\n');
  numbered = count;
  followScroll();
}

function followScroll() {
  byId('line-numbers').style.transform = byId('marks').style.transform = `translateY(${-area.scrollTop}px)`;
  byId('marks').style.setProperty('--across', `${area.scrollLeft}px`);
}

/** @param {KeyboardEvent} event */
function keepIndent(event) {
  if (event.key !== 'Enter' || event.isComposing) return;
  const [indent] = area.value.slice(0, area.selectionStart).split('\n').pop().match(/^ */);
  // Unlike setting the value, this keeps the history for undoing.
  if (indent && document.execCommand('insertText', false, `\n${indent}`)) event.preventDefault();
}

area.addEventListener('input', numberLines);
area.addEventListener('scroll', followScroll);
area.addEventListener('keydown', keepIndent);
