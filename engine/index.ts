export type {} from "./console/game-data";
