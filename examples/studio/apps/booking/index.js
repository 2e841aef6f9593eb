import { links } from "@studio/menu";
import { euros } from "@studio/prices";

export const page = `${links.join(" | ")}\nA lesson costs ${euros(1800)}.`;

console.log(page);
