// The page of a comparison: box plots by method and budget, as in the PAMINA benchmark.

const entries = data.entries.map(entry => {
  const [error, bias, spread, coverage, width] = exact(entry.score);
  return {...entry, errors: exact(entry.errors), error, bias, spread, coverage, width};
});
const models = [...groupBy(entries, entry => entry.model)];
const methods = distinct(entries.map(entry => entry.method));

function boxShapes({place, half, box, colour, hollow}, y, at) {
  // On a log scale an error of zero sits on the axis.
  const [least, lower, middle, upper, most] = box.map(value =>
    Number.isFinite(y.to(value)) ? y.to(value) : y.min,
  );
  const across = (height, reach, style) =>
    segment(at(place - reach, height), at(place + reach, height), style);
  return [
    segment(at(place, least), at(place, most), {stroke: colour}),
    across(least, half / 2, {stroke: colour}),
    across(most, half / 2, {stroke: colour}),
    rectangle(at(place - half, lower), at(place + half, upper), {
      fill: echarts.color.lerp(hollow ? 1 : 0.45, [colour, '#fff']),
      stroke: colour,
      lineWidth: 1.2,
    }),
    across(middle, half, {lineWidth: 1.8}),
  ];
}

/** Box plots of {entry, box} items, with a dashed line at the true value if there is one. */
function boxCard({title, yTitle, items, truth, log, note}) {
  const boxes = items.filter(item => item.box.length);
  if (!boxes.length) {
    return null;
  }
  const budgets = ascending(distinct(boxes.map(item => item.entry.budget)));
  const shown = methods.filter(method => boxes.some(item => item.entry.method === method));
  // When the colours run out, they serve again for hollow boxes.
  const keys = shown.map(label => {
    const place = methods.indexOf(label);
    const hollow = place >= COLOURS.length;
    return {
      label,
      hollow,
      colour: COLOURS[place % COLOURS.length],
      symbol: hollow ? 'emptyRect' : 'rect',
    };
  });
  const slot = 0.8 / shown.length;
  const build = (width, useLog) => {
    const x = nameScale(budgets.map(count), 100);
    const y = scaleOf([truth, ...boxes.flatMap(item => item.box)], useLog);
    const series = keys.map(({label, colour, hollow}, key) => {
      const own = boxes
        .filter(item => item.entry.method === label)
        .map(({entry, box}) => ({
          entry,
          box,
          colour,
          hollow,
          half: Math.min(0.12, 0.38 * slot),
          place: budgets.indexOf(entry.budget) + (key + 0.5) * slot - 0.4,
        }));
      const tip = i => {
        const [least, lower, middle, upper, most] = own[i].box.map(value => significant(value));
        return [
          `${label}, ${count(own[i].entry.runs)} runs`,
          `median ${middle}`,
          `quartiles ${lower} and ${upper}`,
          `range ${least} to ${most}`,
        ];
      };
      return drawn(own, (item, at) => boxShapes(item, y, at), {key, tip});
    });
    if (truth !== undefined) {
      series.push(guide([x.min, y.to(truth)], [x.max, y.to(truth)]));
    }
    return plane({width, height: 220, x, y, xTitle: 'budget of runs', yTitle, keys, series});
  };
  return card({title, note, log, build, size: budgets.length * shown.length > 24 ? 'wide' : ''});
}

function measureCards(measure, cases) {
  const total = boxCard({
    title: `Total error of ${measure}`,
    yTitle: 'total error',
    note: 'Lower is better.',
    items: cases.map(entry => ({entry, box: entry.errors})),
    log: true,
  });
  const figures = cases.flatMap(entry =>
    entry.figures.map(figure => ({...figure, entry, box: exact(figure.box)})),
  );
  const several = distinct(figures.map(figure => figure.output)).length > 1;
  const name = ({factors, output}) =>
    factors.length ? factors.join(' & ') + (several ? ` on ${output}` : '') : output;
  const each = [...groupBy(figures, name)].map(([factor, items]) =>
    boxCard({
      title: `${measure} of ${factor}`,
      yTitle: measure,
      note: `The dashed line is the true value, ${significant(items[0].truth, 4)}.`,
      items,
      truth: items[0].truth,
    }),
  );
  const all = Math.max(...cases.map(entry => entry.count));
  return group(
    measure,
    [total, ...each],
    all > each.length
      ? `Of the ${count(all)} indices, the ${each.length} largest have charts of their own.`
      : '',
  );
}

function errorTable(measure, cases) {
  const rows = cases.map(entry => [
    entry.method,
    count(entry.budget),
    count(entry.runs),
    entry.undefined ? `undefined in ${count(entry.undefined)} repeats` : significant(entry.error),
    significant(entry.bias),
    significant(entry.spread),
    Number.isFinite(entry.coverage) ? `${Math.round(100 * entry.coverage)}%` : 'no intervals',
    Number.isFinite(entry.width) ? significant(entry.width) : '',
  ]);
  const headings = ['Method', 'Budget', 'Runs', 'Error', 'Bias', 'Spread', 'Coverage', 'Width'];
  return [element('h3', '', measure), table(headings, rows)];
}

/** Who does best at the largest budget, among those that gave every index in every repeat. */
function leaderSentence(measure, cases) {
  const budget = Math.max(...cases.map(entry => entry.budget));
  const all = Math.max(...cases.map(entry => entry.count));
  const [best, next] = cases
    .filter(entry => entry.budget === budget && entry.count === all && !entry.undefined)
    .sort((a, b) => a.error - b.error);
  const start = `For ${measure} with a budget of ${count(budget)} runs, `;
  if (!best) {
    return `${start}no method gave every index in every repeat.`;
  }
  if (!next) {
    return `${start}${best.method} has a mean total error of ${significant(best.error)}.`;
  }
  const close = best.errors[3] >= next.errors[1] ? '; their boxes overlap' : '';
  return (
    `${start}${best.method} has the smallest mean total error (${significant(best.error)}),` +
    ` followed by ${next.method} (${significant(next.error)})${close}.`
  );
}

const byMeasure = cases => [...groupBy(cases, entry => entry.measure)];

document.getElementById('leaders').append(
  ...models.map(([model, cases]) =>
    element(
      'article',
      'answer',
      element('h3', '', model),
      element(
        'ul',
        '',
        byMeasure(cases).map(([measure, some]) => element('li', '', leaderSentence(measure, some))),
      ),
    ),
  ),
);

offer(
  models.map(([model], i) => new Option(model, i)),
  number => {
    const [model, cases] = models[number];
    document
      .getElementById('charts')
      .replaceChildren(
        element('h2', '', `Charts of ${model}`),
        element(
          'p',
          'quiet',
          'A box spans the quartiles of the repeats, with a line at ' +
            'their median and whiskers to the least and the greatest.' +
            ' At each budget the methods stand in the order of the legend.',
        ),
        ...byMeasure(cases).flatMap(([measure, some]) => measureCards(measure, some)),
      );
    document
      .getElementById('figures')
      .replaceChildren(
        element('h2', '', `Figures of ${model}`),
        element(
          'p',
          'quiet',
          'Error is the mean total error. Bias and spread ' +
            "are the mean estimate's distance from the " +
            'true value and the standard deviation, each ' +
            'added over the factors. Coverage is the share ' +
            'of the intervals that hold the true value, and width is their mean width.',
        ),
        ...byMeasure(cases).flatMap(([measure, some]) => errorTable(measure, some)),
      );
  },
);
