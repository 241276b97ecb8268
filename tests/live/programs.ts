// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are programs, and have templates in them.
// Programs that between them use the language's corners. Each logs what it finds.

export const LANGUAGE = {
  "closures share a variable":
    "let n = 0; const up = () => ++n, get = function () { return n; }; up(); up(); log(get(), n);",
  "each turn of a loop has its own variables":
    "const all = []; for (let i = 0, j = 5; i < 3; i++) { const k = i * 2; all.push(() => [i++, j, k]); } for (const [a, b = 7] of [[1], [2, 3]]) all.push(() => a + b); for (const key in { x: 1, y: 2 }) all.push(() => key); for (var v = 0; v < 2; v++) all.push(() => v); log(all.map((f) => f()));",
  "functions are hoisted, in blocks too":
    "log(a()); function a() { return b(); function b() { return 1; } } { log(c()); function c() { return 2; } } switch (1) { case 1: log(d()); function d() { return 3; } }",
  "a variable cannot be read before its declaration":
    "function get() { return late; } try { get(); } catch (error) { log(error.name); } let late = 1; log(get());",
  parameters:
    "function f(a, { b, c = a + 1 } = { b: 2 }, [d] = [() => c], ...rest) { return [a, b, c, d(), rest]; } const g = (a, b = 2) => a + b; log(f(1), f(1, {}, undefined, 4, 5), g(1), g(1, null), f.length, g.length);",
  "arguments and this":
    "function f(a) { return [arguments.length, (() => arguments[1])(), this?.x, (() => this?.x)()]; } function g(a = arguments.length) { return a; } log(f(), f.call({ x: 1 }, 2, 3), f.bind({ x: 4 }, 5)(6), g(undefined, 1));",
  names:
    "const a = () => {}, b = function () {}, o = { c() {}, d: () => {} }; let e; e = class {}; class F { static g = () => {}; h() {} } log([a, b, o.c, o.d, e, F, F.g, new F().h].map((f) => f.name));",
  "a function's own name":
    "const f = function fact(n) { return n < 2 ? 1 : n * fact(n - 1); }; const o = { parseInt(text) { return parseInt(text) + 1; } }; log(f(5), o.parseInt('2'));",
  "old constructors":
    "function P(x) { this.x = x; } P.prototype.get = function () { return this.x; }; log(new P(3).get(), new P(1) instanceof P);",
  "object literals":
    "const x = 1, k = 'dyn'; let v = 0; const o = { x, get y() { return v; }, z: 2, set y(n) { v = n; }, [k]: 3, 'a-b': 4, 5: 5, ...{ s: 6 }, m() { return this.x; } }; o.y = 9; log(o, Object.keys(o), o.m());",
  destructuring:
    "let a, b, rest; const f = () => [a, b, rest]; ({ a, b = 2, ...rest } = { a: 1, c: 3 }); log(f()); [a, b] = [b, a]; log(f()); const { p: { q = 4 } = {}, [a]: r } = { 2: 5 }; log(q, r);",
  operators:
    "let a = null, b = 2n; const o = { n: 2 }, f = () => a; a ??= 3; a **= 2; o.n **= 3; log(f(), o, String(b ** 10n), 2 ** 0.5, typeof nothing, (a++, -a), a in o, o?.x?.y, o.f?.(), delete o.n);",
  templates:
    "const tag = (parts, ...values) => [parts.raw, values], x = 1; log(`a${x}\n${`${x + 1}`}`, tag`a\\n${x}b`, /a\\/b/.test('a/b'));",
  "labels and switches":
    "const out = []; outer: for (let i = 0; i < 3; i++) { inner: for (const j of [0, 1, 2]) { out.push(() => i + j); if (j === 1) continue outer; if (i === 2) break outer; } } block: { break block; } let n = 0; do n++; while (n < 3); while (n < 5) n++; switch (n) { default: n = 0; case 5: let m = 1; out.push(() => m); case 6: n++; } log(out.map((f) => f()), n);",
  "try and catch":
    "const all = []; try { throw { a: 1 }; } catch ({ a }) { all.push(() => a); } finally { all.push(() => 2); } try { null.x; } catch { all.push(() => 3); } log(all.map((f) => f()));",
  classes:
    "class A { x = 1; y = this.x + 1; f = () => this.y; static n = 5; static { this.m = A.n + 1; } constructor(public z) { this.w = new.target.name; } get g() { return this.x; } set g(v) { this.x = v; } m(a) { return a + this.x; } static s() { return this.n; } ['c' + 1]() { return 'c'; } ['k' + 2] = 3; } class B extends A { q = this.z; constructor() { const before = 7; super(before); this.later = () => this.q; } m(a) { super.g = 4; return super.m(a) + super.g + (() => super.m(0))(); } static s() { return super.s() + 1; } } class C extends B {} const c = new C(); log(c, c.m(1), c.f(), c.later(), c.c1(), C.s(), A.m, c instanceof A, Object.keys(A.prototype));",
  "private names":
    "class A { #n = 1; static #all = 0; #up() { return ++this.#n; } get #twice() { return this.#n * 2; } go(other) { A.#all++; return [this.#up(), this.#twice, other?.#n, #n in this, #n in {}, A.#all]; } } class B extends A { #n = 9; own() { return this.#n; } } const b = new B(); log(b.go(), b.go(new A()), b.own(), b, Object.keys(b));",
  "classes of the platform can be extended":
    "class E extends Error { code = 1; } class L extends Array { sum() { return this.reduce((a, b) => a + b); } } class M extends Map { get(k) { return super.get(k) ?? 0; } } const e = new E('x'); log(e.message, e.code, e instanceof E, L.from([1, 2]).map((n) => n * 2).sum(), new M([[1, 2]]).get(3));",
  "a field does not call a setter, and a constructor may return":
    "class A { set x(v) { log('set'); } } class B extends A { x = 1; } class C { constructor() { return { other: 1 }; } } class D extends A { constructor() { super(); if (this) return; log('no'); } } log(new B(), new C(), new D());",
  mixins:
    "const counted = (Base, step) => class extends Base { n = step; up() { return this.n += step; } }; log(new (counted(Object, 1))().up(), new (counted(counted(Object, 1), 5))().up());",
  enums: "enum Kind { A, B = 5, C } log(Kind, Kind.C);",
  "weak collections, proxies and frozen objects":
    "const k = {}, m = new WeakMap([[k, 1]]), s = new WeakSet([k]), p = new Proxy({}, { get: (_, name) => name }), f = Object.freeze({ a: 1 }); try { f.a = 2; } catch (error) { log(error.name); } log(m.get(k), s.has(k), p.hello, f, Object.isFrozen(f), { ...f });",
  "the console's own globals":
    "log(Math.random(), globalThis.Math.random(), Date.now(), performance.now(), Math.sin(1));",
  "names like the compiler's":
    "const $$m = 1, $$u = 2, __proto__ = 3; const f = ($$t) => [$$m, $$u, $$t, __proto__]; log(f(4));",
};

const drive = (generator, steps = "next next next next next next next next next next next next") =>
  `${generator}; const it = g(1); '${steps}'.split(' ').forEach((how, i) => { try { log(it[how](i)); } catch (error) { log('threw', error?.message ?? error); } });`;

export const GENERATORS = {
  "yields in expressions": drive(
    "function* g(a) { const f = (...x) => x, o = { n: 1, m(x) { return this.n + x; } }; log(a++ + (yield a) * (yield 2), f(a, ...[a], yield 3), { a, [yield 4]: yield 5 }, `${a}${yield 6}`, o.m(yield 7), [yield, yield]); o.n += yield o.n = 9; return o.n; }",
  ),
  "yields that may not happen": drive(
    "function* g(a) { log(a && (yield 1), !a && (yield 2), a ?? (yield 3), a ? yield 4 : yield 5); let b = null; b ??= yield 6; b ||= yield 7; if (yield 8) yield 9; else yield 10; log(b, (yield 11)?.x); }",
  ),
  loops: drive(
    "function* g() { for (let i = 0; i < 3; i++) { if (i === 1) continue; const f = () => i; yield f(); } let n = 0; while ((yield n) < 4) n++; do { yield 'do'; } while (n++ < 3); for (yield 'a'; yield 'b'; yield 'c') break; }",
  ),
  "labelled loops": drive(
    "function* g() { a: for (const i of [1, 2, 3]) { b: for (const j in { x: 1, y: 2 }) { yield i + j; if (i === 1) continue a; if (i === 3) break a; } } c: { yield 'c'; break c; } }",
  ),
  "loops over collections": drive(
    "function* g() { const s = new Set([1, 2]); for (const n of s) { if (n === 1) { s.delete(2); s.add(3); } yield n; } for (const [k, v] of new Map([[1, 2]])) yield k + v; for (const e of ['a'].entries()) yield e; for (const c of 'é😀') yield c; for (const n of new Uint8Array(1)) yield n; for (const k of Object.keys({ z: 1 })) yield k; for (const m of 'aa'.matchAll(/a/g)) yield m.index; }",
  ),
  switches: drive(
    "function* g() { for (const n of [1, 2, 3, 4]) switch (yield n, n) { case 1: yield 'one'; case 2: yield 'two'; break; default: yield 'other'; continue; case 4: let x = 4; yield (() => x)(); } }",
  ),
  "errors thrown in": drive(
    "function* g() { for (;;) try { yield 'try'; } catch (error) { yield (() => error)(); } finally { log('finally'); } }",
    "next throw next next throw throw next",
  ),
  "yields in finally": drive(
    "function* g() { for (let i = 0; i < 4; i++) try { try { if (i === 0) continue; if (i === 1) throw 'up'; yield 'in'; if (i === 3) return 'out'; } finally { yield 'inner' + i; } } catch (error) { yield error; } finally { yield 'outer' + i; } }",
    "next ".repeat(13).trim(),
  ),
  "returning early": drive(
    "function* inner() { try { yield 1; } finally { log('closed'); } } function* g() { try { for (const n of inner()) yield n; } finally { yield 'last'; } yield 'never'; }",
    "next return next next",
  ),
  "returning before the start": drive(
    "function* g() { try { yield 1; } finally { log('no'); } }",
    "return next throw",
  ),
  delegating: drive(
    "function* inner() { try { log(yield 'a'); yield 'b'; } catch (error) { yield 'caught'; } return 'r'; } function* g() { log(yield* inner()); yield* [1, 2]; try { yield* inner(); } finally { log('end'); } }",
    "next next throw next next next return next",
  ),
  "this, arguments and defaults": drive(
    "const o = { n: 5, *m(a, b = log('default')) { yield [this.n, arguments.length, (() => this.n)()]; var v = 1; { let v = 2; yield v; } yield v; } }; const g = (a) => o.m(a)",
    "next next next next",
  ),
  "generators are iterable":
    "class L { *[Symbol.iterator]() { yield 1; yield 2; } } const [a] = new L(); function* g() { it.next(); } const it = g(); try { it.next(); } catch (error) { log(error.name); } log([...new L()], a, String(g()));",
};

export const PROMISES = {
  "async functions":
    "const f = async (n) => { try { return n + (await Promise.reject(n)); } catch (error) { return error + (await 1); } finally { await null; } }; (async () => log(await f(1), await new (class { x = 3; async m() { return await this.x; } })().m()))();",
  "async generators":
    "async function* g() { try { yield 1; yield await 2; yield 3; } finally { log('closed'); } } (async () => { for await (const n of g()) { log(n); if (n === 2) break; } log('done'); })();",
  "the order of jobs":
    "Promise.resolve().then(() => log(1)).then(() => log(3)); new Promise((go) => go(Promise.resolve())).then(() => log(4)); queueMicrotask(() => log(2)); Promise.resolve({ then: (go) => go(5) }).finally(() => log('finally')).then(log); log(0);",
  combinators:
    "const no = () => Promise.reject('no'); (async () => log(await Promise.all([1, Promise.resolve(2)]), await Promise.all([]), await Promise.allSettled([1, no()]), await Promise.any([no(), 2]), await Promise.race([new Promise(() => {}), 3]), await Promise.any([no()]).catch((error) => error.errors), await Promise.all([no()]).catch((error) => error)))();",
};

export const MODULES = {
  "exports of every form": {
    main: 'import def, { a, b as c, d, up, n, all, Vec, star } from "./one"; import * as one from "./one"; import Anonymous from "./two"; up(); console.log(def(), a, c, d, n, all.star, star, new Vec(1, 2).x, Object.keys(one).sort().join(), new Anonymous().x);',
    "one.ts":
      'const b = 1, e = 2, star = 0; export const a = b + star; export { e as b, b as d }; export let n = 0; export function up() { n++; } export default function () { return "default"; } export * from "./two"; export * as all from "./two"; export { Vec } from "tortuga";',
    "two.ts": "export const star = 7; export default class { x = 8; }",
  },
  "a circle of imports": {
    main: 'import { even } from "./even"; console.log(even(4));',
    "even.ts":
      'import { odd } from "./odd"; console.log("even"); export function even(n) { return n === 0 || odd(n - 1); }',
    "odd.ts":
      'import { even } from "./even"; console.log("odd", even(0)); export const odd = (n) => n !== 0 && even(n - 1);',
  },
  "JSON, types and later imports": {
    main: 'import data, { speed } from "./data.json"; import { type T } from "./types"; import("./later").then((later) => console.log(later.x)); console.log(JSON.stringify(data), speed);',
    "data.json": '{ "speed": 2, "a-b": [1, { "c": null }] }',
    "types.ts": "export type T = 1;",
    "later.ts": 'console.log("later"); export const x = 1;',
  },
};
