'use strict';
// Turns each kind of series into a series of ECharts.

const CLOUD = 60;

/** @param {Series} series @param {Look} look @returns {object} */
function lineMark(series, look) {
  return {
    type: 'line',
    data: series.x.map((x, i) => [x, series.y[i]]),
    step: series.mark === 'steps' ? 'end' : false,
    symbol: look.symbol,
    symbolSize: 6,
    showSymbol: series.x.length === 1,
    lineStyle: { width: 2, type: look.dash },
  };
}

/** @param {Series} series @param {Look} look @returns {object} */
function pointsMark(series, look) {
  const cloud = series.x.length > CLOUD;
  return {
    type: 'scatter',
    data: series.x.map((x, i) => [x, series.y[i]]),
    symbol: look.symbol,
    symbolSize: cloud ? 4 : series.x.length > 12 ? 7 : 11,
    progressive: 0,
    z: cloud ? 2 : 4,
    itemStyle: { color: look.colour, opacity: cloud ? 0.4 : 1, borderColor: '#fff', borderWidth: cloud ? 0 : 1 },
  };
}

/** @param {Series} series @param {Look} look @returns {object} */
function bandMark(series, look) {
  const edge = (values) => series.x.map((x, i) => [x, values[i]]);
  const outline = [...edge(series.y), ...edge(series.upper).reverse()];
  return {
    type: 'custom',
    data: outline,
    encode: { x: 0, y: 1 },
    silent: true,
    progressive: 0,
    tooltip: { show: false },
    z: 1,
    itemStyle: { color: look.colour, opacity: 0.3 },
    renderItem: (item, api) => (item.dataIndex > 0 ? null : {
      type: 'polygon',
      shape: { points: outline.map((point) => api.coord(point)) },
      style: { fill: look.colour, opacity: 0.18 },
    }),
  };
}

/**
 * Draws bars or intervals.
 * @param {Series} series
 * @param {Look} look
 * @param {{rows: number[], lane: number, lanes: number}} place The row of each label, and the lane within a row.
 * @returns {object}
 */
function rowMark(series, look, { rows, lane, lanes }) {
  const bars = series.mark === 'bars';
  const upper = series.upper.length ? series.upper : series.y;
  return {
    type: 'custom',
    data: rows.map((row, i) => [row, series.y[i], upper[i], bars ? upper[i] : series.x[i]]),
    encode: { x: [1, 2, 3], y: 0 },
    progressive: 0,
    renderItem: (item, api) => {
      const [[from, y], [to], [point]] = [1, 2, 3].map((part) => api.coord([api.value(part), api.value(0)]));
      const style = { fill: look.colour };
      const height = bars ? Math.min(22 * lanes, 0.7 * api.size([0, 1])[1]) / lanes : 2;
      const top = y + (bars ? height * (lane - lanes / 2) : -1);
      const width = Math.max(1, Math.abs(to - from));
      const children = [{ type: 'rect', shape: { x: Math.min(from, to), y: top, width, height }, style }];
      if (!bars) {
        const corners = look.symbol === 'circle' ? [[-4, -4], [4, -4], [4, 4], [-4, 4]] : [[-7, 0], [0, -7], [7, 0], [0, 7]];
        children.push({ type: 'polygon', shape: { points: corners.map(([dx, dy]) => [point + dx, y + dy]) }, style });
      }
      return { type: 'group', children };
    },
  };
}

/**
 * Bars of several series share the row of their label; intervals go below those of earlier series.
 * @param {Series[]} all
 * @returns {{labels: string[], places: Map<Series, object>}}
 */
function rowsOf(all) {
  const labels = [];
  const shared = new Map();
  const places = new Map();
  const bars = all.filter((series) => series.mark === 'bars');
  for (const series of all.filter((one) => one.labels.length)) {
    const rows = [];
    for (const label of series.labels) {
      const free = series.mark === 'bars' && shared.has(label) && !rows.includes(shared.get(label));
      rows.push(free ? shared.get(label) : labels.push(label) - 1);
      if (series.mark === 'bars' && !shared.has(label)) shared.set(label, rows.at(-1));
    }
    places.set(series, { rows, lane: 0, lanes: 1 });
  }
  if (bars.reduce((count, series) => count + series.labels.length, 0) > labels.length) {
    bars.forEach((series, lane) => Object.assign(places.get(series) ?? {}, { lane, lanes: bars.length }));
  }
  return { labels, places };
}

/**
 * Draws the markers. As a series of their own, they widen the axis to stay in view.
 * @param {{label: string, x: number}[]} markers
 * @returns {object}
 */
function markersMark(markers) {
  return {
    type: 'custom',
    data: markers.map((marker) => [marker.x]),
    encode: { x: 0, y: -1 },
    silent: true,
    tooltip: { show: false },
    z: 5,
    renderItem: ({ dataIndex, coordSys: area }, api) => {
      const [x] = api.coord([markers[dataIndex].x, 0]);
      const text = fitted(markers[dataIndex].label, area.width);
      const half = widthOf(text) / 2;
      const top = area.y - 3 - 14 * (dataIndex % 3);
      return { type: 'group', children: [
        { type: 'line', shape: { x1: x, x2: x, y1: top, y2: area.y + area.height }, style: { stroke: INK, lineDash: [4, 3] } },
        { type: 'text', z2: 1, x: Math.max(area.x + half - 20, Math.min(x, area.x + area.width - half + 16)), y: top,
          style: { text, fill: INK, backgroundColor: '#fff', align: 'center', verticalAlign: 'bottom', font: `12px ${FONT}` } },
      ] };
    },
  };
}

/** @param {number} slope @returns {object} a line through the origin, across the whole plane */
function thresholdMark(slope) {
  return {
    type: 'custom',
    name: 'threshold',
    data: [[0, 0]],
    encode: { x: 0, y: 1 },
    silent: true,
    z: 3,
    itemStyle: { color: INK },
    renderItem: ({ coordSys: area }, api) => {
      const [x, y] = api.coord([0, 0]);
      const [farX, farY] = api.coord([1, slope]);
      const [dx, dy] = [farX - x, farY - y];
      const reach = (way) => Math.min(
        ...[[dx * way, x, area.x, area.width], [dy * way, y, area.y, area.height]]
          .map(([step, from, low, size]) => (step === 0 ? Infinity : ((step > 0 ? low + size : low) - from) / step)));
      const [ahead, behind] = [reach(1), -reach(-1)];
      return {
        type: 'line',
        shape: { x1: x + behind * dx, y1: y + behind * dy, x2: x + ahead * dx, y2: y + ahead * dy },
        style: { stroke: INK, lineWidth: 1.5, lineDash: [6, 4] },
      };
    },
  };
}
