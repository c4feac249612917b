'use strict';
// Draws the charts: the first few at once, the others as they come near the screen, and all before printing.

const DRAWN_AT_ONCE = 24;
const PRINTED_WIDTH = 680;
const charts = [...document.querySelectorAll('.chart')];
/** @type {Map<HTMLElement, ChartData>} */
const parsed = new Map();
/** @type {number|undefined} Set by the slider. */
let threshold;
let printing = false;

/** @param {HTMLElement} element @returns {ChartData} */
function chartData(element) {
  if (!parsed.has(element)) parsed.set(element, dataIn(element.parentElement));
  return { ...parsed.get(element), threshold };
}

/** @param {HTMLElement} element */
function draw(element) {
  const width = printing ? PRINTED_WIDTH : element.clientWidth || PRINTED_WIDTH;
  const { option, height } = layOut(chartData(element), width);
  // A canvas, since the SVG of ECharts has inline styles, which the page's policy forbids.
  const chart = echarts.getInstanceByDom(element)
    ?? echarts.init(element, null, { width, height, devicePixelRatio: Math.max(2, devicePixelRatio) });
  if (chart.getWidth() !== width || chart.getHeight() !== height) chart.resize({ width, height });
  chart.setOption(option, true);
  chart.getZr().flush();
  element.dataset.drawn = width;
}

/** Draws again the charts whose width has changed. */
function refit() {
  if (printing) return;
  charts.filter(({ dataset, clientWidth }) => dataset.drawn && clientWidth && Number(dataset.drawn) !== clientWidth).forEach(draw);
}

document.addEventListener('DOMContentLoaded', () => {
  const watcher = new IntersectionObserver((entries) => {
    for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
      watcher.unobserve(target);
      if (!printing) draw(target);
    }
  }, { rootMargin: '800px' });
  charts.forEach((element, i) => (i < DRAWN_AT_ONCE && !element.closest('details') ? draw(element) : watcher.observe(element)));
  refit();
});
addEventListener('resize', refit);
addEventListener('beforeprint', () => {
  printing = true;
  document.querySelectorAll('details.subgroup').forEach((details) => { details.open = true; });
  charts.forEach(draw);
});
addEventListener('afterprint', () => {
  printing = false;
  refit();
});
