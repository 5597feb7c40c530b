import { compile, vary } from 'expect-java';
import { expect, test } from 'vitest';
import { copier, SHOP } from '../variations/support.js';
import { failureOf } from './support.js';

const sound = await vary(SHOP, { ...copier(), variations: ['rerun', 'order'] });
const unsorted = await vary(SHOP, { ...copier({ sorts: false }), variations: ['rerun', 'order'] });

test('shows the findings of one cause together', () => {
  expect(failureOf(() => expect(unsorted).toBeRobust())).toMatchInlineSnapshot(`
    "expect(received).toBeRobust()

    There are 2 findings in 3 varied runs.

    1) order: reversed: the output differs

    The sources come in this order: shop/Copy.java, bank/Money.java, shop/Shelf.java, shop/Item.java.

    copies.txt differs:
    - shop.Item: java.lang.String,int,bank.Money
      shop.Shelf: 
    + shop.Item: java.lang.String,int,bank.Money

    A build lists its files in an order that differs between machines, so sort the elements by name before you write them.
    To accept this: except: ['order: reversed']
    These seem to have the same cause: except: ['order: rotated']"
  `);
});

test('takes a variation or one of its details as an exception', () => {
  expect(unsorted).toBeRobust({ except: ['order'] });
  expect(unsorted).toBeRobust({ except: ['order: reversed', 'order: rotated'] });
  expect(failureOf(() => expect(unsorted).toBeRobust({ except: ['order: reversed'] }))).toContain(
    '1) order: rotated',
  );
});

test('fails for an entry that excuses nothing, also under .not', () => {
  expect(failureOf(() => expect(unsorted).toBeRobust({ except: ['order', 'rerun'] }))).toMatch(
    /excuse nothing.*\n {2}rerun$/,
  );
  expect(() => expect(sound).not.toBeRobust({ except: ['order'] })).toThrow(/excuse nothing/);
});

test('under .not passes for a finding, and else says what was run', () => {
  expect(unsorted).not.toBeRobust();
  expect(failureOf(() => expect(sound).not.toBeRobust())).toContain('Nothing was found under rerun, order.');
});

test('throws if nothing was run', async () => {
  const report = await vary(SHOP, { ...copier(), variations: ['charset'] });
  expect(() => expect(report).toBeRobust()).toThrow(
    /No variation was run.*charset: Node has no default charset/s,
  );
  expect(() => expect(report).not.toBeRobust()).toThrow(/No variation was run/);
});

test('throws for a wrong receiver or option', () => {
  expect(() => expect(compile('class A {}')).not.toBeRobust()).toThrow(/to vary\(\) instead/);
  expect(() => expect(Promise.resolve(sound)).not.toBeRobust()).toThrow(/Await the promise/);
  expect(() => expect(sound).toBeRobust({ except: ['ordre'] })).toThrow(/Did you mean order\?/);
  expect(() => expect(sound).toBeRobust({ except: 'order' })).toThrow(/to be an array/);
});
