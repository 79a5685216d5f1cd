package org.drplanner.workbook.read;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.drplanner.workbook.schema.ValueType;

/** The units of time that people write after a header or a number. */
enum TimeUnit {
  SECOND("s sec secs second seconds"),
  MINUTE("min mins minute minutes"),
  HOUR("h hr hrs hour hours"),
  DAY("d day days daily"),
  WEEK("wk wks week weeks weekly"),
  MONTH("mo month months monthly"),
  YEAR("yr yrs year years yearly");

  private final String spellings;

  TimeUnit(String spellings) {
    this.spellings = spellings;
  }

  String plural() {
    return name().toLowerCase(Locale.ROOT) + "s";
  }

  /** The unit that a type's numbers are in. */
  static Optional<TimeUnit> of(ValueType type) {
    return switch (type) {
      case HOURS -> Optional.of(HOUR);
      case DAYS -> Optional.of(DAY);
      case SECONDS -> Optional.of(SECOND);
      default -> Optional.empty();
    };
  }

  /** The unit that this lower-case text is, with or without "in" before it. */
  static Optional<TimeUnit> named(String text) {
    String word = text.replace("in ", "").replace(".", "");
    return Arrays.stream(values())
        .filter(unit -> List.of(unit.spellings.split(" ", -1)).contains(word))
        .findFirst();
  }

  /** The first unit among the words of this lower-case text. */
  static Optional<TimeUnit> mentioned(String text) {
    return Arrays.stream(text.split("[^\\p{L}']+", -1))
        .flatMap(word -> named(word).stream())
        .findFirst();
  }
}
