// Labelled controls that show a value of the sketch and edit it.

import { html } from './dom.js';

/** @typedef {{ element: HTMLElement, refresh(): void }} Field */

/**
 * @template T
 * @typedef {object} Binding
 * @property {string} label
 * @property {() => T | undefined} get gives nothing where the field does not apply, which hides it
 * @property {(value: T, gesture?: unknown) => void} set
 */

/**
 * @template T
 * @param {Binding<T>} binding
 * @param {HTMLElement} control
 * @param {(value: T) => void} show
 * @returns {Field}
 */
function labelled({ label, get }, control, show) {
  const element = html('label', { class: 'field' }, html('span', {}, label), control);
  return {
    element,
    refresh() {
      const value = get();
      element.hidden = value === undefined;
      if (value !== undefined) {
        show(value);
      }
    },
  };
}

/**
 * @param {Binding<number>} binding
 * @param {{ unit?: string, min?: number, empty?: string }} options `empty` says what a blank means, which is Infinity
 */
export function numberField(binding, { unit = '', min, empty }) {
  const input = html('input', { type: 'number', step: 'any', min, placeholder: empty, 'aria-label': binding.label });
  input.required = empty === undefined;
  const typed = () => (input.value === '' ? Infinity : input.valueAsNumber);
  let typing = {};
  input.addEventListener('input', () => {
    if (input.validity.valid) {
      binding.set(typed(), typing);
    }
  });
  const field = labelled(binding, html('span', { class: 'number' }, input, html('i', {}, unit)), (value) => {
    if (typed() !== value) {
      input.value = Number.isFinite(value) ? String(value) : '';
    }
  });
  input.addEventListener('change', () => {
    typing = {};
    // A value that is not allowed gives way to the scene's, once the browser has said why.
    input.reportValidity();
  });
  input.addEventListener('blur', () => field.refresh());
  return field;
}

/**
 * @param {Binding<string>} binding
 * @param {() => [value: string, text: string][]} choices
 */
export function choiceField(binding, choices) {
  const select = html('select', { 'aria-label': binding.label });
  select.addEventListener('change', () => binding.set(select.value));
  let listed = '';
  return labelled(binding, select, (value) => {
    if (JSON.stringify(choices()) !== listed) {
      listed = JSON.stringify(choices());
      select.replaceChildren(...choices().map(([choice, text]) => html('option', { value: choice }, text)));
    }
    select.value = value;
  });
}

/** @param {Binding<boolean>} binding */
export function switchField(binding) {
  const input = html('input', { type: 'checkbox', class: 'switch' });
  input.addEventListener('change', () => binding.set(input.checked));
  return labelled(binding, input, (value) => (input.checked = value));
}
