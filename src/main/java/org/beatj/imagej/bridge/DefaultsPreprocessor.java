package org.beatj.imagej.bridge;

import org.scijava.module.Module;
import org.scijava.module.ModuleItem;
import org.scijava.module.process.AbstractPreprocessorPlugin;
import org.scijava.module.process.PreprocessorPlugin;
import org.scijava.plugin.Plugin;
import org.scijava.widget.InputHarvester;

/**
 * Lets the inputs that a script leaves out of a BeatJ command keep their defaults. SciJava would
 * else stop the script with a dialog, and fill an input for any object with the first one it knows.
 * It also keeps SciJava from showing outputs that the command has shown itself.
 */
@Plugin(type = PreprocessorPlugin.class, priority = InputHarvester.PRIORITY + 1)
public final class DefaultsPreprocessor extends AbstractPreprocessorPlugin {
  /** Creates the plugin. */
  public DefaultsPreprocessor() {}

  @Override
  public void process(Module module) {
    if (module.getDelegateObject() instanceof MenuCommand) {
      for (ModuleItem<?> input : module.getInfo().inputs()) {
        if (!input.isRequired()) {
          module.resolveInput(input.getName());
        }
      }
      module.getInfo().outputs().forEach(output -> module.resolveOutput(output.getName()));
    }
  }
}
