export type { SwitchyardOptions } from "./tools/vite/options.ts";
export { switchyard, switchyard as default } from "./tools/vite/plugin.ts";
