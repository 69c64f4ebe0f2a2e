/** The developer's commands, which know all learned models. */
package org.beatj.training.run;
