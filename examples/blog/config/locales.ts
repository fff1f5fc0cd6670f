// `links` and `models` label the links, and `text` is all else that the pages say.
const en = {
  links: { admin_comments: "Moderation" },
  text: {
    posts: "Posts",
    comments: "Comments",
    comment: "Comment",
    title: "Title",
    body: "Text",
    name: "Name",
    save: "Save",
    sure: "Are you sure?",
    untitled: "A post needs a title.",
  },
};

const de = {
  links: {
    home: "Startseite",
    admin_comments: "Moderation",
    new: "{{resource}} schreiben",
    edit: "{{resource}} bearbeiten",
    delete: "{{resource}} löschen",
  },
  models: {
    post: { one: "Beitrag", other: "Beiträge" },
    comment: { one: "Kommentar", other: "Kommentare" },
  },
  text: {
    posts: "Beiträge",
    comments: "Kommentare",
    comment: "Kommentar",
    title: "Titel",
    body: "Text",
    name: "Name",
    save: "Speichern",
    sure: "Sind Sie sicher?",
    untitled: "Ein Beitrag braucht einen Titel.",
  } satisfies typeof en.text,
};

export const translations = { en, de };
