import "../../parts/drawing/drawing.css";
import "./playground.css";
import { Sparkles } from "lucide-react";
import { type ReactNode, useEffect, useMemo } from "react";
import { useShallow } from "zustand/react/shallow";
import type { PictureData } from "../../../engine/base/game-data";
import { isSupplied } from "../../../engine/console/shader-playground";
import { LIMITS } from "../../../engine/formats/files/limits";
import { framesOfSprite, ownColors } from "../../../engine/formats/foreign/as-asset";
import type { ForeignContent } from "../../../engine/formats/foreign/foreign-format";
import { SAMPLE_NAMES } from "../../../engine/shader/sample-images";
import { isKeyForEditor } from "../../base/commands/shortcuts";
import { Field, NumberInput, Select } from "../../base/ui/Field";
import { Banner, EmptyState } from "../../base/ui/Notices";
import { reportFailure } from "../../base/ui/toasts";
import { isBroken } from "../../model/documents/document";
import { loadDocuments } from "../../model/documents/reading";
import { useDocuments } from "../../model/documents/store";
import { useAsset } from "../../model/documents/use-asset";
import { useProject } from "../../model/project/store";
import { Section } from "../../parts/sidebar/Section";
import CodeEditor from "../code/CodeEditor";
import { ResultView } from "./ResultView";
import { playgrounds, setUniform } from "./settings";
import { UniformControl } from "./UniformControl";

const BACKGROUNDS = Object.entries({
  Transparent: "",
  Black: "#000",
  Grey: "#808080",
  White: "#fff",
  Jade: "#0a9a70",
}).map(([label, value]) => ({ label, value }));
const PICTURE_FILE = /\.(png|jpe?g|gif|ase|aseprite)$/i;

function pictureOf(content?: ForeignContent): PictureData | undefined {
  return content?.holds === "pictures"
    ? ownColors(content, framesOfSprite(content.sprite)[0].picture)
    : undefined;
}

/** They follow their files. */
function useImages(paths: readonly string[]): (PictureData | undefined)[] {
  useEffect(() => void loadDocuments(paths.filter(Boolean)).catch(reportFailure), [paths]);
  const contents = useDocuments(
    useShallow(({ documents }) => paths.map((path) => documents.get(path)?.disk?.foreign?.reading?.content)),
  );
  return useMemo(() => contents.map(pictureOf), [contents]);
}

function useBoundKeys(path: string): void {
  useEffect(() => {
    function press(event: KeyboardEvent): void {
      const { code, ctrlKey, metaKey, altKey } = event;
      if (ctrlKey || metaKey || altKey || !isKeyForEditor(event)) return;
      for (const { name, value } of playgrounds.get(path).bindings.filter((binding) => binding.code === code))
        setUniform(path, name, value);
    }
    addEventListener("keydown", press);
    return () => removeEventListener("keydown", press);
  }, [path]);
}

function Images({ path, slots }: { path: string; slots: readonly number[] }): ReactNode {
  const { images } = playgrounds.use(path);
  const files = useProject(
    useShallow(({ entries }) => entries.map((entry) => entry.path).filter((file) => PICTURE_FILE.test(file))),
  );

  return (
    <Section title="Images">
      {slots.map((slot) => (
        <Field key={slot} label={`imageSrc${slot}`}>
          <Select
            value={images[slot]}
            options={[
              { value: "", label: `Sample: ${SAMPLE_NAMES[slot]}` },
              ...files.map((file) => ({ value: file, label: file })),
            ]}
            onChange={(file) => playgrounds.set(path, { images: images.with(slot, file) })}
          />
        </Field>
      ))}
    </Section>
  );
}

function Canvas({ path }: { path: string }): ReactNode {
  const settings = playgrounds.use(path);
  const side = (label: string, key: "width" | "height"): ReactNode => (
    <Field label={label}>
      <NumberInput
        value={settings[key]}
        min={1}
        max={LIMITS.screenSide}
        onChange={(value) => playgrounds.set(path, { [key]: value })}
      />
    </Field>
  );

  return (
    <Section title="Canvas">
      <div className="field-row">
        {side("Width", "width")}
        {side("Height", "height")}
      </div>
      <Field label="Background">
        <Select
          value={settings.background}
          options={BACKGROUNDS}
          onChange={(background) => playgrounds.set(path, { background })}
        />
      </Field>
    </Section>
  );
}

function Result({ path }: { path: string }): ReactNode {
  const shader = useAsset(path, "shader")?.compiled;
  const images = useImages(playgrounds.use(path).images);
  const scene = useMemo(() => shader && { shader, images }, [shader, images]);
  useBoundKeys(path);
  if (!scene)
    return (
      <EmptyState
        icon={Sparkles}
        title="Nothing to show yet"
        hint="Mend the marked line, and the result appears here."
      />
    );

  const uniforms = scene.shader.uniforms.slice(1).filter((uniform) => !isSupplied(uniform));
  const slots = [0, 1, 2, 3].filter((slot) => scene.shader.glsl.includes(`image${slot}`));
  return (
    <>
      <ResultView path={path} scene={scene} />
      <div className="shader-controls">
        <Section title="Uniforms">
          {uniforms.length === 0 && (
            <p className="soft">
              Add one, such as var Size float, and it gets a slider. Time, Cursor and MouseButtons are
              supplied.
            </p>
          )}
          {uniforms.map((uniform) => (
            <UniformControl key={uniform.name} path={path} uniform={uniform} />
          ))}
        </Section>
        {slots.length > 0 && <Images path={path} slots={slots} />}
        <Canvas path={path} />
      </div>
    </>
  );
}

export default function ShaderPlayground({ path }: { path: string }): ReactNode {
  const fault = useDocuments(({ documents }) => {
    const document = documents.get(path);
    return document && isBroken(document) ? document.problems[0] : undefined;
  });

  return (
    <div className="shader-playground">
      <div className="shader-code">
        <CodeEditor path={path} />
        {fault && <Banner tone="error" message={`Line ${fault.line}: ${fault.message}`} />}
      </div>
      <aside aria-label="Playground">
        <Result path={path} />
      </aside>
    </div>
  );
}
