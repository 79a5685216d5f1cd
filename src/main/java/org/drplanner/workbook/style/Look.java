package org.drplanner.workbook.style;

import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.jspecify.annotations.Nullable;

/**
 * How a cell looks. Start from a constant and change what differs; {@link Styles} turns it into a
 * cell style.
 *
 * @param format an Excel number format
 */
public record Look(Font font, @Nullable Palette fill, Lines lines, Layout layout, String format) {
  static final String GENERAL = "General";

  public static final Look PLAIN =
      new Look(
          new Font(11, false, false, false, Palette.INK),
          null,
          Lines.NONE,
          new Layout(HorizontalAlignment.GENERAL, VerticalAlignment.CENTER, Fit.AS_IS, 0),
          GENERAL);
  public static final Look TITLE = PLAIN.size(20).bold().ink(Palette.NAVY);
  public static final Look HEADING = PLAIN.size(13).bold().ink(Palette.NAVY);
  public static final Look NOTE = PLAIN.size(10).ink(Palette.MUTED).wrapped();
  public static final Look HEADER = PLAIN.bold().ink(Palette.WHITE).fill(Palette.NAVY).wrapped();
  public static final Look CELL = PLAIN.lines(Lines.BELOW);

  /** The typeface is always Calibri. */
  public record Font(int points, boolean bold, boolean italic, boolean underlined, Palette ink) {}

  /** Where the content sits in its cell. */
  public record Layout(HorizontalAlignment across, VerticalAlignment down, Fit fit, int indent) {}

  /** What becomes of content that is wider than its cell. */
  public enum Fit {
    AS_IS,
    WRAP,
    SHRINK
  }

  /** The lines around a cell. The sides and the weight have the file format's names. */
  public enum Lines {
    NONE("", "", Palette.LINE),
    /** A faint line under a table's row. */
    BELOW("bottom", "thin", Palette.LINE),
    /** A faint line on every side. */
    BOX("left right top bottom", "thin", Palette.LINE),
    /** A strong line above a total. */
    ABOVE("top", "thin", Palette.NAVY),
    /** Thick white sides, which separate filled cells. */
    APART("left right", "thick", Palette.WHITE),
    /** Thin white sides, which separate headers. */
    PARTED("left right", "thin", Palette.WHITE),
    /** White on every side, for the squares of a grid. */
    TILED("left right top bottom", "medium", Palette.WHITE);

    final String sides;
    final String weight;
    final Palette colour;

    Lines(String sides, String weight, Palette colour) {
      this.sides = sides;
      this.weight = weight;
      this.colour = colour;
    }
  }

  public Look size(int points) {
    return with(new Font(points, font.bold, font.italic, font.underlined, font.ink));
  }

  public Look bold() {
    return with(new Font(font.points, true, font.italic, font.underlined, font.ink));
  }

  public Look italic() {
    return with(new Font(font.points, font.bold, true, font.underlined, font.ink));
  }

  public Look link() {
    return with(new Font(font.points, font.bold, font.italic, true, Palette.BLUE));
  }

  public Look ink(Palette colour) {
    return with(new Font(font.points, font.bold, font.italic, font.underlined, colour));
  }

  public Look fill(Palette colour) {
    return new Look(font, colour, lines, layout, format);
  }

  public Look lines(Lines drawn) {
    return new Look(font, fill, drawn, layout, format);
  }

  public Look format(String code) {
    return new Look(font, fill, lines, layout, code);
  }

  public Look left() {
    return aligned(HorizontalAlignment.LEFT, layout.down);
  }

  public Look centred() {
    return aligned(HorizontalAlignment.CENTER, layout.down);
  }

  public Look right() {
    return aligned(HorizontalAlignment.RIGHT, layout.down);
  }

  public Look top() {
    return aligned(layout.across, VerticalAlignment.TOP);
  }

  public Look bottom() {
    return aligned(layout.across, VerticalAlignment.BOTTOM);
  }

  public Look wrapped() {
    return with(new Layout(layout.across, layout.down, Fit.WRAP, layout.indent));
  }

  /** For a formula's number, whose width is not known. */
  public Look shrunk() {
    return with(new Layout(layout.across, layout.down, Fit.SHRINK, layout.indent));
  }

  /** Takes effect on cells aligned left or right. */
  public Look indented(int steps) {
    return with(new Layout(layout.across, layout.down, layout.fit, steps));
  }

  private Look aligned(HorizontalAlignment across, VerticalAlignment down) {
    return with(new Layout(across, down, layout.fit, layout.indent));
  }

  private Look with(Font changed) {
    return new Look(changed, fill, lines, layout, format);
  }

  private Look with(Layout changed) {
    return new Look(font, fill, lines, changed, format);
  }
}
