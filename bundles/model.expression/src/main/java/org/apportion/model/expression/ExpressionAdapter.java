package org.apportion.model.expression;

import java.util.Map;
import org.apportion.api.Context;
import org.apportion.api.Model;
import org.apportion.api.ModelAdapter;
import org.apportion.api.Setting;
import org.apportion.api.Study;
import org.osgi.service.component.annotations.Component;

/** Models written in the study file: a formula for each output, or a single one for {@code y}. */
@Component(property = "name=expression")
public final class ExpressionAdapter implements ModelAdapter {
  @Override
  public String description() {
    return "Formulas of the factors, one for each output";
  }

  @Override
  public Model open(Setting settings, Study study, Context context) {
    String remedy = "Give each output a line such as 'y: x1 + 2*x2', with no dash before it.";
    if (settings.isList()) {
      throw settings.error("expected formulas by name, but found a list", remedy);
    }
    if (settings.isMap() ? settings.entries().isEmpty() : settings.text().isBlank()) {
      throw settings.error("the model has no formula", remedy);
    }
    Map<String, Setting> formulas = settings.isMap() ? settings.entries() : Map.of("y", settings);
    return new ExpressionModel(formulas, study.factors());
  }
}
