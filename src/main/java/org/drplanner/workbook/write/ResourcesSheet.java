package org.drplanner.workbook.write;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.drplanner.model.Purchase;
import org.drplanner.model.Resource;
import org.drplanner.workbook.style.Figure;
import org.drplanner.workbook.wording.Figures;
import org.drplanner.workbook.wording.ItemNames;
import org.drplanner.workbook.wording.Phrases;
import org.jspecify.annotations.Nullable;

/** Result Resources: the shopping list, and how it adds up to the plan's cost. */
record ResourcesSheet(Results results) {

  TableSheet sheet() {

    ItemNames names = results.names();
    List<Resource> resources = results.problem().resources();
    List<Purchase> purchases =
        results.plan().purchases().stream()
            .sorted(Comparator.comparing(Purchase::cost).reversed())
            .toList();
    Function<Purchase, Resource> resource = purchase -> resources.get(purchase.resource());
    BigDecimal spent =
        purchases.stream().map(Purchase::cost).reduce(BigDecimal.ZERO, BigDecimal::add);
    Table<Purchase> table =
        new Table<>(purchases, "All resources").name("Resource", resource.andThen(Resource::name));
    boolean rounded = purchases.stream().anyMatch(each -> each.use().compareTo(each.need()) != 0);
    if (rounded) {
      table.figures("Used", each -> Figure.quantity(each.use()));
    }
    table
        .figures("Need", each -> Figure.quantity(each.need()))
        .figures("On hand", resource.andThen(ResourcesSheet::onHand))
        .figures("Limit", each -> Figures.quantity(resource.apply(each).limit()))
        .figures("Units to buy", each -> Figure.quantity(each.bought()))
        .figures("Unit cost", each -> results.figures().exactMoney(resource.apply(each).unitCost()))
        .figures("Cost", each -> results.money(each.cost()), results.money(spent))
        .text("Used by", Table.PROSE, each -> names.subplans(each.users()))
        .text("Note", Table.NAME, each -> resource.apply(each).reusable() ? "Reusable" : "");
    return results
        .sheet("What to buy", lead(spent), table)
        .note("The dearest comes first. Units to buy are the need, less what is on hand.")
        .noteIf(rounded, "Where only whole units can be had, the need is the use rounded up.")
        .noteIf(
            purchases.stream().map(resource).anyMatch(Resource::reusable),
            "A reusable resource is shared, so the plan needs only as much as its largest user.");
  }

  private String lead(BigDecimal spent) {

    int count = results.plan().purchases().size();
    String lead =
        count == 0
            ? "The plan needs no resources."
            : "The plan needs %s, at a cost of %s."
                .formatted(Phrases.count(count, "resource"), results.money(spent));
    BigDecimal rest = results.plan().cost().subtract(spent);
    return rest.signum() == 0
        ? lead
        : "%s The subplans' own costs add %s, which makes %s in all."
            .formatted(lead, results.money(rest), results.money(results.plan().cost()));
  }

  private static @Nullable Figure onHand(Resource resource) {
    return resource.onHand().signum() == 0 ? null : Figure.quantity(resource.onHand());
  }
}
