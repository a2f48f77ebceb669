import { UserError } from '../../../shared/model/errors';

/** Pixels: sharp in a printed page header, and small enough to stand on every page. */
const LARGEST = { width: 720, height: 240 };
const MOST_BYTES = 20 * 2 ** 20;

/** Redraws a picture as a small PNG, so that only its pixels reach a document. */
export async function logoFrom(file: File): Promise<string> {
  if (file.size > MOST_BYTES) throw new UserError(`“${file.name}” is over 20 MB. Choose a smaller picture.`);
  const image = new Image();
  image.src = URL.createObjectURL(file);
  try {
    await image.decode();
  } catch {
    throw new UserError(`“${file.name}” is not a picture that Sittings can read. Choose a PNG, JPEG or SVG file.`);
  } finally {
    URL.revokeObjectURL(image.src);
  }
  const fit = Math.min(LARGEST.width / image.width, LARGEST.height / image.height);
  const scale = file.type === 'image/svg+xml' ? fit : Math.min(1, fit);
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(image.width * scale);
  canvas.height = Math.ceil(image.height * scale);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL('image/png');
}
