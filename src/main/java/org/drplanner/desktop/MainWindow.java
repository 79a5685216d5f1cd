package org.drplanner.desktop;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.SystemInfo;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.GridLayout;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.MenuElement;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.drplanner.app.Loop;
import org.drplanner.app.Product;
import org.drplanner.app.SafeText;
import org.drplanner.app.Summary;
import org.drplanner.app.Watcher;
import org.jspecify.annotations.Nullable;

/** The window's parts and their layout. The {@link Controller} decides what they do. */
final class MainWindow {
  /** One line of a menu. */
  record Choice(String label, String hint, Runnable action) {}

  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

  private final JFrame frame = new JFrame(Product.NAME);
  private final Map<Command, JButton> buttons = new EnumMap<>(Command.class);
  private final JCheckBox watch = new JCheckBox("Solve whenever I save");

  private final JTextField budget = new JTextField(10);
  private final JLabel lastRun = Theme.label("", "-1", Theme.MUTED);
  private final Card fileCard = new Card(new BorderLayout(Theme.px(12), 0), Color.WHITE);
  private final JLabel fileIcon = new JLabel();
  private final JLabel fileName = Theme.label("", "+2 bold", Theme.INK);
  private final JLabel fileFolder = Theme.label("", "-1", Theme.MUTED);
  private final Card promiseCard = new Card(new BorderLayout(), Theme.PALE_AMBER);
  private final JLabel promise = Theme.label("", "+0 bold", Theme.INK);
  private final ResultPane results = new ResultPane();

  MainWindow(Consumer<Command> listener, Runnable watchChanged) {
    for (Command command : Command.values()) {
      JButton button = new JButton(command.label());
      button.setMnemonic(command.mnemonic());
      button.setToolTipText(command.hint());
      button.addActionListener(event -> listener.accept(command));
      clickOn(KeyEvent.VK_ENTER, JComponent.WHEN_FOCUSED, button);
      buttons.put(command, button);
    }
    watch.setMnemonic('W');
    watch.setToolTipText(Watcher.WHILE_OPEN);
    watch.addActionListener(event -> watchChanged.run());
    frame.add(banner(), BorderLayout.NORTH);
    frame.add(body());
    frame.getRootPane().setDefaultButton(button(Command.SOLVE));
    frame
        .getRootPane()
        .registerKeyboardAction(
            event -> button(Command.STOP).doClick(),
            KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    clickOn(KeyEvent.VK_F1, JComponent.WHEN_IN_FOCUSED_WINDOW, button(Command.HELP));
    frame.setIconImages(
        Stream.of(16, 32, 48, 128)
            .map(size -> VectorIcon.shield(size, Theme.BLUE, Color.WHITE).image())
            .toList());
    frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
  }

  private static void clickOn(int key, int condition, JButton button) {
    button.registerKeyboardAction(
        event -> button.doClick(), KeyStroke.getKeyStroke(key, 0), condition);
  }

  private JPanel banner() {
    JPanel banner = new JPanel(new BorderLayout(Theme.px(12), 0));
    banner.setBackground(Theme.NAVY);
    banner.setBorder(Theme.padding(12, 20, 12));
    banner.add(new JLabel(VectorIcon.shield(36, Color.WHITE, Theme.NAVY)), BorderLayout.WEST);
    banner.add(
        stacked(
            0,
            Theme.label(Product.NAME, "+5 bold", Color.WHITE),
            Theme.label("The best recovery plan that your budget can buy", "-1", Theme.LINE)));
    Box corner = Box.createHorizontalBox();
    corner.add(Theme.label(Product.VERSION, "-1", Theme.GREY));
    corner.add(Box.createHorizontalStrut(Theme.px(12)));
    corner.add(button(Command.HELP));
    banner.add(corner, BorderLayout.EAST);
    return banner;
  }

  private JPanel body() {
    for (Command command : List.of(Command.RECENT, Command.NEW, Command.SAMPLE)) {
      button(command).setIcon(VectorIcon.chevron());
      button(command).setHorizontalTextPosition(SwingConstants.LEADING);
    }
    Theme.withFont(button(Command.SOLVE), "bold");
    fileCard.setBorder(Theme.padding(12, 16, 12));
    fileCard.add(fileIcon, BorderLayout.WEST);
    fileCard.add(stacked(1, fileName, fileFolder));
    JPanel sources = Theme.clearPanel(new BorderLayout());
    sources.add(row(Command.CHOOSE, Command.RECENT), BorderLayout.WEST);
    sources.add(row(Command.NEW, Command.SAMPLE), BorderLayout.EAST);
    JPanel solving = Theme.clearPanel(new GridLayout(1, 0, Theme.px(4), 0));
    solving.add(button(Command.SOLVE));
    solving.add(button(Command.STOP));
    JPanel actions = Theme.clearPanel(new BorderLayout(Theme.px(28), 0));
    actions.add(solving);
    actions.add(row(Command.SYNC, Command.OPEN), BorderLayout.EAST);

    JPanel body = new JPanel(new BorderLayout(0, Theme.px(12)));
    body.setBorder(Theme.padding(14, 20, 12));
    body.add(
        stacked(10, sources, stacked(10, fileCard, stacked(8, actions, questions()))),
        BorderLayout.NORTH);
    body.add(results.component());
    JPanel watching = Theme.clearPanel(new BorderLayout());
    watching.add(watch, BorderLayout.WEST);
    lastRun.setHorizontalAlignment(SwingConstants.TRAILING);
    watching.add(lastRun);
    promiseCard.setBorder(Theme.padding(7, 18, 7));
    promiseCard.add(
        stacked(0, promise, Theme.label("Keep this window open until then.", "-1", Theme.MUTED)));
    promiseCard.setToolTipText(Loop.AFTER_A_CRASH);
    promiseCard.setVisible(false);
    body.add(stacked(8, promiseCard, watching), BorderLayout.SOUTH);
    return body;
  }

  private JPanel questions() {
    JLabel question = Theme.label("What if the budget were", "+0", Theme.INK);
    question.setLabelFor(budget);
    question.setDisplayedMnemonic('U');
    budget.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "such as 250,000");
    budget.addActionListener(event -> button(Command.TRY).doClick());
    JPanel trial = Theme.clearPanel(new BorderLayout(Theme.px(6), 0));
    trial.add(question, BorderLayout.WEST);
    trial.add(budget);
    trial.add(button(Command.TRY), BorderLayout.EAST);
    JPanel questions = Theme.clearPanel(new BorderLayout());
    questions.add(trial, BorderLayout.WEST);
    questions.add(button(Command.PAPER), BorderLayout.EAST);
    return questions;
  }

  private Box row(Command left, Command right) {
    Box row = Box.createHorizontalBox();
    row.add(button(left));
    row.add(Box.createHorizontalStrut(Theme.px(4)));
    row.add(button(right));
    return row;
  }

  private static JPanel stacked(int gap, Component upper, Component lower) {
    JPanel panel = Theme.clearPanel(new BorderLayout(0, Theme.px(gap)));
    panel.add(upper, BorderLayout.NORTH);
    panel.add(lower);
    return panel;
  }

  private JButton button(Command command) {
    return Objects.requireNonNull(buttons.get(command));
  }

  JFrame frame() {
    return frame;
  }

  ResultPane results() {
    return results;
  }

  void open() {
    int screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds().height;
    frame.setMinimumSize(new Dimension(Theme.px(600), Math.min(screen, Theme.px(500))));
    frame.setSize(Theme.px(780), Math.min(screen, Theme.px(800)));
    frame.setLocationRelativeTo(null);
    frame.setVisible(true);
    focus(Command.CHOOSE);
  }

  /** Takes whether the file to open is a copy with the results, and not the workbook itself. */
  void showWorkbook(@Nullable Path workbook, boolean opensCopy) {
    boolean none = workbook == null;
    watch.setEnabled(!none);
    budget.setEnabled(!none);
    button(Command.OPEN).setText(opensCopy ? "Open results" : Command.OPEN.label());
    fileCard.setDashed(none);
    fileIcon.setIcon(VectorIcon.workbook(36, none ? Theme.GREY : Theme.colour(Summary.Tone.GOOD)));
    fileName.setText(
        workbook == null
            ? "Drop a workbook or your risk register here"
            : SafeText.of("" + workbook.getFileName()));
    fileFolder.setText(workbook == null ? "or use the buttons above" : folderOf(workbook));
    frame.setTitle(none ? Product.NAME : fileName.getText() + " – " + Product.NAME);
  }

  /** With a tilde for the home folder, on the systems whose users know that sign. */
  static String folderOf(Path workbook) {
    String folder = String.valueOf(workbook.getParent());
    String home = System.getProperty("user.home");
    boolean shorten = !SystemInfo.isWindows && folder.startsWith(home + "/");
    return SafeText.of(shorten ? "~" + folder.substring(home.length()) : folder);
  }

  void enable(Command command, boolean enabled) {
    button(command).setEnabled(enabled);
  }

  void focus(Command command) {
    button(command).requestFocusInWindow();
  }

  String budgetToTry() {
    return budget.getText();
  }

  boolean watching() {
    return watch.isSelected();
  }

  /** Shows what waits for the workbook to be closed, if anything does. */
  void showPromise(@Nullable String text) {
    promise.setText(text == null ? "" : SafeText.of(text));
    promiseCard.setVisible(text != null);
  }

  /** Shows that a save or a closing was noticed, also when the result is the same as before. */
  void showLastRun(LocalTime time, @Nullable Path written) {
    String where = written == null ? "" : ", saved in " + written.getFileName();
    lastRun.setText(SafeText.of("Last run at " + CLOCK.format(time) + where));
  }

  /** Clears the messages about the previous workbook. */
  void forgetRuns() {
    lastRun.setText("");
    budget.setText("");
    showPromise(null);
  }

  void showMenu(Command under, List<Choice> choices) {
    JPopupMenu menu = new JPopupMenu();
    for (Choice choice : choices) {
      JMenuItem item = Theme.plainText(new JMenuItem());
      item.setText(SafeText.of(choice.label() + "  –  " + choice.hint()));
      item.addActionListener(event -> choice.action().run());
      menu.add(item);
    }
    JButton button = button(under);
    int roomToTheRight =
        frame.getWidth() - Theme.px(20) - SwingUtilities.convertPoint(button, 0, 0, frame).x;
    menu.show(
        button, Math.min(0, roomToTheRight - menu.getPreferredSize().width), button.getHeight());
    MenuSelectionManager.defaultManager()
        .setSelectedPath(new MenuElement[] {menu, menu.getSubElements()[0]});
  }
}
