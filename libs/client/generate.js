// Writes the client's types from the API's OpenAPI document. With --check, fails if they are stale.
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import openapiTS, { astToString } from 'openapi-typescript';
import { openApiDocument } from '../../dist/apps/api/src/openapi.js';

const HEADER = '// Generated from the OpenAPI document by "npm run client". Do not edit.\n\n';

const { values, positionals } = parseArgs({
  options: { check: { type: 'boolean' } },
  allowPositionals: true,
});
const file = positionals[0] ?? new URL('src/schema.generated.ts', import.meta.url);
const types = await openapiTS(await openApiDocument(), { defaultNonNullable: false });
const fresh = HEADER + astToString(types);

if (!values.check) {
  writeFileSync(file, fresh);
} else if (readFileSync(file, 'utf8').replaceAll('\r\n', '\n') !== fresh) {
  console.error('The API client is stale. Run "npm run client" and commit the result.');
  process.exitCode = 1;
}
