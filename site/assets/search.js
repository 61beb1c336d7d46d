// The search box. The index is loaded when the box first gets the focus.
(() => {
  const MOST_RESULTS = 50;
  const { root, book } = document.documentElement.dataset;
  const [input, popup, count, results] = ['search', 'popup', 'count', 'results'].map((id) => document.getElementById(id));
  let selected = 0;
  /** Whether Enter was pressed before the index had loaded. */
  let isEnterPending = false;

  /** @param {string} tag @param {string} textContent */
  const element = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });

  /** @param {Hit} hit @param {number} position @returns {HTMLElement} */
  function option({ record, part }, position) {
    const link = Object.assign(element('a', ''), { id: `result-${position}`, tabIndex: -1 });
    link.href = root + record.url + (part ? `#${part[1]}` : '');
    link.setAttribute('role', 'option');
    link.append(element('small', (record.note ?? record.book) + (record.deprecated ? ', deprecated' : '')), element('strong', record.title), ' ');
    if (record.wire) link.append(element('code', record.wire));
    link.append(element('span', part ? `${part[0]}${part[2] ? ` (${part[2]})` : ''}, at ${part[1].split('=')[0]}` : record.summary));
    return link;
  }

  /** @param {number} position */
  function select(position) {
    const options = [...results.children];
    selected = (position + options.length) % (options.length || 1);
    options.forEach((each, i) => each.setAttribute('aria-selected', String(i === selected)));
    input.setAttribute('aria-activedescendant', options[selected]?.id ?? '');
    options[selected]?.scrollIntoView({ block: 'nearest' });
  }

  /** @param {boolean} isOpen */
  function setOpen(isOpen) {
    popup.hidden = !isOpen;
    input.setAttribute('aria-expanded', String(isOpen));
  }

  function update() {
    const query = input.value.trim();
    setOpen(query !== '' && document.activeElement === input);
    if (!window.searchRecords || query === '') return;
    const hits = window.rank(window.searchRecords, query, book);
    results.replaceChildren(...hits.slice(0, MOST_RESULTS).map(option));
    const shown = hits.length > MOST_RESULTS ? `The best ${MOST_RESULTS} of ${hits.length}` : `${hits.length} found`;
    count.textContent = hits.length > 0 ? shown : `Nothing matches "${query}". Try fewer words.`;
    select(0);
    if (isEnterPending) results.children[0]?.click();
    isEnterPending = false;
  }

  function loadIndex() {
    count.textContent = 'Loading the index…';
    const onerror = () => (count.textContent = 'search-index.js did not load. Build the site again.');
    document.head.append(Object.assign(element('script', ''), { src: `${root}search-index.js`, onload: update, onerror }));
  }

  input.addEventListener('focus', loadIndex, { once: true });
  input.addEventListener('focus', update);
  input.addEventListener('input', update);
  input.addEventListener('blur', () => setOpen(false));
  // Keeps the focus in the box, so that the list is still there when the click lands.
  popup.addEventListener('mousedown', (event) => event.preventDefault());
  results.addEventListener('click', () => input.blur());
  input.addEventListener('keydown', (event) => {
    if (event.key === 'Escape') input.blur();
    else if (popup.hidden || event.isComposing) return;
    else if (event.key === 'ArrowDown') select(selected + 1);
    else if (event.key === 'ArrowUp') select(selected - 1);
    else if (event.key === 'Enter' && !window.searchRecords) isEnterPending = true;
    else if (event.key === 'Enter') results.children[selected]?.click();
    else return;
    event.preventDefault();
  });
  document.addEventListener('keydown', (event) => {
    const isShortcut = event.key === '/' || (event.key === 'k' && (event.ctrlKey || event.metaKey));
    if (!isShortcut || event.target === input) return;
    event.preventDefault();
    input.focus();
    input.select();
  });
  if (document.activeElement === input) input.dispatchEvent(new Event('focus'));
})();
