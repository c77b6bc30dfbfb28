// The rest of the book: the katas, and chapters that run other programs. They take as long as all the others.
import { book, verifyEach } from "../testing/book.ts";

verifyEach(book.chapters.filter(({ kata, commands }) => kata || commands.length > 0));
