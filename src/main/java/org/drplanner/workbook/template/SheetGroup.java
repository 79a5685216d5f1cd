package org.drplanner.workbook.template;

import org.drplanner.workbook.schema.Format;
import org.drplanner.workbook.schema.InputSheet;
import org.drplanner.workbook.style.Palette;

/** The runs of tabs, in the order that they are filled in. */
enum SheetGroup {
  LISTS("Required lists (dark blue tabs)", Palette.NAVY),
  MATRICES("Required matrices (bright blue tabs)", Palette.BLUE),
  OPTIONAL("Optional (grey tabs): ignored until you fill them in", Palette.MUTED);

  private final String heading;
  private final Palette colour;

  SheetGroup(String heading, Palette colour) {
    this.heading = heading;
    this.colour = colour;
  }

  static SheetGroup of(InputSheet sheet) {
    if (sheet.need(Format.PAPER) == InputSheet.Need.OPTIONAL) {
      return OPTIONAL;
    }
    return sheet.matrix().isPresent() ? MATRICES : LISTS;
  }

  String heading() {
    return heading;
  }

  Palette colour() {
    return colour;
  }
}
