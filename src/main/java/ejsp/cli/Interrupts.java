package ejsp.cli;

import ejsp.solver.Control;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;

/**
 * Turns Ctrl-C and SIGTERM into a request to stop, so that the command ends in its own way. A
 * shutdown hook could not choose the exit code without skipping the JVM's clean-up.
 */
final class Interrupts {
  private Interrupts() {}

  /** Uses sun.misc.Signal by reflection, because javac's warning about it cannot be turned off. */
  static void cancelOnSignal(Control control) throws ReflectiveOperationException {
    Class<?> signal = Class.forName("sun.misc.Signal");
    Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
    MethodHandle cancel =
        MethodHandles.publicLookup()
            .findVirtual(Control.class, "cancel", MethodType.methodType(void.class))
            .bindTo(control);
    Object handler =
        MethodHandleProxies.asInterfaceInstance(
            handlerType, MethodHandles.dropArguments(cancel, 0, signal));
    for (String name : List.of("INT", "TERM")) {
      signal
          .getMethod("handle", signal, handlerType)
          .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
    }
  }
}
