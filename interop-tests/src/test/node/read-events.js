// Usage: node read-events.js FOLDER CASES. Reads each case's frame with the compiled event types in FOLDER, and prints the results.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const [folder, cases] = process.argv.slice(2);
for (const { market, channel, values, frame } of JSON.parse(readFileSync(cases, 'utf8'))) {
  const stream = (await import(pathToFileURL(`${folder}/${market}-events.js`)))[channel](...values);
  try {
    console.log(JSON.stringify({ path: stream.path, event: stream.parse(frame) }));
  } catch (error) {
    console.log(JSON.stringify({ error: error.message }));
  }
}
