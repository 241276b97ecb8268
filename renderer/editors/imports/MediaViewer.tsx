// A recording or a video, to look at and to play.
import "../sound/sound.css";
import { FileWarning, Pause, Play, Repeat } from "lucide-react";
import { type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { decodeRecording } from "../../../engine/audio/codecs/decode";
import { durationOf, type Pcm, type Score, type SoundData } from "../../../engine/audio/sound-data";
import type { VideoData } from "../../../engine/console/assets/video-data";
import { FrameDecoder, pictureOfFrame } from "../../../engine/video/frame-decoder";
import { CommandButton } from "../../base/commands/CommandButton";
import { type Command, useCommands } from "../../base/commands/registry";
import { EmptyState } from "../../base/ui/Notices";
import { messageOf } from "../../base/ui/toasts";
import { useAudition } from "../../parts/audio/audition";
import { clockTime } from "../../parts/audio/sound-commands";
import { Waveform } from "../../parts/audio/Waveform";

/** Undefined while it is being decoded, and a message if it cannot be. */
function useDecoded(sound: SoundData): Score | Pcm | string | undefined {
  const [result, setResult] = useState<{ of: SoundData; decoded: Score | Pcm | string }>();

  useEffect(() => {
    if (sound.type === "score") return;
    let isWanted = true;
    void decodeRecording(sound)
      .catch(messageOf)
      .then((decoded) => isWanted && setResult({ of: sound, decoded }));
    return () => {
      isWanted = false;
    };
  }, [sound]);

  if (sound.type === "score") return sound;
  return result?.of === sound ? result.decoded : undefined;
}

function VideoPicture({ video, seconds }: { video: VideoData; seconds: number }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const decoder = useMemo(() => new FrameDecoder(video), [video]);
  const picture = pictureOfFrame(video, Math.floor(seconds * video.frameRate));

  useEffect(() => {
    decoder.show(picture);
    const { bytes, width } = decoder.picture;
    canvas.current?.getContext("2d")?.putImageData(new ImageData(new Uint8ClampedArray(bytes), width), 0, 0);
  }, [decoder, picture]);

  return (
    <canvas
      ref={canvas}
      className="video-picture pixelated"
      role="img"
      aria-label="Video"
      width={video.width}
      height={video.height}
    />
  );
}

function describe(sound: SoundData, video?: VideoData): string {
  const heard =
    sound.type === "score" ? "no sound" : `${sound.rate} Hz ${sound.channels > 1 ? "stereo" : "mono"}`;
  return video
    ? `${video.width} × ${video.height}, ${Math.round(video.frameRate)} frames a second, ${heard}`
    : heard;
}

export default function MediaViewer({ sound, video }: { sound: SoundData; video?: VideoData }): ReactNode {
  const decoded = useDecoded(sound);
  const playable = typeof decoded === "object" ? decoded : undefined;
  const audition = useAudition();
  const [loop, setLoop] = useState(false);
  const { isPlaying, position } = audition;
  const duration = durationOf(sound);

  const play: Command = {
    id: "sound.play",
    title: isPlaying ? "Pause the file" : "Play the file",
    icon: isPlaying ? Pause : Play,
    keys: ["Space"],
    enabled: () => playable !== undefined,
    run: () => (isPlaying ? audition.pause() : playable && audition.play(playable, { position, loop })),
  };
  const repeat: Command = {
    id: "sound.loop",
    title: "Loop",
    icon: Repeat,
    checked: () => loop,
    run() {
      setLoop(!loop);
      if (isPlaying && playable) audition.play(playable, { position, loop: !loop });
    },
  };
  useCommands([play, repeat]);

  if (typeof decoded === "string")
    return <EmptyState icon={FileWarning} title="It cannot be played" hint={decoded} />;
  return (
    <div className="sound-editor">
      <div className="media-picture">
        {video && <VideoPicture video={video} seconds={position} />}
        {!video && playable?.type === "pcm" && (
          <Waveform channels={playable.channels} playhead={position / duration} />
        )}
        {!video && !playable && <p className="empty-state">Decoding…</p>}
      </div>
      <div className="bar media-transport">
        <CommandButton command={play} side="top" />
        <CommandButton command={repeat} side="top" />
        <input
          type="range"
          className="spacer"
          aria-label="Position"
          min={0}
          max={duration}
          step="any"
          value={position}
          onChange={({ target }) =>
            playable && audition.play(playable, { position: target.valueAsNumber, loop, paused: !isPlaying })
          }
        />
        <span>
          {clockTime(position)} / {clockTime(duration)}
        </span>
        <span className="soft">{describe(sound, video)}</span>
      </div>
    </div>
  );
}
