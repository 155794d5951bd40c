package starframe.protege;

import org.protege.editor.core.update.PluginManager;

/** Turns Protégé's update check off in the user's preferences, for scripts/protege. */
final class NoUpdates {
  private NoUpdates() {}

  public static void main(String[] arguments) {
    PluginManager.getInstance().setAutoUpdateEnabled(false);
  }
}
