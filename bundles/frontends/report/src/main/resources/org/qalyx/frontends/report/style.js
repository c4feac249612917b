'use strict';
// The types of the page's data, and the looks that all charts share.

/**
 * @typedef {object} Series As Chart.Series in the API.
 * @property {'line'|'steps'|'points'|'band'|'bars'|'intervals'} mark
 * @property {string} name
 * @property {number[]} x
 * @property {number[]} y
 * @property {number[]} upper
 * @property {string[]} labels
 *
 * @typedef {object} ChartData
 * @property {string} title
 * @property {string} xLabel
 * @property {string} yLabel
 * @property {Series[]} series
 * @property {{label: string, x: number}[]} markers
 * @property {'slope'|'marker'} [follows] How the chart shows the slider's threshold.
 * @property {number} [sign] Of the threshold line's slope: -1 where less is better.
 * @property {number} [threshold] The slider's position.
 * @property {string[]} [order] Names that take the first looks, so that they look alike in several charts.
 *
 * @typedef {{key: string, name: string, colour: string, dash: string|number[], symbol: string}} Look
 */

/** Okabe and Ito's palette, with the yellow last, as it is faint on white. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000', '#f0e442'];
const DASHES = ['solid', [8, 4], [2, 3], [10, 3, 2, 3], [14, 5], [5, 5], [8, 3, 2, 3, 2, 3]];
const SYMBOLS = ['circle', 'triangle', 'rect', 'diamond', 'arrow'];
const INK = '#39444e';
const FONT = 'Arial, Helvetica, sans-serif';
const ruler = document.createElement('canvas').getContext('2d');

/**
 * Gives each name a look. ECharts knows a series only by its key, and never sees a name where it reads templates.
 * @param {ChartData} data
 * @returns {Map<string, Look>}
 */
function looksOf(data) {
  // Bands come last, as they borrow the colour of their line.
  const own = [...data.series].sort((a, b) => (a.mark === 'band') - (b.mark === 'band')).map((series) => series.name);
  const names = new Set([...(own.some((name) => data.order?.includes(name)) ? data.order : []), ...own]);
  return new Map([...names].map((name, i) => [name, {
    key: `s${i}`,
    name,
    colour: COLOURS[i % COLOURS.length],
    dash: DASHES[i % DASHES.length],
    symbol: SYMBOLS[i % SYMBOLS.length],
  }]));
}

/** @param {string} text @returns {number} its width in pixels */
function widthOf(text) {
  ruler.font = `12px ${FONT}`;
  return ruler.measureText(text).width;
}

/** @param {string} text @param {number} width @returns {string} the text, with an ellipsis if it is wider */
function fitted(text, width) {
  if (widthOf(text) <= width) return text;
  const letters = [...text].slice(0, 200);
  while (letters.length > 1 && widthOf(`${letters.join('')}…`) > width) letters.pop();
  return `${letters.join('')}…`;
}

/** @param {string} text @param {number} width @returns {string} the text on one line or two */
function wrapped(text, width) {
  if (widthOf(text) <= width) return text;
  const words = text.split(/(?<=[ _])/);
  let count = 1;
  while (count < words.length && widthOf(words.slice(0, count + 1).join('')) <= width) count++;
  return [words.slice(0, count), words.slice(count)]
    .map((line) => fitted(line.join('').trim(), width)).filter(Boolean).join('\n');
}

/** @param {number} value @param {number} [digits] @returns {string} the same in every locale */
function numberText(value, digits = 5) {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-5 || size >= 1e15)) return value.toExponential(2);
  return (value + 0).toLocaleString('en-GB', { maximumSignificantDigits: digits });
}

/** @param {number} value @returns {string} a label for an axis */
function tickText(value) {
  const size = Math.abs(value);
  if (size >= 1e6 && size < 1e15) {
    return size < 1e9 ? `${numberText(value / 1e6, 8)}m` : `${numberText(value / 1e9, 8)}bn`;
  }
  return numberText(value, 8);
}

/** @param {Element} parent @returns {any} the data that the renderer left in an element */
function dataIn(parent) {
  return JSON.parse(parent.querySelector('script[type="application/json"]').textContent);
}

/** @param {string[]} texts @returns {HTMLElement[]} */
function paragraphs(texts) {
  return texts.map((text) => Object.assign(document.createElement('p'), { textContent: text }));
}
