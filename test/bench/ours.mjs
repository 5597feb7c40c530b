// Does one piece of work with the built package, in a process of its own, and prints the figures as JSON.
import { runInNewContext } from 'node:vm';
import { compile, sourceDir } from 'expect-java';
import { matchers } from 'expect-java/matchers';
import { GROWING, herd } from './fixtures.mjs';

function assertSubtype(compilation, name) {
  const context = { isNot: false, promise: '' };
  const type = compilation.type(`${name}<String>`);
  if (!matchers.toBeSubtypeOf.call(context, type, 'java.util.Collection<String>').pass)
    throw new Error('Wrong answer');
}

function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

function heap() {
  const { setFlagsFromString } = process.getBuiltinModule('node:v8');
  // Not on the command line, where a V8 flag would cost a cold start Node's own code cache.
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  return process.memoryUsage().heapUsed;
}

/** V8 may hold on to the latest compilation, so the same one, `last`, comes before each reading. */
function retainedBy(work, last) {
  const before = (last(), heap());
  const kept = Array.from({ length: 3 }, work);
  return ((last(), heap()) - before) / kept.length;
}

const WORK = {
  /** Compiles `count` new classes, and asks one question of each. */
  fixtures(depth, prefix, count) {
    const options = depth === 'bodies' ? { bodies: 'check' } : {};
    const names = Array.from({ length: Number(count) }, (_, i) => prefix + i);
    return {
      times: names.map((name) => timed(() => assertSubtype(compile(herd(name), options), `zoo.${name}`))),
    };
  },

  tree(depth, folder) {
    const options = { bodies: depth === 'bodies' ? 'check' : 'skip', cache: false };
    const work = () => assertSubtype(compile(sourceDir(folder), options), 'java.util.ArrayList');
    return { times: [timed(work)] };
  },

  /** The time and the heap that a program takes, and one ten times its size, in turns. */
  growing(way) {
    const [small, large] = [1, 10].map((factor) => {
      const source = GROWING[way].source(GROWING[way].size * factor);
      return () => compile(source, { cache: false }).rootElements;
    });
    // Ten small ones are timed together, so that they have their share of garbage collection.
    const tenSmall = () => Array.from({ length: 10 }, small);
    const rounds = Array.from({ length: 18 }, () => [timed(tenSmall) / 10, timed(large)]).slice(3);
    const heaps = Array.from({ length: 3 }, () => [
      retainedBy(tenSmall, small) / 10,
      retainedBy(large, small),
    ]);
    return { rounds, heaps };
  },

  /** The heap after each thousand compilations. */
  endurance(prefix) {
    const heaps = Array.from(
      { length: 10 },
      (_, thousand) => (WORK.fixtures('model', `${prefix}_${thousand}_`, 1000), heap()),
    );
    return { heaps };
  },

  async bridge(prefix, count) {
    const { compileWithJavac } = await import('expect-java/javac');
    const times = [];
    for (let i = 0; i < Number(count); i++) {
      const start = performance.now();
      assertSubtype(await compileWithJavac(herd(prefix + i)), `zoo.${prefix}${i}`);
      times.push(performance.now() - start);
    }
    return { times };
  },
};

const [work, ...args] = process.argv.slice(2);
const figures = await WORK[work](...args);
console.log(JSON.stringify({ ...figures, peakKb: process.resourceUsage().maxRSS }));
