package org.apache.logging.log4j;

import java.lang.reflect.Field;

/**
 * Takes the place of Log4j's class of this name, which POI and XMLBeans ask for their loggers. We
 * keep no log, and the real one would spend a noticeable part of a short run on starting itself,
 * however it is configured. This one hands everybody the silent logger that POI has in reserve.
 */
public final class LogManager {
  private static final Logger SILENT = silentLogger();

  private LogManager() {}

  public static Logger getLogger(Class<?> owner) {
    return SILENT;
  }

  public static Logger getLogger(String name) {
    return SILENT;
  }

  private static Logger silentLogger() {
    try {
      Field logger =
          Class.forName("org.apache.poi.logging.NoOpLogger").getDeclaredField("INSTANCE");
      logger.setAccessible(true);
      return (Logger) logger.get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This version of POI keeps its silent logger elsewhere", e);
    }
  }
}
