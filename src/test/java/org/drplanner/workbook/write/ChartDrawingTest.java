package org.drplanner.workbook.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.poi.xddf.usermodel.chart.XDDFChartAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drplanner.testing.FullRun;
import org.drplanner.testing.OfficeTools;
import org.drplanner.workbook.style.Book;
import org.drplanner.workbook.style.Figure;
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
    Series curve = Series.of("Curve", counts(3, 70), Palette.BLUE, Stroke.LINE);

    XSSFChart drawn =
        draw(Chart.scatter("Curves", POWERS, POWERS, List.of(curve.at(List.of(0.02, 4500.0)))));

    assertThat(drawn.getAxes()).extracting(XDDFChartAxis::getLogBase).containsOnly(10.0);
    assertThat(drawn.getAxes()).extracting(XDDFChartAxis::getMinimum).containsExactly(0.01, 1.0);
    assertThat(drawn.getAxes()).extracting(XDDFChartAxis::getMaximum).containsExactly(1e4, 100.0);
  }

  @Test
  void aFloatingBarRestsOnAnUnseenOneThatNoLegendNames() throws IOException {
    List<Series> series =
        List.of(
            Series.gap(counts(2, 5)),
            Series.of("Below", counts(8, 1), Palette.BLUE, Stroke.SOLID),
            Series.of("Above", counts(1, 1), Palette.BLUE, Stroke.OUTLINED)
                .labelled(Chart.Label.AMOUNT));

    XSSFChart drawn =
        draw(Chart.bars("Ranges", List.of("A", "B"), Axis.of("Size", Notation.PLAIN), series));

    var bars = drawn.getCTChart().getPlotArea().getBarChartArray(0);
    assertThat(bars.getGrouping().getVal()).hasToString("stacked");
    assertThat(bars.getSerArray(0).getSpPr().isSetNoFill()).isTrue();
    assertThat(bars.getSerArray(0).getTx().getV()).isBlank();
    assertThat(drawn.getOrAddLegend().getEntries()).isEmpty();
  }

  private XSSFChart draw(Chart chart) throws IOException {
    Book book = new Book();
    Page page = book.addPage("Chart", Palette.BLUE);
    ChartDrawing.place(chart, page, 0, 0, page.addColumn(60));
    byte[] bytes = book.toBytes();
    OfficeTools.assertValid(Files.write(folder.resolve("chart.xlsx"), bytes));
    XSSFWorkbook saved = new XSSFWorkbook(new ByteArrayInputStream(bytes));
    return saved.getSheetAt(0).getDrawingPatriarch().getCharts().get(0);
  }

  private static List<Figure> counts(long... numbers) {
    return LongStream.of(numbers).mapToObj(Figure::count).toList();
  }
}
