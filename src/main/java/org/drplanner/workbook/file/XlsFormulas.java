package org.drplanner.workbook.file;

import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.RecalcIdRecord;
import org.apache.poi.hssf.usermodel.HSSFName;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Copies the names of an .xls, and tells which of its formulas mean the same after conversion. */
final class XlsFormulas {
  private static final Pattern TEXT = Pattern.compile("\"[^\"]*\"");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}_.\\\\]+");

  private final Set<String> lostNames = new HashSet<>();
  private final boolean uncomputed;

  /** A spreadsheet program leaves the id of the engine that computed the formulas. */
  XlsFormulas(HSSFWorkbook old) {
    uncomputed =
        !(old.getWorkbook().findFirstRecordBySid(RecalcIdRecord.sid) instanceof RecalcIdRecord id)
            || id.getEngineId() == 0
            || IntStream.range(0, old.getNumberOfSheets())
                .anyMatch(sheet -> old.getSheetAt(sheet).getForceFormulaRecalculation());
  }

  /** Whether the saved values are a library's, or are marked as out of date. */
  boolean areUncomputed() {
    return uncomputed;
  }

  void copyNames(HSSFWorkbook from, XSSFWorkbook to) {
    for (HSSFName name : from.getAllNames()) {
      // Built-in names are spelt differently in the two formats, and newer functions need no name.
      boolean own = !name.getNameName().matches("Print_(Area|Titles)|_FilterDatabase|_xlfn\\..*");
      if (own && !copy(name, to)) {
        lostNames.add(name.getNameName().toLowerCase(Locale.ROOT));
      }
    }
  }

  private boolean copy(HSSFName from, XSSFWorkbook to) {
    XSSFName name = to.createName();
    try {
      name.setSheetIndex(from.getSheetIndex());
      name.setNameName(from.getNameName());
      name.setRefersToFormula(portable(from::getRefersToFormula).orElseThrow());
      return true;
    } catch (RuntimeException e) {
      // For one, a name such as TAX2020 is a cell's address in the newer format.
      to.removeName(name);
      return false;
    }
  }

  /** Empty if POI cannot render the formula, or it needs another file or a name that was lost. */
  Optional<String> portable(Supplier<String> formula) {
    try {
      return Optional.ofNullable(formula.get()).filter(this::isSelfContained);
    } catch (RuntimeException e) {
      return Optional.empty();
    }
  }

  private boolean isSelfContained(String formula) {
    String code = TEXT.matcher(formula).replaceAll("").toLowerCase(Locale.ROOT);
    return !code.contains("[") && BETWEEN_WORDS.splitAsStream(code).noneMatch(lostNames::contains);
  }
}
