// Due dates. A date that could be read in two ways is refused, never guessed.

export interface Due {
  /** As it is stored: 2027-01-15, with a time and a zone if they were given. */
  text: string;
  /** Without a time, the end of that day. Without a zone, wherever the reader is. */
  at: Date;
  hasTime: boolean;
}

const MONTHS = "january february march april may june july august september october november december".split(" ");
const WEEKDAYS = "sunday monday tuesday wednesday thursday friday saturday".split(" ");
const ADVICE = "Write it year first, as in 2027-01-15 or 2027-01-15 17:00.";
const TIME =
  /(?:t|,? +(?:at +)?)(\d{1,2})(?:(?::|\.(?=\d\d *[ap]m))(\d\d)(?::\d\d(?:\.\d+)?)?|(?= *[ap]m)) *(am|pm)? *(z|utc|[+-]\d\d:?\d\d)?$/;

const plain = (typed: string): string =>
  typed
    .trim()
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/([ap])\.m\.?/, "$1m")
    .replace(/\b(12 )?noon\b/, "12:00")
    .replace(/ gmt$/, " utc");
const two = (value: number): string => String(value).padStart(2, "0");
const named = (names: string[], word: string): number =>
  names.findIndex((name) => word.length >= 3 && name.startsWith(word));

/** Returns the date, or what is wrong with it. */
export function parseDue(typed: string): Due | string {
  const text = plain(typed);
  if (/\bmidnight\b/.test(text))
    return `the due date "${typed}" could mean the start of that day or its end. Leave the time out for its end.`;
  const zoneName = /(?:\d:\d\d|[ap]m) ((?!utc|[ap]m)[a-z]{2,5})$/.exec(text)?.[1];
  if (zoneName)
    return `the due date "${typed}" has a zone, ${zoneName.toUpperCase()}, that is not known here. Give it as an offset, such as +01:00.`;
  const time = TIME.exec(text);
  const day = parseDay(text.slice(0, time?.index));
  if (typeof day === "string") return `the due date "${typed}" ${day} ${ADVICE}`;
  const [year, month, date] = day;
  const [, hours = "23", minutes = time ? "00" : "59", half, zone = ""] = time ?? [];
  if (Number(hours) > (half ? 12 : 24) || Number(minutes) > 59)
    return `the due date "${typed}" has a time that is not on the clock. ${ADVICE}`;
  const hour = half ? (Number(hours) % 12) + (half === "pm" ? 12 : 0) : Number(hours);
  const offset = /^(z|utc)$/.test(zone) ? "Z" : zone.replace(/(\d\d)(\d\d)$/, "$1:$2");
  const calendar = `${year}-${two(month)}-${two(date)}`;
  const at = new Date(`${calendar}T${two(hour)}:${minutes}:${time ? "00" : "59"}${offset}`);
  const real = new Date(Date.UTC(year, month - 1, date)).getUTCDate() === date && !Number.isNaN(at.getTime());
  if (!real) return `the due date "${typed}" is not on the calendar. ${ADVICE}`;
  return { text: time ? `${calendar} ${two(hour)}:${minutes}${offset}` : calendar, at, hasTime: time !== null };
}

function parseDay(text: string): [year: number, month: number, date: number] | string {
  const words = text
    .replace(/(?<=\d)(st|nd|rd|th)\b/, "")
    .split(/[ ,./-]+/)
    .filter((word) => word && named(WEEKDAYS, word) < 0);
  const month = words.map((word) => named(MONTHS, word) + 1).find(Boolean);
  const numbers = words.filter((word) => /^\d+$/.test(word));
  const year = numbers.find((word) => word.length === 4);
  const [first = 0, second = 0] = numbers.filter((word) => word !== year).map(Number);
  if (words.length !== 3 || numbers.length !== (month ? 2 : 3))
    return "is ambiguous, or not a date: it needs a day, a month and a year.";
  if (!year) return "is ambiguous: it needs a year of four digits.";
  if (month) return [Number(year), month, first];
  if (words[0] === year || first === second || second > 12) return [Number(year), first, second];
  return first > 12 ? [Number(year), second, first] : "is ambiguous: either number could be the month.";
}

/** On the command line only, "friday" means the next one. In a file it would mean a new day every week. */
export function resolveWeekday(typed: string, today: Date = new Date()): string {
  const text = plain(typed);
  const time = TIME.exec(text);
  const word = text.slice(0, time?.index).replace(/^(next|this|on) /, "");
  const weekday = word === "tomorrow" ? (today.getDay() + 1) % 7 : named(WEEKDAYS, word);
  if (weekday < 0) return typed;
  const day = new Date(
    today.getFullYear(),
    today.getMonth(),
    today.getDate() + ((weekday - today.getDay() + 6) % 7) + 1,
  );
  return `${day.getFullYear()}-${two(day.getMonth() + 1)}-${two(day.getDate())}${time?.[0] ?? ""}`;
}

export function describeDue({ at, hasTime }: Due, now: Date = new Date()): string {
  const short = (word = ""): string => word.charAt(0).toUpperCase() + word.slice(1, 3);
  const midnight = (date: Date): number => Date.UTC(date.getFullYear(), date.getMonth(), date.getDate());
  const days = (midnight(at) - midnight(now)) / 86_400_000;
  const when = at < now ? "overdue" : days === 0 ? "today" : days === 1 ? "tomorrow" : `in ${days} days`;
  const time = hasTime ? ` ${two(at.getHours())}:${two(at.getMinutes())}` : "";
  return `${short(WEEKDAYS[at.getDay()])} ${at.getFullYear()}-${two(at.getMonth() + 1)}-${two(at.getDate())}${time} (${when})`;
}
