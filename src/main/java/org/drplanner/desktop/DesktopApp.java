package org.drplanner.desktop;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import javax.swing.SwingUtilities;
import org.drplanner.app.Product;

/** Opens the window. */
public final class DesktopApp {
  private DesktopApp() {}

  /** False where there is no display, or this Java cannot use it. */
  public static boolean tryToOpen() {
    System.setProperty("apple.awt.application.name", Product.NAME);
    try {
      if (GraphicsEnvironment.isHeadless()
          || GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length == 0) {
        return false;
      }
    } catch (AWTError | LinkageError noDisplay) {
      return false;
    }
    Path recent = Path.of(System.getProperty("user.home"), ".drp-planner", "recent.txt");
    SwingUtilities.invokeLater(
        () -> {
          Theme.install();
          new Controller(new RecentFiles(recent)).start();
        });
    return true;
  }
}
