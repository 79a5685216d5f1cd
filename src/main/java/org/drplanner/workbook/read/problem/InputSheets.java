package org.drplanner.workbook.read.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.drplanner.workbook.file.SheetEntry;
import org.drplanner.workbook.read.text.Names;
import org.drplanner.workbook.read.text.Spelling;
import org.drplanner.workbook.read.value.Diagnostics;
import org.drplanner.workbook.schema.InputSheet;

/** Which of a workbook's tabs are our input sheets. */
final class InputSheets {
  private final Map<InputSheet, SheetEntry> found = new EnumMap<>(InputSheet.class);
  private final Map<InputSheet, String> rivals = new EnumMap<>(InputSheet.class);
  private final int version;
  private final List<String> others = new ArrayList<>();

  InputSheets(List<SheetEntry> tabs, int version) {
    this.version = version;
    for (SheetEntry tab : tabs.stream().filter(t -> t.worksheet() && !t.ours()).toList()) {
      Optional<InputSheet> sheet = named(tab.name()).filter(ours -> ours.since() <= version);
      if (sheet.isEmpty()) {
        others.add(tab.name());
      } else if (found.putIfAbsent(sheet.get(), tab) != null) {
        rivals.put(sheet.get(), tab.name());
      }
    }
  }

  static Optional<InputSheet> named(String name) {
    String key = Names.key(name);
    for (InputSheet sheet : InputSheet.values()) {
      if (Names.key(sheet.title()).equals(key)) {
        return Optional.of(sheet);
      }
    }
    return Optional.empty();
  }

  Map<InputSheet, SheetEntry> found() {
    return Collections.unmodifiableMap(found);
  }

  /** Reports the sheets that are there twice, and those that are missing or nearly named. */
  void check(Set<InputSheet> needed, Diagnostics diagnostics) {
    for (InputSheet sheet : InputSheet.in(version)) {
      SheetEntry tab = found.get(sheet);
      if (tab == null) {
        reportAbsent(sheet, needed, diagnostics);
      } else if (rivals.containsKey(sheet)) {
        diagnostics.error(
            rivals.get(sheet),
            "This sheet and %s both have the name of the %s sheet. Rename the one that is not"
                + " meant.",
            Names.quoted(tab.name()),
            sheet.title());
      }
    }
  }

  private void reportAbsent(InputSheet sheet, Set<InputSheet> needed, Diagnostics diagnostics) {
    Optional<String> near = others.stream().filter(name -> isNear(name, sheet)).findFirst();
    boolean always = sheet.need(version) == InputSheet.Need.ALWAYS;
    if (always || needed.contains(sheet)) {
      diagnostics.error(
          near.orElse(null),
          "The sheet \"%s\" is missing.%s %s",
          sheet.title(),
          always ? "" : WorthChecks.reason(version),
          near.map(name -> "Did you mean " + Names.quoted(name) + " to be it? If so, rename it.")
              .orElse("Copy it from the template and fill it in."));
    } else if (near.isPresent()) {
      diagnostics.warn(
          near.get(),
          "The sheet %s is taken as your own, and is not read. Did you mean \"%s\"? If so, rename"
              + " it.",
          Names.quoted(near.get()),
          sheet.title());
    }
  }

  private static boolean isNear(String name, InputSheet sheet) {
    Set<String> words = Spelling.words(name);
    Set<String> wanted = new HashSet<>(Spelling.words(sheet.title()));
    if (words.contains("result")) {
      return false;
    }
    if (sheet.matrix().isEmpty()) {
      return Spelling.isSlip(name, sheet.title())
          || (words.containsAll(wanted) && words.size() <= wanted.size() + 1);
    }
    String letter = Names.key(sheet.matrix().get().name());
    wanted.remove(letter);
    return Spelling.isSlip(name, sheet.title())
        || words.containsAll(wanted)
        || words.equals(Set.of(letter))
        || words.equals(Set.of(letter, "matrix"));
  }
}
