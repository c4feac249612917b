'use strict';
// The threshold slider. Its value is the number of a stop, whose decision the renderer has worked out from all draws.

/** @typedef {{threshold: number, label: string, best: string, sentences: string[]}} Stop */

/** @param {HTMLInputElement} slider */
function connect(slider) {
  /** @type {{start: number, stated: boolean, stops: Stop[]}} */
  const { start, stated, stops } = dataIn(slider.parentElement);
  const [decision, here, moved, value, reset] = ['decision', 'decision-here', 'moved', 'threshold-value', 'reset']
    .map((id) => document.getElementById(id));
  const opening = [...decision.children];
  const show = (touched) => {
    const stop = stops[slider.valueAsNumber];
    threshold = stop.threshold;
    value.textContent = stop.label;
    slider.setAttribute('aria-valuetext', stop.label);
    slider.dataset.threshold = stop.threshold;
    here.replaceChildren(...paragraphs(stop.sentences));
    here.dataset.best = stop.best;
    decision.replaceChildren(...(touched ? paragraphs(stop.sentences) : opening));
    moved.hidden = !touched || (stated && stop === stops[start]);
    moved.textContent = `This follows the slider. ${stated ? `The tables keep the stated threshold, ${stops[start].label}.` : 'No threshold was stated.'}`;
    charts.filter((element) => element.dataset.drawn && chartData(element).follows).forEach(draw);
  };
  slider.addEventListener('input', () => show(true));
  reset.addEventListener('click', () => {
    slider.value = start;
    show(false);
  });
  slider.value = start;
  show(false);
}

document.querySelectorAll('#threshold').forEach(connect);
