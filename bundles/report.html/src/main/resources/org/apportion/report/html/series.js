// A series: figures against its steps, as in Figs. 10 and 13 of Saltelli, Tarantola and Chan
// (1999).

const MOST_LINES = 6;

/** The steps in order, with their scale: by value if all are numbers, and otherwise by name. */
function timeline(output) {
  const numeric = output.steps.every(
    step => step.step.trim() && Number.isFinite(Number(step.step)),
  );
  const steps = numeric ? [...output.steps].sort((a, b) => a.step - b.step) : output.steps;
  const times = steps.map((step, i) => (numeric ? Number(step.step) : i));
  const scale = numeric
    ? scaleOf(times, suitsLog(times))
    : nameScale(
        steps.map(step => step.step),
        80,
      );
  return {steps, scale, places: times.map(scale.to)};
}

/** A band between the ends of intervals, broken where there are none. */
function band(figures, places, y, colour, key) {
  const ends = figures.map(figure => (figure ? [y.to(figure.low), y.to(figure.high)] : [NaN, NaN]));
  const stretches = [[]];
  ends.forEach(([low, high], i) =>
    Number.isFinite(low + high) ? stretches.at(-1).push(i) : stretches.push([]),
  );
  const shapes = (stretch, at) => {
    const points = [
      ...stretch.map(i => at(places[i], ends[i][0])),
      ...[...stretch].reverse().map(i => at(places[i], ends[i][1])),
    ];
    return [{type: 'polygon', shape: {points}, style: {fill: colour, opacity: 0.15}}];
  };
  return drawn(
    stretches.filter(stretch => stretch.length > 1),
    shapes,
    {key, silent: true, z: 1},
  );
}

/** Lines of {measure, figures}, with a figure or none for each step. */
function linesCard({
  title,
  note,
  time,
  lines,
  keys,
  yTitle,
  log,
  tip = (line, i) => figureText(line.measure, line.figures[i]),
}) {
  const figures = lines.flatMap(line => line.figures).filter(Boolean);
  const values = ascending(figures.map(figure => figure.value));
  if (!values.length) {
    return null;
  }
  const ends = ascending(figures.flatMap(({low, high}) => [low, high]));
  // One wild interval must not flatten all the lines, so shares' bands are cut off near 0 and 1.
  const seen = lines.every(line => isShare(line.measure) || /^R2/.test(line.measure))
    ? ends.map(end => Math.min(1.1, Math.max(-0.1, end)))
    : ends;
  const build = (width, useLog) => {
    const y = useLog
      ? logScale([...values, ...seen].filter(value => value >= 1e-8 * values.at(-1)))
      : linearScale([...(log === undefined ? [0] : []), ...values, ...seen]);
    const series = lines.flatMap((line, key) => [
      band(
        line.figures,
        time.places,
        useLog ? {to: value => Math.max(y.min, y.to(Math.max(value, Number.MIN_VALUE)))} : y,
        keys[key].colour,
        key,
      ),
      {
        type: 'line',
        key,
        symbol: keys[key].symbol,
        symbolSize: time.steps.length > 60 ? 2 : 5,
        itemStyle: {color: keys[key].colour},
        data: line.figures.map((figure, i) => [time.places[i], y.to(figure?.value ?? NaN)]),
        tip: i => [`${keys[key].label} at ${time.steps[i].name}`, tip(line, i)],
      },
    ]);
    return plane({width, height: 230, x: time.scale, y, xTitle: 'step', yTitle, keys, series});
  };
  return card({title, note, log, build});
}

const plainKeys = labels =>
  labels.map((label, i) => ({label, colour: COLOURS[i], symbol: SYMBOLS[i]}));

function factorLines(output, time, sections, measure, leading) {
  const names = leadersOf(sections, measure, MOST_LINES);
  const lines = names.map(name => ({
    measure,
    figures: sections.map(section =>
      section?.singles.find(row => row.name === name)?.figures.get(measure),
    ),
  }));
  const notes = [
    meanings([measure]),
    lines.some(line => line.figures.some(figure => figure && hasInterval(figure))) &&
      `Bands are ${data.levels} intervals.`,
    leading.factors > names.length &&
      `These are the ${names.length} factors with the highest peaks, of ${count(leading.factors)}.`,
  ];
  const of = measure.endsWith('_raw')
    ? `the raw values of ${output.name}`
    : subject(output, leading);
  return linesCard({
    title: `${baseOf(measure)} along ${of}`,
    note: notes.filter(Boolean).join(' '),
    time,
    lines,
    keys: keysFor(names),
    yTitle: baseOf(measure),
  });
}

/** Figures of the whole output that say how simple the model is at each step. */
function fitLines(output, time, sections) {
  const given = distinct(sections.flatMap(section => [...(section?.overall.keys() ?? [])]));
  const shown = given.filter(measure => /^(R2|R2rank|Q2|association)(_raw)?$/.test(measure));
  return linesCard({
    title: `${listed(distinct(shown.map(baseOf)))} along ${output.name}`,
    note: meanings(shown),
    time,
    lines: shown.map(measure => ({
      measure,
      figures: sections.map(section => section?.overall.get(measure)),
    })),
    keys: plainKeys(shown),
    yTitle: 'share of the variance',
  });
}

function spreadCard(output, time) {
  const at = measure => time.steps.map(step => step.summary?.overall.get(measure)?.value ?? NaN);
  const [means, medians, lows, highs] = ['mean', 'median', 'q05', 'q95'].map(at);
  const lines = [
    {
      measure: 'median',
      figures: medians.map((value, i) => ({value, low: lows[i], high: highs[i]})),
    },
    {measure: 'mean', figures: means.map(value => ({value, low: NaN, high: NaN}))},
  ];
  return linesCard({
    title: `The values of ${output.name}`,
    note: log =>
      'The band holds 90% of the runs. An index says ' +
      'little at a step where the output hardly varies.' +
      (log ? ' The scale ends 8 powers of ten below the highest point.' : ''),
    log:
      ascending(means)[0] >= 0 &&
      suitsLog([...medians, ...means, ...highs].filter(value => value > 0)),
    time,
    lines,
    keys: plainKeys(['median', 'mean']),
    yTitle: output.name,
  });
}

/** The sections of one method along a series; a step may have none. */
function sectionsAlong(steps, method) {
  return steps.map(step => step.sections.find(section => section.method === method));
}

function seriesCards(output) {
  if (!output.steps.length) {
    return [];
  }
  const time = timeline(output);
  const methods = distinct(
    time.steps.flatMap(step => step.sections.map(section => section.method)),
  );
  return methods.flatMap((method, place) => {
    const sections = sectionsAlong(time.steps, method);
    const leading = sections.find(Boolean);
    const given = measuresOf(sections.flatMap(section => section?.singles ?? []));
    const shown = distinct([leading.leading, 'S1', `${leading.leading}_raw`, 'S1_raw']).filter(
      measure => given.includes(measure),
    );
    const cards = [
      ...shown.map(measure => factorLines(output, time, sections, measure, leading)),
      fitLines(output, time, sections),
    ];
    return group(methods.length > 1 ? `Step by step, by ${method}` : 'Step by step', [
      ...cards,
      place === 0 && spreadCard(output, time),
    ]);
  });
}
