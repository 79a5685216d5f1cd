package org.drplanner.workbook.read;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * A row of Settings by which the planner accepts a warning, named by the code in its message.
 *
 * @param reason the text beside the code; may be empty
 * @param accepted empty if no warning has that code
 */
public record Acceptance(String code, CellRef cell, String reason, List<Diagnostic> accepted) {
  /** The name of such a row. */
  public static final String SETTING = "Accept";

  /** Consonants only, so that Excel takes no code for a number or a date, and none is a word. */
  private static final String LETTERS = "BCDFGHJKLMNPQRSTVWXZ";

  private static final int LENGTH = 5;

  public Acceptance {
    accepted = List.copyOf(accepted);
  }

  /**
   * The code of a warning.
   *
   * @param substance what it is about, without any address, so that inserting rows leaves it alone
   */
  public static String codeOf(@Nullable String sheet, String substance) {
    CRC32 checksum = new CRC32();
    checksum.update((sheet + "\n" + substance).getBytes(StandardCharsets.UTF_8));
    StringBuilder code = new StringBuilder();
    for (long rest = checksum.getValue(); code.length() < LENGTH; rest /= LETTERS.length()) {
      code.append(LETTERS.charAt((int) (rest % LETTERS.length())));
    }
    return code.toString();
  }

  /** The codes in a cell's text, whatever their case. */
  public static List<String> codesIn(String text) {
    return Stream.of(text.toUpperCase(Locale.ROOT).split("\\P{L}+", -1))
        .filter(word -> word.matches("[" + LETTERS + "]{" + LENGTH + "}"))
        .toList();
  }

  /** The sentence that ends a warning, with a space before it. */
  public static String offer(String code) {
    return " To accept this, add a row to Settings: " + SETTING + ", " + code + ".";
  }

  /** With one more warning, if that has this code. */
  public Acceptance with(String warningCode, Diagnostic warning) {
    return code.equals(warningCode) && !accepted.contains(warning)
        ? new Acceptance(
            code, cell, reason, Stream.concat(accepted.stream(), Stream.of(warning)).toList())
        : this;
  }
}
