package org.drplanner.workbook.template;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.drplanner.model.BusinessFunction;
import org.drplanner.model.Disaster;
import org.drplanner.model.Effect;
import org.drplanner.model.Exclusion;
import org.drplanner.model.Problem;
import org.drplanner.model.Region;
import org.drplanner.model.Resource;
import org.drplanner.model.Subplan;
import org.drplanner.model.Vendor;
import org.drplanner.workbook.schema.Column;
import org.jspecify.annotations.Nullable;

/** What a planner would type down each column to state a problem: text, a number, or nothing. */
record ListValues(Problem problem) {

  List<@Nullable Object> of(Column column) {
    List<Subplan> subplans = problem.subplans();
    List<Resource> resources = problem.resources();
    List<Vendor> vendors = problem.vendors();
    return switch (column) {
      case FUNCTION -> each(problem.functions(), BusinessFunction::name);
      case IMPORTANCE -> each(problem.functions(), BusinessFunction::importance);
      case MTD_HOURS -> each(problem.functions(), BusinessFunction::mtdHours);
      case DISASTER -> each(problem.disasters(), Disaster::name);
      case LIKELIHOOD -> each(problem.disasters(), Disaster::likelihood);
      case EFFECT -> each(problem.effects(), Effect::name);
      case MUST_COVER -> each(problem.effects(), effect -> yes(effect.mustCover()));
      case SUBPLAN -> each(subplans, Subplan::name);
      case RELIABILITY -> each(subplans, Subplan::reliability);
      case VALUE -> each(subplans, Subplan::value);
      case DECISION -> each(subplans, ListValues::decision);
      case RTO_HOURS -> each(subplans, Subplan::rtoHours);
      case IMPLEMENTATION_COST -> each(subplans, item -> unlessZero(item.implementationCost()));
      case TEST_COST -> each(subplans, item -> unlessZero(item.testCost()));
      case TEST_HOURS -> each(subplans, item -> unlessZero(item.testHours()));
      case SUBPLAN_VENDOR -> each(subplans, item -> vendor(item.vendor()));
      case RESOURCE -> each(resources, Resource::name);
      case UNIT_COST -> each(resources, Resource::unitCost);
      case WHOLE_UNITS -> each(resources, item -> yes(item.wholeUnits()));
      case REUSABLE -> each(resources, item -> yes(item.reusable()));
      case ON_HAND -> each(resources, item -> unlessZero(item.onHand()));
      case LIMIT -> each(resources, Resource::limit);
      case REQUIRES -> each(resources, this::companions);
      case GROUP -> each(problem.exclusions(), Exclusion::name);
      case VENDOR -> each(vendors, Vendor::name);
      case CAPACITY -> each(vendors, item -> BigDecimal.valueOf(item.capacity()));
      case STAY_DAYS -> each(vendors, Vendor::stayDays);
      case OUR_REGION -> each(vendors, item -> region(item.ourRegion()));
      case OUR_RATE -> each(vendors, Vendor::ourRate);
      case REGION -> each(problem.regions(), Region::name);
      case EVENT_RATE -> each(problem.regions(), Region::eventRate);
      case SHARE_HIT -> each(problem.regions(), Region::shareHit);
      case CUSTOMERS_VENDOR -> each(customerRows(), row -> row.vendor().name());
      case CUSTOMERS_REGION -> each(customerRows(), row -> region(row.group().region()));
      case CUSTOMERS -> each(customerRows(), row -> BigDecimal.valueOf(row.group().count()));
      case OWN_RATE -> each(customerRows(), row -> row.group().ownRate());
      default -> throw new IllegalArgumentException(column + " is not one column of one type");
    };
  }

  /** The column of Exclusions that holds each group's member at this position. */
  List<@Nullable Object> groupMembers(int position) {
    return each(
        problem.exclusions(),
        group ->
            position < group.subplans().size()
                ? problem.subplans().get(group.subplans().get(position)).name()
                : null);
  }

  static <T> List<@Nullable Object> each(List<T> items, Function<T, @Nullable Object> value) {
    List<@Nullable Object> values = new ArrayList<>();
    items.forEach(item -> values.add(value.apply(item)));
    return values;
  }

  private List<CustomerRow> customerRows() {
    return problem.vendors().stream()
        .flatMap(vendor -> vendor.customers().stream().map(group -> new CustomerRow(vendor, group)))
        .toList();
  }

  private @Nullable String companions(Resource resource) {
    return resource.requires().isEmpty()
        ? null
        : resource.requires().stream()
            .map(companion -> problem.resources().get(companion).name())
            .collect(Collectors.joining("; "));
  }

  private @Nullable String vendor(@Nullable Integer index) {
    return index == null ? null : problem.vendors().get(index).name();
  }

  private @Nullable String region(@Nullable Integer index) {
    return index == null ? null : problem.regions().get(index).name();
  }

  private static @Nullable String decision(Subplan subplan) {
    return switch (subplan.decision()) {
      case OPEN -> null;
      case REQUIRE -> "Require";
      case FORBID -> "Forbid";
    };
  }

  private static @Nullable String yes(boolean yes) {
    return yes ? "Yes" : null;
  }

  private static @Nullable BigDecimal unlessZero(BigDecimal amount) {
    return amount.signum() == 0 ? null : amount;
  }

  private record CustomerRow(Vendor vendor, Vendor.Customers group) {}
}
