package org.drplanner.workbook.write;

import org.drplanner.workbook.style.Look;
import org.drplanner.workbook.style.Palette;

/** Whether something is good or bad news. The colour only ever backs up words that say so. */
enum Tone {
  GOOD(Palette.GREEN, Palette.PALE_GREEN),
  NEUTRAL(Palette.NAVY, Palette.PALE_BLUE),
  CAUTION(Palette.AMBER, Palette.PALE_AMBER),
  BAD(Palette.RED, Palette.PALE_RED);

  private final Palette ink;
  private final Palette fill;

  Tone(Palette ink, Palette fill) {
    this.ink = ink;
    this.fill = fill;
  }

  /** A sentence on a coloured band across the page. */
  Entry band(String text) {
    return Entry.of(text, Look.PLAIN.left().indented(1).wrapped().ink(ink).fill(fill));
  }

  /** A word or two in a table's cell. */
  Entry mark(String text) {
    return Entry.of(text, Entry.TEXT.bold().ink(ink));
  }
}
