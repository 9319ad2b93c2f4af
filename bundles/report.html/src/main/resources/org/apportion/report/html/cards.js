// A card is a chart with its title, its note and its buttons.

const charts = new Map();

/** The layout of a legend of {label, colour, symbol} keys, and its height. */
function legendOf(keys, width) {
  const labels = keys.map(key => fitted(key.label, width - 60));
  let rows = keys.length ? 1 : 0;
  let used = 0;
  for (const label of labels) {
    const needed = widthOf(label) + 19 + 12;
    if (used + needed > width) {
      [rows, used] = [rows + 1, 0];
    }
    used += needed;
  }
  const option = {
    show: keys.length > 0,
    top: 4,
    left: 0,
    padding: 0,
    itemWidth: 14,
    itemHeight: 10,
    itemGap: 12,
    textStyle: FONT,
    data: keys.map((key, i) => ({name: `key${i}`, icon: key.symbol ?? 'rect'})),
    formatter: name => labels[Number(name.slice(3))],
  };
  // The legend takes its colours from the first series of each name.
  const series = keys.map((key, i) => ({
    type: 'scatter',
    name: `key${i}`,
    data: [],
    itemStyle: {color: key.colour, opacity: 1},
  }));
  return {option, series, height: 12 + 24 * rows};
}

/**
 * A chart with two axes. Each series may have `key`, its place in the legend, and `tip`, which
 * gives the lines of a point's tooltip.
 */
function plane({width, height, x, y, xTitle, yTitle = '', keys = [], series, flip = false}) {
  const legend = legendOf(keys, width);
  const gap = labelWidth(y) + 14;
  const left = gap + (yTitle ? 18 : 0);
  const right = Math.max(12, x.names ? 0 : labelWidth(x) / 2);
  const named = series.map(({key, ...rest}) =>
    key == null || !keys.length ? rest : {...rest, name: `key${key}`},
  );
  return {
    height: height + legend.height + 44,
    option: {
      legend: legend.option,
      grid: {left, right, top: legend.height, bottom: 44},
      xAxis: {...axisOf(x, xTitle, width - left - right, labelWidth(x) + 8), nameGap: 27},
      yAxis: {...axisOf(y, yTitle, height, 14), nameGap: gap, inverse: flip},
      series: [...legend.series, ...named],
    },
  };
}

/**
 * A series drawn item by item: `shapes(item, at)` gives its shapes, and `at(x, y)` a position's
 * pixels.
 */
function drawn(items, shapes, more = {}) {
  return {
    type: 'custom',
    clip: true,
    progressive: 0,
    data: items.map(() => [0, 0]),
    renderItem: ({dataIndex}, api) => ({
      type: 'group',
      children: shapes(items[dataIndex], (x, y) => api.coord([x, y])),
    }),
    ...more,
  };
}

function rectangle([x1, y1], [x2, y2], style) {
  const shape = {
    x: Math.min(x1, x2),
    y: Math.min(y1, y2),
    width: Math.abs(x2 - x1),
    height: Math.abs(y2 - y1),
  };
  return {type: 'rect', shape, style};
}

function segment([x1, y1], [x2, y2], style = {}) {
  return {
    type: 'line',
    shape: {x1, y1, x2, y2},
    style: {stroke: FONT.color, lineWidth: 1.2, ...style},
  };
}

function caption([x, y], text, style = {}) {
  const {color, ...font} = FONT;
  return {
    type: 'text',
    silent: true,
    style: {x, y, text, fill: color, verticalAlign: 'middle', ...font, ...style},
  };
}

/** A straight dashed line between two positions, to judge the data by. */
function guide(from, to) {
  return drawn([0], (_, at) => [segment(at(...from), at(...to), {lineDash: [5, 4]})], {
    silent: true,
    z: 5,
  });
}

function draw(holder, width = holder.clientWidth) {
  const state = charts.get(holder);
  if (!width) {
    return;
  }
  state.chart?.dispose();
  const {option, height, click} = state.build(width, state.log);
  holder.style.height = `${height}px`;
  state.width = width;
  state.chart = echarts.init(holder, null, {renderer: 'svg', width, height});
  const tips = option.series.map(series => series.tip);
  const formatter = point => {
    const lines = tips[point.seriesIndex]?.(point.dataIndex);
    return lines
      ? element(
          'div',
          'tip',
          lines.map(line => element('div', '', line)),
        )
      : '';
  };
  state.chart.setOption({
    animation: false,
    backgroundColor: '#fff',
    tooltip: {confine: true, formatter},
    ...option,
  });
  if (click) {
    state.chart.on('click', point => click(point.dataIndex));
  }
  holder.querySelector('svg').setAttribute('viewBox', `0 0 ${width} ${height}`);
}

function save(holder, title) {
  const svg = holder.querySelector('svg').cloneNode(true);
  svg.removeAttribute('style');
  const link = document.createElement('a');
  link.href = URL.createObjectURL(
    new Blob([new XMLSerializer().serializeToString(svg)], {type: 'image/svg+xml'}),
  );
  link.download = `${
    title
      .replace(/[^\p{L}\p{N}]+/gu, '-')
      .replace(/^-|-$/g, '')
      .slice(0, 80) || 'chart'
  }.svg`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function button(text, action) {
  const node = element('button', '', text);
  node.addEventListener('click', () => action(node));
  return node;
}

/**
 * A card. `build(width, log)` gives its chart's option and height. With `log` true or false, a
 * button switches the scale, and `note` may be a function of it.
 */
function card({title, note = '', size = '', log, build}) {
  const holder = element('div', 'chart');
  holder.setAttribute('role', 'img');
  holder.setAttribute('aria-label', title);
  const state = {build, log, size};
  charts.set(holder, state);
  const words = () => (typeof note === 'function' ? note(state.log) : note);
  const foot = element('p', '', words());
  const heading = element('figcaption', '', element('strong', '', title));
  if (log !== undefined) {
    const toggle = button('Log', node => {
      state.log = !state.log;
      node.setAttribute('aria-pressed', state.log);
      foot.textContent = words();
      draw(holder);
    });
    toggle.setAttribute('aria-pressed', log);
    heading.append(toggle);
  }
  heading.append(button('Save SVG', () => save(holder, title)));
  return element('figure', size, heading, holder, foot);
}

/** Cards under a heading; nothing if there are none. */
function group(heading, cards, note = '') {
  const present = cards.filter(Boolean);
  if (!present.length) {
    return [];
  }
  return [
    heading && element('h3', '', heading),
    note && element('p', 'quiet', note),
    element('div', 'cards', present),
  ].filter(Boolean);
}

/** Draws the charts that are new or have changed width, and frees those that have left the page. */
function refresh() {
  for (const [holder, state] of charts) {
    if (!holder.isConnected) {
      state.chart?.dispose();
      charts.delete(holder);
    } else if (holder.clientWidth !== state.width) {
      draw(holder);
    }
  }
}

/** Offers a choice between views, and shows the first. */
function offer(options, show) {
  const choice = document.getElementById('choice');
  const select = choice.querySelector('select');
  select.append(...options);
  choice.hidden = select.options.length < 2;
  const choose = value => {
    select.value = value;
    show(Number(value));
    refresh();
  };
  select.addEventListener('change', () => choose(select.value));
  if (select.options.length) {
    choose(select.value);
  }
  return choose;
}

let printing = false;
new ResizeObserver(() => printing || requestAnimationFrame(refresh)).observe(
  document.querySelector('header'),
);

/** On paper a chart is drawn this wide and then scaled, which leaves its text at about 8 points. */
const PAPER_WIDTHS = {small: 230, '': 360, wide: 750};

let folded = [];
window.addEventListener('beforeprint', () => {
  printing = true;
  folded = [...document.querySelectorAll('details:not([open])')];
  folded.forEach(details => details.toggleAttribute('open', true));
  charts.forEach((state, holder) => draw(holder, PAPER_WIDTHS[state.size]));
});
window.addEventListener('afterprint', () => {
  printing = false;
  folded.forEach(details => details.toggleAttribute('open', false));
  requestAnimationFrame(refresh);
});
