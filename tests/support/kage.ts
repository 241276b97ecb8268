// Shaders whose results are known, for both back ends.
export function kage(body: string, top = "", unit = "//kage:unit pixels"): string {
  return `${unit}\npackage main\n${top}\nfunc Fragment(dst vec4, src vec2, color vec4, custom vec4) vec4 {\n${body}\n}\n`;
}

const { PI, sin, cos, tan, asin, acos, atan, atan2, exp, log, log2, sqrt } = Math;

/** An expression of `x`, which is 0.25, `v`, which is (0.25, −1.5, 2), and `n`, which is −7; and its numbers. */
const EXPRESSIONS: [expression: string, expected: number[]][] = [
  ["vec3(sin(v.z), cos(v.y), tan(x))", [sin(2), cos(-1.5), tan(0.25)]],
  ["vec3(asin(x), acos(x), atan(v.y))", [asin(0.25), acos(0.25), atan(-1.5)]],
  ["atan2(v, vec3(-1, 1, 0.5))", [atan2(0.25, -1), atan2(-1.5, 1), atan2(2, 0.5)]],
  ["vec2(radians(x*360), degrees(x/10))", [PI / 2, 4.5 / PI]],
  ["vec3(pow(x, 1.5), exp(v.y), exp2(x))", [0.125, exp(-1.5), 2 ** 0.25]],
  ["vec2(log(x), log2(v.z+1))", [log(0.25), log2(3)]],
  ["vec2(sqrt(v.z), inversesqrt(x))", [Math.SQRT2, 2]],
  ["abs(v)", [0.25, 1.5, 2]],
  ["sign(v - 2)", [-1, -1, 0]],
  ["floor(v)", [0, -2, 2]],
  ["ceil(v)", [1, -1, 2]],
  ["fract(v)", [0.25, 0.5, 0]],
  ["mod(v, 1.25)", [0.25, 1, 0.75]],
  ["min(v, 1)", [0.25, -1.5, 1]],
  ["max(v, v.zxy, -1)", [2, 0.25, 2]],
  ["clamp(v, -1, vec3(0, 1, 1.5))", [0, -1, 1.5]],
  ["mix(v, vec3(2), x)", [0.6875, -0.625, 2]],
  ["step(x, v)", [1, 0, 1]],
  ["smoothstep(0, vec3(1), v)", [0.15625, 0, 1]],
  ["vec3(length(v), distance(v.yz, vec2(0)), dot(v, vec3(1, 2, 1)))", [sqrt(6.3125), 2.5, -0.75]],
  ["cross(v, vec3(0, 1, 0))", [-2, 0, 0.25]],
  ["normalize(v.yz)", [-0.6, 0.8]],
  ["faceforward(v, vec3(1), vec3(1))", [-0.25, 1.5, -2]],
  ["reflect(v, vec3(0, 1, 0))", [0.25, 1.5, 2]],
  ["refract(vec2(0.6, -0.8), vec2(0, 1), x*2)", [0.3, -sqrt(0.91)]],
  ["refract(vec2(0.8, -0.6), vec2(0, 1), v.z)", [0, 0]],
  ["vec3(dfdx(dst.x*x), dfdy(dst.y*v.y), fwidth(dst.x-2*dst.y))", [0.25, -1.5, 3]],
  ["mat2(1, 2, 0, 1) * v.xy", [0.25, -1]],
  ["v.xy * mat2(1, 2, 0, 1)", [-2.75, -1.5]],
  ["(mat2(v.xy, v.zx) * mat2(0, 1, 1, 1) / 2)[1]", [1.125, -0.625]],
  ["transpose(mat3(v, vec3(1), v*2))[2] - (mat3(x) + mat3(1))[0]", [0.75, 1, 4]],
  ["(mat4(2) * vec4(v, 1)).wzy", [2, 4, -3]],
  ["vec3(ivec3(n/2, n%4, -n>>1))", [-3, -3, 3]],
  ["vec3(ivec3(n&3, (n|1)^-8, 3&^n))", [1, 1, 2]],
  ["vec3(abs(ivec3(v)) * 2 % 3)", [0, 2, 1]],
  ["vec3(float(^n - 5), float(1<<(n+8)), float(clamp(n, -2, 3) + sign(n)))", [1, 2, -3]],
  ["vec3(7/2, 7/2.0, float(len(v)) + float(cap([2]int{})) - 0x5)", [3, 3.5, 0]],
  ["vec3(v[n+9], [3]float{1, x}[n+8], [...]vec2{v.xy, v.yz}[n].t)", [2, 0.25, -1.5]],
  ["vec2(imageDstOrigin().x + imageSrc0Origin().y, imageDstSize().x / imageDstTextureSize().x)", [0, 1]],
];

/** Statements that set `r`, a vec3, with the same three variables; and what they need before them. */
const PROGRAMS: [statements: string, top: string, expected: number[]][] = [
  [
    "a, b := split(v)\na, b = b, a\nr = vec3(a, b, sum(split(v)))",
    "func split(v vec3) (float, float) { return v.x, v.z }\nfunc sum(a, b float) float { return a + b }",
    [2, 0.25, 2.25],
  ],
  [
    "_, r.z = named(x)\nr.y, _ = named(2)",
    "func named(x float) (twice, half float) {\ntwice = x * 2\nif x > 1 { return }\nreturn twice, x / 2\n}",
    [0, 4, 0.125],
  ],
  [
    "a := [3]float{1, 2, 3}\nb := a\nb[0] = 0\nc := bump(a)\nr = vec3(a[0], b[0], c[0]+bump(c)[0]-3)",
    "func bump(a [3]float) [3]float {\na[0]++\nreturn a\n}",
    [1, 0, 2],
  ],
  [
    "if y := x * 4; y > 2 {\nr.x = 3\n} else if z := y + 1; z == 2 && !(n > 0) || false {\nr.y = z\n} else {\nr.z = 1\n}",
    "",
    [0, 2, 0],
  ],
  [
    "for i := 0; i < Count; i++ {\nif i == 1 { continue }\nif i > n+10 { break }\nr.x += 1\n}\nfor f := 1.0; f >= 0; f -= 0.25 { r.y += f }",
    "const (\nHalf = 4\nCount = 2 * Half\n)",
    [3, 2.5, 0],
  ],
  [
    "for i := range 3 { r[i] = float(i) }\nfor i, e := range [2]float{x, 1} { r.x += e * float(i+1) }",
    "",
    [2.25, 1, 2],
  ],
  ["r = v\nr.xy = r.yx\nr.zx.x *= 0.5\nvar m mat2\nm[n+8][0] = 3\nr.y += m[1].x", "", [-1.5, 3.25, 1]],
  [
    "x := 1\n{\nx := 2.5\nr.x = x\n}\nvar in, out = x, v == v.xyz\nif out { r.y = float(in) }",
    "",
    [2.5, 1, 0],
  ],
  [
    "o, s := imageDstRegionOnTexture()\nr = vec3(o, s.x / imageDstSize().x)\nif frontfacing() { r.x = 1 }",
    "",
    [1, 0, 1],
  ],
];

/** Numbers from −4 to 4 come out as colours from 0 to 1. */
function shownAsColor(statements: string, top = ""): string {
  return kage(
    `x, v, n := X, V, N\n_, _, _ = x, v, n\nvar r vec3\n{\n${statements}\n}\nreturn vec4(r/8+0.5, 1)`,
    `var X float\nvar V vec3\nvar N int\n${top}`,
  );
}

export const CASES: { name: string; source: string; expected: number[] }[] = [
  ...EXPRESSIONS.map(([name, expected]) => ({
    name,
    expected,
    source: shownAsColor(`r.${"xyz".slice(0, expected.length)} = ${name}`),
  })),
  ...PROGRAMS.map(([name, top, expected]) => ({ name, expected, source: shownAsColor(name, top) })),
];

export const CASE_UNIFORMS = { X: 0.25, V: [0.25, -1.5, 2], N: -7 };
