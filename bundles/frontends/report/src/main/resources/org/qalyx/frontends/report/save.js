'use strict';
// Saves tables as CSV, and charts and the diagram as SVG or PNG.

const SAVED_WIDTH = 800;

/** @param {HTMLElement} cell @returns {string} a number in full, or text that no spreadsheet takes for a formula */
function csvCell(cell) {
  if (cell.dataset.v !== undefined) return cell.dataset.v;
  const text = cell.textContent.replace(/^(?=[\s\p{Z}\p{Cc}]*[=+@-])/u, "'");
  return /[,;"\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** @param {HTMLTableElement} table @returns {string} */
function csvOf(table) {
  return [...table.rows].map((row) => `${[...row.cells].map(csvCell).join(',')}\n`).join('');
}

/**
 * Writes a node of ECharts' own SVG tree. Its own writer leaves text unescaped.
 * @param {{tag: string, attrs: object, children?: object[], text?: string}} node
 * @returns {string}
 */
function markupOf({ tag, attrs, children, text }) {
  const escaped = (value) => String(value).replace(/[\0-\x1f]/g, ' ').replace(/[&<>"]/g, (letter) => `&#${letter.charCodeAt(0)};`);
  const attributes = Object.entries(attrs ?? {}).filter(([, value]) => value !== undefined && value !== null && value !== false)
    .map(([name, value]) => ` ${name}="${escaped(value)}"`);
  return `<${tag}${attributes.join('')}>${escaped(text ?? '')}${(children ?? []).map(markupOf).join('')}</${tag}>`;
}

/** @param {HTMLElement} figure @returns {string} */
function svgOf(figure) {
  const diagram = figure.querySelector('svg');
  if (diagram) return new XMLSerializer().serializeToString(diagram);
  const { option, height } = layOut(chartData(figure.querySelector('.chart')), SAVED_WIDTH, true);
  const chart = echarts.init(null, null, { renderer: 'svg', ssr: true, width: SAVED_WIDTH, height });
  chart.setOption({ ...option, tooltip: undefined });
  const markup = markupOf(chart.getZr().painter.renderToVNode({ useViewBox: true }));
  chart.dispose();
  return markup;
}

/** @param {string} svg @returns {Promise<Blob>} the picture at twice its size, on white */
async function pngOf(svg) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), { width: 2 * image.width, height: 2 * image.height });
  const pen = canvas.getContext('2d');
  pen.fillStyle = '#fff';
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve) => canvas.toBlob(resolve));
}

/** @param {HTMLElement} figure @param {'csv'|'svg'|'png'} format @returns {Promise<Blob>} */
async function fileOf(figure, format) {
  if (format === 'csv') return new Blob([csvOf(figure.querySelector('table'))], { type: 'text/csv' });
  return format === 'svg' ? new Blob([svgOf(figure)], { type: 'image/svg+xml' }) : pngOf(svgOf(figure));
}

document.addEventListener('click', async (event) => {
  const format = event.target.dataset?.save;
  if (!format) return;
  const figure = event.target.closest('figure');
  const href = URL.createObjectURL(await fileOf(figure, format));
  Object.assign(document.createElement('a'), { href, download: `${figure.dataset.file}.${format}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
});
