'use strict';
// Adds sorting, filtering and instant values on hover. It only reads and writes text, never markup.
(() => {
  const MIN_ROWS_TO_FILTER = 4;
  const SECONDS = {ns: 1e-9, 'µs': 1e-6, ms: 1e-3, s: 1, min: 60, h: 3600, days: 86400};
  const names = new Intl.Collator('en', {numeric: true});

  // The number with which a cell starts, in seconds if a unit of time follows it; NaN if there is none.
  const number = text => {
    if (/^inf/.test(text)) return Infinity;
    const parts = /^(?:< )?([-+]?\d+(?:\.\d+)?(?:e-?\d+)?)(?=$|[ %])(?:.* (ns|µs|ms|s|min|h|days)$)?/.exec(text);
    return parts ? Number(parts[1]) * (SECONDS[parts[2]] || 1) : NaN;
  };

  // Cells without a value go last in either direction.
  const compare = (one, other, sign) => {
    const isBlank = text => text === '' || text === '-';
    if (isBlank(one) || isBlank(other)) return isBlank(one) - isBlank(other);
    const [a, b] = [number(one), number(other)];
    if (isNaN(a) !== isNaN(b)) return isNaN(a) - isNaN(b);
    return sign * (isNaN(a) ? names.compare(one, other) : (a > b) - (a < b));
  };

  const addSorting = (table, rows) => {
    const headers = [...table.tHead.rows[0].cells];
    headers.forEach((header, column) => {
      // A real button would be left out of the header that print repeats on each page.
      const button = Object.assign(document.createElement('span'), {className: 'sort', tabIndex: 0});
      button.setAttribute('role', 'button');
      button.addEventListener('keydown', event => {
        if (event.key !== 'Enter' && event.key !== ' ') return;
        event.preventDefault();
        header.click();
      });
      button.append(...header.childNodes);
      header.append(button);
      header.addEventListener('click', () => {
        const sign = header.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
        headers.forEach(each => each.removeAttribute('aria-sort'));
        header.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');
        rows.sort((one, other) => compare(one.cells[column].textContent, other.cells[column].textContent, sign));
        rows.forEach(row => table.tBodies[0].append(row));
      });
    });
  };

  // A row is kept if it has every word. The verdict that colours a cell counts as one, so "poor" finds the failures.
  const addFilter = (table, rows) => {
    const label = document.createElement('label');
    const input = document.createElement('input');
    const count = document.createElement('output');
    label.className = 'filter';
    input.type = 'search';
    input.placeholder = 'Filter rows';
    input.setAttribute('aria-label', 'Filter the rows of the table');
    label.append(input, count);
    table.parentNode.before(label);
    const words = row => [...row.cells]
        .map(cell => cell.textContent + ' ' + cell.className.replace(/number|short|long/g, ''))
        .join(' ').toLowerCase();
    input.addEventListener('input', () => {
      const wanted = input.value.toLowerCase().split(/\s+/).filter(Boolean);
      rows.forEach(row => { row.hidden = !wanted.every(word => words(row).includes(word)); });
      const shown = rows.filter(row => !row.hidden).length;
      count.textContent = wanted.length ? `${shown} of ${rows.length} rows` : '';
    });
  };

  document.querySelectorAll('table').forEach(table => {
    const rows = [...table.tBodies[0].rows];
    if (rows.length > 1) addSorting(table, rows);
    if (rows.length >= MIN_ROWS_TO_FILTER) addFilter(table, rows);
  });

  // A browser shows a title only after a pause, and never on a touch screen.
  const tip = document.createElement('div');
  tip.id = 'tip';
  tip.hidden = true;
  document.body.append(tip);
  const showTip = event => {
    const strip = event.target.closest ? event.target.closest('.hover') : null;
    tip.hidden = !strip;
    if (!strip) return;
    const title = strip.querySelector('title');
    if (title) {
      strip.dataset.values = title.textContent;
      title.remove();
    }
    tip.textContent = strip.dataset.values;
    tip.style.left = '0';
    const within = (at, size, room) => Math.max(0, at + 14 + size < room ? at + 14 : at - 14 - size) + 'px';
    tip.style.top = within(event.clientY, tip.offsetHeight, innerHeight);
    tip.style.left = within(event.clientX, tip.offsetWidth, document.documentElement.clientWidth);
  };
  document.addEventListener('pointermove', showTip);
  document.addEventListener('pointerdown', showTip);
  document.addEventListener('scroll', () => { tip.hidden = true; });
})();
