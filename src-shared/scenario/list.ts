import { z } from 'zod';
import { MAX_PROBLEMS } from './limits.ts';
import { isList } from './problem.ts';

const List = z.core.$constructor<z.ZodArray>('List', (schema, definition) => {
  z.ZodArray.init(schema, definition);
  const parseWhole = schema._zod.parse.bind(schema._zod);
  schema._zod.parse = (payload, context) => {
    const items: unknown = payload.value;
    if (!isList(items)) return parseWhole(payload, context);
    const values: unknown[] = [];
    for (let index = 0; index < items.length && payload.issues.length <= MAX_PROBLEMS; index++) {
      // Nothing in a scenario is checked asynchronously.
      const item = definition.element._zod.run({ value: items[index], issues: [] }, context) as z.core.ParsePayload;
      values.push(item.value);
      if (item.issues.length > 0) payload.issues.push(...z.core.util.prefixIssues(index, item.issues));
    }
    payload.value = values;
    return payload;
  };
});

/**
 * Use this in place of `z.array`. It stops once it has more faults than are ever shown, where Zod would gather a
 * matrix's millions, and overflow the stack.
 */
export const list = <T extends z.ZodType>(element: T): z.ZodArray<T> =>
  new List({ type: 'array', element }) as z.ZodArray<T>;
