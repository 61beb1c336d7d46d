// Finds and orders the records of search-index.js that fit a query.
/**
 * @typedef {[name: string, anchor: string, readable?: string]} Part A field, or a value of one.
 * @typedef {{url: string, book: string, title: string, names: string[], summary: string, wire?: string, text?: string,
 *   note?: string, status?: string, isGeneral?: boolean, isCommon?: boolean,
 *   deprecated?: boolean, fields?: Part[], values?: Part[]}} SearchRecord
 * @typedef {{score: number, parts?: Part[]}} Match
 * @typedef {{record: SearchRecord, score: number, part?: Part}} Hit
 */
window.rank = (() => {
  const SCORE = { name: 100, market: 75, exactPart: 70, nameStart: 60, namePiece: 50, part: 30, summary: 20, text: 12, partPiece: 10 };
  const STATUS = /^[345](\d\d|xx)$/;
  const FILLER = /^(a|an|the|how|to|do|i|my|what|is|for|of)$/i;

  /** Drops what people type or paste around a name: quotes, a host, a query, any kind of minus. @param {string} word */
  const bare = (word) =>
    word.replace(/^\w+:\/\/[^/]+|\?.*$/g, '').replace(/^["'`“”‘’{(\-\u2212\u2013]+|["'`“”‘’,.:;()}]+$/g, '');

  /** The same for "Stop-loss", "stop loss" and "stopLosses". @param {string} name */
  const squash = (name) => name.toLowerCase().replace(/[\s_'.,-]/g, '').replace(/(?<=ss)es$|(?<=[a-rt-z])s$/, '');

  /** Whether `btcusdt@depth5` fits `{symbol}@depth{levels}{speed}`. @param {string} name @param {string} word */
  function fitsTemplate(name, word) {
    if (!name.includes('{') || !word.includes('@')) return false;
    const escaped = name.replace(/[.*+?^$()|[\]\\]/g, '\\$&');
    const pattern = escaped.replace('{speed}', '(@\\w+)?').replace('{levels}', '\\d+').replace(/\{\w+\}/g, '[^@/]+');
    return new RegExp(`(^|/)${pattern}$`).test(word);
  }

  /**
   * A status never matches the start of an error code: 502 leaves an order's fate open, and -5028 does not.
   * The verdict that holds whatever the message comes before one that needs a certain message.
   * @param {SearchRecord} record @param {string} status @returns {Match}
   */
  function matchStatus(record, status) {
    const closeness = [`${status[0]}xx`, status].indexOf(record.status);
    return { score: closeness < 0 ? 0 : SCORE.name + closeness + (record.isGeneral ? 2 * SCORE.summary : 0) };
  }

  /** @param {SearchRecord} record @param {string} typed @returns {Match} */
  function matchWord(record, typed) {
    if (STATUS.test(typed)) return matchStatus(record, typed);
    const word = typed.toLowerCase();
    const names = record.names.map((name) => name.toLowerCase().replace(/^-/, ''));
    const { fields = [], values = [] } = record;
    // Keys of events differ by case alone, so the case as typed comes first.
    const exact = [...fields, ...values].filter(([name, anchor]) => name === typed || (typed.includes('.') && anchor.endsWith(`.${typed}`)));
    const similar = [...fields, ...values].filter(([name]) => name.toLowerCase() === word);
    const isKeyOrConstant = typed.length <= 2 || typed.includes('.') || typed !== word;
    if (names.some((name) => name === word || fitsTemplate(name, word))) return { score: SCORE.name };
    if (isKeyOrConstant && exact.length > 0) {
      // The operation that takes a value comes before those that only report it.
      return { score: SCORE.exactPart + (values.includes(exact[0]) && exact[0][1].startsWith('parameter') ? 5 : 0), parts: exact };
    }
    if (/^(usd|coin)-?m$/.test(word) && squash(record.book).startsWith(squash(word))) return { score: SCORE.market };
    if (word.length === 1 && similar.length > 0) return { score: SCORE.nameStart + 1, parts: similar };
    if (names.some((name) => name.startsWith(word))) return { score: SCORE.nameStart };
    if (names.some((name) => name.includes(word))) return { score: SCORE.namePiece };
    if (similar.length > 0) return { score: SCORE.part, parts: similar.slice(0, 1) };
    const about = `${record.summary} ${record.book} ${record.note ?? ''}`.toLowerCase();
    if (`${about} ${about.replaceAll('-', '')}`.includes(word)) return { score: SCORE.summary };
    if (record.text?.toLowerCase().includes(word)) return { score: SCORE.text };
    const piece = fields.find(([name]) => name.toLowerCase().includes(word));
    return { score: piece ? SCORE.partPiece : 0, parts: piece && [piece] };
  }

  /** @param {SearchRecord} record @param {string[]} words @param {string} book the one being read @returns {Hit[]} */
  function hitsIn(record, words, book) {
    const bonus = (record.book === book ? 2 : 0) + (record.isCommon ? 1 : 0) - (record.deprecated ? 6 : 0);
    const phrase = squash(words.join(''));
    if (!record.status && words.at(-1).length > 1 && record.names.some((name) => squash(name) === phrase)) {
      const isAsTyped = record.names.includes(words.join(' '));
      return [{ record, score: (SCORE.name + (isAsTyped ? 10 : 5)) * words.length + bonus }];
    }
    if (words.length > 1) {
      const part = record.values?.find(([value]) => squash(value) === phrase);
      if (part || squash(record.text ?? '') === phrase) return [{ record, score: SCORE.exactPart * words.length + bonus, part }];
    }
    const matches = words.map((word) => matchWord(record, word));
    if (matches.some(({ score }) => score === 0)) return [];
    const score = matches.reduce((sum, match) => sum + match.score, bonus);
    const parts = matches.findLast((match) => match.parts)?.parts ?? [undefined];
    return parts.slice(0, 3).map((part, i) => ({ record, score: score - i / 10, part }));
  }

  /** @param {string} text @returns {string[]} */
  const wordsOf = (text) => text.split(/\s+/).map(bare).filter(Boolean);

  /** A pasted reply counts by its code and status. @param {SearchRecord[]} records @param {string} query @param {string} book @returns {Hit[]} best first */
  return (records, query, book) => {
    /** @param {string[]} words @returns {Hit[]} */
    const find = (words) => (words.length === 0 ? [] : records.flatMap((record) => hitsIn(record, words, book)).sort((a, b) => b.score - a.score));
    const [code, status, message] = [/(?<![\w-])[-\u2212\u2013](\d{4})\b/, /(?<![\w.-])([345]\d\d)(?![\w.])/, /"msg"\s*:\s*"([^"]+)/].map(
      (pattern) => wordsOf(query.match(pattern)?.[1] ?? ''),
    );
    const words = /\bcode\W*[:=]/.test(query) ? [] : wordsOf(query);
    const readings = [
      () => find(words),
      // A status that leaves the outcome open outweighs most codes that come with it.
      () => [...find(status).slice(0, 1).filter(({ record }) => record.note === 'outcome unknown'), ...find(code)],
      () => find(status),
      () => find(message),
      () => find(words.filter((word) => !FILLER.test(word))),
    ];
    return readings.reduce((hits, read) => (hits.length > 0 ? hits : read()), []);
  };
})();
