package org.drplanner.workbook.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.xddf.usermodel.chart.XDDFChartAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.testing.FullRun;
import org.drplanner.testing.OfficeTools;
import org.drplanner.workbook.style.Book;
import org.drplanner.workbook.style.Notation;
import org.drplanner.workbook.style.Page;
import org.drplanner.workbook.style.Palette;
import org.drplanner.workbook.write.Chart.Axis;
import org.drplanner.workbook.write.Chart.Series;
import org.drplanner.workbook.write.Chart.Stroke;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@FullRun
class ChartDrawingTest {
  private static final Axis POWERS = new Axis("Loss", Notation.PLAIN, Chart.Reach.LOGARITHMIC);

  @TempDir Path folder;

  @Test
  void aLogarithmicAxisRunsBetweenThePowersOfTenAroundItsData() throws IOException {
    List<Chart.Point> points = List.of(new Chart.Point(0.02, 3), new Chart.Point(4500, 70));
    List<Series> everyStroke =
        Stream.of(Stroke.values())
            .map(stroke -> new Series("Curve", Palette.BLUE, stroke, points))
            .toList();
    XSSFChart drawn = draw(new Chart("Curves", POWERS, POWERS, everyStroke));

    assertThat(drawn.getAxes()).extracting(XDDFChartAxis::getLogBase).containsOnly(10.0);
    assertThat(drawn.getAxes()).extracting(XDDFChartAxis::getMinimum).containsExactly(0.01, 1.0);
    assertThat(drawn.getAxes()).extracting(XDDFChartAxis::getMaximum).containsExactly(1e4, 100.0);
  }

  private XSSFChart draw(Chart chart) throws IOException {
    Book book = new Book();
    Page page = book.addPage("Chart", Palette.BLUE);
    ChartDrawing.place(chart, page, 0, page.addColumn(60));
    byte[] bytes = book.toBytes();
    OfficeTools.assertValid(Files.write(folder.resolve("chart.xlsx"), bytes));
    XSSFWorkbook saved = new XSSFWorkbook(new ByteArrayInputStream(bytes));
    return saved.getSheetAt(0).getDrawingPatriarch().getCharts().get(0);
  }
}
