package org.beatj.io.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;

/** The twelve leads: their names, their order, and those of the limbs that follow from two. */
public final class StandardLeads {
  private static final List<String> ORDER =
      Arrays.asList("I", "II", "III", "aVR", "aVL", "aVF", "V1", "V2", "V3", "V4", "V5", "V6");

  /** Each limb lead as so much of lead I and so much of lead II. */
  private static final double[][] LIMBS = {
    {1, 0}, {0, 1}, {-1, 1}, {-0.5, -0.5}, {1, -0.5}, {-0.5, 1}
  };

  /** The names of SCP-ECG's codes from 1 and from 61 on, which DICOM and IEEE 11073 share. */
  private static final String[] FROM_1 = {
    "I", "II", "V1", "V2", "V3", "V4", "V5", "V6", "V7", "V2R", "V3R", "V4R", "V5R", "V6R", "V7R",
    "ECG X", "ECG Y", "ECG Z", "CC5", "CM5"
  };

  private static final String[] FROM_61 = {
    "III", "aVR", "aVL", "aVF", "ECG -aVR", "V8", "V9", "V8R", "V9R"
  };

  private StandardLeads() {}

  /** Returns the name of a lead's code, or an empty string. */
  public static String ofCode(int code) {
    if (code >= 1 && code <= FROM_1.length) {
      return FROM_1[code - 1];
    }
    return code >= 61 && code < 61 + FROM_61.length ? FROM_61[code - 61] : "";
  }

  /** Returns the usual spelling of a name such as {@code Lead AVR}, or else the name itself. */
  static String spelling(String name) {
    String bare = name.replaceFirst("(?i)^lead[ _]?(\\w+)( \\(Einthoven\\))?$", "$1");
    return ORDER.stream().filter(bare::equalsIgnoreCase).findFirst().orElse(name);
  }

  /** Returns a lead's place in the usual order, in which all others come last. */
  static int rank(String name) {
    return ORDER.contains(name) ? ORDER.indexOf(name) : ORDER.size();
  }

  /**
   * Returns a recording whose leads are in the usual order with all six of the limbs, if it has
   * two.
   */
  static Recording withLimbs(Recording stored) {
    int limbs =
        (int) stored.leads().stream().filter(lead -> rank(lead.name()) < LIMBS.length).count();
    List<Lead> own = stored.leads();
    if (limbs < 2 || limbs == LIMBS.length || !own.get(0).unit().equals(own.get(1).unit())) {
      return stored;
    }
    List<Lead> leads = new ArrayList<>();
    for (String name : ORDER.subList(0, LIMBS.length)) {
      Lead derived = new Lead(name, own.get(0).unit());
      leads.add(own.stream().filter(lead -> lead.name().equals(name)).findFirst().orElse(derived));
    }
    leads.addAll(own.subList(limbs, own.size()));
    int[] origins = leads.stream().mapToInt(own::indexOf).toArray();
    return new Recording(
            stored.rate(),
            stored.length(),
            leads,
            (start, count, block) -> read(stored, origins, start, count, block))
        .withWarnings(stored.warnings())
        .withMarkers(stored.markers())
        .withStart(stored.startDate().orElse(null), stored.startTime().orElse(null));
  }

  private static void read(
      Recording stored, int[] origins, long start, int count, float[][] block) {
    double[] a = LIMBS[rank(stored.leads().get(0).name())];
    double[] b = LIMBS[rank(stored.leads().get(1).name())];
    double determinant = a[0] * b[1] - a[1] * b[0];
    float[][] direct = new float[stored.leads().size()][];
    for (int lead = 0; lead < block.length; lead++) {
      if (origins[lead] >= 0) {
        direct[origins[lead]] = block[lead];
      } else if (block[lead] != null) {
        double ofFirst = (LIMBS[lead][0] * b[1] - LIMBS[lead][1] * b[0]) / determinant;
        double ofSecond = (a[0] * LIMBS[lead][1] - a[1] * LIMBS[lead][0]) / determinant;
        float[] first = stored.read(0, start, count);
        float[] second = stored.read(1, start, count);
        for (int i = 0; i < count; i++) {
          block[lead][i] = (float) (ofFirst * first[i] + ofSecond * second[i]);
        }
      }
    }
    stored.read(start, count, direct);
  }
}
