import { randomBytes, scrypt, subtle, type webcrypto } from 'node:crypto';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import { UserError } from '../../shared/model/errors';
import { DAMAGED, NEWER } from './format';

// A file with a password is: the mark, a salt, a nonce, the plain file under AES-256-GCM, and a CRC-32 of all that.
// The cipher's tag is what detects a change. The CRC only tells damage in the post from a wrong password.

/** Its number stands for the cipher and the cost of the key, so a change of either needs a new one. */
const MARK = Buffer.from('Sittings encrypted 1\n');
const ANY_NUMBER = MARK.subarray(0, -2);
const KEY_COST = { N: 2 ** 17, r: 8, p: 1, maxmem: 2 ** 28 };
const SALT_BYTES = 16;
const NONCE_BYTES = 12;
const CRC_BYTES = 4;
const HEAD_BYTES = MARK.length + SALT_BYTES + NONCE_BYTES;

/** The password is missing or wrong, so it is worth asking for. */
export class PasswordError extends UserError {}

/** Spaces around a pasted password do not count, nor how a keyboard composes its accents. */
async function keyOf(password: string, head: Buffer): Promise<webcrypto.CryptoKey> {
  const salt = head.subarray(MARK.length, -NONCE_BYTES);
  const derive = promisify<string, Buffer, number, typeof KEY_COST, Buffer>(scrypt);
  const key = await derive(password.trim().normalize(), salt, 32, KEY_COST);
  return subtle.importKey('raw', key, 'AES-GCM', false, ['encrypt', 'decrypt']);
}

function cipherOf(head: Buffer): webcrypto.AesGcmParams {
  return { name: 'AES-GCM', iv: head.subarray(-NONCE_BYTES), additionalData: head };
}

export async function encrypted(plain: Uint8Array, password: string): Promise<Uint8Array> {
  const head = Buffer.concat([MARK, randomBytes(SALT_BYTES + NONCE_BYTES)]);
  const body = Buffer.from(await subtle.encrypt(cipherOf(head), await keyOf(password, head), plain));
  const crc = Buffer.alloc(CRC_BYTES);
  crc.writeUInt32BE(crc32(body, crc32(head)));
  return Buffer.concat([head, body, crc]);
}

/** A file without a password is given back as it is. */
export async function decrypted(bytes: Uint8Array, password: string | undefined): Promise<Uint8Array> {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (!file.subarray(0, ANY_NUMBER.length).equals(ANY_NUMBER)) return bytes;
  const checked = file.subarray(0, -CRC_BYTES);
  if (checked.length < HEAD_BYTES || crc32(checked) !== file.readUInt32BE(checked.length)) throw new UserError(DAMAGED);
  if (!file.subarray(0, MARK.length).equals(MARK)) throw new UserError(NEWER);
  if (!password) throw new PasswordError('It has a password.');
  const head = file.subarray(0, HEAD_BYTES);
  const key = await keyOf(password, head);
  const plain = await subtle.decrypt(cipherOf(head), key, checked.subarray(HEAD_BYTES)).catch(() => {
    throw new PasswordError('The password is wrong, or the file has been altered.');
  });
  return new Uint8Array(plain);
}
