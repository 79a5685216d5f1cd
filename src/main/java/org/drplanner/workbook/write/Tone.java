package org.drplanner.workbook.write;

import org.drplanner.workbook.style.Entry;
import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.Palette;

/** Whether something is good or bad news. The colour only ever backs up words that say so. */
enum Tone {
  GOOD(Palette.GREEN),
  NEUTRAL(Palette.NAVY),
  CAUTION(Palette.AMBER),
  BAD(Palette.RED);

  private final Palette ink;

  Tone(Palette ink) {
    this.ink = ink;
  }

  /** A sentence on a coloured band across the page. */
  Entry band(String text) {
    return Entry.of(text, Look.PLAIN.left().indented(1).wrapped().ink(ink).fill(ink.pale()));
  }

  /** A word or two in a table's cell. */
  Entry mark(String text) {
    return Entry.of(text, Entry.TEXT.bold().ink(ink));
  }
}
