// Importing this module defines <motif-clustering>, wherever there is a DOM.
if (globalThis.customElements && !customElements.get('motif-clustering')) {
  customElements.define('motif-clustering', class extends HTMLElement {});
}

export {};
