package org.drplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.drplanner.analysis.Report;
import org.drplanner.analysis.WhatIfs;
import org.drplanner.app.Run;
import org.junit.jupiter.api.Test;

class JsonReportTest {
  /** Parts of a report that the JSON spreads over fields of other names. */
  private static final Set<String> UNDER_OTHER_NAMES =
      Set.of("valuation", "answer", "coverage", "whatIfs");

  private static final Set<String> LEFT_OUT =
      Set.of("method", "stopped", "verdicts", "sinceLastRun", "advice");

  @Test
  void eachAnalysisHasAFieldOfItsName() {
    Set<String> fields =
        JsonParser.parseString(JsonReport.of(Run.neverStarted(new IOException("No file"))))
            .getAsJsonObject()
            .keySet();

    assertThat(
            Stream.of(Report.class, WhatIfs.class)
                .flatMap(type -> Stream.of(type.getRecordComponents())))
        .map(RecordComponent::getName)
        .filteredOn(name -> !UNDER_OTHER_NAMES.contains(name) && !LEFT_OUT.contains(name))
        .as("analyses, each of which needs a field in JsonReport")
        .isNotEmpty()
        .isSubsetOf(fields);
  }

  @Test
  void decimalsArePlainNullsStayAndTheTextIsAscii() {
    Json json =
        new Json()
            .put("small", new BigDecimal("1.50E-9"))
            .put("large", new BigDecimal("1E+21"))
            .put("none", null)
            .put("list", List.of("\u00e9<\"", 0.5, 2, true));

    assertThat(json.toLine())
        .isEqualTo(
            "{\"small\":0.0000000015,\"large\":1000000000000000000000,\"none\":null,\"list\":[\"\\u00e9<\\\"\",0.5,2,true]}");
  }
}
