// One page for each market stream, each account event, and each channel that manages a connection.
import { filled } from './addresses.js';
import { javaSubscription, javaUserEvents } from './calls.js';
import { shellSample, streamCommand } from './commands.js';
import { Differences } from './differences.js';
import { resolve } from './documents.js';
import { FieldLists, typeLabel } from './fields.js';
import { code, html, inline, prose } from './html.js';
import { deprecation } from './operation-facts.js';
import { badge, columns, duration, facts, messageExamples, sample, section, socketUrls, unverified } from './parts.js';

/** @typedef {import('./documents.js').Node} Node */
/** @typedef {import('./layout.js').Page} Page */

/** @param {string} period */
const pace = (period) => (period === 'PT0S' ? 'in real time' : `every ${duration(period)}`);

/** @param {Node} speed */
const speedLine = (speed) =>
  html`<li>${speed.suffix ? code(speed.suffix) : 'No suffix'}: ${pace(speed.period)}
    ${speed['x-undocumented'] && badge('undocumented', 'warn')}${speed['x-legacy'] && badge('withdrawn', 'warn')}${unverified(speed)}</li>`;

/** @param {Node} document @param {Node} channel @returns {string} the path and query of an example connection */
function examplePath(document, channel) {
  const path = filled(document, channel, channel.address);
  if (!channel.bindings?.ws?.query) return path;
  const streams = Object.values(document.channels).filter((each) => each['x-stream'] && path.startsWith(each['x-route']));
  return `${path}?streams=${streams.slice(0, 2).map((each) => filled(document, each, each['x-stream'])).join('/')}`;
}

/** @param {Node} document @param {Node} channel */
function channelIntro(document, channel) {
  const sequence = channel['x-sequence'];
  return html`${deprecation(channel)}${prose(channel.description)}${unverified(channel)}${facts([
    ['Address', code(channel.address)],
    ...socketUrls(document, document['x-market'], examplePath(document, channel)),
    ['Security', channel['x-discriminator'] ? 'A listen key, from createListenKey' : channel['x-stream'] && 'Public'],
    ['Sequence', sequence && html`${code(sequence.field)} grows${sequence.previous && html`; ${code(sequence.previous)} holds the one before`}`],
    ['Silence', channel['x-steady'] && 'Means a fault: it sends even if nothing trades'],
    ['Status', channel['x-undocumented'] && 'Real, but not documented by the exchange'],
  ])}`;
}

/** @param {Node} channel @returns {import('./fields.js').Field[]} */
const parametersOf = (channel) =>
  Object.entries({ ...channel.parameters, ...channel.bindings?.ws?.query?.properties }).map(([name, each]) => ({
    name,
    schema: { type: 'string', ...each },
  }));

/** @param {Node} document @param {Node} channel @returns {import('./differences.js').Traits} */
const traits = (document, channel) => ({
  parameters: parametersOf(channel),
  facts: [
    ['Address', code(channel.address)],
    ['Sends', channel['x-speeds']?.map(({ period }) => pace(period)).join(', ')],
    ['Event', channel['x-stream'] && typeLabel(document, resolve(document, Object.values(channel.messages)[0]).payload)],
  ],
});

/** @param {Node} document @param {string} id @param {Node} channel @param {Node} rest @param {Node} other @returns {Page} */
function channelPage(document, id, channel, rest, other) {
  const lists = new FieldLists(document);
  const twin = other.channels[id];
  const differences = new Differences(document['x-market'], traits(document, channel), twin && traits(other, twin));
  const isStream = 'x-stream' in channel;
  const messages = Object.entries(channel.messages).map(([name, message]) => [name, resolve(document, message)]);
  const samples = [
    isStream && sample('Java', 'java', javaSubscription(document, id, channel, rest)),
    isStream && shellSample('Command line', streamCommand(document, channel)),
    messages.map(([name, message]) => messageExamples(isStream ? 'Event' : name, message)),
  ];
  const details = [
    differences.section(),
    section('Parameters', lists.list(differences.marked(parametersOf(channel)), 'parameter')),
    section('Speeds', channel['x-speeds'] && html`<ul>${channel['x-speeds'].map(speedLine)}</ul>`),
    messages.map(([name, message]) =>
      section(
        isStream ? 'Event' : name,
        html`<p>${inline(message.summary)}</p>${deprecation(message)}${unverified(message)}${lists.schema(message.payload, isStream ? 'event' : name)}`,
      ),
    ),
  ];
  return {
    id,
    group: isStream ? 'market-streams' : 'connection',
    wire: channel['x-stream'] ?? channel.address,
    summary: channel.summary,
    aliases: messages.flatMap(([, message]) => Object.values(resolve(document, message.payload).properties ?? {}).map((field) => field.const)),
    text: channel.description,
    body: columns(channelIntro(document, channel), samples, details),
    found: lists.found,
  };
}

/** @param {Node} document @param {Node} channel @param {string} id @param {Node} message @returns {Page} */
function accountEventPage(document, channel, id, message) {
  const lists = new FieldLists(document);
  const payload = resolve(document, message.payload);
  const samples = [
    sample('Java', 'java', javaUserEvents(document, payload.typeName)),
    shellSample('Command line', streamCommand(document, channel)),
    messageExamples('Event', message),
  ];
  return {
    id,
    group: 'account-events',
    wire: payload.properties[channel['x-discriminator']].const,
    summary: message.summary,
    deprecated: 'x-status' in message,
    body: columns([deprecation(message), unverified(message), channelIntro(document, channel)], samples, [
      section('Parameters', lists.list(parametersOf(channel), 'parameter')),
      section('Event', lists.schema(message.payload, 'event')),
    ]),
    found: lists.found,
  };
}

/** @param {Node} document @param {Node} rest the market's REST document @param {Node} other the other market's streams @returns {Page[]} */
export const streamPages = (document, rest, other) =>
  Object.entries(document.channels).flatMap(([id, channel]) =>
    channel['x-discriminator']
      ? Object.entries(channel.messages).map(([name, message]) => accountEventPage(document, channel, name, resolve(document, message)))
      : channelPage(document, id, channel, rest, other),
  );
