/** Of the shader playground's canvas. It stands apart so that the studio can know it without loading a console. */
export const USUAL_SIZE = { width: 320, height: 240 };
