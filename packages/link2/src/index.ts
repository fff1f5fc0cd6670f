export { createLinks } from "./create-links.ts";
export type { Translations } from "./labels/dictionary.ts";
export { html, type Markup } from "./markup.ts";
export type { Tag } from "./render/tag.ts";
export type { LinksOptions, Mapping, ViewOptions } from "./settings.ts";
export type {
  ConditionalHelper,
  CurrentPageOptions,
  FormOptions,
  HtmlOptions,
  InferringHelper,
  LinkOptions,
  Links,
  MailOptions,
  MatchOptions,
  NavOptions,
  PlainHelper,
} from "./types.ts";
