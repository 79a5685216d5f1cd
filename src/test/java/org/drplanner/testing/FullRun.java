package org.drplanner.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Tags a test that runs only with {@code -Ddrp.full}, because it is slow or needs an {@link
 * ExternalTool}. The same switch gives every test all its {@link Seeds}.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Tag("full")
@EnabledIfSystemProperty(named = "drp.full", matches = "true", disabledReason = "needs -Ddrp.full")
public @interface FullRun {
  boolean ON = Boolean.getBoolean("drp.full");
}
