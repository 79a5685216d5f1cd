package org.drplanner.workbook.template;

import org.drplanner.workbook.style.Palette;

/** The runs of tabs, in the order that they are filled in. */
enum SheetGroup {
  LISTS("Lists to fill in (dark blue tabs)", Palette.NAVY, Palette.WHITE),
  MATRICES("Matrices to fill in (bright blue tabs)", Palette.BLUE, Palette.WHITE),
  OPTIONAL("Optional (grey tabs): ignored until you fill them in", Palette.MUTED, Palette.WHITE),
  RARE("Rarely needed (pale tabs): leave them, or delete them", Palette.LINE, Palette.MUTED);

  private final String heading;
  private final Palette colour;
  private final Palette ink;

  SheetGroup(String heading, Palette colour, Palette ink) {
    this.heading = heading;
    this.colour = colour;
    this.ink = ink;
  }

  String heading() {
    return heading;
  }

  Palette colour() {
    return colour;
  }

  /** For text on that colour. */
  Palette ink() {
    return ink;
  }
}
