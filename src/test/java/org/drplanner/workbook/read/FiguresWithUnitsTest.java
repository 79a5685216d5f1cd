package org.drplanner.workbook.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drplanner.workbook.read.Clinic.B;
import static org.drplanner.workbook.read.Clinic.D;
import static org.drplanner.workbook.read.Clinic.assertError;
import static org.drplanner.workbook.read.Clinic.assertSame;
import static org.drplanner.workbook.read.Clinic.assertSameButWarns;
import static org.drplanner.workbook.read.Clinic.assertSameRegister;
import static org.drplanner.workbook.read.Clinic.assertWarning;
import static org.drplanner.workbook.read.Clinic.book;
import static org.drplanner.workbook.read.Clinic.register;

import org.drplanner.workbook.read.text.Dimension;
import org.drplanner.workbook.read.text.FigureText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lengths of time, likelihoods and shares, in the forms that planners give them. */
class FiguresWithUnitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "Subplans|B2|97§0\\%",
        "Subplans|D3|0.25§0.00\" days\"",
        "Subplans|D3|360§0\\ \\m\\i\\n",
        "Subplans|D3|0.25§[=1]0\" day\";0.00\" Tage\"",
        "Subplans|D3|0.25§[h]:mm",
        "Subplans|D2|0.0833333333§h:mm",
        "Subplans|D3|6§0\" h\"",
        "Resources|B3|1.2§0.0\"k\"",
        "Resources|B3|1.2§[$k€-407] 0.0",
        "Resources|B3|1200§0.0,\"k\"",
        "Resources|B3|1200§[>=1000000]0,,\"M\";[>=1000]0.0,\"k\";0",
        "Resources|B3|1200§\"K\"#,##0",
        "Resources|D2|3§0\" days\"",
        "Disasters|B2|4§\"1 in \"0",
        "Disasters|B2|4§\"every \"0\" years\"",
        "Disasters|B2|25§0\"%\""
      })
  void aFormatThatShowsAUnitIsHeeded(String sheet, String address, String cell) {
    assertSame(book().set(sheet, address, cell));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2§0\" months\"",
        "2§0\" vrk\"",
        "1.5§h:mm",
        "0.25§h:mm AM/PM",
        "2 working days",
        "30 m",
        "1 month"
      })
  void refusesALengthOfTimeThatLeavesDoubt(String cell) {
    assertError(book().set("Subplans", "D2", cell), "Subplans!D2", "hours");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "HOURS|30 min|0.5",
        "HOURS|1.5 days|36",
        "HOURS|2 weeks|336",
        "HOURS|1h30|1.5",
        "HOURS|2 days, 4 hours|52",
        "HOURS|1:15|1.25",
        "DAYS|2 wks|14",
        "SECONDS|5 minutes|300",
        "FREQUENCY|1 in 50|0.02",
        "FREQUENCY|every 2 years|0.5",
        "FREQUENCY|1-in-100-year|0.01",
        "FREQUENCY|Once every 6 months|2",
        "FREQUENCY|3 in 10 years|0.3",
        "FREQUENCY|1 in 1,000|0.001",
        "FREQUENCY|1:200|0.005",
        "FREQUENCY|twice a year|2",
        "FREQUENCY|monthly|12",
        "FREQUENCY|once a decade|0.1",
        "FREQUENCY|3 times per year|3",
        "MONEY|50k|50000",
        "MONEY|$1.5M|1500000",
        "MONEY|1.5 million|1500000",
        "MONEY|2.5 k€|2500",
        "LOSS|£2bn|2000000000",
        "YEARLY_MONEY|200/month|2400",
        "YEARLY_MONEY|£1.5k p.a.|1500"
      })
  void readsAFigureTypedWithItsUnit(Dimension dimension, String text, double meant) {
    FigureText figure = FigureText.parse(text, dimension).orElseThrow();

    assertThat(figure.unit().fault()).isEmpty();
    assertThat(figure.unit().convert(figure.number().withPoint().doubleValue())).isEqualTo(meant);
  }

  @Test
  void typedUnitsGiveTheSameProblem() {
    assertSameRegister(
        register()
            .set("Effects", "B2", "1 in 5 years|$1.5M|2 weeks")
            .set("Effects", "B3", "1 in 50|50k")
            .set("Subplans", "C2", "1.5 days|12k|200 a month"));
  }

  @ParameterizedTest
  @CsvSource({
    "(1 in N years),4,1",
    "(return period),4,1",
    "(months between events),48,12",
    "(per 100 years),25,100",
    "per decade,2.5,10",
    "(per 1 year),0.25,1",
    "(0.1 = once in 10 years),0.25,1"
  })
  void convertsALikelihoodToTimesAYear(String unit, String storm, String fire) {
    assertSame(
        book()
            .sheet(
                "Disasters",
                "Disaster|Likelihood " + unit + "\nStorm|" + storm + "\nFire|" + fire));
  }

  @Test
  void refusesALikelihoodThatCanMeanTwoThings() {
    assertError(book().set("Disasters", "B1", "Likelihood (years)"), "Disasters!B1", "per year");
    assertError(book().set("Disasters", "B1", "Likelihood (5-year)"), "Disasters!B1", "per year");
    assertError(
        book().append("Settings", "Discount rate (per month)|0.5%"), "Settings!A4", "per year");
    assertError(book().set("Disasters", "B2", "50 years"), "Disasters!B2", "per year");
    assertError(book().set("Disasters", "B2", "1 in 0"), "Disasters!B2", "above 0");
  }

  @Test
  void refusesARankingThatRunsTheOtherWay() {
    assertError(
        book().set("Functions", "B1", "Importance (1 = highest)"),
        "Functions!B1",
        "Importance",
        "ranking");
    assertError(book().set("Functions", "B1", "Importance [rank]"), "Functions!B1", "ranking");
    assertError(
        book().set("Functions", "A5", "Note: 1 is most critical and 5 least"),
        "Functions!A5",
        "ranking");
    assertSame(
        book()
            .set("Functions", "B1", "Importance (1 = low, 10 = high)")
            .set("Disasters", "B1", "Likelihood (0 = never, 1 = almost certain)"));
  }

  @Test
  void warnsOfAPercentageThatIsAHundredTimesTooSmall() {
    assertWarning(book().set("Settings", "B3", "0.0088§0.0%"), "Settings!B3", "0.88%", "88%");
    assertWarning(book().set("Subplans", "B2", "0.97%"), "Subplans!B2", "97%");
    assertWarning(register().set(D, "C3", "0.006§0%"), D + "!C3", "60%");
    assertThat(book().set(B, "B2", "0.005§0.0%").read().diagnostics()).isEmpty();
  }

  @Test
  void warnsOfABlankLikelihoodBesideRatesButNotBesideWeights() {
    assertSameButWarns(book().set("Disasters", "B3", "-"), "Disasters!B3", "Likelihood", "Fire");
    assertThat(book().set("Disasters", "B2", "3").set("Disasters", "B3", "").read().diagnostics())
        .isEmpty();
  }

  @Test
  void aColumnInAnotherUnitOfTimeGetsAWarning() {
    assertWarning(book().set("Subplans", "D1", "RTO days"), "Subplans!D1", "RTO hours", "in hours");
  }

  @Test
  void aSmallPercentageIsMeantOnceItIsAccepted() {
    assertWarning(book().set("Settings", "B3", "=0.86%→0.0086§0.00%"), "Settings!B3", "Accept");
    assertThat(
            Clinic.quietProblem(Clinic.accepting(book().set("Settings", "B3", "0.0086§0.00%")))
                .settings()
                .reliabilityFloor())
        .isEqualByComparingTo("0.0086");
    TestBook accepted = Clinic.accepting(register().set(D, "C3", "0.006§0%"));
    assertThat(accepted.read().diagnostics()).isEmpty();
    assertWarning(accepted.set(D, "B3", "0.002§0%"), D + "!B3", "20%", "See also C3");
    assertWarning(register().set(D, "C3", "=0.6/100→0.006§0%"), D + "!C3", "60%");
  }
}
