package org.drplanner.app;

import java.util.Objects;

/** What the product is called, and which version this is. */
public final class Product {
  public static final String NAME = "DRP Planner";

  /** From the jar's manifest, which classes run straight from a build folder lack. */
  public static final String VERSION =
      Objects.requireNonNullElse(Product.class.getPackage().getImplementationVersion(), "dev");

  private Product() {}
}
