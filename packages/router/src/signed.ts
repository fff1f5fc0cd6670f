export { createSigner, type Signer, type SignerOptions, type SignOptions } from "./serve/signed/create-signer.ts";
