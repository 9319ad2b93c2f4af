package org.apportion.engine;

import java.util.function.Function;
import org.apportion.api.BadInputException;
import org.apportion.api.Choice;
import org.apportion.api.Context;
import org.apportion.api.Execution;
import org.apportion.api.Model;
import org.apportion.api.ModelAdapter;
import org.apportion.api.Study;
import org.apportion.engine.plan.Dummy;
import org.apportion.engine.plan.Plan;
import org.apportion.engine.plan.Registry;

/** Opens the model of a study. */
final class Models {
  private Models() {}

  /** Lends the host's model, or else opens the study's and closes it afterwards. */
  static <T> T with(Plan plan, Execution execution, Registry registry, Function<Model, T> use) {
    if (execution.model().isPresent()) {
      return use.apply(execution.model().get());
    }
    try (Model model = open(plan.study(), plan.context(), registry)) {
      return use.apply(model);
    }
  }

  static Model open(Study study, Context context, Registry registry) {
    Choice choice = choice(study, registry);
    return registry
        .find(ModelAdapter.class, choice)
        .open(choice.settings(), Dummy.remove(study), context);
  }

  static Choice choice(Study study, Registry registry) {
    if (study.model().isEmpty()) {
      String kinds = String.join(", ", registry.active(ModelAdapter.class).keySet());
      throw new BadInputException(
          "the study '" + study.name() + "' has no model",
          "Add one, as in 'model: {expression: {y: x1 + x2}}'; the installed kinds are: "
              + kinds
              + ". Or write its design with 'apportion sample' and run the model elsewhere.");
    }
    return study.model().get();
  }
}
