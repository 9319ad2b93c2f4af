// Axes. The chart library rounds away numbers below 1e-20 and small differences of large ones, so
// it is given positions, and each scale turns them back into values for its labels.

/** Okabe and Ito's colours, which stay apart in the common kinds of colour blindness. */
const COLOURS = [
  '#0072b2',
  '#e69f00',
  '#009e73',
  '#cc79a7',
  '#56b4e9',
  '#d55e00',
  '#000000',
  '#b8ae1f',
];
const GREY = '#8a93a0';

/** Marks that tell curves apart without colour, as on a printer. */
const SYMBOLS = [
  'circle',
  'rect',
  'triangle',
  'diamond',
  'emptyCircle',
  'emptyRect',
  'emptyTriangle',
  'emptyDiamond',
];

const GRID_LINES = {lineStyle: {color: '#e8ebef'}};
const AXIS_LINE = {show: true, onZero: false, lineStyle: {color: GREY}};

/** Whether positive values crowd at the low end of a wide range. */
function suitsLog(values) {
  const sorted = ascending(values);
  const [least, middle, most] = [sorted[0], sorted[sorted.length >> 1], sorted.at(-1)];
  return least > 0 && most >= 20 * least && middle - least < 0.25 * (most - least);
}

function linearScale(values, ticks = 5) {
  const sorted = ascending(values);
  let [least, most] = sorted.length ? [sorted[0], sorted.at(-1)] : [0, 1];
  if (least === most) {
    const pad = Math.abs(least) / 2 || 1;
    [least, most] = [least - pad, most + pad];
  }
  const rough = most / ticks - least / ticks;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find(factor => factor * power >= 0.8 * rough);
  // Positions count steps from an origin that is zero wherever zero is in sight.
  const origin = least <= 0 && most >= 0 ? 0 : Math.floor(least / step);
  const to = value => value / step - origin;
  const slack = 0.03 * (to(most) - to(least));
  const digits = digitsFor(Math.max(-least, most), step, 2);
  return {
    to,
    min: Math.max(Math.floor(to(least) + 1e-6), to(least) - slack),
    max: Math.min(Math.ceil(to(most) - 1e-6), to(most) + slack),
    label: position => significant((position + origin) * step, digits),
  };
}

function logScale(values) {
  const sorted = ascending(values).filter(value => value > 0);
  if (!sorted.length || sorted.at(-1) < 4 * sorted[0]) {
    return linearScale(values);
  }
  const base = sorted.at(-1) < 100 * sorted[0] ? 2 : 10;
  // Doublings are counted from a round number near the data.
  const unit = base === 2 ? 10 ** Math.round(Math.log10(sorted[0])) : 1;
  const to = value => (value > 0 ? Math.log(value / unit) / Math.log(base) : NaN);
  const slack = 0.03 * (to(sorted.at(-1)) - to(sorted[0]));
  const powers = base === 10 && (sorted[0] < 1e-3 || sorted.at(-1) >= 1e5);
  return {
    to,
    log: true,
    min: to(sorted[0]) - slack,
    max: to(sorted.at(-1)) + slack,
    label: position => (powers ? `1e${position}` : significant(unit * base ** position, 4)),
  };
}

const scaleOf = (values, log, ticks) => (log ? logScale(values) : linearScale(values, ticks));

/** Places 0, 1, 2, ... for names, each of which is cut to a width. */
function nameScale(names, width) {
  return {
    to: position => position,
    names: true,
    min: -0.5,
    max: names.length - 0.5,
    label: position => fitted(names[position] ?? '', width),
  };
}

/** The width of a scale's widest label. */
function labelWidth(scale) {
  const first = Math.ceil(scale.min);
  return Math.max(
    0,
    ...range(Math.floor(scale.max) - first + 1).map(i => widthOf(scale.label(first + i))),
  );
}

/** The library's axis for a scale that is so many pixels long, with room for each label. */
function axisOf(scale, title, length, roomOfLabel) {
  const span = scale.max - scale.min;
  return {
    type: 'value',
    min: scale.min,
    max: scale.max,
    minInterval: Math.max(1, Math.ceil((span * roomOfLabel) / length)),
    splitNumber: Math.ceil(scale.names ? span : Math.min(span, 8)),
    name: fitted(scale.log ? `${title} (log scale)` : title, length + 40),
    nameLocation: 'middle',
    nameTextStyle: FONT,
    axisLine: AXIS_LINE,
    axisTick: {show: false},
    splitLine: {show: false},
    axisLabel: {
      ...FONT,
      formatter: position => (Number.isInteger(position) ? scale.label(position) : ''),
      showMinLabel: Number.isInteger(scale.min),
      showMaxLabel: Number.isInteger(scale.max),
    },
    ...(scale.names ? {} : {splitLine: {show: true, ...GRID_LINES}}),
  };
}
