package org.beatj.synthetic;

import java.util.ArrayList;
import java.util.List;
import org.beatj.signal.Lead;

/**
 * The direction from which each standard lead sees the heart's dipole: to the left, to the feet and
 * to the front. The limb leads obey Einthoven's and Goldberger's equations.
 */
enum LeadAxis {
  II("II", 0.5, 0.866, 0),
  V1("V1", -0.45, 0.05, 0.9),
  V5("V5", 1.15, 0.3, 0.25),
  I("I", 1, 0, 0),
  III("III", -0.5, 0.866, 0),
  AVR("aVR", -0.75, -0.433, 0),
  AVL("aVL", 0.75, -0.433, 0),
  AVF("aVF", 0, 0.866, 0),
  V2("V2", 0.05, 0.05, 1.4),
  V3("V3", 0.65, 0.15, 1.2),
  V4("V4", 1.1, 0.25, 0.7),
  V6("V6", 0.95, 0.25, -0.15);

  private final String label;
  private final double left;
  private final double down;
  private final double front;

  LeadAxis(String label, double left, double down, double front) {
    this.label = label;
    this.left = left;
    this.down = down;
    this.front = front;
  }

  static List<Lead> leads(int count) {
    List<Lead> leads = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      leads.add(new Lead(values()[i].label, "mV"));
    }
    return leads;
  }

  /** Returns the millivolts that a dipole causes in this lead. */
  double project(double toLeft, double toFeet, double toFront) {
    return left * toLeft + down * toFeet + front * toFront;
  }
}
