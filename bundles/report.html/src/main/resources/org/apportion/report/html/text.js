// The scripts of a page are joined into one module. Users' text reaches the document only through
// text nodes, and the chart library only through formatter functions, so none of it is ever parsed.

const data = JSON.parse(document.getElementById('data').textContent);

/** An element whose children are nodes or plain text. */
function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) {
    node.className = className;
  }
  node.append(...children.flat().filter(child => child !== '' && child != null));
  return node;
}

/** A table with a row of headings; the first cell of each row is a heading too. */
function table(headings, rows) {
  const head = element(
    'tr',
    '',
    headings.map(text => element('th', '', text)),
  );
  const body = rows.map(([name, ...cells]) =>
    element(
      'tr',
      '',
      element('th', '', name),
      cells.map(cell => element('td', '', cell)),
    ),
  );
  return element(
    'div',
    'scroll',
    element('table', '', element('thead', '', head), element('tbody', '', body)),
  );
}

function bytes(base64) {
  return new DataView(Uint8Array.from(atob(base64), character => character.charCodeAt(0)).buffer);
}

/** Reads what Data.exact wrote. */
function exact(base64) {
  const view = bytes(base64);
  return Array.from({length: view.byteLength / 8}, (_, i) => view.getFloat64(8 * i));
}

/** Reads what Data.plotted wrote. */
function plotted({offset, scale, floats}) {
  const view = bytes(floats);
  return Array.from(
    {length: view.byteLength / 4},
    (_, i) => offset + scale * view.getFloat32(4 * i),
  );
}

/** A number to so many significant digits, with an exponent only if it is long without. */
function significant(value, digits = 3) {
  if (!Number.isFinite(value)) {
    return 'undefined';
  }
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  const plain = size === 0 || (size >= 1e-3 && size < 10 ** Math.max(5, digits));
  return (plain ? String(rounded) : rounded.toExponential().replace('e+', 'e')).replace(/^-/, '−');
}

function decimals(value) {
  return Number.isFinite(value)
    ? value.toFixed(3).replace('-0.000', '0.000').replace('-', '−')
    : 'undefined';
}

/** Enough digits to show a spread, however large the values are beside it. */
function digitsFor(size, spread, least = 3) {
  const ratio = Math.abs(size) / spread;
  return Number.isFinite(ratio) && ratio > 1
    ? Math.min(16, least + Math.floor(Math.log10(ratio)))
    : least;
}

const count = number => number.toLocaleString('en-US');
const distinct = items => [...new Set(items)];
const range = length => Array.from({length}, (_, i) => i);
const sum = values => values.reduce((total, value) => total + value, 0);
const ascending = values => values.filter(Number.isFinite).sort((a, b) => a - b);

function listed(items) {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

/** The items by key, in order of first appearance. */
function groupBy(items, key) {
  const groups = new Map();
  for (const item of items) {
    if (!groups.has(key(item))) {
      groups.set(key(item), []);
    }
    groups.get(key(item)).push(item);
  }
  return groups;
}

const FONT = {fontFamily: 'Helvetica, Arial, sans-serif', fontSize: 12, color: '#1d2430'};
const ruler = document.createElement('canvas').getContext('2d');
ruler.font = `${FONT.fontSize}px ${FONT.fontFamily}`;

const widthOf = text => Math.ceil(ruler.measureText(text).width);

/**
 * One line that is legal in XML and fits a width. Its middle gives way: long names often differ at
 * their ends.
 */
function fitted(text, width) {
  const line = text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');
  const letters = [...line];
  let short = line;
  for (let kept = Math.min(letters.length - 1, 200); kept > 1 && widthOf(short) > width; kept--) {
    const [start, end] = [letters.slice(0, Math.ceil(kept / 2)), letters.slice(-(kept >> 1))];
    short = [...start, '…', ...end].join('');
  }
  return short;
}
