package org.apportion.model.fmu.worker;

import java.util.List;
import java.util.OptionalDouble;

/** One run: sets an instance's variables, steps it to the end, and reads its outputs. */
final class Simulation {
  private final Instance instance;
  private final Experiment experiment;
  private final double slack;
  private double time;
  private long steps;
  private boolean ended;

  Simulation(Instance instance, Experiment experiment) {
    this.instance = instance;
    this.experiment = experiment;
    slack = Experiment.SAME_TIME * experiment.step();
    time = experiment.start();
  }

  double[] run(double[] inputs) throws FmuFailure {
    assign(inputs, false);
    instance.enterInitialization(experiment);
    assign(inputs, true);
    instance.call("ExitInitializationMode");
    double[] outputs = new double[experiment.size()];
    List<Double> times = experiment.times();
    int finals = experiment.finals().size();
    for (int point = 0; point < times.size(); point++) {
      advance(times.get(point));
      if (time < times.get(point) - slack) {
        throw instance.failure(
            "the FMU ended its simulation at time " + time + ", before the series did", false);
      }
      for (int series = 0; series < experiment.series().size(); series++) {
        outputs[finals + series * times.size() + point] =
            instance.get(experiment.series().get(series));
      }
    }
    advance(experiment.stop());
    for (int output = 0; output < finals; output++) {
      outputs[output] = instance.get(experiment.finals().get(output));
    }
    instance.call("Terminate");
    return outputs;
  }

  private void assign(double[] inputs, boolean late) throws FmuFailure {
    for (Assignment assignment : experiment.assignments()) {
      if (assignment.late() != late) {
        continue;
      }
      double value = inputs[assignment.input()];
      if (assignment.meanings().isEmpty()) {
        instance.set(assignment.port(), value);
      } else if (assignment.port().storage() == Storage.STRING) {
        instance.set(assignment.port(), assignment.meanings().get((int) value));
      } else {
        instance.set(assignment.port(), Double.parseDouble(assignment.meanings().get((int) value)));
      }
    }
  }

  /** Steps end on multiples of the step, which a sum would drift from, and on the target. */
  private void advance(double target) throws FmuFailure {
    while (!ended && time < target - slack) {
      double regular = experiment.start() + (steps + 1) * experiment.step();
      double next = regular < target - slack ? regular : target;
      if (regular <= next + slack) {
        steps++;
      }
      OptionalDouble end = instance.step(time, next - time);
      ended = end.isPresent();
      time = end.orElse(next);
    }
  }
}
