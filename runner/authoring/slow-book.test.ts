// The rest of the book: the katas, and chapters that run other programs. A file of its own gets a worker of its own.
import { book, verifyEach } from "../testing/book.ts";

verifyEach(book.chapters.filter(({ kata, commands }) => kata || commands.length > 0));
