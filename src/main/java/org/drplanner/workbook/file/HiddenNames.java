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
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.apache.commons.lang3.math.NumberUtils;
import org.w3c.dom.Element;

/**
 * What a run leaves for the next one, in hidden defined names, which Excel and LibreOffice keep.
 *
 * <p>Each result sheet has a name of its own scope that holds the title we gave the sheet and the
 * number of its charts. The name travels with the sheet, so a copy or a renamed sheet no longer
 * matches its mark and is the user's. So is a sheet that has gained a comment, a table or a
 * picture.
 */
public final class HiddenNames {
  private static final String PREFIX = "_DRPPlanner_";
  public static final String SHEET = PREFIX + "Sheet";
  public static final String MEMO = PREFIX + "Memo_";
  public static final String PLAN_NUMBER = PREFIX + "Plan";
  public static final String SEAL = PREFIX + "Copy";

  /** Excel allows 255 characters in a formula's text. */
  private static final int PIECE_LENGTH = 250;

  private static final int MOST_MEMO_BYTES = 16 << 20;

  /** What we attach to a sheet, and what Excel or an add-in attaches unasked. */
  private static final Set<String> OUR_LINKS =
      Set.of("drawing", "hyperlink", "printerSettings", "customProperty");

  private final List<Element> definedNames;

  HiddenNames(Element workbook) {
    definedNames = Xml.items(workbook, "definedNames");
  }

  /** The text that a name of the whole workbook holds. */
  public Optional<String> text(String name) {
    return definedNames.stream()
        .filter(
            each -> each.getAttribute("name").equals(name) && !each.hasAttribute("localSheetId"))
        .map(each -> each.getTextContent().strip().replace("\"", ""))
        .findFirst();
  }

  /** How many plans this workbook has had, or 0 if that is not known. */
  public int planNumber() {
    return NumberUtils.toInt(text(PLAN_NUMBER).orElse(""));
  }

  /** The formula of the mark for this sheet of a package. */
  public static String sheetMark(Parts parts, SheetEntry sheet) throws IOException {
    return quote(sheet.name() + "/" + drawnObjects(parts, sheet.part()));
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

  boolean isOurs(int position, String sheetName, Parts parts, String part) throws IOException {
    Pattern form = Pattern.compile(quote(Pattern.quote(sheetName) + "/(\\d{1,6})"));
    for (Element name : definedNames) {
      Matcher mark = form.matcher(name.getTextContent().strip());
      if (name.getAttribute("name").equals(SHEET)
          && name.getAttribute("localSheetId").equals(Integer.toString(position))
          && mark.matches()) {
        return drawnObjects(parts, part) <= Integer.parseInt(mark.group(1))
            && parts.relationships(part).stream().allMatch(l -> OUR_LINKS.contains(l.kind()));
      }
    }
    return false;
  }

  private static int drawnObjects(Parts parts, String sheetPart) throws IOException {
    Optional<String> drawing = parts.related(sheetPart, "drawing");
    return drawing.isEmpty() ? 0 : Xml.children(parts.parse(drawing.get())).size();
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
