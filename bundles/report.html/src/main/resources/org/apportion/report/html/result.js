// Puts the page of a result together.

const LEAST_OUTPUTS_IN_OVERVIEW = 3;

function methodCards(output, section) {
  const [first, ...others] = factorBars(output, section);
  const cards = [
    first,
    splitCard(output, section),
    morrisCard(output, section),
    ...others,
    ...rawBars(output, section),
    pairCard(output, section),
    ...setBars(output, section),
  ];
  const words = [
    output.steps.length && 'All steps together',
    output.sections.length > 1 && `by ${section.method}`,
  ]
    .filter(Boolean)
    .join(', ');
  return group(words.replace(/^by/, 'By'), cards);
}

/** The answer again beside its charts, unless it is in plain sight at the top. */
function answerOf(output) {
  const answer = document.getElementById(`answer-${output.number}`);
  if (!answer.closest('details, [hidden]')) {
    return [];
  }
  return [...answer.cloneNode(true).children].slice(1);
}

function show(number) {
  const output = outputs[number];
  const cards = [
    ...seriesCards(output),
    ...output.sections.flatMap(section => methodCards(output, section)),
    ...runCards(output),
    ...curveCards(output),
  ];
  const nothing = cards.length
    ? ''
    : element('p', 'quiet', 'There is nothing to draw for this output; see the warnings.');
  document
    .getElementById('charts')
    .replaceChildren(
      element('h2', '', `Charts of ${output.name}`),
      ...answerOf(output),
      ...cards,
      nothing,
    );
  document.getElementById('figures').replaceChildren(...figureTables(output));
}

function choices() {
  const option = output => new Option(output.name, output.number);
  const series = mainOutputs
    .filter(output => output.steps.length)
    .map(output => {
      const steps = element('optgroup', '', output.steps.map(option));
      steps.label = `Steps of ${output.name}`;
      return steps;
    });
  return [...mainOutputs.map(option), ...series];
}

const choose = offer(choices(), show);
if (mainOutputs.length >= LEAST_OUTPUTS_IN_OVERVIEW) {
  const overview = overviewCard(mainOutputs, choose);
  if (overview) {
    document
      .getElementById('overview')
      .append(element('h2', '', 'All outputs'), ...group('', [overview]));
    refresh();
  }
}
