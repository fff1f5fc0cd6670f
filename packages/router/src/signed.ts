export { createSigner, type Signer, type SignerOptions, type SignOptions } from "./signed/create-signer.ts";
