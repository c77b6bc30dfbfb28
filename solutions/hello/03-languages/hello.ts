export type Language = "en" | "it" | "de";

const WORDS = {
  en: { hello: "Hello", world: "world" },
  it: { hello: "Ciao", world: "mondo" },
  de: { hello: "Hallo", world: "Welt" },
};

export function greet(name: string = "", language: Language = "en"): string {
  const { hello, world } = WORDS[language];
  return `${hello}, ${name || world}!`;
}
