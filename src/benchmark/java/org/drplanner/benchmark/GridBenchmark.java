package org.drplanner.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.model.Problem;
import org.drplanner.workbook.schema.InputSheet;
import org.drplanner.workbook.template.Template;

/**
 * A workbook whose matrix E has a number in each of its 2,000 × 1,000 cells, nearly all of them 0.
 */
final class GridBenchmark {
  private GridBenchmark() {}

  static void run(Path folder) throws IOException, InterruptedException {
    Problem problem = Size.TEN_CITIES_FEW.problem(9001);
    Path sparse = folder.resolve("sparse.xlsx");
    Path filled = folder.resolve("filled.xlsx");
    Template.write(problem, sparse);
    fillWithZeros(problem, sparse, filled);

    ColdRun bare = ColdRun.barePoi(filled);
    ColdRun ours = ColdRun.planner(filled, "--plan-only");

    if (!ours.optimal()
        || ours.number("value") != ColdRun.planner(sparse, "--plan-only").number("value")) {
      throw new IllegalStateException("The zeros changed the answer: " + ours.json());
    }
    double readAndSave = ours.seconds() - ours.number("solveSeconds");
    Table.header("Run", "Reading and saving, s", "Against POI", "Solving, s", "Peak, MB");
    Table.row("Bare POI | %.1f | 1 | | %.0f", bare.seconds(), bare.peakMegabytes());
    Table.row(
        "DRP Planner, 512 MB heap | %.1f | %.2f | %.1f | %.0f",
        readAndSave,
        readAndSave / bare.seconds(),
        ours.number("solveSeconds"),
        ours.peakMegabytes());
  }

  private static void fillWithZeros(Problem problem, Path from, Path to) throws IOException {
    String name = InputSheet.RESOURCE_SUBPLAN.title();
    try (InputStream in = Files.newInputStream(from);
        XSSFWorkbook source = new XSSFWorkbook(in);
        OutputStream out = Files.newOutputStream(to)) {
      source.removeSheetAt(source.getSheetIndex(name));
      try (SXSSFWorkbook streamed = new SXSSFWorkbook(source)) {
        Sheet sheet = streamed.createSheet(name);
        Row header = sheet.createRow(0);
        for (int s = 0; s < problem.subplans().size(); s++) {
          header.createCell(s + 1).setCellValue(problem.subplans().get(s).name());
        }
        for (int r = 0; r < problem.resources().size(); r++) {
          Row row = sheet.createRow(r + 1);
          row.createCell(0).setCellValue(problem.resources().get(r).name());
          for (int s = 0; s < problem.subplans().size(); s++) {
            row.createCell(s + 1)
                .setCellValue(problem.subplans().get(s).uses().amountFor(r).doubleValue());
          }
        }
        streamed.write(out);
      }
    }
  }
}
