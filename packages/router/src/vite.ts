export { type SwitchyardOptions, switchyard, switchyard as default } from "./tools/vite/plugin.ts";
