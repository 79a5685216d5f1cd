package org.drplanner.workbook.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.w3c.dom.Element;

/**
 * What a run leaves for the next one, in hidden defined names, which Excel and LibreOffice keep.
 *
 * <p>Each result sheet has a name of its own scope that holds the title we gave the sheet and the
 * number of its charts. The name travels with the sheet, so a copy or a renamed sheet no longer
 * matches its mark and is the user's. So is a sheet that has gained a comment, a table or a
 * picture.
 */
public final class Marks {
  private static final String PREFIX = "_DRPPlanner_";
  private static final String MEMO = PREFIX + "Memo_";
  public static final String SHEET = PREFIX + "Sheet";

  /** Excel allows 255 characters in a formula's text. */
  private static final int PIECE_LENGTH = 250;

  private static final int MOST_MEMO_BYTES = 16 << 20;

  /** What we attach to a sheet, and what Excel or an add-in attaches unasked. */
  private static final Set<String> OUR_LINKS =
      Set.of("drawing", "hyperlink", "printerSettings", "customProperty");

  private final List<Element> definedNames;

  Marks(Element workbook) {
    definedNames = Xml.items(workbook, "definedNames");
  }

  public static boolean isMemo(String definedName) {
    return definedName.startsWith(MEMO);
  }

  /** The formula of the mark for this sheet of a package. */
  public static String sheetMark(Parts parts, SheetEntry sheet) throws IOException {
    return quote(sheet.name() + "/" + drawnObjects(parts, sheet.part()));
  }

  /** The defined names, with their formulas, that hold this memo. */
  public static Map<String, String> memoNames(String memo) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(memo.getBytes(StandardCharsets.UTF_8));
    }
    String code = Base64.getEncoder().encodeToString(packed.toByteArray());
    Map<String, String> names = new LinkedHashMap<>();
    for (int start = 0; start < code.length(); start += PIECE_LENGTH) {
      String piece = code.substring(start, Math.min(code.length(), start + PIECE_LENGTH));
      names.put(MEMO + (names.size() + 1), quote(piece));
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

  /** Empty also when some of its names were edited or deleted. */
  Optional<String> memo() {
    Map<String, String> pieces = new HashMap<>();
    for (Element name : definedNames) {
      if (isMemo(name.getAttribute("name")) && !name.hasAttribute("localSheetId")) {
        pieces.put(name.getAttribute("name"), name.getTextContent().strip().replace("\"", ""));
      }
    }
    StringBuilder code = new StringBuilder();
    for (int number = 1; pieces.containsKey(MEMO + number); number++) {
      code.append(pieces.get(MEMO + number));
    }
    try (InputStream in =
        new InflaterInputStream(
            new ByteArrayInputStream(Base64.getDecoder().decode(code.toString())))) {
      return Optional.of(new String(in.readNBytes(MOST_MEMO_BYTES), StandardCharsets.UTF_8));
    } catch (IOException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static String quote(String text) {
    return '"' + text + '"';
  }
}
