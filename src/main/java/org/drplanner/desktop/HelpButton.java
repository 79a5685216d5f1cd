package org.drplanner.desktop;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.drplanner.app.Failures;
import org.drplanner.app.Manual;

/** Opens the manual. It has a thread of its own, so that it answers during a long solve too. */
final class HelpButton {
  private HelpButton() {}

  static JButton create(Consumer<String> showFailure) {
    JButton button = new JButton("Help");
    button.setMnemonic('H');
    button.setToolTipText("Open the manual in your browser.");
    button.addActionListener(event -> new Thread(() -> open(showFailure), "help").start());
    button.registerKeyboardAction(
        event -> button.doClick(),
        KeyStroke.getKeyStroke(KeyEvent.VK_ENTER, 0),
        JComponent.WHEN_FOCUSED);
    button.registerKeyboardAction(
        event -> button.doClick(),
        KeyStroke.getKeyStroke(KeyEvent.VK_F1, 0),
        JComponent.WHEN_IN_FOCUSED_WINDOW);
    return button;
  }

  private static void open(Consumer<String> showFailure) {
    try {
      Manual.open(Path.of(System.getProperty("user.home"), ".drp-planner", "manual"));
    } catch (IOException e) {
      SwingUtilities.invokeLater(() -> showFailure.accept(Failures.explain(e)));
    }
  }
}
