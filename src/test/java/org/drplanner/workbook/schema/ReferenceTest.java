package org.drplanner.workbook.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drplanner.model.LockOut;
import org.drplanner.workbook.file.CellText;
import org.junit.jupiter.api.Test;

/** The reference's tables are made from the schema. Run with -Ddrp.update to write them again. */
class ReferenceTest {
  /** What the page says that a blank means, unless a row says otherwise. */
  private static final List<String> USUAL_DEFAULTS = List.of("", "No", "0");

  @Test
  void theReferenceIsInStepWithTheSchema() throws IOException {
    assertHolds(
        "workbook.md",
        Map.of(
            "settings",
            fields("Setting", Setting.in(Format.VERSION)),
            "lists",
            lists(),
            "matrices",
            matrices(),
            "limits",
            limits()));
  }

  @Test
  void thePageOfOlderFormatsIsInStepWithTheSchema() throws IOException {
    assertHolds(
        "formats.md",
        Map.of(
            "names",
            table(
                "Format | Brought | Made optional",
                IntStream.rangeClosed(Format.LAYERED, Format.VERSION)
                    .mapToObj(ReferenceTest::news)),
            "dropped",
            table(
                "Name | Meaning",
                allFields()
                    .filter(field -> field.isDropped(Format.VERSION))
                    .map(field -> field.title() + " | " + field.help(Format.VERSION)))));
  }

  private static void assertHolds(String name, Map<String, String> tables) throws IOException {
    Path file = Path.of("docs", name);
    String page = Files.readString(file).replace("\r\n", "\n");
    String expected = page;
    for (Map.Entry<String, String> table : tables.entrySet()) {
      String start = "<!-- " + table.getKey() + " -->\n";
      String end = "<!-- /" + table.getKey() + " -->";
      assertThat(page).containsSubsequence(start, end);
      expected =
          expected.substring(0, expected.indexOf(start))
              + start
              + table.getValue()
              + expected.substring(expected.indexOf(end));
    }
    if (System.getProperty("drp.update") != null) {
      Files.writeString(file, expected);
      page = expected;
    }

    assertThat(page).as("mvn test -Dtest=ReferenceTest -Ddrp.update").isEqualTo(expected);
  }

  private static Stream<Field> allFields() {
    return Stream.concat(Stream.of(Setting.values()), Stream.of(Column.values()));
  }

  private static String news(int version) {
    List<String> parts = new ArrayList<>();
    List<String> sheets = new ArrayList<>();
    for (InputSheet sheet : InputSheet.in(version)) {
      List<? extends Field> fields =
          sheet == InputSheet.SETTINGS ? Setting.in(version) : sheet.columns(version);
      String added = titles(fields.stream().filter(field -> field.since() == version));
      if (sheet.since() == version) {
        sheets.add("`" + sheet.title() + "`");
      } else if (!added.isEmpty()) {
        parts.add("On `" + sheet.title() + "`: " + added + ".");
      }
    }
    return "%d | %s. %s | %s"
        .formatted(
            version,
            String.join(", ", sheets),
            String.join(" ", parts),
            titles(
                allFields()
                    .filter(field -> field.required(version - 1) && !field.required(version))));
  }

  private static String titles(Stream<? extends Field> fields) {
    return fields.map(Field::title).collect(Collectors.joining(", "));
  }

  private static String lists() {
    return InputSheet.in(Format.VERSION).stream()
        .filter(sheet -> sheet != InputSheet.SETTINGS && sheet.matrix().isEmpty())
        .map(
            sheet ->
                "### %s\n\n%s\n\n%s"
                    .formatted(
                        sheet.title(),
                        sheet.help(),
                        fields("Column", sheet.columns(Format.VERSION))))
        .collect(Collectors.joining("\n"));
  }

  private static String fields(String kind, List<? extends Field> fields) {
    return table(
        kind + " | Type | Meaning",
        fields.stream()
            .filter(field -> !field.isDropped(Format.VERSION))
            .map(ReferenceTest::field));
  }

  /** A default is given only where neither the page nor the help says it. */
  private static String field(Field field) {
    String title = field == Column.GROUP_MEMBER ? "Subplan 1, Subplan 2, …" : field.title();
    String help = type(field.type()) + " | " + field.help(Format.VERSION);
    if (field.required(Format.VERSION)) {
      return "**" + title + "** | " + help;
    }
    boolean unsaid = !USUAL_DEFAULTS.contains(field.defaultText()) && !help.contains("Blank means");
    return title + " | " + help + (unsaid ? " Default: " + field.defaultText() + "." : "");
  }

  private static String type(ValueType type) {
    if (!type.choices().isEmpty()) {
      return String.join(" or ", type.choices());
    }
    return switch (type) {
      case FRACTION -> "0 to 1";
      case RATE -> "percentage";
      case LOSS -> "money or a score";
      case FREQUENCY -> "times a year";
      default -> type.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    };
  }

  private static String matrices() {
    return table(
        "Matrix: rows, then columns | Cell",
        Matrix.in(Format.VERSION).stream()
            .map(matrix -> "`" + matrix.sheet().title() + "` | " + matrix.help(Format.VERSION)));
  }

  private static String limits() {
    Stream<String> refused =
        Stream.of(
            limit("Subplans", Format.MAX_SUBPLANS),
            limit("Effects", Format.MAX_EFFECTS),
            limit("Resources, or the rows of any other list", Format.MAX_ITEMS),
            limit("Filled cells on the input sheets", Format.MAX_FILLED_CELLS),
            "Rows, different texts and formulas to be worked out on them, together | about a million",
            limit("Characters in a cell, as in Excel", CellText.LONGEST),
            "The workbook, unpacked | 1 GB");
    Stream<String> errors =
        Stream.of(
            limit("Years in matrix F", Format.MAX_YEARS),
            limit("Scenarios", Format.MAX_SCENARIOS),
            limit("Any number", Format.MAX_AMOUNT),
            limit(
                "The Capacity of a vendor that has enough customers to fill it",
                LockOut.LARGEST_CAPACITY));
    return table(
        "What | At most | Past that, the workbook",
        Stream.concat(
            refused.map(row -> row + " | Is left untouched"),
            errors.map(row -> row + " | Gets `Result Problems`")));
  }

  private static String limit(String what, double most) {
    return String.format(Locale.ROOT, "%s | %,.0f", what, most);
  }

  private static String table(String header, Stream<String> rows) {
    return Stream.concat(Stream.of(header, header.replaceAll("[^|]+", "---")), rows)
        .map(row -> "| " + row + " |\n")
        .collect(Collectors.joining());
  }
}
