package ejsp.report;

import org.mozilla.javascript.Callable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/**
 * Runs the page's drawing scripts in Rhino, so that each chart and table is written once, for the
 * browser and the command line alike. For one thread.
 */
final class Drawing {
  private final Scriptable scope;

  Drawing() {
    try (Context context = enter()) {
      scope = context.initSafeStandardObjects();
      context.evaluateString(scope, Assets.chartLibrary(), "d3", 1, null);
      context.evaluateString(scope, Assets.drawingScripts(), "draw", 1, null);
    }
  }

  /** Calls a function of the scripts with the parsed JSON and a text. */
  String call(String function, String json, String text) {
    try (Context context = enter()) {
      Scriptable parser = (Scriptable) ScriptableObject.getProperty(scope, "JSON");
      Object data = ScriptableObject.callMethod(context, parser, "parse", new Object[] {json});
      Object callee = context.evaluateString(scope, function, "call", 1, null);
      return Context.toString(
          ((Callable) callee).call(context, scope, scope, new Object[] {data, text}));
    }
  }

  private static Context enter() {
    Context context = Context.enter();
    // Each function runs too few times to repay compiling it.
    context.setInterpretedMode(true);
    return context;
  }
}
