// Usage: node run-postman.js COLLECTION [ENVIRONMENT]. Runs it with Newman on the mock, and prints a line for each reply and failure.
import newman from 'newman';

const [collection, environment] = process.argv.slice(2);
const envVar = ['usdm', 'coinm'].map((market) => ({ key: `${market}Url`, value: `${process.env.REST_URL}/${market}` }));
newman
  .run({ collection, environment, envVar }, (error, summary) => {
    if (error) throw error;
    for (const failure of summary.run.failures) console.log('failure', failure.source?.name, failure.error.message);
  })
  .on('request', (_, { item, response }) => console.log('reply', item.name, response?.code, response?.text().slice(0, 200)));
