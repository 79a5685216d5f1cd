package org.drplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drplanner.cli.CliRun.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.drplanner.analysis.Method;
import org.drplanner.app.Request;
import org.drplanner.testing.Launch.Ended;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.xlsx --budgte 5                | Did you mean --budget AMOUNT?
          a.xlsx --time 5                  | Did you mean --time-limit SECONDS?
          a.xlsx --budget                  | write --budget AMOUNT
          a.xlsx --budget 1,200            | without signs or separators
          a.xlsx --budget -5               | without signs or separators
          a.xlsx --budget 1e99             | without signs or separators
          a.xlsx --budget 1 --budget 2     | given twice
          a.xlsx --reliability 95          | 0.95 or 95%
          a.xlsx --reliability 101%        | 0.95 or 95%
          a.xlsx --time-limit NaN          | seconds
          a.xlsx --method greedy           | exact, three-phase, bft or compare
          a.xlsx b.xlsx --output c.xlsx    | one workbook only
          a.xlsx b.xlsx --export-lp c.lp   | one workbook only
          a.xlsx --check --output c.xlsx   | --output does not go with --check
          a.xlsx --sync --json             | --json does not go with --sync
          a.xlsx --new b.xlsx              | --new takes no workbook
          a.xlsx --seeds 3                 | only with --experiment
          --experiment --seeds 0           | a whole number from 1
          --json                           | Name a workbook
          """)
  void aWrongCommandLineSaysHowToPutItRight(String line, String advice) {
    Ended run = cli((Object[]) line.split(" "));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(advice, "--help");
  }

  @Test
  void flagsMeanWhatTheSameFigureMeansInACell() throws UsageException {
    String line = "--budget=1999.50 --reliability 87.5% --time-limit .5 --method BFT -- -a.xlsx";

    Arguments arguments = new Arguments(Path.of(""), line.split(" "));
    Request request = arguments.requests().apply(arguments.path(arguments.workbooks().get(0)));

    assertThat(request.workbook()).isEqualTo(Path.of("-a.xlsx"));
    assertThat(request.method()).isEqualTo(Method.BFT);
    assertThat(request.overrides().budget()).isEqualByComparingTo(new BigDecimal("1999.5"));
    assertThat(request.overrides().reliabilityFloor()).isEqualByComparingTo("0.875");
    assertThat(request.overrides().timeLimit()).isEqualTo(Duration.ofMillis(500));
  }

  @Test
  void theHelpFitsATerminalAndIsWhatNoArgumentsGive() {
    Ended help = cli("--help");

    assertThat(help.exit()).isZero();
    assertThat(help.out()).contains("Examples:").isEqualTo(cli().out()).isEqualTo(cli("-h").out());
    assertThat(help.out().lines()).allMatch(line -> line.length() <= 80);
  }

  @Test
  void theHelpAndTheManualHaveEveryFlag() throws IOException {
    String manual = Files.readString(Path.of("docs", "command-line.md"));

    for (Flag flag : Flag.values()) {
      assertThat(Help.text()).contains(flag.usage());
      assertThat(manual).contains("| `" + flag.usage() + "`");
    }
  }
}
