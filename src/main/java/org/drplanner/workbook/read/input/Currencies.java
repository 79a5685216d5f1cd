package org.drplanner.workbook.read.input;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.FormatCode;
import org.drplanner.workbook.read.CellRef;
import org.drplanner.workbook.read.table.Diagnostics;
import org.drplanner.workbook.read.text.CurrencySign;
import org.drplanner.workbook.read.text.Names;
import org.jspecify.annotations.Nullable;

/** Notices which currency the planner's amounts are in, and warns of a second one. */
public final class Currencies {
  private record Use(CurrencySign sign, CellRef place) {}

  private final Diagnostics diagnostics;
  private final Set<String> formatsSeen = new HashSet<>();
  private final Map<String, Use> uses = new LinkedHashMap<>();
  private @Nullable String cellFormat;
  private @Nullable String typedFormat;

  Currencies(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** The first currency format on an amount, or else one made from the first sign typed. */
  public @Nullable String format() {
    return cellFormat == null ? typedFormat : cellFormat;
  }

  void noticeFormat(Cell cell) {
    String format = cell.style().format();
    Optional<CurrencySign> sign = formatsSeen.add(format) ? signIn(format) : Optional.empty();
    if (sign.isPresent()) {
      cellFormat = cellFormat == null ? format : cellFormat;
      compare(cell, sign.get());
    }
  }

  void noticeSign(Cell cell, CurrencySign sign) {
    typedFormat = typedFormat == null ? sign.numberFormat() : typedFormat;
    compare(cell, sign);
  }

  private static Optional<CurrencySign> signIn(String format) {
    FormatCode code = FormatCode.of(format);
    return Stream.of(
            code.currency(),
            code.before(),
            code.after(),
            (code.before() + code.after()).replaceAll("\\P{Sc}", ""))
        .flatMap(text -> CurrencySign.named(Names.fold(text).strip(), true).stream())
        .findFirst()
        .or(
            () ->
                Optional.of(code.currency())
                    .filter(sign -> !sign.isEmpty())
                    .map(sign -> new CurrencySign(sign, true)));
  }

  private void compare(Cell cell, CurrencySign sign) {
    if (!sign.isKnown() || uses.containsKey(sign.text())) {
      return;
    }
    uses.values().stream()
        .filter(earlier -> !earlier.sign().mayBe(sign))
        .findFirst()
        .ifPresent(
            earlier ->
                diagnostics.warn(
                    cell,
                    "This is in %s, but %s is in %s. Amounts are never converted, so give them all in one"
                        + " currency.",
                    sign.text(),
                    earlier.place(),
                    earlier.sign().text()));
    uses.put(sign.text(), new Use(sign, CellRef.of(cell)));
  }
}
