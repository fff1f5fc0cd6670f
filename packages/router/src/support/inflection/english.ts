import { pluralize, singularize } from "inflection";
import { type Inflections, type Inflector, inflectorWith, type WordRules } from "./inflector.ts";

/**
 * Where the `inflection` package errs, by kind of word. It guesses a singular from the plural's ending alone, and
 * English has endings that two kinds of word share: caches and batches, shoes and heroes, cookies and stories.
 */

/** A stem, then its singular and plural endings. A stem with `^` is a whole word; any other may end a compound. */
type Kind = readonly [stems: string, singular: string, plural: string];

const KINDS: readonly Kind[] = [
  // Words with one form
  ["fish|sheep|deer|(?:air|space|water|hover)craft|series|species|^(?:news|jeans|police|moose|bison)", "", ""],
  ["^(?:chassis|headquarters|means|offspring|multimedia|salmon|sms|gps|dns|cms|os|ios|kudos|analytics)", "", ""],

  // -ie, where -ies would become -y
  [
    "cook|mov|zomb|brown|calor|self|smooth|rook|hood|good|food|newb|freeb|vegg|hipp|junk|bird|aunt|prair|sort|" +
      "bean|boog|book|goal|group|pix|room|tech|yupp|budg|cabb|" +
      "magp|neckt|bowt|rever|brasser|patisser|rotisser|menager|linger|coter|ones|sweet|^(?:p|t|l|d|cut|gen|ind|coll)",
    "ie",
    "ies",
  ],

  // -che and -sse, where -es would go whole
  ["cache|niche|quiche|cliche|creche|fiche|tranche|avalanche|mo?ustache|psyche|brioche|pastiche|ganache", "", "s"],
  ["(?:^|head|tooth|back|heart|ear|stomach|belly)ache|^(?:posse|mousse|impasse|crevasse|finesse)", "", "s"],
  ["stomach|epoch|monarch|patriarch|matriarch|oligarch|^(?:tech|loch|czech)|fintech", "", "s"],

  // -oe, and the few in -o that take -es
  ["shoe|canoe|oboe|tiptoe|mistletoe|^(?:aloe|toe|foe|hoe|roe|woe|doe|floe|sloe|joe)", "", "s"],
  ["hero|echo|veto|potato|tomato|torpedo|embargo|cargo|domino|mosquito|volcano|tornado|buffalo|mango", "", "es"],

  // -f and -fe that turn into -ves. Any other -ves is a word in -ve, and any other -f or -fe takes -s.
  ["kni|wi|^li|afterli", "fe", "ves"],
  ["hal|cal|shel|sel|^el|wol|^lea|loa|shea|thie|scar|dwar|whar|hoo", "f", "ves"],
  ["ve|fe|(?<!f)f", "", "s"],

  // -sis, and the words in -se that look like their plurals
  ["(?:ana|para|dia|cata|electro|hydro)ly|gno|the|synop|cri|^oa|empha|ellip|neuro|psycho|gene|neme|osmo", "sis", "ses"],
  ["^ax", "is", "es"],
  ["^(?:taxi|ski|alibi|safari|kiwi)|wiki|emoji|api", "", "s"],
  [
    "base|^(?:use|muse|ruse)|(?:ab|exc|mis|re|dis|acc|over)use|[ao]use(?<!^[ml]ouse|dormouse)|(?:^|re|de|con|in)fuse",
    "",
    "s",
  ],

  // A singular that ends in -s
  [
    "alias|atlas|bias|canvas|^gas|lens|^iris|metropolis|pelvis|trellis|mantis|thermos|rhinoceros|summons|" +
      "bonus|^bus|(?:mini|omni|air|auto|sylla|nim|rhom)bus|campus|census|consensus|chorus|circus|citrus|focus|" +
      "genius|hiatus|(?:^|sur)plus|status|apparatus|prospectus|virus|walrus|octopus|platypus|nexus|sinus|lotus|" +
      "fetus|abacus|caucus|exodus|hibiscus|impetus|papyrus|thesaurus|uterus|^onus",
    "",
    "es",
  ],
  ["cact|fung|alumn|stimul|radi|nucle|^loc|termin|bacill", "us", "i"],
  ["^gen", "us", "era"],
  ["^corp", "us", "ora"],

  // Latin plurals in -a. Any other word in -ta or -ia is a singular, and any other in -um takes -s.
  ["dat|^medi|bacteri|curricul|memorand|addend|errat|^strat|millenni|symposi|consorti|quant|spectr", "um", "a"],
  ["criteri|phenomen|automat", "on", "a"],
  ["[ti]a|um", "", "s"],
  ["append|matr", "ix", "ices"],
  ["ind|vert|vort|^cod|cort|^ap", "ex", "ices"],

  // Changes of vowel, and the words that merely end like them
  ["human|^german|^roman|shaman|talisman|ottoman|caiman|specimen|regimen|abdomen|^(?:omen|lumen|ramen|amen)", "", "s"],
  ["", "man", "men"],
  ["", "foot", "feet"],
  ["", "tooth", "teeth"],
  ["^(?:dor)?m|^l", "ouse", "ice"],
  ["ice", "", "s"],
];

const RULES = /* @__PURE__ */ KINDS.map(([stems, singular, plural]) => ({
  pattern: new RegExp(`(${stems})(?:${plural}|${singular})$`),
  singular,
  plural,
}));

/** Both forms of one lower-case word, given either, if it is of a kind that needs correcting. */
function correctedForms(word: string): { singular: string; plural: string } | undefined {
  for (const { pattern, singular, plural } of RULES) {
    const match = pattern.exec(word);
    if (!match) continue;
    const stem = word.slice(0, match.index) + match[1];
    return { singular: stem + singular, plural: stem + plural };
  }
  return undefined;
}

/** English, with its exceptions. */
export const englishForm: WordRules = (word, form) =>
  correctedForms(word)?.[form] ?? (form === "plural" ? pluralize(word) : singularize(word) || word);

export const createInflector = (inflections?: Inflections): Inflector => inflectorWith(englishForm, inflections);
