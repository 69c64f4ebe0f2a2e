package org.beatj.imagej.bridge;

import org.beatj.UsageException;
import org.scijava.Priority;
import org.scijava.module.Module;
import org.scijava.module.ModuleItem;
import org.scijava.module.process.AbstractPreprocessorPlugin;
import org.scijava.module.process.PreprocessorPlugin;
import org.scijava.plugin.Plugin;

/**
 * Treats the inputs that a script leaves out of a BeatJ command as a macro's: they keep their
 * defaults, or are refused if they have none. SciJava would else stop the script with a dialog, put
 * a number's minimum into it, and fill an input for any object with the first one it knows. It also
 * keeps SciJava from showing outputs that the command has shown itself.
 */
@Plugin(type = PreprocessorPlugin.class, priority = Priority.VERY_HIGH + 1)
public final class DefaultsPreprocessor extends AbstractPreprocessorPlugin {
  /** Creates the plugin. */
  public DefaultsPreprocessor() {}

  @Override
  public void process(Module module) {
    if (module.getDelegateObject() instanceof MenuCommand) {
      for (ModuleItem<?> input : module.getInfo().inputs()) {
        if (input.isRequired() && input.getValue(module) == null) {
          throw new UsageException("The input '" + input.getName() + "' is missing.");
        }
        module.resolveInput(input.getName());
      }
      module.getInfo().outputs().forEach(output -> module.resolveOutput(output.getName()));
    }
  }
}
