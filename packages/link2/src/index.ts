export type {
  CheckedConditionalHelper,
  CheckedCurrentPage,
  CheckedInferringHelper,
  CheckedLinks,
  CheckedPlainHelper,
  CheckedUnlessCurrent,
  LinksFor,
} from "./checked-types.ts";
export { createLinks } from "./create-links.ts";
export type { ConditionalHelper, InferringHelper, PlainHelper } from "./helper-types.ts";
export type { Translations } from "./labels/dictionary.ts";
export { html, type Markup } from "./markup.ts";
export type {
  CurrentPageOptions,
  FormOptions,
  HtmlOptions,
  LinkOptions,
  MailOptions,
  MatchOptions,
  NavOptions,
} from "./option-types.ts";
export type { Tag } from "./render/tag.ts";
export type { LinksOptions, Mapping, ViewOptions } from "./settings.ts";
export type { Links } from "./types.ts";
