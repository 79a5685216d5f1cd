package org.drplanner.workbook.template;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.drplanner.model.ProblemBuilder;
import org.drplanner.model.ProblemBuilder.ResourceDraft;
import org.drplanner.model.ProblemBuilder.SubplanDraft;
import org.drplanner.model.Settings;

/**
 * The paper's largest size: 25 effects, 100 subplans and 1,000 resources. The resources are 50
 * kinds in each of 20 districts, spread out from the tables in {@code large-city.txt}.
 */
final class LargeCity {
  private final ProblemBuilder city = new ProblemBuilder();
  private final Map<String, Double> districtSizes = new LinkedHashMap<>();
  private final Map<String, Double> disasterRates = new LinkedHashMap<>();
  private final Map<String, Map<String, Double>> effectsByDisaster = new LinkedHashMap<>();
  private final Set<String> equipment = new HashSet<>();
  private String lastEffect = "";

  private LargeCity() {}

  static Contents contents() {
    return new LargeCity().build();
  }

  private Contents build() {
    tables()
        .lines()
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .forEach(line -> add(line.split(" \\| ", -1)));
    disasterRates.forEach((name, rate) -> city.disaster(name, rate, effectsOf(name)));
    Settings settings =
        new Settings(
            BigDecimal.valueOf(12_000_000),
            new BigDecimal("0.88"),
            true,
            false,
            BigDecimal.ZERO,
            null,
            Settings.TradeOffCover.RECOMMENDED_EFFECTS,
            Settings.DEFAULT_TIME_LIMIT);
    Story story =
        new Story(
            "City of Port Alder",
            "A city weighs 100 subplans against 25 effects. Each of its 20 districts keeps its own"
                + " stock of 50 kinds of resource, 1,000 in all. Value is the expected yearly loss"
                + " addressed.",
            List.of(
                "Halve the Budget, and see which effects the city gives up first.",
                "Set Must cover to Yes for Schools closed, and see what that displaces."));
    return story.around(Template.PAPER, city.build(settings));
  }

  private void add(String[] fields) {
    String name = fields[1];
    switch (fields[0]) {
      case "district" -> districtSizes.put(name, Double.valueOf(fields[2]));
      case "function" -> city.function(name, Double.parseDouble(fields[2]) * 1e6, null);
      case "disaster" -> disasterRates.put(name, Double.valueOf(fields[2]));
      case "resource" -> addResources(name, Double.parseDouble(fields[2]), fields.length > 3);
      case "effect" -> addEffect(name, amounts(fields[2]), amounts(fields[3]));
      case "subplan" -> addSubplan(name, Double.parseDouble(fields[2]), amounts(fields[3]));
      default -> throw new IllegalStateException("No table is called " + fields[0]);
    }
  }

  private void addResources(String kind, double unitCost, boolean wholeUnits) {
    for (String district : districtSizes.keySet()) {
      ResourceDraft resource = city.resource(kind + ", " + district, unitCost);
      if (wholeUnits) {
        resource.wholeUnits();
        equipment.add(kind);
      }
    }
  }

  private void addEffect(String name, Map<String, Double> causes, Map<String, Double> hits) {
    city.effect(name, false, hits);
    causes.forEach((disaster, chance) -> effectsOf(disaster).put(name, chance));
    lastEffect = name;
  }

  private void addSubplan(String name, double reliability, Map<String, Double> uses) {
    SubplanDraft subplan = city.subplan(name, reliability, lastEffect);
    for (Map.Entry<String, Double> use : uses.entrySet()) {
      String kind = use.getKey();
      double amount = use.getValue();
      // A fraction in the tables is a share of a unit, whose rest another subplan may use.
      boolean whole = equipment.contains(kind) && amount == Math.rint(amount);
      districtSizes.forEach(
          (district, size) ->
              subplan.uses(
                  kind + ", " + district, whole ? Math.ceil(amount * size) : amount * size));
    }
  }

  private Map<String, Double> effectsOf(String disaster) {
    return effectsByDisaster.computeIfAbsent(disaster, unused -> new LinkedHashMap<>());
  }

  /** Reads "Flood 0.5; Ice storm 0.4". */
  private static Map<String, Double> amounts(String field) {
    Map<String, Double> amounts = new LinkedHashMap<>();
    for (String entry : field.split("; ", -1)) {
      int space = entry.lastIndexOf(' ');
      amounts.put(entry.substring(0, space), Double.valueOf(entry.substring(space + 1)));
    }
    return amounts;
  }

  private static String tables() {
    try (InputStream in = LargeCity.class.getResourceAsStream("large-city.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
