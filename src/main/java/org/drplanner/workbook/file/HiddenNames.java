package org.drplanner.workbook.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.w3c.dom.Element;

/**
 * What a run leaves for the next one, in hidden defined names, which Excel and LibreOffice keep.
 *
 * <p>Each result sheet has a name of its own scope that holds the name we gave the sheet. That
 * travels with the sheet, so a copy or a renamed sheet no longer matches it and is the user's.
 */
public final class HiddenNames {
  private static final String PREFIX = "_DRPPlanner_";
  public static final String SHEET = PREFIX + "Sheet";
  public static final String MEMO = PREFIX + "Memo_";
  public static final String PLAN_NUMBER = PREFIX + "Plan";
  public static final String LAYOUT = PREFIX + "Layout";

  /** Raise it when figures move on the result sheets, so that formulas that read them warn. */
  public static final String THIS_LAYOUT = "2";

  public static final String SEAL = PREFIX + "Copy";
  public static final String BACKUP = PREFIX + "Backup";

  /** Excel allows 255 characters in a formula's text. */
  private static final int PIECE_LENGTH = 250;

  private static final int MOST_MEMO_BYTES = 16 << 20;

  private final List<Element> definedNames;

  HiddenNames(Element workbook) {
    definedNames = Xml.items(workbook, "definedNames");
  }

  /** The text that a name of the whole workbook holds. */
  public Optional<String> text(String name) {
    return text(name, "");
  }

  private Optional<String> text(String name, String scope) {
    return definedNames.stream()
        .filter(
            each ->
                each.getAttribute("name").equals(name)
                    && each.getAttribute("localSheetId").equals(scope))
        .map(each -> each.getTextContent().strip().replace("\"", ""))
        .findFirst();
  }

  /** How many plans this workbook has had, or 0 if that is not known. */
  public int planNumber() {
    return NumberUtils.toInt(text(PLAN_NUMBER).orElse(""));
  }

  /** The formula of a result sheet's name. */
  public static String forSheet(String sheetName) {
    return quote(sheetName + "/");
  }

  /** The defined names, with their texts, that hold this memo. */
  public static Map<String, String> memoNames(String memo) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(memo.getBytes(StandardCharsets.UTF_8));
    }
    String code = Base64.getEncoder().encodeToString(packed.toByteArray());
    Map<String, String> names = new LinkedHashMap<>();
    for (int start = 0; start < code.length(); start += PIECE_LENGTH) {
      String piece = code.substring(start, Math.min(code.length(), start + PIECE_LENGTH));
      names.put(MEMO + (names.size() + 1), piece);
    }
    return names;
  }

  boolean isOurs(int position, String sheetName) {
    return ofSheet(position).startsWith(sheetName + "/");
  }

  /** Whether any sheet still has our hidden name. Some programs drop them all. */
  public boolean hasSheetNames() {
    return definedNames.stream().anyMatch(name -> name.getAttribute("name").equals(SHEET));
  }

  /** The count of charts that the first release put in a sheet's hidden name, or else -1. */
  public int firstReleaseChartCount(int position) {
    return NumberUtils.toInt(StringUtils.substringAfterLast(ofSheet(position), '/'), -1);
  }

  private String ofSheet(int position) {
    return text(SHEET, Integer.toString(position)).orElse("");
  }

  /** What the last run with a plan left. Empty also when some of its names were edited. */
  public Optional<String> memo() {
    String code =
        Stream.iterate(1, number -> number + 1)
            .map(number -> text(MEMO + number))
            .takeWhile(Optional::isPresent)
            .flatMap(Optional::stream)
            .collect(Collectors.joining());
    try (InputStream in =
        new InflaterInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(code)))) {
      return Optional.of(new String(in.readNBytes(MOST_MEMO_BYTES), StandardCharsets.UTF_8));
    } catch (IOException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** The formula whose value is this text. */
  public static String quote(String text) {
    return '"' + text + '"';
  }
}
