// Strings given as children become text nodes, so nothing from a request or a reply is ever parsed as markup.

export const byId = (id) => document.getElementById(id);

export const html = (tag, attributes, ...children) => fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes, ...children) =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      element.addEventListener(name, value);
    } else if (value !== false && value != null) {
      element.setAttribute(name, value === true ? '' : value);
    }
  }
  children.flat(2).filter((child) => child != null && child !== false).forEach((child) => element.append(child));
  return element;
}

/** A table that scrolls by itself. The first `textColumns` headings are aligned as text, and the rest as numbers. */
export function table(label, headings, textColumns, rows) {
  const head = headings.map((heading, at) => html('th', { scope: 'col', class: at >= textColumns && 'number' }, heading));
  return html('div', { class: 'scroll', role: 'region', 'aria-label': label, tabindex: 0 },
    html('table', {}, html('thead', {}, html('tr', {}, head)), html('tbody', {}, rows)));
}

/** Redraws a table inside its old scrolling box, to keep the scroll position. A focused element with an id keeps the focus. */
export function showTable(container, content) {
  const box = container.querySelector('.scroll');
  if (box && content.matches?.('.scroll')) {
    const focusedId = box.contains(document.activeElement) && document.activeElement.id;
    box.replaceChildren(...content.children);
    if (focusedId) {
      byId(focusedId)?.focus({ preventScroll: true });
    }
  } else {
    container.replaceChildren(content);
  }
}

export const numberColumns = (...texts) => texts.map((text) => html('td', { class: 'number' }, text));

/** Shows an error in a box, and lists the fields at fault if there are several. Without an error, it hides the box. */
export function showProblem(box, error) {
  box.hidden = !error;
  box.replaceChildren();
  if (error?.errors?.length > 1) {
    box.append(`The request has ${error.errors.length} faults:`,
      html('ul', {}, error.errors.map(({ field, message }) => html('li', {}, `${field} ${message}`))));
  } else if (error) {
    box.append(error.message);
  }
}

export function onSubmit(form, action) {
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    action();
  });
}
