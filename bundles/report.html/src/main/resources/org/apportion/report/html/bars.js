// Bars with intervals, for any measure.

const MOST_BARS = 20;

/**
 * Endings of measures that get no chart of their own. Raw figures and noise floors join their
 * measure's; p-values stay in the table, since their longest bar would be the weakest factor's.
 */
const COMPANIONS = ['_raw', '_floor', '_floor_raw', '_p', '_p_raw'];

/** Measures differ in lightness, since the hues of the other charts stand for factors. */
const BAR_COLOURS = ['#7a74c0', '#c4c1ea', '#9aa3af'];

/** Measures that share a chart. Any other gets one of its own. */
const FAMILIES = [
  ['S1', 'shapley', 'ST'],
  ['Sclosed', 'ST'],
  ['pearson', 'spearman'],
  ['SRC', 'SRRC'],
  ['PCC', 'PRCC'],
  ['mu_star', 'mu', 'sigma'],
];

/** The measures of these rows, chart by chart. */
function familiesOf(rows, leading) {
  const given = measuresOf(rows);
  let left = given.filter(
    measure => !given.some(other => COMPANIONS.some(ending => measure === other + ending)),
  );
  const families = [];
  while (left.length) {
    const next = left.includes(leading) ? leading : left[0];
    const kin = FAMILIES.filter(family => family.includes(next)).map(family =>
      family.filter(measure => left.includes(measure)),
    );
    const family = kin.sort((a, b) => b.length - a.length)[0] ?? [next];
    families.push(family);
    left = left.filter(measure => !family.includes(measure));
  }
  return families;
}

function barShapes({row, place, measure, offset, thickness, colour}, x, at) {
  const figure = row.figures.get(measure);
  const middle = place + offset;
  if (!Number.isFinite(figure.value)) {
    return [caption(at(x.to(0), middle), ' undefined', {fontSize: 10, fill: GREY})];
  }
  const across = (value, half, style) =>
    segment(at(x.to(value), middle - half), at(x.to(value), middle + half), style);
  const shapes = [
    rectangle(
      at(x.to(0), middle - 0.46 * thickness),
      at(x.to(figure.value), middle + 0.46 * thickness),
      {fill: colour},
    ),
  ];
  if (hasInterval(figure)) {
    shapes.push(segment(at(x.to(figure.low), middle), at(x.to(figure.high), middle)));
    shapes.push(across(figure.low, 0.2 * thickness), across(figure.high, 0.2 * thickness));
  }
  const floor = valueOf(row, `${measure}_floor`);
  if (Number.isFinite(floor)) {
    shapes.push(across(floor, 0.55 * thickness, {lineWidth: 2, lineDash: [2, 2]}));
  }
  return shapes;
}

/** Bars of some measures for the leading rows. `labels` name the measures in the legend. */
function barCard({
  title,
  rows,
  total = rows.length,
  shown,
  labels = shown,
  colours = BAR_COLOURS,
  note = '',
}) {
  const by = shown.includes('ST') ? 'ST' : shown[0];
  const weight = row =>
    Math.max(
      importance(row, by),
      shown.includes(`${by}_raw`) ? importance(row, `${by}_raw`) : -Infinity,
    );
  const having = rows.filter(row => shown.some(measure => row.figures.has(measure)));
  const leading = having.sort((a, b) => weight(b) - weight(a) || 0).slice(0, MOST_BARS);
  const figures = leading
    .flatMap(row => shown.map(measure => row.figures.get(measure)))
    .filter(Boolean);
  if (!figures.some(figure => Number.isFinite(figure.value))) {
    return null;
  }
  const floors = ascending(
    leading.flatMap(row => shown.map(measure => valueOf(row, `${measure}_floor`))),
  );
  const extent = [0, ...floors, ...figures.flatMap(({value, low, high}) => [value, low, high])];
  const notes = [
    note,
    meanings(shown),
    figures.some(hasInterval) && `Whiskers are ${data.levels} intervals.`,
    floors.length && 'A dotted mark is the noise floor: a factor with no effect can reach it.',
    leading.length === MOST_BARS &&
      total > MOST_BARS &&
      `These are the ${MOST_BARS} largest of ${count(total)}.`,
  ];
  const build = width => {
    const x = linearScale(extent);
    const thickness = 0.8 / shown.length;
    const series = shown.map((measure, key) => {
      const offset = (key + 0.5) * thickness - 0.4;
      const bars = leading
        .map((row, place) => ({row, place, measure, offset, thickness, colour: colours[key]}))
        .filter(bar => bar.row.figures.has(measure));
      const tip = i => [bars[i].row.name, figureText(measure, bars[i].row.figures.get(measure))];
      return drawn(bars, (bar, at) => barShapes(bar, x, at), {key, tip});
    });
    return plane({
      width,
      x,
      series,
      height: Math.max(170, leading.length * Math.max(22, 11 * shown.length + 6)),
      y: nameScale(
        leading.map(row => row.name),
        0.36 * width,
      ),
      xTitle: shown.every(isShare)
        ? 'share of the variance'
        : distinct(shown.map(baseOf)).join(', '),
      keys: shown.length > 1 ? labels.map((label, i) => ({label, colour: colours[i]})) : [],
      flip: true,
    });
  };
  return card({title, build, note: notes.filter(Boolean).join(' ')});
}

const BAR_LABELS = new Map([
  ['S1', 'S1, alone'],
  ['ST', 'ST, with interactions'],
]);

/** The bar charts of single factors. */
function factorBars(output, section) {
  return familiesOf(section.singles, section.leading).map(shown =>
    barCard({
      title: `${listed(shown)} for ${subject(output, section)}`,
      rows: section.singles,
      total: section.factors,
      shown,
      labels: shown.map(measure => BAR_LABELS.get(measure) ?? measure),
    }),
  );
}

function rawBars(output, section) {
  const given = measuresOf(section.singles);
  return (
    familiesOf(section.singles, section.leading)[0]
      ?.filter(measure => given.includes(`${measure}_raw`))
      .map(measure =>
        barCard({
          title: `${measure} for ${output.name}, raw beside ranked`,
          rows: section.singles,
          total: section.factors,
          shown: [measure, `${measure}_raw`],
          labels: ['on ranks', 'on raw values'],
          note:
            'Ranks give steadier figures, but can hide a factor ' +
            'that acts through interactions or extreme runs.',
        }),
      ) ?? []
  );
}

/** The bar charts of pairs and larger sets, but for S2, which has a heat map. */
function setBars(output, section) {
  return familiesOf(section.sets, '')
    .filter(shown => shown[0] !== 'S2')
    .map(shown =>
      barCard({
        title: `${listed(shown)} of sets of factors for ${subject(output, section)}`,
        rows: section.sets,
        shown,
      }),
    );
}
