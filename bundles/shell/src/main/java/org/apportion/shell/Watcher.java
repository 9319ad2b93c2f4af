package org.apportion.shell;

import java.io.File;
import org.apache.felix.fileinstall.ArtifactInstaller;
import org.apportion.launcher.deploy.Deployer;

/**
 * Takes every jar that FileInstall sees. Left to itself it would pass over a broken jar in silence,
 * and pull a bundle's classes from under a running study.
 */
record Watcher(Deployer deployer) implements ArtifactInstaller {
  @Override
  public boolean canHandle(File jar) {
    return true;
  }

  @Override
  public void install(File jar) {
    deployer.update();
  }

  @Override
  public void update(File jar) {
    deployer.update();
  }

  @Override
  public void uninstall(File jar) {
    deployer.update();
  }
}
