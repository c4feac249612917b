'use strict';
// Builds the options of ECharts. Every formatter is a function, since a string would be read as a template, and no
// style has 'rich', without which braces in a name mean nothing.

const PLOT_HEIGHT = 290;
const MOST_LEGEND_LINES = 18;
/** The SYMBOLS as paths, which a legend does not stretch. */
const POINT_KEYS = ['circle', 'path://M5 0L10 10H0z', 'path://M0 0h10v10H0z', 'path://M5 0L10 5L5 10L0 5z', 'path://M5 0L10 10L5 7L0 10z'];

/**
 * @param {ChartData} data
 * @param {number} width In pixels.
 * @param {boolean} [titled] Whether the picture holds its own title, as a saved one does.
 * @returns {{option: object, height: number}}
 */
function layOut(data, width, titled = false) {
  const looks = looksOf(data);
  const { labels, places } = rowsOf(data.series);
  const moved = data.follows === 'marker' && data.threshold !== undefined;
  const markers = moved ? [{ label: 'Threshold', x: data.threshold }] : data.markers;
  const drawn = data.series.filter((series) => series.y.length);
  const series = drawn.map((one, i) => {
    const own = looks.get(one.name);
    const look = one.mark === 'band' ? { ...own, colour: looks.get(ownerOf(drawn, i).name).colour } : own;
    return { name: look.key, itemStyle: { color: look.colour }, ...markOf(one, look, places.get(one)) };
  });
  const entries = new Map(drawn.map((one) => [looks.get(one.name).key, one]));
  if (markers.length) series.push(markersMark(markers));
  if (data.follows === 'slope') {
    series[drawn.length - 1].itemStyle.color = '#000';
    series.push(thresholdMark(data.sign * data.threshold));
    entries.set('threshold', { name: `Threshold ${numberText(data.threshold, 8)}`, mark: 'threshold' });
  }
  const legend = legendOf(entries, width);
  const lanes = Math.max(1, ...[...places.values()].map((place) => place.lanes));
  const top = (titled ? 30 : 0) + (labels.length || !data.yLabel ? 8 : 28) + (markers.length ? 14 * Math.min(3, markers.length) : 0);
  const bottom = 30 + legend.room;
  const plot = labels.length ? 30 + labels.length * Math.max(28, 12 * lanes) : PLOT_HEIGHT;
  const text = (words, y, weight) => ({
    type: 'text', left: 4, top: y, silent: true, style: { text: fitted(words, width - 8), fill: INK, font: `${weight} 12px ${FONT}` },
  });
  const option = {
    animation: false,
    backgroundColor: '#fff',
    textStyle: { fontFamily: FONT, color: INK },
    graphic: [text(titled ? data.title : '', 8, 'bold'), text(labels.length ? '' : data.yLabel, titled ? 34 : 4, 'normal')],
    grid: { left: 8, right: 26, top, bottom, containLabel: true },
    legend: legend.option,
    tooltip: tooltipOf(drawn),
    xAxis: {
      ...valueAxis(),
      ...horizontalRange(drawn, markers),
      name: fitted(data.xLabel, width - 60),
      nameLocation: 'middle',
      nameGap: 27,
      splitNumber: width < 480 ? 4 : 5,
    },
    yAxis: labels.length ? rowAxis(labels, width) : { ...valueAxis(), scale: !startsNearZero(drawn) },
    series,
  };
  return { option, height: Math.min(top + plot + bottom, 8000) };
}

/** @param {Series} series @param {Look} look @param {object} [place] @returns {object} */
function markOf(series, look, place) {
  if (place) return rowMark(series, look, place);
  if (series.mark === 'band') return bandMark(series, look);
  return series.mark === 'points' ? pointsMark(series, look) : lineMark(series, look);
}

/** @param {Series[]} all @param {number} band @returns {Series} the line whose colour a band takes, or the band */
function ownerOf(all, band) {
  const lines = all.filter((one) => one.mark === 'line' || one.mark === 'steps');
  const next = lines.includes(all[band + 1]) ? all[band + 1] : all[band];
  return lines.find((line) => line.name === all[band].name) ?? next;
}

/** @returns {object} */
function valueAxis() {
  return {
    type: 'value',
    axisLabel: { formatter: tickText, hideOverlap: true, color: INK },
    axisLine: { lineStyle: { color: '#8a949c' } },
    axisTick: { show: false },
    nameTextStyle: { color: INK },
    splitLine: { lineStyle: { color: '#e9edf0' } },
  };
}

/** @param {Series[]} all @param {{x: number}[]} markers @returns {object} curves fill the width; points get a margin */
function horizontalRange(all, markers) {
  const curves = all.length > 0 && all.every((series) => ['line', 'steps', 'band'].includes(series.mark));
  const xs = all.flatMap((series) => series.x);
  const highest = xs.reduce((most, x) => Math.max(most, x), -Infinity);
  const round = Number(highest.toPrecision(2)) === highest && markers.every((marker) => marker.x <= highest);
  return curves ? { scale: true, max: round && xs.length > 2 ? highest : null } : { scale: true };
}

/** @param {Series[]} all @returns {boolean} whether an axis from 0 wastes little room */
function startsNearZero(all) {
  const ys = all.flatMap((series) => series.y);
  return ys.reduce((a, b) => Math.min(a, b), Infinity) < 0.5 * ys.reduce((a, b) => Math.max(a, b), 0);
}

/** @param {string[]} labels @param {number} width @returns {object} */
function rowAxis(labels, width) {
  return {
    type: 'category',
    inverse: true,
    data: labels.map((label, row) => `r${row}`),
    axisTick: { show: false },
    axisLine: { onZero: false, lineStyle: { color: '#8a949c' } },
    axisLabel: { interval: 0, lineHeight: 13, color: INK, formatter: (key) => wrapped(labels[Number(key.slice(1))], 0.42 * width) },
  };
}

/**
 * @param {Map<string, {name: string, mark: string}>} entries By key.
 * @param {number} width
 * @returns {{option: object, room: number}}
 */
function legendOf(entries, width) {
  if (entries.size < 2) return { option: { show: false }, room: 0 };
  const label = (key) => fitted(entries.get(key).name, width - 70);
  const keyWidth = [...entries.values()].some(({ mark }) => mark === 'line' || mark === 'steps') ? 28 : 12;
  let lines = 1;
  let used = 0;
  for (const key of entries.keys()) {
    const needed = widthOf(label(key)) + keyWidth + 5;
    if (used + needed > width - 14) [lines, used] = [lines + 1, 0];
    used += needed + 10;
  }
  const paged = lines > MOST_LEGEND_LINES;
  const icons = { threshold: 'path://M0 0h9v2h-9zM13 0h9v2h-9z', band: 'rect', bars: 'rect', intervals: 'rect' };
  const data = [...entries].map(([name, { mark }]) => ({
    name,
    icon: mark === 'points' ? POINT_KEYS[Number(name.slice(1)) % POINT_KEYS.length] : icons[mark],
    itemStyle: mark === 'line' || mark === 'steps' ? { opacity: 0 } : mark === 'points' ? { opacity: 1 } : {},
  }));
  return {
    option: { type: paged ? 'scroll' : 'plain', data, bottom: 0, left: 0, itemWidth: keyWidth, itemHeight: 10, formatter: label, textStyle: { color: INK } },
    room: 6 + 23 * (paged ? 1 : lines),
  };
}

/** @param {Series[]} all @returns {object} a tooltip made of elements, so that no name is parsed as HTML */
function tooltipOf(all) {
  const line = ({ seriesIndex, dataIndex: i }) => {
    const series = all[seriesIndex];
    if (!series || series.mark === 'band') return [];
    if (!series.labels.length) return [`${series.name}: ${numberText(series.y[i])} at ${numberText(series.x[i])}`];
    const range = `${numberText(series.y[i])} to ${numberText(series.upper[i] ?? series.y[i])}`;
    return [`${series.labels[i]}: ${series.mark === 'bars' ? range : `${numberText(series.x[i])} (${range})`}`];
  };
  const curves = all.some((series) => series.x.length > 12 && (series.mark === 'line' || series.mark === 'steps'));
  return {
    trigger: curves ? 'axis' : 'item',
    confine: true,
    className: 'tip',
    formatter: (items) => {
      const box = document.createElement('div');
      box.append(...paragraphs([items].flat().flatMap(line).slice(0, 12)));
      return box;
    },
  };
}
