package org.drplanner.workbook.template;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.drplanner.experiment.PaperProblem;
import org.drplanner.model.Problem;

/** The sample workbooks, in the order of their templates. */
public enum Sample {
  COUNCIL("A council with layers of protection, scenarios and a plan of its own"),
  RISK_REGISTER("A wholesaler with ten risks and ten measures, rated in words"),
  SMALL_BUSINESS("A bakery with six subplans, in the paper's model"),
  REGIONAL_BANK("A bank with rules of its own, and every kind of gap"),
  INSURER("An insurer with test costs, shared sites and running costs"),
  LARGE_CITY("A city with 100 subplans and 1,000 resources"),
  PAPER_PROBLEM("Problem 11 of the paper's experiment");

  private final String description;

  Sample(String description) {
    this.description = description;
  }

  /** Such as {@code small-business}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String fileName() {
    return id() + ".xlsx";
  }

  /** One short line, for a menu. */
  public String description() {
    return description;
  }

  public Problem problem() {
    return contents().problem();
  }

  /** Writes it, unsolved. Like {@link Template}, it overwrites nothing. */
  public void write(Path file) throws IOException {
    TemplateWriter.write(contents(), file);
  }

  private Contents contents() {
    return switch (this) {
      case COUNCIL -> Council.contents();
      case RISK_REGISTER -> RiskRegister.contents();
      case SMALL_BUSINESS -> SmallBusiness.contents();
      case REGIONAL_BANK -> RegionalBank.contents();
      case INSURER -> Insurer.contents();
      case LARGE_CITY -> LargeCity.contents();
      case PAPER_PROBLEM -> paperProblem();
    };
  }

  private static Contents paperProblem() {
    return new Contents(
        Template.PAPER,
        PaperProblem.TABLE_2.get(10).generate(1),
        new Story(
            "Problem 11 of the paper's experiment",
            "Bryson, Millar, Joseph and Mobolurin (2002) tested their model on random problems. This"
                + " one is drawn by their recipe, with 15 effects and 50 resources. Each subplan"
                + " has a Value, so it needs no functions or disasters.",
            List.of(
                "Solve it from a terminal with --method compare, to see the paper's two heuristics"
                    + " beside the proven best plan.")));
  }
}
