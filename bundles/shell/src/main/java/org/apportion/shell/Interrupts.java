package org.apportion.shell;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;

/** Catches Ctrl-C. Java's only way is sun.misc.Signal, which a trimmed runtime may lack. */
final class Interrupts {
  private Interrupts() {}

  static void handle(Runnable action) {
    InvocationHandler call =
        (proxy, method, arguments) -> {
          if (method.getDeclaringClass() == Object.class) {
            return method.invoke(action, arguments);
          }
          action.run();
          return null;
        };
    try {
      ClassLoader loader = ClassLoader.getPlatformClassLoader();
      Class<?> signal = loader.loadClass("sun.misc.Signal");
      Class<?> handler = loader.loadClass("sun.misc.SignalHandler");
      signal
          .getMethod("handle", signal, handler)
          .invoke(
              null,
              signal.getConstructor(String.class).newInstance("INT"),
              Proxy.newProxyInstance(loader, new Class<?>[] {handler}, call));
    } catch (ReflectiveOperationException e) {
      System.err.println("On this Java, Ctrl-C ends the shell as well as the study.");
    }
  }
}
