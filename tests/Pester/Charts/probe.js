// What a reader sees in a report, and any chart text that is cut off or overlaps other text.
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const faults = [];
for (const figure of all('figure')) {
  const frame = figure.querySelector('svg').getBoundingClientRect();
  const texts = all('text', figure).map(node => ({ words: node.textContent, box: node.getBoundingClientRect() }));
  texts.forEach(({ words, box }, i) => {
    if (box.left < frame.left || box.right > frame.right || box.top < frame.top || box.bottom > frame.bottom)
      faults.push(`${figure.dataset.kind}: '${words}' is cut off`);
    for (const other of texts.slice(0, i))
      if (Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left) > 0.5 && Math.min(box.bottom, other.box.bottom) - Math.max(box.top, other.box.top) > 1.5)
        faults.push(`${figure.dataset.kind}: '${words}' overlaps '${other.words}'`);
  });
}
if (document.documentElement.scrollWidth > window.innerWidth)
  faults.push('the page scrolls sideways');
document.body.dataset.probe = encodeURIComponent(JSON.stringify({
  title: document.querySelector('h1').textContent,
  figures: all('figure').filter(figure => figure.offsetHeight > 100).map(figure => figure.dataset.kind),
  answers: Object.fromEntries(all('[data-answer]').map(card => [card.dataset.answer, card.querySelector('dd').textContent])),
  cells: all('td').map(cell => cell.textContent),
  faults,
}));
