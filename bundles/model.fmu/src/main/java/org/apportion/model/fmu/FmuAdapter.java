package org.apportion.model.fmu;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apportion.api.Context;
import org.apportion.api.Factors;
import org.apportion.api.Model;
import org.apportion.api.ModelAdapter;
import org.apportion.api.Monitor;
import org.apportion.api.Option;
import org.apportion.api.Options;
import org.apportion.api.Setting;
import org.apportion.api.Study;
import org.apportion.model.fmu.worker.Experiment;
import org.apportion.model.fmu.worker.Port;
import org.apportion.process.ModelFiles;
import org.apportion.process.Outputs;
import org.apportion.process.Programs;
import org.apportion.process.TimeLimit;
import org.apportion.process.WorkerModel;
import org.osgi.service.component.annotations.Component;

/** Models that are co-simulation units of the Functional Mock-up Interface, version 2 or 3. */
@Component(property = "name=fmu")
public final class FmuAdapter implements ModelAdapter {
  private static final Option<String> FILE = Option.text("file", "", "The .fmu file");
  private static final Option<List<String>> OUTPUTS =
      Option.of(
          "outputs",
          "names",
          "",
          "The variables to read at the end; by default the FMU's outputs",
          Outputs::names);
  private static final Option<List<String>> SERIES =
      Option.of(
          "series", "names", "", "The variables to read at each of the times", Outputs::names);
  private static final Option<List<Double>> TIMES =
      Option.of(
          "times",
          "numbers",
          "",
          "When the series are read; by default at 20 even times",
          times -> times.items().stream().map(Setting::number).toList());
  private static final Option<Optional<Double>> START = number("start", "The time at the start");
  private static final Option<Optional<Double>> STOP = number("stop", "The time at the end");
  private static final Option<Optional<Double>> STEP = number("step", "The communication step");
  private static final Option<Optional<Double>> TOLERANCE =
      number("tolerance", "The relative tolerance of the FMU's solver");
  private static final Option<String> SEED =
      Option.text("seed", "", "The variable that gets each run's own seed");

  private static final int USUAL_STEPS = 500;
  private static final int USUAL_TIMES = 20;
  private static final double MOST_STEPS = 1e9;

  private static Option<Optional<Double>> number(String name, String help) {
    return Option.of(name, "number", "", help, Setting::number).orAuto();
  }

  @Override
  public String description() {
    return "An FMI 2 or FMI 3 co-simulation unit, whose parameters the factors set by name";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        FILE,
        OUTPUTS,
        SERIES,
        TIMES,
        START,
        STOP,
        STEP,
        TOLERANCE,
        SEED,
        TimeLimit.OPTION,
        ModelFiles.DEPENDS);
  }

  @Override
  public Model open(Setting settings, Study study, Context context) {
    Setting mapping =
        settings.isText()
            ? Setting.ofMap(Map.of(FILE.name(), settings), settings.place())
            : settings;
    Options options = Options.of("fmu", options(), mapping);
    if (options.get(FILE).isBlank()) {
      throw settings.error("the model has no file", "Name it, as in {file: pump.fmu}.");
    }
    Path file = Programs.file(study.directory(), options.setting(FILE));
    ModelFiles files = new ModelFiles(study.directory());
    files.add(file);
    files.addDepends(options);
    Archive archive = new Archive(file);
    Description description = new Description(archive);
    Experiment experiment = experiment(options, description, study.factors(), context.monitor());
    Unit unit = new Unit(archive, description, experiment, study.directory());
    if (Set.copyOf(unit.outputs()).size() < experiment.size()) {
      throw settings.error("two outputs have the same name", "List each variable and time once.");
    }
    return new WorkerModel(unit, study.factors(), files, options.get(TimeLimit.OPTION), context);
  }

  private static Experiment experiment(
      Options options, Description description, Factors factors, Monitor monitor) {
    Wiring wiring = new Wiring(description);
    List<Port> series = wiring.outputs(options.get(SERIES), options.setting(SERIES));
    List<String> names = options.get(OUTPUTS);
    List<Port> finals =
        wiring.outputs(
            names.isEmpty() && series.isEmpty() ? wiring.declaredOutputs() : names,
            options.setting(OUTPUTS));
    if (finals.isEmpty() && series.isEmpty()) {
      throw options
          .setting(OUTPUTS)
          .error("the FMU declares no output that is a number", "Name variables under 'outputs'.");
    }
    double start = options.get(START).orElse(description.experiment("startTime").orElse(0));
    double stop = options.get(STOP).orElse(description.experiment("stopTime").orElse(Double.NaN));
    if (!(stop > start)) {
      throw options
          .setting(STOP)
          .error(
              Double.isNaN(stop) ? "the FMU has no stop time" : "the stop time is " + stop,
              "Give 'stop' a time after the start, which is " + start + ".");
    }
    double usual = (stop - start) / USUAL_STEPS;
    double step = options.get(STEP).orElse(description.experiment("stepSize").orElse(usual));
    if (!(step > 0 && (stop - start) / step <= MOST_STEPS)) {
      throw options
          .setting(STEP)
          .error("the step is " + step, "Give 'step' a time above 0, for at most 1e9 steps.");
    }
    double tolerance =
        options.get(TOLERANCE).orElse(description.experiment("tolerance").orElse(Double.NaN));
    if (tolerance <= 0 && options.isSet(TOLERANCE)) {
      throw options.setting(TOLERANCE).error("the tolerance is " + tolerance, "Give one above 0.");
    }
    List<Double> times = times(options, start, stop, step);
    if (!description.can("canHandleVariableCommunicationStepSize")) {
      times.forEach(time -> requireOnStep(time, start, step, options.setting(TIMES)));
      requireOnStep(stop, start, step, options.setting(STOP));
    }
    return new Experiment(
        start,
        stop,
        step,
        tolerance > 0 ? tolerance : Double.NaN,
        times,
        wiring.assignments(factors, options.get(SEED), options.setting(FILE), monitor),
        finals,
        series);
  }

  private static List<Double> times(Options options, double start, double stop, double step) {
    List<Double> given = options.get(TIMES);
    if (options.get(SERIES).isEmpty()) {
      if (!given.isEmpty()) {
        throw options
            .setting(TIMES)
            .error("there are times, but no series", "Name its variables under 'series'.");
      }
      return List.of();
    }
    if (given.isEmpty()) {
      // Each is the end of a step, so that reading a series does not change the simulation.
      double steps = Math.ceil((stop - start) / step - Experiment.SAME_TIME);
      return IntStream.rangeClosed(1, USUAL_TIMES)
          .mapToObj(i -> Math.min(stop, start + step * Math.ceil(steps * i / USUAL_TIMES)))
          .distinct()
          .toList();
    }
    for (int i = 0; i < given.size(); i++) {
      if (given.get(i) < start
          || given.get(i) > stop
          || (i > 0 && given.get(i) <= given.get(i - 1))) {
        throw options
            .setting(TIMES)
            .error(
                "the time " + given.get(i) + " is out of order or out of range",
                "Give ascending times from " + start + " to " + stop + ".");
      }
    }
    return given;
  }

  private static void requireOnStep(double time, double start, double step, Setting where) {
    double steps = (time - start) / step;
    if (Math.abs(steps - Math.rint(steps)) > Experiment.SAME_TIME) {
      throw where.error(
          "the FMU takes only equal steps, and no step of " + step + " ends at " + time,
          "Change the time or the 'step'.");
    }
  }
}
