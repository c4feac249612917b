// Builds elements. Strings always become text nodes, so nothing that a user wrote is ever parsed as markup.

/** @type {(id: string) => any} */
export const byId = (id) => document.getElementById(id);

/**
 * @param {string} tag
 * @param {Record<string, any>} [properties] properties of the element; a name with a hyphen is an attribute
 * @param {...(Node|string|false|null|undefined)} children
 * @returns {any}
 */
export function element(tag, properties = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes('-')) made.setAttribute(name, value);
    else made[name] = value;
  }
  made.append(...children.filter(Boolean));
  return made;
}

/** @param {string} text */
export const hint = (text) => element('p', {className: 'hint'}, text);

/** @type {(text: string, onclick: () => void, properties?: Record<string, any>) => HTMLButtonElement} */
export const smallButton = (text, onclick, properties) => element('button', {className: 'small', onclick, ...properties}, text);

/**
 * Replaces a container's content, and gives the focus back to the control with the same id.
 * @param {HTMLElement} container
 * @param {Node[]} children
 */
export function refill(container, children) {
  const focused = container.contains(document.activeElement) ? document.activeElement.id : '';
  container.replaceChildren(...children);
  if (focused) byId(focused)?.focus({preventScroll: true});
}
