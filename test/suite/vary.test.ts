import { expect, test } from 'vitest';
import { copier, SHOP } from '../variations/support.js';
import { folderWith, runSuite } from './support.js';

const CASES = {
  'Copy.java': SHOP['shop/Copy.java'],
  'item/Item.java': SHOP['shop/Item.java'],
  'item/Money.java': SHOP['bank/Money.java'],
  'refused/Broken.java': 'class Broken extends Missing {} // error: Missing\n',
  'shelf/Shelf.java': SHOP['shop/Shelf.java'],
  'unannotated/Plain.java': 'class Plain {}',
};
const PASSED = { item: 'passed', refused: 'passed', shelf: 'passed', unannotated: 'passed' };
const variations = ['later-round'];

async function outcomes(vary, files = {}) {
  const folder = folderWith({ ...CASES, ...files });
  const careless = copier({ defers: false });
  await runSuite(folder, careless, { update: true });
  return runSuite(folder, { ...careless, vary });
}

test('a finding fails its own case', async () => {
  const message = /^The case <suite>.item is not robust\..*later-round: bank\.Money/s;
  expect(await outcomes({ variations })).toEqual({ ...PASSED, item: expect.stringMatching(message) });
  expect((await outcomes(true)).item).toMatch(message);
  expect(await outcomes(false)).toEqual(PASSED);
});

test('a case or the suite may excuse it', async () => {
  const settings = { 'item/case.json': '{ "format": 2, "except": ["later-round: bank.Money"] }' };
  expect(await outcomes({ variations }, settings)).toEqual(PASSED);
  expect(await outcomes({ variations, except: ['later-round'] })).toEqual(PASSED);
});

test('an entry that excuses nothing fails its case, or the last one of the suite', async () => {
  const settings = { 'shelf/case.json': '{ "format": 2, "except": ["later-round"] }' };
  expect(await outcomes({ variations, except: ['later-round', 'order'] }, settings)).toEqual({
    ...PASSED,
    shelf: expect.stringMatching(/except in case\.json excuse nothing.*later-round$/s),
    unannotated: expect.stringMatching(/the suite's except excuse nothing.*\n {2}order$/s),
  });
});

test('a suite in which no variation runs fails', async () => {
  expect((await outcomes({ variations: ['charset'] })).unannotated).toMatch(
    /No variation was run.*Node has no default charset/s,
  );
});

test.each([
  ['yes', /'vary' to be true, or/],
  [{ variation: [] }, /Did you mean variations\?/],
  [{ except: ['ordre'] }, /Did you mean order\?/],
])('the option %j is refused', async (vary, message) => {
  expect((await outcomes(vary)).refused).toMatch(message);
});
