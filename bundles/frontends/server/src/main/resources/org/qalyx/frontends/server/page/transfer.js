// Moves files between the user's computer and the page.
import {element} from './dom.js';

/** @typedef {import('./types.js').ModelFile} ModelFile */

/** @param {string} name */
export const couldBeModel = (name) => /\.(ya?ml|json)$/i.test(name);

/**
 * Reads chosen files. Those from a folder keep their paths below it; hidden ones, such as .git, are left out.
 * @type {(chosen: File[]) => Promise<ModelFile[]>}
 */
export function read(chosen) {
  const nameOf = (file) => file.webkitRelativePath.replace(/^[^/]*\//, '') || file.name;
  return Promise.all(chosen
    .filter((file) => !file.webkitRelativePath || !/(^|\/)\./.test(nameOf(file)))
    .map(async (file) => ({name: nameOf(file), ...content(new Uint8Array(await file.arrayBuffer()))})));
}

/** What is not UTF-8 is sent byte for byte. @param {Uint8Array} bytes */
function content(bytes) {
  try {
    return {text: new TextDecoder('utf-8', {fatal: true, ignoreBOM: true}).decode(bytes)};
  } catch {
    return {base64: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))};
  }
}

/** @param {ModelFile[]} files */
export function likelyModel(files) {
  const candidates = files.filter((file) => couldBeModel(file.name));
  const model = candidates.find((file) => /^model\.\w+$/i.test(file.name))
    ?? candidates.find((file) => /^format\s*:/m.test(file.text ?? ''))
    ?? candidates[0];
  if (!model) throw new Error('None of these files is a model. Choose its .yaml or .json file together with its data.');
  return model.name;
}

/** @param {ModelFile} file */
export function download(file) {
  const bytes = file.text ?? Uint8Array.from(atob(file.base64), (character) => character.charCodeAt(0));
  const href = URL.createObjectURL(new Blob([bytes], {type: 'application/octet-stream'}));
  element('a', {href, download: file.name.split('/').pop()}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
