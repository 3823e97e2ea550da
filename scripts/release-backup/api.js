import { readFileSync } from 'node:fs';
import { buildSchema } from 'graphql';
import { packagePath } from '../../dist/src/package-root.js';

export const schema = buildSchema(readFileSync(packagePath('schema.graphql'), 'utf8'));

/** A caller of the API, for whom any error is thrown. */
export function apiAt(url, token) {
  async function ask(query, variables) {
    const response = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', authorization: `Bearer ${token}` },
      body: JSON.stringify({ query, variables }),
    });
    const { data, errors } = await response.json();
    if (errors) throw new Error(`${query}\n${errors[0].message}`);
    return data;
  }

  /** Sends a mutation, and gives these fields of the one thing that its payload is about. */
  async function change(name, input, select = '', { mayFail = false } = {}) {
    const [{ type }] = schema.getMutationType().getFields()[name].args;
    const payload = `${select} userErrors { message }`;
    const operation = `mutation ($input: ${type}) { ${name}(input: $input) { ${payload} } }`;
    const { userErrors, ...result } = (await ask(operation, { input }))[name];
    if (userErrors.length > 0 && !mayFail) throw new Error(`${name}: ${userErrors[0].message}`);
    return Object.values(result)[0];
  }

  return { ask, change, as: (otherToken) => apiAt(url, otherToken) };
}
