import {
  BlurFilter,
  ColorMatrix,
  ColorMatrixFilter,
  CrtFilter,
  type Filter,
  OutlineFilter,
  rgb,
  Surface,
} from "../../engine/index";
import { compileKage } from "../../engine/kage/compile";
import { Source } from "../../engine/problems/source";
import { sampleImage } from "../../engine/shader/sample-images";
import { Shader } from "../../engine/shader/shader";
import { type Benchmark, type Comparison, FRAME } from "../benchmark";
import { HEIGHT, randomBelow, WIDTH } from "../scene";

const PLASMA = `//kage:unit pixels
package main
var Time float
func Fragment(dst vec4) vec4 {
  place := dst.xy / imageDstSize()
  wave := sin(place.x*10+Time) + sin(length(place-0.5)*20-Time)
  return vec4(0.5+0.5*cos(wave+vec3(0, 2, 4)), 1)
}`;

function filtering(work: string, filter: Filter, frame: Surface, goal?: number): Comparison {
  function run(): void {
    // A change, or it would not run again.
    frame.setPixel(0, 0, 1);
    filter.apply(frame);
  }
  return { work, ours: { name: "filter", run }, against: FRAME, goal };
}

function crowd(): Surface {
  const frame = new Surface(WIDTH, HEIGHT, "rgba");
  for (let count = 0; count < 200; count++)
    frame.fillCircle(randomBelow(WIDTH), randomBelow(HEIGHT), 6, rgb(200, 80, count));
  return frame;
}

function shading(): Comparison {
  const shader = new Shader().reload(compileKage(new Source(PLASMA, "plasma.kage")));
  const frame = new Surface(WIDTH, HEIGHT, "rgba");
  const run = (): void => frame.drawShader(shader, 0, 0, WIDTH, HEIGHT, { uniforms: { Time: 1 } });
  return {
    work: "a full-screen plasma shader on the CPU",
    ours: { name: "shader", run },
    against: FRAME,
    goal: 1,
  };
}

export const comparisons: Benchmark = () => [
  filtering(
    "a colour matrix on a frame of noise",
    new ColorMatrixFilter(new ColorMatrix().rotateHue(1)),
    sampleImage(3, WIDTH, HEIGHT),
    10,
  ),
  filtering("a 2-pixel outline on a frame of 200 shapes", new OutlineFilter(7, 2), crowd(), 10),
  filtering("a blur of radius 4 on a frame", new BlurFilter(4), crowd()),
  filtering("the CRT filter on a frame", new CrtFilter(), crowd()),
  shading(),
];
