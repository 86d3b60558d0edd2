// CRC-16/CCITT-FALSE: polynomial 0x1021, first value 0xFFFF, nothing reflected.
const CRC_OF_BYTE = Uint16Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 8;
  for (let bit = 0; bit < 8; bit++) crc = crc & 0x8000 ? (crc << 1) ^ 0x1021 : crc << 1;
  return crc;
});

const SUFFIX_LENGTH = '*FFFF'.length;

function suffixFor(body: string): string {
  let crc = 0xffff;
  for (let index = 0; index < body.length; index++) {
    crc = ((crc << 8) & 0xffff) ^ (CRC_OF_BYTE[((crc >> 8) ^ body.charCodeAt(index)) & 0xff] ?? 0);
  }
  return `*${crc.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** A line ready for the wire. */
export const seal = (body: string) => `${body}${suffixFor(body)}\n`;

/** The body of a line without its line end, or null where the checksum is missing or wrong. */
export function unseal(line: string): string | null {
  const body = line.slice(0, -SUFFIX_LENGTH);
  return line.endsWith(suffixFor(body)) ? body : null;
}
