package org.drplanner.workbook.read;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.jspecify.annotations.Nullable;

/** Notices which currency the planner's amounts are in, and warns of a second one. */
final class Currencies {
  /** As in [$€-407], "kr" or a bare $. */
  private static final Pattern IN_FORMAT =
      Pattern.compile("\\[\\$([^]-]*)[^]]*]|\"([^\"]*)\"|(\\p{Sc})");

  private final Diagnostics diagnostics;
  private final Set<String> formatsSeen = new HashSet<>();
  private final Set<String> symbols = new HashSet<>();
  private String firstUse = "";
  private @Nullable String cellFormat;
  private @Nullable String typedFormat;

  Currencies(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** The first currency format on an amount, or else one made from the first sign typed. */
  @Nullable String format() {
    return cellFormat == null ? typedFormat : cellFormat;
  }

  void noticeFormat(Grid grid, Cell cell) {
    String format = cell.style().format();
    Optional<CurrencySign> sign = formatsSeen.add(format) ? signIn(format) : Optional.empty();
    if (sign.isPresent()) {
      cellFormat = cellFormat == null ? format : cellFormat;
      compare(grid, cell, sign.get());
    }
  }

  void noticeSign(Grid grid, Cell cell, CurrencySign sign) {
    typedFormat = typedFormat == null ? sign.numberFormat() : typedFormat;
    compare(grid, cell, sign);
  }

  private static Optional<CurrencySign> signIn(String format) {
    for (Matcher found = IN_FORMAT.matcher(format); found.find(); ) {
      String bracketed = found.group(1);
      if (bracketed != null && !bracketed.isEmpty()) {
        return Optional.of(new CurrencySign(bracketed, true));
      }
      String literal = Names.fold(found.group().replace("\"", "")).strip();
      Optional<CurrencySign> sign = CurrencySign.named(literal, true);
      if (sign.isPresent()) {
        return sign;
      }
    }
    return Optional.empty();
  }

  private void compare(Grid grid, Cell cell, CurrencySign sign) {
    Optional<String> symbol = sign.commonSymbol();
    if (symbol.isEmpty() || !symbols.add(symbol.get())) {
      return;
    }
    if (symbols.size() == 1) {
      firstUse = CellRef.of(grid.name(), cell.row(), cell.column()) + " is in " + symbol.get();
    } else {
      diagnostics.warn(
          grid,
          cell,
          "This is in %s, but %s. Amounts are never converted, so give them all in one currency.",
          symbol.get(),
          firstUse);
    }
  }
}
