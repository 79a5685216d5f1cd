package org.drplanner.workbook.save;

import java.util.Collections;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.style.SheetMark;

/**
 * How much of a sheet is proven to be as we wrote it.
 *
 * @param written whether we wrote it at all, under the name that it has
 * @param title whether A1 is unchanged, or is a banner of ours, and so may be written over
 * @param unchanged whether the whole sheet may be replaced
 */
record Authorship(boolean written, boolean title, boolean unchanged) {
  static final Authorship THEIRS = new Authorship(false, false, false);

  /** The sheet has our hidden name, but cannot be read. */
  static final Authorship UNKNOWN = new Authorship(true, false, false);

  /** Some libraries drop charts as they save, so a missing chart does not count as an edit. */
  static Authorship of(SheetMark mark, SheetContent content) {
    SheetMark now = SheetMark.of(content.grid().name(), content.cells(), content.charts());
    return of(
        mark.sheet(),
        content,
        mark.title().equals(now.title()),
        mark.body().equals(now.body())
            && now.charts().stream()
                .allMatch(
                    chart ->
                        Collections.frequency(now.charts(), chart)
                            <= Collections.frequency(mark.charts(), chart)));
  }

  /** Takes the name in the sheet's mark, and whether A1 and the rest match their checksums. */
  static Authorship of(String name, SheetContent content, boolean sameTitle, boolean sameBody) {
    Cell first = content.grid().cell(0, 0);
    boolean title = sameTitle || (first != null && Banner.isBanner(first.text()));
    return name.equals(content.grid().name())
        ? new Authorship(true, title, title && sameBody && !content.hasAdditions())
        : THEIRS;
  }
}
