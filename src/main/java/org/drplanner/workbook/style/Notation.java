package org.drplanner.workbook.style;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What stands around a number's digits, in a sentence and in a cell.
 *
 * @param ownFormat the planner's Excel format, used as it is whenever its decimals suffice
 * @param decimals how many that format shows
 */
public record Notation(String before, String after, @Nullable String ownFormat, int decimals) {
  public static final Notation PLAIN = new Notation("", "", null, 0);
  public static final Notation PERCENT = new Notation("", "%", null, 0);

  private static final Pattern TOKEN =
      Pattern.compile(
          "\"(?<quoted>[^\"]*)\"|\\\\(?<escaped>.)|\\[\\$(?<sign>[^]-]*)[^]]*]"
              + "|\\[[^]]*]|[_*].|(?<digits>[#0?][#0?,]*(?<fraction>\\.[#0?]*,*)?)|(?<other>.)");
  // Conditions, thousands or millions, percentages and powers of ten all change the figure shown.
  private static final Pattern RESCALED = Pattern.compile("\\[[<>=]|[#0],+(?![#0?,])|%|[eE][+-]");

  /** Reads the currency sign and the decimals from an Excel number format. */
  public static Notation ofMoney(@Nullable String format) {
    if (format == null) {
      return PLAIN;
    }
    String before = null;
    StringBuilder literal = new StringBuilder();
    int decimals = 0;
    Matcher token = TOKEN.matcher(format);
    while (token.find() && !";".equals(token.group("other"))) {
      if (token.group("digits") == null) {
        literal.append(literalOf(token));
      } else {
        before = before == null ? literal.toString().stripLeading() : before;
        literal.setLength(0);
        String fraction = token.group("fraction");
        decimals = fraction == null ? 0 : fraction.replaceAll("[^0]", "").length();
      }
    }
    if (before == null) {
      return PLAIN;
    }
    return RESCALED.matcher(format.replaceAll("\"[^\"]*\"", "")).find()
        ? new Notation(before, "", null, 0)
        : new Notation(before, literal.toString().stripTrailing(), format, decimals);
  }

  public boolean isPercent() {
    return equals(PERCENT);
  }

  /** An Excel format that puts the sign and the unit around this pattern of digits. */
  public String around(String digits) {
    return quoted(before) + digits + (isPercent() ? after : quoted(after));
  }

  private static String literalOf(Matcher token) {
    for (String group : new String[] {"quoted", "escaped", "sign", "other"}) {
      if (token.group(group) != null) {
        return token.group(group).replace("\"", "");
      }
    }
    return "";
  }

  private static String quoted(String literal) {
    return literal.isEmpty() ? "" : '"' + literal + '"';
  }
}
