package org.drplanner.workbook.read;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.drplanner.model.Problem;
import org.drplanner.model.Rule;
import org.drplanner.model.Settings;
import org.drplanner.workbook.cells.Cell;
import org.drplanner.workbook.cells.Grid;
import org.drplanner.workbook.cells.SheetLoader;
import org.drplanner.workbook.cells.TooLargeException;
import org.drplanner.workbook.file.RefusedFileException;
import org.drplanner.workbook.file.SheetEntry;
import org.drplanner.workbook.file.SourceFile;
import org.drplanner.workbook.schema.Column;
import org.drplanner.workbook.schema.Format;
import org.drplanner.workbook.schema.InputSheet;
import org.drplanner.workbook.schema.Setting;
import org.jspecify.annotations.Nullable;

/** Reads a workbook's input sheets. It never changes the file. */
public final class WorkbookReader {
  private static final String NOT_OURS =
      "This workbook has none of DRP Planner's input sheets, such as Subplans and Resources, and"
          + " was left untouched. Start from the template and copy your data into it.";
  private static final Map<Rule, Setting> RULE_SETTINGS =
      Map.of(
          Rule.BUDGET, Setting.BUDGET,
          Rule.YEARLY_BUDGET, Setting.YEARLY_BUDGET,
          Rule.RELIABILITY_FLOOR, Setting.RELIABILITY_FLOOR,
          Rule.RECOVERY_TIMES, Setting.ENFORCE_RECOVERY_TIMES);

  private final InputSheets sheets;
  private final Diagnostics diagnostics;
  private final Context context;
  private final Tables tables;
  private final Map<Rule, CellRef> ruleCells = new HashMap<>();

  private WorkbookReader(
      SourceFile file, InputSheets sheets, Map<InputSheet, Grid> grids, Habits habits) {
    this.sheets = sheets;
    diagnostics = new Diagnostics(file.sheets().stream().map(SheetEntry::name).toList());
    context = new Context(diagnostics, habits, new Currencies(diagnostics));
    tables = new Tables(grids, context);
  }

  /** The problem, or all that is wrong. A damaged or oversized workbook gives a refusal. */
  public static Reading read(SourceFile file) throws IOException {
    InputSheets sheets = new InputSheets(file.sheets());
    Map<InputSheet, Grid> grids = new EnumMap<>(InputSheet.class);
    try {
      List<InputSheet> found = List.copyOf(sheets.found().keySet());
      List<Grid> loaded =
          SheetLoader.load(file, List.copyOf(sheets.found().values()), Format.MAX_FILLED_CELLS);
      found.forEach(sheet -> grids.put(sheet, loaded.get(grids.size())));
    } catch (TooLargeException | RefusedFileException e) {
      return Reading.refused(Diagnostic.error(String.valueOf(e.getMessage())));
    }
    Habits habits = new Habits();
    Supplier<Reading> pass = () -> new WorkbookReader(file, sheets, grids, habits).read();
    // A cell that can be read two ways may be settled by a later one, which takes a second pass.
    return Optional.of(pass.get()).filter(first -> !habits.wereConsulted()).orElseGet(pass);
  }

  private Reading read() {
    if (!tables.isRecognised()) {
      return Reading.refused(Diagnostic.error(NOT_OURS));
    }
    SettingsReader settingsReader = settingsReader();
    Diagnostic refusal = settingsReader == null ? null : settingsReader.newerFormat();
    refusal = refusal == null ? tables.findItems() : refusal;
    if (refusal != null) {
      return Reading.refused(refusal);
    }
    boolean valuesGiven = everySubplanHasAValue();
    sheets.check(valuesGiven, diagnostics);
    Settings settings = settings(settingsReader);
    Matrices matrices = new Matrices(tables, valuesGiven, context);
    Problem problem = new ProblemReader(tables, matrices, ruleCells, diagnostics).read(settings);
    new CrossChecks(problem, tables, matrices, diagnostics).run(valuesGiven, ruleCells);
    Map<InputSheet, TablePlace> places = tables.listPlaces();
    matrices.addPlaces(places);
    ListTable subplans = tables.list(InputSheet.SUBPLANS);
    return new Reading(
        diagnostics.errorCount() == 0 ? problem : null,
        diagnostics.toList(),
        false,
        ruleCells,
        subplans == null ? List.of() : subplans.ownColumns(),
        context.currencies().format(),
        places);
  }

  private @Nullable SettingsReader settingsReader() {
    ListTable table = tables.list(InputSheet.SETTINGS);
    Cell values = table == null ? null : table.header().cell(Column.SETTING_VALUE);
    return table == null || values == null
        ? null
        : new SettingsReader(table, values.column(), context);
  }

  private Settings settings(@Nullable SettingsReader reader) {
    if (reader == null) {
      return Settings.of(BigDecimal.ZERO, BigDecimal.ZERO);
    }
    RULE_SETTINGS.forEach(
        (rule, setting) -> ruleCells.compute(rule, (any, none) -> reader.place(setting)));
    return reader.read();
  }

  /** Without a readable list of subplans it is taken to be so, which asks for no more sheets. */
  private boolean everySubplanHasAValue() {
    ListTable subplans = tables.list(InputSheet.SUBPLANS);
    Cell header = subplans == null ? null : subplans.header().cell(Column.VALUE);
    return subplans == null
        || subplans.items().stream()
            .map(item -> header == null ? null : subplans.grid().cell(item.row(), header.column()))
            .allMatch(cell -> cell != null && !Words.isDash(cell) && !Words.saysNone(cell));
  }
}
