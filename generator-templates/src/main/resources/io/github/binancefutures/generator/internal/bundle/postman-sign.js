// Encodes the query, and stamps and signs each request that has a `signature` parameter. HMAC keys only.
const hashing = require('crypto-js');

/** @param {string} name @returns {string} */
const variable = (name) => String(pm.variables.get(name) || '').trim();

/** Takes a value as typed, percent-encoded or not. @param {string} value @returns {string} */
function encode(value) {
  let text = pm.variables.replaceIn(value || '');
  try {
    text = decodeURIComponent(text);
  } catch (notEncoded) {
    // A lone % stands for itself.
  }
  // Postman would encode some of these after the signing.
  return encodeURIComponent(text).replace(/[!'()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);
}

const { url, headers } = pm.request;
const enabled = url.query.filter((parameter) => !parameter.disabled);
const isSigned = enabled.some(({ key }) => key === 'signature');
const needed = [
  ...(url.getHost().match(/(?<=\{\{)\w+(?=\}\})/g) || []),
  ...(headers.has('X-MBX-APIKEY', '{{apiKey}}') ? ['apiKey'] : []),
  ...(isSigned ? ['apiSecret'] : []),
];
const missing = needed.filter((name) => !variable(name));

if (missing.length > 0) {
  const advice = `Nothing was sent. Select the mock or demo environment, and set ${missing.join(', ')} in it.`;
  console.error(advice);
  pm.test(advice, () => pm.expect.fail(advice));
  pm.execution.skipRequest();
} else {
  const query = enabled
    .filter(({ key }) => !isSigned || (key !== 'signature' && key !== 'timestamp'))
    .map(({ key, value }) => ({ key, value: encode(value) }));
  if (isSigned) {
    query.push({ key: 'timestamp', value: String(Date.now()) });
    const text = query.map(({ key, value }) => `${key}=${value}`).join('&');
    query.push({ key: 'signature', value: hashing.HmacSHA256(text, variable('apiSecret')).toString() });
  }
  if (needed.includes('apiKey')) headers.upsert({ key: 'X-MBX-APIKEY', value: variable('apiKey') });
  url.query.clear();
  query.forEach((parameter) => url.query.add(parameter));
}
