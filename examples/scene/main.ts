import { defineCart, rgb } from "tortuga";
import { Mesh, Model, PerspectiveCamera, Quaternion, Scene, Transform, Vec3 } from "tortuga/3d";
import { createIsland, heightAt } from "./island";
import { drawBackdrop, HAZE_ENDS, Sea } from "./sea";
import { Signboard } from "./signboard";
import { Windmill } from "./windmill";

const TURN_SPEED = 0.025; // Radians a tick.
const ZOOM_SPEED = 0.1; // World units a tick.

export default defineCart((game) => {
  const { screen, input } = game;
  const view = game.keep("view", () => ({ yaw: 0.35, pitch: 0.26, distance: 11.5 }));

  const scene = new Scene();
  scene.light = {
    direction: new Vec3(0.5, -0.7, -0.7),
    color: rgb(170, 156, 120),
    ambient: rgb(120, 128, 156),
  };
  scene.add(createIsland());

  const sea = scene.add(new Sea());
  const windmill = scene.add(new Windmill());
  windmill.position.y = heightAt(0, 0);
  const signboard = scene.add(new Signboard());
  signboard.position = new Vec3(3.1, heightAt(3.1, 1.6), 1.6);

  const bubbles = [0.5, 0.3, 0.4].map((radius) => {
    const bubble = scene.add(
      new Model(Mesh.sphere(radius), { color: rgb(255, 220, 245), alpha: 0.25, cull: "none" }),
    );
    bubble.order = sea.order + 1;
    return bubble;
  });

  // The camera sits at the end of a boom, so turning the boom swings it around the island.
  const boom = new Transform();
  boom.position.y = 1.6;
  const camera = boom.add(new PerspectiveCamera({ fieldOfView: 0.9, far: HAZE_ENDS }));

  function steer(): void {
    const axis = (less: boolean, more: boolean) => Number(more) - Number(less);
    view.yaw += TURN_SPEED * axis(input.pressed("left"), input.pressed("right"));
    view.pitch += TURN_SPEED * axis(input.pressed("down"), input.pressed("up"));
    view.distance += ZOOM_SPEED * axis(input.pressed("primary"), input.pressed("secondary"));
    view.pitch = Math.min(Math.max(view.pitch, 0), 1.3);
    view.distance = Math.min(Math.max(view.distance, 5), 18);

    boom.rotation = Quaternion.fromEuler(-view.pitch, view.yaw, 0);
    camera.position.z = view.distance;
  }

  return {
    update() {
      steer();
      sea.flow(game.time);
      windmill.turn(game.time);
      for (const [index, bubble] of bubbles.entries()) {
        const angle = game.time * 0.4 + index * 2.1 + 2.2;
        bubble.position = new Vec3(
          3.6 * Math.cos(angle),
          3.2 + 0.5 * Math.sin(angle * 3),
          3.6 * Math.sin(angle),
        );
      }
    },

    render() {
      signboard.film(scene);

      const level = new Vec3(camera.forward.x, 0, camera.forward.z).normalize();
      const horizon = camera.project(camera.worldPosition.add(level), screen);
      drawBackdrop(screen, horizon?.y ?? 0);
      scene.render(screen, camera);

      screen.fillRect(0, screen.height - 15, screen.width, 15, rgb(16, 32, 64, 140));
      screen.print("Arrows: fly around    Z, X: in and out", 6, screen.height - 13, 7);
    },
  };
});
