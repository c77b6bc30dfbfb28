// The rest of the book: the katas, and chapters that start servers or other programs.
import { book, isSlowToVerify, verifyEach } from "../testing/book.ts";

verifyEach(book.chapters.filter(isSlowToVerify));
