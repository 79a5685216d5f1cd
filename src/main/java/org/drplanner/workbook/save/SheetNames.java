package org.drplanner.workbook.save;

import java.util.List;
import java.util.Optional;
import org.drplanner.workbook.file.SheetEntry;

/** Chooses names for result sheets that no sheet of the user's has. */
record SheetNames(List<SheetEntry> sheets) {
  private static final String SUFFIX = " \\(\\d+\\)";

  /** A sheet of ours keeps the name it has, since the user's formulas may use it. */
  String actual(String wanted) {
    return sheets.stream()
        .filter(SheetEntry::ours)
        .map(SheetEntry::name)
        .filter(name -> withoutSuffix(name).equals(wanted))
        .findFirst()
        .orElseGet(() -> firstFree(wanted));
  }

  /** The new name of a result sheet that the user has changed. */
  String old(String name) {
    return firstFree("Old " + withoutSuffix(name));
  }

  private String firstFree(String wanted) {
    String name = wanted;
    for (int number = 2; isTheirs(name); number++) {
      name = wanted + " (" + number + ")";
    }
    return name;
  }

  boolean isTheirs(String name) {
    return sheets.stream().anyMatch(sheet -> !sheet.ours() && sheet.name().equalsIgnoreCase(name));
  }

  /** Explains a name's suffix, on the first run that needs it. */
  Optional<String> notice(String actual) {
    String wanted = withoutSuffix(actual);
    if (wanted.equals(actual) || sheets.stream().anyMatch(sheet -> sheet.name().equals(actual))) {
      return Optional.empty();
    }
    return Optional.of(
        "The sheet \""
            + wanted
            + "\" is yours, or holds something that you added, so it was left as it is. The new"
            + " results are on \""
            + actual
            + "\".");
  }

  private static String withoutSuffix(String name) {
    return name.replaceFirst(SUFFIX + "$", "");
  }
}
