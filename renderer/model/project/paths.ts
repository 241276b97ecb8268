export * from "../../../engine/formats/files/project-paths";
