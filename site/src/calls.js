// The Java call for an operation or a stream. test/java-calls.test.js compiles it.
import { streamValue } from './addresses.js';
import { parseJson, resolve } from './documents.js';

/** @typedef {import('./documents.js').Node} Node */

const DURATION_FACTORIES = { millis: 'ofMillis', seconds: 'ofSeconds', hours: 'ofHours' };

/** @param {string} word */
const capitalize = (word) => word[0].toUpperCase() + word.slice(1);

/** @param {Node} document */
const clientOf = (document) => document['x-market'];

/** @param {Node} enumeration @param {unknown} value @returns {string} */
const constant = (enumeration, value) =>
  enumeration['x-enum-names']?.[value] ??
  String(value).replace(/(?<=[a-z])(?=[A-Z])|[^A-Za-z0-9]+/g, '_').toUpperCase();

/** @param {Node} document @param {Node} node @returns {string} */
function javaType(document, node) {
  const schema = resolve(document, node);
  if (schema.typeName) return schema.typeName;
  if (schema.oneOf) return javaType(document, schema.oneOf.at(-1));
  const batch = schema.items.oneOf;
  return batch ? `List<BatchResult<${javaType(document, batch[0])}>>` : `List<${javaType(document, schema.items)}>`;
}

/** @param {string} type @param {Node} document @param {Record<string, Node>} fields @param {Node} values @param {string} indent */
function builder(type, document, fields, values, indent) {
  const inner = `${indent}    `;
  const setters = Object.entries(values).map(
    ([name, value]) => `\n${inner}.${fields[name]['x-name'] ?? name}(${literal(document, fields[name], value, inner)})`,
  );
  return `${type}.builder()${setters.join('')}\n${inner}.build()`;
}

/** @param {Node} document @param {Node} node @param {any} value @param {string} indent @returns {string} */
function literal(document, node, value, indent) {
  const schema = resolve(document, node);
  if (schema['x-json-array']) {
    const items = parseJson(value).map((item) => literal(document, schema['x-json-array'].items, item, indent));
    return `List.of(${items.join(', ')})`;
  }
  if (schema.properties) return builder(schema.typeName, document, schema.properties, value, indent);
  if (schema['x-choice']) return `${schema['x-choice']}.${constant(schema, value)}`;
  const enumeration = schema['x-enum'] ?? (schema['x-extensible-enum'] && schema.typeName);
  if (enumeration) return `${enumeration}.${constant(document.components.schemas[enumeration] ?? schema, value)}`;
  if (schema['x-time']) return `Instant.${schema['x-time'] === 'epoch-millis' ? 'ofEpochMilli' : 'ofEpochSecond'}(${value}L)`;
  if (schema['x-duration']) return `Duration.${DURATION_FACTORIES[schema['x-duration']]}(${value})`;
  if (schema.format === 'decimal-string' || schema.type === 'number') return `new BigDecimal("${value}")`;
  if (schema.format === 'int64' || schema.format === 'integer-string') return `${value}L`;
  if (schema.format === 'boolean-string' || schema.type === 'boolean' || schema.type === 'integer') return String(value);
  return JSON.stringify(String(value));
}

/** @param {Node} document @param {Node} operation @returns {string} */
export function javaCall(document, operation) {
  const service = `${clientOf(document)}.${operation.tags[0].replace(/-(.)/g, (_, letter) => letter.toUpperCase())}()`;
  const values = operation['x-example-request'];
  const fields = Object.fromEntries(operation.parameters.map((each) => [each.name, { ...each, ...each.schema }]));
  const reply = operation.reply.content['application/json'].schema;
  const type = javaType(document, reply);
  const single = operation['x-single'];
  const paramsType = `${capitalize(operation.operationId)}Params`;
  const lines =
    Object.keys(values).length === 0
      ? [`${type} reply = ${service}.${operation.operationId}();`]
      : [
          `var params = ${builder(paramsType, document, fields, values, '')};`,
          `${type} reply = ${service}.${operation.operationId}(params);`,
        ];
  if (single && single.parameter in values) {
    const argument = literal(document, fields[single.parameter], values[single.parameter], '');
    lines.push('', '// Or just the one row:', `${type.slice('List<'.length, -1)} row = ${service}.${single.name}(${argument});`);
  }
  return lines.join('\n');
}

/** @param {Node} document @param {string} id @param {Node} channel @param {Node} rest the market's REST document */
export function javaSubscription(document, id, channel, rest) {
  const withEnums = { components: { schemas: { ...rest.components.schemas, ...document.components.schemas } } };
  const values = [...channel['x-stream'].matchAll(/\{(\w+)\}/g)]
    .map(([, name]) => [name, channel.parameters[name]])
    .filter(([, parameter]) => parameter.default === undefined)
    .map(([name, parameter]) => literal(withEnums, parameter, streamValue(document, name, parameter), ''));
  const type = javaType(document, resolve(document, Object.values(channel.messages)[0]).payload);
  const lines = [...values, `(${type} event) -> System.out.println(event)`].map((value) => `\n    ${value}`);
  return `var subscription = ${clientOf(document)}.streams().${id}(${lines.join(',')});`;
}

/** @param {Node} document @param {string} type the class of the event @returns {string} */
export const javaUserEvents = (document, type) =>
  `var subscription = ${clientOf(document)}.userEvents(event -> {
    if (event instanceof ${type} update) {
        System.out.println(update);
    }
});`;
