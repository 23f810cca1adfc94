import { expect, test } from 'vitest';
import { jsonSchemas } from '../../src/pack/schema.ts';

// After a change to the schema, `npx vitest run -u test/pack/schemas.test.ts` writes the files again.
test.each(Object.entries(jsonSchemas()))("schemas/%s is made from the loader's schema", async (name, schema) => {
  await expect(`${JSON.stringify(schema, undefined, 2)}\n`).toMatchFileSnapshot(`../../schemas/${name}`);
});
