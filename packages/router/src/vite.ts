export type { SwitchyardOptions } from "./vite/options.ts";
export { switchyard, switchyard as default } from "./vite/plugin.ts";
