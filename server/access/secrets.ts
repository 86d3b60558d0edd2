import { createHash, randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

/** 32 MB and about a tenth of a second a try, off the main thread. Stored with each hash, so it can be raised. */
const SCRYPT_COST = { N: 2 ** 15, r: 8, p: 3 };
const KEY_BYTES = 32;

export const newSecret = () => randomBytes(KEY_BYTES).toString('base64url');

/** For secrets that are random already, which need no slow hash. */
export const hashSecret = (secret: string) => createHash('sha256').update(secret).digest('hex');

let lastDerivation: Promise<unknown> = Promise.resolve();

/** One at a time: the serial ports share Node's four pool threads, and a burst of sign-ins must not take them all. */
function deriveKey(password: string, salt: string, cost: typeof SCRYPT_COST): Promise<Buffer> {
  const derive = () =>
    new Promise<Buffer>((resolve, reject) => {
      const options = { ...cost, maxmem: 256 * cost.N * cost.r };
      scrypt(password.normalize('NFKC'), salt, KEY_BYTES, options, (error, key) =>
        error ? reject(error) : resolve(key),
      );
    });
  const derivation = lastDerivation.then(derive, derive);
  lastDerivation = derivation;
  return derivation;
}

export async function hashPassword(password: string): Promise<string> {
  const salt = newSecret();
  const key = await deriveKey(password, salt, SCRYPT_COST);
  return ['scrypt', SCRYPT_COST.N, SCRYPT_COST.r, SCRYPT_COST.p, salt, key.toString('base64url')].join('$');
}

/** Takes as long without a hash, so that the time does not tell which names exist. */
export async function passwordMatches(password: string, hash: string | undefined): Promise<boolean> {
  const [, N, r, p, salt = '', key = ''] = hash?.split('$') ?? [];
  const derived = await deriveKey(password, salt, hash ? { N: Number(N), r: Number(r), p: Number(p) } : SCRYPT_COST);
  return hash !== undefined && timingSafeEqual(derived, Buffer.from(key, 'base64url'));
}
