// The id is taken from the text, since a JavaScript number would round one of 19 digits.
const id = /"FIELD":\s*"?(\d+)/.exec(pm.response.text());
if (id) pm.collectionVariables.set('FIELD', id[1]);
