import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.launch.Framework;

/** The yardstick for start-up: starts Felix with the jars in its arguments, and stops it. */
public class BareFelix {
  public static void main(String[] jars) throws Exception {
    Framework framework =
        new FrameworkFactory()
            .newFramework(
                Map.of(
                    "org.osgi.framework.storage.clean", "onFirstInit",
                    "felix.fileinstall.log.level", "0",
                    "gosh.args", "--nointeractive --quiet"));
    framework.start();
    List<Bundle> bundles = new ArrayList<>();
    for (String jar : jars) {
      bundles.add(framework.getBundleContext().installBundle("reference:" + Path.of(jar).toUri()));
    }
    for (Bundle bundle : bundles) {
      bundle.start();
    }
    framework.stop();
    framework.waitForStop(0);
    System.exit(0);
  }
}
