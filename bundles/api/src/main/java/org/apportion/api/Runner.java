package org.apportion.api;

import org.osgi.annotation.versioning.ConsumerType;

/** Decides where and when the runs of a study are made. */
@ConsumerType
public interface Runner extends Provider {
  /** Evaluates and records every pending run, unless the context is cancelled first. */
  void run(Workload work, Options options, Context context);
}
