import type { Size } from '../ui/use-size.js';

/** A picture to cut. */
export interface Photo extends Size {
  /** Its file's name. */
  name: string;
  /** The picture at its own size. */
  image: CanvasImageSource;
  /** The pixels that are cut, which are fewer if the picture is large. */
  pixels: ImageData;
}

/** A larger picture is scaled down to this for the cut, so that a stroke is answered at once. */
const MOST_PIXELS = 512 * 512;

/** Stands in for what is transparent, which would otherwise read as black. Few things have it. */
const BACKDROP = '#ff00ff';

/** The drawing context of a new, transparent canvas. */
export function newCanvas({ width, height }: Size): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d');
  if (!context) throw new Error(`This browser cannot draw ${width} × ${height} pixels.`);
  context.imageSmoothingQuality = 'high';
  return context;
}

/** A photo of an image that has this size. */
export function toPhoto(name: string, image: CanvasImageSource, { width, height }: Size): Photo {
  const scale = Math.min(Math.sqrt(MOST_PIXELS / (width * height)), 1);
  const [columns, rows] = [width, height].map((side) => Math.max(Math.floor(side * scale), 1));
  const context = newCanvas({ width: columns, height: rows });
  context.fillStyle = BACKDROP;
  context.fillRect(0, 0, columns, rows);
  context.drawImage(image, 0, 0, columns, rows);
  return { name, image, width, height, pixels: context.getImageData(0, 0, columns, rows) };
}

/** Reads any kind of image that the browser can show. */
export async function readPhoto(file: File): Promise<Photo> {
  const image = new Image();
  image.src = URL.createObjectURL(file);
  try {
    await image.decode();
    return toPhoto(file.name, image, { width: image.naturalWidth, height: image.naturalHeight });
  } catch (cause) {
    throw new Error(
      `${file.name} is not an image that this browser can read. Choose a PNG, JPEG, WebP or GIF file.`,
      { cause },
    );
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/** Whether a file is an image, whatever it is called. */
export function isImage(file: File): Promise<boolean> {
  return readPhoto(file).then(
    () => true,
    () => false,
  );
}
