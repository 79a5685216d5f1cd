package org.drplanner.workbook.save;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;
import org.drplanner.workbook.file.HiddenNames;
import org.drplanner.workbook.file.PartNames;
import org.drplanner.workbook.file.SheetEntry;
import org.drplanner.workbook.file.SourceFile;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * Finds which of our sheets the user refers to, from a formula, name, link, chart or pivot table.
 * It searches the text of the parts, so that it also covers features that we know nothing of.
 */
final class References {
  private static final int CHUNK = 1 << 16;
  private static final int MOST_USES = 1000;

  /** Longer than any reference, so that none is missed where two chunks meet. */
  private static final int OVERLAP = 128;

  private static final String QUOTE = "(?:'|&apos;|&#39;|%27)";

  private static final Pattern LINK = Pattern.compile("<(?:\\w+:)?hyperlink [^>]*>");

  private static final Pattern CELL = Pattern.compile("(?s).*<(?:\\w+:)?c [^>]*\\br=\"(\\w+)\"");

  /** After a sheet's name: one cell, which is not the corner of a range. */
  private static final Pattern TARGET =
      Pattern.compile("\\$?([A-Z]{1,3})\\$?([1-9]\\d{0,6})\\b(?!:)");

  private final List<SheetEntry> ours;
  private final Set<String> referred = new HashSet<>();
  private final Set<ResultUse> used = new LinkedHashSet<>();

  private boolean rangeOfSheets;

  private References(List<SheetEntry> ours) {
    this.ours = ours;
  }

  /**
   * Searches all but the sheets that are asked about.
   *
   * @param replaced further sheets whose references do not count
   */
  static References to(List<SheetEntry> sheets, List<SheetEntry> replaced, SourceFile source)
      throws IOException {
    References references = new References(sheets);
    if (!sheets.isEmpty()) {
      references.searchNames(new WorkbookXml(source.workbook()));
      references.searchParts(source, replaced);
    }
    return references;
  }

  /** The names of the sheets that are referred to in any way. */
  Set<String> referred() {
    return referred;
  }

  /** The places that read their cells. A hyperlink does not count. */
  Set<ResultUse> used() {
    return used;
  }

  /** Whether one of them is an end of a range such as {@code 'First:Last'!A1}. */
  boolean hasRangeOfSheets() {
    return rangeOfSheets;
  }

  /** The text, with its references to one sheet turned to that sheet's new name. */
  static String renamed(String text, String before, String after) {
    return referenceTo(before)
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(found.group().replace(before, after)));
  }

  /** Whether a name of a result sheet's scope is ours, and not one that the user gave it. */
  static boolean isOurName(Element definedName) {
    String name = definedName.getAttribute("name");
    return name.startsWith("_xlnm.") || name.equals(HiddenNames.SHEET);
  }

  private void searchNames(WorkbookXml workbook) {
    Set<Element> ourNames = new HashSet<>();
    for (SheetEntry sheet : ours) {
      for (Element name : workbook.names(sheet.name())) {
        if (isOurName(name)) {
          ourNames.add(name);
        } else {
          referred.add(sheet.name());
          used.add(new ResultUse(sheet.name(), null, null, null));
        }
      }
    }
    workbook.names().stream()
        .filter(name -> !ourNames.contains(name))
        .forEach(name -> search(name.getTextContent(), null));
  }

  private void searchParts(SourceFile source, List<SheetEntry> replaced) throws IOException {
    PartGraph graph = new PartGraph(new PackageEdit(source.parts()));
    Set<String> skipped = new HashSet<>();
    for (SheetEntry sheet : Stream.concat(ours.stream(), replaced.stream()).toList()) {
      skipped.addAll(graph.reachableFrom(sheet.part()));
    }
    skipped.addAll(List.of(PartNames.key(source.workbookPart()), "docprops/app.xml"));
    for (String part : source.parts().names()) {
      String key = PartNames.key(part);
      if (key.matches(".*\\.(xml|rels|vml)") && !skipped.contains(key)) {
        Optional<SheetEntry> sheet =
            source.sheets().stream()
                .filter(each -> PartNames.key(each.part()).equals(key))
                .findAny();
        try (InputStream in = source.parts().open(part)) {
          search(in, sheet.map(SheetEntry::name).orElse(null));
        }
      }
    }
  }

  private void search(InputStream in, @Nullable String from) throws IOException {
    String end = "";
    for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
      // Our names are ASCII, so dropping the zero bytes finds them in UTF-16 too.
      String text = end + new String(chunk, StandardCharsets.ISO_8859_1).replace("\0", "");
      search(text, from);
      end = text.substring(Math.max(0, text.length() - OVERLAP));
    }
  }

  private void search(String text, @Nullable String from) {
    // Every name begins with "Result", which nearly every chunk lacks.
    if (text.contains("esult") || text.contains("ESULT")) {
      String withoutLinks = LINK.matcher(text).replaceAll("");
      for (SheetEntry sheet : ours) {
        Pattern reference = referenceTo(sheet.name());
        if (reference.matcher(text).find()) {
          referred.add(sheet.name());
        }
        Matcher use = reference.matcher(withoutLinks);
        if (use.find()) {
          rangeOfSheets |= Strings.CI.containsAny(text, sheet.name() + ":", ":" + sheet.name());
          do {
            used.add(useAt(use, withoutLinks, sheet.name(), from));
          } while (used.size() < MOST_USES && use.find());
        }
      }
    }
  }

  private static ResultUse useAt(Matcher use, String text, String result, @Nullable String from) {
    Matcher cell =
        CELL.matcher(text).region(Math.max(0, text.lastIndexOf("c>", use.start())), use.start());
    Matcher target = TARGET.matcher(text).region(use.end(), text.length());
    return new ResultUse(
        result,
        target.lookingAt() ? target.group(1) + target.group(2) : null,
        from,
        from != null && cell.lookingAt() ? cell.group(1) : null);
  }

  /** As in {@code 'Name'!A1}, the range of sheets {@code 'Name:Other'!A1}, or a pivot's source. */
  private static Pattern referenceTo(String sheetName) {
    String name = Pattern.quote(sheetName).replace(" ", "\\E(?: |%20)\\Q");
    return Pattern.compile(
        "(?<!Old )" + name + QUOTE + "[!.]|" + QUOTE + name + ":|sheet=[\"']" + name + "[\"']",
        Pattern.CASE_INSENSITIVE);
  }
}
