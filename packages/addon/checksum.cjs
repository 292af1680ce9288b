"use strict";

/** The length of a file and a hash of its words, which any one changed word alters. It guards against damage only. */
exports.checksum = (bytes) => {
  const words = new Int32Array((bytes.length + 3) >> 2);
  new Uint8Array(words.buffer).set(bytes);
  let hash = 0;
  for (let i = 0; i < words.length; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ words[i], 0x2c1b3c6d);
  return `${bytes.length} ${hash >>> 0}`;
};
