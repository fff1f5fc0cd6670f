import { createLinks } from "switchyard/link2";
import routes from "@/config/routes";

export const links = createLinks(routes);
