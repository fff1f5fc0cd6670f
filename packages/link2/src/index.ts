export type {
  CheckedBreadcrumbs,
  CheckedConditionalHelper,
  CheckedCurrentPage,
  CheckedForm,
  CheckedInferringHelper,
  CheckedLinks,
  CheckedPlainHelper,
  CheckedUnlessCurrent,
  LinksFor,
} from "./checked-types.ts";
export type { OwnWords } from "./create-links.ts";
export { createLinks } from "./create-links.ts";
export type {
  Block as ContentBlock,
  ConditionalEnding,
  ConditionalHelper,
  FormContent,
  InferringHelper,
  Label,
  PlainHelper,
} from "./helper-types.ts";
export type { Translations } from "./labels/dictionary.ts";
export type { I18next } from "./labels/i18next.ts";
export { html, type Markup } from "./markup.ts";
export type {
  CurrentPageOptions,
  FormAttributes,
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
export type { TranslatedWords } from "./word-types.ts";
