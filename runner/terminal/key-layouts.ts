// The loop's keys are places on the keyboard. On a layout with another alphabet, the key in the same place acts.

const LATIN = "qwertyuiopasdfghjklzxcvbnm";

/** What the keys of LATIN type. A space stands for one that types no letter of its own. */
const LAYOUTS = {
  russian: "йцукенгшщзфывапролдячсмить",
  ukrainian: "йцукенгшщзфівапролдячсмить",
  greek: " ςερτυθιοπασδφγηξκλζχψωβνμ",
  hebrew: "  קראטוןםפשדגכעיחלךזסבהנמצ",
  arabic: "ضصثقفغعهخحشسيبلاتنمئءؤر ىة",
  korean: "ㅂㅈㄷㄱㅅㅛㅕㅑㅐㅔㅁㄴㅇㄹㅎㅗㅓㅏㅣㅋㅌㅊㅍㅠㅜㅡ",
  thai: "ๆไำพะัีรนยฟหกดเ้่าสผปแอิืท",
};

export function latinKey(typed: string): string {
  const letter = typed.toLowerCase();
  if (/^[\x20-\x7e]*$/.test(letter)) return typed;
  if (letter === "؟") return "?";
  for (const layout of Object.values(LAYOUTS)) {
    const place = [...layout].indexOf(letter);
    if (place >= 0) return LATIN.charAt(place);
  }
  // Chinese and Japanese input types full-width Latin letters.
  return letter.normalize("NFKC");
}
