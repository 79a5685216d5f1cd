package org.drplanner.app;

import java.util.Objects;

/** What the product is called, and which version this is. */
public final class Product {
  public static final String NAME = "DRP Planner";

  /** From the jar's manifest or the bundle's runtime. A build folder has neither. */
  public static final String VERSION =
      Objects.requireNonNullElse(
          Product.class.getPackage().getImplementationVersion(),
          System.getProperty("drp.version", "dev"));

  private Product() {}
}
